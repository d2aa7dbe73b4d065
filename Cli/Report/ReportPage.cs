using System.Text;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Plots;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Report;

/// <summary>The report: one HTML page that holds its own style, script, font and plots.</summary>
internal sealed record ReportPage(Selection Selection, IReadOnlyList<ClaimResult> Results, VerificationOptions Options)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; font-src data:; img-src data:";

    public IReadOnlyList<(Plot Plot, string Caption)> Figures { get; init; } = [];

    private IReadOnlyList<Coverage> Displays { get; } = Selection is { IsPaper: true, Pattern: null } ? Coverage.Of(Selection.Files) : [];

    private ProofGraph Graph { get; } = new(Results);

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
        (string Id, string Name, Html Body)[] parts =
        [
            ("errata", "Errata", Errata()),
            ("claims", "Claims", Claims()),
            ("objects", "Objects", ObjectCards.For(Results.Select(result => result.Claim))),
            ("definitions", "Definitions", Definitions()),
        ];
        parts = Array.FindAll(parts, part => part.Body != Html.Empty);
        var proofs = Graph.Section();
        var proofsLink = proofs == Html.Empty ? Html.Empty : new Html("""<a href="#proofs">Proofs</a>""");
        var style = Text("report.css").Replace("math.woff2", $"data:font/woff2;base64,{Convert.ToBase64String(Asset("math.woff2"))}", StringComparison.Ordinal);
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}"><link rel="icon" href="data:,">
            <title>{Title} · AsepProofs</title>
            <style>/* {new Html(Text("math-font-notice.txt"))} */
            {new Html(style)}</style></head><body>
            <div class="bar"><nav><a class="brand" href="#top">AsepProofs</a>{proofsLink}{parts.Select(part => Html.Of($"""<a href="#{part.Id}">{part.Name}</a>"""))}{(Figures.Count > 0 ? new Html("""<a href="#plots">Plots</a>""") : Html.Empty)}</nav>{Filters()}</div>
            <main><header id="top"><h1>{Title}</h1><p class="subtitle">{Subtitle}</p>{Overview.Summary(Results)}</header>
            {(Displays.Count > 0 ? Overview.Map(Displays, Results) : Html.Empty)}
            {proofs}
            <div id="results"><p id="status" role="status" hidden><span></span> <a href="#results">Show all</a></p>
            {parts.Select(part => Html.Of($"""<section class="group" id="{part.Id}"><h2>{part.Name}</h2>{part.Body}</section>"""))}</div>
            {Plots()}
            <footer>AsepProofs {typeof(ReportPage).Assembly.GetName().Version!.ToString(3)}, {Settings}. Each formula is typeset from the tree that was checked.</footer>
            </main><script>{new Html(Text("report.js"))}</script></body></html>

            """).Markup;
    }

    private static byte[] Asset(string name)
    {
        using var reader = new BinaryReader(typeof(ReportPage).Assembly.GetManifestResourceStream($"Report/{name}")!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }

    private static string Text(string asset) => Encoding.UTF8.GetString(Asset(asset));

    private static Html Choice(string value, string text) => Html.Of($"""<option value="{value}">{text}</option>""");

    private static Html Figure(Plot plot, string caption, string id)
    {
        var legend = plot.Lines.Select((line, i) => Html.Of($"""<li><i class="swatch" style="--wash: {Plot.ColourOf(i)}"></i>{line.Name}</li>"""));
        return Html.Of($"""<figure>{new Html(plot.ToInlineSvg(id))}<ul class="legend">{legend}</ul><figcaption>{caption}</figcaption></figure>""");
    }

    private Html Filters()
    {
        string?[] kinds =
        [
            .. Results.Select(result => result.Outcome).OrderByDescending(outcome => outcome.Verdict).Select(outcome => outcome.VerdictName).Distinct(),
            Results.Any(result => result.Claim.IsMisprint) ? "misprint" : null,
            Results.Any(result => result.Claim.Reading is not null) ? "reading" : null,
            Results.Any(result => !result.Passed) ? "failed" : null,
        ];
        var sections = Results.SelectMany(result => Wording.Displays(result.Claim)).Concat(Displays.Select(coverage => coverage.Display))
            .OrderBy(display => display.Index).Select(display => display.Section).Distinct().Select(section => Choice(section, $"{section} {Sections.Subject(section)}"));
        var files = Results.Where(result => result.Claim.Source.Count == 0).Select(result => result.Claim.Location.Path).Distinct().Select(path => Choice(path, path));
        return Html.Of($"""
            <form id="filters" role="search"><input name="search" type="search" placeholder="Equation or word" aria-label="Search by equation number, key or word" autocomplete="off">
            <select name="verdict" aria-label="Verdict">{Choice("", "Any verdict")}{kinds.OfType<string>().Select(kind => Choice(kind, kind == "failed" ? "not passed" : kind))}</select>
            <select name="section" aria-label="Section">{Choice("", "Any section")}{sections}{files}</select></form>
            """);
    }

    private Html Errata() => Results.Where(result => result.Claim.IsMisprint).ToList() is [_, ..] misprints
        ? Html.Of($"""<p class="lead">{Wording.Misprints(misprints)}. A slip is a fault that leaves nothing to evaluate. The tag gives the verdict on the corrected form.</p>{misprints.Select(Cards.Erratum)}""")
        : Html.Empty;

    private Html Claims() => Html.Join(Results.GroupBy(result => Wording.Heading(result.Claim)).Select(group => Html.Of($"""
        <div class="group"><h3>{group.Key} <span>{Sections.Subject(Wording.Displays(group.First().Claim).FirstOrDefault()?.Section ?? "")}</span></h3>
        {group.Select(result => Cards.Claim(new(result, Selection, Options), Graph))}</div>
        """)));

    private Html Definitions() => Displays.Where(coverage => coverage.Code is not null).ToList() is [_, ..] defined
        ? Html.Of($"""<p class="lead">These displays assert nothing. Each is listed with the code that implements it.</p>{defined.Select(Cards.Definition)}""")
        : Html.Empty;

    private Html Plots() => Figures.Count == 0 ? Html.Empty : Html.Of($"""
        <section id="plots"><h2>Plots</h2><div class="figures">{Figures.Select((figure, i) => Figure(figure.Plot, figure.Caption, $"plot{i}"))}</div></section>
        """);
}
