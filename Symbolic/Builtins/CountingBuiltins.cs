using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Factorials, binomials and the other functions of integers.</summary>
internal sealed class CountingBuiltins : IBuiltins
{
    private const int MostFactors = 100_000;

    /// <summary>A product of up to so many fractions stays outside the ring, and so can serve as an exponent or a bound.</summary>
    private const int MostExactFactors = 64;

    private const int TabledRows = 100;

    /// <summary>The first rows of Pascal's triangle, which serve most tests at points.</summary>
    private static readonly Lazy<Rational[][]> Pascal = new(() => PascalRows(TabledRows));

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("factorial(n)", "n!, which may also be written so; 1/n! is 0 for a negative integer n",
            a => Rising(a, Arithmetic<T>.One, Count(a, "n")))
        {
            Kind = a => a.Counting("n"),
            Indices = ["n"],
            Needs = call => [.. call.Integers("n"), Requirement.AtLeast(call["n"], 0) with { FailsAsPole = true }],
            Typeset = call => Box.Row(call.Base("n"), Box.Sign("!")),
            Outline = Outline.Open,
        },
        new("rising(a, n)", "The rising factorial a(a + 1)…(a + n - 1), for any integer n", a => Rising(a, a.Value("a"), Count(a, "n")))
        {
            Kind = a => a.Indexed("n"),
            Indices = ["n"],
            Needs = call => [.. call.Integers("n"), NoPoleOfRising(call["a"], call["n"])],
            Typeset = call => call.Base("a").Sup(new(BoxKind.Accent, "overline", [call.Compact("n")])),
            Outline = Outline.Open,
            Mathematica = "Pochhammer",
        },
        new("binom(n, k)", "The binomial n(n - 1)…(n - k + 1)/k! of any n and an integer k; 0 if k < 0", Binomial)
        {
            Kind = a => a.Indexed("k") is var kind && a["n"].IsInteger ? Kind.Integer : kind,
            Indices = ["k"],
            Typeset = call => WrittenCall.Column(call.Compact("n"), call.Compact("k")).Within(),
            Mathematica = "Binomial",
        },
        new("floor(x)", "The greatest integer that is at most the real number x", Floor)
        {
            Kind = a => a.Counting("x"),
            Needs = call => [new Requirement.Real(call["x"])],
            Traits = Traits.Piecewise,
            Typeset = call => call.Compact("x").Within("⌊⌋"),
            Mathematica = "Floor",
        },
        new("kdelta(m, n)", "The Kronecker delta of two integers: 1 if they are equal, and otherwise 0", Delta)
        {
            Kind = a => a.Counting("m", "n"),
            Indices = ["m", "n"],
            Typeset = call => Box.Letter("δ").Sub(call.Listed("m", "n")),
            Mathematica = "KroneckerDelta",
        },
    ];

    private static Requirement.NotZero NoPoleOfRising(Formula a, Formula n) =>
        new(new Call("rising", [a + n, -n])) { When = Requirement.IsNegative(n), FailsAsPole = true };

    private static Rational[][] PascalRows(int count)
    {
        var rows = new Rational[count][];
        for (var n = 0; n < count; n++)
        {
            rows[n] = new Rational[n + 1];
            for (var k = 0; k <= n; k++)
            {
                rows[n][k] = k == 0 || k == n ? Rational.One : rows[n - 1][k - 1] + rows[n - 1][k];
            }
        }

        return rows;
    }

    private static int Count<T>(Arguments<T> arguments, string name) where T : IRing<T> => arguments.Integer(name, -MostFactors, MostFactors);

    /// <summary>(a)₋ₙ = 1/(a − n)ₙ.</summary>
    private static Value<T> Rising<T>(Arguments<T> arguments, Value<T> a, int n) where T : IRing<T>
    {
        var arithmetic = arguments.Arithmetic;
        if (n < 0)
        {
            var reciprocal = Rising(arguments, arithmetic.Add(a, new Value<T>.Exact(n)), -n);
            return arithmetic.ToScalar(reciprocal).IsZero ? new Value<T>.Pole(arguments.Call.Abridged()) : arithmetic.Invert(reciprocal);
        }

        return a is Value<T>.Exact exact && n <= MostExactFactors
            ? ExactRising(arguments, exact, n)
            : arguments.Domain.Rising(arithmetic.ToScalar(a), n);
    }

    /// <summary>While the product is sure to stay a fraction, it is formed directly, at the price that <see cref="Arithmetic{T}"/> would ask.</summary>
    private static Value<T> ExactRising<T>(Arguments<T> arguments, Value<T>.Exact a, int n) where T : IRing<T>
    {
        var (arithmetic, domain) = (arguments.Arithmetic, arguments.Domain);
        var (k, fraction) = (0, Rational.One);
        for (; k < n && fraction.BitLength + 2 * a.Number.BitLength + 16 <= Math.Min(domain.ExactBits, Limits.PowerBits); k++)
        {
            var factor = a.Number + k;
            domain.Work?.Spend(Costs.OfFractions(a.Number, k) + Costs.OfFractions(fraction, factor));
            fraction *= factor;
        }

        Value<T> product = new Value<T>.Exact(fraction);
        for (; k < n; k++)
        {
            product = arithmetic.Multiply(product, arithmetic.Add(a, new Value<T>.Exact(k)));
        }

        return product;
    }

    private static Value<T> Binomial<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var (n, k, arithmetic) = (arguments.Value("n"), Count(arguments, "k"), arguments.Arithmetic);
        if (n is Value<T>.Exact { Number: { IsInteger: true, Sign: >= 0 } top } && top - k < k)
        {
            k = (int)(top - k).Numerator;
        }

        if (k < 0)
        {
            return Arithmetic<T>.Zero;
        }

        if (n is Value<T>.Exact { Number: { IsInteger: true, Sign: >= 0 } row } && row < TabledRows)
        {
            return new Value<T>.Exact(Pascal.Value[(int)row.Numerator][k]);
        }

        var signed = arithmetic.Multiply(Rising(arguments, arithmetic.Negate(n), k), arithmetic.Invert(Rising(arguments, Arithmetic<T>.One, k)));
        return k % 2 == 0 ? signed : arithmetic.Negate(signed);
    }

    private static Value<T> Floor<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var number = arguments.Arithmetic.AsRational(arguments.Value("x"));
        return number is { } x ? new Value<T>.Exact(x.Floor()) : arguments.Domain.Elementary("floor", arguments["x"]);
    }

    /// <summary>Two symbols differ as symbols and may yet be equal, so only a difference that is a known number settles it.</summary>
    private static Value<T> Delta<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var arithmetic = arguments.Arithmetic;
        var difference = arithmetic.Add(arguments.Value("m"), arithmetic.Negate(arguments.Value("n")));
        return difference is Value<T>.Grid ? throw new InputException("kdelta compares two integers, not matrices")
            : arithmetic.AsRational(difference) is { } number ? (number.IsZero ? Arithmetic<T>.One : Arithmetic<T>.Zero)
            : throw new NotEvaluableException($"the arguments of {arguments.Call.Abridged()} are not known to be integers: declare integers in 'where', as n in 0..inf");
    }
}
