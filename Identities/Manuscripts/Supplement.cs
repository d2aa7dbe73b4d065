using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts;

/// <summary>The fields at the top of a claim file that a user gives beside a document. They go before what the document says.</summary>
internal sealed class Supplement
{
    private readonly bool asksForAsep;

    private Supplement(Declarations declared, bool asksForAsep, string top) =>
        (Declared, Vocabulary, this.asksForAsep, Top) = (declared, declared.Vocabulary, asksForAsep, top);

    public static Supplement None { get; } = new(Declarations.None, asksForAsep: false, "");

    public Declarations Declared { get; }

    public Vocabulary Vocabulary { get; }

    /// <summary>Its text before the first table, for a claim file anywhere.</summary>
    public string Top { get; }

    public static Supplement Read(string path)
    {
        var text = TextFile.Read(path);
        var declared = ClaimReader.Read(path, text, new ClaimLoader().Include, warns: false).Declared;
        var includes = Table.Parse(path, text).Top.Strings("include").Select(entry => entry.Text).ToLookup(entry => entry.StartsWith(ClaimLoader.PaperPrefix, StringComparison.Ordinal));
        var top = string.Join('\n', text.Split('\n').TakeWhile(line => line.Split('#')[0].Trim() is not ("[[claim]]" or "[[definition]]")));
        foreach (var entry in includes[false])
        {
            top = top.Replace(ClaimText.Quoted(entry), ClaimText.Quoted(Path.GetFullPath(entry, Path.GetDirectoryName(Path.GetFullPath(path))!)), StringComparison.Ordinal);
        }

        return new(declared, includes[true].Any(), top.TrimEnd() + "\n");
    }

    /// <summary>Whether it says what a name is.</summary>
    public bool Declares(string name) => Vocabulary.IsDefined(name) || Declared.Variables.Contains(name);

    /// <summary>
    /// The call of its own function of that name and number of arguments, or of the ASEP's if it includes a file of the paper. Parameters
    /// in a superscript come first, unless the definition starts with the letter of the subscript.
    /// </summary>
    public Call? Call(Shape shape, IReadOnlyList<Formula> arguments)
    {
        bool IsOwn(string name) => Vocabulary.Functions.TryGetValue(name, out var count) && (count ?? shape.Count) == shape.Count;
        bool IsAseps(string name) => asksForAsep && !Library.Standard.Signatures.ContainsKey(name)
            && Problem.Library.Signatures.GetValueOrDefault(name) is { } builtin && shape.Count >= builtin.FewestArguments && shape.Count <= builtin.MostArguments;
        string[] spellings = [.. new TexName(shape.Name).Spellings, .. shape.Name is [_, .., 't'] ? [$"{shape.Name}ilde"] : Array.Empty<string>()];
        if ((Array.Find(spellings, IsOwn) ?? Array.Find(spellings, IsAseps)) is not { } found)
        {
            return null;
        }

        var first = Declared.Let.FirstOrDefault(let => let.Value.Name == found)?.Value.Parameters[0];
        var startsBelow = shape is { Above: > 0, Below: > 0 } && first is not null && arguments[shape.Above].Has(first) && !arguments[0].Has(first);
        var (above, below) = (arguments.Take(shape.Above), arguments.Skip(shape.Above).Take(shape.Below));
        return new(found, startsBelow ? [.. below, .. above, .. arguments.Skip(shape.Above + shape.Below)] : arguments);
    }
}
