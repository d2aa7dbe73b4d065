using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Lean;
using AsepProofs.Proofs.Lean.Projects;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;

namespace AsepProofs.Identities.Certifying;

/// <summary>Turns the results of verifying into Lean files.</summary>
internal static class Certifier
{
    public static Vocabulary Vocabulary { get; } = new(Problem.Library, ObjectDefinitions.Open);

    /// <summary><c>exported</c> with the files of a claim, or <c>unsupported</c> with the reason.</summary>
    public static LeanResult Export(ClaimResult result)
    {
        var (claim, outcome) = (result.Claim, result.Outcome);
        if (outcome.Verdict != Verdict.Proved)
        {
            return new(LeanStatus.Unsupported, null, $"its verdict is {outcome.VerdictName}, so there is no proof to export");
        }

        try
        {
            // Lean must be given the claim's own equations, whatever the provers say that they have proved.
            var equations = claim.Holds.SelectMany(assertion => assertion.Problems).Select(problem => problem.Comparison);
            return equations.SequenceEqual(outcome.Derivations.Select(proof => proof.Statement.Equation))
                ? new(LeanStatus.Exported, Exporter.Export(claim.Id, Description(claim), outcome.Derivations, Vocabulary))
                : throw new UnsupportedException("its proof is not one of its equations as they were parsed");
        }
        catch (Exception failure) when (failure is UnsupportedException or InputException or NotReachedException)
        {
            return new(LeanStatus.Unsupported, null, failure.Message);
        }
    }

    /// <summary>The claim as a reader knows it.</summary>
    private static IEnumerable<string> Description(Claim claim)
    {
        var place = string.Join(", ", claim.Source.Select(key => Display.Find(key)?.Label ?? key));
        return
        [
            $"{claim.Id}{(claim.Title is null ? "" : $": {claim.Title}")}",
            .. place == "" ? [] : (string[])[$"Source: {place}{(claim.IsMisprint ? ", with its misprint corrected" : "")}"],
            "",
            .. claim.Holds.Select(assertion => $"    holds  {assertion.Text}"),
            .. claim.Definitions.Select(definition => $"    with   {definition}"),
            .. ObjectDefinitions.OfPaper.UsedBy(claim).SelectMany(defined => defined.Lines).Distinct().Select(definition => $"    object {definition}"),
            .. claim.Given.Select(rule => $"    given  {rule}"),
            .. claim.Regions.Select(region => $"    where  {region}"),
        ];
    }
}
