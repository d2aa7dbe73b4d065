using AsepProofs.Cli.Output;
using AsepProofs.Identities.Claims;

namespace AsepProofs.Cli.Report;

/// <summary>Links to the claims and classical theorems of a page, by id or name.</summary>
internal sealed class Links(IEnumerable<ShownTheorem> theorems)
{
    private readonly Dictionary<string, Claim?> claims = theorems.ToDictionary(shown => shown.Name, shown => shown.Result?.Claim);

    public static string Anchor(string name) => $"claim-{name}";

    /// <summary>The content as a link, if the page has the theorem.</summary>
    public Html Around(string name, Html content) =>
        claims.ContainsKey(name) ? Html.Of($"""<a href="{Html.Fragment(Anchor(name))}">{content}</a>""") : content;

    /// <summary>Its title, or else its id, with its equation numbers, or else the key of its display.</summary>
    public Html Titled(string name)
    {
        if (claims.GetValueOrDefault(name) is not { } claim)
        {
            return Around(name, Html.Of($"{name}"));
        }

        var displays = Wording.Displays(claim).ToList();
        var place = displays.Find(display => display.Equations.Count > 0)?.Numbers ?? (displays is [var first, ..] ? $"({first.Key})" : "");
        var title = claim.Title is null ? claim.Id : $"“{ClaimWords.Shown(claim, claim.Title)}”";
        return Around(name, Html.Of($"{$"{title} {place}".TrimEnd()}"));
    }
}
