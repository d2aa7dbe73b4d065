using System.Text;
using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Lean.Projects;

/// <summary>
/// A folder that is a Lake project and needs nothing but Lean: the library, the statements, the proofs, and <c>Claims.lean</c>, which imports
/// them. A file is written only if its text has changed. While this is open, no other run can use the folder.
/// </summary>
internal sealed class LeanProject : IDisposable
{
    public const string Root = "Claims";

    private const string Library = "AsepProofs";
    private const string ResourcePrefix = "Lean/";

    /// <summary>Marks a folder as ours, and lists the files that we wrote there. No other is ever changed or deleted.</summary>
    private const string Marker = ".asep-proofs";

    private const string Lakefile = $"""
        name = "Claims"
        defaultTargets = ["{Root}"]

        [leanOptions]
        autoImplicit = false

        [[lean_lib]]
        name = "{Library}"
        globs = ["{Library}.+"]

        [[lean_lib]]
        name = "Statements"

        [[lean_lib]]
        name = "Proofs"
        weakLeanArgs = ["--memory=4000"]

        [[lean_lib]]
        name = "{Root}"

        """;

    private static readonly UTF8Encoding Plain = new(encoderShouldEmitUTF8Identifier: false);

    private readonly FileStream marker;
    private readonly SortedSet<string> own;

    /// <exception cref="InputException">The folder holds other work, is in use, or cannot be made.</exception>
    public LeanProject(string folder)
    {
        try
        {
            Folder = Path.GetFullPath(folder);
            if (File.Exists(Folder))
            {
                throw new InputException($"{folder} is a file, and --out takes a folder");
            }

            if (Directory.CreateDirectory(Folder).EnumerateFileSystemInfos().Any() && !File.Exists(PathOf(Marker)))
            {
                throw new InputException($"{folder} holds other files. Give --out a folder that is new, empty, or from an earlier certify");
            }

            marker = new(PathOf(Marker), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            using var reader = new StreamReader(marker, Plain, leaveOpen: true);
            own = new(reader.ReadToEnd().Split('\n').Where(IsInside), StringComparer.Ordinal);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"the folder '{folder}' cannot be used: {failure.Message}");
        }
    }

    public string Folder { get; }

    /// <summary>The version of Lean that the library is for, such as 4.33.0.</summary>
    public static string Version => Resource($"{ResourcePrefix}lean-toolchain").Trim().Split(":v")[^1];

    /// <summary>The modules that <c>Claims.lean</c> imports now.</summary>
    public IEnumerable<string> Listed =>
        own.Contains($"{Root}.lean") && File.Exists(PathOf($"{Root}.lean")) ? Imports(File.ReadAllText(PathOf($"{Root}.lean"))) : [];

    public static IEnumerable<string> Imports(string text) =>
        text.Split('\n').TakeWhile(line => line.StartsWith("import ", StringComparison.Ordinal)).Select(line => line["import ".Length..]);

    /// <summary>Writes the library and some claims. The files of other claims go, unless they are kept.</summary>
    public void Write(IReadOnlyList<LeanClaim> claims, bool keepsOthers = false)
    {
        var files = typeof(LeanProject).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .ToDictionary(name => name[ResourcePrefix.Length..].Replace('\\', '/'), Resource);
        files["lakefile.toml"] = Lakefile.ReplaceLineEndings("\n");
        foreach (var claim in claims)
        {
            (files[claim.StatementFile], files[claim.ProofFile]) = (claim.StatementText, claim.ProofText);
        }

        if (files.Keys.Append($"{Root}.lean").FirstOrDefault(file => !own.Contains(file) && Path.Exists(PathOf(file))) is { } foreign)
        {
            throw new InputException($"{PathOf(foreign)} was not written by certify, and would be replaced");
        }

        var stale = keepsOthers ? [] : own.Except(files.Keys).Except([$"{Root}.lean"]).ToList();
        stale.Select(PathOf).Where(File.Exists).ToList().ForEach(File.Delete);
        own.ExceptWith(stale);
        own.UnionWith(files.Keys.Append($"{Root}.lean"));
        marker.SetLength(0);
        marker.Write(Plain.GetBytes(string.Concat(own.Select(file => $"{file}\n"))));
        marker.Flush();
        files.ToList().ForEach(file => Save(file.Key, file.Value));
    }

    /// <summary>Makes these the claims that <c>lake build</c> checks and <c>import Claims</c> gives.</summary>
    public void List(IEnumerable<LeanClaim> claims) => Save($"{Root}.lean", string.Concat(claims.Select(claim => $"import {claim.Module}\n")));

    public void Dispose() => marker.Dispose();

    private static bool IsInside(string file) => file != "" && !Path.IsPathRooted(file) && !file.Contains("..", StringComparison.Ordinal);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(LeanProject).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private string PathOf(string file) => Path.Combine(Folder, file);

    private void Save(string file, string text)
    {
        var path = PathOf(file);
        if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text, Plain);
        }
    }
}
