using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Derivations;

/// <summary>A derivation as JSON. Formulas and numbers are strings, and a field that is null or an empty list is left out.</summary>
internal static class DerivationJson
{
    /// <summary>The proof of a claim. One with several equations has a premise for each.</summary>
    public static JsonObject Of(IReadOnlyList<Derivation> proofs) => proofs is [var only] ? Of(only) : new()
    {
        ["statement"] = Of([("equations", proofs.Select(proof => proof.Statement.Equation))]),
        ["rule"] = "all",
        ["data"] = new JsonObject(),
        ["premises"] = new JsonArray([.. proofs.Select(Of)]),
    };

    /// <summary>After the premises of a step come the theorems that it cites: a claim as a leaf, and a classical theorem with its proof.</summary>
    public static JsonObject Of(Derivation proof)
    {
        var cited = proof.Step.Citations.Select(citation => citation.Theorem).OfType<Derivation>().Distinct<Derivation>(ReferenceEqualityComparer.Instance);
        return new()
        {
            ["statement"] = Of(proof.Statement),
            ["rule"] = proof.Step.Rule,
            ["data"] = Of(proof.Step.Fields),
            ["premises"] = new JsonArray([.. proof.Premises.Select(Of), .. cited.Select(Cited)]),
        };
    }

    public static JsonObject Of(Judgement statement) => Of(
    [
        ("equation", statement.Equation),
        ("integers", statement.Integers),
        ("where", statement.Conditions),
        ("operators", statement.Operators?.Generators.Spaces),
        ("given", statement.Operators?.Relations),
        ("ladders", statement.Ladders),
        ("assumes", statement.Hypotheses),
        ("sense", statement.FormalVariables.Count == 0 ? null : statement.Sense),
    ]);

    public static JsonObject Of(IEnumerable<(string Name, object? Value)> fields) => new(
        from field in fields
        let node = Value(field.Value)
        where node is not (null or JsonArray { Count: 0 })
        select KeyValuePair.Create(field.Name, (JsonNode?)node));

    private static JsonObject Cited(Derivation theorem) => theorem.Step is Step.Existence { IsClassical: true } ? Of(theorem) : new()
    {
        ["statement"] = Of(theorem.Statement),
        ["rule"] = "cited claim",
        ["id"] = theorem.Name,
        ["data"] = new JsonObject { ["id"] = theorem.Name },
        ["premises"] = new JsonArray(),
    };

    private static JsonNode? Value(object? value) => value switch
    {
        null => null,
        bool truth => JsonValue.Create(truth),
        int number => JsonValue.Create(number.ToString(CultureInfo.InvariantCulture)),
        string or Formula or Comparison or Statement => JsonValue.Create($"{value}"),
        IDatum datum => Of(datum.Fields),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(Value)]),
        _ => throw new ArgumentException($"{value.GetType().Name} is no datum", nameof(value)),
    };
}
