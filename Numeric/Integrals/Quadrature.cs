using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Integrals;

/// <summary>A part of an integral, over 0 ≤ v ≤ 1 or over a ray 0 ≤ v &lt; ∞.</summary>
/// <param name="Integrand">A function of v.</param>
/// <param name="IsRay">Whether v runs to ∞.</param>
/// <param name="Place">The point of the path at a v, for a message.</param>
internal sealed record Leg(Node Integrand, bool IsRay, Func<double, string> Place);

/// <summary>
/// Adds up the legs of an integral with a bound on the error, after Johansson, "Numerical integration in arbitrary-precision ball
/// arithmetic" (2018). The piece with the largest bound comes next: it is negligible, or gets a Gauss-Legendre rule, or is halved.
/// No sample ever stands for a bound, so a narrow peak is not missed.
/// </summary>
internal sealed class Quadrature
{
    /// <summary>The bits of the working precision that are left to rounding.</summary>
    public const int SpareBits = 18;

    /// <summary>Doubles tell no shorter piece from a point, relative to its distance from 0.</summary>
    private const double Shortest = 1e-13;

    /// <summary>A ray that has no bound from here on is given up.</summary>
    private const double LastStartOfBound = 256;

    private const double FarthestStart = 1e9;
    private const int RoughPieces = 12;

    /// <summary>A wider ellipse would cost more to cover than it could save.</summary>
    private const int FewEnough = 12;

    /// <summary>The sums ρ of the half axes of the ellipses that are tried, in half lengths of the piece.</summary>
    private static readonly double[] Ellipses = [2.5, 4, 7, 14, 40, 250];

    private readonly PriorityQueue<Piece, (double Bound, double Length)> pieces = new();
    private readonly WorkingPrecision precision;

    public Quadrature(IEnumerable<Leg> legs, WorkingPrecision precision)
    {
        this.precision = precision;
        foreach (var leg in legs.Where(leg => !leg.Integrand.IsZero))
        {
            var tape = new Tape(leg.Integrand, precision);
            Add(leg, tape, 0, 1);
            if (leg.IsRay)
            {
                Add(leg, tape, 1, double.PositiveInfinity);
            }
        }
    }

    /// <summary>The logarithm of the error that is allowed, relative to the integral of the modulus.</summary>
    public static double Tolerance(WorkingPrecision precision) => (SpareBits - precision.Bits) * Math.Log(2);

    /// <exception cref="UnboundedException">The integrand may be singular on the path, or has no known bound at an end.</exception>
    public Ball Value()
    {
        var integrands = pieces.UnorderedItems.Select(item => item.Element.Leg.Integrand).Distinct().ToList();
        var (sum, error, scale) = (new Ball(Rational.Zero, precision), default(Magnitude), double.NegativeInfinity);
        while (pieces.TryDequeue(out var piece, out _))
        {
            if (piece.Bound <= scale + Tolerance(precision))
            {
                error += Enclosure.MagnitudeOf(piece.Bound);
            }
            else if (Plan(piece, scale) is { } plan)
            {
                (sum, error, scale) = (sum + Gauss(piece, plan.Nodes), error + Enclosure.MagnitudeOf(plan.Error), plan.Scale);
            }
            else
            {
                Split(piece, Shortest);
            }
        }

        // A foreign part is real on the path if its values at the nodes were seen to be.
        var isReal = integrands.TrueForAll(f => f.Fold<object>((node, a, b) => node.IsReal || (a is true && b is not false)) is true);
        return sum.Widened(error, isReal && sum.IsReal);
    }

    /// <summary>A wide ball that holds the integral, from enclosures alone. It serves where a parameter is itself a wide ball.</summary>
    /// <param name="shortest">The relative length at which a piece that has no bound is given up.</param>
    public Ball Enclose(double shortest = Shortest)
    {
        while (pieces.TryPeek(out var worst, out _) && (!double.IsFinite(worst.Bound) || pieces.Count < RoughPieces))
        {
            Split(pieces.Dequeue(), shortest);
        }

        return pieces.UnorderedItems.Aggregate(new Enclosure(0, 0), (sum, item) => sum + item.Element.Integral).ToBall(precision);
    }

    private static UnboundedException Failure(Piece piece)
    {
        var place = piece.Leg.Place(piece.IsRay ? piece.To : piece.Middle);
        return new(piece switch
        {
            { IsRay: true } when place.EndsWith("inf", StringComparison.Ordinal) =>
                $"no bound is known for the integrand towards {place}: the integral may diverge, or converge only by oscillation",
            { IsRay: true } => $"the integrand may have a pole or a branch cut on the path, at {place}, and no bound is known there",
            { Integral.Obstacle: Obstacle.Pole } => $"the integrand may have a pole on the path, near {place}",
            { Integral.Obstacle: Obstacle.Cut } => $"the integrand may have a branch cut or a corner on the path, near {place}",
            _ => $"no bound is known for the integrand near {place}",
        });
    }

    private void Add(Leg leg, Tape tape, double from, double to)
    {
        var isRay = double.IsInfinity(to);
        precision.Spend(isRay ? 12 * tape.Steps.Count : 2);
        var integral = isRay ? Enclosure.AtMost(new RayBounds(tape, from).LogIntegral())
            : tape.On((from + to) / 2, (to - from) / 2) * new Enclosure(to - from, 0);
        pieces.Enqueue(new(leg, tape, from, to, integral), (-integral.High, isRay ? 0 : to - from));
    }

    private void Split(Piece piece, double shortest)
    {
        var isLast = piece.IsRay ? piece.From >= (double.IsFinite(piece.Bound) ? FarthestStart : LastStartOfBound)
            : piece.To - piece.From < shortest * Math.Max(piece.To, shortest * shortest * shortest);
        if (isLast)
        {
            throw piece.IsRay && double.IsFinite(piece.Bound) ? new BudgetException("the integral converges too slowly at an end") : Failure(piece);
        }

        var cut = piece.IsRay ? 2 * piece.From : piece.Middle;
        Add(piece.Leg, piece.Tape, piece.From, cut);
        Add(piece.Leg, piece.Tape, cut, piece.To);
    }

    /// <summary>
    /// The fewest nodes that serve, if there are few enough. If |f| ≤ M on the ellipse ρ, the rule of n nodes on [−1, 1] is off by at
    /// most 64M/(15(ρ² − 1)·ρ^(2n − 2)). The scale is an estimate of log ∫|f|, and only sets the aim.
    /// </summary>
    private (int Nodes, double Error, double Scale)? Plan(Piece piece, double scale)
    {
        if (piece.IsRay || !piece.Integral.IsBounded)
        {
            return null;
        }

        var half = (piece.To - piece.From) / 2;
        var typical = Math.Min(piece.Tape.On(piece.Middle - 0.236 * half, 0).High, piece.Bound - Math.Log(half));
        scale = Math.Max(scale, typical + Math.Log(half));
        var (best, fewest) = (((int Nodes, double Error, double Scale)?)null, Math.Min(0.5 * precision.Bits + 16, GaussLegendre.MostNodes));
        foreach (var rho in Ellipses)
        {
            var most = Cover.OfEllipse(piece.Tape, piece.Middle, half * (rho + 1 / rho) / 2, half * (rho - 1 / rho) / 2, typical);
            var factor = most + Math.Log(half * 64.1 / 15 * rho * rho / (rho * rho - 1));
            var needed = (factor - scale - Tolerance(precision)) / (2 * Math.Log(rho));
            if (needed < fewest)
            {
                var nodes = GaussLegendre.SizeFor((int)Math.Max(Math.Ceiling(needed), 1));
                (best, fewest) = ((nodes, Enclosure.Above(factor) - 2 * nodes * Math.Log(rho) + 1e-6, scale), needed);
            }

            if (best?.Nodes <= FewEnough || (best is not null && needed > fewest) || !double.IsFinite(most))
            {
                break;
            }
        }

        return best;
    }

    private Ball Gauss(Piece piece, int nodes)
    {
        var (middle, half) = (Ball.Of(piece.Middle, precision), Math.ILogB(piece.To - piece.From) - 1);
        var sum = middle.RingZero;
        foreach (var (node, weight) in GaussLegendre.Of(nodes, precision))
        {
            var offset = node.At(precision).ScaleB(half);
            sum += weight.At(precision) * (piece.Tape.At(middle - offset) + piece.Tape.At(middle + offset));
        }

        return sum.ScaleB(half);
    }

    /// <summary>A stretch of a leg, with an enclosure of its integral. Its ends are exact in binary, and its length is a power of 2.</summary>
    private sealed record Piece(Leg Leg, Tape Tape, double From, double To, Enclosure Integral)
    {
        public double Bound => Integral.High;

        public double Middle => (From + To) / 2;

        public bool IsRay => double.IsInfinity(To);
    }
}
