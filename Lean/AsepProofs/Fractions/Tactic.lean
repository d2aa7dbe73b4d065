import Lean
import AsepProofs.Fractions.Fraction
/-!
# The tactic `field`

It reads an equation as two `Fraction`s, and has the kernel run `Fraction.check`. Nothing here is trusted.
-/
open Lean Meta Elab Tactic
namespace AsepProofs.Reflection

/-- What reading has met so far: the terms that stand as variables, and the divisors in the order of `Fraction.Defined`. -/
structure Reading where
  atoms : Array Expr := #[]
  divisors : Array Expr := #[]
  known : Std.HashMap Expr Nat := {}
  /-- The caller has put the atoms in a canonical form and has tested the equation, so neither need be tried here. -/
  prepared := false

def readAtom (e : Expr) : StateRefT Reading MetaM Expr := do
  let state ← get
  let alike (atom : Expr) :=
    pure (!state.prepared && atom.isApp && atom.getAppFn == e.getAppFn) <&&> withReducibleAndInstances (isDefEq atom e)
  let index ← match state.known[e]? with
    | some index => pure index
    | none => pure ((← state.atoms.findIdxM? (alike ·)).getD state.atoms.size)
  set { state with atoms := if index < state.atoms.size then state.atoms else state.atoms.push e, known := state.known.insert e index }
  return mkApp (mkConst ``Fraction.var) (mkRawNatLit index)

partial def readFraction (e : Expr) : StateRefT Reading MetaM Expr := do
  let one (name : Name) (a : Expr) := return mkApp (mkConst name) (← readFraction a)
  let two (name : Name) (a b : Expr) := return mkApp (← one name a) (← readFraction b)
  let divideBy (b : Expr) := modify fun (state : Reading) => { state with divisors := state.divisors.push b }
  match_expr e.consumeMData with
  | HAdd.hAdd _ _ _ _ a b => two ``Fraction.add a b
  | HSub.hSub _ _ _ _ a b => two ``Fraction.sub a b
  | HMul.hMul _ _ _ _ a b => two ``Fraction.mul a b
  | HDiv.hDiv _ _ _ _ a b => divideBy b; two ``Fraction.div a b
  | Inv.inv _ _ a => divideBy a; one ``Fraction.inv a
  | Neg.neg _ _ a => one ``Fraction.neg a
  | OfNat.ofNat _ k _ => if k.isRawNatLit then return mkApp (mkConst ``Fraction.num) k else readAtom e
  | HPow.hPow _ type _ _ a k =>
    match type.isConstOf ``Nat, k.nat? with
    | true, some k => return mkApp (← one ``Fraction.pow a) (mkRawNatLit k)
    | _, _ => readAtom e
  | _ => readAtom e

/-- A proof that a Boolean term is true. The kernel runs it at once, so that a failure can be caught. -/
def byKernel (test : Expr) : MetaM Expr := do
  let yes := mkConst ``true
  return mkConst (← withOptions (Elab.async.set · false) do mkAuxLemma [] (← mkEq test yes) (← mkEqRefl yes))

/-- Proves `left = right`, given a way to prove that a divisor is not 0. -/
def proveFractions (left right : Expr) (nonzero : Expr → MetaM Expr) (start : Reading := {}) : MetaM Expr := do
  let type ← inferType left
  let ((a, b), reading) ← (do return (← readFraction left, ← readFraction right) : StateRefT Reading MetaM _).run start
  let zero ← mkNumeral type 0
  let mut (claim, defined) := (mkConst ``True, mkConst ``True.intro)
  let mut proofs : Std.HashMap Expr Expr := {}
  for divisor in reading.divisors.reverse do
    let proof ← proofs[divisor]?.getDM (nonzero divisor)
    let fact := mkApp3 (mkConst ``Ne [1]) type divisor zero
    proofs := proofs.insert divisor proof
    (claim, defined) := (mkAnd fact claim, mkApp4 (mkConst ``And.intro) fact claim proof defined)
  let checked ← if start.prepared then pure reflBoolTrue else
    try byKernel (mkApp2 (mkConst ``Fraction.check) a b)
    catch _ => throwError "the fractions differ:{indentExpr left}\nand{indentExpr right}"
  let field ← synthInstance (mkApp (mkConst ``Grind.Field [0]) type)
  let proof := mkAppN (mkConst ``Fraction.eq_of_check) #[type, field, ← mkListLit type reading.atoms.toList, a, b, checked, defined]
  mkExpectedTypeHint proof (← mkEq left right)

/-- Proves an equation between rational expressions. It leaves the goals that their divisors are not 0. -/
elab "field" : tactic => liftMetaTactic fun goal => do
  let some (type, left, right) := (← instantiateMVars (← goal.getType)).cleanupAnnotations.eq? | throwError "not an equation"
  let goals ← IO.mkRef []
  let postpone (divisor : Expr) : MetaM Expr := do
    let hole ← mkFreshExprSyntheticOpaqueMVar (← mkAppM ``Ne #[divisor, ← mkNumeral type 0])
    goals.modify (hole.mvarId! :: ·)
    return hole
  goal.assign (← proveFractions left right postpone)
  goals.get

/-- Shows that a product, quotient or power is not 0, from hypotheses on its factors. -/
macro "factors_ne_zero" : tactic => `(tactic| repeat' with_reducible first
  | assumption | exact one_ne_zero | apply mul_ne_zero | apply div_ne_zero | apply inv_ne_zero | apply neg_ne_zero
  | apply pow_ne_zero | apply zpow_ne_zero)

end AsepProofs.Reflection
