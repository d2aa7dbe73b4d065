using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AsepProofs.Numeric.Kernels;

/// <content>
/// The inner loops of a dot product. Each adds up the <see cref="Block"/> digits of Σ ±a[j]·b[j] that lie before the place <c>end</c>,
/// where the first digit has the exponent <c>top</c>. No sum is rounded, so both give the same digits. The caller has checked that all
/// operands have at least <c>end</c> digits, which keeps the unchecked loads within their arrays.
/// </content>
internal readonly partial struct PackedFloat
{
    /// <summary>For registers of eight doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WideBlock(ReadOnlySpan<PackedFloat> a, ReadOnlySpan<PackedFloat> b, int subtracted, int top, int end, Span<double> block)
    {
        Vector512<double> low = default, high = default, nextLow = default, nextHigh = default;
        for (var j = 0; j < a.Length; j++)
        {
            if (j == subtracted)
            {
                (low, high, nextLow, nextHigh) = (-low, -high, -nextLow, -nextHigh);
            }

            // The digits of this product that lie above the end of the block.
            var reach = end - (top - a[j].exponent - b[j].exponent);
            ref var left = ref MemoryMarshal.GetArrayDataReference(a[j].digits);
            ref var right = ref MemoryMarshal.GetArrayDataReference(b[j].digits);
            for (nint i = reach - 1, k = 1; i >= 0; i -= 2, k += 2)
            {
                var digit = Vector512.Create(Unsafe.Add(ref left, Block + i));
                var next = Vector512.Create(Unsafe.Add(ref left, Block + i - 1));
                var following = i == 0 ? k : k + 1;
                low = Vector512.MultiplyAddEstimate(digit, Vector512.LoadUnsafe(ref right, (nuint)k), low);
                high = Vector512.MultiplyAddEstimate(digit, Vector512.LoadUnsafe(ref right, (nuint)k + 8), high);
                nextLow = Vector512.MultiplyAddEstimate(next, Vector512.LoadUnsafe(ref right, (nuint)following), nextLow);
                nextHigh = Vector512.MultiplyAddEstimate(next, Vector512.LoadUnsafe(ref right, (nuint)following + 8), nextHigh);
            }
        }

        (low + nextLow).CopyTo(block);
        (high + nextHigh).CopyTo(block[8..]);
    }

    /// <summary>
    /// For registers of four doubles, where loads would cost more than products. Left digits that lie four apart meet the same
    /// right vectors, so seven loads serve sixteen products. Two sets of sums take turns, so that none waits for the last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void NarrowBlock(ReadOnlySpan<PackedFloat> a, ReadOnlySpan<PackedFloat> b, int subtracted, int top, int end, Span<double> block)
    {
        Vector256<double> s0 = default, s1 = default, s2 = default, s3 = default, t0 = default, t1 = default, t2 = default, t3 = default;
        for (var j = 0; j < a.Length; j++)
        {
            if (j == subtracted)
            {
                (s0, s1, s2, s3) = (-s0, -s1, -s2, -s3);
                (t0, t1, t2, t3) = (-t0, -t1, -t2, -t3);
            }

            ref var left = ref MemoryMarshal.GetArrayDataReference(a[j].digits);
            ref var right = ref MemoryMarshal.GetArrayDataReference(b[j].digits);
            nint reach = end - (top - a[j].exponent - b[j].exponent);
            nint i = Block + reach - 1, k = 1;
            for (; i >= Block + 15; i -= 12, k += 12)
            {
                for (var last = i - 4; i > last; i--, k++)
                {
                    var d0 = Vector256.Create(Unsafe.Add(ref left, i));
                    var d1 = Vector256.Create(Unsafe.Add(ref left, i - 4));
                    var d2 = Vector256.Create(Unsafe.Add(ref left, i - 8));
                    var d3 = Vector256.Create(Unsafe.Add(ref left, i - 12));
                    ref var window = ref Unsafe.Add(ref right, k);

                    var v = Vector256.LoadUnsafe(ref window, 0);
                    s0 = Vector256.MultiplyAddEstimate(d0, v, s0);

                    v = Vector256.LoadUnsafe(ref window, 4);
                    s1 = Vector256.MultiplyAddEstimate(d0, v, s1);
                    t0 = Vector256.MultiplyAddEstimate(d1, v, t0);

                    v = Vector256.LoadUnsafe(ref window, 8);
                    s2 = Vector256.MultiplyAddEstimate(d0, v, s2);
                    t1 = Vector256.MultiplyAddEstimate(d1, v, t1);
                    s0 = Vector256.MultiplyAddEstimate(d2, v, s0);

                    v = Vector256.LoadUnsafe(ref window, 12);
                    s3 = Vector256.MultiplyAddEstimate(d0, v, s3);
                    t2 = Vector256.MultiplyAddEstimate(d1, v, t2);
                    s1 = Vector256.MultiplyAddEstimate(d2, v, s1);
                    t0 = Vector256.MultiplyAddEstimate(d3, v, t0);

                    v = Vector256.LoadUnsafe(ref window, 16);
                    t3 = Vector256.MultiplyAddEstimate(d1, v, t3);
                    s2 = Vector256.MultiplyAddEstimate(d2, v, s2);
                    t1 = Vector256.MultiplyAddEstimate(d3, v, t1);

                    v = Vector256.LoadUnsafe(ref window, 20);
                    s3 = Vector256.MultiplyAddEstimate(d2, v, s3);
                    t2 = Vector256.MultiplyAddEstimate(d3, v, t2);

                    v = Vector256.LoadUnsafe(ref window, 24);
                    t3 = Vector256.MultiplyAddEstimate(d3, v, t3);
                }
            }

            for (; i >= Block; i--, k++)
            {
                var digit = Vector256.Create(Unsafe.Add(ref left, i));
                ref var window = ref Unsafe.Add(ref right, k);
                s0 = Vector256.MultiplyAddEstimate(digit, Vector256.LoadUnsafe(ref window, 0), s0);
                s1 = Vector256.MultiplyAddEstimate(digit, Vector256.LoadUnsafe(ref window, 4), s1);
                s2 = Vector256.MultiplyAddEstimate(digit, Vector256.LoadUnsafe(ref window, 8), s2);
                s3 = Vector256.MultiplyAddEstimate(digit, Vector256.LoadUnsafe(ref window, 12), s3);
            }
        }

        (s0 + t0).CopyTo(block);
        (s1 + t1).CopyTo(block[4..]);
        (s2 + t2).CopyTo(block[8..]);
        (s3 + t3).CopyTo(block[12..]);
    }
}
