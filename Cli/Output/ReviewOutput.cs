using System.Text.Json.Nodes;
using AsepProofs.Identities.Manuscripts.Refereeing;

namespace AsepProofs.Cli.Output;

/// <summary>A refereed document as text, JSON or JUnit XML.</summary>
internal static class ReviewOutput
{
    /// <summary>From what is settled to what needs the author.</summary>
    public static readonly Standing[] Order =
    [
        Standing.Holds, Standing.Definition, Standing.Condition, Standing.Skipped, Standing.Undecided, Standing.Doubtful, Standing.Refuted,
    ];

    private const int WidestLabel = 28;

    public static void Write(Terminal terminal, string? format, Review review, ulong seed, bool withProofs, bool listsAll = true)
    {
        switch (format)
        {
            case "json":
                terminal.WriteJson(Json(review, seed, withProofs));
                break;
            case "junit":
                var decided = review.Findings.Where(finding => finding.Status is Standing.Holds or Standing.Refuted);
                terminal.Out.WriteLine(JunitXml.Of([.. decided.Select(finding => finding.Result)], seed));
                break;
            default:
                WriteText(terminal, review, seed, listsAll);
                break;
        }
    }

    public static string Counts(Review review)
    {
        var counts = Order.Select(status => review.Displays.Where(display => display.Status == status).ToList()).Where(same => same.Count > 0);
        return $"{Wording.Count(review.Displays.Count, "display")}: {string.Join(", ", counts.Select(same => Count(same[0], same.Count)))}";
    }

    public static bool NeedsAuthor(Standing status) => status is Standing.Refuted or Standing.Doubtful;

    private static string Count(Judgement display, int count) => display.Status switch
    {
        Standing.Holds => $"{count} {(count == 1 ? "holds" : "hold")}",
        Standing.Definition or Standing.Condition => Wording.Count(count, display.StatusName),
        _ => $"{count} {display.StatusName}",
    };

    private static Style StyleOf(Standing status) => status switch
    {
        Standing.Refuted => Style.Red,
        Standing.Doubtful or Standing.Undecided => Style.Yellow,
        Standing.Holds => Style.Green,
        _ => Style.Plain,
    };

    /// <summary>The displays that need the author come last, where a long list leaves them in sight.</summary>
    private static void WriteText(Terminal terminal, Review review, ulong seed, bool listsAll)
    {
        var listed = review.Displays.Where(display => listsAll && !NeedsAuthor(display.Status)).ToList();
        var placeWidth = review.Displays.Max(display => $"{display.Line}".Length) + 1;
        var labelWidth = Math.Min(WidestLabel, review.Displays.Max(display => display.Label?.Length + 2 ?? 0));
        void WriteHead(Judgement display)
        {
            terminal.Out.Write($"{$"{display.Line}:".PadRight(placeWidth)} {(display.Label is null ? "" : $"{display.Label}  ").PadRight(labelWidth)}");
            terminal.Write(display.StatusName.PadRight(12), StyleOf(display.Status));
            terminal.WriteLine(display.Reason);
        }

        listed.ForEach(WriteHead);
        foreach (var display in review.Displays.Where(display => NeedsAuthor(display.Status)).OrderByDescending(display => display.Status))
        {
            terminal.Out.WriteLine();
            WriteHead(display);
            display.Findings.Where(finding => NeedsAuthor(finding.Status)).ToList().ForEach(finding => WriteFailure(terminal, display, finding));
        }

        terminal.Out.WriteLine();
        if (review.Wanted.Count > 0)
        {
            var wanted = review.Wanted.Select(function => $"{function.Head} in {Wording.Count(function.Displays, "display")}");
            terminal.WriteLine($"Most wanted, as 'let' in --with FILE.toml: {string.Join(", ", wanted)}.");
        }

        terminal.WriteLine($"{Counts(review)}. Seed {seed}.", review.Passed ? Style.Bold : Style.Red);
    }

    private static void WriteFailure(Terminal terminal, Judgement display, Finding finding)
    {
        var text = finding.Reading.Text;
        Explanation.Field(terminal, "at", finding.Part.Line == display.Line ? null : $"{finding.Part.Line}");
        Explanation.Field(terminal, "read as", [.. text.Holds]);
        Explanation.Field(terminal, "let", [.. text.Let]);
        Explanation.Field(terminal, "where", text.Where.Count == 0 ? null : string.Join(", ", text.Where));
        Explanation.Field(terminal, "note", text.Note);
        Explanation.Field(terminal, "sides", display.Reason.EndsWith($"{finding.Outcome.Counterexample}", StringComparison.Ordinal) ? null : $"{finding.Outcome.Counterexample}");
        SuggestionOutput.Write(terminal, finding.Result, finding.Corrections);
    }

    private static JsonObject Json(Review review, ulong seed, bool withProofs)
    {
        var findings = review.Findings.ToList();
        var document = SuggestionOutput.Json([.. findings.Select(finding => (finding.Result, finding.Corrections.ToList()))], seed, showsStatements: true, withProofs);
        foreach (var (json, finding) in document["claims"]!.AsArray().Zip(findings))
        {
            (json!["line"], json["let"]) = ($"{finding.Part.Line.Line}", VerdictJson.Strings(finding.Reading.Text.Let));
        }

        document["displays"] = new JsonArray([.. review.Displays.Select(display => new JsonObject
        {
            ["file"] = display.Line.Path,
            ["line"] = $"{display.Line.Line}",
            ["label"] = display.Label,
            ["status"] = display.StatusName,
            ["reason"] = display.Reason,
            ["claims"] = VerdictJson.Strings(display.Findings.Select(finding => finding.Part.Id)),
        })]);
        document["missing"] = new JsonArray([.. review.Wanted.Select(function => new JsonObject { ["let"] = function.Head, ["displays"] = $"{function.Displays}" })]);
        return document;
    }
}
