using AsepProofs.Numeric.Balls;

namespace AsepProofs.Numeric.Integrals;

/// <summary>Bounds an integrand for all real u from some start ≥ 1 on, from the way it is built.</summary>
internal sealed class RayBounds(Tape tape, double start)
{
    private const int HighestPower = 16;
    private const int MostTerms = 32;

    private static readonly Enclosure Unknown = Enclosure.Failure(Obstacle.NoBound);

    private readonly List<Size> sizes = [];

    /// <summary>At least the logarithm of the integral of the modulus; ∞ if no bound is found.</summary>
    public double LogIntegral()
    {
        foreach (var step in tape.Steps)
        {
            sizes.Add(Completed(step.Node.Op switch
            {
                Op.Constant => new(Enclosure.Of(step.Node.Value!), null, null),
                Op.Variable => new(Unknown, Growth.Of(Math.Log(start) - 0.999, 1 / start), Growth.Of(-Math.Log(start)))
                {
                    Terms = new() { [Scale.Linear] = Enclosure.One },
                },
                _ => Of(step, sizes[step.Left], sizes[step.Right]),
            }));
        }

        return sizes[^1].Upper?.LogIntegral(start) ?? double.PositiveInfinity;
    }

    private static Growth? Plus(Growth? a, Growth? b) => a is null || b is null ? null : a.Plus(b);

    private static Dictionary<Scale, Enclosure>? Gather(IEnumerable<(Scale Scale, Enclosure Factor)> terms)
    {
        var gathered = terms.GroupBy(term => term.Scale, term => term.Factor).ToDictionary(like => like.Key, like => like.Aggregate((a, b) => a + b));
        return gathered.Count <= MostTerms && gathered.Values.All(factor => factor.HasDisc) ? gathered : null;
    }

    private static Dictionary<Scale, Enclosure>? Product(Dictionary<Scale, Enclosure>? a, Dictionary<Scale, Enclosure>? b) =>
        a is null || b is null ? null : Gather(a.SelectMany(_ => b, (x, y) => (x.Key * y.Key, x.Value * y.Value)));

    /// <summary>At least ± the real part of a sum of scales.</summary>
    private static Growth RealPart(Dictionary<Scale, Enclosure> terms, int sign) =>
        new(terms.ToDictionary(term => term.Key, term => sign * term.Value.Centre.Real + 1.5 * term.Value.Radius));

    /// <summary>|z^p| = |z|^(Re p)·e^(−Im p·arg z).</summary>
    private static Size Power(Size z, Enclosure p, Enclosure disc)
    {
        var (least, most) = (Math.Abs(p.Centre.Real) - p.Radius, Math.Abs(p.Centre.Real) + p.Radius);
        var turn = 4 * (Math.Abs(p.Centre.Imaginary) + p.Radius);
        Growth? Raised(Growth? log) => log is null || least < 0 ? null : log.Times(least, most) + turn;
        return p.Centre.Real > 0 ? new(disc, Raised(z.Upper), Raised(z.Reciprocal)) : new(disc, Raised(z.Reciprocal), Raised(z.Upper));
    }

    /// <summary>Each kind of bound from the others, where it is missing.</summary>
    private Size Completed(Size size)
    {
        var most = size.Upper?.Most(start) ?? double.PositiveInfinity;
        var disc = size.Disc.IsBounded ? size.Disc : Enclosure.AtMost(most);
        return new(
            disc,
            size.Upper ?? (disc.IsBounded ? Growth.Of(disc.High) : null),
            size.Reciprocal ?? (double.IsFinite(disc.Low) ? Growth.Of(-disc.Low) : null))
        {
            Terms = disc.HasDisc ? new() { [Scale.One] = disc } : size.Terms,
        };
    }

    private Size Of(Tape.Step step, Size a, Size b)
    {
        var (node, disc) = (step.Node, tape.Enclose(step.Node, a.Disc, b.Disc));
        var isRealOrOffCut = node.Left!.IsReal || disc.IsBounded;
        return node.Op switch
        {
            Op.Add or Op.Subtract => Sum(node.Op, a, b, disc),
            Op.Multiply => new(disc, Plus(a.Upper, b.Upper), Plus(a.Reciprocal, b.Reciprocal)) { Terms = Product(a.Terms, b.Terms) },
            Op.Inverse => new(disc, a.Reciprocal, a.Upper),
            Op.IntegerPower => Power(a, b.Disc, disc) with
            {
                Terms = node.Right!.Value!.Exact!.Re is var n && n <= HighestPower ? Enumerable.Repeat(a.Terms, (int)n).Aggregate(Product) : null,
            },
            Op.Power when isRealOrOffCut && a.Reciprocal is not null => Power(a, b.Disc, disc),
            Op.Real => a,
            Op.Abs => new(disc, a.Upper, a.Reciprocal),
            Op.Exp => Exponential(step, a, disc),
            Op.Log when isRealOrOffCut => Logarithm(step, a, disc),
            Op.Sin when a.Disc.High < 0 => new(disc, a.Upper! + 1, null),
            Op.Sin or Op.Cos when node.Left.IsReal && a.Upper is not null && !(a.Disc.Radius < 1) => new(Enclosure.AtMost(0), null, null),
            Op.ReciprocalGamma when !disc.IsBounded => OnVerticalLine(node.Left),
            _ => new(disc, null, null),
        };
    }

    /// <summary>A sum has a lower bound where one term outweighs the other.</summary>
    private Size Sum(Op op, Size a, Size b, Enclosure disc)
    {
        Growth? Outweighing(Size large, Size small) => Plus(small.Upper, large.Reciprocal)?.Most(start) < -0.7 ? large.Reciprocal! + 0.7 : null;
        var upper = a.Upper is null || b.Upper is null ? null : Growth.Max(a.Upper, b.Upper, start) + 0.7;
        var terms = a.Terms is null || b.Terms is null ? null
            : Gather([.. a.Terms.Select(term => (term.Key, term.Value)), .. b.Terms.Select(term => (term.Key, op == Op.Add ? term.Value : -term.Value))]);
        return double.IsFinite(disc.Low) ? new(disc, null, null) : new(disc, upper, Outweighing(a, b) ?? Outweighing(b, a)) { Terms = terms };
    }

    private Size Exponential(Tape.Step step, Size z, Enclosure disc)
    {
        if (z.Terms is { } terms)
        {
            var line = step.Node.Left!.LinearIn(tape.Steps.First(other => other.Node.Op == Op.Variable).Node);
            var rate = line is ({ IsZero: true }, { Value.Exact: { Im.IsZero: true, Re.Sign: > 0 } slope }) ? slope : null;
            return new(disc, RealPart(terms, 1), RealPart(terms, -1)) { Terms = rate is null ? null : new() { [new(rate.Real, 0)] = Enclosure.One } };
        }

        // A real z that has no zero keeps its sign, and |z| ≥ e^m·(1 + log|z| − m) for any m.
        var first = tape.AllOn(start, 0)[step.Left];
        if (!step.Node.Left!.IsReal || z.Reciprocal is null || !(Math.Abs(first.Centre.Real) > first.Radius))
        {
            return new(disc, null, null);
        }

        var m = Math.Clamp(-z.Reciprocal.Most(start), 0, 20);
        var decay = (z.Reciprocal + (m - 0.999)).Times(Math.Exp(m), Math.Exp(m));
        return first.Centre.Real < 0 ? new(disc, decay, null) : new(disc, null, decay);
    }

    /// <summary>|log(1 ± y)| ≤ e·|y| for |y| ≤ 1/2, and |log z| ≤ π + 16·max(|z|, 1/|z|)^(1/16).</summary>
    private Size Logarithm(Tape.Step step, Size z, Enclosure disc)
    {
        var (_, argument, left, right) = tape.Steps[step.Left];
        var small = argument switch
        {
            { Op: Op.Add or Op.Subtract, Left.IsOne: true } => sizes[right],
            { Op: Op.Add, Right.IsOne: true } => sizes[left],
            _ => null,
        };
        if (small is { Disc.High: < -0.7 })
        {
            return new(disc, small.Upper! + 1, null);
        }

        var hasBounds = !disc.IsBounded && z.Upper is not null && z.Reciprocal is not null;
        return new(disc, hasBounds ? Growth.Max(z.Upper!, z.Reciprocal!, start).Times(1.0 / 16, 1.0 / 16) + 3 : null, null);
    }

    /// <summary>For z = c + iy with y = ±τ·e^u ≥ 4|c| + 4, Stirling gives log|Γ(z)| = (Re c − 1/2)·log|y| − π|y|/2 to within 3 + 3|c|.</summary>
    private Size OnVerticalLine(Node z)
    {
        var variable = tape.Steps.First(step => step.Node.Op == Op.Variable).Node;
        if (z.LinearIn(Node.Of(Op.Exp, variable)) is not ({ Value: { } offset }, { Value: Ball { RealPart.IsZero: true } slope }))
        {
            return new(Unknown, null, null);
        }

        var (c, tau) = (Enclosure.Of(offset), Enclosure.Of(slope));
        var error = 3 + 3 * Math.Exp(c.High) + (Math.Exp(c.High) + 1) * Math.Max(Math.Abs(tau.Low), Math.Abs(tau.High));
        var power = c.Centre.Real - 0.5;
        return !(tau.Low + start > Math.Log(4 * Math.Exp(c.High) + 4)) ? new(Unknown, null, null) : new(
            Unknown,
            Growth.Of(error, -power + c.Radius + 1e-12, Math.PI / 2 * Math.Exp(tau.High)),
            Growth.Of(error, power + c.Radius + 1e-12, -Math.PI / 2 * Math.Exp(tau.Low)));
    }

    /// <summary>What is known of a function f on the ray.</summary>
    /// <param name="Disc">Holds its values.</param>
    /// <param name="Upper">At least log|f|.</param>
    /// <param name="Reciprocal">At least log|1/f|.</param>
    private sealed record Size(Enclosure Disc, Growth? Upper, Growth? Reciprocal)
    {
        /// <summary>f as a sum of scales with bounded factors.</summary>
        public Dictionary<Scale, Enclosure>? Terms { get; init; }
    }
}
