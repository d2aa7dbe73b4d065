using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AsepProofs.Numeric.Balls;

/// <summary>
/// The integer of a midpoint. Each operation gives what <see cref="BigInteger"/> gives, but works on 64-bit limbs and keeps what
/// it has not yet rounded on the stack. Very long products and quotients go to <see cref="BigInteger"/>, whose methods grow more slowly.
/// </summary>
[SkipLocalsInit]
internal readonly struct Mantissa
{
    /// <summary>The limbs of scratch space that each operation has on the stack.</summary>
    private const int OnStack = 96;

    /// <summary>The most limbs at which the schoolbook methods are the faster ones.</summary>
    private const int Schoolbook = 256;

    private readonly ulong[]? limbs;

    private Mantissa(ulong[] limbs) => this.limbs = limbs;

    public bool IsZero => limbs is null;

    public bool IsOne => limbs is [1];

    public int Sign => limbs is null ? 0 : (long)limbs[^1] < 0 ? -1 : 1;

    public long BitLength => Limbs.BitLength(limbs);

    private int Length => limbs?.Length ?? 0;

    public static implicit operator Mantissa(long value) => value == 0 ? default : new([(ulong)value]);

    public static implicit operator Mantissa(BigInteger value)
    {
        if (value.IsZero)
        {
            return default;
        }

        var limbs = new ulong[value.GetBitLength() / 64 + 1];
        var bytes = limbs.Length <= OnStack ? stackalloc byte[8 * OnStack] : new byte[8 * limbs.Length];
        value.TryWriteBytes(bytes, out var written);
        bytes[written..(8 * limbs.Length)].Fill(value.Sign < 0 ? byte.MaxValue : default);
        for (var i = 0; i < limbs.Length; i++)
        {
            limbs[i] = BinaryPrimitives.ReadUInt64LittleEndian(bytes[(8 * i)..]);
        }

        return new(limbs);
    }

    public static Mantissa operator -(Mantissa x) =>
        x.IsZero ? x : Of(Limbs.Add([], x.limbs, subtracts: true, Room(x.Length + 1, stackalloc ulong[OnStack])));

    /// <summary>From limbs, the lowest first, whose top one is 0.</summary>
    public static Mantissa OfUnsigned(Span<ulong> limbs) => Of(Limbs.Trim(limbs));

    /// <summary>⌊a·2^leftOfA⌋ + ⌊b·2^leftOfB⌋.</summary>
    public static Mantissa Sum(Mantissa a, long leftOfA, Mantissa b, long leftOfB)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b.Shift(leftOfB) : a.Shift(leftOfA);
        }

        var (m, n) = (Limbs.ShiftedLength(a.limbs, leftOfA), Limbs.ShiftedLength(b.limbs, leftOfB));
        var room = Room(2 * (m + n) + 1, stackalloc ulong[OnStack]);
        var x = leftOfA == 0 ? a.limbs : Limbs.Shift(a.limbs, leftOfA, room[..m]);
        var y = leftOfB == 0 ? b.limbs : Limbs.Shift(b.limbs, leftOfB, room.Slice(m, n));
        return Of(Limbs.Add(x, y, subtracts: false, room[(m + n)..]));
    }

    /// <summary>(a + i·b)(c + i·d), each part without its lowest bits, so rounded down.</summary>
    /// <param name="a">The real part of the first factor.</param>
    /// <param name="b">Its imaginary part.</param>
    /// <param name="c">The real part of the second.</param>
    /// <param name="d">Its imaginary part.</param>
    /// <param name="mostBits">Enough bits are dropped that neither part has more.</param>
    /// <param name="dropped">On entry the least number of bits to drop, and on return how many were.</param>
    public static (Mantissa Re, Mantissa Im) Product(Mantissa a, Mantissa b, Mantissa c, Mantissa d, int mostBits, ref long dropped)
    {
        var size = Math.Max(a.Length, b.Length) + Math.Max(c.Length, d.Length) + 1;
        var room = Room(3 * size, stackalloc ulong[OnStack]);
        var re = Multiply(a, c, room[..size]);
        scoped Span<ulong> im = [];
        if (!b.IsZero || !d.IsZero)
        {
            var second = room.Slice(size, size);
            var spare = room.Slice(2 * size, size);
            re = Limbs.Add(re, Multiply(b, d, spare), subtracts: true, room);
            im = Limbs.Add(Multiply(a, d, second), Multiply(b, c, spare), subtracts: false, second);
        }

        dropped = Math.Max(dropped, Math.Max(Limbs.BitLength(re), Limbs.BitLength(im)) - mostBits);
        return (Shifted(re, -dropped), Shifted(im, -dropped));
    }

    /// <summary>⌊x·2^left⌋ over a positive divisor, rounded towards 0.</summary>
    public static Mantissa Quotient(Mantissa x, long left, Mantissa divisor)
    {
        var length = Limbs.ShiftedLength(x.limbs, left);
        if (length == 0)
        {
            return default;
        }

        if (divisor.Length > Schoolbook)
        {
            return x.Shift(left).ToBigInteger() / divisor.ToBigInteger();
        }

        // Both move left until the divisor has its top bit set.
        var (n, spare) = ((int)((divisor.BitLength + 63) / 64), -divisor.BitLength & 63);
        var size = Math.Max(length, n) + 2;
        var room = Room(3 * size, stackalloc ulong[OnStack]);
        var modulus = Limbs.Shift(x.limbs, left, room[..length]);
        modulus = x.Sign < 0 ? Limbs.Add([], modulus, subtracts: true, room) : modulus;
        var dividend = Limbs.Shift(modulus, spare, room.Slice(size, size - 1));
        var quotient = room[..(size - n)];
        Limbs.Divide(dividend, Limbs.Shift(divisor.limbs, spare, room.Slice(2 * size, n)), quotient);
        quotient[^1] = 0;
        return Of(x.Sign < 0 ? Limbs.Add([], quotient, subtracts: true, room) : Limbs.Trim(quotient));
    }

    public Mantissa Abs() => Sign < 0 ? -this : this;

    /// <summary>⌊this·2^left⌋.</summary>
    public Mantissa Shift(long left) => left == 0 ? this : Shifted(limbs, left);

    /// <summary>⌊this/2^bit⌋, which must fit.</summary>
    public long Leading(long bit) => (long)Limbs.Window(limbs, bit);

    public BigInteger ToBigInteger()
    {
        var bytes = Length <= OnStack ? stackalloc byte[8 * OnStack] : new byte[8 * Length];
        for (var i = 0; i < Length; i++)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(bytes[(8 * i)..], limbs![i]);
        }

        return new(bytes[..(8 * Length)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<ulong> Room(int length, Span<ulong> stack) => length <= stack.Length ? stack : new ulong[length];

    private static Mantissa Of(ReadOnlySpan<ulong> trimmed) => trimmed.IsEmpty ? default : new(trimmed.ToArray());

    private static Mantissa Shifted(ReadOnlySpan<ulong> x, long left)
    {
        var length = Limbs.ShiftedLength(x, left);
        if (length == 0)
        {
            return default;
        }

        var shifted = new ulong[length];
        Limbs.Shift(x, left, shifted);
        return new(shifted);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<ulong> Multiply(Mantissa a, Mantissa b, Span<ulong> room) =>
        a.Length <= Schoolbook || b.Length <= Schoolbook ? Limbs.Multiply(a.limbs, b.limbs, room) : LongProduct(a, b);

    private static ulong[] LongProduct(Mantissa a, Mantissa b) => ((Mantissa)(a.ToBigInteger() * b.ToBigInteger())).limbs!;
}
