using AsepProofs.Identities.Catalogue;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Claims;

/// <summary>A claim file with what it hands on to a file that includes it.</summary>
/// <param name="File">Its own claims.</param>
/// <param name="Declared">The fields at its top, with those that it includes.</param>
/// <param name="Citable">Its claims and those of the files that it includes, at any depth.</param>
internal sealed record LoadedFile(ClaimFile File, Declarations Declared, IReadOnlyList<Claim> Citable);

/// <summary>Follows the <c>include</c> fields of claim files. It reads each file once, so a claim is one object wherever it is cited.</summary>
/// <param name="isPaper">Whether paths name the paper's built-in files, rather than files on disk.</param>
internal sealed class ClaimLoader(bool isPaper = false)
{
    /// <summary>Before the name of one of the paper's files, as in <c>paper:q-series.toml</c>.</summary>
    public const string PaperPrefix = "paper:";

    private const int Deepest = 100;

    private readonly Dictionary<string, LoadedFile> loaded = [];
    private readonly HashSet<string> included = [];
    private readonly List<string> reading = [];

    /// <summary>Is told the path of each included file before it is read, whether or not it exists.</summary>
    public Action<string>? Including { get; init; }

    /// <summary>The files that have claims. One without any is an error, unless another includes it.</summary>
    public IReadOnlyList<ClaimFile> ReadAll(IEnumerable<(string Path, string Text)> sources)
    {
        var files = sources.Select(source => Load(source.Path, () => source.Text).File with { Path = source.Path }).ToList();
        return files.Find(file => file.Claims.Count == 0 && !included.Contains(Identity(file.Path))) is { } empty
            ? throw new InputException($"{empty.Path}: the file has no claims; each starts with a line [[claim]]")
            : files.FindAll(file => file.Claims.Count > 0);
    }

    /// <summary>The file that an entry of <c>include</c> names. A relative path starts from the folder of the file that holds the entry.</summary>
    public LoadedFile Include(SourceText entry)
    {
        if (entry.Text.StartsWith(PaperPrefix, StringComparison.Ordinal))
        {
            return Paper.Include(entry with { Text = entry.Text[PaperPrefix.Length..] });
        }

        if (string.IsNullOrWhiteSpace(entry.Text) || entry.Text.Any(char.IsControl))
        {
            throw entry.Start.Fault("'include' takes names of files, as in include = [\"common.toml\"]");
        }

        var path = isPaper ? entry.Text : Path.Combine(Path.GetDirectoryName(entry.Start.Path) ?? "", entry.Text);
        if (reading.FindIndex(open => Identity(open) == Identity(path)) is >= 0 and var first)
        {
            throw entry.Start.Fault($"circular include: {string.Join(" includes ", reading.Skip(first).Append(path))}");
        }

        included.Add(Identity(path));
        Including?.Invoke(Identity(path));
        return reading.Count < Deepest ? Load(path, () => TextOf(path, entry)) : throw entry.Start.Fault($"includes nest more than {Deepest} deep, which is the limit");
    }

    private string Identity(string path) => isPaper ? path : Path.GetFullPath(path);

    private string TextOf(string path, SourceText entry)
    {
        if (isPaper)
        {
            return Paper.FileNames.Contains(path) ? Paper.Resource(path)
                : throw entry.Start.Fault($"cannot include '{path}': the paper has no such file{Spelling.Suggest(path, Paper.FileNames)}");
        }

        return File.Exists(path) ? TextFile.Read(path == "-" ? Identity(path) : path)
            : throw entry.Start.Fault($"cannot include '{path}': no such file{(Paper.FileNames.Contains(entry.Text) ? $"; the paper's is \"{PaperPrefix}{entry.Text}\"" : "")}");
    }

    private LoadedFile Load(string path, Func<string> text)
    {
        if (loaded.TryGetValue(Identity(path), out var known))
        {
            return known;
        }

        reading.Add(path);
        try
        {
            return loaded[Identity(path)] = ClaimReader.Read(path, text(), Include, warns: !isPaper);
        }
        finally
        {
            reading.RemoveAt(reading.Count - 1);
        }
    }
}
