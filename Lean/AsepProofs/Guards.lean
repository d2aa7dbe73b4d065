import Lean
import AsepProofs.Definitions

/-!
# Guards on a theorem

`#check_axioms` fails unless a theorem rests on the three axioms of classical mathematics alone. That excludes `sorry`,
`native_decide`, and any lemma that the kernel did not accept.
-/
open Lean Elab Command

namespace AsepProofs

def allowedAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

elab "#check_axioms " name:ident : command => do
  let name ← liftCoreM (realizeGlobalConstNoOverloadWithInfo name)
  unless (← getConstInfo name) matches .thmInfo _ do
    throwError "{name} is no theorem"
  let others := (← collectAxioms name).filter (!allowedAxioms.contains ·)
  unless others.isEmpty do
    throwError "{name} rests on the axioms {others}"

/-- A hypothesis on a finite range of integers can be tested. -/
instance (lo hi : Int) (p : Int → Prop) [DecidablePred p] : Decidable (∀ k, lo ≤ k → k ≤ hi → p k) :=
  decidable_of_iff (∀ n : Nat, n < (hi + 1 - lo).toNat → p (lo + n))
    ⟨fun h k _ _ => (show lo + (k - lo).toNat = k by omega) ▸ h (k - lo).toNat (by omega), fun h _ _ => h _ (by omega) (by omega)⟩

end AsepProofs
