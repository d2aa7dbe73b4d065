using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Problems;

/// <summary>An equation of <c>where</c>, solved for one variable.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Value">Its value in the variables that remain.</param>
/// <param name="Assumption">That the coefficient which was divided by is not 0; null if it is a number.</param>
internal sealed record Solution(string Name, Formula Value, Comparison? Assumption)
{
    public Comparison Equation => new(new Symbol(Name), Relation.Equal, Value);
}

/// <summary>Removes the equations between complex variables from a region, so that no method or prover meets one.</summary>
internal static class Equations
{
    /// <summary>The problem with one variable put in terms of the others for each equation.</summary>
    /// <exception cref="InputException">An equation is linear in none of its variables.</exception>
    public static Problem Solve(Problem problem)
    {
        var region = problem.Region;
        if (region.Conditions.FirstOrDefault(c => c.Relation == Relation.Equal && c.FreeNames().Intersect(region.Continuous).Any()) is not { } equation)
        {
            return problem;
        }

        var others = region.Conditions.Where(condition => !ReferenceEquals(condition, equation)).ToList();
        var (name, parts) = Choose(problem, equation, others);
        var coefficient = parts.Slope is Binary(Operation.Divide, var above, _) ? above : parts.Slope;
        var solution = new Solution(name, parts.Root, coefficient is Number ? null : IsNotZero(coefficient));
        Formula Put(Formula formula) => formula.Replace(name, solution.Value);

        // The equation holds only where it has a value, and its solution may no longer show that.
        var defined = equation.Nodes().OfType<Binary>().Where(node => node is { Operation: Operation.Divide, Right: not Number })
            .Where(quotient => !quotient.FreeNames().Except(equation.FreeNames()).Any())
            .Select(quotient => IsNotZero(quotient.Right));
        Comparison[] conditions = [.. others.Concat(defined).Append(solution.Assumption).OfType<Comparison>().Select(c => c.Map(Put)).Distinct()];
        var earlier = region.Solved.Select(other => new Solution(other.Name, Put(other.Value), other.Assumption?.Map(Put)));
        return Solve(problem with
        {
            Comparison = problem.Comparison.Map(Put),
            Region = region with { Continuous = [.. region.Continuous.Except([name])], Conditions = conditions, Solved = [.. earlier, solution] },
        });
    }

    /// <summary>A pass says what was solved for and what that assumes. A counterexample gets the values of those variables.</summary>
    public static Outcome Account(Problem problem, Outcome outcome)
    {
        var solved = problem.Region.Solved;
        if (solved.Count == 0)
        {
            return outcome;
        }

        if (outcome.Counterexample is { } found)
        {
            return outcome with { Counterexample = found with { Point = [.. found.Point, .. solved.Select(s => KeyValuePair.Create(s.Name, ValueAt(s, found)))] } };
        }

        return !outcome.Holds ? outcome : outcome with
        {
            Reach = $"{outcome.Reach}, solved for {string.Join(" and ", solved.Select(solution => solution.Name))}",
            SideConditions = [.. solved.Select(solution => solution.Assumption?.ToString()).OfType<string>().Union(outcome.SideConditions)],
        };
    }

    private static Comparison IsNotZero(Formula formula) => new(formula, Relation.NotEqual, Tidy.Zero);

    /// <summary>
    /// The last of the variables with the plainest coefficient. The base q and a variable that another condition names come last:
    /// what is understood of them, that |q| &lt; 1 or that they are real, is not understood of a formula in their place.
    /// </summary>
    private static (string Name, LinearParts Parts) Choose(Problem problem, Comparison equation, List<Comparison> others)
    {
        var bounded = others.Where(condition => condition.Relation is not (Relation.Equal or Relation.NotEqual)).SelectMany(c => c.FreeNames()).ToHashSet();
        var formal = (((problem.Structure as LadderSeries)?.Series ?? problem.Structure) as PowerSeries)?.Variables ?? [];
        var inRules = (problem.Structure as Operators)?.Presentation.Relations.SelectMany(rule => rule.FreeNames()) ?? [];
        if (equation.FreeNames().Intersect(formal).FirstOrDefault() is { } variable)
        {
            throw new InputException($"the equation {equation} in 'where' holds the series variable {variable}: solve it for another variable in 'let'");
        }

        var candidates =
            from name in equation.FreeNames().Intersect(problem.Region.Continuous).Except(inRules).Reverse()
            let parts = LinearParts.Of(equation.Left - equation.Right, name)?.Positive()
            where parts is not null && !parts.Slope.Equals(Tidy.Zero)
            orderby name == "q", bounded.Contains(name), parts.Slope.FreeNames().Count, parts.Slope.Size
            select (name, parts);
        return candidates.ToList() is [var best, ..] ? best : throw new InputException(
            $"the equation {equation} in 'where' is linear in no variable{(inRules.Any() ? " outside 'given'" : "")}: solve it for one in 'let'");
    }

    /// <summary>A fraction if it is one, and otherwise its formula.</summary>
    private static string ValueAt(Solution solution, Counterexample point)
    {
        try
        {
            var variables = point.Point.Where(variable => solution.Value.FreeNames().Contains(variable.Key));
            return point.Modulus is null ? $"{new Calculation(Problem.Library, $"{solution.Value}", variables).Fractions()}" : $"{solution.Value}";
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            return $"{solution.Value}";
        }
    }
}
