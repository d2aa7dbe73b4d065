using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Tests;

/// <summary>
/// The terms that the checker reads a call as, against its value. Each capital runs over awkward arguments. The integers n and k run
/// from -3 to 3: as numbers, as variables held to one value, and as variables of one sign.
/// </summary>
internal sealed class BuiltinReadingTests
{
    private const int Reach = 3;

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["A"] = ["0", "1", "-1", "a", "q", "q^(-2)", "q^n", "q^(-n)", "q^(1 - 2*n)"],
        ["B"] = ["0", "a", "q^(-1)", "q^(1 - n)"],
        ["X"] = ["0", "1", "-2", "1/2", "a", "n", "-n", "n/2"],
        ["P"] = ["q", "q^2", "1/q"],
    };

    /// <summary>Squares, so that their roots are fractions too.</summary>
    private static readonly Dictionary<string, Rational> Parameters = new() { ["q"] = new(9, 25), ["a"] = new(4, 49), ["z"] = new(1, 121), ["w"] = new(3, 7) };

    [TestCase("qp(A, k, P)")]
    [TestCase("1/qp(A, k, P)")]
    [TestCase("qp(A, inf, P)")]
    [TestCase("qp(A, w)")]
    [TestCase("qbinom(n, k, P)")]
    [TestCase("qgamma(n)")]
    [TestCase("phi([A], [B], z, P)")]
    [TestCase("phi([q^(-k), B], [q^(-n)], z)")]
    [TestCase("vwp(a, [B], z)")]
    [TestCase("vwp(A, [], z)")]
    [TestCase("appell(q^(-k), B, a, a*q, z, z)")]
    [TestCase("factorial(n)")]
    [TestCase("1/factorial(n)")]
    [TestCase("rising(X, k)")]
    [TestCase("1/rising(X, k)")]
    [TestCase("binom(X, k)")]
    [TestCase("kdelta(n, 2*k)")]
    [TestCase("floor(n/2 - 1/3) + floor(-k/3)")]
    [TestCase("(X)^k")]
    [TestCase("sqrt(a)^n*sqrt(q)^k")]
    [TestCase("sum(j, n, k, qbinom(2, j)*z^j)")]
    [TestCase("prod(j, n, k, 1 - B*q^j)")]
    [TestCase("prod(j, 1, k, X + j)")]
    [TestCase("qderiv(x, w, k, q, x^n)")]
    [TestCase("coeff(x, 0, k, qp(x, n))")]
    [TestCase("deriv(x, 0, x^n*(1 + x))")]
    [TestCase("limit(p, 1, qbinom(n, k, p))")]
    public void Where_a_call_has_a_value_the_checker_reads_it_as_that_value(string template)
    {
        var readings = Calls(template).SelectMany(Readings).Where(reading => reading.Value is not null).ToList();
        var wrong = readings.Where(reading => !(Math.Abs(reading.Read - reading.Value.Value) <= 1e-8 * (1 + Math.Abs(reading.Value.Value))));
        Assert.That(wrong.DistinctBy(reading => reading.Call).Select(reading => $"{reading}"), Is.Empty);
        Assert.That(readings, Has.Count.GreaterThan(2));
    }

    private static IEnumerable<Formula> Calls(string template) => Choices
        .Aggregate((IEnumerable<string>)[template], (texts, name) => texts.SelectMany(text => name.Value.Select(value => text.Replace(name.Key, $"({value})"))).Distinct())
        .Select(text => new Resolver(Problem.Library).Resolve(FormulaParser.Parse(text)));

    private static IEnumerable<Reading> Readings(Formula call)
    {
        string[] names = [.. call.FreeNames().Where(name => name is "n" or "k")];
        var values = Points(names, -Reach, Reach).ToDictionary(point => string.Join(',', point.Values), point => ValueOf(call, point));
        Comparison Condition(string name, Relation relation, int value) => new(new Symbol(name), relation, Formula.Of(value));
        IEnumerable<Reading> Read(Formula formula, IEnumerable<Comparison> conditions) =>
            from one in Cases(formula, names, [.. conditions])
            from inner in Points([.. names.Select(LinearForm.VariableFor)], -Reach, Reach)
            where one.Goal.Region.Constraints.All(form => At(form, inner) >= 0)
            let key = string.Join(',', names.Select(name => At(one.Scope.Integers[name], inner)))
            where values.ContainsKey(key)
            select new Reading(call, $"{string.Join(',', names)} = {key}", one.Goal.Addends.Sum(addend => Sum(addend, one, inner)), values[key]);

        IEnumerable<Comparison> Held(Dictionary<string, int> point) => point.Select(v => Condition(v.Key, Relation.Equal, v.Value));
        var literal = Points(names, -Reach, Reach).SelectMany(point => Read(call.Substitute(point.ToDictionary(v => v.Key, v => Formula.Of(v.Value))), Held(point)));
        var held = Points(names, -Reach, Reach).SelectMany(point => Read(call, Held(point)));
        var signed = Points(names, 0, 1).SelectMany(signs => Read(call, signs.Select(v => Condition(v.Key, v.Value == 0 ? Relation.Less : Relation.GreaterOrEqual, 0))));
        return literal.Concat(held).Concat(signed);
    }

    /// <summary>The cases of the reading in which every root is positive, as it is at these parameters. There are none if the checker refuses.</summary>
    private static IEnumerable<ProofCase> Cases(Formula formula, string[] integers, List<Comparison> conditions)
    {
        try
        {
            var cases = ProofCase.Of(new(formula, Relation.Equal, Formula.Of(0)), integers, conditions, new StepBudget(1_000_000));
            return cases.Where(one => one.Roots.Signs.Values.All(sign => sign > 0));
        }
        catch (Exception failure) when (failure is NotEvaluableException or PoleException)
        {
            return [];
        }
    }

    private static IEnumerable<Dictionary<string, int>> Points(string[] names, int low, int high) => names.Aggregate(
        (IEnumerable<Dictionary<string, int>>)[[]],
        (points, name) => points.SelectMany(_ => Enumerable.Range(low, high - low + 1), (point, value) => new Dictionary<string, int>(point) { [name] = value }));

    private static int At(LinearForm form, Dictionary<string, int> point) => form.Constant + form.Variables.Sum(name => form[name] * point[name]);

    private static double? ValueOf(Formula formula, Dictionary<string, int> integers)
    {
        var domain = new BallDomain(new(64, 4_096, 1_000_000));
        var exact = integers.Select(v => KeyValuePair.Create(v.Key, (Value<Ball>)new Value<Ball>.Exact(v.Value)));
        var point = Parameters.Select(v => KeyValuePair.Create(v.Key, (Value<Ball>)domain.Lift(v.Value))).Concat(exact);
        try
        {
            return new Evaluator<Ball>(Problem.Library, domain, point).Scalar(formula).Centre.Real.ToDouble();
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return null;
        }
    }

    /// <summary>The argument z is so small that the indices beyond 14 do not matter.</summary>
    private static double Sum(Addend addend, ProofCase one, Dictionary<string, int> outer) => Points([.. addend.Indices], -2 * Reach, 14)
        .Select(indices => indices.Concat(outer).ToDictionary())
        .Where(point => addend.Constraints.All(form => At(form, point) >= 0))
        .Sum(point => new TermValues(one, point).Of(addend.Term));

    private sealed record Reading(Formula Call, string Place, double Read, double? Value);

    /// <summary>The plain product that a regular term stands for, in doubles.</summary>
    private sealed class TermValues(ProofCase one, Dictionary<string, int> integers)
    {
        public double Of(QTerm term)
        {
            var factors = term.Rational.Factors.Select(factor => Math.Pow(Of(factor.Key, Variable), factor.Value))
                .Concat(term.Powers.Select(power => Math.Pow(Variable(power.Key), Math.Round(Of(power.Value, name => integers[name])))))
                .Concat(term.Products.Select(product => Math.Pow(Of(product.Key), product.Value)))
                .Concat(term.Calls.Select(call => Math.Pow(ReciprocalGamma(Of(call.Key.Arguments[0], Variable)), call.Value)));
            return factors.Aggregate(term.Rational.Coefficient.ToDouble() * Of(term.Rational.Monomial, Variable), (a, b) => a * b);
        }

        private static double Of(Monomial monomial, Func<string, double> valueOf) =>
            monomial.Powers.Aggregate(1.0, (product, power) => product * Math.Pow(valueOf(power.Variable), power.Exponent));

        private static double Of(Polynomial polynomial, Func<string, double> valueOf) =>
            Snapped(polynomial.Terms.Sum(term => term.Value.ToDouble() * Of(term.Key, valueOf)));

        /// <summary>A sum that is 0 must not be left as a rounding error.</summary>
        private static double Snapped(double sum) => Math.Abs(sum) < 1e-12 ? 0 : sum;

        private static double ReciprocalGamma(double x) => x <= 0 && x == Math.Floor(x) ? 0 : 1 / MathNet.Numerics.SpecialFunctions.Gamma(x);

        private double Of(QProduct product)
        {
            var (x, step, value) = (product.Coefficient.ToDouble() * Of(product.Argument, Variable), Math.Pow(Variable(LinearForm.Q), product.Base), 1.0);
            for (; Math.Abs(x) > 1e-17; x *= step)
            {
                value *= Snapped(1 - x);
            }

            return value;
        }

        private double Variable(string name) =>
            QTerm.IsNumber(name) ? Rational.Parse(name).ToDouble()
            : LinearForm.IsPlain(name) ? integers[LinearForm.Underlying(name)]
            : LinearForm.IsInteger(name) ? Math.Pow(Variable(LinearForm.Q), integers[name])
            : StandIns.IsOne(name) ? ValueOf(one.StandIns.Restore(new Symbol(name)), []).Value
            : Math.Pow(Parameters[name].ToDouble(), one.Roots.Variables.Contains(name) ? 0.5 : 1);
    }
}
