using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search.Linear;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// Solves homogeneous linear equations over rational functions. A pass modulo a prime finds whether there is a solution, which
/// unknowns it needs and the lightest equations that fix them; only that square system is solved symbolically.
/// </summary>
internal static class LinearRelation
{
    /// <summary>A solution whose last unknown is 1, or null.</summary>
    public static Factored[]? Solve(IReadOnlyList<Factored[]> equations, int unknowns, StepBudget budget)
    {
        var rows = equations.OrderBy(row => row.Sum(Weight)).ToList();
        budget.Spend(rows.Sum(row => row.Sum(Weight)) + (long)rows.Count * unknowns * unknowns / 16);
        var images = rows.ConvertAll(row => Array.ConvertAll(row, ModularImage.Of));
        var pivots = Reduce(images, [.. Enumerable.Range(0, unknowns)]);
        if (pivots.Exists(pivot => pivot.Column == unknowns - 1))
        {
            return null;
        }

        var needed = pivots.Where(pivot => pivot.Reduced[^1] != 0).Select(pivot => pivot.Column).Order().ToList();
        return Eliminate([.. Reduce(images, needed).Select(pivot => rows[pivot.Row])], needed, unknowns, budget);
    }

    /// <summary>Modulo the prime, a solution whose last unknown is 1 and whose other free ones are 0, or null.</summary>
    public static long[]? Solve(List<long[]> rows, int unknowns, StepBudget budget)
    {
        budget.Spend((long)rows.Count * unknowns * unknowns / 64);
        var solution = new long[unknowns];
        Reduce(rows, [.. Enumerable.Range(0, unknowns)]).ForEach(pivot => solution[pivot.Column] = pivot.Column == unknowns - 1 ? -1 : (ModularImage.Prime - pivot.Reduced[^1]) % ModularImage.Prime);
        return solution[^1] < 0 ? null : [.. solution[..^1], 1];
    }

    /// <summary>A sum with its binomial factors drawn out, and if it holds an integer itself, its linear ones too.</summary>
    public static Factored Sum(IReadOnlyList<Factored> functions, StepBudget budget) =>
        BinomialFactors.Sum(functions, budget) is var sum && sum.Factors.Keys.Any(factor => factor.Highest.Powers is [(['#', ..], _), ..])
            ? LinearFactors.Refine(sum.Where((factor, _) => !functions.All(function => function.Factors.ContainsKey(factor))), budget)
                * sum.Where((factor, _) => functions.All(function => function.Factors.ContainsKey(factor))) * sum.Unit
            : sum;

    private static int Weight(Factored entry) => entry.IsZero ? 0 : 1 + entry.Factors.Sum(factor => factor.Key.Terms.Count * factor.Key.Terms.Count * Math.Abs(factor.Value)) / 4;

    /// <summary>The reduced echelon form in some columns, taking rows in order.</summary>
    private static List<(int Row, int Column, long[] Reduced)> Reduce(List<long[]> rows, List<int> columns)
    {
        static void Clear(long[] row, int column, long[] pivot)
        {
            var factor = ModularImage.Prime - row[column];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] = (row[j] + factor * pivot[j]) % ModularImage.Prime;
            }
        }

        var pivots = new List<(int Row, int Column, long[] Reduced)>();
        foreach (var (index, original) in rows.Index())
        {
            long[] row = [.. original];
            pivots.ForEach(pivot => Clear(row, pivot.Column, pivot.Reduced));
            if (columns.FirstOrDefault(j => row[j] != 0, -1) is >= 0 and var column)
            {
                var inverse = ModularImage.Pow(row[column], -1);
                var scaled = Array.ConvertAll(row, entry => entry * inverse % ModularImage.Prime);
                pivots.ForEach(pivot => Clear(pivot.Reduced, column, scaled));
                pivots.Add((index, column, scaled));
            }
        }

        return pivots;
    }

    /// <summary>Gaussian elimination that pivots on products of binomials while there are any, and then where the least work is expected.</summary>
    private static Factored[]? Eliminate(List<Factored[]> rows, List<int> columns, int unknowns, StepBudget budget)
    {
        if (columns.Count == 0)
        {
            return [.. Enumerable.Repeat(Factored.Zero, unknowns - 1), Factored.One];
        }

        var (pivot, column) = rows.SelectMany(_ => columns, (row, j) => (Row: row, Column: j)).Where(at => !at.Row[at.Column].IsZero)
            .OrderBy(at => at.Row[at.Column].Factors.Any(factor => factor.Value > 0 && factor.Key.Terms.Count > 2))
            .ThenBy(at => (long)columns.Append(unknowns - 1).Sum(j => Weight(at.Row[j])) * rows.Where(row => row != at.Row).Sum(row => Weight(row[at.Column])))
            .FirstOrDefault();
        if (pivot is null)
        {
            return null;
        }

        var rest = columns.FindAll(j => j != column);
        var reduced = rows.Where(row => row != pivot).Select(row => row[column].IsZero ? row : [.. row.Select((entry, j) =>
            rest.Contains(j) || j == unknowns - 1 ? Sum([entry, -row[column] / pivot[column] * pivot[j]], budget) : Factored.Zero)]);
        var solution = Eliminate([.. reduced], rest, unknowns, budget);
        solution?[column] = Sum([.. solution.Select((value, j) => -value * pivot[j] / pivot[column])], budget);
        return solution;
    }
}
