namespace AsepProofs.Symbolic.Operators;

/// <summary>A word, and the sum of lower words that replaces it. The relation was divided by <paramref name="Pivot"/> to give the rule.</summary>
internal sealed record RewriteRule<T>(string Word, IReadOnlyList<(string Word, T Coefficient)> Replacement, T Pivot)
{
    /// <summary>What a longer word becomes, where it holds this one at a position.</summary>
    public IEnumerable<(string Word, T Coefficient)> Apply(string word, int at) =>
        Replacement.Select(term => (string.Concat(word.AsSpan(0, at), term.Word, word.AsSpan(at + Word.Length)), term.Coefficient));
}

internal static class RewriteRule
{
    /// <summary>A sum of words that is 0, solved for its highest.</summary>
    public static RewriteRule<T> Of<T>(IReadOnlyDictionary<string, T> zero, WordOrder order) where T : IRing<T>
    {
        var leading = zero.Keys.Max(order)!;
        var scale = -zero[leading].Inverse();
        return new(leading, [.. zero.Where(term => term.Key != leading).Select(term => (term.Key, scale * term.Value))], zero[leading]);
    }
}

/// <summary>Normal ordering by rules that each lower <paramref name="order"/>. It counts its steps, so it serves one thread.</summary>
internal sealed class OperatorAlgebra<T>(Generators generators, T unit, WordOrder order, IReadOnlyList<RewriteRule<T>> rules)
    where T : IRing<T>
{
    private const int LongestWord = 2_000;

    private readonly RuleIndex<T> index = new(rules);
    private int steps;

    public Generators Generators { get; } = generators;

    public T Unit { get; } = unit;

    public WordOrder Order => order;

    /// <summary>How many words it has placed so far.</summary>
    public int Steps => steps;

    public IReadOnlyList<RewriteRule<T>> Rules => index.Rules;

    public int StepBudget { get; init; } = 1_000_000;

    /// <summary>Which words have a meaning, if not all do.</summary>
    public Func<string, bool>? Admits { get; init; }

    /// <summary>Is told of each rewriting: the rule, the word that holds its word, the place, and the coefficient.</summary>
    public Action<RewriteRule<T>, string, int, T>? Trace { get; set; }

    public OperatorPolynomial<T> Word(string word, T coefficient) => Normalise([(word, coefficient)]);

    /// <summary>Rewrites the highest word first, so that each word is met once, with all its contributions gathered.</summary>
    public OperatorPolynomial<T> Normalise(IEnumerable<(string Word, T Coefficient)> terms)
    {
        var pending = new Dictionary<string, T>();
        var queue = new PriorityQueue<string, Descending>();
        void Add(string word, T coefficient)
        {
            if (++steps > StepBudget || word.Length > LongestWord)
            {
                throw new BudgetException($"normal ordering takes more than {StepBudget} steps, or words of more than {LongestWord} operators");
            }

            if (Admits?.Invoke(word) == false)
            {
                throw new NotEvaluableException("a product of operators needs a sum over infinitely many states");
            }

            if (pending.TryAdd(word, coefficient))
            {
                queue.Enqueue(word, new(order.Weight(word), word));
            }
            else
            {
                pending[word] += coefficient;
            }
        }

        foreach (var (word, coefficient) in terms)
        {
            Add(word, coefficient);
        }

        var normal = new Dictionary<string, T>();
        while (queue.TryDequeue(out var word, out _) && pending.Remove(word, out var coefficient))
        {
            if (coefficient.IsZero)
            {
                continue;
            }

            if (index.First(word) is not { } applicable)
            {
                normal[word] = coefficient;
                continue;
            }

            var at = word.IndexOf(applicable.Word, StringComparison.Ordinal);
            Trace?.Invoke(applicable, word, at, coefficient);
            foreach (var term in applicable.Apply(word, at))
            {
                Add(term.Word, coefficient * term.Coefficient);
            }
        }

        return new(this, normal);
    }

    /// <summary>
    /// A word that two rules take to different normal forms, or null if there is none. By Bergman's diamond lemma the rules are
    /// then confluent and the normal words are a basis, so that different normal forms are different operators.
    /// </summary>
    public string? FindAmbiguity() => (
        from first in Rules
        from second in Rules
        from at in Enumerable.Range(0, Math.Max(1, first.Word.Length))
        let shared = Math.Min(first.Word.Length - at, second.Word.Length)
        where (at > 0 || !ReferenceEquals(first, second)) && string.CompareOrdinal(first.Word, at, second.Word, 0, shared) == 0
        let word = first.Word + second.Word[shared..]
        where !Normalise(first.Apply(word, 0).Concat(second.Apply(word, at).Select(term => (term.Word, -term.Coefficient)))).IsZero
        select word).FirstOrDefault();
}

/// <summary>A word with its weight, which puts the highest word of a <see cref="WordOrder"/> first.</summary>
internal readonly record struct Descending(int Weight, string Word) : IComparable<Descending>
{
    public int CompareTo(Descending other) => Weight != other.Weight ? other.Weight - Weight : string.CompareOrdinal(other.Word, Word);
}
