using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>q-Pochhammer symbols, and the series that are made of them.</summary>
internal sealed class QSeriesBuiltins : IBuiltins
{
    private static readonly Formula One = Formula.Of(1);

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("qp(a, n = inf, base = q)", "The q-Pochhammer symbol (a;q)ₙ, for any integer n; of a list, the product of the symbols", Pochhammer)
        {
            Kind = KindOfPochhammer,
            Indices = ["n"],
            Needs = call => QSeriesDomains.Pochhammer(call["a"], call["n"], call["base"]),
            StandsFor = call => call["a"] is ListOf or Binder { Name: "list" } ? QNotations.Pochhammers(QNotations.List(call, "a"), call["n"], call["base"]) : null,
            Typeset = TypesetPochhammer,
        },
        new("qbinom(n, k, base = q)", "The Gaussian binomial", Binomial)
        {
            Kind = a => a.Indexed("n", "k"),
            Indices = ["n", "k"],
            Needs = call => QSeriesDomains.Binomial(call["n"], call["k"], call["base"]),
            Definition = call => BinomialAsQuotient(call["n"], call["k"], call["base"]),
            Typeset = call => WrittenCall.Column(call.Compact("n"), call.Compact("k")).Within("[]").Sub(call.Compact("base")),
        },
        new("phi(upper, lower, z, base = q)", "The basic hypergeometric series ᵣφₛ of two lists of parameters", Hypergeometric)
        {
            Kind = a => a.Series("upper", "lower"),
            Needs = QSeriesDomains.Hypergeometric,
            Traits = Traits.Infinite | Traits.Transcendental,
            Definition = HypergeometricAsSum,
            Typeset = call => TypesetSeries(call, "φ", "base", "z"),
        },
        new("appell(a, b1, b2, c, z1, z2, base = q)", "The q-Appell function Φ₁",
            a => a.Domain.Appell(a["a"], a["b1"], a["b2"], a["c"], a["z1"], a["z2"], a["base"]))
        {
            Kind = a => a.Series(),
            Needs = QSeriesDomains.Appell,
            Traits = Traits.Infinite | Traits.Transcendental,
            Definition = AppellAsSum,
            Typeset = TypesetAppell,
        },
    ];

    /// <summary>ᵣφₛ or ᵣψₛ, with one row of parameters above the other.</summary>
    public static Box? TypesetSeries(WrittenCall call, string letter, params string[] arguments)
    {
        if ((call["upper"], call["lower"]) is not (ListOf upper, ListOf lower))
        {
            return null;
        }

        Box Row(ListOf list) => list.Children.Count == 0 ? Box.Sign("−") : call.Set.Arguments(list.Children);
        return Box.Row(
            Box.Empty.Sub(Box.Digits($"{upper.Children.Count}")),
            Box.Letter(letter).Sub(Box.Digits($"{lower.Children.Count}")),
            Box.Row(WrittenCall.Column(Row(upper), Row(lower)), Box.Sign(";"), call.Listed(arguments)).Within());
    }

    private static Value<T> Pochhammer<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (a, index, q, domain) = (arguments["a"], arguments.Value("n"), arguments["base"], arguments.Domain);
        if (arguments.Arithmetic.AsInteger(index) is not int n)
        {
            return index is Value<T>.Infinity(1) ? domain.InfiniteProduct(a, q) : domain.Pochhammer(a, arguments["n"], q);
        }

        if (n >= 0)
        {
            return domain.Pochhammer(a, n, q);
        }

        var reciprocal = domain.ReciprocalPochhammer(a, -n, q);
        return reciprocal.IsZero ? new Value<T>.Pole($"qp({arguments.Formula("a")}, {n})") : reciprocal.Inverse();
    }

    /// <summary>Away from the integers it is (q^(n−k+1);q)ₖ/(q;q)ₖ.</summary>
    private static Value<T> Binomial<T>(Arguments<T> arguments) where T : IRing<T> =>
        arguments.Domain.IsAnalytic && (arguments.Arithmetic.AsInteger(arguments.Value("n")) is null || arguments.Arithmetic.AsInteger(arguments.Value("k")) is null)
            ? arguments.Evaluator.Evaluate(BinomialAsQuotient(arguments.Formula("n"), arguments.Formula("k"), arguments.Formula("base")))
            : arguments.Domain.Binomial(arguments.Integer("n"), arguments.Integer("k"), arguments["base"]);

    private static Value<T> Hypergeometric<T>(Arguments<T> arguments) where T : IRing<T> => QNotations.WithoutRoots(arguments.Call) is { } series
        ? arguments.Evaluator.Evaluate(series)
        : arguments.Domain.Hypergeometric(Parameters(arguments, "upper"), Parameters(arguments, "lower"), arguments["z"], arguments["base"]);

    /// <summary>Rounding hides that qⁿ ends a series in the base 1/q, so a parameter that is written as a power of the base is made as one.</summary>
    private static T[] Parameters<T>(Arguments<T> arguments, string name) where T : IRing<T>
    {
        var (values, q) = (arguments.Scalars(name), arguments.Formula("base"));
        foreach (var (i, a) in (arguments.Domain.IsAnalytic && arguments.Formula(name) is ListOf list ? list.Children : []).Index())
        {
            var isPlain = a is Binary(Operation.Power, var x, _) && x.Equals(q);
            if (!isPlain && QSeriesDomains.Exponent(a, q) is { } m && arguments.Arithmetic.AsInteger(arguments.Evaluator.Evaluate(m)) is int n and < 0)
            {
                values[i] = arguments.Domain.Power(arguments["base"], n);
            }
        }

        return values;
    }

    private static Kind.Scalar KindOfPochhammer(KindArguments arguments)
    {
        arguments.Bound("n");
        return new(arguments.ScalarsExcept("n"));
    }

    private static Formula BinomialAsQuotient(Formula n, Formula k, Formula q) => Qp(q.Pow(n - k + One), k, q) / Qp(q, k, q);

    private static Binder? HypergeometricAsSum(ResolvedCall call)
    {
        if ((call["upper"], call["lower"]) is not (ListOf { Children: var upper }, ListOf { Children: var lower }))
        {
            return null;
        }

        var (q, k) = (call["base"], Index(call, "k"));
        var above = upper.Aggregate(call["z"].Pow(k), (product, a) => product * Qp(a, k, q));
        var below = lower.Aggregate((Formula)Qp(q, k, q), (product, b) => product * Qp(b, k, q));
        var excess = Formula.Of(1 + lower.Count - upper.Count);
        return Sum(k, (-One).Pow(excess * k) * q.Pow(excess * k * (k - One) / Formula.Of(2)) * (above / below));
    }

    private static Binder AppellAsSum(ResolvedCall call)
    {
        var (q, m, n) = (call["base"], Index(call, "m"), Index(call, "n"));
        var above = Qp(call["a"], m + n, q) * Qp(call["b1"], m, q) * Qp(call["b2"], n, q);
        var below = Qp(call["c"], m + n, q) * Qp(q, m, q) * Qp(q, n, q);
        return Sum(m, Sum(n, above / below * call["z1"].Pow(m) * call["z2"].Pow(n)));
    }

    /// <summary>A name that no formula can spell, and that differs from those of the calls inside.</summary>
    private static Symbol Index(ResolvedCall call, string letter) => new($"{letter}#{call.Node.Depth}");

    private static Call Qp(Formula a, Formula n, Formula q) => new("qp", [a, n, q]);

    private static Binder Sum(Symbol index, Formula term) => new("sum", index.Name, [Formula.Of(0), new Call("inf", [])], term);

    private static Box TypesetPochhammer(WrittenCall call)
    {
        var inside = call.IsGiven("base") ? Box.Join([call.Items("a"), call.Compact("base")], ";") : call.Items("a");
        return inside.Within().Sub(call.IsGiven("n") ? call.Compact("n") : Box.Sign("∞"));
    }

    private static Box TypesetAppell(WrittenCall call)
    {
        Box[] radix = call.IsGiven("base") ? [call.Compact("base")] : [];
        Box[] groups = [call.Compact("a"), call.Listed("b1", "b2"), call.Compact("c"), .. radix, call.Listed("z1", "z2")];
        return Box.Row(Box.Letter("Φ").Sub(Box.Digits("1")), Box.Join(groups, ";").Within());
    }
}
