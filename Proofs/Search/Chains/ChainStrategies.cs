using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Functions;
using AsepProofs.Proofs.Search.Rows;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Chains;

/// <summary>The ways to prove an equation on a chain, the cheapest first.</summary>
internal sealed class ChainStrategies(Prover prover, Sequent goal)
{
    private const long QuickSteps = 20_000;

    public IEnumerable<Func<Proof?>> Attempts(AlgebraSearch algebra)
    {
        if (goal.Equation is (Call call, _, Call other) && goal.Setting.Definition(call) is Call body && body.Name == other.Name)
        {
            yield return () => prover.Quietly(QuickSteps, () => ByDefinition(body));
        }

        if (FunctionInRatios() is { } function)
        {
            yield return () => InRatios(function);
        }

        if (CutOff.IsSumOfCutRows(goal.Equation.Right))
        {
            yield return ByCutOff;
        }

        foreach (var attempt in new ExpansionSearch(prover, goal).Attempts())
        {
            yield return attempt;
        }

        // An intertwiner comes from a hint or from a lemma about one site.
        var lemmas = prover.Advice.Lemmas.Select(lemma => lemma.Theorem.Statement).ToList();
        var isLikelyConsequence = prover.Advice.Hints.Count == 0 && lemmas.TrueForAll(lemma => ChainReader.HasChain(goal.Setting.Open(lemma.Difference, [])));
        Func<Proof?>[] ways = [new RowSearch(prover, goal).Prove, () => !HasLimit(goal) || lemmas.Exists(HasLimit) ? algebra.Consequence() : null];
        foreach (var attempt in isLikelyConsequence ? Enumerable.Reverse(ways) : ways)
        {
            yield return attempt;
        }

        yield return new ChainSearch(prover, goal).Prove;
    }

    private static bool HasLimit(Sequent statement) => statement.Equation.Nodes().Any(Assumption.IsLimit);

    /// <summary>One side is a built-in, and the other is its formula.</summary>
    private Proof? ByDefinition(Call body) => prover.By(
        goal,
        new Opening([.. body.Nodes().OfType<Call>().Select(part => part.Name).Distinct()]),
        "definition",
        (open, _) => new AlgebraSearch(prover, open).Combine([], whole: true, "algebra"));

    private Proof? ByCutOff() => prover.By(
        goal,
        new CutOff(),
        "matrix product, state by state",
        (premise, _) => new LocalSearch(prover).Prove(premise));

    /// <summary>A free function of the goal that the lemmas have as a ratio of two of its values.</summary>
    private string? FunctionInRatios() => prover.Advice.Lemmas.SelectMany(lemma => lemma.Theorem.Statement.Equation.Nodes())
        .Select(node => node is Binary(Operation.Divide, FreeCall above, FreeCall below) && above.Name == below.Name ? above.Name : null)
        .FirstOrDefault(name => name is not null && goal.Equation.Nodes().Any(node => node is FreeCall call && call.Name == name));

    private Proof? InRatios(string function) => prover.By(
        goal,
        new SequenceAsRatios(function),
        null,
        (changed, _) => new AlgebraSearch(prover, changed).Consequence());
}
