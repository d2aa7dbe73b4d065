using AsepProofs.Cli.Output;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Manuscripts.Refereeing;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Report;

/// <summary>The report on a LaTeX document: its displays by status, those that need the author first.</summary>
internal sealed record ReviewPage(string Path, Review Review, ulong Seed)
{
    private static readonly Dictionary<Standing, (string Tone, string Meaning)> Kinds = new()
    {
        [Standing.Refuted] = ("refuted", "it fails, and nothing in its reading is a guess"),
        [Standing.Doubtful] = ("misprint", "it fails, on a guess that is named"),
        [Standing.Undecided] = ("numeric", "read, and not settled"),
        [Standing.Holds] = ("holds", "it passes its tests, as it is read"),
        [Standing.Skipped] = ("", "not read"),
        [Standing.Definition] = ("exact", "it asserts nothing"),
        [Standing.Condition] = ("exact", "it restricts others"),
    };

    public string Render()
    {
        var groups = Kinds.Keys.Select(status => Review.Displays.Where(display => display.Status == status).ToList()).Where(group => group.Count > 0).ToList();
        var links = groups.Select(group => Html.Of($"""<a href="#{group[0].StatusName}">{Heading(group[0])}</a>"""));
        var wanted = Review.Wanted.Select(function => Html.Of($"<li><code>{function.Head}</code> in {Wording.Count(function.Displays, "display")}</li>"));
        var missing = Review.Wanted.Count == 0 ? Html.Empty
            : Html.Of($"""<section><h2>Missing definitions</h2><p class="lead">Give them as <code>let</code> in a file for <code>--with</code>.</p><ul>{wanted}</ul></section>""");
        return ReportPage.Frame(System.IO.Path.GetFileName(Path), Html.Of($"""
            <div class="bar" id="bar"><nav><a class="brand" href="#top">AsepProofs</a>{links}</nav></div>
            <main><header id="top"><h1>{Path}</h1><p class="headline {(Review.Passed ? "" : "failed")}">{ReviewOutput.Counts(Review)}.</p>
            <div class="tiles">{groups.Select(Tile)}</div></header>
            {missing}{groups.Select(Section)}
            <footer>Seed {$"{Seed}"}. Each formula is typeset from the tree that was checked, so compare it with the document.</footer></main>
            """));
    }

    private static string Heading(Judgement display) => $"{display.Status}";

    private static Html Tile(List<Judgement> group) => Html.Of($"""
        <a class="tile {Kinds[group[0].Status].Tone}" href="#{group[0].StatusName}"><strong>{group.Count}</strong> <span>{group[0].StatusName}</span>
        <small>{Kinds[group[0].Status].Meaning}</small></a>
        """);

    private static Html Section(List<Judgement> group) =>
        Html.Of($"""<section class="group" id="{group[0].StatusName}"><h2>{Heading(group[0])}</h2>{group.Select(Entry)}</section>""");

    private static Html Entry(Judgement display) => Html.Of($"""
        <article class="card {(display.Findings.Count == 0 ? "definition" : "claim")}"><header><span class="place">{$"{display.Line}"}</span><h4>{display.Label}</h4>
        <span class="tag {Kinds[display.Status].Tone}">{display.StatusName}</span></header><p>{display.Reason}</p>{display.Findings.Select(Reading)}</article>
        """);

    private static Html Reading(Finding finding)
    {
        var (claim, text, set) = (finding.Reading.Claim, finding.Reading.Text, PaperNotation.For(finding.Reading.Claim));
        var corrections = finding.Corrections.Select(correction => Html.Of($"<p><b>Correction:</b> {correction.Change}.</p>{Marked(claim.Holds[0].Statement!, correction.Holds, set)}"));
        return Html.Of($"""
            {FormulaHtml.Of(claim.Holds[0], set)}{corrections}
            <details{(finding.Fails ? " open" : "")}><summary>as it is read</summary><dl>
            {Card.Row("Let", claim.Definitions.Select(definition => FormulaHtml.Of(set.Of(definition))))}
            {Card.Row("Where", text.Where.Select(Card.Code))}
            {Card.Row("Note", Html.Optional("p", "step", text.Note))}
            {Card.Row(finding.Fails ? "Sides" : "Method", Html.Optional("p", "step", finding.Fails ? $"{finding.Outcome.Counterexample}" : Wording.How(finding.Outcome)))}
            {Card.Row("As a claim", text.Holds.Select(Card.Code))}
            </dl></details>
            """);
    }

    private static Html Marked(Statement printed, Statement corrected, Typesetter set) => FormulaHtml.Of(Difference.Mark(set.Of(printed), set.Of(corrected)).Item2);
}
