using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>The equations of several classes of sums. The unknowns are the coefficients of each class's X, and then the operator's, which all share.</summary>
internal static class GosperSystem
{
    /// <summary>Expressions that swell past this seldom shrink again, and another shift may do better.</summary>
    private const long MostSteps = 4_800_000;

    /// <summary>Large polynomials take this many times less time for a step than the rest of the search.</summary>
    private const int Discount = 4;

    /// <summary>The operator modulo a prime, or null if there is none.</summary>
    public static long[]? Image(IReadOnlyList<GosperEquation> equations, int count, StepBudget budget) =>
        LinearRelation.Solve(Join(equations, equation => equation.ImageRows, 0), Width(equations) + count, budget)?[^count..];

    /// <summary>The operator's coefficients, which are polynomials with no common factor, and the term T of each class.</summary>
    public static (Factored[] Coefficients, List<QTerm> Terms)? Solve(IReadOnlyList<GosperEquation> equations, int count, StepBudget budget)
    {
        var own = new StepBudget(MostSteps);
        try
        {
            return InTurn(equations, count, own);
        }
        catch (BudgetException)
        {
            return null;
        }
        finally
        {
            budget.Spend(Math.Min(own.Spent, MostSteps) / Discount);
        }
    }

    /// <summary>The smallest classes fix the operator. Each of the others is then a triangular system.</summary>
    private static (Factored[] Coefficients, List<QTerm> Terms)? InTurn(IReadOnlyList<GosperEquation> equations, int count, StepBudget budget)
    {
        var (image, bySize) = (Image(equations, count, budget), equations.OrderBy(equation => equation.Unknowns).ToList());
        var choices = bySize.Select(List<GosperEquation> (one) => [one]).Concat(Enumerable.Range(2, Math.Max(0, bySize.Count - 2)).Select(size => bySize[..size]));
        var first = choices.FirstOrDefault(some => Image(some, count, budget).AsSpan().SequenceEqual(image), bySize);
        if (Reduced(Join(first, equation => equation.Rows(budget), Factored.Zero), Width(first) + count, budget) is not { } solution)
        {
            return null;
        }

        var scale = Factored.Common(solution[^count..]).Pow(-1);
        var coefficients = Array.ConvertAll(solution[^count..], c => scale * c);
        QTerm? Term(GosperEquation equation) => first.IndexOf(equation) is >= 0 and var i ? scale * equation.Antidifference(solution.Skip(Width(first[..i])).Take(equation.Unknowns), budget)
            : Reduced(equation.Rows(coefficients, budget), equation.Unknowns + 1, budget) is { } x ? equation.Antidifference(x[..^1], budget)
            : null;
        var terms = equations.Select(Term).OfType<QTerm>().ToList();
        return terms.Count == equations.Count ? (coefficients, terms) : null;
    }

    private static Factored[]? Reduced(List<Factored[]> rows, int unknowns, StepBudget budget) =>
        LinearRelation.Solve(rows, unknowns, budget)?.Select(entry => LinearRelation.Sum([entry, Factored.Zero], budget)).ToArray();

    private static int Width(IEnumerable<GosperEquation> equations) => equations.Sum(equation => equation.Unknowns);

    private static List<T[]> Join<T>(IReadOnlyList<GosperEquation> equations, Func<GosperEquation, List<T[]>> rows, T zero) =>
    [
        .. equations.SelectMany((equation, i) => rows(equation).Select(T[] (row) =>
            [.. Enumerable.Repeat(zero, Width(equations.Take(i))), .. row[..equation.Unknowns], .. Enumerable.Repeat(zero, Width(equations.Skip(i + 1))), .. row[equation.Unknowns..]])),
    ];
}
