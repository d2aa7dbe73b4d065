namespace AsepProofs.Symbolic.Operators;

/// <summary>
/// Orders words by total weight, then letter by letter. With positive weights this is a well-order that
/// multiplication respects, so rules that lower it always terminate.
/// </summary>
internal sealed class WordOrder(int[] weights) : IComparer<string>
{
    private const int MostCorrections = 500;

    public static WordOrder ByLength(int letters) => new([.. Enumerable.Repeat(1, letters)]);

    /// <summary>An order in which each pair's first word is the higher, found by the perceptron rule; null if none is found.</summary>
    public static WordOrder? Separating(int letters, IReadOnlyList<(string Higher, string Lower)> pairs)
    {
        var weights = Enumerable.Repeat(1, letters).ToArray();
        var order = new WordOrder(weights);
        for (var step = 0; step < MostCorrections; step++)
        {
            if (pairs.FirstOrDefault(pair => order.Compare(pair.Higher, pair.Lower) <= 0) is not (string higher, string lower))
            {
                return order;
            }

            for (var letter = (char)0; letter < letters; letter++)
            {
                weights[letter] = Math.Max(1, weights[letter] + higher.AsSpan().Count(letter) - lower.AsSpan().Count(letter));
            }
        }

        return null;
    }

    public int Compare(string? x, string? y) => Weight(x!) - Weight(y!) is not 0 and var difference ? difference : string.CompareOrdinal(x, y);

    public int Weight(string word)
    {
        var weight = 0;
        foreach (var letter in word)
        {
            weight += weights[letter];
        }

        return weight;
    }
}
