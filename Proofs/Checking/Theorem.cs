using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking;

/// <summary>What a rule makes of a goal: statements that together imply it, what it assumes, and the theorems that it cites.</summary>
internal sealed record Reduction(params IReadOnlyList<Sequent> Premises)
{
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    public IReadOnlyList<Theorem> Cited { get; init; } = [];

    /// <summary>At the root: what the sides need in order to exist.</summary>
    public IReadOnlyList<Need> Needs { get; init; } = [];
}

/// <summary>A rule of the checker, with the certificate that it needs. All rules are in this namespace and those below it.</summary>
internal abstract record Rule
{
    /// <exception cref="NoProofException">The rule does not apply.</exception>
    public abstract Reduction Apply(Sequent goal, StepBudget budget);

    /// <summary>What an assumption of a premise means for the goal.</summary>
    public virtual Assumption Carry(Assumption assumption, Sequent goal) => assumption;

    /// <summary>The hypotheses of the goal, from those of the rule and those carried from its premises.</summary>
    public virtual IEnumerable<Assumption> Conclude(IReadOnlyList<Assumption> own, IReadOnlyList<Assumption> carried, Sequent goal, StepBudget budget) =>
        own.Concat(carried).Distinct();
}

/// <summary>A statement that the checker has accepted. <see cref="By"/> is the only way to make one.</summary>
internal sealed class Theorem
{
    private Theorem(Sequent statement, Rule rule, Reduction reduction, List<Theorem> premises, List<Assumption> assumptions)
    {
        (Statement, Rule, Premises, Assumptions, Needs) = (statement, rule, premises, assumptions, [.. reduction.Needs.Distinct()]);
        Cited = [.. reduction.Cited.Concat(premises.SelectMany(premise => premise.Cited)).Distinct()];
    }

    public Sequent Statement { get; }

    /// <summary>The rule that made it, with its certificate.</summary>
    public Rule Rule { get; }

    public IReadOnlyList<Theorem> Premises { get; }

    public IReadOnlyList<Assumption> Assumptions { get; }

    public IReadOnlyList<Need> Needs { get; }

    /// <summary>The other theorems that its proof applies.</summary>
    public IReadOnlyList<Theorem> Cited { get; }

    /// <summary>Whether it says that its sides exist. Any other is one step of a proof, and can be neither cited nor reported.</summary>
    public bool IsWhole => Rule is Existence;

    /// <summary>The variables in which its sides are formal series.</summary>
    public IReadOnlyList<Formula> FormalVariables =>
        [.. Needs.Where(need => need.Kind == NeedKind.FormalSum).Select(need => need.Evidence).OfType<Formula>().Distinct()];

    /// <summary>Applies a rule, and asks for a theorem of each premise that it leaves. Null if one is not given.</summary>
    /// <exception cref="NotEvaluableException">The rule does not apply, or the check is too long.</exception>
    public static Theorem? By(Sequent goal, Rule rule, StepBudget budget, Func<Sequent, int, Theorem?> prove)
    {
        NoProofException.Unless(goal.Equation.Relation == Relation.Equal, "it is not an equation");
        NoProofException.Unless(rule.GetType().Assembly == typeof(Rule).Assembly, "it is no rule of the checker");
        var reduction = rule.Apply(goal, budget);
        var (premises, carried) = (new List<Theorem>(), new List<Assumption>());
        foreach (var (i, premise) in reduction.Premises.Index())
        {
            if (prove(premise, i) is not { } theorem || !ReferenceEquals(theorem.Statement, premise))
            {
                return null;
            }

            // A condition on a variable that only the premise has would have to hold for all its values.
            var own = premise.Setting.Integers.Except(goal.Setting.Integers).ToList();
            var isBound = theorem.Assumptions.Select(one => rule.Carry(one, goal)).ToLookup(one => one.Condition.FreeNames().Intersect(own).Any());
            NoProofException.Unless(isBound[true].All(one => one.IsAboutContinuity), "a step assumes something of a bound variable");
            carried.AddRange(isBound[false]);
            premises.Add(theorem);
        }

        return new(goal, rule, reduction, premises, [.. rule.Conclude(reduction.Assumptions, carried, goal, budget)]);
    }
}
