using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// The equation is read as sums of hypergeometric terms, case by case, and <see cref="ProofChecker"/> accepts a tree of steps for each.
/// An identity between analytic functions holds for their power series too.
/// </summary>
/// <param name="Trees">One for each of <see cref="Cases"/>.</param>
/// <param name="SignsThroughI">See <see cref="AddendReader.SignsThroughI"/>.</param>
internal sealed record BySums(IReadOnlyList<ProofTree> Trees, bool SignsThroughI = false) : Rule
{
    public static IReadOnlyList<ProofCase> Cases(Sequent goal, StepBudget budget, bool signsThroughI = false)
    {
        NoProofException.Unless(goal.HasNoOperators, "it has operators");
        NoProofException.Unless(!goal.Equation.Nodes().Any(node => node is Binder { Variable: LinearForm.Q } && !AddendReader.IsLimitAtOne(node)), "q is a bound variable");
        return ProofCase.Of(goal.Equation, goal.Setting.Integers, goal.Setting.Conditions, budget, signsThroughI);
    }

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var cases = Cases(goal, budget, SignsThroughI);
        NoProofException.Unless(cases.Count == Trees.Count && cases.Zip(Trees).All(one => ProofChecker.Accepts(one.First.Goal, one.Second, budget)), "the checker refuses the certificate");
        return new() { Assumptions = [.. cases.SelectMany(one => Conditions(one, budget))], Cited = [.. Trees.SelectMany(Citations)] };
    }

    private static IEnumerable<Theorem> Citations(ProofTree tree) =>
        tree.Premises.SelectMany(Citations).Concat(tree.Step is ProofStep.Citation citation ? [citation.Theorem] : []);

    /// <summary>Where the series converge, and that their denominators do not tend to 0. Each is in the variables of its case.</summary>
    public static IEnumerable<Assumption> Conditions(ProofCase one, StepBudget budget)
    {
        var simple = one.Goal.Simplify();
        Formula InOwnNames(Factored limit) => one.Scope.Integers.Aggregate(one.StandIns.Restore(TermFormulas.Of(limit, one.Roots.Variables)), (formula, n) =>
            n.Value[LinearForm.VariableFor(n.Key)] is > 1 and var modulus ? formula.Replace(n.Key, (new Symbol(n.Key) - Formula.Of(n.Value.Constant)) / Formula.Of(modulus)) : formula);
        return SeriesLimits.RequireConvergence(simple, budget).Select(limit => Assumption.BelowOne(InOwnNames(limit)))
            .Concat(SeriesLimits.LimitsOfDenominators(simple, budget).Select(limit => Assumption.NotZero(InOwnNames(limit))))
            .Concat(one.NeedsPositiveNome ? [Assumption.Of(ProofCase.PositiveNome)] : []);
    }
}
