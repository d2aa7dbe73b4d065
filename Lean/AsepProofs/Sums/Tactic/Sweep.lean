import AsepProofs.Sums.Tactic.Cancel
/-!
# Sums that cancel

The ends of all the ranges cut the integers into intervals, which are taken from the left. One of constant length is written out.
On any other, the summands must add up to 0 for each value of the index.
-/
open Lean Meta Lean.Grind
namespace AsepProofs.Sums.Tactic

/-- Takes away the terms that stand in a sum with both signs. -/
def dropOpposites (e : Expr) : M Rewrite := do
  let ((whole, terms), atoms) ← (expand (fun e => (e.find? (·.isConstOf ``sum)).isSome) e).run #[]
  let opposite : RingExpr → RingExpr := fun | .neg t => t | t => .neg t
  let kept := terms.foldl (fun kept t => if kept.contains (opposite t) then kept.erase (opposite t) else kept ++ [t]) []
  if kept.length == terms.length then return { expr := e }
  let rest ← termOf atoms (ringSum kept)
  return { expr := rest, proof? := ← byRing e rest atoms whole (ringSum kept) }

/-- The sums in which a term is linear. -/
partial def linearSums (e : Expr) : List Expr := match shape e with
  | .add a b | .sub a b | .mul a b => linearSums a ++ linearSums b
  | .div a _ | .neg a => linearSums a
  | _ => if e.isAppOfArity ``sum 6 then [e] else []

/-- Gives each sum canonical ends, and drops it if it is empty. -/
partial def tidyRanges (e : Expr) : M Rewrite := do
  let e := e.consumeMData.headBeta
  match_expr e with
  | phi _ _ upper lower z q last => tidyRanges (← unfolded ``phi [upper, lower, z, q, last])
  | ite _ condition _ _ _ => if (e.find? (·.isConstOf ``sum)).isSome then andThen (← chooseBranch e condition) tidyRanges else return { expr := e }
  | sum _ _ _ lo hi f =>
    if let some empty ← holds (mkIntLT hi lo) then return ← rewriteBy ``sum_empty [lo, hi, f, empty]
    discard (decideCase (mkIntLE lo (mkIntAdd hi (mkIntLit 1))))
    withArguments e [← canonicalInteger lo, ← canonicalInteger hi, { expr := f }]
  | _ => mapOperands e tidyRanges

def lesser (a b : Laurent) : M Laurent := do
  if let some gap := (b - a).toInt? then return if 0 ≤ gap then a else b
  let (x, y) := (← integerOf a, ← integerOf b)
  if (← holds (mkIntLE x y)).isSome then return a
  if (← holds (mkIntLE y x)).isSome then return b
  split (mkIntLE x y)

/-- A proof of `Splits lo hi e rest g`, if e holds a sum that starts at lo. -/
partial def splits? (lo hi e : Expr) : M (Option Expr) := do
  unless (linearSums e).any (·.getArg! 3 == lo) do return none
  let parts (proof : Expr) : M (Expr × Expr) := do let type ← inferType proof; return (type.appFn!.appArg!, type.appArg!)
  let one (name : Name) (a b proof : Expr) : M (Option Expr) := do
    let (rest, g) ← parts proof
    rule name [lo, hi, a, b, rest, g, proof]
  let through (name : Name) (arguments : List Expr) : M (Option Expr) := do
    let step ← rewriteBy name arguments
    let some proof ← splits? lo hi step.expr | return none
    let (rest, g) ← parts proof
    rule ``Splits.of_eq [lo, hi, e, step.expr, rest, g, ← step.getProof, proof]
  match shape e with
  | .add a b => match ← splits? lo hi a, ← splits? lo hi b with
    | some ha, some hb =>
      let ((r, f), (s, g)) := (← parts ha, ← parts hb)
      rule ``Splits.add [lo, hi, a, b, r, s, f, g, ha, hb]
    | some ha, none => one ``Splits.add_left a b ha
    | none, hb => hb.bindM (one ``Splits.add_right a b)
  | .mul a b =>
    if let some ha ← splits? lo hi a then one ``Splits.mul_left a b ha else (← splits? lo hi b).bindM (one ``Splits.mul_right a b)
  | .sub a b => through ``sub_eq [a, b]
  | .div a b => through ``Field.div_eq_mul_inv [a, b]
  | .neg a => through ``Ring.neg_eq_mul_neg_one [a]
  | _ =>
    let last := e.getArg! 4
    let within := mkAnd (mkIntEq lo lo) (mkAnd (mkIntLE lo (mkIntAdd hi (mkIntLit 1))) (mkIntLE hi last))
    rule ``Splits.head [lo, hi, e.appArg!, lo, last, ← require within]

/-- Rewrites a term to one without sums. It leaves goals that say that summands are 0. -/
partial def sweep (e : Expr) : StateT (Array MVarId) M Rewrite := do
  let tidy ← tidyRanges e
  let sums := linearSums tidy.expr
  let first :: others ← sums.mapM (polynomialOf <| ·.getArg! 3) | return tidy
  let start ← others.foldlM (lesser · ·) first
  let stops ← sums.mapM fun s => return (← polynomialOf (s.getArg! 4)) + .const 1
  let stop ← (stops.tail ++ (first :: others).filter (· != start)).foldlM (lesser · ·) stops.head!
  let isShort := (stop - start).toInt?.isSome
  let (lo, hi) := (← integerOf start, ← integerOf (if isShort then start else stop - .const 1))
  let some proof ← splits? lo hi tidy.expr | unreachable!
  let type ← inferType proof
  let arguments := [lo, hi, tidy.expr, type.appFn!.appArg!, type.appArg!, proof]
  let step ← if isShort then rule ``Splits.single (arguments ++ [← mkEqRefl lo]) else do
    let dropping ← rule ``Splits.drop arguments
    let goal ← mkFreshExprSyntheticOpaqueMVar (← Core.betaReduce (← inferType dropping).bindingDomain!)
    modify (·.push goal.mvarId!)
    pure (dropping.app goal)
  let step ← tidy.mkEqTrans (← ofEquation step)
  step.mkEqTrans (← sweep (← Core.betaReduce step.expr))

end AsepProofs.Sums.Tactic
