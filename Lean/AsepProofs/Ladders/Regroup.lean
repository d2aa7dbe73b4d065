import AsepProofs.Ladders.Elements

/-!
# Regrouping products

Operators with finite rows form a ring. The tactic `regroup` proves that two products of them, or of matrices of them, are equal
if they differ only in their brackets.
-/
open Lean.Grind

namespace AsepProofs.Operator

variable {F : Type} [Field F]

instance : Std.Associative (α := Operator F) (· + ·) := ⟨fun _ _ _ => ext fun _ _ _ _ => by simp only [element_add, Semiring.add_assoc]⟩

instance : Std.Commutative (α := Operator F) (· + ·) := ⟨fun _ _ => ext fun _ _ _ _ => by simp only [element_add, Semiring.add_comm]⟩

macro "regroup" : tactic => `(tactic| (
  entries
  all_goals first
    | with_reducible rfl
    | bands
      simp (maxSteps := 10000000) -failIfUnchanged only [mul_assoc, add_mul, mul_add]
      all_goals ac_rfl
    | fail "unsupported: the factors of a product could not be regrouped"))

end AsepProofs.Operator
