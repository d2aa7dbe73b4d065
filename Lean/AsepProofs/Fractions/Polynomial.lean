/-!
# Polynomial expressions

`Poly` is a polynomial as written, and `Poly.terms` its expansion. Only proofs speak of the expansion: it is never computed.
-/
open Lean.Grind
namespace AsepProofs.Reflection
attribute [local instance] Ring.intCast

inductive Poly where
  | num (k : Int) | var (i : Nat) | add (a b : Poly) | mul (a b : Poly)

/-- The exponent of each variable. -/
abbrev Exponents := Nat → Nat

variable {R : Type} [CommRing R] {A B : Type}

def Poly.eval (x : List R) : Poly → R
  | num k => k
  | var i => x.getD i 1
  | add a b => a.eval x + b.eval x
  | mul a b => a.eval x * b.eval x

def Poly.terms : Poly → List (Int × Exponents)
  | num k => [(k, fun _ => 0)]
  | var i => [(1, fun j => if j = i then 1 else 0)]
  | add a b => a.terms ++ b.terms
  | mul a b => a.terms.flatMap fun s => b.terms.map fun t => (s.1 * t.1, fun j => s.2 j + t.2 j)

/-- A bound on the number of terms. -/
def Poly.count : Poly → Nat
  | num _ | var _ => 1
  | add a b => Nat.add a.count b.count
  | mul a b => Nat.mul a.count b.count

/-! ## Linear combinations -/

/-- Σ c · f(a) over the pairs (c, a). -/
def combination (f : A → R) : List (Int × A) → R
  | [] => 0
  | t :: l => t.1 * f t.2 + combination f l

theorem combination_append (f : A → R) (l m) : combination f (l ++ m) = combination f l + combination f m := by
  induction l <;> simp only [combination, List.nil_append, List.cons_append, *] <;> grind

theorem combination_mul (f : A → R) (c : R) (l) : combination (fun a => f a * c) l = combination f l * c := by
  induction l <;> simp only [combination] <;> grind

theorem combination_map (f : B → R) (c : Int) (g : A → B) (l : List (Int × A)) :
    combination f (l.map fun t => (c * t.1, g t.2)) = c * combination (fun a => f (g a)) l := by
  induction l <;> simp only [combination, List.map, Ring.intCast_mul] <;> grind

theorem combination_congr {f g : A → R} {l : List (Int × A)} (h : ∀ t ∈ l, f t.2 = g t.2) :
    combination f l = combination g l := by
  induction l <;> simp only [combination] <;> grind

theorem combination_terms_mul (f : Exponents → R) (a b : Poly) : combination f (a.mul b).terms
    = combination (fun m => combination (fun n => f fun j => m j + n j) b.terms) a.terms := by
  rw [Poly.terms]
  induction a.terms with
  | nil => rfl
  | cons s l ih =>
    rw [List.flatMap_cons, combination_append, ih, combination_map f s.1 fun (n : Exponents) j => s.2 j + n j]
    rfl

/-! ## The expansion has the value of the polynomial -/

def monomial : List R → Exponents → R
  | [], _ => 1
  | x :: l, m => x ^ m 0 * monomial l fun j => m (j + 1)

theorem monomial_zero (x : List R) : monomial x (fun _ => 0) = 1 := by
  induction x <;> grind [monomial]

theorem monomial_add (x : List R) (m n : Exponents) : monomial x (fun j => m j + n j) = monomial x n * monomial x m := by
  induction x generalizing m n with
  | nil => exact (Semiring.mul_one _).symm
  | cons a l ih => simp only [monomial, ih, Semiring.pow_add]; grind

theorem monomial_var (x : List R) (i : Nat) : monomial x (fun j => if j = i then 1 else 0) = x.getD i 1 := by
  induction x generalizing i with
  | nil => rfl
  | cons a l ih => cases i <;> simp [monomial, monomial_zero, ih] <;> grind

theorem Poly.eval_eq_terms (x : List R) (p : Poly) : p.eval x = combination (monomial x) p.terms := by
  induction p with
  | num k => simp only [eval, terms, combination, monomial_zero, Semiring.mul_one, Semiring.add_zero]
  | var i => simp only [eval, terms, combination, monomial_var, Ring.intCast_one, Semiring.one_mul, Semiring.add_zero]
  | add a b ia ib => simp only [eval, terms, combination_append, ia, ib]
  | mul a b ia ib =>
    simp only [combination_terms_mul, monomial_add, combination_mul, eval, ia, ib]
    simp only [CommSemiring.mul_comm (combination (monomial x) b.terms), combination_mul]

/-! ## A canonical form, for polynomials of a few terms -/

/-- A monomial as the sorted list of its variables. -/
def word : List Nat → Poly
  | [] => .num 1
  | i :: w => .mul (.var i) (word w)

def insertVariable (i : Nat) : List Nat → List Nat
  | [] => [i]
  | j :: w => bif Nat.ble i j then i :: j :: w else j :: insertVariable i w

def compareWords : List Nat → List Nat → Ordering
  | [], [] => .eq
  | [], _ => .lt
  | _, [] => .gt
  | i :: v, j :: w => bif Nat.beq i j then compareWords v w else bif Nat.ble i j then .lt else .gt

def insertTerm (c : Int) (v : List Nat) : List (Int × List Nat) → List (Int × List Nat)
  | [] => [(c, v)]
  | (d, w) :: l => match compareWords v w with
    | .lt => (c, v) :: (d, w) :: l
    | .gt => (d, w) :: insertTerm c v l
    | .eq => match Int.add c d with
      | .ofNat 0 => l
      | e => (e, w) :: l

/-- Adds c · v · p to a sorted list of terms. -/
def Poly.addTo : Poly → Int → List Nat → (Int → List Nat → A → A) → A → A
  | num k, c, v, put, l => put (Int.mul c k) v l
  | var i, c, v, put, l => put c (insertVariable i v) l
  | add a b, c, v, put, l => a.addTo c v put (b.addTo c v put l)
  | mul a b, c, v, put, l => a.addTo c v (fun d w => b.addTo d w put) l

def Poly.sorted (p : Poly) : List (Int × List Nat) := p.addTo 1 [] insertTerm []

theorem eval_insertVariable (x : List R) (i w) : (word (insertVariable i w)).eval x = x.getD i 1 * (word w).eval x := by
  induction w with
  | nil => rfl
  | cons j w ih => rw [insertVariable]; cases Nat.ble i j <;> simp only [cond, word, Poly.eval, ih] <;> grind

theorem eq_of_compareWords {v w : List Nat} : compareWords v w = .eq → v = w := by
  fun_induction compareWords v w <;> grind [Nat.beq_eq]

theorem combination_insertTerm (f : List Nat → R) (c v l) : combination f (insertTerm c v l) = c * f v + combination f l := by
  induction l with
  | nil => rfl
  | cons t l ih =>
    obtain ⟨d, w⟩ := t
    rw [insertTerm]
    split
    · rfl
    · simp only [combination, ih]; grind
    · cases eq_of_compareWords ‹_›
      have sum : ((Int.add c d : Int) : R) = c + d := Ring.intCast_add c d
      split
      next zero => rw [zero, show ((Int.ofNat 0 : Int) : R) = 0 from Ring.intCast_zero] at sum; simp only [combination]; grind
      next => simp only [combination, sum]; grind

theorem Poly.value_addTo (x : List R) (value : A → R) (p : Poly) (put : Int → List Nat → A → A) (r : R)
    (h : ∀ c v l, value (put c v l) = c * (word v).eval x * r + value l) (c v l) :
    value (p.addTo c v put l) = c * (word v).eval x * (p.eval x * r) + value l := by
  induction p generalizing put r c v l with
  | num k => simp only [addTo, h, eval, Int.mul_def, Ring.intCast_mul]; grind
  | var i => simp only [addTo, h, eval, eval_insertVariable]; grind
  | add a b ia ib => simp only [addTo, ia put r h, ib put r h, eval]; grind
  | mul a b ia ib => simp only [addTo, ia _ _ (ib put r h), eval]; grind

theorem Poly.eval_eq_sorted (x : List R) (p : Poly) : p.eval x = combination (fun w => (word w).eval x) p.sorted := by
  rw [sorted, value_addTo x (combination fun w => (word w).eval x) p insertTerm 1
    (by simp only [combination_insertTerm, Semiring.mul_one, implies_true])]
  simp only [word, eval, combination, Ring.intCast_one]; grind

end AsepProofs.Reflection
