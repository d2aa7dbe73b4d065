using System.Text.Json.Nodes;
using AsepProofs.Identities;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Suggestions;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Output;

/// <summary>Corrections, as text and in the JSON of <c>verify</c>.</summary>
internal static class SuggestionOutput
{
    public static void Write(Terminal terminal, ClaimResult result, IReadOnlyList<Correction> corrections)
    {
        foreach (var correction in corrections)
        {
            var where = correction.Where.Count == 0 ? "" : $" where {string.Join(", ", correction.Where)}";
            Explanation.Field(terminal, "suggestion", [$"{correction.Holds}", $"{correction.Outcome.VerdictName}{where}; {correction.Change}", .. correction.Let.Select(let => $"or let {let}")]);
        }

        Explanation.Field(terminal, "suggestion", corrections.Count == 0 && result.Outcome.Verdict == Verdict.Refuted ? "none: no small edit that was tried makes it hold" : null);
    }

    /// <param name="found">Each result, with its corrections.</param>
    /// <param name="seed">The seed of the run.</param>
    /// <param name="showsStatements">Whether to add how each statement was read.</param>
    /// <param name="withProofs">Whether to add the derivation of each proved claim.</param>
    public static JsonObject Json(IReadOnlyList<(ClaimResult Result, List<Correction> Corrections)> found, ulong seed, bool showsStatements, bool withProofs = false)
    {
        var document = VerdictJson.Of(found.Select(claim => claim.Result), seed, withProofs);
        foreach (var (json, (result, corrections)) in document["claims"]!.AsArray().Zip(found))
        {
            if (showsStatements && PastedFormula.TextOf(result.Claim) is var text)
            {
                (json!["holds"], json["where"]) = (VerdictJson.Strings(text.Holds), VerdictJson.Strings(text.Where));
            }

            if (corrections.Count > 0 || result.Outcome.Verdict == Verdict.Refuted)
            {
                json!["suggestions"] = new JsonArray([.. corrections.Select(Json)]);
            }
        }

        return document;
    }

    private static JsonObject Json(Correction correction)
    {
        var json = new JsonObject { ["holds"] = $"{correction.Holds}", ["change"] = correction.Change, ["verdict"] = correction.Outcome.VerdictName };
        foreach (var (name, entries) in ((string, IReadOnlyList<string>)[])[("where", correction.Where), ("let", [.. correction.Let.Select(let => $"{let}")])])
        {
            if (entries.Count > 0)
            {
                json[name] = VerdictJson.Strings(entries);
            }
        }

        return json;
    }
}
