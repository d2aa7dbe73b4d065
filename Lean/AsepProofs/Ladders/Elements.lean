import AsepProofs.Algebra.Entries
import AsepProofs.Ladders.Cases
import AsepProofs.Ladders.Series

/-!
# Elements between symbolic states

The tactic `elements` turns an equation between operators into one between numbers, with an `if` for each edge of a ladder.
It reaches sums and products in which all factors but one are banded, once series in the same shift have been multiplied.
-/
open Lean.Grind

namespace AsepProofs.Operator

variable {F : Type} [Field F] {a b : Operator F}

instance : Matrix.Neutral (Operator F) := ⟨zero_add, add_zero, zero_mul, mul_zero, one_mul, mul_one⟩

/-- An operator whose rows and columns are all finite. -/
class Banded (a : Operator F) : Prop where
  rows : FiniteRows a
  columns : FiniteRows a.dual

instance (s : Levels) (c : Levels → F) : Banded (band s c) := ⟨inferInstance, dual_band s c ▸ inferInstance⟩

instance (x : F) : Banded (number x) := inferInstanceAs (Banded (band ..))

instance (x : F) : FiniteRows (number x) := Banded.rows

instance (n : Nat) : Banded (no_index (OfNat.ofNat n) : Operator F) := inferInstanceAs (Banded (band ..))

instance (n : Nat) : FiniteRows (no_index (OfNat.ofNat n) : Operator F) := inferInstanceAs (FiniteRows (band ..))

section
attribute [local instance] Banded.rows Banded.columns

instance [Banded a] : Banded (-a) := ⟨inferInstance, dual_neg a ▸ inferInstance⟩

instance [Banded a] [Banded b] : Banded (a + b) := ⟨inferInstance, dual_add a b ▸ inferInstance⟩

instance [Banded a] [Banded b] : Banded (a - b) := ⟨inferInstance, dual_sub a b ▸ inferInstance⟩

instance [Banded a] [Banded b] : Banded (a * b) := ⟨inferInstance, dual_mul a b ▸ inferInstance⟩

end

theorem element_banded_mul (a b : Operator F) [Banded a] (i j) : (a * b).element i j = a.act (fun k => b.element k j) i :=
  element_mul a b i j

theorem element_mul_banded (a b : Operator F) [Banded b] (i j) : (a * b).element i j = b.dual.act (fun k => a.element i k) j :=
  element_mul_dual a b i j

theorem act_number (x : F) (v i) : (number x).act v i = if IsState i then x * v i else 0 := by
  simp only [number, act_band, Int.sub_zero, and_self]

theorem dual_number (x : F) : (number x).dual = number x := dual_band ..

theorem number_mul_band (x : F) (s c) : number x * band s c = band s fun j => x * c j := ext fun _ _ _ _ => by
  simp only [element_number_mul, element_band]; grind

theorem mul_ratio_ratio {d : Levels} {q : F} (step : IsStep d) (free : NoRootOfUnity q) (a : Operator F) (u v w : F)
    (finite : (d.1 = -1 ∨ d.2 = -1) ∨ FiniteRows a) : a * series d (ratio u v q) * series d (ratio v w q) = a * series d (ratio u w q) := by
  rw [← ratio_mul step free u v w]
  by_cases lowers : d.1 = -1 ∨ d.2 = -1
  · exact mul_series_assoc_of_lowers lowers ..
  · have := finite.resolve_left lowers
    have := finiteRows_series (F := F) (d := d) (by grind)
    exact mul_assoc ..

theorem pair_ratios {d : Levels} {q : F} (step : IsStep d) (free : NoRootOfUnity q) (u u' v v' : F) :
    series d (ratio u 0 q) * series d (ratio u' 0 q) * (series d (ratio 0 v q) * series d (ratio 0 v' q))
      = series d (convolution (ratio u v q) (ratio u' v' q)) := by
  rw [series_interchange step, ratio_mul step free, ratio_mul step free, series_mul step]

theorem mul_pair_ratios {d : Levels} {q : F} (step : IsStep d) (lowers : d.1 = -1 ∨ d.2 = -1) (free : NoRootOfUnity q) (a : Operator F)
    (u u' v v' : F) : a * series d (ratio u 0 q) * series d (ratio u' 0 q) * (series d (ratio 0 v q) * series d (ratio 0 v' q))
      = a * series d (convolution (ratio u v q) (ratio u' v' q)) := by
  rw [← pair_ratios step free, mul_series_assoc_of_lowers lowers]
  simp only [series_mul step (ratio _ _ _), mul_series_assoc_of_lowers lowers]

theorem ext_levels (h : ∀ j₁ j₂ i₁ i₂ : Int, 0 ≤ j₁ → 0 ≤ j₂ → 0 ≤ i₁ → 0 ≤ i₂ → a.element (i₁, i₂) (j₁, j₂) = b.element (i₁, i₂) (j₁, j₂)) : a = b :=
  ext fun i j hi hj => h j.1 j.2 i.1 i.2 hj.1 hj.2 hi.1 hi.2

theorem noRootOfUnity_of_one_lt {q : Rat} (large : 1 < q) : NoRootOfUnity q := fun n h => by
  have : 1 ≤ q ^ n := natural_induction (P := fun n => 1 ≤ q ^ n) (by simp) (fun n h ih => by
    have := Rat.mul_le_mul_of_nonneg_left ih (c := q) (by grind)
    rw [power_succ q h]; generalize q ^ n = x at *; grind) n h
  have := Rat.mul_le_mul_of_nonneg_left this (c := q) (by grind)
  generalize q ^ n = x at *; grind

/-- Shows that a step is one, that a product may be regrouped, or that the base is no root of unity. -/
macro "series_condition" : tactic => `(tactic| first
  | assumption | decide | exact .inl (by decide) | exact .inr inferInstance | exact noRootOfUnity_of_one_lt (by decide +kernel))

/-- Writes every operator by `band` and `series`, and takes the inverses of series. -/
macro "bands" : tactic => `(tactic| simp (maxSteps := 10000000) -failIfUnchanged (disch := series_condition) only
  [S₁, S₂, band₁, band₂, vacuum₁, vacuum₂, onDiagonal, qpOfShift_eq, ratio_inv, ratios_inv, geometric_inv, number_mul_band, -eq_self])

/-- Multiplies the series in one shift, with each infinite product above over one below. -/
macro "multiply_series" : tactic => `(tactic| (
  simp (maxSteps := 10000000) -failIfUnchanged (disch := series_condition) only
    [ratio_mul, mul_ratio_ratio, pair_ratios, mul_pair_ratios, -eq_self]
  simp (maxSteps := 10000000) -failIfUnchanged (disch := series_condition) only [series_mul, -eq_self]))

/-- Works out the elements in the goal. -/
macro "work_out_elements" : tactic => `(tactic| simp (maxSteps := 100000000) -failIfUnchanged only [
  element_add, element_sub, element_neg, element_dual, element_band, element_number, element_series, ↓element_zero, ofNat_eq,
  ↓element_number_mul, ↓element_mul_number, element_banded_mul, element_mul_banded,
  act_add, act_sub, act_neg, act_mul, act_band, act_number, dual_add, dual_sub, dual_neg, dual_mul, dual_band, dual_number, dual_series,
  steps, IsState, kdelta, ratio, convolution, Int.reduceEq, Int.reduceNeg, ↓reduceIte, Int.mul_one, Int.mul_zero, Int.add_zero, Int.sub_zero,
  Int.neg_zero, true_and, and_true])

open Lean Elab Tactic in
/-- Gives up if an element is left that could not be worked out. -/
elab "no_operators_left" : tactic => withMainContext do
  if ((← instantiateMVars (← getMainTarget)).find? (·.isConstOf ``Operator.element)).isSome then
    throwError "unsupported: an element is a sum over the states between two operators that are not banded"

/-- Leaves the goal that the elements between two states are equal, with names for their levels. -/
macro "elements_between" i₁:ident i₂:ident j₁:ident j₂:ident : tactic => `(tactic| (
  bands
  multiply_series
  refine ext_levels fun $j₁ $j₂ $i₁ $i₂ _ _ _ _ => ?_
  work_out_elements
  all_goals no_operators_left))

macro "elements" : tactic => `(tactic| elements_between i₁ i₂ j₁ j₂)

/-- Turns round the sums that products of series give, so that the second factor has the index. -/
macro "reverse_products" : tactic => `(tactic| (bands; multiply_series; rw [convolution_comm]))

open Lean Elab Tactic in
/-- Runs a script that does not follow the proof that was found. If it fails, that proof may still be right. -/
elab "by_elements_alone" script:tacticSeq : tactic => withoutRecover do
  try evalTactic script catch error => do
    if (← error.toMessageData.toString).startsWith "unsupported: " then throw error
    throwError "unsupported: its elements are equal by lemmas or certificates that are not exported for ladders"

/-- Computes an element at a rational point. -/
macro "compute_element" : tactic => `(tactic| (
  dsimp only
  multiply_out
  bands
  multiply_series
  work_out_elements
  all_goals (no_operators_left; decide +kernel)))

end AsepProofs.Operator
