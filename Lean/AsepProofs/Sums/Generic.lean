import AsepProofs.Sums.Powers
/-!
# Generic parameters

Under `Generic`, a binomial such as 1 - a·qⁿ is not 0 as soon as its two terms differ in the degree of one parameter.
Pairwise coprime integers are generic, so the hypothesis can be met.
-/
open Lean.Grind
namespace AsepProofs.Sums
variable {F : Type} [Field F]

theorem monomial_zero (xs : List F) : monomial xs (fun _ => 0) = 1 := by
  induction xs <;> simp only [monomial, Field.zpow_zero, Semiring.mul_one, *]

theorem monomial_add {xs : List F} (h : ∀ x ∈ xs, x ≠ 0) (v w) : monomial xs (fun j => v j + w j) = monomial xs v * monomial xs w := by
  induction xs generalizing v w with
  | nil => exact (Semiring.mul_one _).symm
  | cons a l ih => simp only [monomial]; rw [ih fun x m => h x (.tail _ m), Field.zpow_add (h a (.head _))]; ac_rfl

theorem monomial_zpow (xs : List F) (v) (n : Int) : monomial xs v ^ n = monomial xs fun j => v j * n := by
  induction xs generalizing v <;> simp only [monomial, one_zpow, mul_zpow, zpow_zpow, *]

theorem monomial_ne_zero {xs : List F} (h : ∀ x ∈ xs, x ≠ 0) (v) : monomial xs v ≠ 0 := by
  induction xs generalizing v with
  | nil => exact one_ne_zero
  | cons a l ih => exact mul_ne_zero (zpow_ne_zero (h a (.head _)) _) (ih (fun x m => h x (.tail _ m)) _)

theorem monomial_single (xs : List F) (i : Nat) : monomial xs (fun j => if j = i then 1 else 0) = xs.getD i 1 := by
  induction xs generalizing i with
  | nil => rfl
  | cons a l ih => cases i <;> simp [monomial, monomial_zero, ih, Field.zpow_zero, Field.zpow_one, Semiring.mul_one, Semiring.one_mul]

/-- `x` is a monomial in the parameters, of degree `d` in the one at position `i`. -/
def HasDegree (xs : List F) (i : Nat) (x : F) (d : Int) : Prop := ∃ v, x = monomial xs v ∧ v i = d

namespace HasDegree
variable (xs : List F) (i : Nat) (x y : F) (d e : Int)

theorem one : HasDegree xs i 1 0 := ⟨_, (monomial_zero xs).symm, rfl⟩

theorem parameter (j : Nat) (hx : xs.getD j 1 = x) (hd : (if i = j then 1 else 0) = d) : HasDegree xs i x d :=
  ⟨_, hx ▸ (monomial_single xs j).symm, hd⟩

theorem mul (generic : Generic xs) : HasDegree xs i x d → HasDegree xs i y e → HasDegree xs i (x * y) (d + e)
  | ⟨v, hx, hv⟩, ⟨w, hy, hw⟩ => ⟨fun j => v j + w j, by rw [monomial_add generic.ne_zero, hx, hy], by simp only [hv, hw]⟩

theorem zpow (n : Int) : HasDegree xs i x d → HasDegree xs i (x ^ n) (d * n)
  | ⟨v, hx, hv⟩ => ⟨fun j => v j * n, by rw [hx, monomial_zpow], by simp only [hv]⟩

theorem pow (n : Nat) (h : HasDegree xs i x d) : HasDegree xs i (x ^ n) (d * n) := Field.zpow_natCast x n ▸ zpow xs i x d n h

theorem inv (h : HasDegree xs i x d) : HasDegree xs i x⁻¹ (d * -1) := Field.zpow_neg_one x ▸ zpow xs i x d (-1) h

theorem exponents_eq {xs : List F} (generic : Generic xs) {v w} (h : monomial xs v = monomial xs w) : ∀ j < xs.length, v j = w j := by
  intro j less
  have := generic.free (fun j => v j + w j * -1) (by
    rw [monomial_add generic.ne_zero, ← monomial_zpow, Field.zpow_neg_one, h, Field.mul_inv_cancel (monomial_ne_zero generic.ne_zero w)])
  have := this j less
  omega

theorem sub_ne_zero (generic : Generic xs) (less : i < xs.length) (ne : d ≠ e) : HasDegree xs i x d → HasDegree xs i y e → x - y ≠ 0
  | ⟨_, hx, hv⟩, ⟨_, hy, hw⟩, zero =>
    ne (hv ▸ hw ▸ exponents_eq generic (hx ▸ hy ▸ AddCommGroup.sub_eq_zero_iff.1 zero) i less)

/-- If x = -y, their squares agree, and with them all their exponents. -/
theorem add_ne_zero [IsCharP F 0] (generic : Generic xs) : HasDegree xs i x d → HasDegree xs i y e → x + y ≠ 0
  | ⟨v, hx, _⟩, ⟨w, hy, _⟩, zero => by
    have squares := exponents_eq generic (v := fun j => v j + v j) (w := fun j => w j + w j) (by
      rw [monomial_add generic.ne_zero, monomial_add generic.ne_zero, ← hx, ← hy]; grind)
    have congr (xs : List F) (v w : Nat → Int) (h : ∀ j < xs.length, v j = w j) : monomial xs v = monomial xs w := by
      induction xs generalizing v w with
      | nil => rfl
      | cons a l ih => rw [monomial, monomial, h 0 (by simp), ih _ (fun j => w (j + 1)) fun j _ => h (j + 1) (by simpa)]
    have same : x = y := by rw [hx, hy]; exact congr xs v w fun j less => by have := squares j less; omega
    have ne : x ≠ 0 := hx ▸ monomial_ne_zero generic.ne_zero v
    clear congr squares hx hy
    grind

end HasDegree

theorem parameter_ne_zero (xs : List F) (generic : Generic xs) (j : Nat) (x : F) (h : xs.getD j 1 = x) : x ≠ 0 :=
  h ▸ monomial_single xs j ▸ monomial_ne_zero generic.ne_zero _

theorem cast_ne_zero [IsCharP F 0] (n : Int) (h : n ≠ 0) : (n : F) ≠ 0 := by
  rwa [Ne, IsCharP.intCast_eq_zero_iff 0, Int.natCast_zero, Int.emod_zero]

theorem add_cast_ne_zero (x : F) (n : Int) (h : NonInteger x) : x + (n : F) ≠ 0 :=
  fun zero => h (-n) (by rw [Ring.intCast_neg]; grind)

/-! ## The hypotheses can be met -/

/-- A fraction with no factor in common with p, above or below. -/
def CoprimeTo (p : Nat) (x : Rat) : Prop := ∃ a b : Nat, p.Coprime a ∧ p.Coprime b ∧ x * b = a

theorem CoprimeTo.mul {p x y} : CoprimeTo p x → CoprimeTo p y → CoprimeTo p (x * y)
  | ⟨a, b, ha, hb, e⟩, ⟨c, d, hc, hd, f⟩ => ⟨a * c, b * d, ha.mul_right hc, hb.mul_right hd, by simp only [Rat.natCast_mul]; grind⟩

theorem zpow_as_quotient (m : Nat) (hm : 1 < m) (i : Int) :
    ∃ s t : Nat, i = s - t ∧ (s = 0 ∨ t = 0) ∧ (m : Rat) ^ i * (m ^ t : Nat) = (m ^ s : Nat) := by
  have ne : (m : Rat) ≠ 0 := by simp; omega
  refine ⟨i.toNat, (-i).toNat, by omega, by omega, ?_⟩
  rw [Rat.natCast_pow, Rat.natCast_pow, ← Rat.zpow_natCast, ← Rat.zpow_natCast, ← Rat.zpow_add ne]; congr 1; omega

theorem coprimeTo_monomial (p) (l : List Nat) (h : ∀ m ∈ l, 1 < m ∧ p.Coprime m) (v) :
    CoprimeTo p (monomial (l.map fun (m : Nat) => (m : Rat)) v) := by
  induction l generalizing v with
  | nil => exact ⟨1, 1, by simp, by simp, by simp [monomial]⟩
  | cons m l ih =>
    have ⟨large, coprime⟩ := h m (.head _)
    have ⟨s, t, _, _, eq⟩ := zpow_as_quotient m large (v 0)
    exact CoprimeTo.mul ⟨_, _, coprime.pow_right s, coprime.pow_right t, eq⟩ (ih (fun m member => h m (.tail _ member)) _)

theorem generic_of_coprime (l : List Nat) (large : ∀ m ∈ l, 1 < m) (coprime : l.Pairwise Nat.Coprime) :
    Generic (l.map fun (m : Nat) => (m : Rat)) := by
  refine ⟨by simp; intro m member; have := large m member; omega, ?_⟩
  induction l with
  | nil => simp
  | cons p l ih =>
    intro v one
    have hp := large p (.head _)
    have others (m member) := large m (.tail _ member)
    rw [List.pairwise_cons] at coprime
    have ⟨a, b, ha, hb, rest⟩ := coprimeTo_monomial p l (fun m member => ⟨others m member, coprime.1 m member⟩) fun j => v (j + 1)
    have ⟨s, t, difference, either, power⟩ := zpow_as_quotient p hp (v 0)
    change (p : Rat) ^ v 0 * monomial _ _ = 1 at one
    have cleared : p ^ s * a = p ^ t * b := by
      apply Rat.natCast_inj.1; rw [Rat.natCast_mul, Rat.natCast_mul, ← power, ← rest]; clear ih; grind
    have absent (s a b) (hb : p.Coprime b) (h : p ^ s * a = b) : s = 0 := by
      cases s with
      | zero => rfl
      | succ s => have := hb.eq_one_of_dvd (h ▸ ⟨p ^ s * a, by grind⟩); omega
    have first : v 0 = 0 := by
      rcases either with rfl | rfl
      · have := absent t b a ha (by simpa using cleared.symm); omega
      · have := absent s a b hb (by simpa using cleared); omega
    rw [first] at one
    intro j less
    cases j with
    | zero => exact first
    | succ j => exact ih others coprime.2 (fun j => v (j + 1)) (by simpa using one) j (by simpa using less)

/-- A test for `decide +kernel`: the values are pairwise coprime integers above 1. -/
theorem generic_of_test (xs : List Rat)
    (h : xs = (xs.map (·.num.toNat)).map (fun (m : Nat) => (m : Rat)) ∧ (∀ m ∈ xs.map (·.num.toNat), 1 < m)
      ∧ (xs.map (·.num.toNat)).Pairwise Nat.Coprime) : Generic xs :=
  h.1 ▸ generic_of_coprime _ h.2.1 h.2.2

theorem nonInteger_of_den (x : Rat) (h : x.den ≠ 1) : NonInteger x := fun n eq => h (eq ▸ Rat.den_intCast n)

end AsepProofs.Sums
