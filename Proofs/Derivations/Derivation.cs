using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Derivations;

/// <summary>A proof as data: a statement, the step that gives it, and the proofs of the statements that the step leaves.</summary>
internal sealed record Derivation(Judgement Statement, Step Step, IReadOnlyList<Derivation> Premises)
{
    /// <summary>For the proof of a whole theorem: the id of its claim, or the name of a classical theorem.</summary>
    public string? Name => (Step as Step.Existence)?.Name;

    /// <summary>Every part of the proof, parents first. It does not go into the theorems that are cited.</summary>
    public IEnumerable<Derivation> Nodes() => Premises.SelectMany(premise => premise.Nodes()).Prepend(this);

    /// <summary>The theorems that it cites directly.</summary>
    public IEnumerable<Derivation> Cited() =>
        Nodes().SelectMany(node => node.Step.Citations).Select(citation => citation.Theorem).OfType<Derivation>().Distinct<Derivation>(ReferenceEqualityComparer.Instance);
}

/// <summary>
/// An equation at every integer point that meets some conditions. At the root of a derivation it says that under the hypotheses both
/// sides exist and are equal. Below the root it says that they are equal for generic parameters, wherever they exist.
/// </summary>
/// <param name="Equation">A resolved formula on each side. Below the root it may hold <see cref="When"/>.</param>
/// <param name="Integers">The integer variables. Every other name is a complex parameter or an operator.</param>
/// <param name="Conditions">What the variables obey.</param>
internal sealed record Judgement(Comparison Equation, IReadOnlyList<string> Integers, IReadOnlyList<Comparison> Conditions)
{
    /// <summary>The call when(c₁, …, cᵣ, v) is v if no cᵢ is negative, and otherwise 0. No claim can spell it.</summary>
    public const string When = "when";

    public Presentation? Operators { get; init; }

    /// <summary>The raising operator of each ladder.</summary>
    public IReadOnlyList<string> Ladders { get; init; } = [];

    /// <summary>At the root: what the theorem needs beyond the conditions.</summary>
    public IReadOnlyList<Statement> Hypotheses { get; init; } = [];

    /// <summary>At the root: the variables in which the sides are formal series. With none, the theorem is pointwise.</summary>
    public IReadOnlyList<Formula> FormalVariables { get; init; } = [];

    public string Sense => SenseOf(FormalVariables);

    public static string SenseOf(IReadOnlyList<Formula> variables) => variables.Count == 0 ? "pointwise" : $"formal series in {string.Join(", ", variables)}";
}

/// <summary>A value for a variable.</summary>
internal sealed record Assignment(string Name, Formula Value) : IDatum
{
    public IEnumerable<(string, object?)> Fields => [("name", Name), ("value", Value)];
}

/// <summary>A theorem at other values of its variables. With no theorem, it is the hypothesis of the induction under way.</summary>
/// <param name="Theorem">Its whole proof.</param>
/// <param name="Values">A variable that has none stands for itself.</param>
/// <param name="Equation">What the theorem says at those values.</param>
/// <param name="Ladder">The first of the ladders on which it is used.</param>
internal sealed record Citation(Derivation? Theorem, IReadOnlyList<Assignment> Values, Comparison Equation, int Ladder = 0) : IDatum
{
    public IEnumerable<(string, object?)> Fields =>
        [("theorem", Theorem?.Name), ("values", Values), ("equation", Equation), ("ladder", Ladder == 0 ? null : Ladder)];
}

/// <summary>Data with named fields. Each is null, a number, a truth value, a text, a formula, a relation, other data, or a list of these.</summary>
internal interface IDatum
{
    IEnumerable<(string Name, object? Value)> Fields { get; }
}
