using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Symbolic.FormalSeries;

/// <summary>
/// Bounds the valuation of a summand over a whole region of its indices, from its structure. What does not depend on
/// the indices is evaluated. Every method throws <see cref="NotEvaluableException"/> where it knows no bound.
/// </summary>
internal sealed class TermBounds<T>(Evaluator<Series<T>> evaluator, Func<Formula, IReadOnlyList<string>> namesIn) where T : IRing<T>
{
    /// <summary>The work of bounding one node, in the steps of a <see cref="WorkBudget"/>.</summary>
    private const int NodeCost = 500;

    public Valuation Of(Formula formula, IndexRegion region)
    {
        evaluator.Domain.Work?.Spend(NodeCost);
        if (IsFixed(formula, region))
        {
            return Of(evaluator.Evaluate(formula));
        }

        if (namesIn(formula).All(name => region[name] is not null || IsConstant(name)))
        {
            return Valuation.Constant with { IsNeverZero = IsNeverZero(formula, region) };
        }

        return formula switch
        {
            Negation negation => Of(negation.Operand, region),
            Binary(Operation.Add or Operation.Subtract, var a, var b) => Of(a, region).Plus(Of(b, region), region),
            Binary(Operation.Multiply, var a, var b) => Of(a, region).Times(Of(b, region)),
            Binary(Operation.Divide, var a, var b) => Of(a, region).Times(Of(b, region).Inverse()),
            Binary(Operation.Power, var a, var n) => Of(a, region).Power(Index(n, region), region),
            Call("qp", [var a, var n, var q]) => Of(a, region).Pochhammer(Bound(n, region), Of(q, region), region),
            Call("qbinom", [var n, _, var q]) when region.IsAtLeast(Index(n, region), 0) && Of(q, region) is var step && region.IsAtLeast(step.Low, 0) =>
                new(IndexRegion.Zero, region.IsAtLeast(step.Low, 1) ? IndexRegion.Zero : null),
            Call("rising" or "binom", [var a, var n]) when region.IsAtLeast(Index(n, region), 0) && region.IsAtLeast(Of(a, region).Low, 0) => new(IndexRegion.Zero),
            Binder { Name: "sum" or "prod" } binder => OfRange(binder, region),
            Call("phi", [ListOf upper, ListOf lower, var z, var q]) when z.Equals(q) && IsPolynomialOverUnits(upper.Children, lower.Children, q, region) => new(IndexRegion.Zero),
            Binder { Name: "qderiv" } derivative => new(new QDerivativeBounds<T>(this, derivative, region).Low()),
            Call("exp", [var exponent]) when Summands.AsPowers(exponent, Formula.Of(1)) is { } powers => Of(powers, region),
            Call call when evaluator.Library.Open(call) is { } body => new(Of(body, region).Low),
            ListOf { Children.Count: > 0 } list => new(list.Children.Select(item => Of(item, region).Low).Aggregate(region.Min)),
            _ => Of(WriteOut(formula, region) ?? throw Valuation.Unknown(), region),
        };
    }

    /// <summary>Of a sum or product, from its terms alone.</summary>
    public Valuation OfRange(Binder binder, IndexRegion region) =>
        binder.Name == "sum" ? new(LeastOver(binder, region, inner => Of(binder.Body, inner).Low)) : OfProduct(binder, region);

    /// <summary>As <see cref="Summands.WriteOut"/>, and a <c>phi</c> that has base^(−n) above, with n ≥ 0, ends at n.</summary>
    public Formula? WriteOut(Formula formula, IndexRegion region)
    {
        if (formula is not Call("phi", [ListOf upper, ListOf, _, var q]))
        {
            return Summands.WriteOut(formula) ?? TupleSums.At(evaluator, part => IsFixed(part, region)).WriteOut(formula);
        }

        Formula? LastIndex(Formula a) =>
            a is Binary(Operation.Power, var b, var n) && b.Equals(q) && region.IsAtLeast(-Index(n, region), 0) ? -n
            : IsFixed(a / q, region) && !Summands.MayBeInfinite(a) && evaluator.Domain.TerminationIndex(evaluator.Scalar(a), evaluator.Scalar(q)) is int last ? Formula.Of(last)
            : null;

        var sum = (Binder)Summands.WriteOut(formula)!;
        return upper.Children.Select(LastIndex).FirstOrDefault(last => last is not null) is { } end ? sum.With([sum.Arguments[0], end, sum.Body]) : sum;
    }

    /// <summary>A lower bound on the valuation of formula − 1, for a factor of an infinite product.</summary>
    public Polynomial DistanceFromOne(Formula formula, IndexRegion region)
    {
        Polynomial Positive(Polynomial bound) => region.IsAtLeast(bound, 1) ? bound : throw Valuation.Unknown();
        Polynomial Near(Formula factor) => Positive(DistanceFromOne(factor, region));
        bool IsOne(Formula f) => IsFixed(f, region) && evaluator.Arithmetic.AsRational(evaluator.Evaluate(f)) == Rational.One;

        return formula switch
        {
            Binary(Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Divide, var a, var b) binary when IsOne(a) =>
                binary.Operation is Operation.Add or Operation.Subtract ? Of(b, region).Low : Near(b),
            Binary(Operation.Add, var a, var b) when IsOne(b) => Of(a, region).Low,
            Binary(Operation.Add or Operation.Subtract, var a, var b) => region.Min(DistanceFromOne(a, region), Of(b, region).Low),
            Binary(Operation.Multiply or Operation.Divide, var a, var b) => region.Min(Near(a), Near(b)),
            Binary(Operation.Power, var a, _) => Near(a),
            Call("qp", [var a, var n, var q]) when region.IsAtLeast(Of(q, region).Low, 0) && (Bound(n, region) is not { } count || region.IsAtLeast(count, 0)) =>
                Positive(Of(a, region).Low),
            Binder { Name: "prod" } product => LeastOver(product, region, inner => Positive(LeastOverInnermost(inner, DistanceFromOne(product.Body, inner)))),
            _ => throw Valuation.Unknown(),
        };
    }

    /// <summary>An exponent, index or bound as a polynomial in the counters.</summary>
    public Polynomial Index(Formula formula, IndexRegion region) => formula switch
    {
        _ when IsFixed(formula, region) => Polynomial.Of(evaluator.Arithmetic.AsRational(evaluator.Evaluate(formula)) ?? throw Valuation.Unknown()),
        Symbol symbol => region[symbol.Name]!,
        Negation negation => -Index(negation.Operand, region),
        Binary(Operation.Add, var a, var b) => Index(a, region) + Index(b, region),
        Binary(Operation.Subtract, var a, var b) => Index(a, region) - Index(b, region),
        Binary(Operation.Multiply, var a, var b) => Index(a, region) * Index(b, region),
        Binary(Operation.Divide, var a, var b) when Index(b, region) is { AsConstant.IsZero: false } divisor => Index(a, region) / divisor,
        Binary(Operation.Power, var a, var b) when Index(b, region).AsConstant is { IsInteger: true, Sign: >= 0 } n && n <= 8 => Index(a, region).Pow((int)n.Numerator),
        Call("abs", [var a]) when Index(a, region) is var n => region.IsAtLeast(n, 0) ? n : region.IsAtLeast(-n, 0) ? -n : throw Valuation.Unknown(),
        _ => throw Valuation.Unknown(),
    };

    /// <summary>The same, but null for <c>inf</c> and <c>-inf</c>.</summary>
    public Polynomial? Bound(Formula formula, IndexRegion region) =>
        IsFixed(formula, region) && evaluator.Evaluate(formula) is Value<Series<T>>.Infinity ? null : Index(formula, region);

    public bool IsFixed(Formula formula, IndexRegion region) => namesIn(formula).All(name => region[name] is null);

    /// <summary>The region with the index of a sum or product added.</summary>
    public IndexRegion[] Inside(Binder binder, IndexRegion region) =>
        region.With(binder.Variable, Bound(binder.Arguments[0], region), Bound(binder.Arguments[1], region));

    private static Polynomial LeastOverInnermost(IndexRegion region, Polynomial p) => region.LeastOverInnermost(p) ?? throw Valuation.Unknown();

    private Polynomial LeastOver(Binder binder, IndexRegion region, Func<IndexRegion, Polynomial> bound) =>
        Inside(binder, region).Select(inner => LeastOverInnermost(inner, bound(inner))).Aggregate(region.Min);

    private Valuation Of(Value<Series<T>> value)
    {
        if (value is Value<Series<T>>.Pole)
        {
            return Valuation.Constant;
        }

        var entries = (value as Value<Series<T>>.List)?.Items.Select(evaluator.Arithmetic.ToScalar).ToList() ?? evaluator.Arithmetic.ToMatrix(value).Entries;
        if (entries.All(entry => entry.IsZero))
        {
            return Valuation.Constant;
        }

        var low = Polynomial.Of(entries.Min(entry => entry.Valuation));
        return entries is [{ PivotWeight: > 0 } series] ? new(low, low, series.IsMonomial, IsNeverZero: true) : new(low);
    }

    private Valuation OfProduct(Binder product, IndexRegion region)
    {
        var parts = Inside(product, region).Select(inner => (Region: inner, Factor: Of(product.Body, inner))).ToList();
        var isUnit = parts.All(part => part.Factor.IsExact && part.Factor.Low.IsZero);
        if (isUnit || Bound(product.Arguments[0], region) is not { } low || Bound(product.Arguments[1], region) is not { } high || !region.IsAtLeast(high - low, -1))
        {
            return parts.All(part => part.Region.IsAtLeast(part.Factor.Low, 0)) ? new(IndexRegion.Zero, isUnit ? IndexRegion.Zero : null) : throw Valuation.Unknown();
        }

        return new((high - low + 1) * LeastOverInnermost(parts[0].Region, parts[0].Factor.Low));
    }

    /// <summary>
    /// ᵣ₊₁φᵣ(q⁻ⁿ, u; l; q, q) times Π (l)ₙ is a polynomial in q, u and l: the negative powers of q in its terms cancel, since it is a
    /// divided difference at 1, q, …, qⁿ. So it has no pole at t = 0 if q tends to 0, no other parameter to infinity, and no l to 1.
    /// </summary>
    private bool IsPolynomialOverUnits(IReadOnlyList<Formula> upper, IReadOnlyList<Formula> lower, Formula q, IndexRegion region)
    {
        bool IsBounded(Formula parameter) => region.IsAtLeast(Of(parameter, region).Low, 0);
        bool GivesUnits(Formula l) => IsFixed(l, region) && IsBounded(l) && Of(Formula.Of(1) - l, region) is { High.IsZero: true, IsNeverZero: true };
        return upper.Count == lower.Count + 1 && IsFixed(q, region) && region.IsAtLeast(Of(q, region).Low, 1)
            && upper.Where(parameter => !IsBounded(parameter)).ToList() is [Binary(Operation.Power, var radix, var n)] && radix.Equals(q) && region.IsAtLeast(-Index(n, region), 0)
            && lower.All(GivesUnits);
    }

    private bool IsConstant(string name) => evaluator.Variables.GetValueOrDefault(name) is Value<Series<T>>.Exact or Value<Series<T>>.Scalar { Element.IsConstant: true };

    private bool IsNeverZero(Formula constant, IndexRegion region) => constant switch
    {
        _ when IsFixed(constant, region) => Of(constant, region).IsNeverZero,
        Negation or Binary { Operation: Operation.Multiply or Operation.Divide } => constant.Children.All(factor => IsNeverZero(factor, region)),
        Binary(Operation.Power, var a, _) => IsNeverZero(a, region),
        _ => false,
    };
}
