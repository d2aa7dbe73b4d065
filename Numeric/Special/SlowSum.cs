using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Numeric.Special;

/// <summary>An infinite sum of rational or hypergeometric terms that fall only as a power of the index, such as Σ 1/k².</summary>
internal sealed class SlowSum
{
    private readonly Evaluator<Ball> evaluator;
    private readonly Binder sum;
    private readonly List<(Formula Term, TermRatio Ratio)> parts;

    private SlowSum(Evaluator<Ball> evaluator, Binder sum, List<(Formula, TermRatio)> parts) => (this.evaluator, this.sum, this.parts) = (evaluator, sum, parts);

    /// <summary>Whether it is a sum whose index is in no q-symbol and no inner sum.</summary>
    public static bool MayBeOne(Binder sum) => sum.Name == "sum"
        && !sum.Body.Nodes().Any(node => node is Binder or Call("qp" or "qbinom" or "phi", _) && node.FreeNames().Contains(sum.Variable));

    /// <summary>The terms towards +∞, or towards −∞ with the index reversed; null unless they are of this kind and tend to 0.</summary>
    /// <exception cref="DivergenceException">They tend to 0 too slowly.</exception>
    public static SlowSum? Of(Binder sum, int step, Evaluator<Ball> evaluator, BallDomain domain)
    {
        if (!MayBeOne(sum))
        {
            return null;
        }

        sum = step > 0 ? sum : (Binder)sum.With([.. sum.Arguments, sum.Body.Replace(sum.Variable, -new Symbol(sum.Variable))]);
        if (new RatioReader(evaluator, domain, sum.Variable).Parts(sum.Body) is not { } parts
            || !parts.TrueForAll(part => part.Ratio.Power.Sign < 0 && (part.Ratio.Z.IsOne || !(part.Ratio.Z - 1).MayBeZero)))
        {
            return null;
        }

        var slow = new SlowSum(evaluator, sum, parts);
        return parts.TrueForAll(part => part.Ratio.Excess.Sign < 0) ? slow
            : parts is [{ Ratio.Excess.Sign: >= 0 }] && slow.HasLateTerms()
                ? throw new DivergenceException($"the series diverges: its terms fall no faster than 1/{sum.Variable}")
            : null;
    }

    /// <summary>The sum from this index on.</summary>
    public Ball From(int first)
    {
        var (total, largest, k) = (evaluator.Domain.One.RingZero, default(Magnitude), first);
        var bits = total.Precision.Bits;
        for (var start = Math.Max(first, bits); start <= Limits.Index; start *= 2)
        {
            for (; k < start; k++)
            {
                var term = At(sum.Body, k);
                (total, largest) = (total + term.Rounded, Magnitude.Max(largest, term.Upper));
            }

            var tails = parts.ConvertAll(part => Tail(part.Term, part.Ratio, start, largest));
            if (!tails.Contains(null))
            {
                return tails.Aggregate(total, (whole, tail) => whole + tail!);
            }
        }

        throw new BudgetException("it needs more work than the limit allows");
    }

    private Ball? Tail(Formula term, TermRatio ratio, int start, Magnitude largest)
    {
        if (!ratio.IsSettledAt(start))
        {
            return null;
        }

        var first = At(term, start);
        return first.IsZero ? first
            : ratio.Tail(start, (Magnitude.Max(largest, first.Upper) / first.Upper).ScaleB(-first.Precision.Bits)) is { } factor ? first * factor
            : null;
    }

    /// <summary>Whether the terms are known not to end.</summary>
    private bool HasLateTerms() =>
        Enumerable.Range(4, 12).Select(power => 1 << power).FirstOrDefault(parts[0].Ratio.IsSettledAt) is > 0 and var start && !At(sum.Body, start).MayBeZero;

    private Ball At(Formula term, int k)
    {
        evaluator.Domain.One.Precision.Spend(1 + term.Size / 4);
        return evaluator.Arithmetic.ToScalar(evaluator.Evaluate(term, sum.Variable, new Value<Ball>.Exact(k)));
    }
}
