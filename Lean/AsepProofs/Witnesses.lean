import AsepProofs.Sums.Products

/-!
# An infinite product in any field

A statement about (a;q)∞ takes a function with its equation as a hypothesis, and divides by some of its values. This file shows
that such hypotheses can be met: some function has that equation, and is 0 only where a factor is.
-/
open Lean.Grind

namespace AsepProofs
open Sums

variable {F : Type} [Field F]

/-- No factor of (a;q)∞ is 0. -/
def HasNoZeroFactor (a q : F) : Prop := ∀ j : Int, 0 ≤ j → 1 - a * q ^ j ≠ 0

structure HasOnlyItsZeros (P : F → F) (q : F) : Prop where
  ne_zero : ∀ a, HasNoZeroFactor a q → P a ≠ 0

theorem prod_ne_zero_on (lo hi : Int) (f : Int → F) (h : ∀ j, lo ≤ j → f j ≠ 0) : prod lo hi f ≠ 0 := by
  induction hi using range_induction lo with
  | empty hi less => rw [prod_empty _ _ _ less]; exact Field.zero_ne_one.symm
  | step hi le ih => rw [prod_last _ _ _ le]; exact fun zero => (Field.of_mul_eq_zero zero).elim ih (h hi le)

/-- (r·qⁿ;q)∞/(r;q)∞ -/
def relativeProduct (r q : F) (n : Int) : F :=
  if 0 ≤ n then (prod 0 (n - 1) fun j => 1 - r * q ^ j)⁻¹ else prod n (-1) fun j => 1 - r * q ^ j

theorem relativeProduct_shift {r q : F} (h : HasNoZeroFactor r q) (n : Int) :
    relativeProduct r q n = (1 - r * q ^ n) * relativeProduct r q (n + 1) := by
  unfold relativeProduct
  by_cases sign : 0 ≤ n
  · rw [if_pos sign, if_pos (by omega), Int.add_sub_cancel, prod_last 0 n _ sign, Field.inv_mul, CommSemiring.mul_left_comm,
      Field.mul_inv_cancel (h n sign), Semiring.mul_one]
  · rw [if_neg sign, prod_first n _ _ (by omega)]
    split
    · rw [prod_empty _ _ _ (by omega), prod_empty _ _ _ (by omega), Field.inv_one]
    · rfl

/-- Each class of numbers r·qⁿ gets the value 1 at one member r that has no zero factor. -/
theorem exists_infiniteProduct (q : F) (ne : q ≠ 0) (free : HasNoZeroFactor q q) {goal : (F → F) → Prop}
    (h : ∀ P, HasOnlyItsZeros P q → goal P) : ∃ P, IsInfiniteProduct P q ∧ goal P := by
  have add := Field.zpow_add ne
  have : Nonempty F := ⟨0⟩
  let IsStart (a r : F) := HasNoZeroFactor r q ∧ ∃ n : Int, a = r * q ^ n
  have found (a : F) : ∃ r, IsStart a r := by
    by_cases plain : HasNoZeroFactor a q
    · exact ⟨a, plain, 0, by rw [Field.zpow_zero, Semiring.mul_one]⟩
    · have ⟨j, _, zero⟩ : ∃ j : Int, 0 ≤ j ∧ 1 - a * q ^ j = 0 := by simpa [HasNoZeroFactor] using plain
      refine ⟨q, free, -j + -1, ?_⟩
      rw [add, Field.zpow_neg, Field.zpow_neg_one]; generalize q ^ j = x at zero; clear add free h plain; grind
  have same (a : F) : IsStart (a * q) = IsStart a := funext fun r => propext <| and_congr_right fun _ =>
    ⟨fun ⟨n, e⟩ => ⟨n - 1, by rw [Field.zpow_sub_one ne, ← Semiring.mul_assoc, ← e, Semiring.mul_assoc, Field.mul_inv_cancel ne, Semiring.mul_one]⟩,
      fun ⟨n, e⟩ => ⟨n + 1, by rw [Field.zpow_add_one ne, e, Semiring.mul_assoc]⟩⟩
  have distinct (r : F) (hr : r ≠ 0) (m n : Int) (less : m < n) : r * q ^ m ≠ r * q ^ n := by
    have factor := free (n - m - 1) (by omega)
    have unit : q ^ m * q ^ (-m) = 1 := by rw [← add, Int.add_right_neg, Field.zpow_zero]
    rw [show n = m + (n - m - 1) + 1 by omega, Field.zpow_add_one ne, add]
    generalize q ^ (n - m - 1) = x, q ^ m = y, q ^ (-m) = z at factor unit; clear add free h found same; grind
  let start (a : F) := Classical.epsilon (IsStart a)
  have isStart (a : F) : IsStart a (start a) := Classical.epsilon_spec (found a)
  have ⟨level, isLevel⟩ := Classical.axiomOfChoice fun a => (isStart a).2
  classical
  refine ⟨fun a => if a = 0 then 1 else relativeProduct (start a) q (level a), fun a => ?_, h _ ⟨fun a plain => ?_⟩⟩
  · by_cases zero : a = 0
    · simp only [zero, Semiring.zero_mul, if_true]; clear distinct same found add; grind
    have sameStart : start (a * q) = start a := congrArg Classical.epsilon (same a)
    have next : start a * q ^ level (a * q) = start a * q ^ (level a + 1) := by
      rw [Field.zpow_add_one ne, ← Semiring.mul_assoc, ← isLevel a, ← sameStart, ← isLevel]
    have nonzero : start a ≠ 0 := fun e => zero (by rw [isLevel a, e, Semiring.zero_mul])
    have : level (a * q) = level a + 1 := by
      have := mt (distinct _ nonzero _ _) (not_not_intro next)
      have := mt (distinct _ nonzero _ _) (not_not_intro next.symm)
      omega
    simp only [if_neg zero, if_neg fun e => (Field.of_mul_eq_zero e).elim zero ne, sameStart, this]
    rw [relativeProduct_shift (isStart a).1, ← isLevel a]
  · unfold relativeProduct
    split
    · exact Field.zero_ne_one.symm
    split
    · exact mt Field.inv_eq_zero_iff.1 (prod_ne_zero_on _ _ _ (isStart a).1)
    · refine prod_ne_zero_on _ _ _ fun j _ => ?_
      rw [show j = level a + (j - level a) by omega, add, ← Semiring.mul_assoc, ← isLevel a]
      exact plain _ (by omega)

/-- Shows that a divisor is not 0. For an infinite product, the tactic is run on its factors. -/
macro "not_zero_by " numbers:tactic : tactic => `(tactic| (
  intros
  first | exact True.intro | (apply HasOnlyItsZeros.ne_zero (by assumption); intro _ _; $numbers) | $numbers:tactic))

end AsepProofs
