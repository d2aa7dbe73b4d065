import AsepProofs.Sums.Tactic.NormalForm
/-!
# Terms that cancel

A sum in normal form is sorted into classes of terms with the same tails and unknown functions. Each class must be 0 as a fraction.
-/
open Lean Meta Lean.Grind
namespace AsepProofs.Sums.Tactic

theorem add_eq_zero {F : Type} [Field F] (a b : F) (ha : a = 0) (hb : b = 0) : a + b = 0 := by rw [ha, hb, Semiring.add_zero]

/-- The n of (-1)ⁿ. -/
def signExponent? (e : Expr) : Option Expr := do
  let .zpow x n := shape e | none
  let .neg one := shape x | none
  guard (isNumeral one 1)
  return n

/-- Whether an atom parts the classes: it is no parameter, power or cast. -/
def isSpecial (e : Expr) : Bool := e.isApp && shape e matches .other

/-- The terms of a sum, as it is built from some atoms. Only the parts that `opens` picks are multiplied out. -/
partial def expand (opens : Expr → Bool) (e : Expr) : StateT (Array Expr) M (RingExpr × List RingExpr) := do
  let whole : StateT (Array Expr) M _ := do let atom ← ringAtom e; return (atom, [atom])
  let negate : RingExpr → RingExpr := fun | .neg t => t | t => .neg t
  let rec isSum (e : Expr) : Bool := match shape e with
    | .add .. | .sub .. => opens e
    | .mul a b => isSum a || isSum b
    | .neg a | .pow a _ => isSum a
    | _ => false
  if let .neg a := shape e then let (a, l) ← expand opens a; return (.neg a, l.map negate)
  unless isSum e do return ← whole
  match shape e with
  | .add a b => let (a, l) ← expand opens a; let (b, r) ← expand opens b; return (.add a b, l ++ r)
  | .sub a b => let (a, l) ← expand opens a; let (b, r) ← expand opens b; return (.sub a b, l ++ r.map negate)
  | .mul a b => let (a, l) ← expand opens a; let (b, r) ← expand opens b; return (.mul a b, l.flatMap fun s => r.map (.mul s))
  | .pow a k => let (a, l) ← expand opens a; return (.pow a k, k.repeat (·.flatMap fun s => l.map (.mul s)) [.num 1])
  | _ => whole

def termOf (atoms : Array Expr) : RingExpr → M Expr
  | .add a b => do plus (← termOf atoms a) (← termOf atoms b)
  | .mul a b => do times (← termOf atoms a) (← termOf atoms b)
  | .neg a => do negative (← termOf atoms a)
  | .var i => pure atoms[i]!
  | .num k => numeral k.toNat
  | _ => unreachable!

def ringSum : List RingExpr → RingExpr
  | [] => .num 0
  | first :: others => others.foldl .add first

/-- The exponent in a product of each atom that `counts` picks. -/
partial def exponents (counts : Expr → Bool) (e : Expr) : M Monomial := do
  match shape e with
  | .mul a b => return Monomial.mul (← exponents counts a) (← exponents counts b)
  | .neg a => exponents counts a
  | .inv a => return Monomial.inv (← exponents counts a)
  | .pow a k => let m ← exponents counts a; return k.repeat (Monomial.mul m) []
  | _ => if counts e then return [(← atomNumber e, 1)] else return []

/-- Brings the exponent of each (-1)ⁿ in the terms of a sum to 0 or 1. -/
partial def reduceSigns (e : Expr) : M Rewrite := do
  if let .add a b := shape e then return ← withArguments e [← reduceSigns a, ← reduceSigns b]
  (← exponents (signExponent? · |>.isSome) e).foldlM (init := { expr := e }) fun result (i, k) => do
    if k / 2 == 0 then return result
    andThen result fun e => do rewriteBy ``mul_sign [e, mkIntLit (-(k / 2)), (← atomAt i).appArg!] normalise

def noDivisor {α : Type} (divisor : Expr) : M α := do
  if let some n := (leaves divisor).findSome? signExponent? then splitByResidue (α := Unit) n 2
  unsupported m!"the divisor {divisor} is not known to be other than 0"

/-- The factor of a product that is not known to be other than 0. -/
partial def doubtful (normalise : Expr → M Rewrite) (e : Expr) : M Expr := do
  if shape e matches .add .. | .sub .. then return e
  let some part ← (operands e).findM? fun part => return (← (nonZero? normalise part).run).isNone | return e
  doubtful normalise part

/-- Whether the atoms of a term may have relations that the normal form does not know, as (2n)! has with n!. -/
def mayBeRelated (e : Expr) : M Bool := do
  let atoms := (leaves e).filter isSpecial
  let tails := atoms.filter (·.isAppOf ``tail)
  let bases := tails.filterMap fun t => let f := t.appFn!.appArg!; if f.isAppOf ``qFactor then some f.appArg! else none
  let steep ← tails.anyM fun t => return (← polynomialOf t.appArg!).slope.terms.any (·.2.num.natAbs > 1)
  let infinite := (← read).hypotheses.any (·.2.isAppOf ``IsInfiniteProduct)
  let isOpaque (atom : Expr) : Bool := match shape atom with
    | .zpow x n => (n.find? (·.isConstOf ``HDiv.hDiv)).isSome || (shape x matches .add ..)
    | .cast n => !n.isFVar
    | _ => atom.isAppOf ``sum || atom.isAppOf ``between
  return infinite || steep || bases.any (· != bases[0]!) || (leaves e).any isOpaque

/-- A class of the sum `whole` does not cancel. It may yet where one of its tails is 0. -/
def noCancellation {α : Type} (whole e : Expr) : M α := do
  for atom in leaves e do
    let_expr tail _ _ f m := atom | continue
    if (← zerosOf normalise f) matches .atZero .. then discard (decideCase (atLeastOne m))
  if ← mayBeRelated whole then unsupported m!"no relation is known that cancels{indentExpr e}"
  throwError "the sides differ, by{indentExpr e}"

def classIsZero (normalise : Expr → M Rewrite) (whole e : Expr) : M Expr := do
  let signed ← reduceSigns e
  let e := signed.expr
  if fingerprint e != 0 then noCancellation (α := Unit) whole e
  let plain := ((leaves e).filter fun atom => !isSpecial atom && atom.nat?.isNone).toList.eraseDups.toArray
  let some zero ← (fractionsEqual? normalise e (← numeral 0) plain).run | do
    let some divisor ← (divisors e).findM? fun d => return (← (nonZero? normalise d).run).isNone | unreachable!
    noDivisor (← doubtful normalise divisor)
  mkEqTrans (← signed.getProof) zero

/-- A proof of `e = 0`. -/
def cancel (e : Expr) : M Expr := do
  let (normal, normalise) ← aligned e
  let opens (e : Expr) := (leaves e).any fun atom => isSpecial atom || (signExponent? atom).isSome
  let ((whole, terms), atoms) ← (expand opens normal.expr).run #[]
  let keyed ← terms.mapM fun t => return (← exponents isSpecial (← termOf atoms t), t)
  let classes := (keyed.map (·.1)).eraseDups.map fun key => ringSum ((keyed.filter (·.1 == key)).map (·.2))
  let sums ← classes.mapM (termOf atoms)
  let first :: others ← sums.mapM (fun e => return (e, ← classIsZero normalise normal.expr e)) | unreachable!
  let (total, zero) ← others.foldlM (fun (a, ha) (b, hb) => return (← plus a b, ← rule ``add_eq_zero [a, b, ha, hb])) first
  mkEqTrans (← normal.getProof) (← mkEqTrans (← byRing normal.expr total atoms whole (ringSum classes)) zero)

/-- A proof of `e ≠ 0`. -/
def differsFromZero (e : Expr) : M Expr := do
  let (normal, normalise) ← aligned e
  let some ne ← (nonZero? normalise normal.expr).run | noDivisor (← doubtful normalise normal.expr)
  rule ``ne_zero_of_eq [e, normal.expr, ← normal.getProof, ne]

end AsepProofs.Sums.Tactic
