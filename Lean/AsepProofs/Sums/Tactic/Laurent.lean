/-!
# Laurent polynomials, for the tactic's own use

The tactic decides with them which rule to apply. No proof depends on them.
-/
namespace AsepProofs.Sums.Tactic

/-- Atoms by their rising numbers, each with an exponent other than 0. -/
abbrev Monomial := List (Nat × Int)

partial def Monomial.mul : Monomial → Monomial → Monomial
  | [], m | m, [] => m
  | (i, a) :: l, (j, b) :: m =>
    if i < j then (i, a) :: mul l ((j, b) :: m)
    else if j < i then (j, b) :: mul ((i, a) :: l) m
    else if a + b == 0 then mul l m
    else (i, a + b) :: mul l m

def Monomial.inv (m : Monomial) : Monomial := m.map fun (i, a) => (i, -a)

/-- The lexicographic order, which multiplication keeps. -/
def Monomial.order (l m : Monomial) : Ordering := match Monomial.mul l (inv m) with
  | [] => .eq
  | (_, a) :: _ => compare a 0

/-- The terms, from the highest monomial down. -/
structure Laurent where
  terms : List (Monomial × Rat)
  deriving BEq, Inhabited

namespace Laurent

def term (m : Monomial) (c : Rat) : Laurent := ⟨if c == 0 then [] else [(m, c)]⟩
def const (c : Rat) : Laurent := term [] c
def atom (i : Nat) : Laurent := term [(i, 1)] 1

partial def merge : List (Monomial × Rat) → List (Monomial × Rat) → List (Monomial × Rat)
  | [], l | l, [] => l
  | (m, c) :: l, (n, d) :: r => match Monomial.order m n with
    | .gt => (m, c) :: merge l ((n, d) :: r)
    | .lt => (n, d) :: merge ((m, c) :: l) r
    | .eq => if c + d == 0 then merge l r else (m, c + d) :: merge l r

instance : Add Laurent := ⟨fun p r => ⟨merge p.terms r.terms⟩⟩
instance : Neg Laurent := ⟨fun p => ⟨p.terms.map fun (m, c) => (m, -c)⟩⟩
instance : Sub Laurent := ⟨fun p r => p + -r⟩
instance : Mul Laurent :=
  ⟨fun p r => p.terms.foldl (fun sum (m, c) => sum + ⟨r.terms.map fun (n, d) => (Monomial.mul m n, c * d)⟩) (const 0)⟩

def pow (p : Laurent) (k : Nat) : Laurent := k.repeat (p * ·) (const 1)
def isZero (p : Laurent) : Bool := p.terms.isEmpty
def filter (p : Laurent) (keep : Monomial → Bool) : Laurent := ⟨p.terms.filter (keep ·.1)⟩
def mapCoefficients (p : Laurent) (f : Rat → Rat) : Laurent := ⟨(p.terms.map fun (m, c) => (m, f c)).filter (·.2 != 0)⟩
def floor (p : Laurent) : Laurent := p.mapCoefficients (·.floor)
def isIntegral (p : Laurent) : Bool := p.terms.all (·.2.den == 1)
def atoms (p : Laurent) : List Nat := (p.terms.flatMap (·.1.map (·.1))).eraseDups

/-- The polynomial without its constant term. -/
def slope (p : Laurent) : Laurent := p.filter (!·.isEmpty)
def constant (p : Laurent) : Rat := (p.terms.lookup []).getD 0
def toInt? (p : Laurent) : Option Int := if p.slope.isZero && p.isIntegral then some p.constant.num else none

/-- The reciprocal of the leading term. -/
def invLeading (p : Laurent) : Laurent := ⟨(p.terms.take 1).map fun (m, c) => (Monomial.inv m, c⁻¹)⟩

/-- The quotient, if it is exact and has at most so many terms. -/
def divide (p divisor : Laurent) : Nat → Option Laurent
  | 0 => none
  | fuel + 1 => if p.isZero then some p else
    let first := (⟨p.terms.take 1⟩ : Laurent) * divisor.invLeading
    (divide (p - first * divisor) divisor fuel).map (first + ·)

end Laurent
end AsepProofs.Sums.Tactic
