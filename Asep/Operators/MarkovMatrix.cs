using AsepProofs.Symbolic.Chains;

namespace AsepProofs.Asep.Operators;

/// <summary>
/// The deformed Markov matrix. A configuration is a binary number with site 1 as its highest bit, and the new configuration
/// is the row. A bond's fugacity is z = e^(−μ): a hop to the right across it is weighted by 1/z, a hop to the left by z.
/// </summary>
internal static class MarkovMatrix
{
    /// <summary>M⁽ⁱ⁾, in the basis 00, 01, 10, 11.</summary>
    public static Matrix<T> Bond<T>(T q, T z) where T : IRing<T>
    {
        var o = q.RingZero;
        return Matrix.FromRows(
            [o, o, o, o],
            [o, -q, 1 / z, o],
            [o, q * z, -q.RingOne, o],
            [o, o, o, o]);
    }

    /// <summary>The ring, with the fugacity of each bond (i, i+1) from i = 1 to L.</summary>
    public static Matrix<T> Ring<T>(T q, IReadOnlyList<T> z) where T : IRing<T> =>
        TwoStateChain.Sum(z.Count, [.. z.Select((fugacity, i) => (Bond(q, fugacity), i + 1))]);

    /// <summary>A reservoir that fills its site at one rate and empties it at another. Filling is weighted by 1/z.</summary>
    public static Matrix<T> Reservoir<T>(T fill, T empty, T z) where T : IRing<T> => Matrix.FromRows([-fill, empty * z], [fill / z, -empty]);

    /// <summary>The open chain, with the fugacity of each bond from i = 0, the left reservoir's, to i = L.</summary>
    public static Matrix<T> Open<T>(T q, T alpha, T beta, T gamma, T delta, IReadOnlyList<T> z) where T : IRing<T>
    {
        var sites = z.Count - 1;
        var bulk = Enumerable.Range(1, sites - 1).Select(i => (Bond(q, z[i]), i));
        return TwoStateChain.Sum(sites, [(Reservoir(alpha, gamma, z[0]), 1), .. bulk, (Reservoir(delta, beta, 1 / z[sites]), sites)]);
    }
}
