namespace AsepProofs.Symbolic.Chains;

/// <summary>Products along the chain of Lax matrices with a finite auxiliary space.</summary>
internal static class FiniteRow
{
    /// <summary>The four blocks of a Lax matrix that has the site as its outer index; block 2τ′ + τ is entry (τ′, τ).</summary>
    public static Matrix<T>[] Blocks<T>(Matrix<T> lax) where T : IRing<T>
    {
        var k = lax.Rows / 2;
        return [.. Enumerable.Range(0, 4).Select(pair => new Matrix<T>(k, k, (i, j) => lax[(pair >> 1) * k + i, (pair & 1) * k + j]))];
    }

    /// <summary>The blocks of two rows multiplied on the site, on the tensor product of their auxiliary spaces.</summary>
    public static Matrix<T>[] Stack<T>(Matrix<T>[] upper, Matrix<T>[] lower) where T : IRing<T> =>
        [.. Enumerable.Range(0, 4).Select(pair => upper[pair & 2].Kronecker(lower[pair & 1]) + upper[pair | 1].Kronecker(lower[pair | 2]))];

    /// <summary>The 2^L × 2^L matrix whose entries are <paramref name="close"/> of start·Π blocks.</summary>
    public static Matrix<T> Contract<T>(Matrix<T> start, Matrix<T>[] blocks, int length, Func<Matrix<T>, T> close) where T : IRing<T>
    {
        var side = 1 << length;
        var entries = new T[side * side];
        Array.Fill(entries, start[0, 0].RingZero);

        void Extend(int done, int row, int column, Matrix<T> product)
        {
            if (done == length)
            {
                entries[row * side + column] = close(product);
            }
            else if (!product.Entries.All(entry => entry.IsZero))
            {
                for (var pair = 0; pair < 4; pair++)
                {
                    Extend(done + 1, 2 * row + (pair >> 1), 2 * column + (pair & 1), product * blocks[pair]);
                }
            }
        }

        Extend(0, 0, 0, start);
        return new(side, side, entries);
    }
}
