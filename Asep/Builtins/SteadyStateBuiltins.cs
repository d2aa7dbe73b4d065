using AsepProofs.Asep.Operators;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Asep.Builtins;

/// <summary>The open chain at μ = 0: its steady state and the cumulants of its current.</summary>
internal sealed class SteadyStateBuiltins : IBuiltins
{
    private const int MostSitesForCumulants = 7;
    private const int HighestCumulant = 32;

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("Pstar(L; q, a, at, b, bt)", "The column of the matrix Ansatz's weights (91), with ⟨W|V⟩ = 1",
            a => MatrixAnsatz.Weights<T>(a.Sites(), new(a["q"], a["a"], a["at"]), new(a["q"], a["b"], a["bt"])))
        {
            Kind = a => new Kind.Grid(TwoStateChain.Configurations(a), Dimensions.One, a.ScalarsExcept()),
            Needs = call => call.Counts("L", 1),
        },
        new("cumulant(n; L, q, alpha, beta, gamma, delta)", "The n-th cumulant of the open chain's current, by perturbation theory on M",
            a => DenseCumulants.Of(a.Integer("L", 1, MostSitesForCumulants), a["q"], a["alpha"], a["beta"], a["gamma"], a["delta"], a.Integer("n", 1, HighestCumulant))[^1])
        {
            Kind = a => a.Indexed("n"),
            Needs = call => [.. call.Counts("L", 1), .. call.Counts("n", 1)],
        },
    ];
}
