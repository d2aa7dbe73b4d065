using System.Runtime.CompilerServices;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// A check that depends only on a formula and a setting, and that one proof may ask for many times. Its result is remembered with its
/// steps, which are charged again at every use, so that remembering changes no outcome. A check that throws is not remembered.
/// </summary>
internal sealed class RepeatedCheck<T>(Func<Formula, Setting, StepBudget, T> check)
{
    private readonly ConditionalWeakTable<StepBudget, Dictionary<Question, (T Result, long Steps)>> byProof = [];

    public T Run(Formula formula, Setting setting, StepBudget budget)
    {
        var (answers, question) = (byProof.GetOrCreateValue(budget.Root), new Question(formula, setting));
        if (answers.TryGetValue(question, out var known) && budget.Affords(known.Steps))
        {
            budget.Spend(known.Steps);
            return known.Result;
        }

        var before = budget.Spent;
        var result = check(formula, setting, budget);
        if (!budget.IsSpent)
        {
            answers[question] = (result, budget.Spent - before);
        }

        return result;
    }

    /// <summary>Each visit to a binder makes new lists of integers and conditions, so those are compared by their items.</summary>
    private sealed record Question(Formula Formula, Setting Setting)
    {
        public bool Equals(Question? other) => other is not null && Formula.Equals(other.Formula)
            && Setting.Integers.SequenceEqual(other.Setting.Integers) && Setting.Conditions.SequenceEqual(other.Setting.Conditions)
            && Setting == other.Setting with { Integers = Setting.Integers, Conditions = Setting.Conditions };

        public override int GetHashCode() => HashCode.Combine(Formula, Setting.Conditions.Count);
    }
}
