using System.Text.RegularExpressions;
using AsepProofs.Identities.Problems;

namespace AsepProofs.Identities.Claims;

/// <summary>All that a claim's result depends on, as text. An edit elsewhere in its file leaves it as it is.</summary>
internal static partial class Fingerprint
{
    /// <summary>For some claims and all that they cite: the claim's own lines, what they resolve to, and the same for each claim below it.</summary>
    public static Dictionary<Claim, string> OfAll(IEnumerable<Claim> claims)
    {
        var all = CitationOrder.LemmasFirst(claims);
        var own = all.ToDictionary<Claim, Claim, string>(claim => claim, OfOwn, ReferenceEqualityComparer.Instance);
        string WithCited(Claim claim) => string.Join('\n', CitationOrder.LemmasFirst([claim]).Select(each => own[each]));
        return all.ToDictionary<Claim, Claim, string>(claim => claim, WithCited, ReferenceEqualityComparer.Instance);
    }

    /// <summary>Its relations with their definitions written out, and the regions and structures in which they are tried.</summary>
    public static string OfMeaning(Claim claim) =>
        string.Join('\n', claim.Holds.Append(claim.Printed).SelectMany(assertion => assertion?.Problems ?? []).Select(Of)) + string.Join(' ', claim.Declared?.Operators.Select(space => string.Join(',', space)) ?? []);

    private static string OfOwn(Claim claim) => string.Join('\n', (string[])[claim.Id, OwnLines(claim), OfMeaning(claim), .. claim.Hints.Select(Of)]);

    private static string Of(Hint hint) => $"{hint.Lemma} {hint.Operator} {string.Join("; ", hint.Values)}";

    private static string Of(Problem problem) => string.Join("; ", (IEnumerable<object?>)
    [
        problem.Comparison, problem.Region, .. problem.Region.Sizes, "deep", .. problem.Region.DeepSizes, problem.Structure.Method, problem.Structure.Reach,
        .. (problem.Structure as Operators)?.Presentation.Relations ?? [], .. (problem.Structure as Ladders)?.Raising ?? [],
    ]);

    /// <summary>The lines of its table, without comments and blank lines.</summary>
    private static string OwnLines(Claim claim)
    {
        var (text, offset) = (claim.Location.Text, claim.Location.Offset);
        var (start, end) = (LastHeader().Match(text, offset), NextHeader().Match(text, offset));
        var lines = text[(start.Success ? start.Index : 0)..(end.Success ? end.Index : text.Length)].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join('\n', lines.Where(line => line[0] != '#'));
    }

    [GeneratedRegex(@"^[ \t]*\[\[ *(claim|definition) *\]\]", RegexOptions.Multiline)]
    private static partial Regex NextHeader();

    [GeneratedRegex(@"^[ \t]*\[\[ *claim *\]\]", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex LastHeader();
}
