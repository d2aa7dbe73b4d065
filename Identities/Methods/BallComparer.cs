using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

using Point = System.Collections.Generic.Dictionary<string, AsepProofs.Numeric.Balls.ComplexRational>;

namespace AsepProofs.Identities.Methods;

/// <summary>Evaluates a relation at points, with rising precision until its balls settle it.</summary>
/// <param name="Problem">The relation.</param>
/// <param name="Instance">Its integers.</param>
/// <param name="Functions">Stands for its free functions.</param>
/// <param name="Work">Pays for all the points.</param>
internal sealed record BallComparer(Problem Problem, Instance Instance, FreeFunctions Functions, WorkBudget Work)
{
    public const string NotReal = "a side of the inequality is not real";

    /// <summary>2⁻¹⁰⁰ &lt; 10⁻³⁰.</summary>
    private const int AgreedBits = 100;
    private const int MostExactBits = 1 << 12;

    /// <summary>To how many digits equal sides must agree.</summary>
    public int Digits { get; init; } = BallComparison.Digits;

    public int MostBits { get; init; } = 20_000;

    /// <inheritdoc cref="BallDomain.AvoidsDegenerateSeries"/>
    public bool AvoidsDegenerateSeries { get; init; }

    /// <summary>
    /// Whether the equation is read at generic parameters: a limit is, and so is a series, which hides 0/0 if it ends early at a special
    /// one. A failure then counts only if it persists <see cref="Beside"/> the point.
    /// </summary>
    public static bool MayJump(Problem problem) => problem.Comparison.Relation == Relation.Equal
        && problem.Comparison.Nodes().Any(node => node.Children.Count > 0 && node.Is(Traits.Expands | Traits.Infinite));

    public static Point Beside(Point point) => point.Index().ToDictionary(v => v.Item.Key, v => v.Item.Value + new Rational(v.Index + 1, 1_000_000_007));

    /// <param name="point">The variables that are not integers.</param>
    /// <param name="budget">The steps of ball arithmetic that all attempts may take together.</param>
    public BallComparison At(Point point, long budget)
    {
        budget = Math.Min(budget, Work.Remaining / BallComparison.StepsEach);
        using var uncounted = Work.Share(budget * BallComparison.StepsEach);
        var agreedBits = Digits * AgreedBits / BallComparison.Digits;
        var precision = new WorkingPrecision(agreedBits + 28, budget: budget);
        BallComparison? result = null;
        for (var attempt = 0; ; attempt++)
        {
            var isLast = attempt > 0 && 2 * precision.Bits > MostBits;
            var (settled, isFinal) = Attempt(point, precision, uncounted, agreedBits, attempt);
            Work.Charge(precision.Spent * BallComparison.StepsEach);
            result = settled.Finding == Finding.TooCostly && result is { IsUnsettled: true } ? settled with { IsUnsettled = true } : settled;
            if (isFinal || isLast)
            {
                return result;
            }

            precision = precision.Raised(MostExactBits);
        }
    }

    /// <summary>What one precision shows, and whether a higher one would show no more.</summary>
    private (BallComparison Result, bool IsFinal) Attempt(Point point, WorkingPrecision precision, WorkBudget uncounted, int agreedBits, int attempt)
    {
        var functions = Functions.At(Instance, point);
        var domain = new BallDomain(precision, uncounted) { FreeFunctions = functions.Apply, AvoidsDegenerateSeries = AvoidsDegenerateSeries };
        try
        {
            var sides = Problem.Evaluate(domain, Instance.Point(point.Keys, name => domain.Lift(point[name])));
            if (domain.Unbounded is { } binder)
            {
                return (new(Finding.Obstructed, $"no bound is known for the tail of {binder.Abridged()}"), true);
            }

            if (Judge(Problem.Comparison, sides, agreedBits, attempt) is not { } settled)
            {
                return (new(Finding.Unusable, "rounding errors hide the difference of the sides") { IsUnsettled = true }, false);
            }

            var found = settled.Counterexample is { } values
                ? values with { Point = [.. BallComparison.Describe(Instance, point), .. functions.Used], Comparison = Problem.Comparison }
                : null;
            return (settled with { Counterexample = found }, true);
        }
        catch (UndefinedException failure)
        {
            Work.Charge(BallComparison.StepsForFailure);
            var diverges = failure is DivergenceException;
            return failure.MayBeRounding && attempt < 3
                ? (new(Finding.Unusable, failure.Description), false)
                : (new(diverges ? Finding.Obstructed : Finding.Unusable, failure.Description) { Diverges = diverges }, true);
        }
        catch (ArgumentLimitException failure) when (!Instance.IsLarge && failure.IsSetBy(Instance.Values.Select(variable => variable.Key)))
        {
            // The claim itself asks for this size, so it is bad input, as it is for the exact method.
            throw;
        }
        catch (Exception failure) when (failure is BudgetException or LimitException)
        {
            return (new(Finding.TooCostly, failure.Message), true);
        }
        catch (UnboundedException failure)
        {
            return (new(Finding.Obstructed, failure.Message), true);
        }
    }

    /// <summary>The finding, or null if it takes more precision.</summary>
    private static BallComparison? Judge(Comparison relation, Sides<Ball> sides, int agreedBits, int attempt)
    {
        var findings = sides.Left.Select((left, i) => Judge(relation, left, sides.Right[i], agreedBits, attempt)).ToList();
        if (relation.Relation == Relation.NotEqual && findings.Exists(finding => finding != Finding.Fails))
        {
            return findings.Contains(Finding.Holds) ? new(Finding.Holds) : null;
        }

        if (findings.IndexOf(Finding.Fails) is >= 0 and var at)
        {
            // Enough digits to show where the sides part.
            var (left, right) = (sides.Left[at], sides.Right[at]);
            var shared = (left - right).MayBeZero ? 0 : (Magnitude.Max(left.Upper, right.Upper).Exponent - (left - right).Lower.Exponent) * 3 / 10;
            var digits = (int)Math.Max(12, shared + 4);
            return sides.Caveat is not null ? new(Finding.Obstructed, sides.Caveat)
                : new(Finding.Fails, null, new([], BallText.Brief(left, digits), BallText.Brief(right, digits)) { Part = sides.Label(at), Digits = digits });
        }

        return findings.Contains(Finding.Obstructed) ? new(Finding.Obstructed, NotReal)
            : findings.Contains(null) ? null
            : new(Finding.Holds) { Margin = relation.Relation == Relation.Equal ? 0 : sides.Left.Zip(sides.Right, MarginOf).DefaultIfEmpty().Min() };
    }

    private static double MarginOf(Ball left, Ball right) =>
        (left - right).Upper.Log2 - (Magnitude.One + (left.Upper < right.Upper ? left.Upper : right.Upper)).Log2;

    private static Finding? Judge(Comparison relation, Ball left, Ball right, int agreedBits, int attempt)
    {
        var difference = left - right;
        if (relation.Relation is Relation.Equal or Relation.NotEqual)
        {
            if (!difference.MayBeZero || difference.IsZero)
            {
                return relation.HoldsAt(difference.IsZero ? 0 : 1) ? Finding.Holds : Finding.Fails;
            }
        }
        else if (!left.ImaginaryPart.MayBeZero || !right.ImaginaryPart.MayBeZero)
        {
            return Finding.Obstructed;
        }
        else if (difference.Sign is int sign)
        {
            return relation.HoldsAt(sign) ? Finding.Holds : Finding.Fails;
        }

        // 0 has no significant digits. Sides that cancel to it must do so again at higher precision, to twice as many places.
        var agree = left.MayBeZero && right.MayBeZero
            ? attempt >= (left.IsZero || right.IsZero ? 1 : 2) && difference.Upper.Exponent < -2 * agreedBits
            : difference.Upper <= Magnitude.Max(left.Lower, right.Lower).ScaleB(-agreedBits);
        return agree && relation.HoldsAt(0) ? Finding.Holds : null;
    }
}
