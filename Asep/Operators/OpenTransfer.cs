using AsepProofs.Symbolic.Chains;

namespace AsepProofs.Asep.Operators;

/// <summary>The transfer matrices of the open chain, without the factor h_b.</summary>
/// <param name="Sites">L.</param>
/// <param name="Left">The left boundary.</param>
/// <param name="Right">The right boundary.</param>
/// <param name="Fugacities">e^(−μᵢ) for the bonds i = 0 to L.</param>
internal sealed record OpenTransfer<T>(int Sites, Boundary<T> Left, Boundary<T> Right, IReadOnlyList<T> Fugacities) where T : IRing<T>
{
    private T Q => Left.Q;

    /// <summary>
    /// U(x) = ⟨⟨W| A_μ Π X(x, x) |V⟩⟩ of (47), summed over the first <paramref name="terms"/> states of ⟨⟨W|.
    /// X̂ stands in for X on site <paramref name="hatted"/>, if there is one of that number.
    /// </summary>
    public Matrix<T> UpperRow(T x, int terms, int hatted = 0) => Sandwich(Left.W(x, terms), x, hatted, Right.V(x, terms + Sites));

    /// <summary>T(y) = ⟨⟨W̃| A_μ Π X(y, y) |Ṽ⟩⟩ of (48), in the same way.</summary>
    public Matrix<T> LowerRow(T y, int terms, int hatted = 0) => Sandwich(Left.WTilde(y, terms), y, hatted, Right.VTilde(y, terms + Sites));

    /// <summary>K⁻·A_μA_μ·Π X(x, y)X̄(y, x)·K⁺, with both auxiliary spaces cut to k states and the current counted on bond 0.</summary>
    public Matrix<T> DoubleRow(int k, T x, T y)
    {
        var (minus, plus, z) = (Left.KMinus(x, y, k), Right.KPlus(x, y, k), Fugacities[0].Powers(2 * k - 1));
        var blocks = FiniteRow.Stack(FiniteRow.Blocks(LaxOperator.X(x, y).Truncated(k, Q)), FiniteRow.Blocks(LaxOperator.Bar(y, x, Q).Truncated(k, Q)));
        var bra = new Matrix<T>(1, k * k, (_, state) => minus[state % k, state / k] * z[state / k + state % k]);
        var ket = new Matrix<T>(k * k, 1, [.. plus.Entries]);
        return FiniteRow.Contract(bra, blocks, Sites, product => (product * ket)[0, 0]);
    }

    /// <summary>t^[k](x): the first block at xy = q^(1−k).</summary>
    public Matrix<T> Fused(int k, T x) => k == 0 ? Matrix.Scalar(1 << Sites, Q.RingZero) : DoubleRow(k, x, Q.Pow(1 - k) / x);

    private Matrix<T> Sandwich(T[] bra, T x, int hatted, T[] ket)
    {
        var (plain, hat) = (LaxOperator.X(x, x), LaxOperator.Hat(x, x, Q));
        var (z, row) = new LaxRow<T>([.. Enumerable.Range(1, Sites).Select(site => site == hatted ? hat : plain)], Q).Twisted(Fugacities);
        var weighted = bra.Zip(z.Powers(bra.Length), (component, power) => component * power).ToArray();
        return row.Contract(bra.Length, (shift, elements) =>
        {
            var sum = Q.RingZero;
            for (var n = Math.Max(0, -shift); n < weighted.Length; n++)
            {
                sum += weighted[n] * (elements[n] * ket[n + shift]);
            }

            return sum;
        });
    }
}
