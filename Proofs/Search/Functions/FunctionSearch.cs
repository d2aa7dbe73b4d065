using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Functions;

/// <summary>Proofs that first remove a root, a logarithm, a derivative, the operator from a function of one shift, or a base other than q.</summary>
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

        if (goal.Setting is { Ladders.Count: > 0, Operators: null } && OtherBase() is { } p)
        {
            yield return () => InBaseQ(p);
        }
    }

    /// <summary>The one variable in the bases of the q-Pochhammer symbols, if it is not q.</summary>
    private string? OtherBase() =>
        goal.Setting.Open(goal.Difference, []).Nodes().Where(node => node is Call("qp", _)).SelectMany(symbol => symbol.Children[^1].FreeNames()).Distinct().ToList() is [not LinearForm.Q and var p] ? p : null;

    private Proof? InBaseQ(string p) =>
        prover.By(goal, new Renaming(p, LinearForm.Q), null, (renamed, _) => prover.OnEntries(renamed));

    private Proof? ByPrincipalValues()
    {
        var search = new BranchSearch(goal, prover.Budget);
        var values = new List<(Formula Call, Formula Value)>();
        foreach (var call in Parts.Where(BranchSearch.HasBranches))
        {
            values.AddRange(search.ValueOf(call) is { } value ? [(call, value)] : []);
        }

        return values.Count == 0 ? null : prover.By(goal, new PrincipalValues(values), "principal values");
    }

    private Proof? ByDifferentiation() => prover.By(goal, new Differentiation(), null);

    private Proof? AsSeriesInShift() => prover.By(goal, new SeriesInShift(), null);
}
