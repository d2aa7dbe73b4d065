using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>
/// Absolute convergence of a sum over a polyhedron, for 0 &lt; |q| &lt; 1. The polyhedron is cut into chambers, in each of which the
/// summand is within a bounded factor of a monomial with exponents of degree at most 2. Every point of a chamber is one of finitely
/// many plus whole multiples of its rays. So the sum converges if the quadratic form of q is non-negative on each pair of rays, and the
/// terms fall geometrically along each ray on which that form is 0.
/// </summary>
internal sealed class MultipleSeries(Addend sum, StepBudget budget)
{
    private readonly List<string> indices = [.. sum.Indices];

    /// <summary>Monomials whose absolute values must be below 1.</summary>
    public IEnumerable<Factored> Ratios(Polyhedron region) => Ratios(Chambers(sum.Over(region)));

    /// <summary>The parameters in the largest term of a denominator far out in a chamber, except those that a ratio divides by and so keeps from 0.</summary>
    public IEnumerable<Factored> LimitsOfDenominators(Polyhedron region)
    {
        var chambers = Chambers(sum.Over(region));
        var divisors = Ratios(chambers).SelectMany(ratio => ratio.Monomial.Powers).Where(power => power.Exponent < 0).Select(power => power.Variable);
        return chambers.SelectMany(chamber => LargestInDenominators(chamber.Rays)).SelectMany(monomial => monomial.Powers)
            .Where(power => power.Exponent > 0 && LinearForm.IsParameter(power.Variable)).Select(power => power.Variable)
            .Except(divisors).Select(name => Factored.Of(1, Monomial.Of(name)));
    }

    /// <summary>Whether it is shown to have finitely many terms at each point of a region.</summary>
    public bool IsFinite()
    {
        var cone = Cone(sum.Constraints);
        return indices.Select(LinearForm.Of).All(index => cone.Implies(index) && cone.Implies(-index));
    }

    private Polyhedron Cone(IEnumerable<LinearForm> constraints) => Polyhedron.Of(constraints.Select(SlopeOf));

    private LinearForm SlopeOf(LinearForm form) => new(form.Power.Where(indices.Contains));

    private int Along(LinearForm form, int[] ray) => indices.Select((index, i) => checked(form[index] * ray[i])).Sum();

    private IEnumerable<Factored> Ratios(List<Chamber> chambers) => chambers.SelectMany(chamber =>
    {
        var size = Size(chamber.Rays);
        return chamber.Rays.Select(ray => RatioAlong(ray, chamber.Rays, size, chamber.Points)).OfType<Factored>();
    }).DistinctBy(ratio => (ratio.Coefficient, ratio.Monomial));

    /// <summary>Those that have infinitely many points.</summary>
    private List<Chamber> Chambers(Polyhedron points)
    {
        budget.Spend(500);
        if (points.IsEmpty || sum.Term.IsZero)
        {
            return [];
        }

        var cone = Cone(points.Constraints);
        var walls = indices.Select(LinearForm.Of).Concat(sum.Term.Products.Keys.Select(product => product.Exponent)).Concat(sum.Term.Rational.Factors.Keys.SelectMany(Differences));
        foreach (var wall in walls.Where(wall => !cone.Implies(SlopeOf(wall)) && !cone.Implies(-SlopeOf(wall))))
        {
            return [.. Chambers(points.With(wall)), .. Chambers(points.With(-wall - 1))];
        }

        var signs = indices.Select(LinearForm.Of).Select(index => cone.Implies(index) ? index : -index);
        var rays = Rays([.. cone.With(signs).Constraints]);
        return rays.Count == 0 ? [] : [new(points, rays)];
    }

    private Monomial Largest(Polynomial factor, List<int[]> rays) => factor.Terms.Keys.MinBy(monomial => rays.Sum(ray => Along(LinearForm.ExponentIn(monomial), ray)))!;

    private bool Grows(QProduct product, List<int[]> rays) => rays.Exists(ray => Along(product.Exponent, ray) < 0);

    private IEnumerable<Monomial> LargestInDenominators(List<int[]> rays) => sum.Term.Rational.Denominators
        .Where(factor => Differences(factor).Any(form => rays.Exists(ray => Along(form, ray) != 0))).Select(factor => Largest(factor, rays))
        .Concat(sum.Term.Products.Where(product => product.Value < 0 && Grows(product.Key, rays)).Select(product => product.Key.Argument));

    private IEnumerable<LinearForm> Differences(Polynomial factor)
    {
        var exponents = factor.Terms.Keys.Select(LinearForm.ExponentIn).DistinctBy(SlopeOf).ToList();
        return exponents.SelectMany((first, i) => exponents.Skip(i + 1).Select(second => first - second));
    }

    /// <summary>The edges of a pointed cone: each lies on all but one of as many independent walls as there are indices.</summary>
    private List<int[]> Rays(List<LinearForm> walls)
    {
        IEnumerable<LinearForm[]> Choose(int count, int from) => count == 0 ? [[]]
            : Enumerable.Range(from, walls.Count - from).SelectMany(i => Choose(count - 1, i + 1).Select(rest => (LinearForm[])[walls[i], .. rest]));
        var rays = new List<int[]>();
        foreach (var chosen in Choose(indices.Count - 1, 0))
        {
            budget.Spend(20);
            var minors = indices.Select((skipped, i) => (1 - 2 * (i & 1)) * Determinant(chosen, [.. indices.Where(index => index != skipped)])).ToList();
            var content = minors.Aggregate(0, LinearForm.Gcd);
            rays.AddRange(((int[])[content, -content]).Where(divisor => divisor != 0).Select(divisor => minors.Select(minor => minor / divisor).ToArray())
                .Where(ray => walls.TrueForAll(wall => Along(wall, ray) >= 0) && !rays.Exists(known => known.SequenceEqual(ray))).ToList());
        }

        return rays;
    }

    /// <summary>The determinant of the coefficients that some forms have in as many variables.</summary>
    public static int Determinant(IReadOnlyList<LinearForm> rows, IReadOnlyList<string> columns) => Minor(rows, columns, 0, 0);

    /// <summary>Laplace's expansion from a row on, without the columns that have a bit in <paramref name="used"/>.</summary>
    private static int Minor(IReadOnlyList<LinearForm> rows, IReadOnlyList<string> columns, int row, long used)
    {
        Unless(columns.Count < 64, "a sum has too many indices");
        var (total, sign) = (row == columns.Count ? 1 : 0, 1);
        for (var j = 0; j < columns.Count; j++)
        {
            if ((used >> j & 1) == 0)
            {
                var entry = rows[row][columns[j]];
                (total, sign) = (entry == 0 ? total : checked(total + sign * entry * Minor(rows, columns, row + 1, used | 1L << j)), -sign);
            }
        }

        return total;
    }

    /// <summary>The powers whose product is the size of the summand. A base is q, or a monomial in the parameters with a coefficient.</summary>
    private List<(Factored Base, Polynomial Exponent)> Size(List<int[]> rays)
    {
        var (term, q) = (sum.Term, Factored.Of(1, Monomial.Of(LinearForm.Q)));
        bool Varies(string variable) => indices.Contains(variable) && rays.Exists(ray => ray[indices.IndexOf(variable)] != 0);
        Unless(!term.Calls.Keys.SelectMany(call => call.Variables).Concat(term.Rational.Variables.Where(LinearForm.IsPlain).Select(LinearForm.Underlying)).Any(Varies), "a multiple series is not q-hypergeometric");
        List<(Factored, Polynomial)> size =
        [
            (q, LinearForm.ExponentIn(term.Rational.Monomial).ToPolynomial()),
            .. term.Powers.Select(power => (QTerm.IsNumber(power.Key) ? Factored.Of(Rational.Parse(power.Key)) : Factored.Of(1, Monomial.Of(power.Key)), power.Value)),
        ];

        // (x·qᴱ;qᵇ)∞ has about −E/b large factors, which multiply to x^(−E/b)·q^(E/2 − E²/2b).
        foreach (var (product, exponent) in term.Products.Where(product => Grows(product.Key, rays)))
        {
            var e = product.Exponent.ToPolynomial();
            size.Add((Factored.Of(product.Coefficient, product.Argument.Where(LinearForm.IsParameter)), -exponent * e / product.Base));
            size.Add((q, exponent * (e / 2 - e * e / (2 * product.Base))));
        }

        // A polynomial is at most a multiple of its largest term, and a binomial that does not vanish is at least one.
        foreach (var (factor, exponent) in term.Rational.Factors.Where(factor => factor.Key.Terms.Keys.Any(monomial => monomial.Powers.Any(power => Varies(power.Variable)))))
        {
            Unless(exponent > 0 || factor.Terms.Count == 2, "a denominator of a multiple series is not a binomial");
            size.Add((q, exponent * LinearForm.ExponentIn(Largest(factor, rays)).ToPolynomial()));
        }

        return size;
    }

    /// <summary>A bound on the ratio of terms some steps apart along a ray, or null if they fall faster than any power.</summary>
    private Factored? RatioAlong(int[] ray, List<int[]> rays, List<(Factored Base, Polynomial Exponent)> size, Polyhedron points)
    {
        Polynomial Step(Polynomial exponent, int[] by) =>
            exponent.Evaluate(name => Polynomial.Variable(name) + (indices.IndexOf(name) is >= 0 and var i ? by[i] : 0), Polynomial.One) - exponent;
        var parts = size.ToLookup(power => power.Base.Monomial.ExponentOf(LinearForm.Q) != 0, power => (power.Base, Step: Step(power.Exponent, ray)));
        var ofQ = parts[true].Aggregate(Polynomial.Of(0), (total, power) => total + power.Step);
        var others = parts[false].Where(power => power.Base.Monomial.Powers.Count > 0 || power.Base.Coefficient.Abs() != 1).ToList();
        Unless(others.TrueForAll(power => power.Step.AsConstant is not null), "a parameter has a quadratic exponent");
        Unless(rays.TrueForAll(other => Step(ofQ, other).AsConstant is { Sign: >= 0 }), "a series diverges");
        if (Step(ofQ, ray).AsConstant is { Sign: > 0 })
        {
            return null;
        }

        var steps = others.Select(power => power.Step).Append(ofQ).SelectMany(step => step.Terms.Values)
            .Aggregate(1, (multiple, c) => checked(multiple / LinearForm.Gcd(multiple, (int)c.Denominator) * (int)c.Denominator));
        var least = LowerBound(LinearForm.From(steps * ofQ) ?? throw new NoProofException("an exponent is too large"), points);
        var ratio = Factored.Product(others.Select(power => power.Base.Pow((int)(steps * power.Step).AsConstant!.Value.Numerator))) * Factored.Of(1, least.Power);
        var root = ratio.Coefficient.Abs() == 1 ? Math.Max(1, ratio.Monomial.Powers.Aggregate(0, (gcd, power) => LinearForm.Gcd(gcd, power.Exponent))) : 1;
        return Factored.Of(ratio.Coefficient, ratio.Monomial.MapExponents(exponent => exponent / root));
    }

    /// <summary>A form in the outer integers that is at most a given one at all points.</summary>
    private LinearForm LowerBound(LinearForm form, Polyhedron points)
    {
        var t = LinearForm.IndexAt(indices.Count);
        return SlopeOf(form) == 0 ? form : points.With(LinearForm.Of(t) - form).Without(indices).Constraints
            .Where(bound => bound[t] == 1).OrderBy(bound => bound.Variables.Count()).Select(bound => (LinearForm?)bound.SolveFor(t)).FirstOrDefault()
            ?? throw new NoProofException("the terms of a series are not bounded");
    }

    private sealed record Chamber(Polyhedron Points, List<int[]> Rays);
}
