using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Values at one fixed point modulo 2³¹ − 1. They only steer the search, so an unlucky point costs at most a proof.</summary>
internal static class ModularImage
{
    public const long Prime = int.MaxValue;

    private const int LargestExponent = 40;

    private static readonly Dictionary<long, int> PowersOfQ = Enumerable.Range(-LargestExponent, 2 * LargestExponent + 1).ToDictionary(d => Pow(Coordinate(LinearForm.Q), d));

    public static long Of(Factored function) =>
        function.Factors.Aggregate(Of(function.Coefficient, function.Monomial), (product, factor) => product * Pow(Of(factor.Key), factor.Value) % Prime);

    public static long Pow(long x, long exponent)
    {
        var result = 1L;
        for (exponent = exponent < 0 ? exponent % (Prime - 1) + Prime - 1 : exponent; exponent > 0; exponent >>= 1, x = x * x % Prime)
        {
            result = (exponent & 1) == 1 ? result * x % Prime : result;
        }

        return result;
    }

    public static long Quotient(long x, long y) => x * Pow(y, -1) % Prime;

    /// <summary>The d for which a value is that of qᵈ, if there is a small one.</summary>
    public static int? ExponentOfQ(long value) => PowersOfQ.TryGetValue(value, out var d) ? d : null;

    /// <summary>A polynomial in the variables that are kept, with values for the others.</summary>
    public static Dictionary<Monomial, long> Coefficients(Polynomial polynomial, Func<string, bool> keep) =>
        Collect(polynomial.Terms.Select(term => (term.Key.Where(keep), Of(term.Value, term.Key.Where(name => !keep(name))))));

    public static Dictionary<Monomial, long> Product(Dictionary<Monomial, long> a, Dictionary<Monomial, long> b) =>
        Collect(a.SelectMany(_ => b, (x, y) => (x.Key * y.Key, x.Value * y.Value % Prime)));

    private static Dictionary<Monomial, long> Collect(IEnumerable<(Monomial Power, long Value)> terms) =>
        terms.AggregateBy(term => term.Power, 0L, (sum, term) => (sum + term.Value) % Prime).Where(term => term.Value != 0).ToDictionary();

    private static long Of(Polynomial polynomial) => polynomial.Terms.Sum(term => Of(term.Value, term.Key)) % Prime;

    private static long Of(Rational coefficient, Monomial monomial) => monomial.Powers.Aggregate(
        ((long)(coefficient.Numerator % Prime) + Prime) * (coefficient.IsInteger ? 1 : Pow((long)(coefficient.Denominator % Prime), -1)) % Prime,
        (product, power) => product * Pow(Coordinate(power.Variable), power.Exponent) % Prime);

    private static long Coordinate(string variable) => variable.Aggregate(2014L, (x, letter) => (x + letter) * (x + letter) % Prime * (x + 48_271) % Prime);
}
