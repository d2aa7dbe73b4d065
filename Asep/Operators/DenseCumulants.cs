using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Chains;

namespace AsepProofs.Asep.Operators;

/// <summary>Perturbation theory on the whole matrix M_μ of a short open chain, in any ring.</summary>
internal static class DenseCumulants
{
    /// <summary>The derivatives of E(μ) at 0, from the first to that of order <paramref name="order"/>.</summary>
    public static T[] Of<T>(int sites, T q, T alpha, T beta, T gamma, T delta, int order) where T : IRing<T>
    {
        var (one, zero, side) = (q.RingOne, q.RingZero, 1 << sites);

        // The k-th derivative of M_μ at 0 holds only the jumps across the counted bond.
        Matrix<T> Derivative(T leaving) => TwoStateChain.Sum(sites, (Matrix.FromRows([zero, leaving], [alpha, zero]), 1));
        Matrix<T>[] derivatives = [Derivative(gamma), Derivative(-gamma)];

        // Adding ⟨1| to the first row makes M invertible, and fixes ⟨1|v(μ)⟩ = 1.
        var generator = MarkovMatrix.Open(q, alpha, beta, gamma, delta, [.. Enumerable.Repeat(one, sites + 1)]);
        var inverse = (generator + new Matrix<T>(side, side, (row, _) => row == 0 ? one : zero)).Inverse();
        List<Matrix<T>> v = [new(side, 1, (row, _) => inverse[row, 0])];
        var cumulants = new T[order];
        for (var n = 1; n <= order; n++)
        {
            // Leibniz's rule on M v = E v.
            var (source, binomial) = (zero * v[0], one);
            for (var k = 1; k <= n; k++)
            {
                binomial = binomial * q.Constant(new Rational(n - k + 1, k));
                source += binomial * (derivatives[k % 2] * v[n - k] - (k < n ? cumulants[k - 1] : zero) * v[n - k]);
            }

            cumulants[n - 1] = source.Entries.Aggregate((a, b) => a + b);
            v.Add(inverse * (cumulants[n - 1] * v[0] - source));
        }

        return cumulants;
    }
}
