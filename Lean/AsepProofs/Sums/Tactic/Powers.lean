import AsepProofs.Sums.Tactic.NonZero
/-!
# The normal form of reciprocals, powers and casts

Each function takes a term whose parts are in normal form, and pushes its outermost operation down to the atoms.
-/
open Lean Meta Lean.Grind
namespace AsepProofs.Sums.Tactic
variable (normalise : Expr → M Rewrite)

/-- A proof that two terms have one normal form. -/
def equal? (a b : Expr) : OptionT M Expr := do
  let (left, right) := (← normalise a, ← normalise b)
  let middle ← fractionsEqual? normalise left.expr right.expr
  mkEqTrans (← left.getProof) (← mkEqTrans middle (← mkEqSymm (← right.getProof)))

def equal (a b : Expr) : M Expr := do (← (equal? normalise a b).run).getDM (unsupported m!"it is not shown that {a} = {b}")

/-- A proof that a term, in normal form or not, is not 0. -/
def termNonZero? (e : Expr) : OptionT M Expr := do
  let normal ← normalise e
  rule ``ne_zero_of_eq [e, normal.expr, ← normal.getProof, ← nonZero? normalise normal.expr]

/-- A polynomial as `numberOf` writes it, so that equal arguments look alike. -/
def canonicalNumber (e : Expr) : M Rewrite := do
  andThen (← normalise e) fun e => do
    let canonical ← numberOf (← readLaurent e)
    let some proof ← (fractionsEqual? normalise e canonical).run | return { expr := e }
    return { expr := canonical, proof? := proof }

def invert (e a : Expr) : M Rewrite := do
  match shape a with
  | .mul x y => rewriteBy ``Field.inv_mul [x, y] normalise
  | .neg x => rewriteBy ``Field.inv_neg [x] normalise
  | .inv x => rewriteBy ``Field.inv_inv [x]
  | .pow x k => rewriteBy ``inv_pow [x, mkNatLit k] normalise
  | .numeral 0 => rewriteBy ``Field.inv_zero []
  | .numeral 1 => rewriteBy ``Field.inv_one []
  | .add .. | .sub .. =>
    let zero ← numeral 0
    let some vanishes ← (fractionsEqual? normalise a zero).run | return { expr := e }
    andThen (← withArguments e [{ expr := zero, proof? := vanishes }]) normalise
  | _ => return { expr := e }

def literalExponent (x n : Expr) (k : Int) : M Rewrite := do
  if k == 0 then return ← rewriteBy ``Field.zpow_zero [x]
  if k == 1 then return ← rewriteBy ``Field.zpow_one [x]
  if k == -1 then return ← rewriteBy ``Field.zpow_neg_one [x] normalise
  rewriteBy (if k > 0 then ``zpow_of_eq else ``zpow_of_eq_neg) [x, n, mkNatLit k.natAbs, ← mkEqRefl n] normalise

/-- xⁿ for an atom x, as powers with the monomials of n for exponents. -/
def splitExponent (x n : Expr) : M Rewrite := do
  match shape n with
  | .add l m =>
    if let some ne ← (nonZero? normalise x).run then return ← rewriteBy ``Field.zpow_add [x, ne, l, m] normalise
    let some signs ← holds (mkAnd (mkIntLE (mkIntLit 0) l) (mkIntLE (mkIntLit 0) m)) | unsupported m!"the base {x} of a power may be 0"
    rewriteBy ``zpow_add_of_nonneg [x, l, m, signs] normalise
  | .mul c m => if c.int?.isSome then rewriteBy ``zpow_mul [x, c, m] normalise else return { expr := ← power x n }
  | _ => return { expr := ← power x n }

/-- The least factor above 1 of a number, if that is small and not the number itself. -/
def smallFactor? (k : Nat) : Option Nat := (List.range' 2 98).find? fun d => d < k && k % d == 0

def raise (e x n : Expr) : M Rewrite := do
  if let some k := n.int? then return ← literalExponent normalise x n k
  let withBase (base : Expr) : M Rewrite := do
    andThen (← withArguments e [{ expr := base, proof? := ← equal normalise x base }, { expr := n }]) normalise
  match shape x with
  | .mul a b => rewriteBy ``mul_zpow [a, b, n] normalise
  | .inv a => rewriteBy ``inv_zpow [a, n] normalise
  | .pow a k => rewriteBy ``pow_zpow [a, n, mkNatLit k] normalise
  | .zpow a m => rewriteBy ``zpow_zpow [a, m, n] normalise
  | .neg a => if isNumeral a 1 then splitExponent normalise x n else rewriteBy ``neg_zpow [a, n] normalise
  | .numeral 0 => rewriteBy ``zero_zpow_eq [n] normalise
  | .numeral 1 => rewriteBy ``one_zpow [n]
  | .numeral k =>
    let some d := smallFactor? k | splitExponent normalise x n
    withBase (← times (← numeral d) (← numeral (k / d)))
  | .add .. | .sub .. =>
    let p ← readLaurent x
    let base ← if p.terms.length > 1 && p.terms.getLast!.2 < 0 then numberOf (-p) >>= negative else numberOf p
    if base == x then splitExponent normalise x n else withBase base
  | _ => splitExponent normalise x n

def pushCast (n : Expr) : M Rewrite := do
  match shape n with
  | .add a b => rewriteBy ``Ring.intCast_add [a, b] normalise
  | .sub a b => rewriteBy ``Ring.intCast_sub [a, b] normalise
  | .mul a b => rewriteBy ``Ring.intCast_mul [a, b] normalise
  | .neg a => rewriteBy ``Ring.intCast_neg [a] normalise
  | .pow a k => rewriteBy ``Ring.intCast_pow [a, mkNatLit k] normalise
  | .numeral k => rewriteBy ``Ring.intCast_ofNat [mkRawNatLit k]
  | _ => return { expr := ← castInteger n }

end AsepProofs.Sums.Tactic
