using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Cli.Output;

/// <summary>A claim or a classical theorem, as the report and the LaTeX appendix state and prove it.</summary>
/// <param name="Name">The claim's id, or the theorem's name.</param>
/// <param name="Result">How the claim fared; null for a classical theorem.</param>
/// <param name="Set">The typesetter of its formulas.</param>
/// <param name="Statements">What it says.</param>
internal sealed record ShownTheorem(string Name, ClaimResult? Result, Typesetter Set, IReadOnlyList<Statement> Statements)
{
    /// <summary>Each integer variable, as a name or between its bounds.</summary>
    public required IReadOnlyList<Statement> Integers { get; init; }

    public required IReadOnlyList<Statement> Conditions { get; init; }

    /// <summary>What its proof assumes beyond the conditions, as sentences: a formula, or else words.</summary>
    public required IReadOnlyList<Piece> Hypotheses { get; init; }

    /// <summary>The variables in which its sides are formal series. With none, it holds pointwise.</summary>
    public required IReadOnlyList<Formula> FormalVariables { get; init; }

    public required Lazy<ProofDocument?> Proof { get; init; }

    public Presentation? Operators { get; init; }

    public IReadOnlyList<string> Ladders { get; init; } = [];

    public static ShownTheorem Of(ClaimResult result)
    {
        var (claim, outcome) = (result.Claim, result.Outcome);
        var problems = claim.Holds.SelectMany(assertion => assertion.Problems).ToList();
        var structure = problems.FirstOrDefault()?.Structure;
        return new(claim.Id, result, PaperNotation.For(claim), [.. claim.Holds.Select(assertion => assertion.Statement).OfType<Statement>()])
        {
            Integers = [.. problems.SelectMany(problem => problem.Region.Integers).Distinct().Select(Between)],
            Conditions = [.. problems.SelectMany(problem => problem.Region.Stated).Distinct().Select(AsWritten)],
            Hypotheses = [.. outcome.SideConditions.Select(Read)],
            FormalVariables = [.. outcome.Derivations.SelectMany(derivation => derivation.Statement.FormalVariables).Distinct()],
            Proof = new(() => outcome.Proof),
            Operators = (structure as Operators)?.Presentation,
            Ladders = ((structure as LadderSeries)?.Ladders ?? structure as Ladders)?.Raising ?? [],
        };
    }

    /// <summary>All that some claims rest on at any depth, apart from themselves. Each comes once, after all that cite it.</summary>
    public static List<ShownTheorem> LemmasOf(IReadOnlyList<ClaimResult> results)
    {
        var listed = results.Select(result => result.Claim.Id).ToHashSet();
        var grounds = results.SelectMany(result => new Foundation(result).Grounds).Reverse().DistinctBy(ground => ground.Name).Reverse().ToList();
        var derivations = new Dictionary<string, Derivation>();
        void Collect(IEnumerable<Derivation> proofs) => proofs.SelectMany(proof => proof.Cited()).ToList()
            .FindAll(cited => cited.Name is { } name && derivations.TryAdd(name, cited)).ForEach(cited => Collect([cited]));

        Collect(results.Concat(grounds.Select(ground => ground.Result).OfType<ClaimResult>()).SelectMany(result => result.Outcome.Derivations));
        var lemmas = grounds.Where(ground => !listed.Contains(ground.Name)).Select(ground =>
            ground.Result is { } result ? Of(result) : derivations.TryGetValue(ground.Name, out var proof) ? Classical(proof) : null);
        return [.. lemmas.OfType<ShownTheorem>()];
    }

    private static ShownTheorem Classical(Derivation proof)
    {
        var stated = proof.Statement;
        var plain = new Typesetter(new Notation(stated.Equation.FreeNames().ToHashSet()));
        return new(proof.Name!, null, plain, [AsWritten(stated.Equation)])
        {
            Integers = [.. stated.Integers.Select(name => new Statement([new Symbol(name)], []))],
            Conditions = [.. stated.Conditions.Where(condition => !IsInfinite(condition.Left) && !IsInfinite(condition.Right)).Select(AsWritten)],
            Hypotheses = [.. stated.Hypotheses.Select(hypothesis => new Piece.Mathematics(hypothesis))],
            FormalVariables = stated.FormalVariables,
            Proof = new(() => ProofWriter.Of([proof], Problem.Library, [], [])),
        };
    }

    private static bool IsInfinite(Formula bound) => bound is Call("inf", []) or Negation { Operand: Call("inf", []) };

    private static Statement AsWritten(Comparison resolved) => new([Unresolved.Of(resolved.Left), Unresolved.Of(resolved.Right)], [resolved.Relation]);

    private static Statement Between(IntegerRange range)
    {
        var (name, low, high) = (new Symbol(range.Name), Unresolved.Of(range.Low), Unresolved.Of(range.High));
        return (IsInfinite(range.Low), IsInfinite(range.High)) switch
        {
            (true, true) => new([name], []),
            (false, true) => new([name, low], [Relation.GreaterOrEqual]),
            (true, false) => new([name, high], [Relation.LessOrEqual]),
            _ => new([low, name, high], [Relation.LessOrEqual, Relation.LessOrEqual]),
        };
    }

    private static Piece Read(string hypothesis)
    {
        try
        {
            return new Piece.Mathematics(FormulaParser.ParseStatement(hypothesis));
        }
        catch (InputException)
        {
            return new Piece.Words(hypothesis);
        }
    }
}
