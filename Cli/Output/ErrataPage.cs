using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Output;

/// <summary>The misprints as a page of Markdown. For the paper, it is docs/errata.md.</summary>
internal static class ErrataPage
{
    private const string PaperIntroduction = """
        Misprints in A. Lazarescu and V. Pasquier, *Bethe Ansatz and Q-operator for the open ASEP*, J. Phys. A 47 (2014) 295202.
        A key such as II.C-17 counts the displays of a section. Keys and equation numbers follow arXiv:1403.6963; the journal's may differ.
        `asep-proofs errata --format markdown` writes this page from the claim files, and [claims.md](claims.md#built-in-functions) lists the functions in its formulas.
        The corrections are meant to be applied together. [paper.md](paper.md) states section II.F with all of them, and lists the readings and the faults in the running text.
        """;

    public static string Of(IReadOnlyList<ClaimResult> misprints, bool isPaper) => string.Join("\n\n", (string[])
    [
        "# Errata",
        .. isPaper ? [PaperIntroduction] : (string[])[],
        $"{Wording.Misprints(misprints)}. Boxes mark what differs. A slip is a fault that leaves nothing to evaluate, so it has no counterexample.",
        .. misprints.SelectMany(Entry).OfType<string>(),
    ]) + "\n";

    private static string?[] Entry(ClaimResult result)
    {
        var (claim, set) = (result.Claim, PaperNotation.For(result.Claim));
        var (printed, corrected) = (claim.Printed, claim.Holds) is ({ Statement: { } wrong }, [{ Statement: { } right }])
            && Difference.Mark(set.Of(wrong), set.Of(right)) is var marked
            ? (Markdown.Math(marked.Old), Markdown.Math(marked.New))
            : (claim.Printed is null ? null : Markdown.Text(claim.Printed.Text),
                string.Join("\n\n", claim.Holds.Select(holds => holds.Statement is null ? Markdown.Text(holds.Text) : Markdown.Math(set.Of(holds.Statement)))));
        string?[] facts =
        [
            claim.Definitions.Count == 0 ? null : $"With {string.Join(", ", claim.Definitions.Select(definition => Markdown.Code($"{definition}")))}.",
            result.Printed is null ? null : $"Counterexample: {Markdown.Code(Wording.Refutation(result.Printed))}.",
            $"Claim {Markdown.Code(claim.Id)}: {Markdown.Text(result.Failure ?? $"the corrected form is {result.Outcome.VerdictName}")}.",
        ];
        return
        [
            $"## {Markdown.Text(string.Join(": ", ((string?[])[claim.Source.Count == 0 ? claim.Id : Wording.Place(claim), claim.Title]).OfType<string>()))}",
            claim.Check is null ? null : $"The text below is {Markdown.Text(Wording.Described(claim)!)}.",
            claim.Slip is null ? null : $"Slip: {Markdown.Text(claim.Slip)}",
            claim.Reading is null ? null : $"Reading: {Markdown.Text(claim.Reading)}",
            claim.Note is null ? null : Markdown.Text(claim.Note),
            printed is null ? null : $"Printed:\n\n{printed}",
            $"{Wording.Correction(result)}:\n\n{corrected}",
            string.Join('\n', facts.OfType<string>().Select(fact => $"- {fact}")),
        ];
    }
}
