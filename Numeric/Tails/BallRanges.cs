using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.Special;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Numeric.Tails;

/// <summary>Infinite sums and products of balls. Each ends where <see cref="TermSizes"/> shows that all the rest is negligible.</summary>
internal sealed class BallRanges(BallDomain domain)
{
    /// <summary>Convergence is judged this far out, where the leading behaviour of the terms has set in.</summary>
    private const int FarOut = 1 << 16;

    /// <summary>How many factors of a product that runs up to the index are then multiplied out.</summary>
    private const int FactorsFarOut = 200;

    /// <summary>Terms after which a series that is not known to converge, and whose terms are still not small, is given up.</summary>
    private const int MostUnboundedTerms = 20_000;

    /// <summary>Inside a convergent sum, a sum is seldom worth judging before it has this many terms.</summary>
    private const int InnerTrust = 48;

    /// <summary>From this many terms on, it pays to rewrite the term.</summary>
    private const int LongSum = 12;

    private readonly Dictionary<Formula, IReadOnlyList<string>> names = [];
    private readonly Dictionary<(Ball A, Ball Q), PochhammerSizes> sizes = [];
    private Ray? enclosing;

    private BallDomain Domain => domain;

    private WorkingPrecision Precision => domain.Precision;

    public IReadOnlyList<string> NamesOf(Formula formula) => names.TryGetValue(formula, out var known) ? known : names[formula] = formula.FreeNames();

    public PochhammerSizes SizesOf(Ball a, Ball q) => BallDomain.Remember(sizes, (a, q), _ => new(a, q, domain.PowersOf(q)));

    public Ball Evaluate(Binder binder, Evaluator<Ball> evaluator)
    {
        int? End(Formula bound) => evaluator.Evaluate(bound) is var value and not Value<Ball>.Infinity
            ? evaluator.Arithmetic.AsInteger(value) ?? throw new NotEvaluableException($"the bound {bound} of the {binder.Name} is not known to be an integer")
            : null;

        var (low, high) = (End(binder.Arguments[0]), End(binder.Arguments[1]));
        Ray From(int start, int step) => new(this, binder, evaluator, start, step);
        Ray[] rays = low is int first ? [From(first, 1)] : high is int last ? [From(last, -1)] : [From(0, 1), From(-1, -1)];
        var outer = enclosing;
        if (outer is not { Converges: true })
        {
            Array.ForEach(rays, ray => ray.Judge());
        }

        if (domain.OnlyJudges)
        {
            domain.Unbounded ??= rays.All(ray => ray.Converges) ? null : binder;

            // The ball is wide, so that no other series is taken to diverge because of it.
            var term = rays[0].First;
            return term.Widened((term.Upper + Magnitude.One).ScaleB(32), isReal: false);
        }

        try
        {
            // The inner sums of a double sum need no more absolute accuracy than the whole.
            var floor = outer is { IsSum: true } && ReferenceEquals(outer.Binder.Body, binder) && binder.Name == "sum" ? outer.Tolerance : default;
            var parts = Array.ConvertAll(rays, ray => (enclosing = ray).Run(floor));
            return parts.Aggregate((a, b) => binder.Name == "sum" ? a + b : a * b);
        }
        finally
        {
            enclosing = outer;
        }
    }

    private void Estimated(Binder binder) => domain.Unbounded ??= domain.OnlyEncloses ? throw Unbounded(binder) : binder;

    private static UnboundedException Unbounded(Binder binder) =>
        new($"no bound is known for the tail of {binder.Abridged()}, and its terms do not settle: it may diverge");

    /// <summary>The terms from one index on, in one direction.</summary>
    private sealed class Ray(BallRanges ranges, Binder binder, Evaluator<Ball> evaluator, int start, int step)
    {
        private bool isJudged;
        private SlowSum? slow;
        private (Formula Term, Evaluator<Ball> Evaluator)? stepped;

        public Binder Binder => binder;

        public bool IsSum { get; } = binder.Name == "sum";

        /// <summary>Whether some tail is known to be finite.</summary>
        public bool Converges { get; private set; }

        /// <summary>A tail below this is lost in the rounding errors. For a product it is relative.</summary>
        public Magnitude Tolerance { get; private set; }

        public Ball First => Term(start);

        /// <exception cref="DivergenceException">The terms are known not to tend to 0, or the factors to 1.</exception>
        public void Judge()
        {
            Tail(FarOut, mostFactors: FactorsFarOut);
            if (!Converges && ranges.Domain.OnlyJudges)
            {
                // At the edge of a region, a high power of the index may outweigh the decay even there.
                Tail(FarOut, mostFactors: FactorsFarOut, distance: 1 << 26);
            }

            slow = Converges ? null : SlowSum.Of(binder, step, evaluator, ranges.Domain);
            (isJudged, Converges) = (true, Converges || slow is not null);
            if (!Converges && ranges.Domain.OnlyEncloses)
            {
                throw Unbounded(binder);
            }
        }

        public Ball Run(Magnitude floor)
        {
            try
            {
                return SlowValue() ?? Accumulate(floor);
            }
            catch (Exception failure) when (isJudged && !Converges && failure is BudgetException or LimitException)
            {
                throw Unbounded(binder);
            }
        }

        private Ball Accumulate(Magnitude floor)
        {
            var (one, bits) = (evaluator.Domain.One, ranges.Precision.Bits);
            var total = IsSum ? one.RingZero : one;
            Tolerance = IsSum ? floor : Magnitude.One.ScaleB(-bits);
            var (lastLarge, nextTry, estimate) = (0, 1, total);
            for (var count = 1; ; count++)
            {
                var term = Term(start + step * (count - 1));
                total = IsSum ? total + term : total * term;
                var size = (IsSum ? term : term - one).Lower;
                Tolerance = IsSum ? Magnitude.Max(Tolerance, term.Upper.ScaleB(-bits)) : Tolerance;

                // Where a term is lost to cancellation, later ones cannot make the sum any more accurate.
                Tolerance = IsSum && Converges && term.MayBeZero ? Magnitude.Max(Tolerance, term.Radius) : Tolerance;
                lastLarge = size <= Tolerance || total.IsZero ? lastLarge : count;
                if (!Converges && count == lastLarge + 1)
                {
                    // Later terms may be all rounding error, which would only swell the estimate.
                    estimate = total.Widened((IsSum ? Tolerance : total.Upper * Tolerance).ScaleB(4), total.IsReal);
                }

                if (count == InnerTrust && !isJudged)
                {
                    Judge();
                    if (SlowValue() is { } whole)
                    {
                        return whole;
                    }
                }

                // A small term proves nothing, but it is the time to ask for a proof.
                if ((lastLarge < count && count >= nextTry) || (!Converges && count >= 64 && BitOperations.IsPow2(count)))
                {
                    var (tail, isReal) = Tail(count, mostFactors: Limits.Index);
                    var enough = Tolerance.IsZero && count > 64 ? Magnitude.One.ScaleB(-4 * bits) : Tolerance.ScaleB(4);
                    if (tail is { } bound && (bound <= enough || (!IsSum && total.IsZero)))
                    {
                        return total.Widened(IsSum ? bound : (total.Upper * bound).ScaleB(1), total.IsReal && isReal());
                    }

                    nextTry = count + 2 + count / 8;
                }

                if (!Converges && count > 2 * lastLarge + 100)
                {
                    ranges.Estimated(binder);
                    return estimate;
                }

                if (!Converges && lastLarge > MostUnboundedTerms)
                {
                    throw Unbounded(binder);
                }
            }
        }

        private Ball Term(int index)
        {
            ranges.Precision.Spend(1 + binder.Body.Size / 4);
            var k = new Value<Ball>.Exact(index);
            var value = (Math.Abs((long)index - start) >= LongSum ? Stepped(k) : null) ?? evaluator.Evaluate(binder.Body, binder.Variable, k);
            return value is Value<Ball>.Grid ? throw new NotEvaluableException($"an infinite {binder.Name} of matrices has no error bound") : evaluator.Arithmetic.ToScalar(value);
        }

        /// <summary>The term by <see cref="SteppedTerm"/>; null if that is no quicker, or divides by what may be 0.</summary>
        private Value<Ball>? Stepped(Value<Ball> k)
        {
            // In an evaluator of its own the outer indices are constants, so what depends on them alone is remembered.
            stepped ??= (new SteppedTerm(new(evaluator, ranges.NamesOf), binder.Variable).Of(binder.Body), new(evaluator.Library, evaluator.Domain, evaluator.Variables));
            var (term, own) = stepped.Value;
            try
            {
                return term.Equals(binder.Body) ? null : own.Evaluate(term, binder.Variable, k);
            }
            catch (PoleException)
            {
                return null;
            }
        }

        /// <summary>A bound on the sum of the moduli of all terms after so many, or of the distances of the factors from 1.</summary>
        private (Magnitude? Bound, Func<bool> IsReal) Tail(int count, int mostFactors, int distance = 16)
        {
            var sizes = new TermSizes(evaluator, ranges, Math.Max(distance, count), mostFactors);
            var region = IndexRegion.Empty.Ray(binder.Variable, Polynomial.Of(start + (long)step * count), step);
            var (limit, size) = IsSum ? (null, sizes.Of(binder.Body, region)) : ((Ball?, Envelope))sizes.Limit(binder.Body, region);
            var bound = sizes.Total(size, region);
            if (IsSum ? bound is null && sizes.StaysLarge(size, region) : bound is not null && !(limit! - 1).MayBeZero)
            {
                throw new DivergenceException(
                    $"the {(IsSum ? "series diverges: its terms do not tend to 0" : "product diverges: its factors do not tend to 1")} as {binder.Variable} goes to {(step > 0 ? "inf" : "-inf")}");
            }

            bound = IsSum || limit!.IsOne ? bound : null;
            Converges |= bound is not null;
            return (bound, () => sizes.Forms.IsReal(binder.Body, region));
        }

        /// <summary>The whole sum, if its terms fall only as a power.</summary>
        private Ball? SlowValue()
        {
            var region = IndexRegion.Empty.Ray(binder.Variable, Polynomial.Of(start), step);
            var value = slow?.From(start * step);
            return value is { IsReal: false } && new IndexForms(evaluator, ranges.NamesOf).IsReal(binder.Body, region) ? value.RealPart : value;
        }
    }
}
