namespace AsepProofs.Numeric.Integrals;

/// <content>Functions on their principal branches. Each fails unless it is analytic on the whole enclosure.</content>
internal readonly partial struct Enclosure
{
    private const int MostFactors = 20_000;

    /// <summary>Stirling's series is used from this real part on.</summary>
    private const double StirlingStart = 8;

    private Enclosure WithoutDisc => IsBounded ? new(Obstacle.NoBound) : this;

    public Enclosure Exp()
    {
        if (!HasDisc)
        {
            return WithoutDisc;
        }

        var (low, high) = (Centre.Real - Radius, Centre.Real + Radius);
        return Radius > 1 || Math.Abs(Centre.Real) > 300
            ? new(0, double.PositiveInfinity, low, high)
            : new(Complex.Exp(Centre), Math.Exp(Centre.Real) * (Math.Exp(Radius) - 1 + Rounding), low, high);
    }

    public Enclosure Log()
    {
        var distanceToCut = Centre.Real > 0 ? size : Math.Abs(Centre.Imaginary);
        if (!(Radius < 0.999 * distanceToCut))
        {
            return IsBounded ? new(Obstacle.Cut) : this;
        }

        return new(new(Math.Log(size), Centre.Phase), -Math.Log(1 - Radius / size) * (1 + 1e-11) + Rounding);
    }

    /// <summary>|x| of a real x, continued from where it has one sign.</summary>
    public Enclosure Abs() => Math.Abs(Centre.Real) > Radius ? (Centre.Real > 0 ? this : -this) : IsBounded ? new(Obstacle.Cut) : this;

    public Enclosure Sin() => Circular(isSine: true);

    public Enclosure Cos() => Circular(isSine: false);

    /// <summary>(e^z − 1)/z.</summary>
    public Enclosure ExpQuotient() => NearZero(n => 1.0 / (n + 1)) ?? Quotient(Exp() - One);

    /// <summary>sin(z)/z.</summary>
    public Enclosure SinQuotient() => (this * this).NearZero(n => -1.0 / (2 * n * (2 * n + 1))) ?? Quotient(Sin());

    /// <summary>log(1 + z)/z.</summary>
    public Enclosure LogQuotient() => NearZero(n => -n / (n + 1.0)) ?? (One + this).Log() * Inverse();

    /// <summary>(z;q)∞, where the rest after some factors is exp(−z/(1 − q) + ε) with |ε| ≤ |z|²/(2(1 − |q|²)(1 − |z|)).</summary>
    public Enclosure Pochhammer(Enclosure q, out int factors)
    {
        var (product, z, modulus) = (One, this, Math.Exp(q.High));
        for (factors = 0; factors < MostFactors && z.IsBounded && modulus < 1 - 1e-9; factors++, z *= q)
        {
            var most = Math.Exp(z.High);
            var error = 1.001 * most * most / (2 * (1 - modulus * modulus) * (1 - most));
            if (most < 0.5 && error < Math.Min(Radius + 1e-14, 0.01))
            {
                return product * (new Enclosure(0, error) - z * (One - q).Inverse()).Exp();
            }

            product *= One - z;
        }

        return WithoutDisc;
    }

    /// <summary>1/Γ(z) = z(z + 1)…/Γ(z + n). Stirling's series gives log Γ at the centre, and |ψ(z)| ≤ |log z| + 1/Re z bounds its change.</summary>
    public Enclosure ReciprocalGamma(out int factors)
    {
        var (product, z) = (One, this);
        for (factors = 0; z.Centre.Real - z.Radius < StirlingStart; factors++, z += One)
        {
            if (!HasDisc || Radius - Centre.Real > MostFactors)
            {
                return WithoutDisc;
            }

            product *= z;
        }

        var (c, inverse) = (z.Centre, 1 / z.Centre);
        var log = (c - 0.5) * Complex.Log(c) - c + Math.Log(2 * Math.PI) / 2 + inverse / 12 - inverse * inverse * inverse / 360;
        var truncation = Math.Pow(z.size, -5) / 100;
        var slope = Math.Log(z.size + z.Radius) + Math.PI / 2 + 1 / StirlingStart;
        return product * new Enclosure(-log, truncation + slope * (z.Radius + 8 * Rounding * z.size)).Exp();
    }

    /// <summary>f(c + h) − f(c) = f′(c)·sin h + f(c)·(cos h − 1).</summary>
    private Enclosure Circular(bool isSine)
    {
        var high = Math.Abs(Centre.Imaginary) + Radius;
        if (high > 300)
        {
            return HasDisc ? AtMost(high) : WithoutDisc;
        }

        var (sin, cos) = (Complex.Sin(Centre), Complex.Cos(Centre));
        var (value, slope) = isSine ? (sin, cos) : (cos, sin);
        var change = slope.Magnitude * Math.Sinh(Radius) + value.Magnitude * (Math.Cosh(Radius) - 1);
        return new(value, change + 2 * Rounding * Math.Exp(high), high: high);
    }

    /// <summary>A power series that starts with 1, from the ratios of its coefficients, which are at most 1. Null unless |z| ≤ 1/2.</summary>
    private Enclosure? NearZero(Func<int, double> ratio)
    {
        if (!(size + Radius <= 0.5))
        {
            return null;
        }

        var (sum, term) = (Complex.One, Complex.One);
        for (var n = 1; Math.Abs(term.Real) + Math.Abs(term.Imaginary) > Rounding; n++)
        {
            term *= Centre * ratio(n);
            sum += term;
        }

        return new(sum, 4 * Math.Abs(ratio(1)) * Radius + 20 * Rounding);
    }

    /// <summary>A numerator over z, for a quotient that is entire and at most e^|z|.</summary>
    private Enclosure Quotient(Enclosure numerator) =>
        numerator * Inverse() is { IsBounded: true } quotient ? quotient : HasDisc ? AtMost(size + Radius) : WithoutDisc;
}
