using System.IO.Enumeration;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Catalogue;

/// <summary>The claims that a user asks for: those of some files, or of the paper if there are none, that match a pattern.</summary>
internal sealed class Selection(IReadOnlyList<string> paths, string? pattern = null, Action<string>? including = null)
{
    public IReadOnlyList<string> Paths => paths;

    public string? Pattern => pattern;

    public bool IsPaper => paths.Count == 0;

    public IReadOnlyList<ClaimFile> Files { get; } = paths.Count == 0 ? Paper.Files : ClaimReader.ReadAll(paths, including);

    /// <summary>Every claim, matching or not: the paper's in its order, a user's as written.</summary>
    public IReadOnlyList<Claim> All => IsPaper ? Paper.Claims : [.. Files.SelectMany(file => file.Claims)];

    public IReadOnlyList<Claim> Claims() => All.Where(Includes).ToList() is [_, ..] found ? found : throw NoMatch();

    public bool Includes(Claim claim) => Includes(claim.Id) || claim.Source.Any(key => Includes(key) || Display.Find(key)!.IsCalled(pattern!));

    public bool Includes(string name) => pattern is null || name == pattern || FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    public InputException NoMatch() => new($"--only '{pattern}' matches no claim's id or display key{Spelling.Suggest(pattern!, All.Select(claim => claim.Id))}");
}
