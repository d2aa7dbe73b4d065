using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking;

/// <summary>What a theorem needs beyond its setting: a condition, or a sentence.</summary>
internal sealed record Assumption(string Text, Comparison? Condition = null)
{
    /// <summary>At special values a series can end before a pole that its generic form would cancel.</summary>
    public static Assumption LowerParameters { get; } = new("no lower parameter of phi makes a denominator 0");

    public static Assumption GenericOrders { get; } = new("no divisor in a limit, deriv or coeff vanishes to a higher order than for generic values");

    /// <summary>Whether it fails only where continuity in the parameters does.</summary>
    public bool IsAboutContinuity => this == LowerParameters || this == GenericOrders;

    /// <summary>For a rule whose justification needs its premises at all generic values.</summary>
    public Assumption OnlyIfAboutContinuity() => IsAboutContinuity ? this : throw new NoProofException($"a step assumes that {Text}");

    public static Assumption BelowOne(Formula x) => Of(new(new Call("abs", [x is Negation negation ? negation.Operand : x]), Relation.Less, Formula.Of(1)));

    public static Assumption NotZero(Formula x) => Of(new(x is Negation negation ? negation.Operand : x, Relation.NotEqual, Formula.Of(0)));

    public static Assumption Of(Comparison condition) => new($"{condition}", condition);

    /// <summary>The names on which a limit in a formula depends. At a special value of one, it need not be what it is nearby.</summary>
    public static IEnumerable<string> NamesInLimits(Formula formula) => formula.Nodes().Where(IsLimit).SelectMany(limit => limit.FreeNames());

    public static bool IsLimit(Formula node) => node is Binder { Name: "limit" or "deriv" or "coeff" };

    /// <summary>A proof for generic values carries over to all others, unless the formula holds something that can jump.</summary>
    public static IEnumerable<Assumption> OfContinuity(Comparison equation)
    {
        if (equation.Nodes().Any(node => IsLimit(node) && node.FreeNames().Any()))
        {
            yield return GenericOrders;
        }

        if (equation.Nodes().Any(node => node is Call("phi", [_, var lower, ..]) && lower.FreeNames().Except([LinearForm.Q]).Any()))
        {
            yield return LowerParameters;
        }
    }
}

/// <summary>What a rule makes of a goal: statements that together imply it, what it assumes, and the theorems that it cites.</summary>
internal sealed record Reduction(params IReadOnlyList<Sequent> Premises)
{
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    public IReadOnlyList<Theorem> Cited { get; init; } = [];
}

/// <summary>A rule of the checker, with the certificate that it needs. All rules are in this namespace and those below it.</summary>
internal abstract record Rule
{
    /// <exception cref="NoProofException">The rule does not apply.</exception>
    public abstract Reduction Apply(Sequent goal, StepBudget budget);

    /// <summary>What an assumption of a premise means for the goal.</summary>
    public virtual Assumption Carry(Assumption assumption, Sequent goal) => assumption;
}

/// <summary>A statement that the checker has accepted. <see cref="By"/> is the only way to make one.</summary>
internal sealed class Theorem
{
    private Theorem(Sequent statement, Rule rule, List<Theorem> premises, List<Assumption> assumptions, List<Theorem> cited) =>
        (Statement, Rule, Premises, Assumptions, Cited) = (statement, rule, premises, assumptions, cited);

    public Sequent Statement { get; }

    /// <summary>The rule that made it, with its certificate.</summary>
    public Rule Rule { get; }

    public IReadOnlyList<Theorem> Premises { get; }

    public IReadOnlyList<Assumption> Assumptions { get; }

    /// <summary>The other theorems that its proof applies.</summary>
    public IReadOnlyList<Theorem> Cited { get; }

    /// <summary>Applies a rule, and asks for a theorem of each premise that it leaves. Null if one is not given.</summary>
    /// <exception cref="NotEvaluableException">The rule does not apply, or the check is too long.</exception>
    public static Theorem? By(Sequent goal, Rule rule, StepBudget budget, Func<Sequent, int, Theorem?> prove)
    {
        NoProofException.Unless(goal.Equation.Relation == Relation.Equal, "it is not an equation");
        NoProofException.Unless(rule.GetType().Assembly == typeof(Rule).Assembly, "it is no rule of the checker");
        var reduction = rule.Apply(goal, budget);
        var (assumptions, cited) = (reduction.Assumptions.ToList(), reduction.Cited.ToList());
        var premises = new List<Theorem>();
        foreach (var (i, premise) in reduction.Premises.Index())
        {
            if (prove(premise, i) is not { } theorem || !ReferenceEquals(theorem.Statement, premise))
            {
                return null;
            }

            // A condition on a variable that only the premise has would have to hold for all its values.
            var own = premise.Setting.Integers.Except(goal.Setting.Integers).ToList();
            var carried = theorem.Assumptions.Select(one => rule.Carry(one, goal)).ToList();
            NoProofException.Unless(!carried.Exists(one => one.Condition?.FreeNames().Intersect(own).Any() == true), "a step assumes something of a bound variable");
            assumptions.AddRange(carried);
            cited.AddRange(theorem.Cited);
            premises.Add(theorem);
        }

        return new(goal, rule, premises, [.. assumptions.Concat(Assumption.OfContinuity(goal.Equation)).DistinctBy(one => one.Text)], [.. cited.Distinct()]);
    }
}
