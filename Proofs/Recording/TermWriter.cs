using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Recording;

/// <summary>Writes the checker's terms as formulas. Their indices and stand-ins keep the checker's names.</summary>
/// <param name="roots">The variables that stand for their square roots.</param>
internal sealed class TermWriter(IReadOnlySet<string> roots)
{
    public const string Gamma = "Gamma";

    private static readonly Formula One = Formula.Of(1);
    private static readonly Formula Infinity = new Call("inf", []);

    public static TermWriter Plain { get; } = new(TermFormulas.NoRoots);

    public Formula Of(LinearForm form) => TermFormulas.Of(form, roots);

    public Formula Of(Monomial monomial) => Of(Factored.Of(1, monomial));

    public Formula Of(Factored function) => Of(QTerm.Of(function));

    public Formula Of(QTerm term)
    {
        var rational = term.Rational;
        List<(Formula Factor, int Exponent)> factors =
        [
            .. Sorted(Powers(term)),
            .. Sorted(rational.Factors.Select(factor => (TermFormulas.Of(factor.Key, roots), factor.Value))),
            .. Sorted(Symbols(term.Products)),
            .. Sorted(Calls(term.Calls)),
        ];
        List<Formula> Side(int sign, BigInteger number) =>
        [
            .. number.IsOne ? [] : (Formula[])[Formula.Of(number)],
            .. factors.Where(one => sign * one.Exponent > 0).Select(one => sign * one.Exponent == 1 ? one.Factor : one.Factor.Pow(Formula.Of(sign * one.Exponent))),
        ];
        var (above, below) = (Side(1, BigInteger.Abs(rational.Coefficient.Numerator)), Side(-1, rational.Coefficient.Denominator));
        var size = below.Count == 0 ? Product(above) : Product(above) / Product(below);
        return rational.Coefficient.Sign < 0 ? -size : size;
    }

    /// <summary>An index runs between the bounds that hold no later index. Any other constraint is a condition on the term.</summary>
    public Formula Of(Addend addend)
    {
        var (rest, ranges) = (addend.Constraints.OrderBy(form => form.Variables.Count()).ThenBy(form => form.Power).ToList(), new List<(string Index, Formula[] Bounds)>());
        foreach (var (i, index) in addend.Indices.Index())
        {
            Formula Bound(int sign)
            {
                var at = rest.FindIndex(form => form[index] == sign && addend.Indices.Skip(i + 1).All(later => form[later] == 0));
                var bound = at < 0 ? (sign > 0 ? -Infinity : Infinity) : Of(rest[at].SolveFor(index));
                rest.RemoveRange(Math.Max(at, 0), at < 0 ? 0 : 1);
                return bound;
            }

            ranges.Insert(0, (index, [Bound(1), Bound(-1)]));
        }

        var term = rest.Count == 0 ? Of(addend.Term) : new Call(AddendReader.Where, [.. rest.Select(Of), Of(addend.Term)]);
        return ranges.Aggregate(term, (body, range) => new Binder("sum", range.Index, range.Bounds, body));
    }

    public Formula Of(IEnumerable<Addend> addends) => addends.Select(Of).DefaultIfEmpty(Formula.Of(0)).Aggregate((a, b) => a + b);

    /// <summary>The constraints as inequalities, and opposite ones as an equation.</summary>
    public List<Comparison> Of(Polyhedron region) =>
        [.. region.Constraints.OrderBy(form => form.Variables.Count()).ThenBy(form => form.Power).Select(form => Condition(form, region.Constraints.Contains(-form))).Distinct()];

    /// <summary>A term is written in one way, however it was reached.</summary>
    private static IEnumerable<(Formula, int)> Sorted(IEnumerable<(Formula Factor, int Exponent)> factors) =>
        factors.Where(one => one.Exponent != 0).OrderBy(one => one.Factor.Size).ThenBy(one => $"{one.Factor}", StringComparer.Ordinal).ThenBy(one => one.Exponent);

    private static Formula Product(List<Formula> factors) => factors.DefaultIfEmpty(One).Aggregate((a, b) => a * b);

    private Comparison Condition(LinearForm form, bool isEquation)
    {
        form = isEquation && form.Slope.Power.CompareTo(Monomial.One) < 0 ? -form : form;
        var above = new LinearForm(form.Slope.Power.Where(name => form[name] > 0));
        return above == 0 && !isEquation
            ? new(Of(-form.Slope), Relation.LessOrEqual, Of(form.Constant))
            : new(Of(above), isEquation ? Relation.Equal : Relation.GreaterOrEqual, Of(above - form));
    }

    /// <summary>One power for each base. A parameter whose exponent is negative throughout stands below.</summary>
    private IEnumerable<(Formula, int)> Powers(QTerm term)
    {
        var monomial = term.Rational.Monomial;
        var exponents = monomial.Where(LinearForm.IsParameter).Powers.Select(power => (Base: power.Variable, Exponent: Polynomial.Of(power.Exponent)))
            .Concat(term.Powers.Select(power => (Base: power.Key, Exponent: power.Value)))
            .Append((Base: LinearForm.Q, Exponent: LinearForm.ExponentIn(monomial).ToPolynomial()))
            .AggregateBy(power => power.Base, Polynomial.Of(0), (sum, power) => sum + power.Exponent);
        foreach (var (name, exponent) in exponents.Where(power => !power.Value.IsZero))
        {
            var sign = name != LinearForm.Q && exponent.Terms.Values.All(c => c.Sign < 0) ? -1 : 1;
            var radix = QTerm.IsNumber(name) ? Formula.Of(Rational.Parse(name)) : new Symbol(name);
            var times = Exponent(roots.Contains(name) ? sign * exponent / 2 : sign * exponent);
            yield return (times.Equals(One) ? radix : radix.Pow(times), sign);
        }
    }

    /// <summary>A polynomial in the integers, over the common denominator of its coefficients.</summary>
    private Formula Exponent(Polynomial exponent)
    {
        var denominator = exponent.Terms.Values.Select(c => c.Denominator).Max();
        var plain = exponent.Evaluate(name => Polynomial.Variable(LinearForm.Plain(name)), Polynomial.One);
        var numerator = TermFormulas.Of(Polynomial.Of(denominator) * plain, roots);
        return denominator.IsOne ? numerator : numerator / Formula.Of(denominator);
    }

    /// <summary>Γ(x) is written as a factorial if x is an integer, and otherwise as a rising factorial times the Γ of its other part.</summary>
    private IEnumerable<(Formula, int)> Calls(IReadOnlyDictionary<Application, int> calls)
    {
        Formula Argument(Polynomial x) => TermFormulas.Of(x, roots);
        var constants = new Dictionary<Polynomial, int>();
        foreach (var (call, exponent) in calls)
        {
            if (!call.IsGamma || call.Support is not null)
            {
                yield return call.IsGamma
                    ? (new Call("factorial", [Of(call.Support!.Value)]), -exponent)
                    : (new FreeCall(call.Name, [.. call.Arguments.Select(Argument)]), exponent);
                continue;
            }

            var start = call.Arguments[0].Where(monomial => !monomial.Powers.Any(power => LinearForm.IsPlain(power.Variable)));
            var first = start - call.Offset is { IsZero: false } fraction ? fraction : Polynomial.One;
            constants[first] = constants.GetValueOrDefault(first) + exponent;
            if (!first.Equals(call.Arguments[0]))
            {
                yield return (new Call("rising", [Argument(first), Argument(call.Arguments[0] - first)]), -exponent);
            }
        }

        foreach (var (start, exponent) in constants.Where(constant => !constant.Key.Equals(Polynomial.One)))
        {
            yield return (new Call(Gamma, [Argument(start)]), -exponent);
        }
    }

    /// <summary>Pairs infinite products into finite symbols where it can: (qⁿ⁺¹;q)∞ with (q;q)∞, and others from the most constant on.</summary>
    private IEnumerable<(Formula, int)> Symbols(IReadOnlyDictionary<QProduct, int> products)
    {
        Formula Symbol(QProduct start, Formula length) =>
            new Call("qp", [Of(Factored.Of(start.Coefficient, start.Argument)), length, Of(Monomial.Of(LinearForm.Q, start.Base))]);
        var left = new Dictionary<QProduct, int>();
        foreach (var (product, exponent) in products)
        {
            var start = product.Skip(-product.Support ?? 0);
            left[start] = left.GetValueOrDefault(start) + exponent;
            if (start != product)
            {
                yield return (Symbol(start, Of(product.Support!.Value)), -exponent);
            }
        }

        var ordered = left.Keys.OrderBy(product => product.Exponent.Variables.Count()).ThenBy(product => Math.Abs(product.Exponent[LinearForm.Index]))
            .ThenBy(product => (product.Exponent.Constant, product.Base, product.Coefficient, product.Argument)).ToList();
        foreach (var (i, start) in ordered.Index())
        {
            foreach (var end in ordered.Skip(i + 1).Where(end => left[start] * left[end] < 0))
            {
                if ((end.Exponent - start.Exponent).Over(start.Base) is { } length && start.Skip(length) == end)
                {
                    var count = Math.Sign(left[start]) * Math.Min(Math.Abs(left[start]), Math.Abs(left[end]));
                    (left[start], left[end]) = (left[start] - count, left[end] + count);
                    yield return (Symbol(start, Of(length)), count);
                }
            }

            yield return (Symbol(start, Infinity), left[start]);
        }
    }
}
