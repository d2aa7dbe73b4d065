using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>A finite set of lists of n integers.</summary>
/// <param name="All">Its lists. They share one array, so each must be used before the next is asked for.</param>
/// <param name="Count">How many there are, at the cost of the budget that it is given.</param>
internal sealed record Tuples(IEnumerable<int[]> All, Func<WorkBudget?, BigInteger> Count)
{
    public static Tuples Permutations(int n) => new(
        Extend(new int[n], 0, (start, at) => Enumerable.Range(1, n).Except(start.Take(at))),
        _ => Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k));

    public static Tuples Compositions(int n, int total) => new(
        Extend(new int[n], 0, (start, at) => total - start.Take(at).Sum() is var rest && at == n - 1 ? [rest] : Enumerable.Range(0, rest + 1)),
        _ => total < 0 || (n == 0 && total > 0) ? 0 : Enumerable.Range(1, Math.Max(n - 1, 0)).Aggregate(BigInteger.One, (count, k) => count * (total + k) / k));

    /// <summary>Each part is at least the mean of those that are left, so that every start can be completed.</summary>
    public static Tuples Partitions(int n, int total)
    {
        IEnumerable<int> Choices(int[] start, int at)
        {
            var rest = total - start.Take(at).Sum();
            var (least, most) = ((rest + n - at - 1) / (n - at), at == 0 ? rest : Math.Min(rest, start[at - 1]));
            return Enumerable.Range(least, most - least + 1);
        }

        return new(Extend(new int[n], 0, Choices), work => total < 0 ? 0 : CountPartitions(n, total, work));
    }

    private static IEnumerable<int[]> Extend(int[] tuple, int at, Func<int[], int, IEnumerable<int>> choices) => at == tuple.Length ? [tuple]
        : choices(tuple, at).ToList().SelectMany(choice =>
        {
            tuple[at] = choice;
            return Extend(tuple, at + 1, choices);
        });

    /// <summary>The coefficient of qᴺ in 1/(q;q)ₙ.</summary>
    private static BigInteger CountPartitions(int n, int total, WorkBudget? work)
    {
        var steps = (long)Math.Min(n, total) * total;
        work?.Spend(4 * steps);
        var counts = steps <= 10L * Limits.Index ? new BigInteger[total + 1] : throw new BudgetException("it needs more work than the limit allows");
        counts[0] = 1;
        for (var part = 1; part <= Math.Min(n, total); part++)
        {
            for (var sum = part; sum <= total; sum++)
            {
                counts[sum] += counts[sum - part];
            }
        }

        return counts[total];
    }
}
