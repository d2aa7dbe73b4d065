using AsepProofs.Numeric.Kernels;
using AsepProofs.Symbolic;

namespace AsepProofs.Numeric.Balls;

/// <summary>What the balls of one evaluation share: how many bits they keep, and how much work is left. It serves one thread.</summary>
/// <param name="bits">The bits of a midpoint.</param>
/// <param name="exactBits">A result stays exact while its operands have at most so many bits together.</param>
/// <param name="budget">Steps, each about a product of two short real balls. A count, so that an outcome repeats.</param>
internal sealed class WorkingPrecision(int bits, int exactBits = WorkingPrecision.FirstExactBits, long budget = long.MaxValue)
{
    public const int FirstExactBits = 192;

    /// <summary>The steps that an evaluation loses by ending in an exception.</summary>
    public const int StepsForFailure = 125;

    public int Bits { get; } = bits;

    public int ExactBits { get; } = exactBits;

    /// <summary>Whether a fraction past <see cref="ExactBits"/> is an error, because only an exact result will do.</summary>
    public bool KeepsFractions { get; init; }

    /// <summary>The steps of a product of two midpoints, which grow as Karatsuba's method does.</summary>
    public long ProductCost { get; } = 1 + (long)(bits / 400.0 * Math.Sqrt(bits / 400.0));

    public Ball Pi => field ??= new Ball(-Rational.One, this).Log().ImaginaryPart;

    public Ball LogOfTwoPi => field ??= Pi.ScaleB(1).Log();

    public long Spent { get; private set; }

    public long Remaining => budget - Spent;

    /// <summary>The bits that resolve so many decimal digits, with some to spare for rounding errors.</summary>
    public static int BitsFor(int digits) => digits * 10 / 3 + 28;

    /// <summary>For the next attempt: twice the bits, far longer exact numbers, and the work that is left.</summary>
    public WorkingPrecision Raised(int mostExactBits, long mostSteps = long.MaxValue) =>
        new(2 * Bits, (int)Math.Max(ExactBits, Math.Min(8L * ExactBits, mostExactBits)), Math.Min(Remaining, mostSteps));

    /// <summary>Whether fractions of so many bits together are combined exactly.</summary>
    public bool HoldsExactly(long operandBits) =>
        operandBits <= ExactBits || (KeepsFractions ? throw new LimitException($"an exact number would have more than {ExactBits} bits, which is the limit") : false);

    public void Spend(long steps)
    {
        if ((Spent += steps) > budget)
        {
            throw new BudgetException("it needs more work than the limit allows");
        }
    }

    /// <summary>Fails at once, rather than after the work, if so many steps are not there.</summary>
    public void Foresee(long steps)
    {
        if (steps > Remaining)
        {
            throw new BudgetException("it needs more work than the limit allows");
        }
    }

    /// <summary>Charges for an operation on fractions of two lengths. A greatest common divisor takes time in their product.</summary>
    public void SpendOnFractions(long first, long second) => Spend(2 + (first + second) / 60 + first * second / 100_000);
}
