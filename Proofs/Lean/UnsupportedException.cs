namespace AsepProofs.Proofs.Lean;

/// <summary>A statement or a step has no form in Lean. The message is the reason that a user reads.</summary>
internal sealed class UnsupportedException(string reason) : Exception(reason);
