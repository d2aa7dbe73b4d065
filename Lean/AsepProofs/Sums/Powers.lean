import AsepProofs.Definitions
import AsepProofs.Fractions.Fraction
/-!
# Powers with integer exponents

These are the rules that bring a power to a product of the powers xⁿ, x^(m·n) and x^(n(n - 1)/2).
-/
open Lean.Grind
namespace AsepProofs.Sums

/-- Induction on the integers, outwards from 0. -/
theorem int_induction {P : Int → Prop} (zero : P 0) (step : ∀ n, P n ↔ P (n + 1)) (n : Int) : P n := by
  have both (k : Nat) : P k ∧ P (-k) := by
    induction k with
    | zero => exact ⟨zero, zero⟩
    | succ k ih => exact ⟨(step k).1 ih.1, (step _).2 (by rw [show -((k + 1 : Nat) : Int) + 1 = -k by omega]; exact ih.2)⟩
  obtain ⟨k, rfl | rfl⟩ := n.eq_nat_or_neg
  · exact (both k).1
  · exact (both k).2

/-- With the products of two variables, these span the quadratics that are integers at all integers. -/
def pairs (n : Int) : Int := n * (n - 1) / 2

theorem pairs_succ (n : Int) : pairs (n + 1) = pairs n + n := by
  rw [pairs, pairs, show (n + 1) * (n + 1 - 1) = n * (n - 1) + 2 * n by grind]; omega

theorem two_mul_pairs (n : Int) : 2 * pairs n = n * n - n := by
  induction n using int_induction with
  | zero => rfl
  | step n => rw [pairs_succ]; grind

theorem eq_of_eq_add_pairs (a b c n : Int) (h : a = b + c * (n * n - n - 2 * pairs n)) : a = b := by
  rw [h, two_mul_pairs, Int.sub_self, Int.mul_zero, Int.add_zero]

theorem div_exact (a d r : Int) (h : a = d * r) (hd : d ≠ 0) : a / d = r := by
  rw [h, Int.mul_ediv_cancel_left _ hd]

variable {F : Type} [Field F] (x y : F) (m n : Int) (k : Nat)

theorem inv_pow : (x ^ k)⁻¹ = x⁻¹ ^ k := by
  induction k <;> simp only [Semiring.pow_zero, Semiring.pow_succ, Field.inv_one, Field.inv_mul, *]

theorem zpow_of_eq (h : n = k) : x ^ n = x ^ k := by rw [h, Field.zpow_natCast]

theorem zpow_of_eq_neg (h : n = -k) : x ^ n = (x ^ k)⁻¹ := by rw [h, Field.zpow_neg, Field.zpow_natCast]

theorem pow_eq_zpow : x ^ k = x ^ (k : Int) := (Field.zpow_natCast x k).symm

theorem one_zpow : (1 : F) ^ n = 1 := by
  obtain ⟨k, rfl | rfl⟩ := n.eq_nat_or_neg <;> simp only [Field.zpow_neg, Field.zpow_natCast, Semiring.one_pow, Field.inv_one]

theorem zero_zpow_eq : (0 : F) ^ n = if n = 0 then 1 else 0 := by
  split
  next h => rw [h, Field.zpow_zero]
  next h =>
    by_cases positive : 0 < n
    · exact Reflection.zero_zpow positive
    · rw [← Int.neg_neg n, Field.zpow_neg, Reflection.zero_zpow (by omega), Field.inv_zero]

theorem mul_zpow : (x * y) ^ n = x ^ n * y ^ n := by
  obtain ⟨k, rfl | rfl⟩ := n.eq_nat_or_neg <;> simp only [Field.zpow_neg, Field.zpow_natCast, CommSemiring.mul_pow, Field.inv_mul]

theorem inv_zpow : x⁻¹ ^ n = (x ^ n)⁻¹ := by
  obtain ⟨k, rfl | rfl⟩ := n.eq_nat_or_neg <;> simp only [Field.zpow_neg, Field.zpow_natCast, inv_pow]

theorem neg_zpow : (-x) ^ n = (-1) ^ n * x ^ n := by rw [← mul_zpow, ← Ring.neg_eq_neg_one_mul]

theorem pow_zpow : (x ^ k) ^ n = (x ^ n) ^ k := by
  induction k <;> simp only [Semiring.pow_zero, Semiring.pow_succ, one_zpow, mul_zpow, *]

theorem zpow_zpow : (x ^ m) ^ n = x ^ (m * n) := by
  have natural (j k : Nat) : (x ^ j) ^ k = x ^ (j * k) := by
    induction k <;> simp only [Semiring.pow_zero, Semiring.pow_succ, Nat.mul_zero, Nat.mul_succ, Semiring.pow_add, *]
  obtain ⟨j, rfl | rfl⟩ := m.eq_nat_or_neg <;> obtain ⟨k, rfl | rfl⟩ := n.eq_nat_or_neg <;>
    simp only [Int.neg_mul, Int.mul_neg, ← Int.natCast_mul, Field.zpow_neg, Field.zpow_natCast, ← inv_pow, natural]

theorem zpow_mul : x ^ (m * n) = (x ^ n) ^ m := by rw [zpow_zpow, Int.mul_comm]

theorem zpow_add_of_nonneg (h : 0 ≤ m ∧ 0 ≤ n) : x ^ (m + n) = x ^ m * x ^ n := zpow_add_of_imp (by omega) (by omega)

theorem sign_square : ((-1 : F) ^ n) ^ 2 = 1 := by
  rw [← pow_zpow, show (-1 : F) ^ 2 = 1 by grind, one_zpow]

/-- Takes an even power of (-1)ⁿ out of a term. -/
theorem mul_sign : x = x * ((-1 : F) ^ n) ^ (2 * m) := by
  rw [← zpow_zpow, zpow_of_eq _ 2 2 rfl, sign_square, one_zpow, Semiring.mul_one]

end AsepProofs.Sums
