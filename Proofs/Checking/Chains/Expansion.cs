using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>Laurent coefficients of a matrix product in one of its parameters. A product of series is a product of Toeplitz matrices.</summary>
internal sealed class Expansion(FractionDomain scalars, string x, Fraction point)
{
    private const int Terms = 12;

    private static readonly LinearForm L = LinearForm.Of(Positions.Length);

    private readonly Dictionary<Polynomial, Series<Fraction>> factors = [];
    private readonly Dictionary<(Fraction, int), Series<Fraction>> known = [];

    /// <summary>The coefficient of (x − point)^(n + perSite·L). The ends may have any order, but each site must have at least perSite.</summary>
    public Automaton Coefficient(Automaton whole, int n, int perSite = 0)
    {
        RequireConstantOperators(whole);
        Unless(whole.Edges.Count == 0 || Order(whole.Edges.Select(edge => edge.Weight)) >= perSite, "a site has a pole at the point of a limit");
        var (first, last) = (Order(whole.Start), Order(whole.End));
        var size = n - first - last + 1;
        Unless(size < Terms / 2, "a pole has too high an order");
        var steps = Enumerable.Range(0, Math.Max(0, size)).ToList();
        Words At(Words weight, int power) => weight.Map(c => Of(c, size)[power]);
        var edges = whole.Edges.SelectMany(edge => steps.SelectMany(i => steps.Skip(i).Select(j => new Edge(edge.From * size + i, edge.To * size + j, edge.Letter, At(edge.Weight, perSite + j - i)))));
        return new Automaton(
            whole.Rows,
            whole.Columns,
            [.. whole.Start.SelectMany(_ => steps, (weight, i) => At(weight, first + i))],
            [.. edges],
            [.. whole.End.SelectMany(_ => steps, (weight, i) => At(weight, last + size - 1 - i))]).Merged();
    }

    /// <summary>The coefficient of the lowest power of x − point in a number.</summary>
    public Fraction FirstCoefficient(Fraction c) => Of(c, 1).Coefficients[0];

    /// <summary>No entry has a lower power of x − point.</summary>
    public LinearForm LowestOrder(Automaton whole)
    {
        RequireConstantOperators(whole);
        return Order(whole.Edges.Select(edge => edge.Weight)) * L + Order(whole.Start) + Order(whole.End);
    }

    /// <summary>No entry has a higher power of x. Each site, and the two ends together, must be polynomials in x and 1/x.</summary>
    public LinearForm Degree(Automaton whole) =>
        Degree(whole.Edges.Select(edge => edge.Weight)) * L + Degree(whole.Start.SelectMany(_ => whole.End, (first, last) => first * last));

    private int Degree(IEnumerable<Words> weights) => weights.SelectMany(weight => weight.Terms.Values).Select(Degree).DefaultIfEmpty(0).Max();

    private int Degree(Fraction c) => c.Value.Denominators.Any(factor => factor.Has(x))
        ? throw new NoProofException("a weight is no polynomial")
        : c.Value.Monomial.ExponentOf(x) + c.Value.Factors.Sum(factor => factor.Value * factor.Key.Highest.ExponentOf(x));

    private void RequireConstantOperators(Automaton whole) =>
        Unless(!whole.Weights.SelectMany(weight => weight.Terms.Keys.SelectMany(word => word).Select(letter => weight.Alphabet[letter]))
            .Any(MayVary), "an operator depends on the variable of a limit");

    /// <summary>Any letter but a declared operator has its variables in its name. There qⁿ is written as the integer n is, with no q.</summary>
    private bool MayVary(Letter letter) => !letter.Formula.Equals(new Symbol(letter.Name))
        && (letter.Name.Contains(x, StringComparison.Ordinal) || (x == LinearForm.Q && letter.Name.AsSpan().ContainsAny(LinearForm.Index[0], Accumulations.BoundMark)));

    private int Order(IEnumerable<Words> weights) => weights.SelectMany(weight => weight.Terms.Values).Select(c => Parts(c).Sum(part => part.Exponent * part.Series.Valuation)).DefaultIfEmpty(0).Min();

    /// <summary>The factors that hold the variable, each as a series.</summary>
    private List<(Series<Fraction> Series, int Exponent)> Parts(Fraction c)
    {
        Unless(c.Value.Variables.All(name => name == x || (!scalars.Has(name, x) && !scalars.Has(name, $"(sqrt({x}))"))), "a limit is taken of something that is not rational");
        Unless(x != LinearForm.Q || !scalars.HasInteger(c), "a limit in q is taken of a power of q with a variable exponent");
        var parts = c.Value.Factors.Where(factor => factor.Key.Has(x)).Append(new(Polynomial.Variable(x), c.Value.Monomial.ExponentOf(x)))
            .Where(factor => factor.Value != 0).Select(factor => (Series: Of(factor.Key), Exponent: factor.Value)).ToList();
        parts.Where(part => part.Exponent < 0).ToList().ForEach(part => scalars.RequireLeading(part.Series[part.Series.Valuation]));
        return parts;
    }

    private Series<Fraction> Of(Polynomial factor)
    {
        if (!factors.TryGetValue(factor, out var series))
        {
            var one = Series<Fraction>.Monomial(scalars.One, 0, Terms);
            var variable = one.Lift(point) + Series<Fraction>.Monomial(scalars.One, 1, Terms);
            factors[factor] = series = factor.Terms.GroupBy(term => term.Key.ExponentOf(x)).Aggregate(one.RingZero, (sum, like) =>
                sum + one.Lift(scalars.One.With(Factored.Of(Polynomial.Of(like.Select(term => (term.Key.Substitute(x, Monomial.One), term.Value)))))) * variable.Pow(like.Key));
            Unless(!series.Coefficients.IsEmpty, "a zero has too high an order");
        }

        return series;
    }

    /// <summary>So many terms of a series, from its first.</summary>
    private Series<Fraction> Of(Fraction c, int count)
    {
        var constant = c.With(c.Value.Where((factor, _) => !factor.Has(x)) * c.Value.Unit.Substitute(x, Monomial.One));
        return known.TryGetValue((c, count), out var series) ? series : known[(c, count)] = Parts(c).Aggregate(
            Series<Fraction>.Monomial(constant, 0, Terms), (product, part) => product * part.Series.Truncate(part.Series.Valuation + count).Pow(part.Exponent));
    }
}
