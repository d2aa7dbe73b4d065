using System.Text.Json.Nodes;
using AsepProofs.Identities;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Derivations;

namespace AsepProofs.Cli.Output;

/// <summary>The results of <c>verify</c> as JSON. Fields that do not apply are left out.</summary>
internal static class VerdictJson
{
    public static JsonObject Of(IEnumerable<ClaimResult> results, ulong seed, bool withProofs = false) =>
        new() { ["seed"] = $"{seed}", ["claims"] = new JsonArray([.. results.Select(result => withProofs ? WithProof(result) : Of(result))]) };

    public static JsonArray Strings(IEnumerable<string> items) => new([.. items.Select(item => JsonValue.Create(item))]);

    public static JsonObject Of(ClaimResult result) => Object(
    [
        ("id", result.Claim.Id),
        ("title", result.Claim.Title),
        .. Fields(result.Outcome),
        ("source", Strings(result.Claim.Source)),
        ("passed", result.Passed),
        ("check", result.Claim.Check?.Name),
        ("description", result.Claim.Check is null ? null : Strings(result.Claim.Holds.Select(assertion => assertion.Text))),
        ("control", result.Control),
        ("printed", result.Printed is null ? null : Object(Fields(result.Printed))),
        ("slip", result.Claim.Slip),
        ("reading", result.Claim.Reading),
        ("beyond", result.Claim.Beyond ? true : null),
    ]);

    private static JsonObject WithProof(ClaimResult result)
    {
        var json = Of(result);
        if (result.Outcome.Verdict == Verdict.Proved)
        {
            json["proof"] = DerivationJson.Of(result.Outcome.Derivations);
        }

        return json;
    }

    private static (string, JsonNode?)[] Fields(Outcome outcome) =>
    [
        ("verdict", outcome.VerdictName),
        ("method", outcome.Method),
        ("reach", outcome.Reach),
        ("reason", outcome.Reason),
        ("certificate", outcome.Proof is null ? null : Strings(outcome.Certificate)),
        ("sense", outcome.Sense),
        ("assumes", outcome.SideConditions.Count == 0 ? null : Strings(outcome.SideConditions)),
        ("jump", outcome.Jump is null ? null : Of(outcome.Jump)),
        ("counterexample", outcome.Counterexample is null ? null : Of(outcome.Counterexample)),
    ];

    private static JsonObject Of(Counterexample counterexample) => Object(
    [
        ("point", Object([.. counterexample.Point.Select(variable => (variable.Key, (JsonNode?)variable.Value))])),
        ("part", counterexample.Part is "" ? null : counterexample.Part),
        ("modulus", counterexample.Modulus),
        ("digits", counterexample.Digits?.ToString(System.Globalization.CultureInfo.InvariantCulture)),
        ("coefficient", counterexample.Coefficient),
        ("left", counterexample.Left),
        ("right", counterexample.Right),
    ]);

    private static JsonObject Object((string Name, JsonNode? Value)[] fields) =>
        new(fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value)));
}
