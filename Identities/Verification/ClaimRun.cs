using AsepProofs.Identities.Checks;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Verification;

/// <summary>
/// The verification of one claim, in stages. Each is done once, by the first thread that asks for it. Only the proof depends on
/// the claims that it cites.
/// </summary>
internal sealed class ClaimRun
{
    private const string OutOfMemory = "it needs more memory than there is";

    private readonly Claim claim;
    private readonly Trial trial;
    private readonly IReadOnlyList<ClaimRun> used;
    private readonly List<Problem> problems;
    private readonly Lazy<IReadOnlyList<Outcome>> tested;
    private readonly Lazy<Outcome> proved;
    private readonly Lazy<Controls> controls;
    private readonly Lazy<ClaimResult> result;

    /// <param name="claim">The claim.</param>
    /// <param name="run">The settings of the whole run.</param>
    /// <param name="used">The runs of the claims in its <c>uses</c>.</param>
    public ClaimRun(Claim claim, Trial run, IReadOnlyList<ClaimRun> used)
    {
        (this.claim, trial, this.used) = (claim, run.For(claim.Id), used);
        problems = [.. claim.Holds.SelectMany(assertion => assertion.Problems)];
        var starved = Outcome.Undecided(OutOfMemory);
        tested = new(() => Stage(TestAll, [.. Enumerable.Repeat(starved, Math.Max(1, problems.Count))]));
        proved = new(() => Stage(ProveAll, starved, Test, ConcludeLemmas));
        controls = new(() => Stage(RefuteWrongVersions, new(null, OutOfMemory), Test));
        result = new(Conclude);
    }

    /// <summary>The run of a claim that has not changed since it got a result.</summary>
    public ClaimRun(Claim claim, Trial run, IReadOnlyList<ClaimRun> used, ClaimResult earlier)
    {
        (this.claim, trial, this.used, problems) = (claim, run, used, []);
        tested = new([earlier.Outcome]);
        proved = new(earlier.Outcome);
        controls = new(new Controls(earlier.Control, null, earlier.Printed));
        result = new(Conclude);
    }

    /// <exception cref="InputException">A formula is ill-formed in a way that shows only when it is evaluated.</exception>
    public ClaimResult Result => result.Value;

    public bool RanOutOfMemory { get; private set; }

    /// <summary>Tests what the claim says holds.</summary>
    public void Test() => _ = tested.Value;

    /// <summary>Looks for its proof, after the tests and the results of the claims that it uses.</summary>
    public void Prove() => _ = proved.Value;

    /// <summary>Refutes its mutants and its printed form, after the tests.</summary>
    public void Control() => _ = controls.Value;

    private static bool IsOutOfMemory(Exception failure) => failure.GetBaseException() is OutOfMemoryException;

    /// <param name="work">What the stage does. A fault in it gets the place of the claim.</param>
    /// <param name="starved">Its result if memory runs out.</param>
    /// <param name="earlier">The stages that it needs, whose faults have their places already.</param>
    private T Stage<T>(Func<T> work, T starved, params Action[] earlier)
    {
        claim.RequireMeaning();
        Array.ForEach(earlier, stage => stage());
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            throw claim.Location.Fault($"in claim '{claim.Id}': {fault.Message}");
        }
        catch (Exception failure) when (IsOutOfMemory(failure))
        {
            RanOutOfMemory = true;
            return starved;
        }
    }

    private void ConcludeLemmas()
    {
        foreach (var lemma in used)
        {
            _ = lemma.Result;
        }
    }

    private ClaimResult Conclude()
    {
        claim.RequireMeaning();
        List<ClaimResult> lemmas = [.. used.Select(lemma => lemma.Result)];
        var (found, control) = (proved.Value, controls.Value);
        var outcome = found.Holds && control.WhyVacuous is { } reason ? Outcome.Undecided(reason) : found;
        return new(claim, outcome, control.Printed, outcome.Holds ? control.Change : null) { Used = lemmas };
    }

    /// <summary>The links of a statement share one allowance.</summary>
    private IReadOnlyList<Outcome> TestAll()
    {
        if (claim.Check is { } check)
        {
            return [Descriptions.OfFormulaBeside(claim, check) ?? check.Run(CheckVariant.Stated, trial)];
        }

        var budgeted = trial with { Allowance = Allowance.For(trial) };
        return problems.ConvertAll(problem => Decider.TestFully(problem, budgeted));
    }

    private Outcome ProveAll()
    {
        if (claim.Check is not null)
        {
            return tested.Value[0];
        }

        var advice = AdviceFromLemmas();
        return Outcome.All([.. problems.Zip(tested.Value, (problem, outcome) => Decider.Prove(problem, outcome, advice))]).WrittenFor(claim);
    }

    /// <summary>A claim that is cited gives its theorems only if it is proved.</summary>
    private Advice AdviceFromLemmas()
    {
        var provedLemmas = used.Select(lemma => lemma.Result).Where(lemma => lemma.Outcome.Verdict == Verdict.Proved);
        var lemmas = provedLemmas.SelectMany(lemma => lemma.Outcome.Theorems, (lemma, theorem) => new Lemma(lemma.Claim.Id, theorem) { At = HintedValues(lemma.Claim.Id) });
        return new([.. lemmas], [.. claim.Hints.Select(hint => hint.Operator).OfType<Formula>()]) { Name = claim.Id };
    }

    private List<IReadOnlyDictionary<string, Formula>> HintedValues(string lemma) => [.. claim.Hints.Where(hint => hint.Lemma == lemma).Select(hint => hint.Values)];

    private Controls RefuteWrongVersions()
    {
        var holds = tested.Value.All(outcome => outcome.Holds);
        var control = !holds ? Controls.None : claim.Check is null ? RefuteMutants() : RefuteControl(claim.Check);
        return control with { Printed = DecidePrinted() };
    }

    private Controls RefuteMutants()
    {
        var mutation = new MutantSearch(trial);
        var changes = problems.ConvertAll(mutation.RefutedChange);
        var vacuous = changes.IndexOf(null);
        return vacuous < 0 ? new(changes[0], null) : new(null, mutation.WhyVacuous(problems[vacuous]));
    }

    private Controls RefuteControl(ICheck check) => check.Run(CheckVariant.Control, trial with { IsMutant = true }).Verdict == Verdict.Refuted
        ? new(check.Control, null)
        : new(null, $"vacuous: its negative control ({check.Control}) is not refuted");

    private Outcome? DecidePrinted()
    {
        if (claim.Printed is null)
        {
            return null;
        }

        var budgeted = trial with { Allowance = Allowance.For(trial) };
        return claim.Check?.Run(CheckVariant.Printed, trial) ?? Outcome.All([.. claim.Printed.Problems.Select(problem => Decider.Decide(problem, budgeted))]);
    }

    /// <param name="Change">The wrong version that is refuted.</param>
    /// <param name="WhyVacuous">Why the tests show nothing, if no wrong version is.</param>
    /// <param name="Printed">The outcome of the printed form.</param>
    private sealed record Controls(string? Change, string? WhyVacuous, Outcome? Printed = null)
    {
        public static Controls None { get; } = new(null, null);
    }
}
