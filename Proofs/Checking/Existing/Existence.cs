using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>
/// The root of every theorem: under its hypotheses both sides exist, and they are equal. The first premise says that they are equal for
/// generic parameters, wherever they exist. <see cref="NeedWalker"/> finds hypotheses under which they exist at every integer point and
/// are continuous in the parameters, and continuity carries the equation to all such points.
/// </summary>
/// <param name="Name">The name under which the theorem is cited.</param>
internal sealed record Existence(string Name) : Rule
{
    public bool IsClassical { get; init; }

    /// <summary>Inverses of matrices on chains. Each leaves its equation as a premise.</summary>
    public IReadOnlyList<Inverse> Inverses { get; init; } = [];

    /// <summary>Other terms for series whose convergence cannot be read off their own. Each leaves its equation as a premise.</summary>
    public IReadOnlyList<Comparison> Terms { get; init; } = [];

    /// <summary>Functions to look at in place of those under a logarithmic derivative.</summary>
    public IReadOnlyList<SecondOrder> Neighbours { get; init; } = [];

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        NoProofException.Unless(goal.Setting.Hypothesis is null, "a step of an induction is no theorem");
        var walker = new NeedWalker(this, goal, budget);
        return new([goal with { }, .. walker.Premises]) { Assumptions = walker.Hypotheses, Needs = walker.Needs };
    }

    /// <summary>
    /// What a cited theorem needs in order to exist has been shown for generic values where it is cited, which is all that the proof needs.
    /// The theorem takes it on all the same, unless it is about the variables of one step or of one case. On a chain, continuity discharges
    /// the divisors: an intertwiner has poles where the rows have none, and those are the values at which their theorems are wanted.
    /// </summary>
    public override IEnumerable<Assumption> Conclude(IReadOnlyList<Assumption> own, IReadOnlyList<Assumption> carried, Sequent goal, StepBudget budget)
    {
        var (setting, generic) = (goal.Setting, new Genericity(budget));
        var names = setting.Open(goal.Difference, []).FreeNames().Where(name => !setting.IsOperator(name)).ToHashSet();
        var isOnChain = ChainReader.HasChain(setting.Open(goal.Difference, []));
        bool IsOwn(Assumption one) =>
            (one.Role == Role.Base || !isOnChain) && one.Condition.FreeNames().All(names.Contains) && generic.Holds(one, setting);
        var all = carried.Where(one => one.Role == Role.Needed).Concat(own).Concat(carried.Where(one => one.Role != Role.Needed && IsOwn(one))).ToList();
        foreach (var one in all.Where(one => one.Condition.Relation == Relation.NotEqual && one.Condition.FreeNames().Any(setting.Integers.Contains)))
        {
            NoProofException.Unless(generic.Holds(one, setting), $"the proof assumes that {one.Text}, which may fail at some integers");
        }

        return new Implications(setting, budget).Strongest(all);
    }
}

/// <summary>A part of a formula is not known to exist, but would be with more data in the rule.</summary>
/// <param name="part">The matrix that needs an inverse, or the series that needs other terms.</param>
/// <param name="setting">The setting in which it stands.</param>
/// <param name="reason">What is not known.</param>
internal sealed class WitnessNeededException(Formula part, Setting setting, string reason) : NoProofException(reason)
{
    public Formula Part { get; } = part;

    public Setting Setting { get; } = setting;
}
