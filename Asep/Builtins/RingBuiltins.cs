using AsepProofs.Asep.Operators;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Asep.Builtins;

/// <summary>Matrices on the 2^L configurations of a chain, and those of the ring.</summary>
internal sealed class RingBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("onsites(m, i; L)", "A local matrix acting on the sites from i on", OnSites)
        {
            Kind = a => AsepKinds.OnChain(a, a.AsMatrix("m").Element),
            Needs = ChainArguments.NeedsOfSite,
        },
        new("sectors(N, L, value)", "The diagonal matrix with this value on the configurations of N particles", Sectors, binds: true)
        {
            Kind = a => AsepKinds.OnChain(a, OperationKinds.Scalar(a.Formula("value"), a.Body(Kind.Integer))),
            Needs = call => call.Counts("L", 1),
        },
        new("auxtrace(twist, lax; L)", "Tr[twist Π lax] over a finite auxiliary space; lax has the site as its outer index", AuxiliaryTrace)
        {
            Kind = a => AsepKinds.OnChain(a, a.AsMatrix("twist").Widened(a.Matrix("lax").Element).Element),
            Needs = call => call.Counts("L", 1),
        },
        new("Mper(mu; L, q)", "The deformed Markov matrix of the ring; mu may be a list for the bonds 0 to L, where 0 and L are one bond", Generator)
        {
            Kind = AsepKinds.OnChain,
            Needs = call => call.Counts("L", 2),
        },
        new("Tper(x, y, mu = mu; L, q)", "The ring's transfer matrix (10), or (14) for a list", a => Convergent(a).Transfer(a["x"], a["y"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = NeedsOfTrace,
            Traits = Traits.ClosedTrace,
        },
        new("tper(k, x, mu = mu; L, q)", "The ring's transfer matrix (20) with k auxiliary states",
            a => Transfer(a).Fused(a.Integer("k", 0, ChainArguments.LargestDimension), a["x"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => [.. call.Counts("L", 1), .. call.Counts("k", 0)],
        },
        new("Pper(x, mu = mu; L, q)", "The ring's P", a => Convergent(a).P(a["x"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = NeedsOfTrace,
            Traits = Traits.ClosedTrace,
        },
        new("Qper(y, mu = mu; L, q)", "The ring's Q", a => Convergent(a).Q(a["y"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = NeedsOfTrace,
            Traits = Traits.ClosedTrace,
        },
    ];

    /// <summary>The trace is a sum of geometric series with the ratios z·qᵐ for m from 0 to L, where z is e to the minus the sum of the μᵢ.</summary>
    private static IEnumerable<Requirement> NeedsOfTrace(ResolvedCall call)
    {
        var mu = call["mu"] switch
        {
            ListOf { Children: [_, ..] bonds } => bonds.Aggregate((sum, next) => sum + next),
            Binder { Name: "list" } bonds => new Binder("sum", bonds.Variable, bonds.Arguments, bonds.Body),
            var single => single,
        };
        var z = new Call("exp", [-mu]);
        return [.. call.Counts("L", 1), new Requirement.BelowOne(z), new Requirement.BelowOne(z * call["q"].Pow(call["L"]))];
    }

    private static RingTransfer<T> Transfer<T>(Arguments<T> arguments) where T : IRing<T> => new(arguments.Sites(), arguments["q"], arguments.Fugacities());

    /// <summary>The transfer matrices with infinitely many auxiliary states, unless their traces are known to diverge.</summary>
    private static RingTransfer<T> Convergent<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (transfer, domain) = (Transfer(arguments), arguments.Domain);
        bool IsOutsideDisc(T ratio) => domain.AsRational(ratio)?.Abs() >= 1 || (ratio.PivotWeight > 0 && domain.IsInsideUnitCircle(ratio.Inverse()));

        var z = transfer.Fugacities.Aggregate((a, b) => a * b);
        return domain.TracesMustConverge && (IsOutsideDisc(z) || IsOutsideDisc(z * transfer.Asymmetry.Pow(transfer.Sites)))
            ? throw new DivergenceException("the trace diverges: it needs abs(exp(-mu)) < 1 and abs(exp(-mu)*q^L) < 1")
            : transfer;
    }

    private static Value<T> Generator<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (sites, z) = (arguments.Sites(fewest: 2), arguments.Fugacities());
        return MarkovMatrix.Ring(arguments["q"], [.. z.Take(1..sites), z[sites] * z[0]]);
    }

    private static Value<T> OnSites<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (local, sites) = (arguments.Matrix("m"), arguments.Sites());
        return local.Rows == local.Columns && int.IsPow2(local.Rows) && local.Rows <= 1 << sites
            ? MarkovMatrix.Sum(sites, (local, arguments.Integer("i", 1, sites)))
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
