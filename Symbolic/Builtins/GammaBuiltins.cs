using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Γ and ₚF_q. At an integer, and where the series ends, they have values in every ring.</summary>
internal sealed class GammaBuiltins : IBuiltins
{
    private const int LargestFactorial = 10_000;

    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("Gamma(x)", "The gamma function Γ; 1/Γ is 0 at its poles", Gamma)
        {
            Kind = a => a.Scalar("x") == Element.Operator ? throw a.Refusal("Gamma takes a number, not an operator") : Kind.Complex,
            Needs = call => [new Requirement.NotZero(One / call.Node) { FailsAsPole = true }],
            Traits = Traits.OnlyTested,
            Typeset = call => Box.Row(Box.Letter("Γ"), call.Compact("x").Within()),
            Mathematica = "Gamma",
        },
        new("hyper(upper, lower, z)", "The hypergeometric series ₚF_q of two lists of parameters, where it converges", Hypergeometric)
        {
            Kind = a => a.Series("upper", "lower"),
            Needs = call => [new Requirement.Converges(call.Node)],
            Traits = Traits.Infinite | Traits.Transcendental | Traits.OnlyTested,
            Definition = AsSum,
            Typeset = call => QSeriesBuiltins.TypesetSeries(call, "F", "z"),
        },
    ];

    private static Value<T> Gamma<T>(Arguments<T> arguments) where T : IRing<T> => arguments.Arithmetic.AsRational(arguments.Value("x")) switch
    {
        { IsInteger: true, Sign: <= 0 } => new Value<T>.Pole(arguments.Call.Abridged()),
        { IsInteger: true } n when n <= LargestFactorial => arguments.Evaluator.Evaluate(new Call("factorial", [Formula.Of(n - 1)])),
        _ => arguments.Domain.Elementary("Gamma", arguments["x"]),
    };

    private static Value<T> Hypergeometric<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (upper, lower, z) = (arguments.Scalars("upper"), arguments.Scalars("lower"), arguments["z"]);
        Rational? FirstZero(string name) => arguments.List(name).Select(arguments.Arithmetic.AsRational).Where(a => a is { IsInteger: true, Sign: <= 0 }).Min(a => -a);
        var last = z.IsZero ? 0 : FirstZero("upper");
        if (FirstZero("lower") is { } pole && !(last <= pole))
        {
            throw new PoleException($"a pole, since a lower parameter is {-pole}");
        }

        if (last is { } count)
        {
            return Terminating(upper, lower, z, arguments.Arithmetic.AsInteger(new Value<T>.Exact(count))!.Value);
        }

        return arguments.Domain.Hypergeometric(upper, lower, z)
            ?? arguments.Evaluator.Evaluate(arguments.Evaluator.Library.Definition(arguments.Call) ?? throw new NotEvaluableException("hyper has no exact value"));
    }

    private static T Terminating<T>(T[] upper, T[] lower, T z, int last) where T : IRing<T>
    {
        var (sum, term) = (z.RingOne, z.RingOne);
        for (var k = 0; k < last; k++)
        {
            term *= upper.Aggregate(z, (product, a) => product * (a + k)) / lower.Aggregate(z.Constant(k + 1), (product, b) => product * (b + k));
            sum += term;
        }

        return sum;
    }

    /// <summary>Σ (upper)ₖ/(lower)ₖ·zᵏ/k!, in an index that no formula can spell.</summary>
    private static Binder? AsSum(ResolvedCall call)
    {
        if ((call["upper"], call["lower"]) is not (ListOf upper, ListOf lower))
        {
            return null;
        }

        var k = new Symbol($"k#{call.Node.Depth}");
        Formula Times(Formula first, ListOf parameters) => parameters.Children.Aggregate(first, (product, a) => product * new Call("rising", [a, k]));
        return new("sum", k.Name, [Zero, new Call("inf", [])], Times(call["z"].Pow(k), upper) / Times(new Call("factorial", [k]), lower));
    }
}
