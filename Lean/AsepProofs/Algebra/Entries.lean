import Lean
import AsepProofs.Definitions

/-!
# Matrices of fixed size

The tactic `entries` multiplies matrices out, and leaves one goal for each entry. It runs the definitions themselves on
symbolic entries, one operation at a time, and the kernel checks each result by computation.
-/
open Lean Meta

namespace AsepProofs.Matrix

/-- An entry under construction. -/
inductive Entry where
  | given (e : Expr) | zero | one | neg (a : Entry) | add (a b : Entry) | sub (a b : Entry) | mul (a b : Entry)

instance : OfNat Entry 0 := ⟨.zero⟩
instance : OfNat Entry 1 := ⟨.one⟩
instance : Neg Entry := ⟨.neg⟩
instance : Add Entry := ⟨.add⟩
instance : Sub Entry := ⟨.sub⟩
instance : Mul Entry := ⟨.mul⟩

/-- The way back to terms of the type `ring`. -/
def Entry.writer (ring : Expr) : MetaM (Entry → Expr) := do
  let zero ← mkNumeral ring 0
  let one ← mkNumeral ring 1
  let negation := (← mkAppM ``Neg.neg #[zero]).appFn!
  let sum := (← mkAdd zero zero).appFn!.appFn!
  let difference := (← mkSub zero zero).appFn!.appFn!
  let product := (← mkMul zero zero).appFn!.appFn!
  let rec write : Entry → Expr
    | .given e => e
    | .zero => zero
    | .one => one
    | .neg a => mkApp negation (write a)
    | .add a b => mkApp2 sum (write a) (write b)
    | .sub a b => mkApp2 difference (write a) (write b)
    | .mul a b => mkApp2 product (write a) (write b)
  return write

private def items (list : Expr) : Option (List Expr) := list.listLit?.map (·.2)

/-- A matrix whose rows are written out. -/
private def literal (e : Expr) : Option (Matrix Entry) := do
  guard (e.isAppOfArity ``Matrix.mk 2)
  return ⟨← (← items e.appArg!).mapM fun row => (items row).map (·.map .given)⟩

/-- One operation on matrices that are written out. -/
private def operation (e : Expr) : Option (Matrix Entry) :=
  match e.getAppFn.constName?, e.getAppArgs.toList.reverse with
  | ``HAdd.hAdd, b :: a :: _ => return (← literal a) + (← literal b)
  | ``HSub.hSub, b :: a :: _ => return (← literal a) - (← literal b)
  | ``HMul.hMul, b :: a :: _ => return (← literal a) * (← literal b)
  | ``Neg.neg, a :: _ => return -(← literal a)
  | ``scalar, c :: n :: _ => return scalar (← n.nat?) (.given c)
  | ``diag, list :: _ => return diag ((← items list).map .given)
  | ``unit, j :: i :: n :: _ => return unit (← n.nat?) (← i.nat?) (← j.nat?)
  | ``zeros, n :: m :: _ => return zeros (← m.nat?) (← n.nat?)
  | ``ones, n :: m :: _ => return ones (← m.nat?) (← n.nat?)
  | ``transpose, a :: _ => return transpose (← literal a)
  | ``kron, b :: a :: _ => return kron (← literal a) (← literal b)
  | ``map, a :: f :: _ => return (← literal a).map fun | .given x => .given (f.beta #[x]) | x => x
  | ``on, states :: length :: sites :: a :: _ =>
    return on (← literal a) (← (← items sites).mapM (·.nat?)) (← length.nat?) (← states.nat?)
  | _, _ => none

private def reading (e : Expr) : Option Entry :=
  match e.getAppFn.constName?, e.getAppArgs.toList.reverse with
  | ``entry, j :: i :: a :: _ => return (← literal a).entry (← i.nat?) (← j.nat?)
  | ``trace, a :: _ => return (← literal a).trace
  | _, _ => none

private def computed (e value : Expr) : MetaM Simp.Step :=
  return .visit { expr := value, proof? := mkExpectedPropHint (← mkEqRefl e) (← mkEq e value) }

simproc_decl multiplyOut (_) := fun e => do
  if let some value := reading e then
    return ← computed e ((← Entry.writer (← inferType e)) value)
  let some value := operation e | return .continue
  let ring := (← whnfR (← inferType e)).appArg!
  let write ← Entry.writer ring
  let rows ← value.rows.mapM fun row => mkListLit ring (row.map write)
  computed e (mkApp2 (mkConst ``Matrix.mk) ring (← mkListLit (mkApp (mkConst ``List [0]) ring) rows))

/-- The laws of 0 and 1, which hold for numbers, in algebras and on ladders. -/
class Neutral (R : Type) [Add R] [Mul R] [OfNat R 0] [OfNat R 1] : Prop where
  zero_add : ∀ a : R, 0 + a = a
  add_zero : ∀ a : R, a + 0 = a
  zero_mul : ∀ a : R, 0 * a = 0
  mul_zero : ∀ a : R, a * 0 = 0
  one_mul : ∀ a : R, 1 * a = a
  mul_one : ∀ a : R, a * 1 = a

open Lean.Grind in
instance {R : Type} [Semiring R] : Neutral R :=
  ⟨AddCommMonoid.zero_add, Semiring.add_zero, Semiring.zero_mul, Semiring.mul_zero, Semiring.one_mul, Semiring.mul_one⟩

theorem rows_eq {R : Type} {a b : List (List R)} (h : a = b) : (⟨a⟩ : Matrix R) = ⟨b⟩ := h ▸ rfl

theorem items_eq {α : Type} {a b : α} {l m : List α} (head : a = b) (tail : l = m) : a :: l = b :: m := head ▸ tail ▸ rfl

/-- The equations between the entries of two matrices that are written out, row by row. -/
partial def split (goal : MVarId) : MetaM (List MVarId) := goal.withContext do
  let some (_, left, _) := (← instantiateMVars (← goal.getType)).cleanupAnnotations.eq? | return [goal]
  if left.isAppOf ``List.nil then
    goal.refl
    return []
  let some step := [(``Matrix.mk, ``rows_eq), (``List.cons, ``items_eq)].lookup (left.getAppFn.constName?.getD .anonymous) | return [goal]
  (← goal.apply (mkConst step)).flatMapM split

open Elab Tactic in
elab "split_entries" : tactic => liftMetaTactic split

/-- Multiplies out the matrices of the goal, or of a hypothesis. -/
macro "multiply_out" place:(Parser.Tactic.location)? : tactic =>
  `(tactic| simp (maxSteps := 100000000) -failIfUnchanged only [multiplyOut, Neutral.zero_add, Neutral.add_zero,
    Neutral.zero_mul, Neutral.mul_zero, Neutral.one_mul, Neutral.mul_one, -eq_self] $[$place]?)

/-- Multiplies out, and leaves a goal for each entry, row by row. -/
macro "entries" : tactic => `(tactic| (multiply_out; all_goals split_entries))

end AsepProofs.Matrix
