using System.CommandLine;
using System.Text.Json.Nodes;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Manuscripts;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Manuscripts;

internal static class ExtractCommand
{
    public static Command Create(Terminal terminal)
    {
        var source = new Argument<string>("FILE.tex") { Description = "A LaTeX document. It is only read as text, with the files that it includes from its folder." };
        var output = new Option<string>("--out") { Description = "The claim file to write. It must not exist yet.", HelpName = "FILE.toml", Required = true };
        var (with, format) = (DocumentRequest.WithOption(), CommonOptions.Format());
        var command = CommonOptions.Command("extract", "Write a claim file from the displays of a LaTeX file.", "extract paper.tex --out paper.toml")
            .With(source, output, with, format);
        command.SetAction(parsed =>
        {
            var (path, target) = (parsed.GetRequiredValue(source), Unused(AtomicFile.Checked(parsed.GetRequiredValue(output))));
            var extraction = new Extraction(new DocumentRequest(path, parsed.GetValue(with)).Read(terminal));
            if (extraction.Read.Count > 0)
            {
                var toml = extraction.Toml;
                AtomicFile.Write(Unused(target), System.Text.Encoding.UTF8.GetByteCount(toml) <= Limits.FileBytes ? toml
                    : throw new LimitException($"the claim file would be larger than {Limits.FileBytes >> 20} MB, which is the limit"));
            }

            Write(terminal, parsed.GetValue(format), target, extraction);
            return extraction.Read.Count > 0 ? ExitCode.Success
                : throw new InputException(extraction.Skipped is [var (line, reason), ..] ? $"no display can be read, so nothing is written; {line}: {reason}" : $"{path}: the file has no display");
        });
        return command;
    }

    private static string Unused(string path) =>
        Path.Exists(path) || new FileInfo(path).LinkTarget is not null ? throw new InputException($"{path}: the file exists already, and extract overwrites none") : path;

    private static void Write(Terminal terminal, string? format, string target, Extraction extraction)
    {
        if (format == "json")
        {
            terminal.WriteJson(new JsonObject
            {
                ["read"] = new JsonArray([.. extraction.Read.Select(read => new JsonObject { ["id"] = read.Claim.Id, ["file"] = read.Line.Path, ["line"] = $"{read.Line.Line}" })]),
                ["skipped"] = new JsonArray([.. extraction.Skipped.Select(skipped => new JsonObject { ["file"] = skipped.Line.Path, ["line"] = $"{skipped.Line.Line}", ["reason"] = skipped.Reason })]),
            });
            return;
        }

        var lines = extraction.Read.Select(read => (read.Line, Text: $"read as {read.Claim.Id}")).Concat(extraction.Skipped.Select(skipped => (skipped.Line, Text: $"skipped: {skipped.Reason}")));
        foreach (var (line, text) in lines.GroupBy(entry => entry.Line.Path).SelectMany(file => file.OrderBy(entry => entry.Line.Line)))
        {
            terminal.WriteLine($"{line}: {text}");
        }

        if (extraction.Read.Count > 0)
        {
            terminal.WriteLine($"Wrote {target}: {Wording.Count(extraction.Read.Count, "claim")}, {extraction.Skipped.Count} skipped.", Style.Bold);
        }
    }
}
