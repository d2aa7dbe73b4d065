import AsepProofs.Sums.Tactic.Context
/-!
# Integers

Conditions go to `omega`. An expression gets a canonical form, in which n² is 2·`pairs n` + n, so that n(n - 1)/2 has whole coefficients.
-/
open Lean Meta
namespace AsepProofs.Sums.Tactic

/-! ## Conditions -/

/-- A proof of a proposition about integers, if the hypotheses give one. -/
def holds (condition : Expr) : M (Option Expr) := do
  if let some known := (← get).decided[condition]? then return known
  let facts := (← read).facts
  let byOmega : MetaM Expr := do
    let goal ← mkFreshExprSyntheticOpaqueMVar condition
    let before ← getLCtx
    if let some absurd ← goal.mvarId!.falseOrByContra then absurd.withContext do
      Elab.Tactic.Omega.omega ((← getLocalHyps).toList.filter (!before.containsFVar ·) ++ facts) absurd
    instantiateMVars goal
  let byEvaluation : MetaM Expr := do
    guard ((← withTransparency .all (whnf (← mkDecide condition))).isConstOf ``true)
    mkDecideProof condition
  let proof ← (observing? (if condition.hasFVar || condition.isFalse then byOmega else byEvaluation) : MetaM _)
  modify fun state => { state with decided := state.decided.insert condition proof }
  return proof

def require (condition : Expr) : M Expr := do (← holds condition).getDM (unsupported m!"omega does not show {condition}")

/-- A proof of the proposition, or as an error, one of its negation. If there is neither, the cases are split. -/
def decideCase (condition : Expr) : M (Except Expr Expr) := do
  if let some proof ← holds condition then return .ok proof
  if let some proof ← holds (mkNot condition) then return .error proof
  split condition

def splitByResidue {α : Type} (n : Expr) (modulus : Nat) : M α := do
  for residue in List.range modulus do
    let condition := mkIntEq (mkIntMod n (mkIntLit modulus)) (mkIntLit residue)
    if n.isFVar && (← holds (mkNot condition)).isNone then split (α := Unit) condition
  unsupported m!"the residue of {n} is not known"

/-! ## Identities of rings -/

abbrev RingExpr := Grind.CommRing.Expr

theorem eq_of_ring {R : Type} [Grind.CommRing R] (atoms : RArray R) (a b : RingExpr) (h : a.toPoly_k.beq' b.toPoly_k = true) :
    a.denote atoms = b.denote atoms :=
  Grind.CommRing.Expr.eq_of_toPoly_eq atoms a b (by simpa [Grind.CommRing.Expr.toPoly_k_eq_toPoly] using h)

/-- A proof that two terms are equal, given how they are built from some atoms. -/
def byRing (left right : Expr) (atoms : Array Expr) (a b : RingExpr) : M Expr := do
  let type ← inferType left
  let context ← RArray.toExpr type id (RArray.ofArray (atoms.push left) (by simp))
  let ring ← findInstance (mkApp (mkConst ``Grind.CommRing [0]) type)
  let proof := mkAppN (mkConst ``eq_of_ring) #[type, ring, context, toExpr a, toExpr b, reflBoolTrue]
  mkExpectedTypeHint proof (← mkEq left right)

def ringAtom (e : Expr) : StateT (Array Expr) M RingExpr := modifyGet fun atoms => match atoms.idxOf? e with
  | some i => (.var i, atoms)
  | none => (.var atoms.size, atoms.push e)

/-- The value of the cast of a natural number that is known, such as the length of a list. -/
def castLiteral? (e : Expr) : M (Option Nat) := do
  unless e.isAppOfArity ``Nat.cast 3 || e.isAppOfArity ``NatCast.natCast 3 do return none
  (evalNat (← withDefault (reduce e.appArg!))).run

partial def readRing (e : Expr) : StateT (Array Expr) M RingExpr := do
  match shape e.consumeMData with
  | .add a b => return .add (← readRing a) (← readRing b)
  | .sub a b => return .sub (← readRing a) (← readRing b)
  | .mul a b => return .mul (← readRing a) (← readRing b)
  | .neg a => return .neg (← readRing a)
  | .pow a k => return .pow (← readRing a) k
  | .numeral k => return .num k
  | _ => if let some k ← castLiteral? e then return .num k else ringAtom e

/-! ## The canonical form -/

/-- A term of a ring or a field as a polynomial in its other parts. -/
partial def readLaurent (e : Expr) : M Laurent := do
  match shape e.consumeMData with
  | .add a b => return (← readLaurent a) + (← readLaurent b)
  | .sub a b => return (← readLaurent a) - (← readLaurent b)
  | .mul a b => return (← readLaurent a) * (← readLaurent b)
  | .neg a => return -(← readLaurent a)
  | .pow a k => return (← readLaurent a).pow k
  | .inv a =>
    let p ← readLaurent a
    if p.terms.length == 1 then return p.invLeading else return .atom (← atomNumber e)
  | .numeral k => return .const k
  | _ => if let some k ← castLiteral? e then return .const k else return .atom (← atomNumber e)

def integerOf (p : Laurent) : M Expr := do
  let terms ← p.terms.mapM fun (m, c) => do
    let factors ← m.flatMapM fun (i, k) => return List.replicate k.toNat (← atomAt i)
    let first :: others := factors | return mkIntLit c.num
    let product := others.foldl mkIntMul first
    return if c == 1 then product else mkIntMul (mkIntLit c.num) product
  let first :: others := terms | return mkIntLit 0
  return others.foldl mkIntAdd first

/-- Each n² in a polynomial, with its coefficient, and the polynomial n² - n - 2·`pairs n`, which is 0. -/
def squares (p : Laurent) : M (List (Expr × Rat × Laurent)) := p.terms.filterMapM fun
  | ([(i, 2)], c) => do
    let n ← atomAt i
    return some (n, c, .term [(i, 2)] 1 - .atom i - .const 2 * .atom (← atomNumber (mkApp (mkConst ``pairs) n)))
  | _ => pure none

/-- A proof that two polynomials in integers are equal, where they may hold `pairs`. -/
def integersEqual (a b : Expr) : M Expr := do
  if a == b then return ← mkEqRefl a
  let rec correct (b : Expr) : List (Expr × Rat × Laurent) → M Expr
    | [] => do
      let ((left, right), atoms) ← (do return (← readRing a, ← readRing b) : StateT (Array Expr) M _).run #[]
      byRing a b atoms left right
    | (n, c, _) :: others => do
      let zero := mkIntSub (mkIntSub (mkIntMul n n) n) (mkIntMul (mkIntLit 2) (mkApp (mkConst ``pairs) n))
      rule ``eq_of_eq_add_pairs [a, b, mkIntLit c.num, n, ← correct (mkIntAdd b (mkIntMul (mkIntLit c.num) zero)) others]
  correct b (← squares ((← readLaurent a) - (← readLaurent b)))

mutual

/-- Carries out the divisions whose quotients are polynomials. -/
partial def divideOut (e : Expr) : M Rewrite := do
  if (e.find? (·.isConstOf ``HDiv.hDiv)).isNone then return { expr := e }
  match shape e with
  | .div a d =>
    let some divisor := d.nat? | return { expr := e }
    let (numerator, p) ← normalInteger a
    let quotient := p * .const (divisor : Rat)⁻¹
    if divisor == 0 || !quotient.slope.isIntegral then return { expr := e }
    let result ← integerOf quotient.floor
    andThen (← withArguments e [numerator, { expr := d }]) fun e => do
      unless quotient.isIntegral do return { expr := result, proof? := ← require (mkIntEq e result) }
      let exact ← integersEqual numerator.expr (mkIntMul d result)
      rewriteBy ``div_exact [numerator.expr, d, result, exact, ← require (mkNot (mkIntEq d (mkIntLit 0)))]
  | .mul a b => withArguments e [← divideOut a, ← divideOut b]
  | _ => mapOperands e divideOut

partial def normalInteger (e : Expr) : M (Rewrite × Laurent) := do
  if let some known := (← get).integers[e]? then return known
  let whole ← divideOut e.consumeMData
  let plain ← readLaurent whole.expr
  let p := (← squares plain).foldl (fun p (_, c, zero) => p - .const c * zero) plain
  let canonical ← integerOf p
  let result ← if canonical == whole.expr then pure whole
    else whole.mkEqTrans { expr := canonical, proof? := ← integersEqual whole.expr canonical }
  modify fun state => { state with integers := state.integers.insert e (result, p) }
  return (result, p)

end

def canonicalInteger (e : Expr) : M Rewrite := return (← normalInteger e).1

def polynomialOf (e : Expr) : M Laurent := return (← normalInteger e).2

end AsepProofs.Sums.Tactic
