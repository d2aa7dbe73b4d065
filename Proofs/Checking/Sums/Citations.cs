using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>A theorem about numbers as a step in a proof about sums.</summary>
internal static class Citations
{
    /// <summary>
    /// The theorem holds where its sides are defined and its conditions are met. Reading its instance shows the first. The conditions
    /// must hold on an open set on which the goal's series converge too, and analytic continuation does the rest.
    /// </summary>
    public static ProofGoal Subtract(ProofGoal goal, ProofStep.Citation step, StepBudget budget)
    {
        Unless(new Addend(step.Factor).IsClosed, "the step has a stray index");
        Unless(step.Factor.IsRegularOn(goal.Region), "the factor may have a pole");
        var (difference, belowOne) = Read(goal, step.Theorem, step.Values, budget);
        var rest = goal with { Addends = [.. goal.Addends, .. difference.Select(addend => new Addend(-step.Factor) * addend)] };
        SeriesLimits.RequireConvergence(rest with { Addends = [.. rest.Addends, .. difference] }, budget, belowOne);
        return rest;
    }

    /// <summary>The difference of a theorem's sides at some values, and the monomials that it needs to be below 1.</summary>
    public static (List<Addend> Difference, List<Factored> BelowOne) Read(ProofGoal goal, Theorem theorem, IReadOnlyDictionary<string, Formula> values, StepBudget budget)
    {
        var (equation, setting) = theorem.Statement;
        Unless(theorem.IsWhole && theorem.Statement.HasNoOperators, "the theorem is not about numbers");
        Unless(!Assumption.NamesInLimits(theorem.Statement.Difference).Any(), "a limit in the theorem may jump at these values");
        Unless(equation.FreeNames().Concat(setting.Integers).All(values.ContainsKey), "a variable of the theorem has no value");
        var scope = new ReadingScope(goal.Region, goal.Variables.Where(LinearForm.IsInteger).ToImmutableSortedDictionary(name => name, LinearForm.Of, StringComparer.Ordinal));
        Unless(!values.Values.SelectMany(value => value.FreeNames()).Any(name => !LinearForm.IsParameter(name) && name != LinearForm.Q && !scope.Integers.ContainsKey(name)), "a value has a stray index");
        setting.RequireMet(values, scope);

        var reader = new AddendReader(SquareRoots.None, budget);
        var belowOne = new List<Factored>();

        // A divisor of the theorem must be 0 at no integer point, whatever the reader may cancel it against.
        var integers = scope.Integers.Keys.Select((_, i) => $"n#{(Rational)i}").ToList();
        var named = scope.Integers.Keys.Zip(integers).ToDictionary(pair => pair.First, Formula (pair) => new Symbol(pair.Second));
        var here = goal.Region.Constraints.Aggregate(setting with { Integers = integers, Conditions = [] }, (rest, form) => rest.Where(TermFormulas.Of(form).Substitute(named)));
        foreach (var assumption in theorem.Assumptions.Where(one => one is { Role: Role.Generic, Condition.Left: not Call("abs", _) }))
        {
            Unless(new Genericity(budget).Holds(assumption.At(values).At(named), here), $"the theorem assumes that {assumption.Text}");
        }

        foreach (var assumption in theorem.Assumptions.Where(one => one.Role == Role.Needed))
        {
            // A monomial in q, the parameters and powers such as qⁿ is 0 at no generic point.
            if (assumption.Condition is (var excluded, Relation.NotEqual, Number { Value.IsZero: true }))
            {
                Unless(excluded.FreeNames().All(name => name == LinearForm.Q || values.ContainsKey(name)), "a variable of the theorem has no value");
                Unless(reader.Rational(excluded.Substitute(values), scope) is { IsUnit: true } unit && !unit.Variables.Any(LinearForm.IsPlain), "a value that the theorem excludes may be taken");
                continue;
            }

            Unless(assumption.Condition is (Call("abs", [_]), Relation.Less, Number), "the theorem assumes more than convergence");
            belowOne.Add(reader.Rational(assumption.Condition.Left.Children[0].Substitute(values), scope));
        }

        belowOne.AddRange(Assumption.Bases(theorem.Assumptions).Where(p => p is not Symbol { Name: LinearForm.Q }).Select(p => reader.Rational(p.Substitute(values), scope)));
        var difference = reader.Read((equation.Left - equation.Right).Substitute(values), scope);
        if (Summands.MayBeInfinite(equation.Left - equation.Right) && values.TryGetValue(LinearForm.Q, out var nome))
        {
            belowOne.Add(reader.Rational(nome, scope));
        }

        Unless(belowOne.TrueForAll(limit => limit.Factors.Count == 0), "a condition of the theorem is not a monomial");

        // The goal's parameters may have been shifted or rescaled, so nothing in it is known to have the value that a stand-in's name says.
        Unless(reader.StandIns.IsEmpty, "the instance holds a power or a constant that is no monomial");
        return (difference, belowOne);
    }
}
