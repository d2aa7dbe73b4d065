import AsepProofs.Sums.Tactic.Sweep
/-!
# The tactic `sums`

It proves `left = right` or `x ≠ 0` for numbers built from + - * / ⁻¹, powers with quadratic exponents, `qp`, `qbinom`, `rising`,
`factorial`, `binom`, `kdelta`, `if`, `prod`, infinite products, unknown functions, and sums that agree range by range.

It uses the linear hypotheses on integers, `Generic`, `NonInteger`, `IsInfiniteProduct` and `x ≠ 0`, and splits cases on the integers
where it must. `sums [h₁, h₂]` first subtracts some equations from the goal, which is how a sum is telescoped or reindexed.
-/
open Lean Meta Elab Lean.Grind
namespace AsepProofs.Sums.Tactic

section Lemmas
variable {F : Type} [Field F] (a b : F)
theorem eq_of_sub_eq_zero (h : a - b = 0) : a = b := AddCommGroup.sub_eq_zero_iff.1 h
theorem eq_of_difference {a b c d : F} (fact : c = d) (h : a - (c - d) = b) : a = b := by grind
theorem by_residue (n d r : Int) (h : n % d = r) {P : Prop} (next : ∀ m, n = d * m + r → P) : P :=
  next (n / d) (h ▸ (Int.mul_ediv_add_emod n d).symm)
end Lemmas

/-- Runs an attempt on a goal. It gives the result, or the proposition whose cases are needed. -/
def attempt {α : Type} (solve : MVarId → MetaM Unit) (field : Expr) (mixesBases : Bool) (action : M α) : MetaM (Except Expr α) := do
  let all ← (← getLocalHyps).toList.mapM fun h => return (h, (← instantiateMVars (← inferType h)).cleanupAnnotations)
  let (hypotheses, facts) := all.partition fun (_, statement) => (statement.find? (· == field)).isSome
  let guarded : M (Except Expr α) := try Except.ok <$> action catch error => do
    let some condition := (← get).split | throw error
    return .error condition
  (guarded.run { field, facts := facts.map (·.1), hypotheses, solve, mixesBases }).run' {}

/-- The differences that a hypothesis says are at least 0. -/
partial def bounds (statement : Expr) (isTrue := true) : List Expr :=
  let le (type a b : Expr) := if !type.isConstOf ``Int then [] else [if isTrue then mkIntSub b a else mkIntSub (mkIntSub a b) (mkIntLit 1)]
  match_expr statement with
  | And a b => if isTrue then bounds a ++ bounds b else []
  | Not a => bounds a !isTrue
  | LE.le type _ a b => le type a b
  | GE.ge type _ a b => le type b a
  | LT.lt type _ a b => le type (mkIntAdd a (mkIntLit 1)) b
  | GT.gt type _ a b => le type (mkIntAdd b (mkIntLit 1)) a
  | Eq type a b => if isTrue then le type a b else []
  | _ => []

/-- An equation `n = value` for an integer variable, if the hypotheses fix one. -/
def fixedVariable? : M (Option Expr) := do
  for fact in (← read).facts do
    for bound in bounds (← instantiateMVars (← whnfR (← inferType fact))) do
      let p ← readLaurent bound
      let content : Nat := p.slope.terms.foldl (fun gcd t => gcd.gcd t.2.num.natAbs) 0
      let p := (p * .const (content : Rat)⁻¹).floor
      for (m, c) in p.terms do
        let [(i, 1)] := m | continue
        let (n, value) := (← atomAt i, ← integerOf (.atom i - .const c * p))
        unless n.isFVar && c * c == 1 && !value.containsFVar n.fvarId! do continue
        if let some proof ← holds (mkIntEq n value) then return some (← mkExpectedTypeHint proof (mkIntEq n value))
        break
  return none

/-- The goal with d·m + r for n, if a hypothesis gives the residue r of a variable n. -/
def withResidue? (goal : MVarId) : MetaM (Option MVarId) := do
  for fact in ← getLocalHyps do
    let some (_, left, r) := (← instantiateMVars (← inferType fact)).eq? | continue
    let_expr HMod.hMod _ _ _ _ n d := left | continue
    unless n.isFVar && (← inferType n).isConstOf ``Int && d.nat?.isSome && r.nat?.isSome do continue
    let [next] ← goal.apply (mkAppN (mkConst ``by_residue) #[n, d, r, fact, ← goal.getType]) | unreachable!
    let (#[_, equation], next) ← next.introN 2 | unreachable!
    return ← subst next equation
  return none

partial def solve (goal : MVarId) : MetaM Unit := do
  let (_, goal) ← goal.intros
  goal.withContext do
  let target := (← instantiateMVars (← goal.getType)).cleanupAnnotations
  let some (field, left, right) := target.eq? <|> target.ne? <|> target.not?.bind (·.eq?) | throwError "not an equation: {target}"
  let run {α : Type} (action : M α) (mixesBases := false) := attempt solve field mixesBases action
  let inCases (condition : Expr) : MetaM Unit := do
    let (yes, no) ← goal.byCases condition
    solve yes.mvarId
    solve no.mvarId
  if target.isEq && left == right then return ← goal.refl
  if let .ok (some absurd) ← run (holds (mkConst ``False)) then return ← goal.assign (← mkFalseElim target absurd)
  if let some next ← withResidue? goal then return ← solve next
  if let .ok (some equation) ← run fixedVariable? then
    let (h, next) ← (← goal.assert `fixed (← inferType equation) equation).intro1
    return ← solve (← subst next h)
  let prove : M (Expr × Array MVarId) := do
    unless target.isEq do return (← differsFromZero left, #[])
    let reduced ← dropOpposites (← minus left right)
    let (swept, summands) ← (sweep reduced.expr).run #[]
    let swept ← reduced.mkEqTrans swept
    return (← rule ``eq_of_sub_eq_zero [left, right, ← mkEqTrans (← swept.getProof) (← cancel swept.expr)], summands)
  let outcome ← try run prove catch error => try run prove (mixesBases := true) catch _ => throw error
  match outcome with
  | .error condition => inCases condition
  | .ok (proof, summands) => goal.assign proof; summands.forM solve

end Tactic

/-- Proves an identity among products and sums, after subtracting some equations from it. -/
syntax "sums" (" [" term,* "]")? : tactic

elab_rules : tactic
  | `(tactic| sums $[[$facts,*]]?) => do
    for fact in (facts.map (·.getElems)).getD #[] do
      Elab.Tactic.evalTactic (← `(tactic| refine Tactic.eq_of_difference $fact ?_))
    Elab.Tactic.liftMetaFinishingTactic Tactic.solve

/-- The same tactic, by the name that suits a goal without sums. -/
macro "products" : tactic => `(tactic| sums)

end AsepProofs.Sums
