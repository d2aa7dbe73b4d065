/-!
# What a formula means

A certified theorem rests on Lean's kernel and on this file. The rest of the library is lemmas and tactics, which the kernel checks.

Numbers lie in any field `F` of characteristic 0, such as ℂ. Indices, bounds and exponents are integers, and `x ^ n` is the
field's own integer power. Lean has `1 / 0 = 0`, so a statement lists its divisors as hypotheses. That convention also gives
the usual `1 / qp q n q = 0` and `1 / factorial n = 0` for `n < 0`.
-/
open Lean.Grind

namespace AsepProofs

attribute [scoped instance] Ring.intCast Semiring.natCast

/-! ## Sums and products -/

/-- `[f lo, f (lo + 1), …, f hi]`, which is empty if `hi < lo`. -/
def list {α : Type} (lo hi : Int) (f : Int → α) : List α := (List.range (hi + 1 - lo).toNat).map fun (k : Nat) => f (lo + k)

/-- `f lo + … + f hi`, and 0 if `hi < lo`. -/
def sum {R : Type} [Add R] [OfNat R 0] (lo hi : Int) (f : Int → R) : R := (list lo hi f).foldl (· + ·) 0

/-- `f lo * … * f hi`, from left to right, and 1 if `hi < lo`. -/
def prod {R : Type} [Mul R] [OfNat R 1] (lo hi : Int) (f : Int → R) : R := (list lo hi f).foldl (· * ·) 1

/-! ## Special functions -/

variable {F : Type} [Field F]

/-- The Kronecker delta. -/
def kdelta (m n : Int) : F := if m = n then 1 else 0

/-- The q-Pochhammer symbol (a;q)ₙ. -/
def qp (a : F) (n : Int) (q : F) : F :=
  if 0 ≤ n then prod 0 (n - 1) fun k => 1 - a * q ^ k else 1 / prod n (-1) fun k => 1 - a * q ^ k

/-- The rising factorial a(a + 1)…(a + n - 1). -/
def rising (a : F) (n : Int) : F :=
  if 0 ≤ n then prod 0 (n - 1) fun k => a + (k : F) else 1 / prod n (-1) fun k => a + (k : F)

/-- n! -/
def factorial (n : Int) : F := rising 1 n

/-- x(x - 1)…(x - k + 1)/k! -/
def binom (x : F) (k : Int) : F := if k < 0 then 0 else rising (x - (k : F) + 1) k / factorial k

/-- The Gaussian binomial. -/
def qbinom (n k : Int) (q : F) : F := if k < 0 then 0 else qp (q ^ (n - k + 1)) k q / qp q k q

/-- (a₁, …, aᵣ;q)ₙ -/
def qps : List F → Int → F → F
  | [], _, _ => 1
  | a :: others, n, q => qp a n q * qps others n q

/-- The series ᵣφₛ of Gasper and Rahman up to the term `last`. With q^(-last) among `upper`, that is all of it. -/
def phi (upper lower : List F) (z q : F) (last : Int) : F :=
  sum 0 last fun k =>
    qps upper k q / (qp q k q * qps lower k q) * ((-1) ^ k * q ^ (k * (k - 1) / 2)) ^ (1 + lower.length - upper.length : Int) * z ^ k

/-- All that is used of `P a` = (a;q)∞. A theorem about any such `P` holds for the infinite product wherever that converges. -/
def IsInfiniteProduct (P : F → F) (q : F) : Prop := ∀ a, P a = (1 - a) * P (a * q)

/-! ## Generic parameters -/

/-- x₀^(v 0) * x₁^(v 1) * … -/
def monomial : List F → (Nat → Int) → F
  | [], _ => 1
  | x :: others, v => x ^ v 0 * monomial others fun j => v (j + 1)

/-- No parameter is 0, and no monomial in them is 1, but the one whose exponents are all 0. -/
structure Generic (parameters : List F) : Prop where
  ne_zero : ∀ x ∈ parameters, x ≠ 0
  free : ∀ v, monomial parameters v = 1 → ∀ j < parameters.length, v j = 0

def NonInteger (x : F) : Prop := ∀ n : Int, x ≠ (n : F)

/-! ## Matrices

The entries are numbers or operators, and keep the order in which they are written. Rows and columns count from 0. -/

/-- A matrix is the list of its rows. -/
structure Matrix (R : Type) where
  rows : List (List R)
  deriving DecidableEq

namespace Matrix

variable {R : Type} [Add R] [Sub R] [Neg R] [Mul R] [OfNat R 0] [OfNat R 1]

def height (a : Matrix R) : Nat := a.rows.length

def width (a : Matrix R) : Nat := (a.rows.headD []).length

def entry (a : Matrix R) (i j : Nat) : R := (a.rows.getD i []).getD j 0

/-- The m×n matrix with the entries `f i j`. -/
def of (m n : Nat) (f : Nat → Nat → R) : Matrix R := ⟨(List.range m).map fun i => (List.range n).map (f i)⟩

/-- `f 0 + … + f (n - 1)` -/
def total (n : Nat) (f : Nat → R) : R := (List.range n).foldl (fun s k => s + f k) 0

/-- Applies `f` to each entry. -/
def map {S : Type} (f : R → S) (a : Matrix R) : Matrix S := ⟨a.rows.map (·.map f)⟩

instance : Add (Matrix R) := ⟨fun a b => of a.height a.width fun i j => a.entry i j + b.entry i j⟩
instance : Sub (Matrix R) := ⟨fun a b => of a.height a.width fun i j => a.entry i j - b.entry i j⟩
instance : Neg (Matrix R) := ⟨map (- ·)⟩
instance : Mul (Matrix R) := ⟨fun a b => of a.height b.width fun i j => total a.width fun k => a.entry i k * b.entry k j⟩

/-- `c` times the n×n identity: what a number or an operator stands for beside a matrix. -/
def scalar (n : Nat) (c : R) : Matrix R := of n n fun i j => if i = j then c else 0

def diag (entries : List R) : Matrix R := of entries.length entries.length fun i j => if i = j then entries.getD i 0 else 0

/-- The n×n matrix whose only entry other than 0 is a 1 in that row and column. -/
def unit (n row column : Nat) : Matrix R := of n n fun i j => if i = row ∧ j = column then 1 else 0

def zeros (m n : Nat) : Matrix R := of m n fun _ _ => 0

def ones (m n : Nat) : Matrix R := of m n fun _ _ => 1

def transpose (a : Matrix R) : Matrix R := of a.width a.height fun i j => a.entry j i

def trace (a : Matrix R) : R := total a.height fun i => a.entry i i

/-- The tensor product, with `a` as the outer index. -/
def kron (a b : Matrix R) : Matrix R :=
  of (a.height * b.height) (a.width * b.width) fun i j => a.entry (i / b.height) (j / b.width) * b.entry (i % b.height) (j % b.width)

/-- `a` on some of the sites 1 to `L`, the first as its outer index, and the identity on the others. Site 1 is the highest digit. -/
def on (a : Matrix R) (sites : List Nat) (L states : Nat) : Matrix R :=
  let digit (i site : Nat) := i / states ^ (L - site) % states
  let index (i : Nat) := sites.foldl (fun n site => n * states + digit i site) 0
  of (states ^ L) (states ^ L) fun i j =>
    if (List.range' 1 L).all fun site => sites.contains site || digit i site == digit j site then a.entry (index i) (index j) else 0

end Matrix

/-! ## Operators with given rules -/

/-- `ι` puts the numbers into a ring `A` of operators, where they commute with everything. -/
structure IsAlgebra {A : Type} [Ring A] (ι : F → A) : Prop where
  one : ι 1 = 1
  add : ∀ a b, ι (a + b) = ι a + ι b
  mul : ∀ a b, ι (a * b) = ι a * ι b
  central : ∀ a x, ι a * x = x * ι a

/-! ## Operators on ladders

There are always two ladders. A statement about one acts as the identity on the other. -/

/-- The levels of the two ladders. -/
abbrev Levels := Int × Int

/-- No level of a state is negative. -/
abbrev IsState (s : Levels) : Prop := 0 ≤ s.1 ∧ 0 ≤ s.2

open Classical in
/-- The sum over all states, if only finitely many terms are not 0. No statement is written with another product of operators. -/
noncomputable def sumOver (f : Levels → F) : F :=
  if h : ∃ l : List Levels, l.Nodup ∧ ∀ s, f s ≠ 0 → s ∈ l then (h.choose.map f).sum else 0

/-- An infinite matrix: `element i j` is ⟨i|·|j⟩. -/
structure Operator (F : Type) [Field F] where
  element : Levels → Levels → F
  outside : ∀ i j, ¬(IsState i ∧ IsState j) → element i j = 0

namespace Operator

/-- The operator with the elements `f i j` between states. -/
def of (f : Levels → Levels → F) : Operator F := ⟨fun i j => if IsState i ∧ IsState j then f i j else 0, fun _ _ h => if_neg h⟩

/-- Takes the state `j` to `c j` times the state `j + shift`, or to 0 if there is none. -/
def band (shift : Levels) (c : Levels → F) : Operator F := of fun i j => if i.1 = j.1 + shift.1 ∧ i.2 = j.2 + shift.2 then c j else 0

/-- A multiple of the identity. -/
def number (c : F) : Operator F := band (0, 0) fun _ => c

instance (n : Nat) : OfNat (Operator F) n := ⟨number (OfNat.ofNat n)⟩
instance : Add (Operator F) := ⟨fun a b => of fun i j => a.element i j + b.element i j⟩
instance : Sub (Operator F) := ⟨fun a b => of fun i j => a.element i j - b.element i j⟩
instance : Neg (Operator F) := ⟨fun a => of fun i j => -a.element i j⟩
noncomputable instance : Mul (Operator F) := ⟨fun a b => of fun i j => sumOver fun k => a.element i k * b.element k j⟩

open Classical in
/-- The inverse on both sides, if there is one. -/
noncomputable instance : Inv (Operator F) := ⟨fun a => if h : ∃ b, a * b = 1 ∧ b * a = 1 then h.choose else 0⟩

/-- `band(n, shift, c)` on the first ladder. -/
def band₁ (shift : Int) (c : Int → F) : Operator F := band (shift, 0) fun j => c j.1

/-- `band2(n, shift, c)` on the second ladder. -/
def band₂ (shift : Int) (c : Int → F) : Operator F := band (0, shift) fun j => c j.2

/-- S₁ᵏ, where S₁ raises the first ladder. For k < 0 it lowers, and annihilates the lowest states. -/
def S₁ (k : Int) : Operator F := band₁ k fun _ => 1

/-- S₂ᵏ -/
def S₂ (k : Int) : Operator F := band₂ k fun _ => 1

/-- The projector on the lowest state of the first ladder. -/
def vacuum₁ : Operator F := band₁ 0 fun n => kdelta n 0

/-- The projector on the lowest state of both ladders. -/
def vacuum₂ : Operator F := band (0, 0) fun j => kdelta j.1 0 * kdelta j.2 0

/-- The transposed operator. -/
def dual (a : Operator F) : Operator F := of fun i j => a.element j i

/-- A function of a diagonal operator, such as its inverse. -/
def onDiagonal (f : F → F) (a : Operator F) : Operator F := band (0, 0) fun j => f (a.element j j)

/-- How many steps `d` lead from `j` to `i`, if any do. A step moves each ladder by -1, 0 or 1. -/
def steps (d i j : Levels) : Int := if d.1 = 0 then (i.2 - j.2) * d.2 else (i.1 - j.1) * d.1

/-- The power series Σ f(m)·uᵐ in the shift u by the step `d`. For u = S₁/S₂ that is (1, -1). -/
def series (d : Levels) (f : Int → F) : Operator F :=
  of fun i j => if 0 ≤ steps d i j ∧ i.1 = j.1 + steps d i j * d.1 ∧ i.2 = j.2 + steps d i j * d.2 then f (steps d i j) else 0

/-- (c·u;q)∞ for the shift u by the step `d`, as Euler's series. -/
def qpOfShift (c : F) (d : Levels) (q : F) : Operator F := series d fun m => (-c) ^ m * q ^ (m * (m - 1) / 2) / qp q m q

end Operator

end AsepProofs
