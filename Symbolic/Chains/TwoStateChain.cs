using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Chains;

/// <summary>What the built-ins share whose values are matrices on the 2^L configurations of L sites with two states each.</summary>
internal static class TwoStateChain
{
    public const int MostSites = 11;

    public static int Sites<T>(this Arguments<T> arguments, int fewest = 1) where T : IRing<T> => arguments.Integer("L", fewest, MostSites);

    public static Formula Configurations(KindArguments arguments) => Formula.Of(2).Pow(arguments.Index("L"));

    public static Kind KindOf(KindArguments arguments, Element element) =>
        new Kind.Grid(Configurations(arguments), Configurations(arguments), element);

    /// <summary>That i is a site of the chain.</summary>
    public static IEnumerable<Requirement> NeedsOfSite(ResolvedCall call) =>
        [.. call.Integers("L"), .. call.Counts("i", 1), Requirement.AtMost(call["i"], call["L"])];

    /// <summary>The sum of local matrices, each acting on the sites from a given one on, around the ring if need be.</summary>
    public static Matrix<T> Sum<T>(int sites, params IReadOnlyList<(Matrix<T> Local, int Site)> terms) where T : IRing<T>
    {
        var side = 1 << sites;
        var entries = new T[side * side];
        Array.Fill(entries, terms[0].Local[0, 0].RingZero);
        foreach (var (local, site) in terms)
        {
            var width = BitOperations.Log2((uint)local.Rows);
            var patterns = Enumerable.Range(0, local.Rows)
                .Select(state => Enumerable.Range(0, width).Sum(j => (state >> (width - 1 - j) & 1) << (sites - 1 - (site - 1 + j) % sites)))
                .ToArray();
            for (var column = 0; column < side; column++)
            {
                var before = Array.IndexOf(patterns, column & patterns[^1]);
                for (var after = 0; after < patterns.Length; after++)
                {
                    entries[(column & ~patterns[^1] | patterns[after]) * side + column] += local[after, before];
                }
            }
        }

        return new(side, side, entries);
    }
}
