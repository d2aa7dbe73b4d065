using AsepProofs.Asep.Operators;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Asep.Builtins;

/// <summary>The generator and the transfer matrices of the ring.</summary>
internal sealed class RingBuiltins : IBuiltins
{
    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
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

    /// <summary>
    /// The trace is a sum of geometric series with the ratios z·qᵐ for m from 0 to L, where z is e to the minus the sum of the μᵢ.
    /// </summary>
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
        bool IsOutsideDisc(T ratio) =>
            domain.AsRational(ratio)?.Abs() >= 1 || (ratio.PivotWeight > 0 && domain.IsInsideUnitCircle(ratio.Inverse()));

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
}
