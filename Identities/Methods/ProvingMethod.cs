using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Methods.LeftOut;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Methods;

/// <summary>Hands a problem to the provers. A <c>proved</c> outcome is made only here, and only from a theorem of that very problem.</summary>
internal static class ProvingMethod
{
    /// <summary>The problem as the provers state it. An identity between functions holds for their power series too.</summary>
    public static Sequent SequentOf(Problem problem)
    {
        var region = problem.Region;
        var bounds = region.Integers.SelectMany(range => (Comparison[])
            [new(new Symbol(range.Name), Relation.GreaterOrEqual, range.Low), new(new Symbol(range.Name), Relation.LessOrEqual, range.High)]);
        return new(problem.Comparison, new(Problem.Library, [.. region.Integers.Select(range => range.Name)], [.. bounds, .. region.Conditions])
        {
            Operators = (problem.Structure as Operators)?.Presentation,
            Ladders = ((problem.Structure as LadderSeries)?.Ladders ?? problem.Structure as Ladders)?.Raising ?? [],
            Formulas = ObjectDefinitions.Open,
        });
    }

    /// <summary>A <c>proved</c> outcome; or the tested one, with what stopped the search.</summary>
    public static Outcome Prove(Problem problem, Outcome tested, Advice? advice = null, long steps = Prover.DefaultSteps)
    {
        var nodes = problem.Region.Conditions.Prepend(problem.Comparison).SelectMany(relation => relation.Nodes());
        if (nodes.FirstOrDefault(node => node.Is(Traits.OnlyTested)) is { } unknown)
        {
            return tested with { Obstacle = $"the provers have no rule for {Problem.Library.Of(unknown)!.Name}" };
        }

        var (goal, prover) = (SequentOf(problem), new Prover(advice ?? Advice.None, steps));
        if (goal.Setting.Scopes.Count == 0 || prover.Establish(goal, advice?.Name ?? "") is not { } proof || !IsWholeTheoremOf(goal, proof.Theorem))
        {
            return tested with { Obstacle = problem.Comparison.Relation == Relation.Equal ? prover.Obstacle : "the provers take only equations" };
        }

        if (CoveredPart.Unmet(problem, proof.Theorem) is { } unmet)
        {
            return tested with { Obstacle = $"the proof that was found assumes {unmet}, which no point of the region was found to meet" };
        }

        var isOnChain = ChainReader.HasChain(goal.Setting.Open(goal.Difference, []));
        return new Outcome(Verdict.Proved, proof.Methods.Count == 0 ? "rational normal form" : proof.Method, isOnChain ? "every L, all values" : "all values")
        {
            Theorems = [proof.Theorem],
            SideConditions = [.. Assumption.Written(proof.Theorem.Assumptions).Select(Spelt)],
            Cites = [.. proof.Theorem.Cited.Select(prover.Advice.NameOf).Distinct()],
        }.WrittenFor(null);
    }

    private static bool IsWholeTheoremOf(Sequent goal, Theorem theorem) => theorem.IsWhole && ReferenceEquals(theorem.Statement, goal);

    private static string Spelt(Statement hypothesis) =>
        $"{hypothesis with { Sides = [.. hypothesis.Sides.Select(side => Shorthand.Unresolved(Neatening.Of(side), Problem.Library))] }}";
}
