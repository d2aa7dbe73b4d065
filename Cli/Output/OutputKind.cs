using System.Text.RegularExpressions;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Output;

/// <summary>What a command writes. It replaces only an empty file or one of its own kind, so that a slip of the hand loses no work.</summary>
/// <param name="Noun">Its name in a message.</param>
/// <param name="Extension">A file with this extension is of the kind unless it holds claims. Null if only the content can tell.</param>
/// <param name="Content">Matches the start of a file of the kind.</param>
internal sealed partial record OutputKind(string Noun, string? Extension, Regex Content)
{
    private const int CharactersRead = 1 << 20;

    public static OutputKind Page { get; } = new("an HTML page", ".html", PageStart());

    public static OutputKind Plot { get; } = new("an SVG plot", ".svg", PlotStart());

    public static OutputKind Snapshot { get; } = new("a snapshot", null, SnapshotLine());

    public static OutputKind SnapshotSources { get; } = new("a list of snapshots", null, SourcesLine());

    /// <summary>The path, if output of this kind may go there. Ask before the work, so that the user hears of it at once.</summary>
    public string Checked(string path)
    {
        var target = AtomicFile.Target(AtomicFile.Checked(path));
        var text = StartOf(target, path);
        var isOfTheKind = Content.IsMatch(text);
        var advice = Extension is null ? "move it away" : $"name a file that ends in {Extension}";
        if (HasExtension(path, ".toml") || HasExtension(target.Name, ".toml") || (!isOfTheKind && ClaimLine().IsMatch(text)))
        {
            throw new InputException($"{path} names a claim file, and {Noun} needs a file of its own: {advice}");
        }

        return isOfTheKind || string.IsNullOrWhiteSpace(text) || (Extension is not null && HasExtension(target.Name, Extension))
            ? path
            : throw new InputException($"{path} exists and is not {Noun}, so it is not replaced: {advice}");
    }

    /// <summary>The path is checked again, as a file may have come there during the work.</summary>
    public void Write(string path, string text) => AtomicFile.Write(Checked(path), text);

    private static bool HasExtension(string name, string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>A pipe or a device has no length, and so is never read.</summary>
    private static string StartOf(FileInfo file, string path)
    {
        try
        {
            if (!file.Exists || file.Length == 0)
            {
                return "";
            }

            using var reader = file.OpenText();
            var start = new char[Math.Min(file.Length, CharactersRead)];
            return new(start, 0, reader.ReadBlock(start));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} exists and cannot be read, so it is not replaced");
        }
    }

    [GeneratedRegex(@"\A\s*<(!doctype\s+)?html", RegexOptions.IgnoreCase)]
    private static partial Regex PageStart();

    [GeneratedRegex(@"\A\s*(<[?!][^>]*>\s*)*<svg")]
    private static partial Regex PlotStart();

    [GeneratedRegex("^verdict: ", RegexOptions.Multiline)]
    private static partial Regex SnapshotLine();

    [GeneratedRegex(@"\.verified\.txt\t")]
    private static partial Regex SourcesLine();

    [GeneratedRegex(@"^[ \t]*(\[\[[ \t]*(claim|definition)|(claim|let|where|include)[ \t]*=|\\(documentclass|begin)\b)", RegexOptions.Multiline)]
    private static partial Regex ClaimLine();
}
