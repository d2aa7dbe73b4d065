using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;

namespace AsepProofs.Cli.Report;

/// <summary>The report's entries for the built-ins of the ASEP, each with its formula, and for the displays that define them.</summary>
internal static class ObjectCards
{
    /// <summary>The objects that some claims rest on; nothing if there are none.</summary>
    public static Html For(IEnumerable<Claim> claims) => ObjectDefinitions.OfPaper.UsedBy(claims) is [_, ..] objects
        ? Html.Of($"""<p class="lead">The built-ins that the claims use, as formulas.</p>{objects.OrderBy(defined => defined.Name, StringComparer.OrdinalIgnoreCase).Select(Of)}""")
        : Html.Empty;

    public static Html For(IEnumerable<Coverage> displays) => displays.Where(coverage => coverage.Code is not null).ToList() is [_, ..] defined
        ? Html.Of($"""<p class="lead">These displays assert nothing. Each is listed with the code that implements it.</p>{defined.Select(Of)}""")
        : Html.Empty;

    public static Html Link(PaperObject defined) => Html.Of($"""<a href="{Html.Fragment(Anchor(defined))}"><code>{defined.Name}</code></a> """);

    private static string Anchor(PaperObject defined) => $"object-{defined.Name}";

    private static Html Of(Coverage coverage)
    {
        var display = coverage.Display;
        var code = Problem.Library.Signatures.GetValueOrDefault(coverage.Code!) is { } builtin
            ? Html.Of($"<code>{builtin.Usage}</code> {builtin.Summary}")
            : Html.Of($"Implemented by <code>{coverage.Code}</code>");
        return Html.Of($"""
            <article class="card definition" id="definition-{display.Key}" data-kinds="definition" data-sections="{display.Section}"
             data-refs="{Card.References([display])}" data-text="{coverage.Code} definition">
            <header><span class="place">{display.Label}</span><h4>{code}</h4></header></article>
            """);
    }

    private static Html Of(PaperObject defined)
    {
        var set = PaperNotation.For(defined);
        var summary = Problem.Library.Signatures.GetValueOrDefault(defined.Name)?.Summary;
        return Html.Of($"""
            <article class="card object" id="{Anchor(defined)}" data-kinds="object" data-sections="" data-refs="" data-text="{defined.Name} {summary}">
            <header><span class="place">{defined.Name}</span><h4>{summary}</h4></header>
            {defined.Lines.Select(line => FormulaHtml.Of(set.Of(line)))}
            <details><summary>As typed</summary>{defined.Lines.Select(line => Html.Optional("code", "line", $"{line}"))}</details></article>

            """);
    }
}
