import AsepProofs.Fractions.Polynomial
/-!
# A test that a polynomial is 0

Kronecker's substitution xᵢ = t^(d₀ ⋯ dᵢ₋₁), with dᵢ above the degree in xᵢ, keeps the monomials apart. The polynomial in t is then
either evaluated at one integer above its coefficients, which the kernel does with GMP, or, if that integer would be too long,
multiplied out as a sparse list.

The innermost loops are written with recursors, which the kernel runs several times faster than definitions by pattern matching.
-/
open Lean.Grind
namespace AsepProofs.Reflection
attribute [local instance] Ring.intCast
noncomputable section
variable {R : Type} [CommRing R] {A : Type}

/-! ## Degrees -/

def zipLong (f : Nat → Nat → Nat) : List Nat → List Nat → List Nat
  | [], l | l, [] => l
  | a :: l, b :: m => f a b :: zipLong f l m

def unitVector : Nat → List Nat
  | 0 => [1]
  | i + 1 => 0 :: unitVector i

def Poly.degrees : Poly → List Nat
  | num _ => []
  | var i => unitVector i
  | add a b => zipLong (fun m n => Nat.add m (Nat.sub n m)) a.degrees b.degrees
  | mul a b => zipLong Nat.add a.degrees b.degrees

theorem getD_zipLong (f : Nat → Nat → Nat) (left : ∀ a, f 0 a = a) (right : ∀ a, f a 0 = a) (l m j) :
    (zipLong f l m).getD j 0 = f (l.getD j 0) (m.getD j 0) := by
  fun_induction zipLong f l m generalizing j <;> cases j <;> simp_all

theorem getD_unitVector (i : Nat) : (unitVector i).getD i 0 = 1 := by
  induction i <;> simp_all [unitVector]

theorem Poly.le_degrees (p : Poly) (j : Nat) : ∀ t ∈ p.terms, t.2 j ≤ p.degrees.getD j 0 := by
  induction p with
  | num k => simp [terms]
  | var i => have := getD_unitVector i; simp only [terms, degrees]; grind
  | add a b ia ib =>
    rw [degrees, getD_zipLong _ (by simp) (by simp)]
    simp only [terms, Nat.add_eq, Nat.sub_eq]; grind
  | mul a b ia ib =>
    rw [degrees, getD_zipLong _ (by simp) (by simp)]
    simp only [terms, Nat.add_eq]; grind

/-! ## Kronecker's substitution -/

/-- The exponent of t: the number with these digits, in the mixed radix one above each degree. -/
def encode : List Nat → Exponents → Nat
  | [], _ => 0
  | d :: l, m => m 0 + (d + 1) * encode l fun j => m (j + 1)

def decode : List Nat → Nat → Exponents
  | [], _, _ => 0
  | d :: _, k, 0 => k % (d + 1)
  | d :: l, k, j + 1 => decode l (k / (d + 1)) j

/-- The exponent of t for one variable. -/
def weight : List Nat → Nat → Nat
  | [], _ => 0
  | _ :: _, 0 => 1
  | d :: l, i + 1 => Nat.mul (Nat.succ d) (weight l i)

theorem decode_encode (ds : List Nat) (m : Exponents) (h : ∀ j, m j ≤ ds.getD j 0) : decode ds (encode ds m) = m := by
  funext j
  induction ds generalizing m j with
  | nil => have := h j; simp_all [decode]
  | cons d l ih =>
    have first : m 0 < d + 1 := Nat.lt_succ_of_le (h 0)
    cases j with
    | zero => simp only [decode, encode, Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt first]
    | succ j =>
      simp only [decode, encode, Nat.add_mul_div_left _ _ d.succ_pos, Nat.div_eq_of_lt first, Nat.zero_add]
      exact ih _ (fun j => h (j + 1)) j

theorem encode_zero (ds : List Nat) : encode ds (fun _ => 0) = 0 := by
  induction ds <;> simp [encode, *]

theorem encode_var (ds : List Nat) (i : Nat) : encode ds (fun j => if j = i then 1 else 0) = weight ds i := by
  induction ds generalizing i with
  | nil => rfl
  | cons d l ih => cases i <;> simp [encode, weight, encode_zero, ih]

theorem encode_add (ds : List Nat) (m n : Exponents) : encode ds (fun j => m j + n j) = encode ds m + encode ds n := by
  induction ds generalizing m n with
  | nil => rfl
  | cons d l ih => simp only [encode, ih, Nat.mul_add]; omega

theorem Poly.eval_eq_encoded (x : List R) (p : Poly) :
    p.eval x = combination (fun m => monomial x (decode p.degrees (encode p.degrees m))) p.terms := by
  rw [eval_eq_terms]
  exact combination_congr fun t ht => by rw [decode_encode _ _ fun j => p.le_degrees j t ht]

/-! ## The sparse test -/

/-- Coefficients and rising exponents of t. -/
abbrev Sparse := List (Int × Nat)

def consTerm (c : Int) (i : Nat) (l : Sparse) : Sparse :=
  c.rec (fun k => (Nat.beq k 0).rec ((.ofNat k, i) :: l) l) fun k => (.negSucc k, i) :: l

/-- Merges the term c · tⁱ into a list, and hands what is left of the list to `rest`. -/
def mergeTerm (c : Int) (i : Nat) (rest : Sparse → Sparse) : Sparse → Sparse :=
  List.rec ((c, i) :: rest []) fun t l merged => t.rec fun d j =>
    (Nat.ble i j).rec (t :: merged) <| (Nat.beq i j).rec ((c, i) :: rest (t :: l)) (consTerm (Int.add c d) i (rest l))

/-- c · tⁱ · l + m. -/
def addMultiple (c : Int) (i : Nat) : Sparse → Sparse → Sparse :=
  List.rec (fun m => m) fun t _ rest => t.rec fun d j => mergeTerm (Int.mul c d) (Nat.add i j) rest

def multiply : Sparse → Sparse → Sparse
  | [], _ => []
  | (c, i) :: l, m => addMultiple c i m (multiply l m)

/-- tˢ times the polynomial. A variable that is a factor only raises s, and so costs no pass over a list. -/
def Poly.sparse (ds : List Nat) (s : Nat) : Poly → Sparse
  | num k => [(k, s)]
  | var i => [(1, Nat.add s (weight ds i))]
  | add a b => addMultiple 1 0 (a.sparse ds s) (b.sparse ds s)
  | mul (var i) b => b.sparse ds (Nat.add s (weight ds i))
  | mul a b => multiply (a.sparse ds 0) (b.sparse ds s)

theorem combination_consTerm (f : Nat → R) (c i l) : combination f (consTerm c i l) = c * f i + combination f l := by
  match c with
  | 0 => rw [Ring.intCast_zero, Semiring.zero_mul, AddCommMonoid.zero_add]; rfl
  | .ofNat (_ + 1) | .negSucc _ => rfl

theorem combination_mergeTerm (f : Nat → R) (c i) {rest : Sparse → Sparse} {r : R}
    (h : ∀ l, combination f (rest l) = r + combination f l) (l) :
    combination f (mergeTerm c i rest l) = c * f i + r + combination f l := by
  induction l with
  | nil => simp only [mergeTerm, combination, h]; grind
  | cons t l ih =>
    obtain ⟨d, j⟩ := t
    simp only [mergeTerm] at ih ⊢
    cases Nat.ble i j
    · simp only [combination, ih]; grind
    cases same : Nat.beq i j
    · simp only [combination, h]; grind
    · cases Nat.eq_of_beq_eq_true same
      simp only [combination_consTerm, combination, h, Int.add_def, Ring.intCast_add]; grind

theorem combination_addMultiple (f : Nat → R) (c i l m) :
    combination f (addMultiple c i l m) = c * combination (fun j => f (i + j)) l + combination f m := by
  induction l generalizing m with
  | nil => simp only [addMultiple, combination]; grind
  | cons t l ih =>
    change combination f (mergeTerm _ _ (addMultiple c i l) m) = _
    simp only [combination_mergeTerm f _ _ ih, combination, Int.mul_def, Ring.intCast_mul, Nat.add_eq]; grind

theorem combination_multiply (f : Nat → R) (l m) :
    combination f (multiply l m) = combination (fun i => combination (fun j => f (i + j)) m) l := by
  induction l <;> simp only [multiply, combination, combination_addMultiple, *]

theorem Poly.combination_sparse (ds : List Nat) (s : Nat) (p : Poly) (f : Nat → R) :
    combination f (p.sparse ds s) = combination (fun m => f (s + encode ds m)) p.terms := by
  fun_induction sparse ds s p generalizing f with
  | case1 => simp only [terms, combination, encode_zero, Nat.add_zero]
  | case2 => simp only [terms, combination, encode_var, Nat.add_eq]
  | case3 s a b ia ib =>
    simp only [terms, combination_addMultiple, combination_append, ia, ib, Nat.zero_add, Ring.intCast_one, Semiring.one_mul]
  | case4 s i b ib =>
    rw [ib, combination_terms_mul]
    simp only [terms, combination, encode_add, encode_var, Nat.add_eq, Nat.add_assoc, Ring.intCast_one, Semiring.one_mul, Semiring.add_zero]
  | case5 s a b _ ia ib => simp only [combination_multiply, combination_terms_mul, ia, ib, encode_add, Nat.zero_add, Nat.add_left_comm]

/-! ## The dense test -/

/-- The sum of the absolute values of the coefficients. -/
def norm : List (Int × A) → Nat
  | [] => 0
  | t :: l => t.1.natAbs + norm l

def Poly.size : Poly → Nat
  | num k => k.natAbs
  | var _ => 1
  | add a b => Nat.add a.size b.size
  | mul a b => Nat.mul a.size b.size

/-- The value at t. -/
def Poly.dense (ds : List Nat) (t : Nat) : Poly → Int
  | num k => k
  | var i => .ofNat (Nat.shiftLeft 1 (Nat.mul t (weight ds i)))
  | add a b => Int.add (a.dense ds t) (b.dense ds t)
  | mul a b => Int.mul (a.dense ds t) (b.dense ds t)

theorem norm_append (l m : List (Int × A)) : norm (l ++ m) = norm l + norm m := by
  induction l <;> simp [norm, *]; omega

theorem Poly.norm_terms (p : Poly) : norm p.terms = p.size := by
  induction p with
  | num k | var i => rfl
  | add a b ia ib => simp only [size, terms, norm_append, ia, ib, Nat.add_eq]
  | mul a b ia ib =>
    simp only [size, terms, ← ia, ← ib, Nat.mul_eq]; clear ia ib
    induction a.terms with
    | nil => simp [norm]
    | cons s l ih =>
      simp only [norm, List.flatMap_cons, norm_append, ih, Nat.add_mul]; congr 1; clear ih
      induction b.terms <;> simp [norm, Int.natAbs_mul, Nat.mul_add, *]

theorem Poly.dense_eq_terms (ds : List Nat) (bits : Nat) (p : Poly) :
    p.dense ds bits = combination (fun m => ((2 ^ bits : Nat) : Int) ^ encode ds m) p.terms := by
  induction p with
  | num k => simp only [dense, terms, combination, encode_zero, Int.pow_zero, Int.mul_one, Int.add_zero]; rfl
  | var i => simp [dense, terms, combination, encode_var, Nat.one_shiftLeft, Nat.pow_mul]
  | add a b ia ib => simp only [dense, terms, combination_append, ia, ib, Int.add_def]
  | mul a b ia ib =>
    simp only [dense, combination_terms_mul, ia, ib, Int.mul_def, encode_add, Int.pow_add]
    rw [← combination_mul]
    exact combination_congr fun s _ => by
      rw [Int.mul_comm, ← combination_mul]; exact combination_congr fun t _ => Int.mul_comm ..

def constantTerm : Sparse → Int
  | [] => 0
  | (c, 0) :: l => c + constantTerm l
  | (_, _ + 1) :: l => constantTerm l

def higherTerms : Sparse → Sparse
  | [] => []
  | (_, 0) :: l => higherTerms l
  | (c, k + 1) :: l => (c, k) :: higherTerms l

theorem combination_split (f : Nat → R) (l) :
    combination f l = constantTerm l * f 0 + combination (fun k => f (k + 1)) (higherTerms l) := by
  fun_induction higherTerms l <;> simp only [combination, constantTerm, Ring.intCast_add, Ring.intCast_zero, *] <;> grind

theorem norm_split (l) : (constantTerm l).natAbs + norm (higherTerms l) ≤ norm l := by
  fun_induction higherTerms l <;> simp only [norm, constantTerm] <;> omega

/-- A polynomial that vanishes at an integer above its coefficients is 0. Here n bounds its degree. -/
theorem combination_eq_zero_of_root (t n : Nat) (l : Sparse) (f : Nat → R) (degree : ∀ s ∈ l, s.2 < n) (small : norm l < t)
    (root : combination (fun k => (t : Int) ^ k) l = 0) : combination f l = 0 := by
  induction n generalizing l f with
  | zero => cases l with
    | nil => rfl
    | cons s l => exact absurd (degree s (by simp)) (Nat.not_lt_zero _)
  | succ n ih =>
    have split := norm_split l
    rw [combination_split] at root
    simp only [Int.pow_succ, combination_mul, Int.pow_zero, Int.mul_one] at root
    change constantTerm l + _ = 0 at root
    have constant : constantTerm l = 0 := Int.eq_zero_of_dvd_of_natAbs_lt_natAbs (d := t)
      ⟨-combination (fun k => (t : Int) ^ k) (higherTerms l), by grind⟩ (by omega)
    have lower : ∀ s ∈ higherTerms l, s.2 < n := by
      clear root constant split small ih
      fun_induction higherTerms l <;> (try simp only [List.forall_mem_cons] at *) <;> grind
    rw [constant, Int.zero_add, Int.mul_eq_zero] at root
    rw [combination_split, constant, Ring.intCast_zero, ih _ _ lower (by omega) (root.resolve_right (by omega))]
    grind

theorem Poly.combination_eq_zero_of_dense (ds : List Nat) (p : Poly) (f : Nat → R) (h : p.dense ds (p.size.log2 + 1) = 0) :
    combination (fun m => f (encode ds m)) p.terms = 0 := by
  let l : Sparse := p.terms.map fun t => (1 * t.1, encode ds t.2)
  have same {S : Type} [CommRing S] (g : Nat → S) : combination g l = combination (fun m => g (encode ds m)) p.terms := by
    rw [combination_map, Ring.intCast_one, Semiring.one_mul]
  have ⟨n, degree⟩ : ∃ n, ∀ s ∈ l, s.2 < n := by
    generalize l = m
    induction m with
    | nil => exact ⟨0, by simp⟩
    | cons s m ih => have ⟨n, _⟩ := ih; exact ⟨n + s.2 + 1, by grind⟩
  have size : norm l = p.size := by
    rw [← norm_terms]; unfold l; generalize p.terms = m; induction m <;> simp_all [norm]
  rw [← same]
  exact combination_eq_zero_of_root (2 ^ (p.size.log2 + 1)) n l f degree (size ▸ Nat.lt_log2_self)
    (by rw [same, ← dense_eq_terms, h])

/-! ## The choice between them -/

/-- Whether the value at t is short, or is cheaper than the terms. -/
def Poly.prefersDense (p : Poly) : Bool :=
  let bits := p.degrees.foldr (fun d n => Nat.mul (Nat.succ d) n) (p.size.log2 + 1)
  Nat.ble bits 300000 || (Nat.ble bits 8000000 && Nat.ble bits (Nat.mul p.count 100))

def Poly.isZero (p : Poly) : Bool :=
  bif p.prefersDense then Nat.beq (p.dense p.degrees (p.size.log2 + 1)).natAbs 0
  else (p.sparse p.degrees 0).all fun t => Nat.beq t.1.natAbs 0

theorem Poly.eval_eq_zero (x : List R) (p : Poly) (h : p.isZero = true) : p.eval x = 0 := by
  rw [eval_eq_encoded]
  rw [isZero] at h
  cases hp : p.prefersDense <;> rw [hp] at h
  · have terms := combination_sparse p.degrees 0 p fun k => monomial x (decode p.degrees k)
    simp only [Nat.zero_add] at terms
    rw [← terms]; clear terms
    generalize p.sparse p.degrees 0 = l at h
    induction l with
    | nil => rfl
    | cons t l ih =>
      simp only [cond, List.all_cons, Bool.and_eq_true, Nat.beq_eq, Int.natAbs_eq_zero] at h ih
      rw [combination, ih h.2, h.1, Ring.intCast_zero, Semiring.zero_mul, Semiring.add_zero]
  · exact combination_eq_zero_of_dense p.degrees p (fun k => monomial x (decode p.degrees k)) (by simpa using h)

end
end AsepProofs.Reflection
