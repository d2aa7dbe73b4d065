using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Methods.LeftOut;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Identities.Verification;

/// <summary>Tries a relation at points. It can refute, and reach <c>exact</c> or <c>numeric</c>; where it does not apply it is undecided.</summary>
internal interface ITester
{
    Outcome Test(Problem problem, Trial trial);
}

/// <summary>The choice of method. A relation is tested first, so that no proof stands unless the points agree with it.</summary>
internal static class Decider
{
    private static readonly ExactMethod Exact = new();

    /// <summary>For what has no value in a prime field. All of them run, and any one can refute.</summary>
    private static readonly ITester[] Analytic = [new FormalSeriesMethod(), new NumericMethod()];

    public static Outcome Decide(Problem problem, Trial trial, Advice? advice = null) => Prove(problem, TestFully(problem, trial), advice);

    /// <summary>The tests at points and, for a chain that passes them, at every length.</summary>
    public static Outcome TestFully(Problem problem, Trial trial)
    {
        var tested = Test(problem, trial);
        return tested.Holds ? AtIntegerIndices(problem, trial) ?? EveryLengthMethod.Test(problem, trial) ?? tested : tested;
    }

    /// <summary>Looks for a proof, if the relation has passed its tests.</summary>
    public static Outcome Prove(Problem problem, Outcome tested, Advice? advice)
    {
        var outcome = tested.Holds ? ProvingMethod.Prove(problem, tested, advice) : tested;
        return Equations.Account(problem, outcome.Verdict == Verdict.Proved ? LeftOutPart.Test(problem, outcome) : outcome);
    }

    public static Outcome Test(Problem problem, Trial trial)
    {
        problem = trial.IsMutant && problem.Structure is Operators operators ? problem with { Structure = operators with { AcceptsBoundedCompletion = true } } : problem;
        var exact = Exact.Test(problem, trial);
        if ((exact.Holds && (trial.IsMutant || !Landmarks.MayExpandOnCut(problem))) || exact.IsTooCostly || IsFinalRefutation(exact))
        {
            return exact;
        }

        List<Outcome> outcomes = [exact];
        foreach (var tester in Analytic)
        {
            // A method that only confirms a pass gets a part of the work.
            var allowance = trial.Allowance ?? Allowance.For(trial);
            using var needed = allowance.Needed.Share(allowance.Needed.Remaining / (outcomes.Exists(outcome => outcome.Holds) ? 3 : 1));
            outcomes.Add(tester.Test(problem, trial with { Allowance = allowance with { Needed = needed } }));
            if (IsFinalRefutation(outcomes[^1]))
            {
                return outcomes[^1];
            }
        }

        // A later method often meets the same obstacle, and only adds words to it.
        var reasons = outcomes.Select(outcome => outcome.Reason).OfType<string>()
            .Aggregate(new List<string>(), (kept, reason) => kept.Exists(known => reason.Contains(known, StringComparison.Ordinal)) ? kept : [.. kept, reason]);
        return outcomes.Find(outcome => outcome.Verdict == Verdict.Refuted)
            ?? outcomes.Find(outcome => outcome.IsVeto)
            ?? Strongest([.. outcomes.Where(outcome => outcome.Holds).OrderByDescending(outcome => outcome.Verdict)])
            ?? Outcome.Undecided(string.Join("; ", reasons));
    }

    /// <summary>A refutation where the indices that have no range are small integers, or null. The search for one is as brief as for a mutant.</summary>
    private static Outcome? AtIntegerIndices(Problem problem, Trial trial)
    {
        Trial Brief(bool isMutant) => trial with { IsMutant = isMutant, Points = null, Deep = false, Allowance = new(new(WorkBudget.Second), new(WorkBudget.Second / 10)) };
        try
        {
            return IntegerIndices.Of(problem) is { } special && Test(special, Brief(isMutant: true)).Verdict == Verdict.Refuted
                && Test(special, Brief(isMutant: false)) is { Verdict: Verdict.Refuted } refuted ? refuted : null;
        }
        catch (InputException)
        {
            // A special value can make a formula ill-formed where others do not.
            return null;
        }
    }

    /// <summary>The best of the passes, with the others that confirm it after its reach.</summary>
    private static Outcome? Strongest(List<Outcome> passes) => passes is [var best, .. var others]
        ? best with { Reach = best.Reach + string.Concat(others.Select(other => $", and {other.Method}: {other.Reach}")) }
        : null;

    /// <summary>A counterexample modulo a prime is sound, but another method may find one that is easier to replay.</summary>
    private static bool IsFinalRefutation(Outcome outcome) => outcome is { Verdict: Verdict.Refuted, Counterexample: null or { Modulus: null } };
}
