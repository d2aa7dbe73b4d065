using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Functions;

/// <summary>Proofs that first remove a root, a logarithm, a derivative or the operator from a function of one shift.</summary>
internal sealed class FunctionSearch(Prover prover, Sequent goal)
{
    private const long Steps = 300_000;

    private List<Formula> Parts => field ??= [.. Operands.Of(goal.Difference).Distinct()];

    /// <summary>The attempts that the form of the goal calls for.</summary>
    public IEnumerable<Func<Proof?>> Attempts()
    {
        if (Parts.Exists(BranchSearch.HasBranches) && goal.Setting.Conditions.Any(condition => condition.Relation is Relation.Less or Relation.Greater))
        {
            yield return () => prover.Quietly(Steps, ByPrincipalValues);
        }

        if (Parts.Exists(part => part is Binder { Name: "deriv" } && part.Nodes().Any(node => node is Call("log" or "exp", _))))
        {
            yield return () => prover.Quietly(Steps, ByDifferentiation);
        }

        if (Parts.Exists(part => part is Call("qp", _) && part.FreeNames().Any(goal.Setting.Ladders.Contains)))
        {
            yield return () => prover.Quietly(Steps, AsSeriesInShift);
        }
    }

    private Proof? ByPrincipalValues()
    {
        var search = new BranchSearch(goal, prover.Budget);
        var values = new List<(Formula Call, Formula Value)>();
        foreach (var call in Parts.Where(BranchSearch.HasBranches))
        {
            values.AddRange(search.ValueOf(call) is { } value ? [(call, value)] : []);
        }

        return values.Count == 0 ? null : prover.By(goal, new PrincipalValues(values), "principal values", parts =>
        [
            .. values.Zip(parts.Skip(1)).SelectMany(one => ProofText.Under($"{one.First.Call.Abridged()} is {one.First.Value.Abridged()}, {Reason(one.First.Call)}:", one.Second.Lines())),
            .. parts[0].Lines(),
        ]);
    }

    private static string Reason(Formula call) => call is Call("sqrt", _) ? "which is positive and has that square" : "which is real and has that exponential";

    private Proof? ByDifferentiation() => prover.By(goal, new Differentiation(), null, only => ["Work out the derivatives.", .. only[0].Lines()]);

    private Proof? AsSeriesInShift() => prover.By(goal, new SeriesInShift(), null, only =>
        ProofText.Under($"Both sides are power series in {goal.Setting.Ladders[0]}, so it may be taken for a number:", only[0].Lines()));
}
