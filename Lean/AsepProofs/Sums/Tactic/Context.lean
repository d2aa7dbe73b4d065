import AsepProofs.Fractions.Tactic
import AsepProofs.Sums.Generic
import AsepProofs.Sums.Products
import AsepProofs.Sums.Tactic.Laurent
/-!
# What the tactic `sums` works with

Its context and tables, the way it applies a lemma, and the way it asks for a case split. None of the tactic is trusted.
-/
open Lean Meta
namespace AsepProofs.Sums.Tactic

/-- An expression, with a proof that it equals the one it came from. -/
abbrev Rewrite := Simp.Result

/-- What is known of the zeros of a sequence of factors. -/
inductive Zeros where
  /-- A proof that no factor is 0. -/
  | none (all : Expr)
  /-- Proofs that the sequence is regular, and that its factor 0 is 0. -/
  | atZero (regular zero : Expr)
  | unknown
  deriving Inhabited

structure Context where
  field : Expr
  /-- The hypotheses on integers. -/
  facts : List Expr
  /-- The other hypotheses, each with its statement. -/
  hypotheses : List (Expr × Expr)
  /-- The whole tactic, for a goal that arises on the way. -/
  solve : MVarId → MetaM Unit
  /-- Whether symbols are taken apart into those in other bases. -/
  mixesBases := false

structure State where
  atoms : Array Expr := #[]
  numbers : Std.HashMap Expr Nat := {}
  instances : Std.HashMap Expr Expr := {}
  /-- What omega has said of a proposition. -/
  decided : Std.HashMap Expr (Option Expr) := {}
  integers : Std.HashMap Expr (Rewrite × Laurent) := {}
  normal : Std.HashMap Expr Rewrite := {}
  nonzero : Std.HashMap Expr Expr := {}
  zeros : Std.HashMap Expr Zeros := {}
  /-- The factors of the hypotheses `x ≠ 0`, with their proofs, once they are wanted. -/
  assumed : Option (Array (Expr × Expr)) := none
  /-- The classes of tails that have been met. Their mirror images are reflected into them. -/
  directions : List (Laurent × Laurent) := []
  /-- The proposition whose two cases are needed. -/
  split : Option Expr := none

abbrev M := ReaderT Context (StateRefT State MetaM)

/-- Stops the attempt, so that it is made again in both cases of a proposition. -/
def split {α : Type} (condition : Expr) : M α := do
  modify ({ · with split := condition })
  throwError "the cases of {condition} are needed"

def unsupported {α : Type} (reason : MessageData) : M α := throwError "unsupported: {reason}"

def atomNumber (e : Expr) : M Nat := modifyGet fun state => match state.numbers[e]? with
  | some i => (i, state)
  | none => (state.atoms.size, { state with atoms := state.atoms.push e, numbers := state.numbers.insert e state.atoms.size })

def atomAt (i : Nat) : M Expr := return (← get).atoms[i]!

def findInstance (type : Expr) : M Expr := do
  if let some found := (← get).instances[type]? then return found
  let some found ← synthInstance? type | unsupported m!"no instance {type}"
  modify fun state => { state with instances := state.instances.insert type found }
  return found

/-- A lemma at the field in hand. The arguments are all those, implicit or not, that are neither that field nor an instance. -/
def rule (name : Name) (arguments : List Expr := []) : M Expr := do
  let info ← getConstInfo name
  let levels := info.levelParams.map fun _ => Level.zero
  let rec fill (type : Expr) (given : Array Expr) (left : List Expr) : M (Array Expr) := do
    let .forallE _ domain body kind := type | return given ++ left
    if domain.isSort then fill body (given.push (← read).field) left
    else if kind.isInstImplicit then fill body (given.push (← findInstance (domain.instantiateRev given))) left
    else match left with
      | [] => return given
      | argument :: left => fill body (given.push argument) left
  return mkAppN (mkConst name levels) (← fill (info.instantiateTypeLevelParams levels) #[] arguments)

/-- The body of a definition. -/
def unfolded (name : Name) (arguments : List Expr) : M Expr :=
  return (← getConstInfo name).value!.beta (← rule name arguments).getAppArgs

/-! The operations of the field, from which `unfolded` builds terms. -/
namespace Build
variable {F : Type} [Grind.Field F] (a b : F) (n : Int) (k : Nat)
def add := a + b
def sub := a - b
def mul := a * b
def neg := -a
def inv := a⁻¹
def pow := a ^ k
def zpow := a ^ n
def cast : F := n
def numeral : F := OfNat.ofNat k
end Build

def numeral (k : Nat) : M Expr := unfolded ``Build.numeral [mkRawNatLit k]
def plus (a b : Expr) : M Expr := unfolded ``Build.add [a, b]
def minus (a b : Expr) : M Expr := unfolded ``Build.sub [a, b]
def times (a b : Expr) : M Expr := unfolded ``Build.mul [a, b]
def negative (a : Expr) : M Expr := unfolded ``Build.neg [a]
def inverse (a : Expr) : M Expr := unfolded ``Build.inv [a]
def power (a n : Expr) : M Expr := unfolded ``Build.zpow [a, n]
def castInteger (n : Expr) : M Expr := unfolded ``Build.cast [n]

def literalPower (a : Expr) (k : Int) : M Expr := do
  let size ← if k.natAbs == 1 then pure a else unfolded ``Build.pow [a, mkNatLit k.natAbs]
  if k < 0 then inverse size else pure size

/-- Joins some terms from the left; with none, it gives a numeral. -/
def join (operation : Expr → Expr → M Expr) (unit : Nat) : List Expr → M Expr
  | [] => numeral unit
  | first :: others => others.foldlM operation first

/-- The outermost operation of a term. -/
inductive Shape where
  | add (a b : Expr) | sub (a b : Expr) | mul (a b : Expr) | div (a b : Expr) | neg (a : Expr) | inv (a : Expr)
  | pow (a : Expr) (k : Nat) | zpow (a n : Expr) | numeral (k : Nat) | cast (n : Expr) | other

def shape (e : Expr) : Shape := match_expr e with
  | HAdd.hAdd _ _ _ _ a b => .add a b
  | HSub.hSub _ _ _ _ a b => .sub a b
  | HMul.hMul _ _ _ _ a b => .mul a b
  | HDiv.hDiv _ _ _ _ a b => .div a b
  | Neg.neg _ _ a => .neg a
  | Inv.inv _ _ a => .inv a
  | HPow.hPow _ type _ _ a n => if type.isConstOf ``Int then .zpow a n else (n.nat?.map (Shape.pow a)).getD .other
  | OfNat.ofNat _ k _ => (k.rawNatLit?.map Shape.numeral).getD .other
  | Int.cast _ _ n => .cast n
  | IntCast.intCast _ _ n => .cast n
  | _ => .other

def isNumeral (e : Expr) (k : Nat) : Bool := e.nat? == some k

/-- The operands of + - * / ⁻¹ and of a literal power. -/
def operands (e : Expr) : List Expr := match shape e with
  | .add a b | .sub a b | .mul a b | .div a b => [a, b]
  | .neg a | .inv a | .pow a _ => [a]
  | _ => []

/-- What those operations are applied to in the end. -/
partial def leaves (e : Expr) (found : Array Expr := #[]) : Array Expr := match operands e with
  | [] => found.push e
  | parts => parts.foldl (fun found part => leaves part found) found

/-! ## Rewriting -/

def ofEquation (proof : Expr) : M Rewrite :=
  return { expr := (← inferType proof).cleanupAnnotations.appArg!.headBeta, proof? := proof }

def andThen (first : Rewrite) (next : Expr → M Rewrite) : M Rewrite := do first.mkEqTrans (← next first.expr)

/-- Rewrites by a lemma, and goes on with its right side. -/
def rewriteBy (name : Name) (arguments : List Expr) (next : Expr → M Rewrite := fun e => pure { expr := e }) : M Rewrite := do
  andThen (← ofEquation (← rule name arguments)) next

/-- The application with its last arguments rewritten. -/
def withArguments (e : Expr) (arguments : List Rewrite) : M Rewrite :=
  arguments.foldlM (fun f a => Simp.mkCongr f a) { expr := e.getBoundedAppFn arguments.length }

/-- Rewrites the operands. A product with the factor 0 becomes 0, so that no one asks after its divisors. -/
def mapOperands (e : Expr) (f : Expr → M Rewrite) : M Rewrite := do
  match shape e with
  | .pow a _ => Simp.mkCongrFun (← withArguments e.appFn! [← f a]) e.appArg!
  | .mul a b =>
    let left ← f a
    if isNumeral left.expr 0 then return ← andThen (← withArguments e [left, { expr := b }]) fun _ => rewriteBy ``Grind.Semiring.zero_mul [b]
    let right ← f b
    let both ← withArguments e [left, right]
    if isNumeral right.expr 0 then andThen both fun _ => rewriteBy ``Grind.Semiring.mul_zero [left.expr] else pure both
  | _ => withArguments e (← (operands e).mapM f)

end AsepProofs.Sums.Tactic
