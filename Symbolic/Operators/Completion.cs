namespace AsepProofs.Symbolic.Operators;

/// <summary>A relation, by its position; or the word in which the rule of step Second starts At letters into that of step First.</summary>
internal readonly record struct CompletionStep(int First, int? Second = null, int At = 0);

/// <summary>
/// Bergman's and Mora's completion. Each step reduces a relation, or the difference of two rewritings of one word, and makes what is
/// left a rule. So every rule follows from the relations, and once no overlap is left, the rules are confluent.
/// </summary>
internal sealed class Completion<T> where T : IRing<T>
{
    private const int MostSteps = 20_000_000;

    private readonly WordOrder order;
    private readonly IReadOnlyList<IReadOnlyDictionary<string, T>> relations;
    private readonly List<RewriteRule<T>> rules = [];
    private readonly List<(CompletionStep? Step, RewriteRule<T>? Rule)> steps = [];
    private readonly PriorityQueue<CompletionStep, (int Length, int Age)> pending = new();
    private readonly HashSet<int> superseded = [];
    private int paired, age;

    public Completion(Generators generators, T unit, WordOrder order, IReadOnlyList<IReadOnlyDictionary<string, T>> relations)
    {
        (this.order, this.relations, Algebra) = (order, relations, new(generators, unit, order, rules) { StepBudget = MostSteps, Admits = word => Admits?.Invoke(word) != false });
        pending.EnqueueRange(relations.Select((relation, i) => (new CompletionStep(i), (0, i))));
    }

    public OperatorAlgebra<T> Algebra { get; }

    /// <summary>Which words have a meaning. A reduction that meets any other fails.</summary>
    public Func<string, bool>? Admits { get; init; }

    /// <summary>The steps so far. One that is null holds a place.</summary>
    public IReadOnlyList<CompletionStep?> Steps => [.. steps.Select(step => step.Step)];

    /// <summary>The rules that came from overlaps, each with the word that was rewritten in two ways.</summary>
    public IEnumerable<(string Overlap, RewriteRule<T> Rule)> Derived =>
        steps.Where(step => step is { Step.Second: not null, Rule: not null }).Select(step => (Overlap(step.Step!.Value)!, step.Rule!));

    /// <summary>Whether a remainder was dropped because rounding left it neither zero nor certainly other than zero.</summary>
    public bool IsDoubtful { get; private set; }

    public OperatorPolynomial<T> Normalise(IEnumerable<(string Word, T Coefficient)> terms) => Algebra.Normalise(terms);

    /// <summary>Takes one step, and says whether it gave a rule.</summary>
    public bool Apply(CompletionStep? step)
    {
        var rest = Meaningful(step is { } one ? Remainder(one) : []);
        var certain = rest.Where(term => term.Value.PivotWeight > 0).ToDictionary();
        IsDoubtful |= certain.Count < rest.Count;
        var rule = certain.Count == 0 ? null : RewriteRule.Of(certain, order);
        steps.Add((step, rule));
        rules.AddRange(rule is null ? [] : [rule]);
        return rule is not null;
    }

    /// <summary>Resolves the overlaps of up to some length, shortest first. It says whether none of any length is left.</summary>
    /// <exception cref="BudgetException">There are too many rules.</exception>
    public bool Run(int longest, int mostRules)
    {
        for (Pair(); pending.TryPeek(out var step, out var priority) && priority.Length <= longest; Pair())
        {
            pending.Dequeue();
            var isNeedless = priority.Length > 0 && (superseded.Contains(step.First) || superseded.Contains(step.Second!.Value));
            if (!isNeedless && Admits?.Invoke(Overlap(step) ?? "") != false && !Apply(step))
            {
                steps.RemoveAt(steps.Count - 1);
            }

            if (rules.Count > mostRules)
            {
                throw new BudgetException($"completing the given rules makes more than {mostRules} of them");
            }
        }

        return pending.UnorderedItems.All(item => superseded.Contains(item.Element.First) || superseded.Contains(item.Element.Second!.Value));
    }

    /// <summary>The normal form; or nothing, and so no rule, if the reduction meets a word with no meaning.</summary>
    private IReadOnlyDictionary<string, T> Meaningful(IEnumerable<(string Word, T Coefficient)> terms)
    {
        try
        {
            return Normalise(terms).Terms;
        }
        catch (NotEvaluableException failure) when (failure is not BudgetException)
        {
            return new Dictionary<string, T>();
        }
    }

    private RewriteRule<T>? RuleOf(int? step) => step is int i && i >= 0 && i < steps.Count ? steps[i].Rule : null;

    /// <summary>The word that both rules of a step rewrite, if there is one.</summary>
    private string? Overlap(CompletionStep step) => RuleOf(step.First) is { Word: var first } && RuleOf(step.Second) is { Word: var second }
        && step.At >= 0 && step.At <= first.Length && Math.Min(first.Length - step.At, second.Length) is var shared && string.CompareOrdinal(first, step.At, second, 0, shared) == 0
            ? first + second[shared..]
            : null;

    private IEnumerable<(string Word, T Coefficient)> Remainder(CompletionStep step) =>
        step.Second is null ? relations.ElementAtOrDefault(step.First)?.Select(term => (term.Key, term.Value)) ?? []
        : Overlap(step) is { } word && Admits?.Invoke(word) != false
            ? RuleOf(step.First)!.Apply(word, 0).Concat(RuleOf(step.Second)!.Apply(word, step.At).Select(term => (term.Word, -term.Coefficient)))
        : [];

    /// <summary>Queues the overlaps of each new rule. An older rule whose word holds the new one's is reduced by it at once, and then needs no other overlap.</summary>
    private void Pair()
    {
        for (; paired < steps.Count; paired++)
        {
            if (steps[paired].Rule is not { Word: var word })
            {
                continue;
            }

            for (var other = 0; other <= paired; other++)
            {
                if (steps[other].Rule is { Word: var otherWord } && !superseded.Contains(other))
                {
                    Pair(other, otherWord, word);
                }
            }
        }
    }

    private void Pair(int other, string otherWord, string word)
    {
        if (other != paired && otherWord.IndexOf(word, StringComparison.Ordinal) is >= 0 and var inside)
        {
            superseded.Add(other);
            pending.Enqueue(new(other, paired, inside), (0, relations.Count + age++));
            return;
        }

        QueueOverlaps(other, otherWord, paired, word);
        if (other != paired)
        {
            QueueOverlaps(paired, word, other, otherWord);
        }
    }

    private void QueueOverlaps(int first, string firstWord, int second, string secondWord)
    {
        for (var at = 1; at < firstWord.Length; at++)
        {
            var shared = Math.Min(firstWord.Length - at, secondWord.Length);
            if (firstWord.AsSpan(at, shared).SequenceEqual(secondWord.AsSpan(0, shared)))
            {
                pending.Enqueue(new(first, second, at), (firstWord.Length + secondWord.Length - shared, age++));
            }
        }
    }
}
