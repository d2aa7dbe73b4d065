namespace AsepProofs.Numeric.Balls;

internal sealed partial class Ball
{
    /// <summary>
    /// The monomials cᵢxⁱ of a polynomial at x = 1, q, q², …. They are held in fixed point, to the precision of c₀,
    /// so that a step makes no ball but their sum.
    /// </summary>
    public sealed class Monomials
    {
        private readonly (Mantissa Re, Mantissa Im, Magnitude Size, Magnitude Radius)[] parts;
        private readonly Ball[] factors;
        private readonly long exponent;
        private readonly Magnitude rounding;
        private readonly Axes axes;
        private readonly WorkingPrecision precision;

        /// <param name="coefficients">The cᵢ.</param>
        /// <param name="q">The factor of x in each step.</param>
        public Monomials(Ball[] coefficients, Ball q)
        {
            precision = q.Precision;
            factors = Array.ConvertAll(q.Powers(coefficients.Length), power => power.Rounded);
            axes = q.IsReal && coefficients.All(c => c.IsReal) ? Axes.Real : Axes.Both;

            // A coefficient far above c₀ would make the numbers too long. The radii then tell what is lost.
            exponent = Math.Max(coefficients[0].Upper.Exponent, coefficients.Where(c => !c.IsZero).Max(c => c.Upper.Exponent) - 8L * precision.Bits) - precision.Bits;
            rounding = new(1.5, exponent);
            parts = [.. coefficients.Select(c => c.Rounded).Select(c =>
                (c.re.Shift(c.exponent - exponent), c.im.Shift(c.exponent - exponent), c.size + rounding, c.radius + rounding))];
        }

        public Ball Sum()
        {
            var (re, im, _, radius) = parts[0];
            for (var i = 1; i < parts.Length; i++)
            {
                (re, im, radius) = (Mantissa.Sum(re, 0, parts[i].Re, 0), Mantissa.Sum(im, 0, parts[i].Im, 0), radius + parts[i].Radius);
            }

            return new(re, im, exponent, radius, axes, precision);
        }

        /// <summary>From x to qx.</summary>
        public void Advance()
        {
            precision.Spend(parts.Length * precision.ProductCost * (axes == Axes.Real ? 1 : 3));
            for (var i = 1; i < parts.Length; i++)
            {
                var ((re, im, size, radius), f) = (parts[i], factors[i]);
                var dropped = -f.exponent;
                (re, im) = Mantissa.Product(re, im, f.re, f.im, int.MaxValue, ref dropped);
                parts[i] = (re, im, size * f.size + rounding, size * f.radius + radius * (f.size + f.radius) + rounding);
            }
        }

        public Ball[] ToBalls() => Array.ConvertAll(parts, part => new Ball(part.Re, part.Im, exponent, part.Radius, axes, precision));
    }
}
