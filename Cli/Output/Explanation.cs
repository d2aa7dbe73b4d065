using System.Text.Json.Nodes;
using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Printing;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Cli.Output;

/// <summary>All that there is to tell about one verified claim.</summary>
internal sealed record Explanation(ClaimResult Result, Selection Selection, VerificationOptions Options)
{
    public Claim Claim => Result.Claim;

    /// <summary>Whether a long proof is written with every step, after its outline.</summary>
    public bool IsFull { get; init; }

    public string Command => Replay.Verify(Claim, Selection, Options);

    public IEnumerable<string> Domain => Claim.Regions;

    public Foundation Foundation { get; } = new(Result);

    /// <summary>The variables that were drawn at random. A misspelt name shows up here.</summary>
    public IEnumerable<string> Variables => Claim.Holds.SelectMany(assertion => assertion.Problems).SelectMany(problem => problem.Region.Continuous).Distinct();

    /// <summary>The built-ins of the ASEP that it rests on.</summary>
    public IReadOnlyList<PaperObject> Objects => ObjectDefinitions.OfPaper.UsedBy(Claim);

    /// <summary>The commands that give the two sides of its counterexample, or of that to its printed form.</summary>
    public IReadOnlyList<string> SideCommands => Replay.Sides(Result.Outcome.Verdict == Verdict.Refuted ? Result.Outcome : Result.Printed);

    private IEnumerable<string> ObjectLines => Objects.SelectMany(defined => defined.Lines).Distinct().Select(line => $"{line}");

    public void WriteText(Terminal terminal)
    {
        var outcome = Result.Outcome;
        terminal.WriteLine(Claim.Title is null ? Claim.Id : $"{Claim.Id}: {Claim.Title}", Style.Bold);
        Field(terminal, "source", Wording.Place(Claim), Claim.Beyond ? "goes beyond the paper" : null);
        Field(terminal, "printed", Claim.Printed?.Text);
        Field(terminal, Claim.Printed is not null ? "corrected" : Claim.Check is null ? "statement" : "description", [.. Claim.Holds.Select(assertion => assertion.Text)]);
        Field(terminal, "which is", Wording.Described(Claim));
        Field(terminal, "with", [.. Claim.Definitions.Select(definition => $"{definition}")]);
        Field(terminal, "objects", [.. ObjectLines]);
        Field(terminal, "given", [.. Claim.Given.Select(rule => $"{rule}")]);
        Field(terminal, "where", [.. Domain]);
        Field(terminal, "variables", string.Join(", ", Variables));
        Field(terminal, "slip", Claim.Slip);
        Field(terminal, "reading", Claim.Reading);
        Field(terminal, "note", Claim.Note);
        terminal.Out.Write(Label("verdict"));
        terminal.Write(outcome.VerdictName, Terminal.StyleOf(outcome.Verdict));
        terminal.Out.WriteLine($" ({Wording.Meaning(outcome)})");
        Field(terminal, "method", outcome.Method == "none" ? null : outcome.Method);
        Field(terminal, "reach", outcome.Reach);
        Field(terminal, "sense", outcome.Sense);
        WriteProof(terminal, outcome, IsFull, "--full prints every step");
        Field(terminal, "cites", [.. outcome.Cites]);
        Field(terminal, "rests on", string.Join('\n', FoundationText.Tree(Foundation)));
        Field(terminal, "not proved", outcome.Obstacle is null ? null : $"what stopped the search: {outcome.Obstacle}");
        Field(terminal, "assumes", string.Join(", ", outcome.SideConditions));
        Field(terminal, "control", Result.Control is null ? null : $"a wrong version is refuted: {Result.Control}");
        Field(terminal, "not passed", Result.Failure);
        Field(terminal, "counterexample", Result.Printed is null ? null : $"to the printed form, {Wording.Refutation(Result.Printed)}");
        Field(terminal, "replay", [Command, .. SideCommands]);
    }

    /// <summary>Displays that can be pasted into a document, with everything else as comments.</summary>
    public void WriteLatex(TextWriter output)
    {
        var set = PaperNotation.For(Claim);
        void Comment(string text) => output.WriteLine($"% {text.ReplaceLineEndings(" ")}".TrimEnd());
        void Display(Box box) => output.WriteLine($@"\[ {Latex.Of(box)} \]");
        Comment($"{Claim.Id}: {Result.Outcome.VerdictName}{(Claim.Printed is null ? "" : ", as corrected")}  {Wording.Place(Claim)}");
        foreach (var assertion in Claim.Holds)
        {
            if (assertion.Statement is null)
            {
                Comment($"{assertion.Text} ({Wording.Described(Claim)})");
                continue;
            }

            Display(set.Of(assertion.Statement));
        }

        var objects = Objects.SelectMany(defined => defined.Lines, (defined, line) => (Line: line, Set: PaperNotation.For(defined))).DistinctBy(entry => entry.Line);
        (string, List<Box>)[] parts =
        [
            ("with", [.. Claim.Definitions.Select(set.Of)]),
            ("objects", [.. objects.Select(entry => entry.Set.Of(entry.Line))]),
            ("given", [.. Claim.Given.Select(set.Of)]),
        ];
        foreach (var (heading, boxes) in parts)
        {
            boxes.Take(1).ToList().ForEach(_ => Comment(heading));
            boxes.ForEach(Display);
        }

        Domain.ToList().ForEach(domain => Comment($"where {domain}"));
    }

    public JsonObject ToJson()
    {
        var (json, set) = (VerdictJson.Of(Result), PaperNotation.For(Claim));
        json["equations"] = VerdictJson.Strings(Wording.Displays(Claim).SelectMany(display => display.Equations));
        json["holds"] = VerdictJson.Strings(Claim.Holds.Select(assertion => assertion.Text));
        json["latex"] = VerdictJson.Strings(Claim.Holds.Select(assertion => assertion.Statement).OfType<Statement>().Select(statement => Latex.Of(set.Of(statement))));
        json["mathematica"] = VerdictJson.Strings(MathematicaText.Of(Claim));
        json["let"] = VerdictJson.Strings(Claim.Definitions.Select(definition => $"{definition}"));
        json["objects"] = VerdictJson.Strings(ObjectLines);
        json["given"] = VerdictJson.Strings(Claim.Given.Select(rule => $"{rule}"));
        json["where"] = VerdictJson.Strings(Domain);
        json["replay"] = VerdictJson.Strings([Command, .. SideCommands]);
        json["printed"]?["statement"] = Claim.Printed?.Text;
        if (Claim.Note is not null)
        {
            json["note"] = Claim.Note;
        }

        if (Result.Outcome.Cites.Count > 0)
        {
            json["cites"] = VerdictJson.Strings(Result.Outcome.Cites);
        }

        if (Foundation.Grounds.Count > 0)
        {
            json["restsOn"] = FoundationText.ToJson(Foundation);
        }

        if (Result.Outcome.Obstacle is { } obstacle)
        {
            json["obstacle"] = obstacle;
        }

        return json;
    }

    /// <summary>A short proof, or the outline of a long one with either all its steps or a way to get them.</summary>
    public static void WriteProof(Terminal terminal, Outcome outcome, bool isFull, string wayToAll)
    {
        if (outcome.Proof is not { } proof)
        {
            return;
        }

        var isLong = proof.Outline.Count > 0;
        Field(terminal, "notation", [.. ProofText.Lines(proof.Notation)]);
        if (isLong)
        {
            var outline = isFull ? Outline.InWords(proof.Outline) : proof.Outline;
            Field(terminal, isFull ? "outline" : "certificate", [.. ProofText.Lines(outline), isFull ? null : $"That is an outline: {wayToAll}."]);
        }

        Field(terminal, "certificate", isLong && !isFull ? [] : [.. ProofText.Lines(proof.Steps)]);
    }

    /// <summary>A name, and its values one under another. Nothing is written if there is no value.</summary>
    public static void Field(Terminal terminal, string name, params string?[] values)
    {
        foreach (var (i, value) in values.Where(value => !string.IsNullOrEmpty(value)).SelectMany(value => value!.TrimEnd().TrimStart('\n').Split('\n')).Index())
        {
            terminal.Out.WriteLine(Label(i == 0 ? name : "") + value);
        }
    }

    private static string Label(string name) => $"  {name,-16}";
}
