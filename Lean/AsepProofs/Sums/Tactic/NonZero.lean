import AsepProofs.Sums.Tactic.Integers
/-!
# Divisors

A term in normal form is not 0 if its factors are not. A factor that is a sum must be a binomial in generic parameters, an integer
other than 0, a non-integer plus an integer, or a divisor of a hypothesis.
-/
open Lean Meta
namespace AsepProofs.Sums.Tactic

section Lemmas
variable {F : Type} [Grind.Field F] (a b c : F)
theorem ne_zero_of_mul_eq (h : a * b = c) (ne : c ≠ 0) : a ≠ 0 := by grind
theorem ne_zero_of_eq (h : a = b) (ne : b ≠ 0) : a ≠ 0 := h ▸ ne
theorem left_ne_zero (h : a * b ≠ 0) : a ≠ 0 := by grind
theorem right_ne_zero (h : a * b ≠ 0) : b ≠ 0 := by grind
theorem ne_zero_of_neg (h : -a ≠ 0) : a ≠ 0 := by grind
theorem ne_zero_of_inv (h : a⁻¹ ≠ 0) : a ≠ 0 := mt Grind.Field.inv_eq_zero_iff.2 h
theorem ne_zero_of_pow (k : Nat) (h : a ^ (k + 1) ≠ 0) : a ≠ 0 := right_ne_zero _ a (Grind.Semiring.pow_succ a k ▸ h)
theorem numeral_ne_zero [Grind.IsCharP F 0] (k : Nat) (h : Nat.ble 1 k = true) : (OfNat.ofNat k : F) ≠ 0 :=
  Grind.Ring.intCast_ofNat (α := F) k ▸ cast_ne_zero (k : Int) (by have := Nat.le_of_ble_eq_true h; omega)
theorem ne_of_sub_eq (m n gap : Int) (h : m - n = gap) (ne : gap ≠ 0) : m ≠ n := by omega
end Lemmas

def monomialOf (m : Monomial) : M Expr := do join times 1 (← m.mapM fun (i, k) => do literalPower (← atomAt i) k)

/-- The canonical term for a polynomial in numbers. -/
def numberOf (p : Laurent) : M Expr := do
  join plus 0 <| ← p.terms.mapM fun (m, c) => do
    let above ← if c.num.natAbs == 1 then pure [] else List.singleton <$> numeral c.num.natAbs
    let below ← if c.den == 1 then pure [] else List.singleton <$> (numeral c.den >>= inverse)
    let size ← join times 1 (above ++ below ++ (← if m.isEmpty then pure [] else List.singleton <$> monomialOf m))
    if c < 0 then negative size else pure size

/-- The value modulo a prime, with a hash of each atom for its value. It tells the tactic which sums are 0. -/
partial def fingerprint (e : Expr) : Nat :=
  let prime := 2 ^ 61 - 1
  let rec raise (x k : Nat) : Nat := if k == 0 then 1 else raise (x * x % prime) (k / 2) * (if k % 2 == 1 then x else 1) % prime
  let rec fraction (e : Expr) : Nat × Nat := match shape e with
    | .add a b => let (m, c) := fraction a; let (n, d) := fraction b; ((m * d + n * c) % prime, c * d % prime)
    | .sub a b => let (m, c) := fraction a; let (n, d) := fraction b; ((m * d + (prime - n) * c) % prime, c * d % prime)
    | .mul a b => let (m, c) := fraction a; let (n, d) := fraction b; (m * n % prime, c * d % prime)
    | .neg a => let (m, c) := fraction a; ((prime - m) % prime, c)
    | .inv a => (fraction a).swap
    | .pow a k => let (m, c) := fraction a; (raise m k, raise c k)
    | .numeral k => (k % prime, 1)
    | _ => (raise 3 (e.hash.toNat + 61), 1)
  (fraction e).1

/-- A hypothesis `Generic parameters`. -/
structure Genericity where
  (proof list : Expr) (parameters : List Expr)

def genericities : M (List Genericity) := return (← read).hypotheses.filterMap fun (proof, statement) => do
  guard (statement.isAppOfArity ``Generic 3)
  return ⟨proof, statement.appArg!, (← statement.appArg!.listLit?).2⟩

/-- The degree of a monomial in one parameter, with its proof. -/
partial def degree (generic : Genericity) (i : Nat) (e : Expr) : OptionT M (Expr × Expr) := do
  let by' (name : Name) (arguments : List Expr) : M (Expr × Expr) := do
    let proof ← rule name (generic.list :: mkNatLit i :: arguments)
    return ((← inferType proof).appArg!, proof)
  if let some j := generic.parameters.idxOf? e then
    let d := mkIntLit (if i == j then 1 else 0)
    return ← by' ``HasDegree.parameter [e, d, mkNatLit j, ← mkEqRefl e, ← mkEqRefl d]
  match shape e with
  | .numeral 1 => by' ``HasDegree.one []
  | .mul a b =>
    let ((d, ha), (d', hb)) := (← degree generic i a, ← degree generic i b)
    by' ``HasDegree.mul [a, b, d, d', generic.proof, ha, hb]
  | .inv a => let (d, h) ← degree generic i a; by' ``HasDegree.inv [a, d, h]
  | .pow a k => let (d, h) ← degree generic i a; by' ``HasDegree.pow [a, d, mkNatLit k, h]
  | .zpow a n => let (d, h) ← degree generic i a; by' ``HasDegree.zpow [a, d, n, h]
  | _ => failure

/-- The degree of a monomial in an atom, as a polynomial in the integers. -/
def degreeIn (base : Expr) (m : Monomial) : M Laurent := m.foldlM (init := .const 0) fun sum (i, k) => do
  let atom ← atomAt i
  if atom == base then return sum + .const k
  let .zpow b n := shape atom | return sum
  if b == base then return sum + .const k * (← readLaurent n) else return sum

/-- That u - v, or u + v, is not 0, for two monomials. A parameter whose degree is constant needs no omega, so it goes first. -/
def binomialNonZero (isDifference : Bool) (u v : Expr) : OptionT M Expr := do
  let [(ratio, _)] := ((← readLaurent u) * (← readLaurent v).invLeading).terms | failure
  (← genericities).firstM fun generic => do
    let gaps ← generic.parameters.zipIdx.mapM fun (x, i) => return (← degreeIn x ratio, i)
    let (constant, varying) := (gaps.filter (!isDifference || !·.1.isZero)).partition (·.1.slope.isZero)
    (constant ++ varying).firstM fun (gap, i) => do
      let ((d, hu), (d', hv)) := (← degree generic i u, ← degree generic i v)
      let start := [generic.list, mkNatLit i, u, v, d, d', generic.proof]
      unless isDifference do return ← rule ``HasDegree.add_ne_zero (start ++ [hu, hv])
      let gap ← integerOf gap
      let ne ← OptionT.mk (holds (mkNot (mkIntEq gap (mkIntLit 0))))
      let differ ← rule ``ne_of_sub_eq [d, d', gap, ← integersEqual (mkIntSub d d') gap, ne]
      let inRange ← mkDecideProof (← mkLt (mkNatLit i) (mkNatLit generic.parameters.length))
      rule ``HasDegree.sub_ne_zero (start ++ [inRange, differ, hu, hv])

/-- The polynomial in integers whose cast this is, if its atoms are casts. -/
def uncast (p : Laurent) : OptionT M Laurent := p.terms.foldlM (init := .const 0) fun sum (m, c) => do
  let product ← m.foldlM (init := Laurent.const c) fun product (i, k) => do
    let .cast n := shape (← atomAt i) | failure
    guard (k > 0)
    return product * (← readLaurent n).pow k.toNat
  return sum + product

def isCast (m : Monomial) : M Bool := m.allM fun (i, k) => return k > 0 && shape (← atomAt i) matches .cast _

/-- The part of a polynomial that holds only integers, and the rest. -/
def integerPart (p : Laurent) : M (Laurent × Laurent) := do
  let integers : Laurent := ⟨← p.terms.filterM (isCast ·.1)⟩
  return (integers, p - integers)

/-- The factors of a product that is not 0, each with its proof. -/
partial def factorsNonZero (e proof : Expr) : M (Array (Expr × Expr)) := do
  match shape e with
  | .mul a b => return (← factorsNonZero a (← rule ``left_ne_zero [a, b, proof])) ++ (← factorsNonZero b (← rule ``right_ne_zero [a, b, proof]))
  | .neg a => factorsNonZero a (← rule ``ne_zero_of_neg [a, proof])
  | .inv a => factorsNonZero a (← rule ``ne_zero_of_inv [a, proof])
  | .pow a (k + 1) => factorsNonZero a (← rule ``ne_zero_of_pow [a, mkNatLit k, proof])
  | _ => return #[(e, proof)]

/-- The x of `x ≠ 0`. -/
def nonZeroTerm? (statement : Expr) : Option Expr := do
  let (_, x, zero) ← statement.ne? <|> statement.not?.bind (·.eq?)
  guard (isNumeral zero 0)
  return x

partial def divisors (e : Expr) (found : Array Expr := #[]) : Array Expr :=
  (operands e).foldl (fun found part => divisors part found) (if let .inv a := shape e then found.push a else found)

variable (normalise : Expr → M Rewrite)

/-- The factors of the hypotheses, as written and in normal form. One whose normal form needs a case split is left as written. -/
def assumedNonZero : M (Array (Expr × Expr)) := do
  if let some known := (← get).assumed then return known
  let field := (← read).field
  let hypotheses ← ((← read).hypotheses.filterMap fun (proof, statement) => return (← nonZeroTerm? statement, proof)).filterM
    fun (x, _) => return (← inferType x) == field
  let mut known ← hypotheses.toArray.flatMapM fun (x, proof) => factorsNonZero x proof
  for (x, proof) in hypotheses do
    modify ({ · with assumed := known })
    try
      let normal ← normalise x
      known := known ++ (← factorsNonZero normal.expr (← rule ``ne_zero_of_eq [normal.expr, x, ← mkEqSymm (← normal.getProof), proof]))
    catch _ => modify ({ · with split := none })
  modify ({ · with assumed := known })
  return known

/-- An instance of a hypothesis `∀ k, conditions → f k ≠ 0`. -/
def instanceNonZero (e : Expr) : OptionT M Expr := do
  (← read).hypotheses.firstM fun (proof, statement) => do
    guard statement.isForall
    let (holes, _, conclusion) ← forallMetaTelescope statement
    let some x := nonZeroTerm? conclusion | failure
    guard (← withReducibleAndInstances (isDefEq x e))
    for hole in holes do
      unless ← hole.mvarId!.isAssigned do
        let condition ← instantiateMVars (← inferType hole)
        guard (!condition.hasMVar && (← isProp condition))
        hole.mvarId!.assign (← OptionT.mk (holds condition))
    instantiateMVars (mkAppN proof holes)

mutual

partial def nonZero? (e : Expr) : OptionT M Expr := do
  if let some known := (← get).nonzero[e]? then return known
  let proof ← match shape e with
    | .mul a b => do rule ``mul_ne_zero [a, b, ← nonZero? a, ← nonZero? b]
    | .neg a => do rule ``neg_ne_zero [a, ← nonZero? a]
    | .inv a => do rule ``inv_ne_zero [a, ← nonZero? a]
    | .pow a k => do rule ``pow_ne_zero [a, ← nonZero? a, mkNatLit k]
    | .zpow a n => (do rule ``zpow_ne_zero [a, ← nonZero? a, n]) <|> assumed e
    | .numeral 0 => failure
    | .numeral 1 => rule ``one_ne_zero
    | .numeral k => rule ``numeral_ne_zero [mkRawNatLit k, reflBoolTrue]
    | .add .. | .sub .. | .cast _ => sumNonZero e <|> assumed e
    | _ => atomNonZero e <|> nonIntegerNonZero e <|> assumed e
  modify fun state => { state with nonzero := state.nonzero.insert e proof }
  return proof

partial def atomNonZero (e : Expr) : OptionT M Expr := do
  let_expr tail _ _ f m := e | (← genericities).firstM fun generic => do
    let some j := generic.parameters.idxOf? e | failure
    rule ``parameter_ne_zero [generic.list, generic.proof, mkNatLit j, e, ← mkEqRefl e]
  rule ``tail_ne_zero [f, m, ← regularFrom f m]

partial def regularFrom (f m : Expr) : OptionT M Expr := do
  match (← get).zeros[f]? with
  | some (.none all) => rule ``regularFrom_of_all [f, m, all]
  | some (.atZero regular _) => rule ``regularFrom_of_le [f, m, regular, ← OptionT.mk (holds (mkIntLE (mkIntLit 1) m))]
  | _ => failure

/-- That e is not 0, because its product with a polynomial is something that is not. -/
partial def dividing (e : Expr) (cofactor : Laurent) (multiple proof : Expr) : OptionT M Expr := do
  let cofactor ← numberOf cofactor
  let normal ← normalise multiple
  let equal ← mkEqTrans (← fractionsEqual? (← times e cofactor) normal.expr) (← mkEqSymm (← normal.getProof))
  rule ``ne_zero_of_mul_eq [e, cofactor, multiple, equal, proof]

partial def sumNonZero (e : Expr) : OptionT M Expr := do
  let p ← readLaurent e
  let asWritten : OptionT M Expr := if let .sub u v := shape e then binomialNonZero true u v else failure
  let asMonomials : OptionT M Expr := match p.terms with
    | [(m, c)] => do
      let u ← monomialOf m
      guard (u != e)
      dividing e (.const c⁻¹) u (← nonZero? u)
    | [(m, c), (n, d)] => do
      guard (c == d || c == -d)
      let (u, v) := (← monomialOf m, ← monomialOf n)
      dividing e (.const c⁻¹) (← if c == d then plus u v else minus u v) (← binomialNonZero (c != d) u v)
    | _ => failure
  let asInteger : OptionT M Expr := do
    let scale := Laurent.const (p.terms.foldl (fun multiple t => multiple.lcm t.2.den) 1 : Nat)
    let n ← integerOf (← uncast (p * scale))
    dividing e scale (← castInteger n) (← rule ``cast_ne_zero [n, ← OptionT.mk (holds (mkNot (mkIntEq n (mkIntLit 0))))])
  asWritten <|> asMonomials <|> asInteger <|> nonIntegerNonZero e

partial def nonIntegerNonZero (e : Expr) : OptionT M Expr := do
  (← read).hypotheses.firstM fun (proof, statement) => do
    let_expr NonInteger _ _ x := statement | failure
    let (p, given) := (← readLaurent e, ← readLaurent (← normalise x).expr)
    let scale := (⟨(← integerPart given).2.terms.take 1⟩ : Laurent) * (← integerPart p).2.invLeading
    let n ← uncast (p * scale - given)
    guard (scale.slope.isZero && !scale.isZero && n.isIntegral)
    let n ← integerOf n
    dividing e scale (← plus x (← castInteger n)) (← rule ``add_cast_ne_zero [x, n, proof])

partial def assumed (e : Expr) : OptionT M Expr := do
  let known ← assumedNonZero normalise
  if let some (_, proof) := known.find? (·.1 == e) then return proof
  let p ← readLaurent e
  instanceNonZero e <|> known.toList.firstM fun (x, proof) => do
    let some cofactor := (← readLaurent x).divide p 32 | failure
    guard (!cofactor.isZero && (p.terms.length > 1 || cofactor.terms.all (·.1.all (·.2 > 0))))
    dividing e cofactor x proof

/-- A proof that two rational expressions in canonical atoms are equal. -/
partial def fractionsEqual? (a b : Expr) (first : Array Expr := #[]) : OptionT M Expr := do
  if a == b then return ← mkEqRefl a
  guard (fingerprint (← minus a b) == 0)
  for divisor in divisors a ++ divisors b do discard (nonZero? divisor)
  let proofs := (← get).nonzero
  let known := first.zipIdx.foldl (fun known (atom, i) => known.insert atom i) {}
  Reflection.proveFractions a b (fun divisor => pure proofs[divisor]!) { atoms := first, known, prepared := true }

end

end AsepProofs.Sums.Tactic
