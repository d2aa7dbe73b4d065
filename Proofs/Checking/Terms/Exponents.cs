using System.Runtime.InteropServices;

namespace AsepProofs.Proofs.Checking.Terms;

/// <summary>Products held as a table of non-zero integer exponents. A table is never changed once it is built.</summary>
internal static class Exponents
{
    public static Dictionary<T, int> Add<T>(Dictionary<T, int> a, Dictionary<T, int> b) where T : notnull
    {
        if (a.Count == 0 || b.Count == 0)
        {
            return a.Count == 0 ? b : a;
        }

        var sum = new Dictionary<T, int>(a);
        foreach (var (key, exponent) in b)
        {
            ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(sum, key, out _);
            if ((total = checked(total + exponent)) == 0)
            {
                sum.Remove(key);
            }
        }

        return sum;
    }

    public static Dictionary<T, int> Scale<T>(Dictionary<T, int> a, int factor) where T : notnull
    {
        if (a.Count == 0 || factor == 0)
        {
            return a.Count == 0 ? a : [];
        }

        var scaled = new Dictionary<T, int>(a.Count);
        foreach (var (key, exponent) in a)
        {
            scaled.Add(key, checked(exponent * factor));
        }

        return scaled;
    }
}
