import AsepProofs.Definitions
/-!
# Sums and products over a range of integers

Both are `fold`, so that cutting, shifting and reversing a range are proved once.
-/
open Lean.Grind
namespace AsepProofs.Sums

/-- Induction on the upper end of a range. -/
theorem range_induction (lo : Int) {P : Int → Prop} (empty : ∀ hi, hi < lo → P hi) (step : ∀ hi, lo ≤ hi → P (hi - 1) → P hi)
    (hi : Int) : P hi := by
  induction h : (hi + 1 - lo).toNat generalizing hi with
  | zero => exact empty hi (by omega)
  | succ n ih => exact step hi (by omega) (ih _ (by omega))

section Fold
variable {α : Type} (op : α → α → α) (e : α)

def fold (lo hi : Int) (f : Int → α) : α := (list lo hi f).foldl op e

theorem fold_empty {lo hi : Int} (f : Int → α) (h : hi < lo) : fold op e lo hi f = e := by
  rw [fold, list, show (hi + 1 - lo).toNat = 0 by omega]; rfl

theorem fold_last {lo hi : Int} (f : Int → α) (h : lo ≤ hi) : fold op e lo hi f = op (fold op e lo (hi - 1) f) (f hi) := by
  rw [fold, fold, list, list, show (hi + 1 - lo).toNat = (hi - 1 + 1 - lo).toNat + 1 by omega, List.range_succ, List.map_append,
    List.foldl_append, List.map_singleton, show lo + ((hi - 1 + 1 - lo).toNat : Int) = hi by omega]
  rfl

/-- Two ranges of one length, with equal terms. -/
theorem fold_shift {lo hi lo' hi' : Int} {f g : Int → α} (length : hi - lo = hi' - lo')
    (terms : ∀ k, lo ≤ k → k ≤ hi → f k = g (k + (lo' - lo))) : fold op e lo hi f = fold op e lo' hi' g := by
  induction hi using range_induction lo generalizing hi' with
  | empty hi h => rw [fold_empty _ _ _ h, fold_empty _ _ _ (by omega)]
  | step hi h ih =>
    rw [fold_last _ _ f h, fold_last _ _ g (by omega), ih (hi' := hi' - 1) (by omega) fun k a b => terms k a (by omega),
      terms hi h (Int.le_refl _), show hi + (lo' - lo) = hi' by omega]

variable [Std.Associative op] [Std.Commutative op] (unit : ∀ a, op a e = a)
include unit

omit [Std.Commutative op] in
theorem fold_cut {lo mid hi : Int} (f : Int → α) (left : lo ≤ mid) (right : mid ≤ hi + 1) :
    fold op e lo hi f = op (fold op e lo (mid - 1) f) (fold op e mid hi f) := by
  induction hi using range_induction mid with
  | empty hi h => rw [fold_empty _ _ _ h, unit, show hi = mid - 1 by omega]
  | step hi h ih => rw [fold_last _ _ f h, fold_last _ _ f (by omega : lo ≤ hi), ih (by omega), Std.Associative.assoc (op := op)]

theorem fold_first {lo hi : Int} (f : Int → α) (h : lo ≤ hi) : fold op e lo hi f = op (f lo) (fold op e (lo + 1) hi f) := by
  rw [fold_cut op e unit f (mid := lo + 1) (by omega) (by omega), Int.add_sub_cancel, fold_last _ _ _ (Int.le_refl lo),
    fold_empty _ _ _ (by omega), Std.Commutative.comm (op := op) e, unit]

theorem fold_reverse (c lo hi : Int) (f : Int → α) : fold op e lo hi f = fold op e (c - hi) (c - lo) fun k => f (c - k) := by
  induction hi using range_induction lo with
  | empty hi h => rw [fold_empty _ _ _ h, fold_empty _ _ _ (by omega)]
  | step hi h ih =>
    rw [fold_last _ _ f h, ih, fold_first op e unit (lo := c - hi) _ (by omega), Std.Commutative.comm (op := op),
      show c - (c - hi) = hi by omega, show c - hi + 1 = c - (hi - 1) by omega]

theorem fold_op (lo hi : Int) (f g : Int → α) :
    fold op e lo hi (fun k => op (f k) (g k)) = op (fold op e lo hi f) (fold op e lo hi g) := by
  induction hi using range_induction lo with
  | empty hi h => simp only [fold_empty _ _ _ h, unit]
  | step hi h ih => simp only [fold_last _ _ _ h, ih]; ac_rfl

end Fold

variable {F : Type} [Field F]

scoped instance : Std.Associative (α := F) (· + ·) := ⟨Semiring.add_assoc⟩
scoped instance : Std.Commutative (α := F) (· + ·) := ⟨Semiring.add_comm⟩

/-! ## Sums -/

theorem sum_empty (lo hi : Int) (f : Int → F) (h : hi < lo) : sum lo hi f = 0 := fold_empty _ _ f h

theorem sum_last (lo hi : Int) (f : Int → F) (h : lo ≤ hi) : sum lo hi f = sum lo (hi - 1) f + f hi := fold_last _ _ f h

theorem sum_add (lo hi : Int) (f g : Int → F) : sum lo hi (fun k => f k + g k) = sum lo hi f + sum lo hi g :=
  fold_op (· + ·) 0 Semiring.add_zero lo hi f g

theorem sum_mul (lo hi : Int) (f : Int → F) (c : F) : sum lo hi (fun k => f k * c) = sum lo hi f * c := by
  induction hi using range_induction lo with
  | empty hi h => simp only [sum_empty _ _ _ h, Semiring.zero_mul]
  | step hi h ih => simp only [sum_last _ _ _ h, ih, Semiring.right_distrib]

theorem sum_eq_zero (lo hi : Int) (f : Int → F) (h : ∀ k, lo ≤ k → k ≤ hi → f k = 0) : sum lo hi f = 0 := by
  induction hi using range_induction lo with
  | empty hi less => exact sum_empty _ _ _ less
  | step hi le ih => rw [sum_last _ _ _ le, ih fun k a b => h k a (by omega), h hi le (Int.le_refl _), Semiring.add_zero]

/-- The new index is k with c + k for the old one. -/
theorem sum_shift (c lo hi : Int) (f : Int → F) : sum lo hi f = sum (lo - c) (hi - c) fun k => f (c + k) :=
  fold_shift _ _ (by omega) fun k _ _ => congrArg f (by omega)

/-- The new index is k with c - k for the old one. -/
theorem sum_reverse (c lo hi : Int) (f : Int → F) : sum lo hi f = sum (c - hi) (c - lo) fun k => f (c - k) :=
  fold_reverse (· + ·) 0 Semiring.add_zero c lo hi f

theorem telescope (lo hi : Int) (T : Int → F) (h : lo ≤ hi + 1) : sum lo hi (fun k => T (k + 1) - T k) = T (hi + 1) - T lo := by
  induction hi using range_induction lo with
  | empty hi less => rw [sum_empty _ _ _ less, show hi + 1 = lo by omega, AddCommGroup.sub_self]
  | step hi le ih => rw [sum_last _ _ _ le, ih (by omega), Int.sub_add_cancel]; grind

/-- Strong induction on an integer, with a measure that is bounded below wherever the hypothesis is used. -/
theorem descent {P : Int → Prop} (measure : Int → Int) (step : ∀ n, (∀ m, 0 ≤ measure m ∧ measure m < measure n → P m) → P n)
    (n : Int) : P n := by
  induction h : (measure n).toNat using Nat.strongRecOn generalizing n with
  | _ size ih => exact step n fun m less => ih _ (by omega) m rfl

theorem scaled (c : F) {a b : F} (h : a = b) : c * a = c * b := congrArg _ h

theorem eq_zero_of_mul (c : F) (ne : c ≠ 0) {a : F} (h : c * a = 0) : a = 0 := (Field.of_mul_eq_zero h).resolve_left ne

/-! ## The part of an expression that is a sum over one range -/

/-- `e` is `rest` plus the sum of `g` from `lo` to `hi`. -/
def Splits (lo hi : Int) (e rest : F) (g : Int → F) : Prop := e = rest + sum lo hi g

namespace Splits
variable (lo hi : Int) (a b r s : F) (f g : Int → F)

theorem head (lo' hi' : Int) (h : lo' = lo ∧ lo ≤ hi + 1 ∧ hi ≤ hi') : Splits lo hi (sum lo' hi' f) (sum (hi + 1) hi' f) f := by
  have cut := fold_cut (· + ·) (0 : F) Semiring.add_zero (lo := lo) (mid := hi + 1) (hi := hi') f h.2.1 (by omega)
  rw [Int.add_sub_cancel, Semiring.add_comm] at cut
  rw [h.1]; exact cut

theorem add (ha : Splits lo hi a r f) (hb : Splits lo hi b s g) : Splits lo hi (a + b) (r + s) fun k => f k + g k := by
  rw [Splits, ha, hb, sum_add]; ac_rfl

theorem add_left (ha : Splits lo hi a r f) : Splits lo hi (a + b) (r + b) f := by
  rw [Splits, ha]; ac_rfl

theorem add_right (hb : Splits lo hi b s g) : Splits lo hi (a + b) (a + s) g := by
  rw [Splits, hb]; ac_rfl

theorem mul_left (ha : Splits lo hi a r f) : Splits lo hi (a * b) (r * b) fun k => f k * b := by
  rw [Splits, ha, sum_mul, Semiring.right_distrib]

theorem mul_right (hb : Splits lo hi b s g) : Splits lo hi (a * b) (s * a) fun k => g k * a :=
  CommSemiring.mul_comm b a ▸ mul_left lo hi b a s g hb

theorem of_eq (h : a = b) (hb : Splits lo hi b s g) : Splits lo hi a s g := h ▸ hb

/-- The summand is 0. -/
theorem drop (h : Splits lo hi a r f) (zero : ∀ k, lo ≤ k → k ≤ hi → f k = 0) : a = r := by
  rw [h, sum_eq_zero lo hi f zero, Semiring.add_zero]

/-- The range has one value. -/
theorem single (h : Splits lo hi a r f) (same : hi = lo) : a = r + f lo := by
  rw [h, same, sum_last _ _ _ (Int.le_refl lo), sum_empty _ _ _ (by omega), AddCommMonoid.zero_add]

end Splits
end AsepProofs.Sums
