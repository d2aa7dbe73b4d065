import Lean
import AsepProofs.Definitions

/-!
# Words in operators

The tactic `words` expands both sides of an equation between operators into words, using no relation between the letters.
It leaves one goal for each word: that its coefficient in the difference is 0. Relations enter through `of_cofactors`.
-/
open Lean.Grind

namespace AsepProofs

variable {F A : Type} [Field F] [Ring A] {ι : F → A}

theorem IsAlgebra.zero (h : IsAlgebra ι) : ι 0 = 0 := by
  have := h.add 0 0
  rw [Semiring.add_zero] at this
  grind

theorem IsAlgebra.neg (h : IsAlgebra ι) (a : F) : ι (-a) = -ι a := by
  have := h.add (-a) a
  rw [Ring.neg_add_cancel, h.zero] at this
  grind

/-- A field is an algebra over itself, which shows that there is one. -/
theorem IsAlgebra.self : IsAlgebra fun a : F => a := ⟨rfl, fun _ _ => rfl, fun _ _ => rfl, CommSemiring.mul_comm⟩

/-! ## Cofactors -/

/-- `z` is a sum of terms u·(l - r)·v in which l = r is known. -/
structure Vanishes (z : A) : Prop where
  eq : z = 0

theorem Vanishes.nil : Vanishes (0 : A) := ⟨rfl⟩

theorem Vanishes.and {z l r : A} (rest : Vanishes z) (u : A) (relation : l = r) (v : A) : Vanishes (z + u * (l - r) * v) :=
  ⟨by rw [rest.eq, relation]; grind⟩

theorem of_cofactors {a b z : A} (h : Vanishes z) (expansion : a = b + z) : a = b := by
  rw [expansion, h.eq, Semiring.add_zero]

/-! ## Expansion into words -/

namespace Words

inductive Coefficient where
  | one | number (i : Nat) | neg (a : Coefficient) | add (a b : Coefficient) | mul (a b : Coefficient)

inductive Term where
  | zero | one | number (i : Nat) | letter (i : Nat) | neg (a : Term) | add (a b : Term) | sub (a b : Term) | mul (a b : Term)
  | pow (a : Term) (n : Nat)

abbrev Expansion := List (List Nat × Coefficient)

def Coefficient.times : Coefficient → Coefficient → Coefficient
  | .one, b => b
  | a, .one => a
  | a, b => .mul a b

def isSame : List Nat → List Nat → Bool
  | [], [] => true
  | a :: u, b :: v => Nat.beq a b && isSame u v
  | _, _ => false

def insert (word : List Nat) (c : Coefficient) : Expansion → Expansion
  | [] => [(word, c)]
  | (other, d) :: rest => bif isSame word other then (other, .add d c) :: rest else (other, d) :: insert word c rest

/-- `total + c·word·p` -/
def addMultiple (word : List Nat) (c : Coefficient) : Expansion → Expansion → Expansion
  | [], total => total
  | (other, d) :: p, total => addMultiple word c p (insert (word ++ other) (c.times d) total)

def multiply : Expansion → Expansion → Expansion
  | [], _ => []
  | (word, c) :: p, r => addMultiple word c r (multiply p r)

def power (p : Expansion) : Nat → Expansion
  | 0 => [([], .one)]
  | n + 1 => multiply (power p n) p

def Term.expand : Term → Expansion
  | .zero => []
  | .one => [([], .one)]
  | .number i => [([], .number i)]
  | .letter i => [([i], .one)]
  | .neg a => addMultiple [] (.neg .one) a.expand []
  | .add a b => addMultiple [] .one b.expand a.expand
  | .sub a b => addMultiple [] (.neg .one) b.expand a.expand
  | .mul a b => multiply a.expand b.expand
  | .pow a n => power a.expand n

variable (ι) (numbers : List F) (letters : List A)

def Coefficient.value : Coefficient → F
  | .one => 1
  | .number i => numbers.getD i 0
  | .neg a => -a.value
  | .add a b => a.value + b.value
  | .mul a b => a.value * b.value

def Term.value : Term → A
  | .zero => 0
  | .one => 1
  | .number i => ι (numbers.getD i 0)
  | .letter i => letters.getD i 0
  | .neg a => -a.value
  | .add a b => a.value + b.value
  | .sub a b => a.value - b.value
  | .mul a b => a.value * b.value
  | .pow a n => a.value ^ n

def spell : List Nat → A
  | [] => 1
  | i :: rest => letters.getD i 0 * spell rest

def total : Expansion → A
  | [] => 0
  | (word, c) :: rest => ι (c.value numbers) * spell letters word + total rest

def AllZero : Expansion → Prop
  | [] => True
  | (_, c) :: rest => c.value numbers = 0 ∧ AllZero rest

variable {ι numbers letters}

theorem eq_of_isSame {u v : List Nat} : isSame u v = true → u = v := by
  fun_induction isSame u v <;> simp <;> grind

theorem value_times (a b : Coefficient) : (a.times b).value numbers = a.value numbers * b.value numbers := by
  fun_cases Coefficient.times a b <;> simp only [Coefficient.value, Semiring.one_mul, Semiring.mul_one]

theorem spell_append (u v : List Nat) : spell letters (u ++ v) = spell letters u * spell letters v := by
  induction u <;> simp only [spell, List.nil_append, List.cons_append, Semiring.one_mul, Semiring.mul_assoc, *]

variable (h : IsAlgebra ι)
include h

theorem total_insert (word c) (p : Expansion) :
    total ι numbers letters (insert word c p) = total ι numbers letters p + ι (c.value numbers) * spell letters word := by
  induction p with
  | nil => simp only [insert, total]; grind
  | cons term rest ih =>
    cases same : isSame word term.1
    · simp only [insert, same, cond, total, ih]; grind
    · simp only [insert, same, cond, total, Coefficient.value, h.add]; rw [eq_of_isSame same]; grind

theorem total_addMultiple (word c) (p r : Expansion) : total ι numbers letters (addMultiple word c p r)
    = total ι numbers letters r + ι (c.value numbers) * spell letters word * total ι numbers letters p := by
  induction p generalizing r with
  | nil => simp only [addMultiple, total]; grind
  | cons term rest ih =>
    have swap := h.central (term.2.value numbers) (spell letters word)
    simp only [addMultiple, ih, total_insert h, total, value_times, h.mul, spell_append, Semiring.left_distrib]
    rw [Semiring.mul_assoc (ι _) (ι _), ← Semiring.mul_assoc (ι (term.2.value numbers)), swap]
    clear ih swap
    grind

theorem total_multiply (p r : Expansion) : total ι numbers letters (multiply p r) = total ι numbers letters p * total ι numbers letters r := by
  induction p <;> simp only [multiply, total, total_addMultiple h, *] <;> grind

theorem total_expand (t : Term) : total ι numbers letters t.expand = t.value ι numbers letters := by
  induction t with
  | pow a n ih =>
    simp only [Term.expand, Term.value, ← ih]
    induction n with
    | zero => simp only [power, total, Coefficient.value, spell, h.one]; grind
    | succ n previous => rw [power, total_multiply h, previous, Semiring.pow_succ]
  | _ =>
    simp only [Term.expand, Term.value, total, spell, Coefficient.value, total_addMultiple h, total_multiply h, h.one, h.neg, *] <;> grind

theorem sound (numbers : List F) (letters : List A) (a b : Term) (zero : AllZero numbers (a.sub b).expand) :
    a.value ι numbers letters = b.value ι numbers letters := by
  have : total ι numbers letters (a.sub b).expand = 0 := by
    generalize (a.sub b).expand = p at zero
    induction p with
    | nil => rfl
    | cons term rest ih => simp only [total, zero.1, ih zero.2, h.zero]; grind
  rw [total_expand h] at this
  exact AddCommGroup.sub_eq_zero_iff.1 this

end Words

/-! ## The tactic -/

namespace Words
open Lean Meta

deriving instance ToExpr for Term

/-- The numbers and the letters that have been met. -/
abbrev Reading := StateRefT (Array Expr × Array Expr) MetaM

private def position (known : Array Expr) (e : Expr) : MetaM (Nat × Array Expr) := do
  match ← known.findIdxM? fun other => withReducibleAndInstances (isDefEq other e) with
  | some i => return (i, known)
  | none => return (known.size, known.push e)

partial def read (ι e : Expr) : Reading Term := do
  let letter : Reading Term := do
    let (i, letters) ← position (← get).2 e
    modify fun (numbers, _) => (numbers, letters)
    return .letter i
  if e.isApp && e.appFn! == ι then
    let (i, numbers) ← position (← get).1 e.appArg!
    modify fun (_, letters) => (numbers, letters)
    return .number i
  match_expr e with
  | HAdd.hAdd _ _ _ _ a b => return .add (← read ι a) (← read ι b)
  | HSub.hSub _ _ _ _ a b => return .sub (← read ι a) (← read ι b)
  | HMul.hMul _ _ _ _ a b => return .mul (← read ι a) (← read ι b)
  | Neg.neg _ _ a => return .neg (← read ι a)
  | HPow.hPow _ _ _ _ a n => if let some n := n.nat? then return .pow (← read ι a) n else letter
  | _ => match e.nat? with
    | some 0 => return .zero
    | some 1 => return .one
    | _ => letter

def Coefficient.write (field : Expr) (numbers : Array Expr) : Coefficient → MetaM Expr
  | .one => mkNumeral field 1
  | .number i => pure numbers[i]!
  | .neg a => do mkAppM ``Neg.neg #[← a.write field numbers]
  | .add a b => do mkAdd (← a.write field numbers) (← b.write field numbers)
  | .mul a b => do mkMul (← a.write field numbers) (← b.write field numbers)

open Elab Tactic in
/-- `words h`, with `h : IsAlgebra ι`, leaves the goals that the coefficient of each word in the difference is 0. -/
elab "words" algebra:term : tactic => withMainContext do
  let algebra ← elabTerm algebra none
  let_expr IsAlgebra field _ _ _ ι := (← instantiateMVars (← inferType algebra)).cleanupAnnotations | throwError "not an algebra"
  let some (ring, left, right) := (← instantiateMVars (← getMainTarget)).cleanupAnnotations.eq? | throwError "not an equation"
  let ((a, b), numbers, letters) ← (do return (← read ι left, ← read ι right)).run (#[], #[])
  let goals ← (a.sub b).expand.mapM fun (_, c) => do
    mkFreshExprSyntheticOpaqueMVar (← mkEq (← c.write field numbers) (← mkNumeral field 0))
  let zero ← goals.foldrM (fun goal rest => mkAppM ``And.intro #[goal, rest]) (mkConst ``True.intro)
  let step ← mkAppM ``sound #[algebra, ← mkListLit field numbers.toList, ← mkListLit ring letters.toList, toExpr a, toExpr b]
  (← getMainGoal).assign (mkApp step zero)
  replaceMainGoal (goals.map (·.mvarId!))

end Words

end AsepProofs
