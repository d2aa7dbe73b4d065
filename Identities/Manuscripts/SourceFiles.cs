using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts;

/// <summary>A line of one of a document's files.</summary>
internal sealed record SourceLine(string Path, int Line)
{
    public override string ToString() => $"{Path}:{Line}";
}

/// <summary>The files of a document. Each has its own stretch of offsets, so that one number says where a token stands.</summary>
/// <param name="folder">The folder that nothing is read outside of; null if no file may be read.</param>
internal sealed class SourceFiles(string? folder)
{
    private const int MostFiles = 1_000;
    private const int MostCharacters = 4 * Limits.FileBytes;

    private readonly List<Source> files = [];
    private int size;

    /// <summary>Each file that is asked for and not read, with the reason.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The files in the folder that were asked for, whether or not they exist.</summary>
    public HashSet<string> Asked { get; } = [];

    public List<TexToken> Add(string path, string text, Source? parent = null)
    {
        var start = size;
        size += text.Length + 1;
        files.Add(new(path, start, [0, .. text.Index().Where(c => c.Item == '\n').Select(c => c.Index + 1)], parent));
        return [.. TexLexer.Split(text).Select(token => token with { Offset = start + token.Offset }), new(TexLexer.EndOfFile, size - 1)];
    }

    public SourceLine LineAt(int offset)
    {
        var file = FileAt(offset);
        var found = file.LineStarts.BinarySearch(offset - file.Start);
        return new(file.Path, found >= 0 ? found + 1 : ~found);
    }

    /// <summary>The tokens of a file that a command asks for. A package that is not in the folder is TeX's own, and gets no warning.</summary>
    public IReadOnlyList<TexToken> Open(string name, TexToken command)
    {
        var isPackage = command.Text is @"\usepackage" or @"\RequirePackage";
        try
        {
            var (path, parent) = (Find(name), FileAt(command.Offset));
            for (var outer = parent; outer is not null; outer = outer.Parent)
            {
                _ = Path.GetFullPath(outer.Path) != Path.GetFullPath(path) ? outer : throw new InputException("it includes itself");
            }

            return files.Count < MostFiles && size < MostCharacters ? Add(path, TextFile.ReadDocument(path), parent)
                : throw new InputException($"the document has more than {MostFiles} files or {MostCharacters >> 20} MB, which is the limit");
        }
        catch (InputException fault)
        {
            Warnings.AddRange(isPackage ? [] : [$"{LineAt(command.Offset)}: '{name}' is not read: {fault.Message}"]);
            return [];
        }
    }

    private Source FileAt(int offset) => files.FindLast(file => file.Start <= offset) ?? files[0];

    private string Find(string name)
    {
        if (folder is null || name == "" || name.Any(char.IsControl))
        {
            throw new InputException(folder is null ? "a text has no folder" : "this is no name of a file");
        }

        var root = Path.GetFullPath(folder == "" ? "." : folder);
        var relative = Path.GetRelativePath(root, Path.GetFullPath(name, root));
        var steps = relative.Split(Path.DirectorySeparatorChar);
        if (Path.IsPathRooted(relative) || steps[0] is ".." or ".")
        {
            throw new InputException("it is outside the document's folder");
        }

        string[] paths = [Path.Combine(folder, $"{relative}.tex"), Path.Combine(folder, relative)];
        var folders = Enumerable.Range(1, steps.Length - 1).Select(count => Path.Combine([root, .. steps[..count]]));
        if (folders.Concat(paths).Any(path => new FileInfo(path).LinkTarget is not null))
        {
            throw new InputException("it is behind a link, which may lead outside the document's folder");
        }

        Asked.UnionWith(paths);
        return Array.Find(paths, File.Exists) ?? throw new InputException("no such file");
    }

    /// <param name="Path">As it is shown.</param>
    /// <param name="Start">The offset of its first character.</param>
    /// <param name="LineStarts">Where its lines start, counted from there.</param>
    /// <param name="Parent">The file that includes it.</param>
    internal sealed record Source(string Path, int Start, List<int> LineStarts, Source? Parent);
}
