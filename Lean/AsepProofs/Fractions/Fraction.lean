import AsepProofs.Fractions.ZeroTest
/-!
# Equations between fractions

A fraction is kept as a product of polynomials to integer powers. A sum takes out the factors that its two parts share, and a short
polynomial is put in a canonical form, so that 1 - x/y and 1 - y/x cancel. The result is `Fraction.eq_of_check`.
-/
open Lean.Grind
namespace AsepProofs
attribute [local instance] Ring.intCast
variable {F : Type} [Field F]

scoped instance : Std.Associative (α := F) (· * ·) := ⟨Semiring.mul_assoc⟩
scoped instance : Std.Commutative (α := F) (· * ·) := ⟨CommSemiring.mul_comm⟩

theorem one_ne_zero : (1 : F) ≠ 0 := Field.zero_ne_one.symm
theorem mul_ne_zero {a b : F} (ha : a ≠ 0) (hb : b ≠ 0) : a * b ≠ 0 := fun h => (Field.of_mul_eq_zero h).elim ha hb
theorem neg_ne_zero {a : F} (ha : a ≠ 0) : -a ≠ 0 := by grind
theorem inv_ne_zero {a : F} (ha : a ≠ 0) : a⁻¹ ≠ 0 := mt Field.inv_eq_zero_iff.1 ha
theorem div_ne_zero {a b : F} (ha : a ≠ 0) (hb : b ≠ 0) : a / b ≠ 0 := Field.div_eq_mul_inv a b ▸ mul_ne_zero ha (inv_ne_zero hb)
theorem pow_ne_zero {a : F} (ha : a ≠ 0) (k : Nat) : a ^ k ≠ 0 := mt (Field.of_pow_eq_zero a k) ha

theorem zpow_ne_zero {a : F} (ha : a ≠ 0) (k : Int) : a ^ k ≠ 0 := fun h => by
  have := Field.zpow_add ha k (-k)
  rw [h, Int.add_right_neg, Field.zpow_zero, Semiring.zero_mul] at this
  exact one_ne_zero this

/-- The law of exponents holds at 0 too, if neither exponent is negative. -/
theorem zpow_add_of_imp {a : F} {m n : Int} (hm : m < 0 → a ≠ 0) (hn : n < 0 → a ≠ 0) : a ^ (m + n) = a ^ m * a ^ n := by
  by_cases h : m < 0 ∨ n < 0
  · exact Field.zpow_add (h.elim hm hn) m n
  · obtain ⟨m, rfl⟩ := Int.eq_ofNat_of_zero_le (a := m) (by omega)
    obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le (a := n) (by omega)
    simp only [← Int.natCast_add, Field.zpow_natCast, Semiring.pow_add]

namespace Reflection
noncomputable section

/-- A rational expression as written. -/
inductive Fraction where
  | num (k : Nat) | var (i : Nat) | neg (a : Fraction) | inv (a : Fraction) | pow (a : Fraction) (k : Nat)
  | add (a b : Fraction) | sub (a b : Fraction) | mul (a b : Fraction) | div (a b : Fraction)

abbrev Fraction.eval (x : List F) : Fraction → F := Fraction.rec
  (num := fun k => OfNat.ofNat k) (var := fun i => x.getD i 1) (neg := fun _ a => -a) (inv := fun _ a => a⁻¹) (pow := fun _ k a => a ^ k)
  (add := fun _ _ a b => a + b) (sub := fun _ _ a b => a - b) (mul := fun _ _ a b => a * b) (div := fun _ _ a b => a / b)

/-- No divisor is 0, and a further proposition holds. It unfolds to a flat conjunction. -/
abbrev Fraction.Defined (x : List F) : Fraction → Prop → Prop := Fraction.rec
  (num := fun _ c => c) (var := fun _ c => c) (neg := fun _ a => a) (pow := fun _ _ a => a) (inv := fun e a c => e.eval x ≠ 0 ∧ a c)
  (add := fun _ _ a b c => a (b c)) (sub := fun _ _ a b c => a (b c)) (mul := fun _ _ a b c => a (b c))
  (div := fun _ e a b c => e.eval x ≠ 0 ∧ a (b c))

theorem Fraction.Defined.rest {x : List F} {e : Fraction} {c : Prop} (h : e.Defined x c) : c := by
  induction e generalizing c with
  | num | var => exact h
  | neg _ ia | pow _ _ ia => exact ia h
  | inv _ ia => exact ia h.2
  | add _ _ ia ib | sub _ _ ia ib | mul _ _ ia ib => exact ib (ia h)
  | div _ _ ia ib => exact ib (ia h.2)

/-! ## Products of powers -/

abbrev Powers := List (Poly × Int)

def Poly.beq : Poly → Poly → Bool := Poly.rec
  (num := fun a => Poly.rec (fun b => Int.beq' a b) (fun _ => false) (fun _ _ _ _ => false) (fun _ _ _ _ => false))
  (var := fun a => Poly.rec (fun _ => false) (fun b => Nat.beq a b) (fun _ _ _ _ => false) (fun _ _ _ _ => false))
  (add := fun _ _ a b => Poly.rec (fun _ => false) (fun _ => false) (fun c d _ _ => (a c).and' (b d)) (fun _ _ _ _ => false))
  (mul := fun _ _ a b => Poly.rec (fun _ => false) (fun _ => false) (fun _ _ _ _ => false) (fun c d _ _ => (a c).and' (b d)))

def Poly.timesPower (p : Poly) (a : Poly) : Nat → Poly
  | 0 => p
  | k + 1 => mul a (p.timesPower a k)

def consPower (a : Poly) (m : Int) (l : Powers) : Powers := match m with
  | .ofNat 0 => l
  | e => (a, e) :: l

/-- Multiplies by aᵐ. -/
def insertPower (a : Poly) (m : Int) : Powers → Powers :=
  List.rec [(a, m)] fun t l inserted => t.rec fun b n => (a.beq b).rec (t :: inserted) (consPower b (Int.add m n) l)

def mulPowers (l : Powers) : Powers → Powers
  | [] => l
  | (a, m) :: rest => insertPower a m (mulPowers l rest)

def invPowers : Powers → Powers
  | [] => []
  | (a, m) :: l => (a, Int.neg m) :: invPowers l

/-- The exponent of a, and the other powers. -/
def takePower (a : Poly) : Powers → Int × Powers :=
  List.rec (0, []) fun t l taken => t.rec fun b n => (a.beq b).rec (taken.1, t :: taken.2) (n, l)

/-- Two products, each as a common factor times a polynomial. -/
structure Shared where
  (common : Powers) (left right : Poly)

/-- Multiplies the left product by aᵐ and the right by aⁿ. -/
def Shared.push (a : Poly) (m n : Int) : Shared → Shared
  | ⟨common, left, right⟩ =>
    match Int.sub m n with
    | .ofNat k => ⟨consPower a n common, left.timesPower a k, right⟩
    | .negSucc k => ⟨consPower a m common, left, right.timesPower a (k + 1)⟩

def shareRight (start : Shared) : Powers → Shared
  | [] => start
  | (a, n) :: l => (shareRight start l).push a 0 n

def share (start : Shared) : Powers → Powers → Shared
  | [], r => shareRight start r
  | (a, m) :: l, r => match takePower a r with | (n, rest) => (share start l rest).push a m n

/-! ## The normal form -/

structure Factored where
  (coefficient : Int) (powers : Powers)

def ofTerm (c : Int) : List Nat → Poly
  | [] => .num c
  | i :: w => .mul (.var i) (ofTerm c w)

def ofTerms (sign : Int) : List (Int × List Nat) → Poly
  | [] => .num 0
  | [(c, w)] => ofTerm (Int.mul sign c) w
  | (c, w) :: l => .add (ofTerm (Int.mul sign c) w) (ofTerms sign l)

/-- A polynomial times some powers. -/
def Factored.ofPoly (p : Poly) (l : Powers) : Factored :=
  bif Nat.ble p.count 12 then
    match p.sorted with
    | [] => ⟨0, []⟩
    | [(c, w)] => ⟨c, w.foldr (fun i => insertPower (.var i) 1) l⟩
    | (.negSucc c, w) :: rest => ⟨-1, insertPower (ofTerms (-1) ((.negSucc c, w) :: rest)) 1 l⟩
    | terms => ⟨1, insertPower (ofTerms 1 terms) 1 l⟩
  else ⟨1, (p, 1) :: l⟩

def Factored.add : Factored → Factored → Factored
  | ⟨c, l⟩, ⟨d, r⟩ =>
    bif Nat.beq c.natAbs 0 then ⟨d, r⟩ else bif Nat.beq d.natAbs 0 then ⟨c, l⟩
    else match share ⟨[], .num c, .num d⟩ l r with | ⟨common, left, right⟩ => ofPoly (.add left right) common

def Factored.neg : Factored → Factored
  | ⟨c, l⟩ => ⟨Int.neg c, l⟩

def Factored.mul : Factored → Factored → Factored
  | ⟨c, l⟩, ⟨d, r⟩ => ⟨Int.mul c d, mulPowers l r⟩

def Factored.inv : Factored → Factored
  | ⟨c, l⟩ => bif Nat.beq c.natAbs 1 then ⟨c, invPowers l⟩ else ⟨1, (.num c, -1) :: invPowers l⟩

def Factored.pow (f : Factored) : Nat → Factored
  | 0 => ⟨1, []⟩
  | k + 1 => (f.pow k).mul f

def Fraction.factored : Fraction → Factored
  | num k => ⟨.ofNat k, []⟩
  | var i => ⟨1, [(.var i, 1)]⟩
  | neg a => a.factored.neg
  | inv a => a.factored.inv
  | pow a k => a.factored.pow k
  | add a b => a.factored.add b.factored
  | sub a b => a.factored.add b.factored.neg
  | mul a b => a.factored.mul b.factored
  | div a b => a.factored.mul b.factored.inv

def Factored.isZero : Factored → Bool
  | ⟨c, l⟩ => Nat.beq c.natAbs 0 || l.any fun (a, m) => Nat.ble 1 m.toNat && Nat.ble 13 a.count && a.isZero

/-- Whether two fractions are equal wherever they are defined. -/
def Fraction.check (a b : Fraction) : Bool := (a.sub b).factored.isZero

/-! ## Soundness -/

variable (x : List F)

def value : Powers → F
  | [] => 1
  | (a, m) :: l => a.eval x ^ m * value l

/-- Nothing that is 0 has a negative exponent. -/
def Finite (l : Powers) : Prop := ∀ t ∈ l, t.2 < 0 → t.1.eval x ≠ 0

def Factored.Is (f : Factored) (v : F) : Prop := Finite x f.powers ∧ v = f.coefficient * value x f.powers

variable {x}

theorem finite_nil : Finite x [] := nofun

theorem finite_cons {a m l} : Finite x ((a, m) :: l) ↔ (m < 0 → a.eval x ≠ 0) ∧ Finite x l := List.forall_mem_cons

theorem Poly.eq_of_beq {a b : Poly} : a.beq b = true → a = b := by
  induction a generalizing b <;> cases b <;> simp_all [beq] <;> grind

theorem Poly.eval_timesPower (p a : Poly) (k : Nat) : (p.timesPower a k).eval x = a.eval x ^ (k : Int) * p.eval x := by
  rw [Field.zpow_natCast]
  induction k <;> simp only [timesPower, eval, Semiring.pow_zero, Semiring.pow_succ, *] <;> grind

theorem consPower_spec {a m l} (hm : m < 0 → a.eval x ≠ 0) (h : Finite x l) :
    Finite x (consPower a m l) ∧ value x (consPower a m l) = a.eval x ^ m * value x l := by
  unfold consPower
  split
  · exact ⟨h, ((congrArg (· * _) (Field.zpow_zero _)).trans (Semiring.one_mul _)).symm⟩
  · exact ⟨finite_cons.2 ⟨hm, h⟩, rfl⟩

theorem insertPower_spec {a m l} (h : Finite x ((a, m) :: l)) :
    Finite x (insertPower a m l) ∧ value x (insertPower a m l) = a.eval x ^ m * value x l := by
  induction l with
  | nil => exact ⟨h, rfl⟩
  | cons t l ih =>
    obtain ⟨b, n⟩ := t
    simp only [finite_cons] at h ih
    change let l := (a.beq b).rec ((b, n) :: insertPower a m l) (consPower b (Int.add m n) l); Finite x l ∧ value x l = _
    cases same : a.beq b
    · have ⟨finite, eq⟩ := ih ⟨h.1, h.2.2⟩
      exact ⟨finite_cons.2 ⟨h.2.1, finite⟩, by simp only [value, eq]; ac_rfl⟩
    · cases Poly.eq_of_beq same
      dsimp only
      rw [value, ← Semiring.mul_assoc, ← zpow_add_of_imp h.1 h.2.1, Int.add_def]
      exact consPower_spec (fun _ => (by omega : m < 0 ∨ n < 0).elim h.1 h.2.1) h.2.2

theorem mulPowers_spec {l r} (hl : Finite x l) (hr : Finite x r) :
    Finite x (mulPowers l r) ∧ value x (mulPowers l r) = value x r * value x l := by
  induction r with
  | nil => exact ⟨hl, (Semiring.one_mul _).symm⟩
  | cons t r ih =>
    have ⟨head, tail⟩ := finite_cons.1 hr
    have ⟨finite, eq⟩ := insertPower_spec (finite_cons.2 ⟨head, (ih tail).1⟩)
    exact ⟨finite, by rw [mulPowers, eq, (ih tail).2, value, Semiring.mul_assoc]⟩

theorem zero_zpow {m : Int} (h : 0 < m) : (0 : F) ^ m = 0 := by
  obtain ⟨k, rfl⟩ : ∃ k : Nat, m = k + 1 := ⟨(m - 1).toNat, by omega⟩
  rw [Field.zpow_succ, Semiring.mul_zero]

theorem value_eq_zero {a m l} (member : (a, m) ∈ l) (positive : 0 < m) (zero : a.eval x = 0) : value x l = 0 := by
  induction member with
  | head => rw [value, zero, zero_zpow positive, Semiring.zero_mul]
  | tail _ _ ih => rw [value, ih, Semiring.mul_zero]

theorem invPowers_spec {l} (h : value x l ≠ 0) : Finite x (invPowers l) ∧ value x (invPowers l) = (value x l)⁻¹ := by
  induction l with
  | nil => exact ⟨finite_nil, Field.inv_one.symm⟩
  | cons t l ih =>
    obtain ⟨a, m⟩ := t
    have ⟨finite, eq⟩ := ih fun zero => h (by rw [value, zero, Semiring.mul_zero])
    refine ⟨finite_cons.2 ⟨fun (_ : -m < 0) zero => h (value_eq_zero (.head l) (by omega) zero), finite⟩, ?_⟩
    rw [invPowers, value, value, eq, Field.inv_mul, ← Field.zpow_neg]; rfl

theorem takePower_spec (a : Poly) {l} (h : Finite x l) :
    Finite x ((a, (takePower a l).1) :: (takePower a l).2) ∧ value x l = a.eval x ^ (takePower a l).1 * value x (takePower a l).2 := by
  induction l with
  | nil => exact ⟨finite_cons.2 ⟨nofun, finite_nil⟩, by simp only [takePower, Field.zpow_zero, Semiring.one_mul]⟩
  | cons t l ih =>
    obtain ⟨b, n⟩ := t
    rw [show takePower a ((b, n) :: l) = (a.beq b).rec ((takePower a l).1, (b, n) :: (takePower a l).2) (n, l) from rfl]
    cases same : a.beq b
    · simp only [finite_cons, value] at h ih ⊢
      have ⟨finite, eq⟩ := ih h.2
      exact ⟨⟨finite.1, h.1, finite.2⟩, by rw [eq]; ac_rfl⟩
    · cases Poly.eq_of_beq same; exact ⟨h, rfl⟩

def Shared.Is (x : List F) (s : Shared) (u v : F) : Prop :=
  Finite x s.common ∧ u = value x s.common * s.left.eval x ∧ v = value x s.common * s.right.eval x

theorem Shared.Is.push {s : Shared} {u v a m n} (h : s.Is x u v) (hm : m < 0 → a.eval x ≠ 0) (hn : n < 0 → a.eval x ≠ 0) :
    (s.push a m n).Is x (a.eval x ^ m * u) (a.eval x ^ n * v) := by
  obtain ⟨common, left, right⟩ := s
  obtain ⟨finite, rfl, rfl⟩ := h
  simp only [Shared.push]
  cases gap : Int.sub m n with
  | ofNat k =>
    have ⟨finite, eq⟩ := consPower_spec hn finite
    have : m = n + k := by change m - n = k at gap; omega
    refine ⟨finite, ?_, ?_⟩ <;> dsimp only <;> rw [eq]
    · rw [this, zpow_add_of_imp hn (by omega), Poly.eval_timesPower]; ac_rfl
    · ac_rfl
  | negSucc k =>
    have ⟨finite, eq⟩ := consPower_spec hm finite
    have : n = m + (k + 1 : Nat) := by change m - n = _ at gap; omega
    refine ⟨finite, ?_, ?_⟩ <;> dsimp only <;> rw [eq]
    · ac_rfl
    · rw [this, zpow_add_of_imp hm (by omega), Poly.eval_timesPower]; ac_rfl

theorem share_spec {s : Shared} {u v l r} (h : s.Is x u v) (hl : Finite x l) (hr : Finite x r) :
    (share s l r).Is x (value x l * u) (value x r * v) := by
  induction l generalizing r with
  | nil =>
    simp only [share, value, Semiring.one_mul]
    induction r with
    | nil => simpa only [shareRight, value, Semiring.one_mul] using h
    | cons t r ih =>
      have ⟨head, tail⟩ := finite_cons.1 hr
      simpa only [shareRight, value, Field.zpow_zero, Semiring.one_mul, Semiring.mul_assoc] using (ih tail).push (m := 0) nofun head
  | cons t l ih =>
    have ⟨head, tail⟩ := finite_cons.1 hl
    have ⟨finite, eq⟩ := takePower_spec t.1 hr
    have ⟨taken, rest⟩ := finite_cons.1 finite
    simpa only [share, value, eq, Semiring.mul_assoc] using (ih tail rest).push head taken

theorem eval_ofTerms (sign l) : (ofTerms sign l).eval x = sign * combination (fun w => (word w).eval x) l := by
  have term (c : Int) (w : List Nat) : (ofTerm c w).eval x = c * (word w).eval x := by
    induction w <;> simp only [ofTerm, word, Poly.eval, Ring.intCast_one, *] <;> grind
  fun_induction ofTerms sign l <;> simp only [Poly.eval, combination, Int.mul_def, Ring.intCast_mul, *] <;> grind

theorem Factored.is_ofPoly (p : Poly) {l} (h : Finite x l) : (ofPoly p l).Is x (p.eval x * value x l) := by
  have once (a : Poly) {l} (h : Finite x l) := insertPower_spec (a := a) (m := 1) (finite_cons.2 ⟨nofun, h⟩)
  simp only [Field.zpow_one] at once
  rw [ofPoly]
  cases Nat.ble p.count 12
  · exact ⟨finite_cons.2 ⟨nofun, h⟩, by simp only [cond, value, Field.zpow_one, Ring.intCast_one, Semiring.one_mul]⟩
  rw [cond_true, Poly.eval_eq_sorted]
  generalize p.sorted = terms
  split
  next => exact ⟨finite_nil, by simp only [combination, Ring.intCast_zero, Semiring.zero_mul]⟩
  next c w =>
    have : Finite x (w.foldr (fun i => insertPower (.var i) 1) l)
        ∧ value x (w.foldr (fun i => insertPower (.var i) 1) l) = (word w).eval x * value x l := by
      induction w with
      | nil => exact ⟨h, by simp only [List.foldr, word, Poly.eval, Ring.intCast_one, Semiring.one_mul]⟩
      | cons i w ih => exact ⟨(once _ ih.1).1, by simp only [List.foldr, (once _ ih.1).2, ih.2, word, Poly.eval, Semiring.mul_assoc]⟩
    exact ⟨this.1, by simp only [this.2, combination, Semiring.add_zero, Semiring.mul_assoc]⟩
  next => exact ⟨(once _ h).1, by simp only [(once _ h).2, eval_ofTerms, Ring.intCast_neg, Ring.intCast_one]; grind⟩
  next => exact ⟨(once _ h).1, by simp only [(once _ h).2, eval_ofTerms, Ring.intCast_one, Semiring.one_mul]⟩

variable {f g : Factored} {u v : F}

theorem Factored.Is.eq_zero (h : f.Is x u) (zero : Nat.beq f.coefficient.natAbs 0 = true) : u = 0 := by
  rw [h.2, Int.natAbs_eq_zero.1 (Nat.eq_of_beq_eq_true zero), Ring.intCast_zero, Semiring.zero_mul]

theorem Factored.Is.add (hf : f.Is x u) (hg : g.Is x v) : (f.add g).Is x (u + v) := by
  rw [Factored.add]
  cases zero : Nat.beq f.coefficient.natAbs 0
  case true => rwa [hf.eq_zero zero, AddCommMonoid.zero_add]
  cases zero : Nat.beq g.coefficient.natAbs 0
  case true => rwa [hg.eq_zero zero, Semiring.add_zero]
  have start : Shared.Is x ⟨[], .num f.coefficient, .num g.coefficient⟩ f.coefficient g.coefficient :=
    ⟨finite_nil, (Semiring.one_mul _).symm, (Semiring.one_mul _).symm⟩
  have ⟨finite, left, right⟩ := share_spec start hf.1 hg.1
  rw [hf.2, hg.2, CommSemiring.mul_comm, left, CommSemiring.mul_comm _ (value x g.powers), right, ← Semiring.left_distrib,
    CommSemiring.mul_comm]
  exact is_ofPoly (.add _ _) finite

theorem Factored.Is.neg (h : f.Is x u) : f.neg.Is x (-u) :=
  ⟨h.1, by rw [h.2, ← Ring.neg_mul, ← Ring.intCast_neg]; rfl⟩

theorem Factored.Is.mul (hf : f.Is x u) (hg : g.Is x v) : (f.mul g).Is x (u * v) := by
  have ⟨finite, eq⟩ := mulPowers_spec hf.1 hg.1
  exact ⟨finite, by simp only [Factored.mul, eq, hf.2, hg.2, Int.mul_def, Ring.intCast_mul]; ac_rfl⟩

theorem Factored.Is.inv (h : f.Is x u) (ne : u ≠ 0) : f.inv.Is x u⁻¹ := by
  rw [h.2] at ne ⊢
  have ⟨finite, eq⟩ := invPowers_spec (x := x) (l := f.powers) fun zero => ne (by rw [zero, Semiring.mul_zero])
  rw [Factored.inv, Field.inv_mul]
  cases unit : Nat.beq f.coefficient.natAbs 1
  · exact ⟨finite_cons.2 ⟨fun _ (zero : (f.coefficient : F) = 0) => ne (by rw [zero, Semiring.zero_mul]), finite⟩,
      by simp only [cond, value, eq, Poly.eval, Field.zpow_neg_one, Ring.intCast_one, Semiring.one_mul]⟩
  · refine ⟨finite, ?_⟩
    have : f.coefficient = 1 ∨ f.coefficient = -1 := by have := Nat.eq_of_beq_eq_true unit; omega
    rcases this with one | one <;> simp only [cond, eq, one, Ring.intCast_neg, Ring.intCast_one, Field.inv_neg, Field.inv_one]

theorem Factored.Is.pow (h : f.Is x u) (k : Nat) : (f.pow k).Is x (u ^ k) := by
  induction k with
  | zero => exact ⟨finite_nil, by simp only [Factored.pow, value, Semiring.pow_zero, Ring.intCast_one, Semiring.mul_one]⟩
  | succ k ih => rw [Semiring.pow_succ]; exact ih.mul h

theorem Fraction.is_factored (e : Fraction) {c : Prop} (h : e.Defined x c) : e.factored.Is x (e.eval x) := by
  induction e generalizing c with
  | num k => exact ⟨finite_nil, ((Semiring.mul_one _).trans (Ring.intCast_ofNat k)).symm⟩
  | var i => exact ⟨finite_cons.2 ⟨nofun, finite_nil⟩,
      by simp only [factored, value, eval, Poly.eval, Field.zpow_one, Ring.intCast_one, Semiring.one_mul, Semiring.mul_one]⟩
  | neg a ia => exact (ia h).neg
  | inv a ia => exact (ia h.2).inv h.1
  | pow a k ia => exact (ia h).pow k
  | add a b ia ib => exact (ia h).add (ib (Defined.rest (e := a) h))
  | sub a b ia ib => exact (Ring.sub_eq_add_neg (a.eval x) (b.eval x) ▸ (ia h).add (ib (Defined.rest (e := a) h)).neg :)
  | mul a b ia ib => exact (ia h).mul (ib (Defined.rest (e := a) h))
  | div a b ia ib => exact (Field.div_eq_mul_inv (a.eval x) (b.eval x) ▸ (ia h.2).mul ((ib (Defined.rest (e := a) h.2)).inv h.1) :)

theorem Factored.Is.eq_zero_of_isZero (h : f.Is x u) (zero : f.isZero = true) : u = 0 := by
  simp only [isZero, Bool.or_eq_true, List.any_eq_true, Bool.and_eq_true, Nat.ble_eq] at zero
  obtain zero | ⟨⟨a, m⟩, member, ⟨positive, _⟩, zero⟩ := zero
  · exact h.eq_zero zero
  · rw [h.2, value_eq_zero member (by omega) (a.eval_eq_zero x zero), Semiring.mul_zero]

theorem Fraction.eq_of_check (x : List F) (a b : Fraction) (h : a.check b = true) (defined : (a.sub b).Defined x True) :
    a.eval x = b.eval x :=
  AddCommGroup.sub_eq_zero_iff.1 (((a.sub b).is_factored defined).eq_zero_of_isZero h)

end
end AsepProofs.Reflection
