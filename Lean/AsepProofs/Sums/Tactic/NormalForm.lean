import AsepProofs.Sums.Tactic.ClosedForms
/-!
# The normal form of a term

`normalise` makes a term a rational expression in parameters, casts, powers, tails and unknown functions. `align` then brings the
tails whose arguments differ by constants to the last of them, after which they can be treated as independent.
-/
open Lean Meta Lean.Grind
namespace AsepProofs.Sums.Tactic

theorem sub_eq {F : Type} [Field F] (a b : F) : a - b = a + -b := Ring.sub_eq_add_neg a b

/-- Puts the arguments that are integers or numbers in canonical form. -/
partial def normalArguments (normalise : Expr → M Rewrite) (e : Expr) : M Rewrite := do
  let .app f a := e | return { expr := e }
  let (head, type) := (← normalArguments normalise f, ← whnfR (← inferType a))
  if type.isConstOf ``Int then Simp.mkCongr head (← canonicalInteger a)
  else if type == (← read).field then Simp.mkCongr head (← canonicalNumber normalise a)
  else if a.isAppOf ``Prod.mk then Simp.mkCongr head (← normalArguments normalise a)
  else Simp.mkCongrFun head a

def chooseBranch (e condition : Expr) : M Rewrite := do
  let #[type, _, decidable, a, b] := e.getAppArgs | unreachable!
  let (name, proof) := match ← decideCase condition with
    | .ok proof => (``if_pos, proof)
    | .error proof => (``if_neg, proof)
  ofEquation (mkAppN (mkConst name [1]) #[condition, decidable, proof, type, a, b])

mutual

partial def normalise (e : Expr) : M Rewrite := do
  let e := e.consumeMData.headBeta
  if e.isFVar then return { expr := e }
  if let some known := (← get).normal[e]? then return known
  let result ← match shape e with
    | .add .. | .sub .. | .mul .. | .neg _ | .pow .. => mapOperands e normalise
    | .div a b => rewriteBy ``Field.div_eq_mul_inv [a, b] normalise
    | .inv a => andThen (← withArguments e [← normalise a]) fun e => invert normalise e e.appArg!
    | .zpow x n =>
      let (x, n) := (← normalise x, ← canonicalInteger n)
      andThen (← withArguments e [x, n]) (raise normalise · x.expr n.expr)
    | .cast n => andThen (← withArguments e [← divideOut n]) (pushCast normalise ·.appArg!)
    | .numeral k => pure { expr := ← numeral k }
    | .other => normalCall e
  modify fun state => { state with normal := (state.normal.insert e result).insert result.expr { expr := result.expr } }
  return result

/-- The functions that are defined through others. -/
partial def normalCall (e : Expr) : M Rewrite := do
  match_expr e with
  | ite _ condition _ _ _ => andThen (← chooseBranch e condition) normalise
  | kdelta _ _ m n => normalise (← unfolded ``kdelta [m, n])
  | qFactor _ _ c p j => normalise (← unfolded ``qFactor [c, p, j])
  | risingFactor _ _ c j => normalise (← unfolded ``risingFactor [c, j])
  | factorial _ _ n => normalise (← unfolded ``factorial [n])
  | phi _ _ upper lower z q last => normalise (← unfolded ``phi [upper, lower, z, q, last])
  | binom _ _ x k => rewriteBy ``binom_eq [x, k] normalise
  | qps _ _ list n q =>
    let some (_, items) := list.consumeMData.listLit? | unsupported m!"the list {list} is not written out"
    normalise (← items.foldrM (fun a product => do times (← rule ``qp [a, n, q]) product) (← numeral 1))
  | qbinom _ _ n k p =>
    let some ne ← (termNonZero? normalise p).run | normalise (← unfolded ``qbinom [n, k, p])
    rewriteBy ``qbinom_eq [p, n, k, ne] normalise
  | HPow.hPow _ type _ _ x k => if type.isConstOf ``Nat then rewriteBy ``pow_eq_zpow [x, k] normalise else return { expr := e }
  | _ => andThen (← normalArguments normalise e) normalSymbol

/-- A call whose arguments are in canonical form. -/
partial def normalSymbol (e : Expr) : M Rewrite := do
  match_expr e with
  | qp _ _ x n p => pochhammer normalise x n p
  | rising _ _ x n => risingFactorial normalise x n
  | between _ _ f a b => productBetween normalise e f a b
  | tail _ _ f m => normalTail normalise e f m
  | prod _ _ _ lo hi f => product normalise lo hi f
  | sum _ _ _ lo hi f =>
    let some last := ((← polynomialOf hi) - (← polynomialOf lo)).toInt? | return { expr := e }
    if last < 0 then rewriteBy ``sum_empty [lo, hi, f, ← require (mkIntLT hi lo)]
    else rewriteBy ``sum_last [lo, hi, f, ← require (mkIntLE lo hi)] normalise
  | _ =>
    for (proof, statement) in (← read).hypotheses do
      let_expr IsInfiniteProduct _ _ P p := statement | continue
      if e.isApp && e.appFn! == P then return ← infiniteProduct normalise P p proof e.appArg!
    return { expr := e }

end

/-! ## Constant shifts -/

/-- The sequence of a tail or a `between`, with the slope and the constant of each end. -/
def ends? (e : Expr) : M (Option (Expr × List Laurent × List Rat)) := do
  let ends (f : Expr) (bounds : List Expr) := do
    let polynomials ← bounds.mapM polynomialOf
    return some (f, polynomials.map (·.slope), polynomials.map (·.constant))
  match_expr e with
  | tail _ _ f m => ends f [m]
  | between _ _ f a b => ends f [a, b]
  | _ => return none

/-- The ends of all the products in a term. -/
abbrev Ends := Array (Expr × List Laurent × List Rat)

def endsIn (e : Expr) : M Ends := (leaves e).filterMapM ends?

/-- Whether an end of a product has a like one further on in some direction. -/
def Ends.reachPast (all : Ends) (e : Expr) (position : Nat) (sign : Rat) : M Bool := do
  let some (f, slopes, constants) ← ends? e | return false
  return all.any fun (g, others, theirs) => g == f && others == slopes && sign * constants[position]! < sign * theirs[position]!

/-- Brings each tail to the last of its kind, and each `between` to the shortest. A tail that is 0 or constant gets its value. -/
partial def align (all : Ends) (e : Expr) : M Rewrite := do
  let again (e : Expr) : M Rewrite := do andThen (← normalise e) (align all)
  if let .inv a := shape e then
    if let some (f, m) := (let_expr tail _ _ f m := a | none; some (f, m)) then
      if (← zerosOf normalise f) matches .atZero .. then discard (decideCase (atLeastOne m))
    let inner ← align all a
    return ← if inner.expr == a then pure { expr := e } else andThen (← withArguments e [inner]) normalise
  match_expr e with
  | tail _ _ f m =>
    if let .atZero regular zero ← zerosOf normalise f then
      if let some le ← holds (atMostZero m) then return ← rewriteBy ``tail_eq_zero [f, m, regular, zero, le]
    let some regular ← regular? normalise f | return { expr := e }
    match m.int? with
    | some 1 => rewriteBy ``tail_one [f, m, ← mkEqRefl m]
    | some k =>
      if k > 1 then rewriteBy ``tail_back [f, m, ← require (mkIntLT (mkIntLit 1) m)] again else rewriteBy ``tail_step [f, m, regular] again
    | none => if ← all.reachPast e 0 1 then rewriteBy ``tail_step [f, m, regular] again else return { expr := e }
  | between _ _ f a b =>
    let (first, last) := (← all.reachPast e 0 1, ← all.reachPast e 1 (-1))
    unless first || last do return { expr := e }
    let .ok less ← decideCase (mkIntLT a b) | return { expr := e }
    rewriteBy (if first then ``between_first else ``between_last) [f, a, b, less] again
  | _ => mapOperands e (align all)

/-- The normal form with its products aligned, and what brings a hypothesis to the same form. -/
def aligned (e : Expr) : M (Rewrite × (Expr → M Rewrite)) := do
  let normal ← normalise e
  let all ← endsIn normal.expr
  let result ← andThen normal (align all)
  modify ({ · with assumed := none })
  return (result, fun e => do andThen (← normalise e) (align all))

end AsepProofs.Sums.Tactic
