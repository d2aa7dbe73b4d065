namespace AsepProofs.Numeric.Integrals;

/// <summary>Shows that an integrand is analytic on a part of the plane, and bounds it there, by covering that part with discs.</summary>
internal static class Cover
{
    /// <summary>A bound that is within e^this of a value on the path costs only a node or two, and is not improved.</summary>
    private const double GoodEnough = 5;

    /// <summary>At least log|f| on the ellipse with these half axes; ∞ if f is not shown to be analytic there.</summary>
    public static double OfEllipse(Tape tape, double centre, double width, double height, double typical)
    {
        bool Meets(Box box)
        {
            var x = Math.Max(Math.Abs(box.Centre.Real - centre) - box.Width, 0) / width;
            var y = Math.Max(Math.Abs(box.Centre.Imaginary) - box.Height, 0) / height;
            return x * x + y * y < 1.01;
        }

        var whole = tape.On(centre, 1.01 * width).High;
        return whole < typical + GoodEnough ? whole : Math.Min(whole, Of(tape, new(centre, 1.01 * width, 1.01 * height), Meets, typical));
    }

    /// <summary>The same on the strip of this half height, over one period 2π.</summary>
    public static double OfStrip(Tape tape, double height, double typical) => Of(tape, new(Math.PI, 1.001 * Math.PI, 1.001 * height), _ => true, typical);

    /// <summary>Halves the box with the worst bound, and of those that have none the smallest, which soon finds a singular point.</summary>
    private static double Of(Tape tape, Box whole, Func<Box, bool> meets, double typical)
    {
        var boxes = new PriorityQueue<Box, (double Bound, double Radius)>([(whole, (double.NegativeInfinity, whole.Radius))]);
        var (finest, refinements) = (whole.Height / (tape.HasForeignParts ? 3 : 7), tape.HasForeignParts ? 4 : 16);
        while (boxes.TryDequeue(out var box, out var priority))
        {
            var high = -priority.Bound;
            if (box.Radius < finest || (double.IsFinite(high) && (high < typical + GoodEnough || refinements-- == 0)))
            {
                return high;
            }

            foreach (var half in box.Halves().Where(meets))
            {
                boxes.Enqueue(half, (-Math.Min(high, tape.On(half.Centre, half.Radius).High), half.Radius));
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>A rectangle, by its half sides.</summary>
    private readonly record struct Box(Complex Centre, double Width, double Height)
    {
        /// <summary>With room for the rounding of the centres of all the boxes that it was cut from.</summary>
        public double Radius => 1.001 * Math.Sqrt(Width * Width + Height * Height) + 2e-15 * Math.Abs(Centre.Real);

        public Box[] Halves() => Width > Height
            ? [new(Centre - Width / 2, Width / 2, Height), new(Centre + Width / 2, Width / 2, Height)]
            : [new(Centre - new Complex(0, Height / 2), Width, Height / 2), new(Centre + new Complex(0, Height / 2), Width, Height / 2)];
    }
}
