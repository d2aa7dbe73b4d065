import AsepProofs.Ladders.Operators
import AsepProofs.Sums.Products

/-!
# Power series in a shift

They multiply as power series do, and so commute. By the q-binomial theorem, (u·S;q)∞/(v·S;q)∞ is the series `ratio`.
-/
open Lean.Grind

namespace AsepProofs
open Sums

variable {F : Type} [Field F]

/-! ## Coefficients -/

/-- The coefficients of a product. -/
def convolution (f g : Int → F) (n : Int) : F := sum 0 n fun m => f m * g (n - m)

/-- The coefficients of (uz;q)∞/(vz;q)∞. -/
def ratio (u v q : F) (m : Int) : F := (prod 0 (m - 1) fun l => v - u * q ^ l) / qp q m q

def NoRootOfUnity (q : F) : Prop := ∀ n : Int, 0 ≤ n → 1 - q * q ^ n ≠ 0

/-- The recurrence of the coefficients of (uz;q)∞/(vz;q)∞. -/
structure IsRatio (f : Int → F) (u v q : F) : Prop where
  start : f 0 = 1
  step : ∀ n, 0 ≤ n → (1 - q * q ^ n) * f (n + 1) = (v - u * q ^ n) * f n

variable {f g : Int → F} {u v w q : F}

theorem sum_congr_on {lo hi : Int} (h : ∀ k, lo ≤ k → k ≤ hi → f k = g k) : sum lo hi f = sum lo hi g :=
  congrArg (List.foldl _ _) (List.map_congr_left fun k mem => h (lo + (k : Nat)) (by omega) (by have := List.mem_range.1 mem; omega))

theorem sum_first {lo hi : Int} (f : Int → F) (h : lo ≤ hi) : sum lo hi f = f lo + sum (lo + 1) hi f :=
  fold_first (· + ·) 0 Semiring.add_zero f h

theorem convolution_comm (f g : Int → F) : convolution f g = convolution g f := funext fun n => by
  rw [convolution, sum_reverse n, Int.sub_self, Int.sub_zero]
  exact sum_congr_on fun k _ _ => by rw [Int.sub_sub_self, CommSemiring.mul_comm]

theorem power_succ (q : F) {n : Int} (h : 0 ≤ n) : q ^ (n + 1) = q * q ^ n := by
  rw [← Int.toNat_of_nonneg h, Field.zpow_succ, CommSemiring.mul_comm]

theorem natural_induction {P : Int → Prop} (zero : P 0) (step : ∀ n, 0 ≤ n → P n → P (n + 1)) (n : Int) (h : 0 ≤ n) : P n := by
  rw [← Int.toNat_of_nonneg h]
  induction n.toNat with
  | zero => exact zero
  | succ k ih => exact step k (by omega) ih

theorem IsRatio.unique (free : NoRootOfUnity q) (hf : IsRatio f u v q) (hg : IsRatio g u v q) : ∀ n, 0 ≤ n → f n = g n :=
  natural_induction (hf.start.trans hg.start.symm) fun n h same => by
    have := free n h; have := hf.step n h; have := hg.step n h
    generalize q ^ n = power at *
    grind

/-- 1 - qⁿ⁺¹ = (1 - qᵐ) + qᵐ(1 - qⁿ⁺¹⁻ᵐ), and each part lowers one factor of the term m. -/
theorem IsRatio.mul (hf : IsRatio f v w q) (hg : IsRatio g u v q) : IsRatio (convolution f g) u w q where
  start := by rw [convolution, sum_last _ _ _ (by omega), sum_empty _ _ _ (by omega), Int.sub_zero, hf.start, hg.start]; grind
  step n h := by
    have split (m k : Int) (_ : 0 ≤ m) (_ : m ≤ k) : q ^ k = q ^ m * q ^ (k - m) := by
      rw [← zpow_add_of_nonneg _ _ _ (by omega)]; congr 1; omega
    have lowered : sum 0 (n + 1) (fun m => (1 - q ^ m) * f m * g (n + 1 - m)) = sum 0 n fun m => (w - v * q ^ m) * f m * g (n - m) := by
      rw [sum_first _ (by omega), sum_shift 1, Field.zpow_zero, AddCommGroup.sub_self,
        Semiring.zero_mul, Semiring.zero_mul, AddCommMonoid.zero_add, Int.add_sub_cancel, Int.add_sub_cancel]
      exact sum_congr_on fun m low _ => by rw [Int.add_comm 1, power_succ q low, hf.step m low, Int.add_sub_add_right]
    have kept : sum 0 (n + 1) (fun m => q ^ m * f m * ((1 - q ^ (n + 1 - m)) * g (n + 1 - m)))
        = sum 0 n fun m => q ^ m * f m * ((v - u * q ^ (n - m)) * g (n - m)) := by
      rw [sum_last _ _ _ (by omega), Int.sub_self, Field.zpow_zero, AddCommGroup.sub_self, Semiring.zero_mul, Semiring.mul_zero,
        Semiring.add_zero, Int.add_sub_cancel]
      exact sum_congr_on fun m _ _ => by rw [show n + 1 - m = n - m + 1 by omega, power_succ q (by omega), hg.step _ (by omega)]
    calc (1 - q * q ^ n) * convolution f g (n + 1)
      _ = sum 0 (n + 1) fun m => (1 - q ^ m) * f m * g (n + 1 - m) + q ^ m * f m * ((1 - q ^ (n + 1 - m)) * g (n + 1 - m)) := by
        rw [CommSemiring.mul_comm, convolution, ← sum_mul, ← power_succ q h]
        exact sum_congr_on fun m low high => by rw [split m _ low high]; generalize q ^ m = x; generalize q ^ (n + 1 - m) = y; grind
      _ = (w - u * q ^ n) * convolution f g n := by
        rw [sum_add, lowered, kept, ← sum_add, CommSemiring.mul_comm, convolution, ← sum_mul]
        exact sum_congr_on fun m low high => by rw [split m _ low high]; generalize q ^ m = x; generalize q ^ (n - m) = y; grind

theorem qp_step (a q : F) {n : Int} (h : 0 ≤ n) : qp a (n + 1) q = qp a n q * (1 - a * q ^ n) := by
  rw [qp, qp, if_pos h, if_pos (by omega), Int.add_sub_cancel, prod_last _ _ _ h]

theorem qp_start (a q : F) : qp a 0 q = 1 := rfl

/-- A sequence whose terms are those of `top` over (q;q)ₙ. -/
theorem isRatio_div (free : NoRootOfUnity q) (top : Int → F) (start : top 0 = 1) (step : ∀ n, 0 ≤ n → top (n + 1) = top n * (v - u * q ^ n)) :
    IsRatio (fun n => top n / qp q n q) u v q where
  start := by rw [start, qp_start]; grind
  step n h := by
    have := Field.mul_inv_cancel (free n h)
    simp only [step n h, qp_step q q h, Field.div_eq_mul_inv, Field.inv_mul]
    generalize (1 - q * q ^ n)⁻¹ = x at *; generalize q ^ n = y at *; generalize (qp q n q)⁻¹ = z
    grind

theorem isRatio_ratio (free : NoRootOfUnity q) (u v : F) : IsRatio (ratio u v q) u v q :=
  isRatio_div free _ rfl fun n h => by rw [Int.add_sub_cancel, prod_last _ _ _ h]

theorem isRatio_euler (free : NoRootOfUnity q) (u : F) : IsRatio (fun m => (-u) ^ m * q ^ (m * (m - 1) / 2) / qp q m q) u 0 q :=
  isRatio_div free _ (by simp only [Int.zero_mul, Int.zero_ediv, Field.zpow_zero, Semiring.mul_one]) fun n h => by
    have : 0 ≤ n * (n - 1) := by
      by_cases zero : n = 0
      · simp [zero]
      · exact Int.mul_nonneg h (by omega)
    rw [show (n + 1) * (n + 1 - 1) / 2 = n * (n - 1) / 2 + n by grind, zpow_add_of_nonneg _ _ n (by omega), power_succ _ h]
    generalize (-u) ^ n = x; generalize q ^ n = y; generalize q ^ (n * (n - 1) / 2) = z
    grind

theorem isRatio_kdelta (u q : F) : IsRatio (kdelta · 0) u u q where
  start := rfl
  step n h := by
    by_cases zero : n = 0
    · subst zero; simp only [kdelta, Field.zpow_zero]; grind
    · simp only [kdelta, if_neg zero, if_neg (show n + 1 ≠ 0 by omega), Semiring.mul_zero]

namespace Operator

/-! ## Series as operators -/

/-- The steps that keep one level, or the total. -/
abbrev IsStep (d : Levels) : Prop := d = (1, 0) ∨ d = (0, 1) ∨ d = (1, -1) ∨ d = (-1, 1) ∨ d = (-1, 0) ∨ d = (0, -1)

variable {d : Levels}

theorem element_series (d : Levels) (f : Int → F) (i j) : (series d f).element i j
    = if i.1 = j.1 + steps d i j * d.1 ∧ i.2 = j.2 + steps d i j * d.2 ∧ 0 ≤ steps d i j ∧ IsState i ∧ IsState j then f (steps d i j) else 0 := by
  simp only [series, of]; generalize steps d i j = m; grind

/-- The state that lies `m` steps before `i`. -/
def before (d i : Levels) (m : Int) : Levels := (i.1 - m * d.1, i.2 - m * d.2)

theorem series_mul (step : IsStep d) (f g : Int → F) : series d f * series d g = series d (convolution f g) := ext fun i j hi hj => by
  rw [element_mul, act, element_series d (convolution f g)]
  split
  next joined =>
    have covers : Covers (list 0 (steps d i j) (before d i)) fun k => (series d f).element i k * (series d g).element k j := by
      constructor
      · refine List.nodup_range.map _ fun m n differ => ?_
        rcases step with h | h | h | h | h | h <;> simp [h, before] <;> omega
      · intro k ne
        have : 0 ≤ steps d i k ∧ steps d i k ≤ steps d i j ∧ before d i (steps d i k) = k := by
          simp only [element_series] at ne
          rcases step with h | h | h | h | h | h <;> simp [h, before, steps, Prod.ext_iff] at ne joined ⊢ <;> grind
        exact List.mem_map.2 ⟨(steps d i k).toNat, List.mem_range.2 (by omega), by simpa [Int.toNat_of_nonneg this.1] using this.2.2⟩
    have : Std.LawfulIdentity (α := F) (· + ·) 0 := { left_id := AddCommMonoid.zero_add, right_id := Semiring.add_zero }
    rw [covers.sumOver, list, List.map_map, List.sum_eq_foldl]
    refine sum_congr_on (f := fun m => (series d f).element i (before d i m) * (series d g).element (before d i m) j) fun m _ _ => ?_
    simp only [element_series]
    rcases step with h | h | h | h | h | h <;> simp [h, before, steps] at * <;> grind
  next apart =>
    refine sumOver_zero fun k => ?_
    simp only [element_series]
    rcases step with h | h | h | h | h | h <;> simp [h, steps] at * <;> grind

theorem series_congr (h : ∀ m, 0 ≤ m → f m = g m) : series d f = series d g := ext fun _ _ _ _ => by
  simp only [element_series]; split
  next inside => exact h _ inside.2.2.1
  rfl

theorem series_one (step : IsStep d) : series d (kdelta · 0) = (1 : Operator F) := ext fun _ _ _ _ => by
  simp only [element_series, ofNat_eq, element_number, kdelta]
  rcases step with h | h | h | h | h | h <;> simp [h, steps] <;> grind

theorem series_comm (step : IsStep d) (f g : Int → F) : series d f * series d g = series d g * series d f := by
  rw [series_mul step, series_mul step, convolution_comm]

theorem dual_series (d : Levels) (f : Int → F) : (series d f).dual = series (-d.1, -d.2) f := ext fun i j _ _ => by
  have : steps (-d.1, -d.2) i j = steps d j i := by simp only [steps]; grind
  simp only [element_dual, element_series, this]; generalize steps d j i = m; grind

/-- A series that raises a ladder comes to a state from finitely many. -/
theorem finiteRows_series (raises : d.1 = 1 ∨ d.2 = 1) (f : Int → F) : FiniteRows (series d f) := ⟨fun i =>
  ⟨list 0 (i.1 + i.2) (before d i), fun k ne => by
    have : 0 ≤ steps d i k ∧ steps d i k ≤ i.1 + i.2 ∧ before d i (steps d i k) = k := by
      simp only [element_series] at ne; generalize steps d i k = m at *
      rcases raises with h | h <;> simp only [h, before, Prod.ext_iff] at ne ⊢ <;> grind
    exact List.mem_map.2 ⟨(steps d i k).toNat, List.mem_range.2 (by omega), by simpa [Int.toNat_of_nonneg this.1] using this.2.2⟩⟩⟩

instance (other : Int) (f : Int → F) : FiniteRows (series (1, other) f) := finiteRows_series (.inl rfl) f

instance (other : Int) (f : Int → F) : FiniteRows (series (other, 1) f) := finiteRows_series (.inr rfl) f

/-- A series that lowers a ladder leads from a state to finitely many, so it may be grouped with what stands on its right. -/
theorem mul_series_assoc_of_lowers (lowers : d.1 = -1 ∨ d.2 = -1) (a : Operator F) (f g : Int → F) :
    a * series d f * series d g = a * (series d f * series d g) := by
  have finite (f : Int → F) := finiteRows_series (d := (-d.1, -d.2)) (by grind) f
  rw [← dual_dual (a * _ * _), ← dual_dual (a * (_ * _))]
  simp only [dual_mul _ (series d _), dual_mul a, dual_series, mul_assoc]

theorem series_assoc (step : IsStep d) (f g h : Int → F) : series d f * series d g * series d h = series d f * (series d g * series d h) := by
  by_cases raises : d.1 = 1 ∨ d.2 = 1
  · have := finiteRows_series (F := F) raises
    exact mul_assoc ..
  · exact mul_series_assoc_of_lowers (by grind) ..

theorem series_inv (step : IsStep d) (inverse : series d f * series d g = 1) : (series d f)⁻¹ = series d g := by
  have other := (series_comm step g f).trans inverse
  have found : ∃ b, series d f * b = 1 ∧ b * series d f = 1 := ⟨_, inverse, other⟩
  refine (dif_pos found).trans ?_
  have ⟨right, left⟩ := found.choose_spec
  generalize found.choose = b at *
  by_cases raises : d.1 = 1 ∨ d.2 = 1
  · have := finiteRows_series (F := F) raises
    rw [← one_mul b, ← other, mul_assoc, right, mul_one]
  · rw [← mul_one b, ← inverse, ← mul_series_assoc_of_lowers (by grind), left, one_mul]

/-! ## Infinite products -/

theorem qpOfShift_eq (free : NoRootOfUnity q) (u : F) : qpOfShift u d q = series d (ratio u 0 q) :=
  series_congr ((isRatio_euler free u).unique free (isRatio_ratio free u 0))

theorem ratio_mul (step : IsStep d) (free : NoRootOfUnity q) (u v w : F) :
    series d (ratio u v q) * series d (ratio v w q) = series d (ratio u w q) := by
  rw [series_comm step, series_mul step]
  exact series_congr (((isRatio_ratio free v w).mul (isRatio_ratio free u v)).unique free (isRatio_ratio free u w))

theorem ratio_self (step : IsStep d) (free : NoRootOfUnity q) (u : F) : series d (ratio u u q) = 1 :=
  (series_congr ((isRatio_ratio free u u).unique free (isRatio_kdelta u q))).trans (series_one step)

theorem ratio_inv (step : IsStep d) (free : NoRootOfUnity q) (u v : F) : (series d (ratio u v q))⁻¹ = series d (ratio v u q) :=
  series_inv step (by rw [ratio_mul step free, ratio_self step free])

theorem series_interchange (step : IsStep d) (f g f' g' : Int → F) :
    series d f * series d g * (series d f' * series d g') = series d f * series d f' * (series d g * series d g') := by
  rw [series_mul step f' g', series_mul step g g', series_assoc step, series_assoc step, ← series_mul step, ← series_mul step,
    ← series_assoc step g, ← series_assoc step f', series_comm step g]

theorem ratios_inv (step : IsStep d) (free : NoRootOfUnity q) (u v u' v' : F) :
    (series d (ratio u v q) * series d (ratio u' v' q))⁻¹ = series d (ratio v u q) * series d (ratio v' u' q) := by
  rw [series_mul step, series_mul step]
  refine series_inv step ?_
  rw [← series_mul step, ← series_mul step, series_interchange step]
  simp only [ratio_mul step free, ratio_self step free, mul_one]

/-- 1/(1 - c·u) is the geometric series. -/
theorem geometric_inv (step : IsStep d) (c : F) : (1 - band d fun _ => c)⁻¹ = series d fun m => c ^ m := by
  have linear : (1 - band d fun _ => c) = series d fun m => kdelta m 0 - c * kdelta m 1 := ext fun i j _ _ => by
    simp only [element_series, element_sub, ofNat_eq, element_number, element_band, kdelta]
    rcases step with h | h | h | h | h | h <;> simp [h, steps] <;> grind
  rw [linear]
  refine series_inv step ?_
  rw [series_comm step, series_mul step, ← series_one step]
  refine series_congr fun n h => ?_
  rw [convolution, sum_last _ _ _ h]
  by_cases zero : n = 0
  · subst zero; rw [sum_empty _ _ _ (by omega), Field.zpow_zero]; simp only [kdelta]; grind
  · rw [sum_last _ _ _ (by omega), sum_eq_zero _ _ _ fun k _ _ => by generalize c ^ k = x; simp only [kdelta]; grind,
      show c ^ n = c * c ^ (n - 1) by rw [← power_succ c (by omega), Int.sub_add_cancel]]
    generalize c ^ (n - 1) = x; simp only [kdelta]; grind

end Operator

end AsepProofs
