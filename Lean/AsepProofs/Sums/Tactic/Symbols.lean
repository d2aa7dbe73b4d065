import AsepProofs.Sums.Tactic.Powers
/-!
# The normal form of products of variable length

A symbol becomes `between f a b`, where f depends only on its class: (c·pˢ;p)ₙ has the factors of c, from s on. Where the zeros of f are
known, that becomes a quotient of two tails.
-/
open Lean Meta Lean.Grind
namespace AsepProofs.Sums.Tactic
variable (normalise : Expr → M Rewrite)

/-- The longest product that is multiplied out. -/
def longestWrittenOut : Int := 200

def atLeastOne (m : Expr) : Expr := mkIntLE (mkIntLit 1) m
def atMostZero (m : Expr) : Expr := mkIntLE m (mkIntLit 0)

def laurentOf (e : Expr) : M Laurent := do readLaurent (← normalise e).expr

/-- A proof of `∀ j, f j ≠ 0`, or with `fromOne`, of `Regular f`. -/
def factorsNonZero? (f : Expr) (fromOne : Bool) : M (Option Expr) := withLocalDeclD `j (mkConst ``Int) fun j => do
  let prove (bound : Array Expr) : M (Option Expr) := do
    (← (termNonZero? normalise (f.app j)).run).mapM (mkLambdaFVars bound ·)
  unless fromOne do return ← prove #[j]
  withLocalDeclD `h (atLeastOne j) fun h => withReader (fun context => { context with facts := h :: context.facts }) (prove #[j, h])

def zerosOf (f : Expr) : M Zeros := do
  if let some known := (← get).zeros[f]? then return known
  let zeros ← if !(f.isAppOf ``qFactor || f.isAppOf ``risingFactor) then pure .unknown else
    match ← (equal? normalise (f.app (mkIntLit 0)) (← numeral 0)).run with
    | some zero => pure (((← factorsNonZero? normalise f true).map (Zeros.atZero · zero)).getD .unknown)
    | none => pure (((← factorsNonZero? normalise f false).map Zeros.none).getD .unknown)
  modify fun state => { state with zeros := state.zeros.insert f zeros }
  return zeros

def regular? (f : Expr) : M (Option Expr) := do
  match ← zerosOf normalise f with
  | .none all => rule ``regular_of_all [f, all]
  | .atZero regular _ => return regular
  | .unknown => return none

/-! ## Classes -/

/-- The first atom of a base that is a monomial, with its exponent. -/
def pivot? (p : Expr) : M (Option (Expr × Int)) := do
  let [((i, m) :: _, _)] := (← readLaurent p).terms | return none
  return some (← atomAt i, m)

/-- The sequence of factors with x = c·pˢ for its factor s. It gives that sequence, c, s and a proof. -/
def qClass (x p base : Expr) (step : Int) : M (Expr × Expr × Expr × Expr) := do
  let degree ← degreeIn base (((← readLaurent x).terms.head?.map (·.1)).getD [])
  let shift := (degree * .const (step : Rat)⁻¹).floor
  let s ← integerOf shift
  let c ← numberOf (← laurentOf normalise (← times x (← power p (← integerOf (-shift)))))
  let f ← rule ``qFactor [c, p]
  if (← zerosOf normalise f) matches .unknown && !(← genericities).isEmpty then
    if let n :: _ := (degree - shift * .const step).atoms then splitByResidue (α := Unit) (← atomAt n) step.natAbs
  return (f, c, s, ← equal normalise x (← times c (← power p s)))

def pochhammer (x n p : Expr) : M Rewrite := do
  if isNumeral x 0 then return ← rewriteBy ``qp_zero [p, n]
  let asItStands := rewriteBy ``qp_eq [x, p, n] normalise
  if n.int?.any fun k => 0 ≤ k && k ≤ longestWrittenOut then return ← asItStands
  let some (base, step) ← pivot? p | asItStands
  let some ne ← (nonZero? normalise p).run | asItStands
  if step < 0 then return ← rewriteBy ``qp_inv_base [x, p, n, ne] normalise
  let (_, c, s, shifted) ← qClass normalise x p base step
  rewriteBy ``qp_eq_between [x, c, p, n, s, ne, shifted] normalise

def risingFactorial (x n : Expr) : M Rewrite := do
  let p ← readLaurent x
  let shift := (← integerPart p).1.floor
  let some integers ← (uncast shift).run | unsupported m!"the argument {x} of a rising factorial"
  let (c, s) := (← numberOf (p - shift), ← integerOf integers)
  let (fractions, parameters) ← integerPart (p - shift)
  if let (some rest, true) := (← (uncast fractions.slope).run, parameters.isZero) then
    if let ((i, _) :: _, fraction) :: _ := rest.terms then splitByResidue (α := Unit) (← atomAt i) fraction.den
  rewriteBy ``rising_eq_between [x, c, n, s, ← equal normalise x (← plus c (← castInteger s))] normalise

/-- P x, for an infinite product P in the base p. Only P(c·p) stays, for each class c. -/
def infiniteProduct (P p proof x : Expr) : M Rewrite := do
  let canonical ← canonicalNumber normalise p
  let unchanged : Rewrite := { expr := P.app x }
  let some (base, step) ← pivot? canonical.expr | return unchanged
  let some ne ← (nonZero? normalise canonical.expr).run | return unchanged
  let (f, c, s, shifted) ← qClass normalise x canonical.expr base step
  let some regular ← regular? normalise f | return unchanged
  if s.int? == some 1 then return unchanged
  let proof ← mkEqMP (← mkCongrArg (← inferType proof).cleanupAnnotations.appFn! (← canonical.getProof)) proof
  rewriteBy ``infinite_eq [x, c, canonical.expr, s, P, proof, ne, shifted, regular] normalise

/-! ## Tails -/

/-- `between f a b` with its factors in reverse, and not yet in normal form. -/
def reversed (f a b : Expr) : M Rewrite := do
  let_expr qFactor _ _ c p := f
    | rewriteBy ``between_risingFactor [f.appArg!, a, b] fun e => rewriteBy ``rising_reverse [e.appFn!.appArg!, e.appArg!]
  let x ← times c (← power p a)
  let some (hx, hp) ← (do return (← termNonZero? normalise x, ← nonZero? normalise p) : OptionT M _).run
    | unsupported m!"{x} may be 0"
  rewriteBy ``between_qFactor [c, p, a, b, hp] fun _ => rewriteBy ``qp_reverse [x, p, mkIntSub b a, hx, hp]

def productBetween (e f a b : Expr) : M Rewrite := do
  let length := ((← polynomialOf b) - (← polynomialOf a)).toInt?
  if length == some 0 then return ← rewriteBy ``between_self [f, a, b, ← integersEqual a b]
  if length.any fun k => 0 < k && k ≤ longestWrittenOut then
    return ← rewriteBy ``between_last [f, a, b, ← require (mkIntLT a b)] normalise
  match ← zerosOf normalise f with
  | .unknown => if length.any (· < 0) then rewriteBy ``between_symm [f, a, b] normalise else return { expr := e }
  | _ =>
    if let some regular ← (regularFrom normalise f a).run then return ← rewriteBy ``between_eq_tails' [f, a, b, regular] normalise
    if let some regular ← (regularFrom normalise f b).run then return ← rewriteBy ``between_eq_tails [f, a, b, regular] normalise
    unless (← holds (atMostZero a)).isSome || (← holds (atMostZero b)).isSome do split (α := Unit) (atLeastOne a)
    andThen (← reversed normalise f a b) normalise

/-- What a tail shares with those that differ from it by a constant shift, and the same for its mirror image. -/
def direction (f slope : Expr) : M ((Laurent × Laurent) × (Laurent × Laurent)) := do
  let_expr qFactor _ _ c p := f | do
    let x ← laurentOf normalise (← plus f.appArg! (← castInteger slope))
    let key (x : Laurent) := (Laurent.const 0, x - .const x.constant.floor)
    return (key x, key (-x))
  let (x, base) := (← laurentOf normalise (← times c (← power p slope)), ← readLaurent p)
  let key (x : Laurent) : Laurent × Laurent := match x.terms, base.terms with
    | (m, _) :: _, [((i, step) :: _, _)] =>
      let steps := (m.lookup i).getD 0 / step
      (base, x * (if steps < 0 then base else base.invLeading).pow steps.natAbs)
    | _, _ => (base, x)
  return (key x, key x.invLeading)

/-- The square root of a monomial, if it has one. -/
def squareRoot? (x : Expr) : M (Option Expr) := do
  let [(m, 1)] := (← readLaurent x).terms | return none
  if m.all (·.2 % 2 == 0) then monomialOf (m.map fun (i, k) => (i, k / 2)) else return none

/-- (x;p)₂ₙ = (x, xp; p²)ₙ and (x²;p²)ₙ = (x, -x; p)ₙ, if one of them applies to `between f 1 m`. -/
def inOtherBases? (f m : Expr) : OptionT M Rewrite := do
  let_expr qFactor _ _ c p := f | failure
  let hp ← nonZero? normalise p
  let (one, x) := (mkIntLit 1, ← times c (← power p (mkIntLit 1)))
  let n := mkIntSub m one
  let half := ((← polynomialOf m) - .const 1) * .const (1 / 2)
  if half.isIntegral then
    let s ← integerOf half
    return ← rewriteBy ``between_qFactor [c, p, one, m, hp] fun _ => do
      rewriteBy ``qp_double [x, p, n, s, hp, ← integersEqual n (mkIntMul (mkIntLit 2) s)]
  let (root, base) := (← OptionT.mk (squareRoot? (← normalise x).expr), ← OptionT.mk (squareRoot? p))
  rewriteBy ``between_qFactor [c, p, one, m, hp] fun _ => do
    rewriteBy ``qp_square [x, root, p, n, ← equal normalise x (← literalPower root 2), base, ← equal normalise p (← literalPower base 2)]

/-- A tail stays, unless its mirror image has been met, or it is to be taken apart. -/
def normalTail (e f m : Expr) : M Rewrite := do
  let p ← polynomialOf m
  if p.slope.isZero then return { expr := e }
  let through (inner : Rewrite) : M Rewrite :=
    rewriteBy ``tail_eq_inv [f, m] fun e => do andThen (← withArguments e [inner]) normalise
  if (← read).mixesBases && f.isAppOf ``qFactor then
    if (p * .const (1 / 2)).isIntegral then
      if let some regular ← regular? normalise f then return ← rewriteBy ``tail_step [f, m, regular] normalise
    if let some parts ← (inOtherBases? normalise f m).run then return ← through parts
  unless (← zerosOf normalise f) matches .none _ do return { expr := e }
  let (own, mirror) ← direction normalise f (← integerOf p.slope)
  if (← get).directions.contains mirror then return ← through (← reversed normalise f (mkIntLit 1) m)
  modify fun state => { state with directions := state.directions.insert own }
  return { expr := e }

end AsepProofs.Sums.Tactic
