import AsepProofs.Definitions

/-!
# Products of operators on ladders

`act a v` applies an operator to a ket. If each row of `a` has finitely many elements, that is linear and takes products to
compositions, so such operators can be multiplied in any grouping.
-/
open Lean.Grind

namespace AsepProofs

variable {F : Type} [Field F]

/-! ## Finite sums over states -/

/-- `l` lists, once each, some states that include all where `f` is not 0. -/
structure Covers (l : List Levels) (f : Levels → F) : Prop where
  nodup : l.Nodup
  mem : ∀ s, f s ≠ 0 → s ∈ l

def IsFinite (f : Levels → F) : Prop := ∃ l : List Levels, ∀ s, f s ≠ 0 → s ∈ l

theorem exists_nodup (l : List Levels) : ∃ m : List Levels, m.Nodup ∧ ∀ s ∈ l, s ∈ m := by
  induction l with
  | nil => exact ⟨[], by simp⟩
  | cons s l ih =>
    have ⟨m, nodup, mem⟩ := ih
    by_cases s ∈ m
    · exact ⟨m, by grind⟩
    · exact ⟨s :: m, by grind⟩

theorem listSum_erase (f : Levels → F) {s : Levels} {l : List Levels} (h : s ∈ l) : (l.map f).sum = f s + ((l.erase s).map f).sum := by
  induction l with
  | nil => cases h
  | cons t l ih => by_cases same : t = s <;> grind

theorem listSum_zero {α : Type} {f : α → F} {l : List α} (h : ∀ s ∈ l, f s = 0) : (l.map f).sum = 0 := by
  induction l with
  | nil => rfl
  | cons t l ih => grind

theorem listSum_add {α : Type} (f g : α → F) (l : List α) : (l.map fun s => f s + g s).sum = (l.map f).sum + (l.map g).sum := by
  induction l with
  | nil => exact (Semiring.add_zero 0).symm
  | cons t l ih => simp only [List.map_cons, List.sum_cons, ih]; grind

theorem listSum_mul {α : Type} (c : F) (f : α → F) (l : List α) : (l.map fun s => c * f s).sum = c * (l.map f).sum := by
  induction l with
  | nil => exact (Semiring.mul_zero c).symm
  | cons t l ih => simp only [List.map_cons, List.sum_cons, ih]; grind

theorem listSum_comm {α : Type} (f : α → α → F) (l m : List α) :
    (l.map fun s => (m.map (f s)).sum).sum = (m.map fun t => (l.map (f · t)).sum).sum := by
  induction l with
  | nil => exact (listSum_zero fun _ _ => rfl).symm
  | cons s l ih => simp only [List.map_cons, List.sum_cons, ih, listSum_add]

theorem listSum_unique (f : Levels → F) {l m : List Levels} (hl : l.Nodup) (hm : m.Nodup) (same : ∀ s, f s ≠ 0 → (s ∈ l ↔ s ∈ m)) :
    (l.map f).sum = (m.map f).sum := by
  induction l generalizing m with
  | nil => exact (listSum_zero (by grind)).symm
  | cons s l ih =>
    rw [List.nodup_cons] at hl
    by_cases mem : s ∈ m
    · rw [listSum_erase f mem, ← ih hl.2 (hm.erase s) fun t ht => by rw [hm.mem_erase_iff]; grind]
      rfl
    · have zero : f s = 0 := by grind
      rw [← ih hl.2 hm (by grind), List.map_cons, List.sum_cons, zero, AddCommMonoid.zero_add]

theorem Covers.sumOver {l : List Levels} {f : Levels → F} (h : Covers l f) : sumOver f = (l.map f).sum := by
  have found : ∃ l : List Levels, l.Nodup ∧ ∀ s, f s ≠ 0 → s ∈ l := ⟨l, h.nodup, h.mem⟩
  rw [AsepProofs.sumOver, dif_pos found]
  exact listSum_unique f found.choose_spec.1 h.nodup fun s hs => ⟨fun _ => h.mem s hs, fun _ => found.choose_spec.2 s hs⟩

theorem sumOver_single {f : Levels → F} (s : Levels) (h : ∀ t, t ≠ s → f t = 0) : sumOver f = f s := by
  rw [Covers.sumOver (l := [s]) ⟨by simp, by grind⟩]
  exact Semiring.add_zero _

theorem sumOver_zero {f : Levels → F} (h : ∀ s, f s = 0) : sumOver f = 0 := by
  rw [sumOver_single (0, 0) fun t _ => h t, h]

theorem exists_of_sumOver_ne {f : Levels → F} (h : sumOver f ≠ 0) : ∃ s, f s ≠ 0 :=
  Classical.byContradiction fun none => h (sumOver_zero (by grind))

namespace Operator

variable {a b c : Operator F}

/-! ## Elements -/

theorem ext (h : ∀ i j, IsState i → IsState j → a.element i j = b.element i j) : a = b := by
  have : a.element = b.element := by
    funext i j
    by_cases inside : IsState i ∧ IsState j
    · exact h i j inside.1 inside.2
    · rw [a.outside i j inside, b.outside i j inside]
  cases a; cases b; cases this; rfl

theorem element_of {f : Levels → Levels → F} (h : ∀ i j, ¬(IsState i ∧ IsState j) → f i j = 0) (i j) : (of f).element i j = f i j := by
  by_cases inside : IsState i ∧ IsState j
  · exact if_pos inside
  · rw [h i j inside]; exact if_neg inside

theorem element_add (a b : Operator F) (i j) : (a + b).element i j = a.element i j + b.element i j :=
  element_of (fun i j h => by rw [a.outside i j h, b.outside i j h]; grind) i j

theorem element_sub (a b : Operator F) (i j) : (a - b).element i j = a.element i j - b.element i j :=
  element_of (fun i j h => by rw [a.outside i j h, b.outside i j h]; grind) i j

theorem element_neg (a : Operator F) (i j) : (-a).element i j = -a.element i j :=
  element_of (fun i j h => by rw [a.outside i j h]; grind) i j

theorem element_dual (a : Operator F) (i j) : a.dual.element i j = a.element j i :=
  element_of (fun i j h => a.outside j i fun both => h both.symm) i j

theorem element_band (s : Levels) (c : Levels → F) (i j) : (band s c).element i j
    = if i.1 = j.1 + s.1 ∧ i.2 = j.2 + s.2 ∧ IsState i ∧ IsState j then c j else 0 := by
  simp only [band, of]; grind

/-- The component `i` of `a` applied to the ket `v`. -/
noncomputable def act (a : Operator F) (v : Levels → F) (i : Levels) : F := sumOver fun k => a.element i k * v k

theorem element_mul (a b : Operator F) (i j) : (a * b).element i j = a.act (fun k => b.element k j) i :=
  element_of (fun i j h => sumOver_zero fun k => by have := a.outside i k; have := b.outside k j; grind) i j

theorem element_mul_dual (a b : Operator F) (i j) : (a * b).element i j = b.dual.act (fun k => a.element i k) j := by
  simp only [element_mul, act, element_dual, CommSemiring.mul_comm (a.element _ _)]

theorem act_band (s : Levels) (c v : Levels → F) (i) : (band s c).act v i
    = if IsState i ∧ IsState (i.1 - s.1, i.2 - s.2) then c (i.1 - s.1, i.2 - s.2) * v (i.1 - s.1, i.2 - s.2) else 0 := by
  rw [act, sumOver_single (i.1 - s.1, i.2 - s.2) fun k h => by rw [element_band]; grind, element_band]
  grind

/-! ## The transposed operator -/

theorem dual_dual (a : Operator F) : a.dual.dual = a := ext fun _ _ _ _ => by simp only [element_dual]

theorem dual_add (a b : Operator F) : (a + b).dual = a.dual + b.dual := ext fun _ _ _ _ => by simp only [element_dual, element_add]

theorem dual_sub (a b : Operator F) : (a - b).dual = a.dual - b.dual := ext fun _ _ _ _ => by simp only [element_dual, element_sub]

theorem dual_neg (a : Operator F) : (-a).dual = -a.dual := ext fun _ _ _ _ => by simp only [element_dual, element_neg]

theorem dual_mul (a b : Operator F) : (a * b).dual = b.dual * a.dual := ext fun _ _ _ _ => by
  rw [element_dual, element_mul_dual, element_mul]; simp only [element_dual]

theorem dual_band (s : Levels) (c : Levels → F) : (band s c).dual = band (-s.1, -s.2) fun j => c (j.1 - s.1, j.2 - s.2) :=
  ext fun i j _ _ => by
    have : j.1 = i.1 + s.1 → j.2 = i.2 + s.2 → (j.1 - s.1, j.2 - s.2) = i := by grind
    simp only [element_dual, element_band]; grind

/-! ## Operators with finite rows -/

/-- Each component of `a` applied to a ket is a finite sum. -/
class FiniteRows (a : Operator F) : Prop where
  row : ∀ i, IsFinite (a.element i)

theorem act_eq_listSum {i} {l : List Levels} (nodup : l.Nodup) (mem : ∀ k, a.element i k ≠ 0 → k ∈ l) (v : Levels → F) :
    a.act v i = (l.map fun k => a.element i k * v k).sum :=
  Covers.sumOver ⟨nodup, fun k h => mem k (by grind)⟩

/-- One list covers the rows of `b` at all the states of another. -/
theorem exists_rows (b : Operator F) [FiniteRows b] (l : List Levels) : ∃ m : List Levels, m.Nodup ∧ ∀ i ∈ l, ∀ k, b.element i k ≠ 0 → k ∈ m := by
  have row := FiniteRows.row (a := b)
  have ⟨m, nodup, mem⟩ := exists_nodup (l.flatMap fun i => (row i).choose)
  exact ⟨m, nodup, fun i hi k hk => mem k (List.mem_flatMap.2 ⟨i, hi, (row i).choose_spec k hk⟩)⟩

theorem exists_row (a : Operator F) [FiniteRows a] (i : Levels) : ∃ l : List Levels, l.Nodup ∧ ∀ k, a.element i k ≠ 0 → k ∈ l := by
  simpa only [List.forall_mem_singleton] using exists_rows a [i]

instance (s : Levels) (c : Levels → F) : FiniteRows (band s c) := ⟨fun i => ⟨[(i.1 - s.1, i.2 - s.2)], fun k => by rw [element_band]; grind⟩⟩

instance [FiniteRows a] : FiniteRows (-a) := ⟨fun i => by
  have ⟨l, _, mem⟩ := exists_row a i
  exact ⟨l, fun k => by rw [element_neg]; grind⟩⟩

instance [FiniteRows a] [FiniteRows b] : FiniteRows (a + b) := ⟨fun i => by
  have ⟨l, _, _⟩ := exists_row a i
  have ⟨m, _, _⟩ := exists_row b i
  exact ⟨l ++ m, fun k => by rw [element_add]; grind⟩⟩

theorem sub_eq_add_neg (a b : Operator F) : a - b = a + -b := ext fun _ _ _ _ => by
  simp only [element_sub, element_add, element_neg, Ring.sub_eq_add_neg]

instance [FiniteRows a] [FiniteRows b] : FiniteRows (a - b) := sub_eq_add_neg a b ▸ inferInstance

instance [FiniteRows a] [FiniteRows b] : FiniteRows (a * b) := ⟨fun i => by
  have ⟨l, _, inRow⟩ := exists_row a i
  have ⟨m, _, inRows⟩ := exists_rows b l
  refine ⟨m, fun j h => ?_⟩
  have ⟨k, hk⟩ := exists_of_sumOver_ne (element_mul a b i j ▸ h)
  exact inRows k (inRow k (by grind)) j (by grind)⟩

theorem act_add (a b : Operator F) [FiniteRows a] [FiniteRows b] (v i) : (a + b).act v i = a.act v i + b.act v i := by
  have ⟨l, _, inA⟩ := exists_row a i
  have ⟨m, _, inB⟩ := exists_row b i
  have ⟨both, nodup, mem⟩ := exists_nodup (l ++ m)
  rw [act_eq_listSum nodup fun k => by rw [element_add]; grind, act_eq_listSum nodup (by grind), act_eq_listSum nodup (by grind)]
  simp only [element_add, Semiring.right_distrib, listSum_add]

theorem act_neg (a : Operator F) [FiniteRows a] (v i) : (-a).act v i = -a.act v i := by
  have ⟨l, nodup, mem⟩ := exists_row a i
  rw [act_eq_listSum nodup fun k => by rw [element_neg]; grind, act_eq_listSum nodup mem, Ring.neg_eq_neg_one_mul (List.sum _), ← listSum_mul]
  simp only [element_neg, Ring.neg_mul, Semiring.one_mul]

theorem act_sub (a b : Operator F) [FiniteRows a] [FiniteRows b] (v i) : (a - b).act v i = a.act v i - b.act v i := by
  rw [sub_eq_add_neg, act_add, act_neg, Ring.sub_eq_add_neg]

theorem act_mul (a b : Operator F) [FiniteRows a] [FiniteRows b] (v i) : (a * b).act v i = a.act (fun k => b.act v k) i := by
  have ⟨l, nodup, inRow⟩ := exists_row a i
  have ⟨m, nodup', inRows⟩ := exists_rows b l
  have covers : ∀ j, (a * b).element i j ≠ 0 → j ∈ m := fun j h => by
    have ⟨k, hk⟩ := exists_of_sumOver_ne (element_mul a b i j ▸ h)
    exact inRows k (inRow k (by grind)) j (by grind)
  calc (a * b).act v i
    _ = (m.map fun j => (l.map fun k => a.element i k * (b.element k j * v j)).sum).sum := by
      simp only [act_eq_listSum nodup' covers, element_mul, act_eq_listSum nodup inRow, CommSemiring.mul_comm _ (v _), ← listSum_mul,
        CommSemiring.mul_left_comm (v _)]
    _ = (l.map fun k => a.element i k * b.act v k).sum := by
      rw [listSum_comm]
      exact congrArg _ (List.map_congr_left fun k hk => by rw [listSum_mul, act_eq_listSum nodup' (inRows k hk)])
    _ = _ := (act_eq_listSum nodup inRow _).symm

theorem mul_assoc (a b c : Operator F) [FiniteRows a] [FiniteRows b] : a * b * c = a * (b * c) := ext fun _ _ _ _ => by
  simp only [element_mul (a * b), act_mul, element_mul a, element_mul b]

theorem add_mul (a b c : Operator F) [FiniteRows a] [FiniteRows b] : (a + b) * c = a * c + b * c := ext fun _ _ _ _ => by
  simp only [element_mul, element_add, act_add]

theorem mul_add (a b c : Operator F) [FiniteRows a] : a * (b + c) = a * b + a * c := ext fun i _ _ _ => by
  have ⟨l, nodup, mem⟩ := exists_row a i
  simp only [element_mul, element_add, act_eq_listSum nodup mem, Semiring.left_distrib, listSum_add]

/-! ## Numbers -/

theorem ofNat_eq (n : Nat) : (no_index (OfNat.ofNat n) : Operator F) = number (OfNat.ofNat n) := rfl

theorem element_number_mul (x : F) (a : Operator F) (i j) : (number x * a).element i j = x * a.element i j := by
  have := a.outside i j
  simp only [element_mul, number, act_band, Int.sub_zero]; grind

theorem element_mul_number (x : F) (a : Operator F) (i j) : (a * number x).element i j = x * a.element i j := by
  have := a.outside i j
  simp only [element_mul_dual, number, dual_band, act_band, Int.neg_zero, Int.sub_zero]; grind

theorem element_number (x : F) (i j) : (number x).element i j = if i.1 = j.1 ∧ i.2 = j.2 ∧ IsState j then x else 0 := by
  simp only [number, element_band]; grind

theorem element_zero (i j) : (0 : Operator F).element i j = 0 := by
  rw [ofNat_eq, element_number, ite_self]

theorem one_mul (a : Operator F) : 1 * a = a := ext fun _ _ _ _ => by rw [ofNat_eq, element_number_mul, Semiring.one_mul]

theorem mul_one (a : Operator F) : a * 1 = a := ext fun _ _ _ _ => by rw [ofNat_eq, element_mul_number, Semiring.one_mul]

theorem zero_mul (a : Operator F) : 0 * a = 0 := ext fun _ _ _ _ => by rw [element_zero, ofNat_eq, element_number_mul, Semiring.zero_mul]

theorem mul_zero (a : Operator F) : a * 0 = 0 := ext fun _ _ _ _ => by rw [element_zero, ofNat_eq, element_mul_number, Semiring.zero_mul]

theorem zero_add (a : Operator F) : 0 + a = a := ext fun _ _ _ _ => by rw [element_add, element_zero, AddCommMonoid.zero_add]

theorem add_zero (a : Operator F) : a + 0 = a := ext fun _ _ _ _ => by rw [element_add, element_zero, Semiring.add_zero]

end Operator

end AsepProofs
