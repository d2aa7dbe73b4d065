using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.FormalSeries;

/// <summary>
/// A sum over the compositions or partitions of N into a known number of parts, as ordinary sums inside each other.
/// Bounds on the terms of an infinite sum over N read this form.
/// </summary>
/// <param name="integer">The value of a formula that is a fixed integer, and otherwise null.</param>
internal sealed class TupleSums(Func<Formula, int?> integer)
{
    private const int MostParts = 24;
    private const int MostWrittenOut = 24;

    private static readonly Formula Zero = Formula.Of(0);

    /// <summary>At the point of an evaluator, where it is known which formulas hold no index that varies.</summary>
    public static TupleSums At<T>(Evaluator<T> evaluator, Func<Formula, bool> isFixed) where T : IRing<T> => new(part =>
        isFixed(part) && part.FreeNames().All(evaluator.Variables.ContainsKey) ? evaluator.Arithmetic.AsInteger(evaluator.Evaluate(part)) : null);

    /// <summary>Null if the node is no such sum, or if its term cannot be written in its single parts.</summary>
    public Formula? WriteOut(Formula node)
    {
        if (node is not Binder { Name: "compsum" or "partsum", Arguments: [var length, var total] } sum || integer(length) is not (int n and >= 1 and <= MostParts))
        {
            return null;
        }

        // The indices are the parts of a composition, and the steps dᵢ = lᵢ − lᵢ₊₁ of a partition, for which Σ i·dᵢ = N.
        var isPartition = sum.Name == "partsum";
        var indices = Enumerable.Range(2, n - 1).Select(i => new Symbol($"{sum.Variable}{i}#{sum.Depth}")).ToList();
        var (ends, rest) = (new List<Formula>(), total);
        foreach (var (i, index) in indices.Index())
        {
            ends.Add(isPartition ? new Call("floor", [rest / Formula.Of(i + 2)]) : rest);
            rest -= isPartition ? Formula.Of(i + 2) * index : index;
        }

        Formula[] steps = [rest, .. indices];
        var parts = isPartition ? [.. steps.Select((_, i) => steps.Skip(i).Aggregate((a, b) => a + b))] : steps;
        var term = InParts(sum.Body, sum.Variable, parts);
        return term.FreeNames().Contains(sum.Variable) ? null
            : Enumerable.Range(0, n - 1).Reverse().Aggregate(term, (body, i) => new Binder("sum", indices[i].Name, [Zero, ends[i]], body));
    }

    /// <summary>The term with each item of the tuple replaced. Sums and products over the items are written out for that.</summary>
    private Formula InParts(Formula term, string tuple, Formula[] parts) => term switch
    {
        _ when !term.FreeNames().Contains(tuple) => term,
        Call("item", [Symbol, var index]) when !index.FreeNames().Contains(tuple) && integer(index) is int i && i >= 1 && i <= parts.Length => parts[i - 1],
        Binder { Name: "sum" or "prod", Arguments: [var lo, var hi] } range when !(lo + hi).FreeNames().Contains(tuple)
            && integer(lo) is int first && integer(hi) is int last && last - first < MostWrittenOut =>
            Enumerable.Range(first, Math.Max(last - first + 1, 0))
                .Select(k => InParts(range.Body.Replace(range.Variable, Formula.Of(k)), tuple, parts))
                .DefaultIfEmpty(Formula.Of(range.Name == "sum" ? 0 : 1))
                .Aggregate((a, b) => range.Name == "sum" ? a + b : a * b),
        Binder => term,
        _ => term.With([.. term.Children.Select(child => InParts(child, tuple, parts))]),
    };
}
