using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace AsepProofs.Numeric.Balls;

/// <summary>
/// Integers in two's complement as 64-bit limbs, lowest first, in memory that the caller provides. No limbs are the number 0.
/// A result has no more limbs than it needs.
/// </summary>
[SkipLocalsInit]
internal static class Limbs
{
    /// <summary>The limb that continues a number upwards: all ones if it is negative, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Fill(ReadOnlySpan<ulong> x) => x.IsEmpty ? 0 : (ulong)((long)x[^1] >> 63);

    /// <summary>As <see cref="BigInteger.GetBitLength"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long BitLength(ReadOnlySpan<ulong> x) => x.IsEmpty ? 0 : 64L * x.Length - BitOperations.LeadingZeroCount(x[^1] ^ Fill(x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<ulong> Trim(Span<ulong> x)
    {
        var length = x.Length;
        while (length > 0 && x[length - 1] == Fill(x[..(length - 1)]))
        {
            length--;
        }

        return x[..length];
    }

    /// <summary>The lowest limb of ⌊x/2^bit⌋. The bit may be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Window(ReadOnlySpan<ulong> x, long bit) => Join(At(x, bit >> 6), At(x, (bit >> 6) + 1), (int)(bit & 63));

    /// <summary>The limbs that ⌊x·2^left⌋ takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ShiftedLength(ReadOnlySpan<ulong> x, long left) =>
        x.IsEmpty ? 0 : BitLength(x) + left is > 0 and var bits ? checked((int)(bits / 64 + 1)) : (int)(Fill(x) & 1);

    /// <summary>⌊x·2^left⌋ modulo the size of the room, which it fills.</summary>
    public static Span<ulong> Shift(ReadOnlySpan<ulong> x, long left, Span<ulong> room)
    {
        var (place, offset) = (-left >> 6, (int)(-left & 63));
        var low = At(x, place);
        for (var i = 0; i < room.Length; i++)
        {
            var high = At(x, ++place);
            (room[i], low) = (Join(low, high, offset), high);
        }

        return room;
    }

    /// <summary>a ± b. The room has one limb more than the longer of them, and may start where either does.</summary>
    public static Span<ulong> Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, bool subtracts, Span<ulong> room)
    {
        var sum = room[..(Math.Max(a.Length, b.Length) + 1)];
        var (aboveA, aboveB) = (Fill(a), Fill(b));
        var (flip, carry) = subtracts ? (ulong.MaxValue, 1UL) : (0UL, 0UL);
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] = AddWithCarry(i < a.Length ? a[i] : aboveA, (i < b.Length ? b[i] : aboveB) ^ flip, ref carry);
        }

        return Trim(sum);
    }

    /// <summary>a·b, by the schoolbook method. The room has as many limbs as both.</summary>
    public static Span<ulong> Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> room)
    {
        if (a.IsEmpty || b.IsEmpty)
        {
            return [];
        }

        var product = room[..(a.Length + b.Length)];
        var carry = 0UL;
        for (var j = 0; j < b.Length; j++)
        {
            product[j] = MultiplyAdd(a[0], b[j], 0, ref carry);
        }

        product[b.Length] = carry;
        for (var i = 1; i < a.Length; i++)
        {
            var row = product.Slice(i, b.Length);
            var factor = a[i];
            carry = 0;
            for (var j = 0; j < row.Length; j++)
            {
                row[j] = MultiplyAdd(factor, b[j], row[j], ref carry);
            }

            product[i + b.Length] = carry;
        }

        // Read without its sign, a negative number of n limbs is 2^(64n) too large.
        if (Fill(a) != 0)
        {
            SubtractFrom(product[a.Length..], b);
        }

        if (Fill(b) != 0)
        {
            SubtractFrom(product[b.Length..], a);
        }

        return Trim(product);
    }

    /// <summary>
    /// Knuth's algorithm D, on numbers without a sign. The divisor has its top bit set, and the top limb of the dividend is below its own.
    /// The quotient fills as many limbs as the dividend has more than the divisor. The dividend is overwritten.
    /// </summary>
    public static void Divide(Span<ulong> dividend, ReadOnlySpan<ulong> divisor, Span<ulong> quotient)
    {
        var (n, top) = (divisor.Length, divisor[^1]);
        for (var i = dividend.Length - n - 1; i >= 0; i--)
        {
            // The guess is never too small, and at most 2 too large.
            var part = dividend.Slice(i, n + 1);
            var guess = part[n] >= top ? ulong.MaxValue : (ulong)(new UInt128(part[n], part[n - 1]) / top);
            var (carry, noBorrow) = (0UL, 1UL);
            for (var j = 0; j < n; j++)
            {
                part[j] = AddWithCarry(part[j], ~MultiplyAdd(guess, divisor[j], 0, ref carry), ref noBorrow);
            }

            for (part[n] = AddWithCarry(part[n], ~carry, ref noBorrow); part[n] != 0; guess--)
            {
                carry = 0;
                for (var j = 0; j < n; j++)
                {
                    part[j] = AddWithCarry(part[j], divisor[j], ref carry);
                }

                part[n] += carry;
            }

            quotient[i] = guess;
        }
    }

    private static void SubtractFrom(Span<ulong> target, ReadOnlySpan<ulong> x)
    {
        var noBorrow = 1UL;
        for (var i = 0; i < x.Length; i++)
        {
            target[i] = AddWithCarry(target[i], ~x[i], ref noBorrow);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong At(ReadOnlySpan<ulong> x, long place) => (ulong)place < (ulong)x.Length ? x[(int)place] : place < 0 ? 0 : Fill(x);

    /// <summary>A shift by 64 would do nothing, so the high limb moves in two steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Join(ulong low, ulong high, int offset) => low >> offset | high << 1 << 63 - offset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddWithCarry(ulong a, ulong b, ref ulong carry)
    {
        var partial = a + b;
        var sum = partial + carry;
        carry = (partial < a ? 1UL : 0) + (sum < partial ? 1UL : 0);
        return sum;
    }

    /// <summary>The low limb of a·b + c + carry. The high one is the next carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MultiplyAdd(ulong a, ulong b, ulong c, ref ulong carry)
    {
        // Math.BigMul hands over its low half through memory, which costs more than a second product.
        var high = Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b) : Math.BigMul(a, b, out _);
        var low = a * b;
        var partial = low + c;
        var sum = partial + carry;
        carry = high + (partial < c ? 1UL : 0) + (sum < partial ? 1UL : 0);
        return sum;
    }
}
