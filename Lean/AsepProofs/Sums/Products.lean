import AsepProofs.Sums.Powers
import AsepProofs.Sums.Ranges
/-!
# Products of variable length

`qp`, `rising` and `prod` are each `between f a b`, the product of f j over a ≤ j < b. If f has no zero at j ≥ 1, that is
`tail f a / tail f b`, and `tail f m = f m * tail f (m + 1)` at every integer. So `tail` does the work of (x;q)∞ and of 1/Γ.
-/
open Lean.Grind
namespace AsepProofs.Sums
variable {F : Type} [Field F]

theorem prod_empty (lo hi : Int) (f : Int → F) (h : hi < lo) : prod lo hi f = 1 := fold_empty _ _ f h

theorem prod_last (lo hi : Int) (f : Int → F) (h : lo ≤ hi) : prod lo hi f = prod lo (hi - 1) f * f hi := fold_last _ _ f h

theorem prod_first (lo hi : Int) (f : Int → F) (h : lo ≤ hi) : prod lo hi f = f lo * prod (lo + 1) hi f :=
  fold_first (· * ·) 1 Semiring.mul_one f h

/-- A product has the closed form G if G has its ratios. -/
theorem prod_closed (lo hi : Int) (f G : Int → F) (length : lo ≤ hi + 1) (start : G lo = 1)
    (ratio : ∀ j, lo ≤ j → j ≤ hi → G (j + 1) = G j * f j) : prod lo hi f = G (hi + 1) := by
  induction hi using range_induction lo with
  | empty hi h => rw [prod_empty _ _ _ h, show hi + 1 = lo by omega, start]
  | step hi h ih =>
    rw [prod_last _ _ _ h, ih (by omega) fun j a b => ratio j a (by omega), Int.sub_add_cancel, ratio hi h (Int.le_refl _)]

/-! ## Products in both directions -/

def between (f : Int → F) (a b : Int) : F := if a ≤ b then prod a (b - 1) f else (prod b (a - 1) f)⁻¹

section Between
variable (f g : Int → F) (a b c : Int)

theorem between_self (h : a = b) : between f a b = 1 := by rw [between, if_pos (by omega), prod_empty _ _ _ (by omega)]

theorem between_symm : between f a b = (between f b a)⁻¹ := by
  by_cases same : a = b
  · rw [between_self _ _ _ same, between_self _ _ _ same.symm, Field.inv_one]
  · unfold between; split <;> split <;> first | omega | simp only [Field.inv_inv]

theorem prod_eq_between (h : a ≤ b + 1) : prod a b f = between f a (b + 1) := by rw [between, if_pos h, Int.add_sub_cancel]

theorem between_last (h : a < b) : between f a b = between f a (b - 1) * f (b - 1) := by
  rw [between, between, if_pos (by omega), if_pos (by omega), prod_last _ _ _ (by omega)]

theorem between_first (h : a < b) : between f a b = f a * between f (a + 1) b := by
  rw [between, between, if_pos (by omega), if_pos (by omega), prod_first _ _ _ (by omega)]

theorem between_succ (h : f b ≠ 0) : between f a (b + 1) = between f a b * f b := by
  by_cases le : a ≤ b
  · rw [between_last _ _ _ (by omega), Int.add_sub_cancel]
  · rw [between_symm f a b, between_first f b a (by omega), Field.inv_mul, ← between_symm]; grind

theorem between_congr (a' b' : Int) (length : b - a = b' - a') (factors : ∀ j, f j = g (j + (a' - a))) :
    between f a b = between g a' b' := by
  unfold between
  split <;> split <;> try omega
  · exact fold_shift _ _ (by omega) fun j _ _ => factors j
  · exact congrArg _ (fold_shift _ _ (by omega) fun j _ _ => (factors j).trans (congrArg g (by omega)))

theorem between_mul : between (fun j => f j * g j) a b = between f a b * between g a b := by
  have (lo hi : Int) : prod lo hi (fun j => f j * g j) = prod lo hi f * prod lo hi g := fold_op (· * ·) 1 Semiring.mul_one lo hi f g
  unfold between; split <;> simp only [this, Field.inv_mul]

theorem between_reverse : between f 0 a = between (fun j => f (a - 1 - j)) 0 a := by
  have (lo hi : Int) : prod lo hi f = prod (a - 1 - hi) (a - 1 - lo) fun j => f (a - 1 - j) :=
    fold_reverse (· * ·) 1 Semiring.mul_one _ lo hi f
  unfold between
  split <;> rw [this]
  · congr 1 <;> omega
  · congr 2 <;> omega

theorem between_closed (G : Int → F) (ne : ∀ j, f j ≠ 0) (start : G 0 = 1) (ratio : ∀ j, G (j + 1) = G j * f j) :
    between f 0 a = G a := by
  induction a using int_induction with
  | zero => rw [between_self _ _ _ rfl, start]
  | step j => have := ne j; rw [between_succ _ _ _ this, ratio]; grind

/-- Every second factor, twice over. -/
theorem between_double : between f 0 (2 * a) = between (fun j => f (2 * j) * f (2 * j + 1)) 0 a := by
  have (lo hi : Int) : prod (2 * lo) (2 * hi + 1) f = prod lo hi fun j => f (2 * j) * f (2 * j + 1) := by
    induction hi using range_induction lo with
    | empty hi h => rw [prod_empty _ _ _ h, prod_empty _ _ _ (by omega)]
    | step hi h ih =>
      rw [prod_last _ _ _ h, ← ih, prod_last _ _ _ (by omega), Int.add_sub_cancel, prod_last _ (2 * hi) _ (by omega),
        Semiring.mul_assoc, show 2 * (hi - 1) + 1 = 2 * hi - 1 by omega]
  unfold between
  split <;> split <;> try omega
  all_goals rw [← this]; congr 2 <;> omega

end Between

/-! ## Tails -/

def tail (f : Int → F) (m : Int) : F := between f m 1

/-- No factor from j = 1 on is 0. -/
def Regular (f : Int → F) : Prop := ∀ j, 1 ≤ j → f j ≠ 0

/-- The factors from `m` on are not 0. -/
def RegularFrom (f : Int → F) (m : Int) : Prop := ∀ j, m ≤ j ∨ 1 ≤ j → f j ≠ 0

section Tail
variable (f : Int → F) (a b m : Int)

theorem regular_of_all (h : ∀ j, f j ≠ 0) : Regular f := fun j _ => h j
theorem regularFrom_of_all (h : ∀ j, f j ≠ 0) : RegularFrom f m := fun j _ => h j
theorem regularFrom_of_le (h : Regular f) (le : 1 ≤ m) : RegularFrom f m := fun j _ => h j (by omega)

theorem tail_one (h : m = 1) : tail f m = 1 := between_self f m 1 h

theorem tail_step (h : Regular f) : tail f m = f m * tail f (m + 1) := by
  by_cases less : m < 1
  · exact between_first f m 1 less
  · have := h m (by omega)
    rw [tail, tail, between_symm f (m + 1), between_succ _ _ _ this, Field.inv_mul, ← between_symm]; grind

theorem tail_back (h : 1 < m) : tail f m = tail f (m - 1) * (f (m - 1))⁻¹ := by
  rw [tail, tail, between_symm, between_last _ _ _ h, Field.inv_mul, ← between_symm]

theorem tail_eq_zero (h : Regular f) (zero : f 0 = 0) (le : m ≤ 0) : tail f m = 0 := by
  obtain ⟨k, rfl⟩ := Int.exists_eq_neg_ofNat le
  induction k with
  | zero => rw [tail_step f _ h]; exact (congrArg (· * _) zero).trans (Semiring.zero_mul _)
  | succ k ih => rw [tail_step f _ h, show -((k + 1 : Nat) : Int) + 1 = -k by omega, ih (by omega), Semiring.mul_zero]

/-- A property passes between m and m + 1 wherever the factor is not 0, and so from 1 to any m from which f is regular. -/
theorem RegularFrom.induction {f : Int → F} {P : Int → Prop} (one : P 1) (step : ∀ j, f j ≠ 0 → (P j ↔ P (j + 1)))
    {m : Int} (h : RegularFrom f m) : P m := by
  induction distance : (m - 1).natAbs generalizing m with
  | zero => rwa [show m = 1 by omega]
  | succ k ih =>
    by_cases less : m < 1
    · exact (step m (h m (by omega))).2 (ih (fun j _ => h j (by omega)) (by omega))
    · have := (step (m - 1) (h _ (by omega))).1 (ih (fun j _ => h j (by omega)) (by omega))
      rwa [Int.sub_add_cancel] at this

theorem tail_ne_zero (h : RegularFrom f m) : tail f m ≠ 0 := by
  refine h.induction (P := fun m => tail f m ≠ 0) (tail_one f 1 rfl ▸ one_ne_zero) fun j ne => ?_
  rw [tail_step f j fun j le => h j (.inr le)]
  exact ⟨fun left zero => left (by rw [zero, Semiring.mul_zero]), mul_ne_zero ne⟩

theorem between_eq_tails (h : RegularFrom f b) : between f a b = tail f a * (tail f b)⁻¹ := by
  refine h.induction (P := fun b => between f a b = tail f a * (tail f b)⁻¹) ?_ fun j ne => ?_
  · rw [tail_one f 1 rfl, Field.inv_one, Semiring.mul_one, tail]
  · rw [between_succ _ _ _ ne, tail_step f j fun j le => h j (.inr le), Field.inv_mul]
    generalize (tail f (j + 1))⁻¹ = t
    grind

theorem between_eq_tails' (h : RegularFrom f a) : between f a b = tail f a * (tail f b)⁻¹ := by
  rw [between_symm, between_eq_tails f b a h, Field.inv_mul, Field.inv_inv, CommSemiring.mul_comm]

theorem tail_eq_inv : tail f m = (between f 1 m)⁻¹ := between_symm f m 1

end Tail

/-! ## The q-Pochhammer symbol -/

def qFactor (c p : F) (j : Int) : F := 1 - c * p ^ j

section Pochhammer
variable (x c p : F) (n s : Int)

theorem qp_eq : qp x n p = between (qFactor x p) 0 n := by
  rw [qp, between, Field.div_eq_mul_inv, Semiring.one_mul]; rfl

theorem qp_eq_between (hp : p ≠ 0) (h : x = c * p ^ s) : qp x n p = between (qFactor c p) s (s + n) := by
  rw [qp_eq]
  exact between_congr _ _ _ _ _ _ (by omega) fun j => by rw [qFactor, qFactor, h, Int.sub_zero, Field.zpow_add hp]; ac_rfl

theorem qp_zero : qp 0 n p = 1 := by
  rw [qp_eq]
  have one (j) : qFactor 0 p j = 1 := by rw [qFactor]; grind
  exact between_closed _ _ (fun _ => 1) (fun j => one j ▸ one_ne_zero) rfl fun j => by rw [one, Semiring.mul_one]

theorem qp_inv_base (hp : p ≠ 0) : qp x n p = qp (x * p ^ (n - 1)) n p⁻¹ := by
  rw [qp_eq, qp_eq, between_reverse]
  congr 1; funext j
  rw [qFactor, qFactor, Int.sub_eq_add_neg (a := n - 1), Field.zpow_add hp, inv_zpow, Field.zpow_neg, Semiring.mul_assoc]

/-- The factors in reverse, each over its leading term. -/
theorem qp_reverse (hx : x ≠ 0) (hp : p ≠ 0) : qp x n p = (-x) ^ n * p ^ (n * (n - 1) / 2) * qp (x⁻¹ * p ^ (1 - n)) n p := by
  have leading : between (fun j => -x * p ^ j) 0 n = (-x) ^ n * p ^ pairs n :=
    between_closed _ _ (fun n => (-x) ^ n * p ^ pairs n) (fun j => mul_ne_zero (neg_ne_zero hx) (zpow_ne_zero hp j))
      (by simp only [show pairs 0 = 0 from rfl, Field.zpow_zero, Semiring.mul_one])
      fun j => by rw [pairs_succ, Field.zpow_add hp, Field.zpow_add_one (neg_ne_zero hx)]; ac_rfl
  rw [qp_inv_base (x⁻¹ * _) p n hp, Semiring.mul_assoc x⁻¹, ← Field.zpow_add hp, show 1 - n + (n - 1) = 0 by omega, Field.zpow_zero,
    ← pairs, ← leading, qp_eq, qp_eq, ← between_mul]
  congr 1; funext j
  have := zpow_ne_zero hp j
  rw [qFactor, qFactor, inv_zpow]
  generalize p ^ j = y at *
  grind

theorem qp_double (hp : p ≠ 0) (h : n = 2 * s) : qp x n p = qp x s (p ^ 2) * qp (x * p) s (p ^ 2) := by
  rw [h, qp_eq, qp_eq, qp_eq, between_double, ← between_mul]
  congr 1; funext j
  simp only [qFactor, Field.zpow_add_one hp, ← zpow_zpow, zpow_of_eq p 2 2 rfl]; ac_rfl

theorem qp_square (h : x = c ^ 2) (r : F) (hp : p = r ^ 2) : qp x n p = qp c n r * qp (-c) n r := by
  rw [h, hp, qp_eq, qp_eq, qp_eq, ← between_mul]
  congr 1; funext j
  simp only [qFactor, pow_zpow]; grind

theorem between_qFactor (a b : Int) (hp : p ≠ 0) : between (qFactor c p) a b = qp (c * p ^ a) (b - a) p := by
  rw [qp_eq_between _ c p _ a hp rfl, show a + (b - a) = b by omega]

/-- The case k < 0 needs no word of its own, since 1/(q;q)ₖ is then 0. -/
theorem qbinom_eq (k : Int) (hp : p ≠ 0) : qbinom n k p = qp (p ^ (n - k + 1)) k p / qp p k p := by
  rw [qbinom]
  split
  · have zero : qFactor p p (-1) = 0 := by rw [qFactor, Field.zpow_neg_one]; grind
    rw [qp_eq p, between_symm, between_last _ _ _ ‹_›, Int.zero_sub, zero, Semiring.mul_zero, Field.inv_zero, Field.div_zero]
  · rfl

/-- An infinite product, by the one that starts at c·p. -/
theorem infinite_eq (P : F → F) (infinite : IsInfiniteProduct P p) (hp : p ≠ 0) (h : x = c * p ^ s) (regular : Regular (qFactor c p)) :
    P x = P (c * p) * tail (qFactor c p) s := by
  have step (j : Int) : P (c * p ^ j) = qFactor c p j * P (c * p ^ (j + 1)) := by
    rw [infinite, Field.zpow_add_one hp, Semiring.mul_assoc, qFactor]
  rw [h]; clear h
  induction distance : (s - 1).natAbs generalizing s with
  | zero => rw [show s = 1 by omega, tail_one _ _ rfl, Field.zpow_one, Semiring.mul_one]
  | succ k ih =>
    by_cases less : s < 1
    · rw [step, ih (s + 1) (by omega), tail_step _ s regular]; ac_rfl
    · have before := ih (s - 1) (by omega)
      have := regular (s - 1) (by omega)
      rw [step, tail_step _ _ regular, Int.sub_add_cancel] at before
      grind

end Pochhammer

/-! ## The rising factorial -/

def risingFactor (c : F) (j : Int) : F := c + (j : F)

section Rising
variable (x c : F) (n s : Int)

theorem rising_eq : rising x n = between (risingFactor x) 0 n := by
  rw [rising, between, Field.div_eq_mul_inv, Semiring.one_mul]; rfl

theorem rising_eq_between (h : x = c + (s : F)) : rising x n = between (risingFactor c) s (s + n) := by
  rw [rising_eq]
  exact between_congr _ _ _ _ _ _ (by omega) fun j => by rw [risingFactor, risingFactor, h, Int.sub_zero, Ring.intCast_add]; ac_rfl

theorem rising_reverse : rising x n = (-1) ^ n * rising (1 - x - (n : F)) n := by
  have ne : (-1 : F) ≠ 0 := neg_ne_zero one_ne_zero
  rw [← between_closed (fun _ => -1) n (fun n => (-1 : F) ^ n) (fun _ => ne) (Field.zpow_zero _) (Field.zpow_add_one ne),
    rising_eq, rising_eq, between_reverse, ← between_mul]
  congr 1; funext j
  simp only [risingFactor, Ring.intCast_sub, Ring.intCast_one]; grind

theorem between_risingFactor (a b : Int) : between (risingFactor c) a b = rising (c + (a : F)) (b - a) := by
  rw [rising_eq_between _ c _ a rfl, show a + (b - a) = b by omega]

theorem binom_eq : binom x n = rising (x - (n : F) + 1) n / rising 1 n := by
  rw [binom]
  split
  · have zero : risingFactor (1 : F) (-1) = 0 := by rw [risingFactor, Ring.intCast_neg_one]; grind
    rw [rising_eq 1, between_symm, between_last _ _ _ ‹_›, Int.zero_sub, zero, Semiring.mul_zero, Field.inv_zero, Field.div_zero]
  · rfl

end Rising
end AsepProofs.Sums
