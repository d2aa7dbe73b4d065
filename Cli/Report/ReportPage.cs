using System.Text;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Report;

/// <summary>The report: one HTML page that holds its own style, script, font and plots.</summary>
internal sealed record ReportPage(Selection Selection, IReadOnlyList<ClaimResult> Results, VerificationOptions Options)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:; img-src data:";

    private static readonly string[] Scripts = ["search.js", "filters.js", "cards.js", "navigation.js"];

    public IReadOnlyList<(Plot Plot, string Caption)> Figures { get; init; } = [];

    public LeanMarks Lean { get; init; } = LeanMarks.None;

    private IReadOnlyList<Coverage> Displays { get; } = Selection is { IsPaper: true, Pattern: null } ? Coverage.Of(Selection.Files) : [];

    private string Title => Selection.IsPaper ? "Bethe Ansatz and Q-operator for the open ASEP"
        : Selection.Files is [{ Title: { } title }] ? title
        : string.Join(", ", Selection.Files.Select(file => file.Name));

    private string Subtitle => Selection.IsPaper
        ? "A. Lazarescu and V. Pasquier, J. Phys. A 47 (2014) 295202. Equation numbers follow arXiv:1403.6963."
        : string.Join(", ", Selection.Paths);

    private string Settings => string.Join(", ", ((string?[])
    [
        $"seed {Options.Seed}",
        Options.Points is { } points ? Wording.Count(points, "point") : null,
        Options.Deep ? "deep" : null,
        Selection.Pattern is { } pattern ? $"only {pattern}" : null,
    ]).OfType<string>());

    public string Render()
    {
        var (claims, lemmas) = (Results.Select(ShownTheorem.Of).ToList(), ShownTheorem.LemmasOf(Results));
        var links = new Links(claims.Concat(lemmas));
        var cards = new ClaimCards(Selection, Options, links, Lean);
        var cardOf = claims.AsParallel().ToDictionary(shown => shown.Name, shown => cards.Of(shown, "claim"));
        var allClaims = claims.Concat(lemmas).Select(shown => shown.Result?.Claim).OfType<Claim>();
        Part[] lists =
        [
            new("failures", "Not passed", Failures(cardOf)),
            new("errata", "Errata", Errata()),
            new("claims", "Claims", Claims(cardOf)),
            new("lemmas", "Lemmas", Lemmas(lemmas, cards)),
            new("objects", "Objects", ObjectCards.For(allClaims)),
            new("definitions", "Definitions", ObjectCards.For(Displays)),
        ];
        lists = Array.FindAll(lists, part => part.Body != Html.Empty);
        var (proofs, plots) = (new Part("proofs", "Proofs", new ProofGraph(links).Section(Results)), new Part("plots", "Plots", Plots()));
        var pictures = Html.Join([Displays.Count > 0 ? new DisplayMap(Displays, Results, Lean).Section() : Html.Empty, proofs.Body]);
        var results = Html.Of($"""
            <div id="results"><p id="status" role="status" hidden></p>
            {lists.Select(part => Html.Of($"""<section class="group" id="{part.Id}"><h2>{part.Name}</h2>{part.Body}</section>"""))}</div>
            """);
        var hasFailures = Results.Any(Lean.Fails);
        Part[] order = hasFailures ? [.. lists, proofs, plots] : [proofs, .. lists, plots];
        var menu = order.Where(part => part.Body != Html.Empty).Select(part => Html.Of($"""<a href="#{part.Id}">{part.Name}</a>"""));
        var version = typeof(ReportPage).Assembly.GetName().Version!.ToString(3);
        return Frame(Title, Html.Of($"""
            <div class="bar" id="bar"><nav><a class="brand" href="#top">AsepProofs</a>{menu}</nav>{FilterForm.Of(Results, Displays, Lean)}</div>
            <main><header id="top"><h1>{Title}</h1><p class="subtitle">{Subtitle}</p>
            {Overview.Summary(Results, Lean)}{(Selection.IsPaper ? Overview.Provenance : Html.Empty)}</header>
            {Html.Join(hasFailures ? [results, pictures] : [pictures, results])}
            {plots.Body}
            <footer>AsepProofs {version}, {Settings}. Each formula is typeset from the tree that was checked.</footer>
            </main><script>{new Html(string.Join('\n', Scripts.Select(Text)))}</script>
            """));
    }

    /// <summary>A page with the style and the font of a report.</summary>
    public static string Frame(string title, Html body)
    {
        var font = $"data:font/woff2;base64,{Convert.ToBase64String(Asset("math.woff2"))}";
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}"><link rel="icon" href="data:,">
            <title>{title} · AsepProofs</title>
            <style>/* {new Html(Text("math-font-notice.txt"))} */
            {new Html(Text("report.css").Replace("math.woff2", font, StringComparison.Ordinal))}</style></head><body>
            {body}</body></html>

            """).Markup;
    }

    private static byte[] Asset(string name)
    {
        using var reader = new BinaryReader(typeof(ReportPage).Assembly.GetManifestResourceStream($"Report/{name}")!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static string Text(string asset) => Encoding.UTF8.GetString(Asset(asset));

    private static Html Figure(Plot plot, string caption, string id)
    {
        var legend = plot.Lines.Select((line, i) => Html.Of($"""<li><i class="swatch" style="--wash: {Plot.ColourOf(i)}"></i>{line.Name}</li>"""));
        return Html.Of($"""<figure>{new Html(plot.ToInlineSvg(id))}<ul class="legend">{legend}</ul><figcaption>{caption}</figcaption></figure>""");
    }

    private static Html Lemmas(List<ShownTheorem> lemmas, ClaimCards cards) => lemmas.Count == 0 ? Html.Empty
        : Html.Of($"""<p class="lead">The other statements that the claims above rest on.</p>{lemmas.Select(lemma => cards.Of(lemma, "lemma"))}""");

    /// <summary>Refuted claims come before those that are undecided.</summary>
    private Html Failures(Dictionary<string, Html> cardOf) =>
        Html.Join(Results.Where(Lean.Fails).OrderBy(result => result.Outcome.Verdict).Select(result => cardOf[result.Claim.Id]));

    private Html Errata() => Results.Where(result => result.Claim.IsMisprint).ToList() is [_, ..] misprints
        ? Html.Of($"""
            <p class="lead">Boxes mark what differs. A slip is a fault that leaves nothing to evaluate.</p>
            {misprints.OrderBy(result => result.Passed).Select(result => ErratumCards.Of(result, Lean))}
            """)
        : Html.Empty;

    private Html Claims(Dictionary<string, Html> cardOf) => Html.Join(Results.Where(result => !Lean.Fails(result)).GroupBy(result => Wording.Heading(result.Claim)).Select(group =>
    {
        var subject = Sections.Subject(Wording.Displays(group.First().Claim).FirstOrDefault()?.Section ?? "");
        return Html.Of($"""<div class="group"><h3>{group.Key} <span>{subject}</span></h3>{InOrder(group).Select(result => cardOf[result.Claim.Id])}</div>""");
    }));

    /// <summary>Of the claims about one display of the paper, those in formulas come before the checks in C#.</summary>
    private IEnumerable<ClaimResult> InOrder(IEnumerable<ClaimResult> results) => !Selection.IsPaper ? results
        : results.GroupBy(result => result.Claim.Source is [var key, ..] ? key : "").SelectMany(same => same.OrderBy(result => result.Claim.Check is not null));

    private Html Plots() => Figures.Count == 0 ? Html.Empty : Html.Of($"""
        <section id="plots"><h2>Plots</h2><div class="figures">{Figures.Select((figure, i) => Figure(figure.Plot, figure.Caption, $"plot{i}"))}</div></section>
        """);

    private sealed record Part(string Id, string Name, Html Body);
}
