using AsepProofs.Asep.Operators;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Asep.Builtins;

/// <summary>The open chain. <c>at</c> and <c>bt</c> are ã and b̃.</summary>
internal sealed class OpenBuiltins : IBuiltins
{
    private const string Chain = "L, q, a, at, b, bt";
    private const int HighestState = 200;
    private const int LargestDoubleRow = 16;

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("mleft(mu; alpha, gamma)", "The 2×2 matrix of the left reservoir",
            a => MarkovMatrix.Reservoir(a["alpha"], a["gamma"], a.Fugacity("mu")))
        {
            Kind = AsepKinds.OnSite,
        },
        new("mright(mu; beta, delta)", "The 2×2 matrix of the right reservoir",
            a => MarkovMatrix.Reservoir(a["delta"], a["beta"], 1 / a.Fugacity("mu")))
        {
            Kind = AsepKinds.OnSite,
        },
        new("M(mu; L, q, alpha, beta, gamma, delta)", "The deformed Markov matrix of the open chain; mu may be a list for the bonds 0 to L",
            a => MarkovMatrix.Open(a["q"], a["alpha"], a["beta"], a["gamma"], a["delta"], a.Fugacities()))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => call.Counts("L", 1),
        },
        new("V(n, x; q, b, bt)", "Component n of the ket (62)", a => Component(a, count => Right(a).V(a["x"], count)))
        {
            Kind = a => a.Indexed("n"),
            Needs = call => call.Integers("n"),
        },
        new("Vt(n, y; q, b, bt)", "Component n of the ket (63)", a => Component(a, count => Right(a).VTilde(a["y"], count)))
        {
            Kind = a => a.Indexed("n"),
            Needs = call => call.Integers("n"),
        },
        new("W(n, x; q, a, at)", "Component n of the bra (64), normalised to 1 at n = 0", a => Component(a, count => Left(a).W(a["x"], count)))
        {
            Kind = a => a.Indexed("n"),
            Needs = call => call.Integers("n"),
        },
        new("Wt(n, y; q, a, at)", "Component n of the bra (65), normalised likewise", a => Component(a, count => Left(a).WTilde(a["y"], count)))
        {
            Kind = a => a.Indexed("n"),
            Needs = call => call.Integers("n"),
        },
        new("Kplus(i, j, x, y; q, b, bt)", "The coefficient of state (i, j) in K⁺ of (70)",
            a => Entry(a, "i", "j", size => Right(a).KPlus(a["x"], a["y"], size)))
        {
            Kind = a => a.Indexed("i", "j"),
            Needs = call => [.. call.Integers("i"), .. call.Counts("j", 0)],
        },
        new("Kminus(j, i, x, y; q, a, at)", "The coefficient of state (i, j) in K⁻ of (69)",
            a => Entry(a, "j", "i", size => Left(a).KMinus(a["x"], a["y"], size)))
        {
            Kind = a => a.Indexed("i", "j"),
            Needs = call => [.. call.Integers("j"), .. call.Counts("i", 0)],
        },
        new($"U(x, mu = mu; {Chain})", "U of (47) as a series in z, without h_b", a => Row(a, "x", terms => Transfer(a).UpperRow(a["x"], terms)))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => call.Counts("L", 1),
        },
        new($"T(y, mu = mu; {Chain})", "T of (48) as a series in z, without h_b", a => Row(a, "y", terms => Transfer(a).LowerRow(a["y"], terms)))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => call.Counts("L", 1),
        },
        new($"Uhat(i, x, mu = mu; {Chain})", "U with X̂ on site i",
            a => Row(a, "x", terms => Transfer(a).UpperRow(a["x"], terms, a.Integer("i", 1, a.Sites()))))
        {
            Kind = AsepKinds.OnChain,
            Needs = TwoStateChain.NeedsOfSite,
        },
        new($"That(i, y, mu = mu; {Chain})", "T with X̂ on site i",
            a => Row(a, "y", terms => Transfer(a).LowerRow(a["y"], terms, a.Integer("i", 1, a.Sites()))))
        {
            Kind = AsepKinds.OnChain,
            Needs = TwoStateChain.NeedsOfSite,
        },
        new($"tworows(k, x, y, mu = mu; {Chain})", "K⁻ Π X(x, y) X̄(y, x) K⁺, with both auxiliary spaces cut to k states",
            a => CountedOnTheLeft(a).DoubleRow(a.Integer("k", 1, LargestDoubleRow), a["x"], a["y"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => [.. call.Counts("L", 1), .. call.Counts("k", 1)],
        },
        new($"t(k, x, mu = mu; {Chain})", "The open chain's transfer matrix with k auxiliary states, without h_b",
            a => CountedOnTheLeft(a).Fused(a.Integer("k", 0, LargestDoubleRow), a["x"]))
        {
            Kind = AsepKinds.OnChain,
            Needs = call => [.. call.Counts("L", 1), .. call.Counts("k", 0)],
        },
    ];

    private static Boundary<T> Left<T>(Arguments<T> arguments) where T : IRing<T> => new(arguments["q"], arguments["a"], arguments["at"]);

    private static Boundary<T> Right<T>(Arguments<T> arguments) where T : IRing<T> => new(arguments["q"], arguments["b"], arguments["bt"]);

    private static OpenTransfer<T> Transfer<T>(Arguments<T> arguments) where T : IRing<T> =>
        new(arguments.Sites(), Left(arguments), Right(arguments), arguments.Fugacities());

    private static OpenTransfer<T> CountedOnTheLeft<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Value("mu") is Value<T>.List ? throw new InputException("t and tworows take one mu, not a list") : Transfer(arguments);

    private static T Component<T>(Arguments<T> arguments, Func<int, T[]> vector) where T : IRing<T> =>
        arguments.Integer("n", most: HighestState) is >= 0 and var n ? vector(n + 1)[n] : arguments.Domain.One.RingZero;

    private static T Entry<T>(Arguments<T> arguments, string row, string column, Func<int, Matrix<T>> matrix) where T : IRing<T>
    {
        // The first index bounds the defining sum, which is empty if it is negative.
        var (i, j) = (arguments.Integer(row, most: HighestState), arguments.Integer(column, 0, HighestState));
        return i < 0 ? arguments.Domain.One.RingZero : matrix(Math.Max(i, j) + 1)[i, j];
    }

    private static Matrix<T> Row<T>(Arguments<T> arguments, string spectral, Func<int, Matrix<T>> row) where T : IRing<T>
    {
        var z = arguments.Fugacities();
        var (terms, remainder) = arguments.Domain.Cutoff(z[0], [.. z.Skip(1), .. ((string[])[spectral, "q", "a", "at", "b", "bt"]).Select(name => arguments[name])]);
        return row(terms).Map(entry => entry + remainder);
    }
}
