using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Suggestions;

/// <summary>A changed statement that has been verified in full.</summary>
/// <param name="Holds">The statement.</param>
/// <param name="Change">What was changed, in words.</param>
/// <param name="Outcome">How it fared.</param>
/// <param name="Where">Conditions for convergence that it needs and the claim lacks.</param>
/// <param name="Let">The definitions that were changed. They are written out in the statement.</param>
internal sealed record Correction(Statement Holds, string Change, Outcome Outcome, IReadOnlyList<string> Where, IReadOnlyList<Definition> Let);

/// <summary>Finds the smallest edits that make a refuted claim hold. Many are screened, and only what then passes the verifier is shown.</summary>
internal static class Suggester
{
    public const int MostShown = 3;

    private const int MostVerified = 6;

    /// <summary>The corrections of a claim that does not hold, best first. One that is undecided gets some only if its sides are seen to differ or diverge.</summary>
    public static List<Correction> For(ClaimResult result, Trial trial)
    {
        var claim = result.Claim;
        if (result.Outcome.Holds || claim.Check is not null || claim.Declared is null)
        {
            return [];
        }

        var failing = claim.Holds is [_] ? claim.Holds : claim.Holds.Where(assertion => !Verifier.Verify(claim with { Holds = [assertion], Printed = null }, trial).Outcome.Holds);
        var stages = result.Outcome.Verdict == Verdict.Refuted ? int.MaxValue : 1;
        return [.. failing.SelectMany(assertion => For(claim, assertion, stages, trial, edited => Verifier.Verify(edited, trial).Outcome))];
    }

    /// <summary>The corrections of one statement that the first few stages of the search find.</summary>
    public static List<Correction> For(Claim claim, Assertion assertion, int stages, Trial trial, Func<Claim, Outcome> decide)
    {
        var corrections = new List<Correction>();
        var structure = assertion.Problems[0].Structure;
        var screens = ((Structure[])[Screen.Shortened(structure), structure]).Distinct().Select(tried => new Screen(claim, assertion, tried, trial.For(claim.Id).Random.Fork("suggest")));
        if (screens.FirstOrDefault(each => each.SeesFailure) is not { } screen)
        {
            return corrections;
        }

        var (shown, attempts) = (new List<Candidate>(), 0);
        foreach (var stage in new EditSearch(claim, assertion.Statement!, screen).Stages().Take(stages))
        {
            foreach (var candidate in stage.Where(candidate => !shown.Exists(candidate.IsSameAs)).TakeWhile(_ => corrections.Count < MostShown && attempts++ < MostVerified))
            {
                if (Verified(claim, screen, candidate, decide) is { } correction)
                {
                    shown.Add(candidate);
                    corrections.Add(correction);
                }
            }

            if (corrections.Count > 0 || attempts >= MostVerified)
            {
                break;
            }
        }

        return corrections;
    }

    /// <summary>The statement is compiled from the text that is shown, as if the user had pasted it into the claim.</summary>
    private static Correction? Verified(Claim claim, Screen screen, Candidate candidate, Func<Claim, Outcome> decide)
    {
        var statement = screen.StatementOf(candidate.Version);
        SourceText Text(string text) => new(text, claim.Location);
        Claim With(IReadOnlyList<string> where)
        {
            var compiled = PastedFormula.Compile(claim.Id, claim.Location, claim.Declared!.With([.. where.Select(Text)]), [Text($"{statement}")]);
            return claim with { Holds = compiled.Holds, Refusal = compiled.Refusal, Printed = null };
        }

        try
        {
            var edited = With([]);
            var (outcome, where) = (decide(edited), new List<string>());
            if (outcome.Verdict == Verdict.Undecided && MissingConditions.Convergence(edited) is [_, ..] missing)
            {
                (outcome, where) = (decide(With(missing)), missing);
            }

            var changed = screen.Changed(candidate.Version);
            var change = string.Join("; ", candidate.Edits.Select(edit => edit.Description).Distinct()) + string.Concat(changed.Select(definition => $", in the definition of {definition.Name}"));
            return outcome.Holds ? new(statement, change, outcome, where, changed) : null;
        }
        catch (InputException)
        {
            // An edit can leave a formula with no meaning.
            return null;
        }
    }
}
