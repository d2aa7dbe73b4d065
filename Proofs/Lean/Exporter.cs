using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Guards;
using AsepProofs.Proofs.Lean.Terms;

namespace AsepProofs.Proofs.Lean;

/// <summary>A claim as two Lean files: its statement, which needs only the definitions, and its proof with the guards.</summary>
/// <param name="Name">The last part of the names of both modules and of the theorem.</param>
/// <param name="Statement">The proposition.</param>
/// <param name="StatementText">The file of the statement.</param>
/// <param name="ProofText">The file of the proof.</param>
internal sealed record LeanClaim(string Name, string Statement, string StatementText, string ProofText)
{
    public string Theorem => $"Claims.{Name}";

    public string Module => $"Proofs.{Name}";

    public string StatementFile => $"Statements/{Name}.lean";

    public string ProofFile => $"Proofs/{Name}.lean";
}

/// <summary>Writes the derivations of a claim as Lean.</summary>
internal static class Exporter
{
    private const string Opening = "open Lean.Grind AsepProofs AsepProofs.Operator";

    /// <param name="id">The id of the claim.</param>
    /// <param name="description">Lines for a reader: its title, its equation numbers, and the claim as written.</param>
    /// <param name="proofs">One for each of its equations.</param>
    /// <param name="vocabulary">The built-ins.</param>
    /// <exception cref="UnsupportedException">A statement or a step has no form in Lean.</exception>
    public static LeanClaim Export(string id, IEnumerable<string> description, IReadOnlyList<Derivation> proofs, Vocabulary vocabulary)
    {
        var (name, imports) = (LeanText.Theorem(id), new SortedSet<string>(["Guards"], StringComparer.Ordinal));
        var parts = proofs.Select(proof => (Proof: proof, Theorem: new Proposition(proof.Statement, vocabulary))).ToList();
        var scripts = parts.ConvertAll(part => new ProofContext(part.Theorem, part.Theorem.Terms, imports).Script(part.Proof.Premises[0]));
        var written = parts.ConvertAll(part => part.Theorem.Write());
        var guards = parts.ConvertAll(part => Guard.Write(part.Theorem, imports));
        var statement = written is [var only] ? only.Text : string.Join(" ∧\n", written.Select(part => $"({part.Text})"));
        var steps = written.Zip(scripts, (part, script) => $"intro {string.Join(' ', part.Names)}\n{script}").ToList();
        var script = steps is [var one] ? one
            : string.Join('\n', steps.Select(LeanText.Bullet).Prepend($"refine ⟨{string.Join(", ", steps.Select(_ => "?_"))}⟩"));
        var statementText = $"""
            import AsepProofs.Definitions
            {Opening}
            set_option maxRecDepth 100000
            set_option maxHeartbeats 0
            set_option linter.unusedVariables false

            /--
            {string.Join('\n', description.Select(LeanText.Comment))}
            -/
            abbrev Statements.{name} : Prop :=
            {LeanText.Indented(statement)}

            """;
        var proofText = $"""
            import Statements.{name}
            {string.Join('\n', imports.Select(module => $"import AsepProofs.{module}"))}
            {Opening}
            set_option maxRecDepth 100000
            set_option maxHeartbeats 0
            set_option linter.all false

            theorem Claims.{name} : Statements.{name} := by
            {LeanText.Indented(script)}

            #check_axioms Claims.{name}

            {string.Join("\n\n", guards)}

            """;
        return new(name, statement, statementText.ReplaceLineEndings("\n"), proofText.ReplaceLineEndings("\n"));
    }
}
