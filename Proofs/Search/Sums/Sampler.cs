using AsepProofs.Numeric.Kernels;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Terms of sums in floating point, at one point where all series of a goal converge fast. It only steers the search.</summary>
internal sealed class Sampler
{
    private const double Q = 0.13;
    private const double Tolerance = 1e-6;
    private const double ClearGap = 1e-3;
    private const int Trials = 4;

    private static readonly int[] Radii = [0, 30, 18, 11, 8, 5, 4, 3];

    private readonly Dictionary<string, double> parameters;
    private readonly Dictionary<string, int> integers;
    private readonly Dictionary<(double, int, int), double> products = [];
    private readonly StepBudget budget;

    private Sampler(Dictionary<string, double> parameters, Dictionary<string, int> integers, StepBudget budget) => (this.parameters, this.integers, this.budget) = (parameters, integers, budget);

    /// <summary>Null if no such point is found.</summary>
    public static Sampler? For(ProofGoal goal, StepBudget budget, int seed = 1)
    {
        var random = new SeededRandom((ulong)seed);
        var names = goal.Variables.Order(StringComparer.Ordinal).ToLookup(LinearForm.IsInteger);
        var integers = Enumerable.Range(0, 400).Select(draw => names[true].ToDictionary(name => name, _ => draw < 100 ? random.Next(2, 4) : random.Next(-4, 6)))
            .FirstOrDefault(point => goal.Region.Constraints.All(form => Value(form, point) >= 0));
        var limits = SeriesLimits.RequireConvergence(goal, budget);
        return integers is null ? null : Enumerable.Range(0, 4_000)
            .Select(draw => new Sampler(names[false].ToDictionary(name => name, _ => Math.Exp(random.NextDouble(-1, 1) * (1 + draw / 250.0))), integers, budget))
            .FirstOrDefault(sampler => limits.All(limit => Math.Abs(sampler.Value(QTerm.Of(limit), integers)) < 0.1));
    }

    /// <summary>Whether a goal clearly fails at the first point that tells, so that a search for its proof would be wasted.</summary>
    public static bool Refutes(ProofGoal goal, StepBudget budget) => Enumerable.Range(1, Trials).Select(seed => For(goal, budget, seed)).TakeWhile(sampler => sampler is not null)
        .Select(sampler => goal.Addends.Select(sampler!.AllThatCount).ToList()).TakeWhile(sums => !sums.Contains(null))
        .Select(sums => sums.SelectMany(values => values!).ToList()).Where(values => Cancel(values) is not null)
        .Select(values => Math.Abs(values.Sum()) > ClearGap * values.Sum(Math.Abs)).FirstOrDefault();

    /// <summary>Whether some values add up to 0, and are not all 0.</summary>
    public static bool? Cancel(IReadOnlyList<double> values) => values.Sum(Math.Abs) is > 1e-250 and < 1e250 and var size ? Math.Abs(values.Sum()) < Tolerance * size : null;

    public static int Value(LinearForm form, Dictionary<string, int> point) => form.Power.Powers.Sum(power => power.Variable == LinearForm.Q ? power.Exponent : power.Exponent * point[power.Variable]);

    /// <summary>The terms of a sum near the origin, each with the values of all the integers.</summary>
    public List<(Dictionary<string, int> Point, double Value)> Terms(Addend sum) => AllTerms(sum).FindAll(term => double.IsFinite(term.Value));

    /// <summary>The terms near the origin, or null if those further out may matter.</summary>
    private List<double>? AllThatCount(Addend sum)
    {
        var (terms, radius) = (AllTerms(sum), Radii[sum.IndexCount]);
        var points = Polyhedron.Of(sum.Constraints.Select(form => integers.Aggregate(form, (known, n) => known.Substitute(n.Key, n.Value))));
        var edge = terms.Where(term => sum.Indices.Any(index => Math.Abs(term.Point[index]) == radius)).Sum(term => Math.Abs(term.Value));
        return edge < Tolerance * terms.Sum(term => Math.Abs(term.Value)) || sum.Indices.Select(LinearForm.Of).All(index => points.Implies(radius - index) && points.Implies(radius + index))
            ? terms.ConvertAll(term => term.Value)
            : null;
    }

    private List<(Dictionary<string, int> Point, double Value)> AllTerms(Addend sum)
    {
        IEnumerable<Dictionary<string, int>> points = [integers];
        foreach (var (i, index) in sum.Indices.Index())
        {
            var known = sum.Over(Polyhedron.Of()).Without(sum.Indices.Skip(i + 1)).Constraints;
            points = points.SelectMany(_ => Enumerable.Range(-Radii[sum.IndexCount], 2 * Radii[sum.IndexCount] + 1), (point, k) => new Dictionary<string, int>(point) { [index] = k })
                .Where(point => known.All(form => Value(form, point) >= 0));
        }

        var terms = points.Where(point => sum.Constraints.All(form => Value(form, point) >= 0)).Select(point => (point, Value: Value(sum.Term, point))).ToList();
        budget.Spend(terms.Count * (2L + sum.Term.Products.Count) / 4);
        return terms;
    }

    /// <summary>By Stirling's series, after a shift to the right.</summary>
    private static double ReciprocalGamma(double x) => x < 20 ? x * ReciprocalGamma(x + 1) : Math.Exp(x - (x - 0.5) * Math.Log(x) - 1 / (12 * x) + 1 / (360 * x * x * x)) / Math.Sqrt(2 * Math.PI);

    private double Value(Monomial monomial, Dictionary<string, int> point) => monomial.Powers.Aggregate(1.0, (product, power) => product * Math.Pow(
        power.Variable == LinearForm.Q ? Q : LinearForm.IsPlain(power.Variable) ? point[LinearForm.Underlying(power.Variable)] : LinearForm.IsInteger(power.Variable) ? Math.Pow(Q, point[power.Variable]) : parameters[power.Variable],
        power.Exponent));

    private double Value(Polynomial polynomial, Dictionary<string, int> point) => polynomial.Terms.Sum(term => term.Value.ToDouble() * Value(term.Key, point));

    private double Value(QTerm term, Dictionary<string, int> point)
    {
        double Exponent(Polynomial exponent) => exponent.Terms.Sum(part => part.Key.Powers.Aggregate(part.Value.ToDouble(), (product, power) => product * Math.Pow(point[power.Variable], power.Exponent)));
        var factors = term.Rational.Factors.Select(factor => (Value(factor.Key, point), (double)factor.Value))
            .Concat(term.Powers.Select(power => (power.Key == LinearForm.Q ? Q : QTerm.IsNumber(power.Key) ? Rational.Parse(power.Key).ToDouble() : parameters[power.Key], Math.Round(Exponent(power.Value)))))
            .Concat(term.Products.Select(product => (Product(product.Key, point), (double)product.Value)))
            .Concat(term.Calls.Select(call => (call.Key.IsGamma ? ReciprocalGamma(Value(call.Key.Arguments[0], point))
                : 2 + Math.Sin(call.Key.Name[0] + call.Key.Arguments.Select((argument, i) => (i + 1.3) * Math.Atan(Value(argument, point))).Sum()), (double)call.Value)));
        var (sign, logarithm) = factors.Aggregate((1.0, 0.0), (product, factor) => (product.Item1 * Math.Pow(Math.Sign(double.IsNaN(factor.Item1) ? 0 : factor.Item1), Math.Abs(factor.Item2)), product.Item2 + factor.Item2 * Math.Log(Math.Abs(factor.Item1))));
        return sign == 0 ? 0 : sign * Math.Exp(logarithm) * term.Rational.Coefficient.ToDouble() * Value(term.Rational.Monomial, point);
    }

    private double Product(QProduct product, Dictionary<string, int> point)
    {
        var key = (X: product.Coefficient.ToDouble() * Value(product.Argument.Where(LinearForm.IsParameter), point), Exponent: Value(product.Exponent, point), product.Base);
        return products.TryGetValue(key, out var known) ? known
            : products[key] = Enumerable.Range(0, 30 + Math.Max(0, -key.Exponent)).Aggregate(1.0, (value, i) => value * (1 - key.X * Math.Pow(Q, key.Exponent + i * key.Base)));
    }
}
