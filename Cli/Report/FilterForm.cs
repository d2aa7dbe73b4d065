using AsepProofs.Cli.Output;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>The search box, and the filters with the values that occur on the page.</summary>
internal static class FilterForm
{
    private static readonly (string Kind, string Name)[] Kinds =
    [
        ("failed", "not passed"), ("proved", "proved"), ("certified", "certified in Lean"), ("uncertified", "proved, not certified"),
        ("tested", "tested, not proved"), ("exact", "exact"), ("numeric", "numeric"),
        ("undecided", "undecided"), ("refuted", "refuted"), ("misprint", "misprint"), ("reading", "reading"),
    ];

    public static Html Of(IReadOnlyList<ClaimResult> results, IReadOnlyList<Coverage> displays, LeanMarks lean)
    {
        var present = results.SelectMany(result => Card.Kinds(result, lean)).ToHashSet();
        var kinds = Kinds.Where(entry => present.Contains(entry.Kind)).Select(entry => Choice(entry.Kind, entry.Name));
        var sections = results.SelectMany(result => Wording.Displays(result.Claim)).Concat(displays.Select(coverage => coverage.Display))
            .OrderBy(display => display.Index).Select(display => display.Section).Distinct()
            .Select(section => Choice(section, $"{section} {Sections.Subject(section)}"));
        var files = results.Where(result => result.Claim.Source.Count == 0).Select(result => result.Claim.Location.Path).Distinct();
        return Html.Of($"""
            <form id="filters" role="search">
            <input name="search" type="search" placeholder="Equation or word" aria-label="Search by equation number, key or word" autocomplete="off">
            <select name="verdict" aria-label="Verdict">{Choice("", "Any verdict")}{kinds}</select>
            <select name="section" aria-label="Section">{Choice("", "Any section")}{sections}{files.Select(path => Choice(path, path))}</select></form>
            """);
    }

    private static Html Choice(string value, string text) => Html.Of($"""<option value="{value}">{text}</option>""");
}
