import Lean
import AsepProofs.Definitions

/-!
# Cases on integers

`integer_cases` removes every `if` on linear conditions from a goal. It splits where `omega` cannot decide, and eliminates an
integer wherever an equation holds. So the goals that it leaves are about q⁰ and (a;q)₀, not about qⁿ for an n that must be 0.
-/
open Lean Meta Elab Tactic

namespace AsepProofs.IntegerCases

section
open Lean.Grind
variable {F : Type} [Field F]

theorem sub_zero (a : F) : a - 0 = a := by grind

theorem neg_zero : (-0 : F) = 0 := by grind

end

/-- Σ coefficient·variable + constant -/
structure Form where
  terms : List (Expr × Int) := []
  constant : Int := 0

def Form.scale (c : Int) (f : Form) : Form := ⟨f.terms.map fun (x, d) => (x, c * d), c * f.constant⟩

def Form.add (f g : Form) : Form :=
  let names := (f.terms ++ g.terms).map (·.1) |>.eraseDups
  ⟨names.map (fun x => (x, (f.terms.lookup x).getD 0 + (g.terms.lookup x).getD 0)) |>.filter (·.2 != 0), f.constant + g.constant⟩

partial def Form.read (e : Expr) : Option Form :=
  if let some c := e.int? then some ⟨[], c⟩ else
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return (← read a).add (← read b)
  | HSub.hSub _ _ _ _ a b => return (← read a).add ((← read b).scale (-1))
  | Neg.neg _ _ a => return (← read a).scale (-1)
  | HMul.hMul _ _ _ _ a b => (return (← read b).scale (← a.int?)) <|> (return (← read a).scale (← b.int?))
  | _ => if e.isFVar then some ⟨[(e, 1)], 0⟩ else none

def Form.write (f : Form) : Expr := f.terms.foldl (fun rest (x, c) => mkIntAdd rest (mkIntMul (toExpr c) x)) (toExpr f.constant)

/-- A comparison of integers, as a form that is 0 or else not negative. -/
partial def comparison (p : Expr) : Option (Form × Bool) :=
  let gap (type a b : Expr) (less : Int) : Option Form := do
    guard (type.isConstOf ``Int)
    return ((← Form.read b).add ((← Form.read a).scale (-1))).add ⟨[], -less⟩
  match_expr p with
  | Eq type a b => return (← gap type a b 0, true)
  | LE.le type _ a b => return (← gap type a b 0, false)
  | LT.lt type _ a b => return (← gap type a b 1, false)
  | Not p => do
    let (f, false) ← comparison p | none
    return ((f.scale (-1)).add ⟨[], -1⟩, false)
  | _ => none

/-- The comparisons in the conditions of a term. -/
def conditions (e : Expr) : MetaM (Array Expr) := do
  let found ← IO.mkRef #[]
  let rec atoms : Expr → List Expr
    | mkApp2 (.const ``And _) p r => atoms p ++ atoms r
    | p => if !p.hasLooseBVars && (comparison p).isSome then [p] else []
  e.forEach fun part => do
    if part.isAppOfArity ``ite 5 then
      for p in atoms (part.getArg! 1) do
        found.modify fun known => if known.contains p then known else known.push p
  found.get

def byOmega (p : Expr) (facts : List Expr) : MetaM (Option Expr) := observing? do
  let proof ← mkFreshExprSyntheticOpaqueMVar p
  let before ← getLCtx
  if let some goal ← proof.mvarId!.falseOrByContra then
    goal.withContext do Omega.omega ((← getLocalHyps).toList.filter (!before.containsFVar ·) ++ facts) goal
  instantiateMVars proof

/-- The hypotheses on integers, each with its form if it is a comparison. -/
def hypotheses : MetaM (List (Expr × Option (Form × Bool))) := do
  (← getLocalHyps).toList.filterMapM fun h => do
    let statement ← instantiateMVars (← inferType h)
    return if !statement.isForall && (statement.find? (·.isConstOf ``Int)).isSome then some (h, comparison statement) else none

/-- Whether one hypothesis g ≥ 0 settles a comparison, and how. Most are settled so, which spares `omega` a search that may fail. -/
def settles (g : Form) (f : Form) (isEquation : Bool) : Option Bool :=
  let (gap, sum) := (f.add (g.scale (-1)), f.add g)
  if sum.terms.isEmpty && sum.constant < 0 then some false
  else if !gap.terms.isEmpty then none
  else if isEquation then (if gap.constant > 0 then some false else none)
  else if gap.constant ≥ 0 then some true else none

/-- A proof of `p = True` or of `p = False`. -/
def withValue (p : Expr) (facts : List Expr) (value : Bool) : MetaM (Option Expr) := do
  let statement := if value then p else mkNot p
  (← byOmega statement facts).mapM fun proof => (if value then mkEqTrue else mkEqFalse) (mkExpectedPropHint proof statement)

/-- Eliminates the latest variable that has the coefficient ±1 in a form, if the form is 0. -/
def eliminate (goal : MVarId) (f : Form) : MetaM (Option MVarId) := goal.withContext do
  let order := (← getLCtx).getFVars.reverse
  let some (x, c) := order.findSome? fun x => (f.terms.lookup x).filter (·.natAbs == 1) |>.map (x, ·) | return none
  let equation := mkIntEq x ((f.add ⟨[(x, -c)], 0⟩).scale (-c)).write
  let some proof ← byOmega equation ((← hypotheses).map (·.1)) | return none
  let (h, goal) ← (← goal.assert `fixed equation proof).intro1
  observing? (subst goal h)

def simplify (goal : MVarId) (facts : Array Expr) : MetaM (Option MVarId) := goal.withContext do
  let mut lemmas : SimpTheorems := {}
  for name in [``ite_true, ``ite_false, ``ite_self, ``and_true, ``true_and, ``and_false, ``false_and, ``eq_self, ``sub_zero, ``neg_zero,
      ``Grind.Semiring.mul_zero, ``Grind.Semiring.zero_mul, ``Grind.Semiring.add_zero, ``Grind.AddCommMonoid.zero_add,
      ``Grind.Semiring.mul_one, ``Grind.Semiring.one_mul] do
    lemmas ← lemmas.addConst name
  for fact in facts do
    lemmas ← lemmas.add (.other (← mkFreshId)) #[] fact (post := false)
  let context ← Simp.mkContext { arith := facts.isEmpty, failIfUnchanged := false, maxSteps := 10000000 } #[lemmas] (← getSimpCongrTheorems)
  return (← simpTarget goal context).1

mutual

partial def restart (goal : MVarId) : MetaM (List MVarId) := do
  (← simplify goal #[]).toList.flatMapM run

/-- With no condition left, an inequality that can only be an equation still fixes a variable. -/
partial def tighten (goal : MVarId) : MetaM (List MVarId) := goal.withContext do
  for h in ← getLocalHyps do
    if let some (f, _) := comparison (← instantiateMVars (← inferType h)) then
      if let some smaller ← eliminate goal f then
        return ← restart smaller
  return [goal]

partial def run (goal : MVarId) : MetaM (List MVarId) := goal.withContext do
  let undecided ← conditions (← instantiateMVars (← goal.getType))
  let some first := undecided.find? (·.isEq) <|> undecided[0]? | tighten goal
  let known ← hypotheses
  let mut facts ← undecided.filterMapM fun p => do
    let some (f, isEquation) := comparison p | return none
    let some (h, value) := known.findSome? (fun (h, form) => do (h, ·) <$> settles (← form).1 f isEquation) | return none
    withValue p [h] value
  if facts.isEmpty then
    facts := (← [true, false].findSomeM? (withValue first (known.map (·.1)))).toArray
  unless facts.isEmpty do
    let some rest ← simplify goal facts | return []
    if (← conditions (← instantiateMVars (← rest.getType))) == undecided then throwError "unsupported: a condition on the integers cannot be removed"
    return ← run rest
  if (← getLCtx).numIndices > 1000 then throwError "unsupported: there are too many cases on the integers"
  let (yes, no) ← goal.byCases first
  let holds ← match comparison first with
    | some (f, true) => (← eliminate yes.mvarId f).elim (run yes.mvarId) restart
    | _ => run yes.mvarId
  return holds ++ (← run no.mvarId)

end

elab "integer_cases" : tactic => liftMetaTactic restart

end AsepProofs.IntegerCases
