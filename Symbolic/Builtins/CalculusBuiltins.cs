using AsepProofs.Symbolic.Calculus;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>Limits, derivatives and Laurent coefficients, read off the expansion of a formula about a point.</summary>
internal sealed class CalculusBuiltins : IBuiltins
{
    private const int MostTerms = 128;

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("limit(x, point, f)", "The limit of f as x tends to the point, which may be inf, where f has at worst a removable singularity",
            a => Coefficient(a, 0, mustBeRegular: true, (_, f) => f), binds: true)
        {
            Kind = a => a.Expanded(a["point"] is Kind.Infinity ? Element.Complex : a.ScalarsExcept()),
            Needs = call => [new Requirement.Converges(call.Node)],
            Traits = Traits.AtPoint | Traits.Expands,
            Typeset = call => Box.Row(Box.Limits("lim", call.Equation("x", "→", "point"), Box.Empty), Box.Space, call.Operand("f")),
            Outline = Outline.ReachesRight,
        },
        new("deriv(x, point, f)", "df/dx at the point; for f = log(m) with a matrix m, it is m^(-1)*dm/dx",
            a => Coefficient(a, 0, mustBeRegular: true, Differentiate), binds: true)
        {
            Kind = a => a.Expanded(a.ScalarsExcept()),
            Needs = call => [new Requirement.Converges(call.Node)],
            Traits = Traits.AtPoint | Traits.Expands,
            Typeset = call => call.Derivative(Box.Fraction(Box.Word("d"), Box.Row(Box.Word("d"), call.Full("x")))),
            Outline = Outline.Open,
        },
        new("coeff(x, point, n, f)", "The coefficient of (x - point)^n in the Laurent expansion of f",
            a => Coefficient(a, a.Integer("n", -MostTerms / 2, MostTerms / 2), mustBeRegular: false, (_, f) => f), binds: true)
        {
            Kind = a => a.Expanded(a.Indexed("n").Element),
            Indices = ["n"],
            Needs = call => [.. call.Integers("n"), new Requirement.Converges(call.Node)],
            Traits = Traits.AtPoint | Traits.Expands,
            Typeset = TypesetCoefficient,
            Outline = Outline.ReachesRight,
        },
    ];

    private static Value<T> Coefficient<T>(
        Arguments<T> arguments, int power, bool mustBeRegular, Func<SeriesDomain<T>, Value<Series<T>>, Value<Series<T>>> transform)
        where T : IRing<T>
    {
        var binder = (Binder)arguments.Call;
        for (var terms = Math.Max(power, 0) + 2; ; terms *= 2)
        {
            try
            {
                var domain = new SeriesDomain<T>(arguments.Domain, terms) { MustConverge = true, TracesMustConverge = arguments.Domain.TracesMustConverge };
                var variables = domain.Lift(arguments.Evaluator.Variables);
                variables[binder.Variable] = NearPoint(arguments, domain);
                var value = transform(domain, new VanishingSums<T>(arguments).Expand(domain, variables));
                var expansion = new Arithmetic<Series<T>>(domain).ToMatrix(value);
                if (mustBeRegular)
                {
                    RequireRegular(expansion, binder, domain);
                }

                if (expansion.Entries.All(entry => entry.Precision > power) || terms >= MostTerms)
                {
                    var result = expansion.Map(entry => entry[power]);
                    return value is Value<Series<T>>.Grid ? result : result[0, 0];
                }
            }
            catch (Exception failure) when (failure is PoleException or TruncationException && terms < 8 + 2 * power)
            {
                // What looks like a zero divisor may be a cancellation of all the terms kept so far.
            }
        }
    }

    /// <summary>The point plus t, or ±1/t for a limit at ±inf.</summary>
    private static Series<T> NearPoint<T>(Arguments<T> arguments, SeriesDomain<T> domain) where T : IRing<T> =>
        arguments.Call is Binder { Name: "limit" } && arguments.Value("point") is Value<T>.Infinity(var sign)
            ? sign / domain.Variable
            : domain.Lift(arguments["point"]) + domain.Variable;

    private static void RequireRegular<T>(Matrix<Series<T>> expansion, Binder binder, SeriesDomain<T> domain) where T : IRing<T>
    {
        var residues = expansion.Entries.SelectMany(entry => entry.Coefficients.ToArray().Take(-entry.Valuation)).ToList();
        if (residues.Count > 0)
        {
            var mayCancel = domain.IsAnalytic && residues.TrueForAll(residue => residue.PivotWeight == 0);
            throw new PoleException($"the {binder.Name} in {binder.Variable} {(mayCancel ? "may be infinite: rounding hides whether its pole cancels" : "is infinite")}") { MayBeRounding = mayCancel };
        }
    }

    private static Value<Series<T>> Differentiate<T>(SeriesDomain<T> domain, Value<Series<T>> f) where T : IRing<T>
    {
        var arithmetic = new Arithmetic<Series<T>>(domain);
        Value<Series<T>> Logarithmic(Value<Series<T>> m)
        {
            if (m is Value<Series<T>>.Scalar(var number))
            {
                domain.Functions.RequireOffCut(number);
            }

            return arithmetic.Multiply(arithmetic.Invert(m), Differentiate(domain, m));
        }

        return f switch
        {
            Value<Series<T>>.Logarithm log when log.Terms.All(term => arithmetic.ToScalar(term.Factor).IsConstant && HasLogarithmicDerivative(term.Argument, domain)) =>
                log.Terms.Select(term => arithmetic.Multiply(term.Factor, Logarithmic(term.Argument))).Aggregate(arithmetic.Add),
            Value<Series<T>>.Grid grid => grid.Matrix.Map(entry => entry.Derivative()),
            _ => arithmetic.ToScalar(f).Derivative(),
        };
    }

    /// <summary>(log m)′ is m⁻¹m′ for an operator that commutes with its derivative. For a matrix, that is what the notation means.</summary>
    private static bool HasLogarithmicDerivative<T>(Value<Series<T>> argument, Domain<Series<T>> domain) where T : IRing<T> =>
        argument is not Value<Series<T>>.Scalar(var m) || domain.IsNumber(m) || (m * m.Derivative() - m.Derivative() * m).Coefficients.IsEmpty;

    private static Box TypesetCoefficient(WrittenCall call)
    {
        var step = call["point"] is Number { Value.IsZero: true } ? call["x"] : call["x"] - call["point"];
        return Box.Row(call.Set.Of(step.Pow(call["n"])).Within("[]"), Box.Space, call.Operand("f"));
    }
}
