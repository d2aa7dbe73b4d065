import AsepProofs.Sums.Tactic.Symbols
/-!
# Closed forms of `prod`

A product of binomials in qʲ, or of linear functions of j, is guessed as symbols and powers. The whole tactic then checks the ratios.
-/
open Lean Meta
namespace AsepProofs.Sums.Tactic

/-- The product is over j from `lo` to `stop` - 1. -/
structure Run where
  (j lo stop : Expr)

def Run.length (run : Run) : Expr := mkIntSub run.stop run.lo

def Run.varies (run : Run) (e : Expr) : Bool := e.containsFVar run.j.fvarId!

def Run.atStart (run : Run) (p : Laurent) : M Expr := return (← numberOf p).replaceFVar run.j run.lo

/-- The atoms of a monomial that hold the index. -/
def Run.varying (run : Run) (m : Monomial) : M Monomial := m.filterM fun (i, _) => return run.varies (← atomAt i)

/-- The product of 1 - x, where x is a constant times a power pʲ. -/
def Run.binomial (run : Run) (x : Monomial × Rat) : OptionT M Expr := do
  let bases ← (← run.varying x.1).mapM fun (i, k) => do
    let .zpow base n := shape (← atomAt i) | failure
    guard (n == run.j)
    literalPower base k
  rule ``qp [← run.atStart ⟨[x]⟩, run.length, ← join times 1 bases]

/-- The product of u·(1 - x₁)(1 - x₂)…, where the terms of the second lowest degree in the index give the xᵢ. -/
def Run.binomials (run : Run) (p : Laurent) (monomial : Expr → OptionT M Expr) : OptionT M Expr := do
  let graded ← p.terms.mapM fun t => return (((← run.varying t.1).map (·.2)).sum, t)
  let (_, lowest) :: higher@((next, _) :: _) := graded.mergeSort (·.1 ≤ ·.1) | failure
  let unit : Laurent := ⟨[lowest]⟩
  let roots := (higher.filter (·.1 == next)).map fun (_, t) => -(⟨[t]⟩ * unit.invLeading)
  guard (roots.foldl (fun product x => product * (.const 1 - x)) unit == p)
  join times 1 ((← monomial (← numberOf unit)) :: (← roots.mapM fun x => run.binomial x.terms.head!))

/-- The product of α·j + β. -/
def Run.linear (run : Run) (p : Laurent) : OptionT M Expr := do
  let j := Laurent.atom (← atomNumber (← castInteger run.j))
  let varying : Laurent := ⟨← p.terms.filterM fun t => return !(← run.varying t.1).isEmpty⟩
  let slope := varying * j.invLeading
  guard (slope.terms.length == 1 && !run.varies (← numberOf slope))
  times (← power (← numberOf slope) run.length) (← rule ``rising [← run.atStart (p * slope.invLeading), run.length])

/-- The product of a factor in normal form. -/
partial def Run.closedForm (run : Run) (e : Expr) : OptionT M Expr := do
  unless run.varies e do return ← power e run.length
  match shape e with
  | .mul a b => times (← run.closedForm a) (← run.closedForm b)
  | .neg a => times (← power (← negative (← numeral 1)) run.length) (← run.closedForm a)
  | .inv a => inverse (← run.closedForm a)
  | .pow a k => literalPower (← run.closedForm a) k
  | .zpow x n =>
    guard (n == run.j)
    power x (mkIntDiv (mkIntMul run.length (mkIntSub (mkIntAdd run.stop run.lo) (mkIntLit 1))) (mkIntLit 2))
  | .add .. | .sub .. | .cast _ => let p ← readLaurent e; run.linear p <|> run.binomials p run.closedForm
  | _ => failure

variable (normalise : Expr → M Rewrite)

/-- The closed form of a product of length at least 0, if one is found and holds. -/
def closedProduct? (lo hi f length : Expr) : OptionT M Rewrite := do
  let G ← OptionT.mk <| withLocalDeclD `j (mkConst ``Int) fun j => withLocalDeclD `stop (mkConst ``Int) fun stop => OptionT.run do
    mkLambdaFVars #[stop] (← Run.closedForm ⟨j, lo, stop⟩ (← normalise (f.beta #[j])).expr)
  let start ← rule ``prod_closed [lo, hi, f, G, length]
  let solve := (← read).solve
  let proof ← OptionT.mk <| liftM (m := MetaM) <| observing? do
    let (goals, _, _) ← forallMetaTelescope (← inferType start)
    goals.forM (solve ·.mvarId!)
    instantiateMVars (mkAppN start goals)
  andThen (← ofEquation proof) normalise

def product (lo hi f : Expr) : M Rewrite := do
  match ← decideCase (mkIntLE lo (mkIntAdd hi (mkIntLit 1))) with
  | .error _ => rewriteBy ``prod_empty [lo, hi, f, ← require (mkIntLT hi lo)]
  | .ok length =>
    if ((← polynomialOf hi) - (← polynomialOf lo)).toInt?.isNone then
      if let some closed ← (closedProduct? normalise lo hi f length).run then return closed
    rewriteBy ``prod_eq_between [f, lo, hi, length] normalise

end AsepProofs.Sums.Tactic
