using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.QSeries;
using AsepProofs.Numeric.Special;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Integrals;

/// <summary>What a <see cref="Node"/> does with its operands.</summary>
internal enum Op
{
    Constant,
    Variable,
    Add,
    Subtract,
    Multiply,
    Inverse,
    IntegerPower,
    Power,
    Exp,
    Log,
    Sin,
    Cos,

    /// <summary>|x| of a real x.</summary>
    Abs,

    /// <summary>Its operand, which is known to be real on the path, as z·conj(z) is.</summary>
    Real,

    /// <summary>(e^z − 1)/z. This and the next two have no cancellation near 0.</summary>
    ExpQuotient,

    /// <summary>log(1 + z)/z.</summary>
    LogQuotient,

    /// <summary>sin(z)/z.</summary>
    SinQuotient,
    ReciprocalGamma,

    /// <summary>(a;q)∞.</summary>
    Pochhammer,
    Foreign,
}

/// <summary>The operations at a point.</summary>
internal static class Ops
{
    /// <summary>Far from a peak, e^z may be too small for a ball. From Re z = −2^this on, it is only bounded.</summary>
    private const int VanishingExponent = 32;

    public static Ball At(this Op op, Ball a, Ball? b) => op switch
    {
        Op.Add => a + b!,
        Op.Subtract => a - b!,
        Op.Multiply => a * b!,
        Op.Inverse => a.Inverse(),
        Op.Power when a is { MayBeZero: true, IsZero: false } => throw new UndefinedException("the base of a power cannot be told from 0") { MayBeRounding = true },
        Op.Power when a is { Exact: null, IsReal: true, Sign: > 0 } => (b! * a.TabledLog()).TabledExp(),
        Op.IntegerPower or Op.Power => a.Raise(b!),
        Op.Exp when a.Upper.Exponent >= VanishingExponent && a.RealPart is { Sign: < 0, Lower.Exponent: >= VanishingExponent } => a.RingZero.Widened(new(1, -(1L << VanishingExponent)), a.IsReal),
        Op.Exp => a.TabledExp(),
        Op.Real => a.RealPart,
        Op.Log => a.TabledLog(),
        Op.Sin => a.Sin(),
        Op.Cos => a.Cos(),
        Op.Abs => a.Abs(),
        Op.ExpQuotient => NearZero(a, (term, n) => term.Over(n + 1)) ?? (a.TabledExp() - 1) / a,
        Op.LogQuotient => NearZero(a, (term, n) => -(n * term).Over(n + 1)) ?? (1 + a).TabledLog() / a,
        Op.SinQuotient => NearZero(a * a, (term, n) => -term.Over(2 * n * (2 * n + 1))) ?? a.Sin() / a,
        Op.ReciprocalGamma => GammaFunction.Reciprocal(a),
        Op.Pochhammer => InfinitePochhammer.Of(a, b!, new(b!)),
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };

    /// <summary>A power series that starts with 1 and whose coefficients do not grow; null unless |z| &lt; 2⁻⁹.</summary>
    private static Ball? NearZero(Ball z, Func<Ball, int, Ball> scale)
    {
        if (z.Upper >= new Magnitude(1, -9))
        {
            return null;
        }

        var (sum, term) = (z.RingOne, scale(z, 1));
        for (var n = 2; term.Upper > new Magnitude(1, -z.Precision.Bits); n++)
        {
            (sum, term) = (sum + term, scale(term * z, n));
        }

        return sum.Widened(term.Upper.ScaleB(1), z.IsReal);
    }
}
