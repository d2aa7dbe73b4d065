using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Chains;

/// <summary>Matrices on the 2^L configurations of a chain whose sites have two states.</summary>
internal sealed class TwoStateBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("onsites(m, i; L)", "A local matrix acting on the sites from i on", OnSites)
        {
            Kind = a => TwoStateChain.KindOf(a, a.AsMatrix("m").Element),
            Needs = TwoStateChain.NeedsOfSite,
        },
        new("sectors(N, L, value)", "The diagonal matrix with this value on the configurations of N particles", Sectors, binds: true)
        {
            Kind = a => TwoStateChain.KindOf(a, OperationKinds.Scalar(a.Formula("value"), a.Body(Kind.Integer))),
            Needs = call => call.Counts("L", 1),
        },
        new("auxtrace(twist, lax; L)", "Tr[twist Π lax] over a finite auxiliary space; lax has the site as its outer index", AuxiliaryTrace)
        {
            Kind = a => TwoStateChain.KindOf(a, a.AsMatrix("twist").Widened(a.Matrix("lax").Element).Element),
            Needs = call => call.Counts("L", 1),
        },
    ];

    private static Value<T> OnSites<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (local, sites) = (arguments.Matrix("m"), arguments.Sites());
        return local.Rows == local.Columns && int.IsPow2(local.Rows) && local.Rows <= 1 << sites
            ? TwoStateChain.Sum(sites, (local, arguments.Integer("i", 1, sites)))
            : throw new InputException($"a {local.Shape} matrix does not act on some of {sites} sites");
    }

    private static Value<T> Sectors<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var values = Enumerable.Range(0, arguments.Sites() + 1).Select(n => arguments.Arithmetic.ToScalar(arguments.Body(n))).ToArray();
        return Matrix.Diagonal([.. Enumerable.Range(0, 1 << arguments.Sites()).Select(configuration => values[int.PopCount(configuration)])]);
    }

    private static Value<T> AuxiliaryTrace<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (twist, lax) = (arguments.Matrix("twist"), arguments.Matrix("lax"));
        return lax.Side("trace") == 2 * twist.Side("trace")
            ? FiniteRow.Contract(twist, FiniteRow.Blocks(lax), arguments.Sites(), product => product.Trace())
            : throw new InputException($"in auxtrace, a {twist.Shape} twist needs a Lax matrix of twice its size, not {lax.Shape}");
    }
}
