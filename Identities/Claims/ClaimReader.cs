using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Checks;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Claims;

/// <summary>Reads claim files. Every fault is an <see cref="InputException"/> that names the file, line and column.</summary>
internal static class ClaimReader
{
    public static readonly string[] FileFields = ["title", "include", .. Declarations.Fields];
    public static readonly string[] ClaimFields = ["id", "title", "source", "holds", "printed", "slip", "reading", "note", "beyond", "check", "uses", "hint", .. Declarations.Fields];
    public static readonly string[] DefinitionFields = ["source", "code"];

    public static IReadOnlyList<ClaimFile> ReadAll(IEnumerable<string> paths, Action<string>? including = null) =>
        WithDistinctIds(new ClaimLoader { Including = including }.ReadAll(paths.Select(path => (path, TextFile.Read(path)))));

    public static ClaimFile Read(string path, string text) => new ClaimLoader().ReadAll([(path, text)])[0];

    /// <summary>One file, given a way to read those that it includes.</summary>
    /// <remarks>The paper's built-in files give no warnings: their sums capture names on purpose, and a user cannot edit them.</remarks>
    public static LoadedFile Read(string path, string text, Func<SourceText, LoadedFile> include, bool warns)
    {
        var (top, tables) = Table.Parse(path, text);
        top.AllowOnly(FileFields);
        if (tables.FirstOrDefault(table => table.Name is not ("claim" or "definition")) is { } unknown)
        {
            throw unknown.Location.Fault($"unknown table [[{unknown.Name}]]{Spelling.Suggest(unknown.Name, ["claim", "definition"])}");
        }

        var own = new Declarations(top);
        var included = top.Strings("include").Select(include).ToList();
        var shared = own.Including([.. included.Select(file => file.Declared)]);
        var citable = included.SelectMany(file => file.Citable).Distinct<Claim>(ReferenceEqualityComparer.Instance).ToList();
        var written = tables.Where(table => table.Name == "claim").Select(table => (ReadClaim(table, shared, warns), table.Strings("uses")));
        var claims = new Citations([.. written], citable).Link();
        ValidateUnused(shared, own.Let, claims.SelectMany(claim => claim.Definitions));
        var file = new ClaimFile(path, top.String("title")?.Text, claims, [.. tables.Where(table => table.Name == "definition").Select(ReadDefinition)]);
        return new(file, shared, [.. claims, .. citable]);
    }

    public static IReadOnlyList<ClaimFile> WithDistinctIds(IReadOnlyList<ClaimFile> files) =>
        files.SelectMany(file => file.Claims).GroupBy(claim => claim.Id).FirstOrDefault(claims => claims.Count() > 1)?.ToList() is [var first, var second, ..]
            ? throw second.Location.Fault($"duplicate id '{first.Id}', first used at {first.Location}")
            : files;

    private static Claim ReadClaim(Table table, Declarations shared, bool warns)
    {
        table.AllowOnly(ClaimFields);
        var id = table.Required("id");
        if (string.IsNullOrWhiteSpace(id.Text) || id.Text.Any(char.IsControl))
        {
            throw id.Start.Fault("an id must be one line of text, and not empty");
        }

        var holds = table.Strings("holds");
        if (holds.Count == 0 || (holds.Count > 1 && table.Has("printed")))
        {
            throw holds.Count == 0 ? table.Missing("holds") : table.LocationOf("printed").Fault("a claim with 'printed' has one statement in 'holds'");
        }

        var own = new Declarations(table);
        var scene = own.Over(shared);
        var transcription = new Transcription(scene, scene.Syntax ?? FormulaSyntax.Plain, FormulaReader.AsField);
        var printed = table.String("printed");
        if (!table.Has("check"))
        {
            holds = printed is null ? [.. holds.SelectMany(transcription.Read)] : [transcription.ReadOne(holds[0])];
            printed = printed is null ? null : transcription.ReadOne(printed);
        }

        var declared = transcription.Declared;
        var compiler = new Compiler(declared);
        var check = table.String("check") is { } name
            ? KnownChecks.All.FirstOrDefault(known => known.Name == name.Text) ?? throw name.Start.Fault($"unknown check '{name.Text}'")
            : null;
        Assertion Compile(SourceText text) => check is null ? compiler.Compile(text) : new(text.Text, null, []);

        var assertions = holds.Select(Compile).ToList();
        var claim = new Claim(id.Text, table.LocationOf("id"), assertions)
        {
            Title = table.String("title")?.Text,
            Note = table.String("note")?.Text,
            Source = ReadSource(table),
            Printed = printed is null ? null : Compile(printed),
            Slip = table.String("slip")?.Text,
            Reading = table.String("reading")?.Text,
            Beyond = table.Flag("beyond"),
            Check = check,
            Hints = [.. table.Strings("hint").Select(hint => compiler.Hint(hint, table.Strings("uses").Select(cited => cited.Text)))],
            Definitions = compiler.Used,
            ResolvedDefinitions = Compiler.Resolved(declared, compiler.Used),
            Declared = declared,
            Warnings = warns ? [.. transcription.Warnings, .. compiler.Warnings] : [],
            Refusal = compiler.Refusal,
            Given = assertions.Any(assertion => assertion.Problems is [{ Structure: Operators }, ..]) ? [.. declared.Given.Select(rule => rule.Value)] : [],
        };
        ValidateUnused(declared, own.Let, claim.Definitions);
        return shared.Clashes.Select(clash => clash(claim)).OfType<string>().FirstOrDefault() is { } doubt ? throw claim.Location.Fault($"in claim '{claim.Id}': {doubt}") : claim;
    }

    private static void ValidateUnused(Declarations declared, IEnumerable<Written<Definition>> definitions, IEnumerable<Definition> used)
    {
        foreach (var definition in definitions.ExceptBy(used, definition => definition.Value))
        {
            new Compiler(declared).Validate(definition);
        }
    }

    private static DefinedDisplays ReadDefinition(Table table)
    {
        table.AllowOnly(DefinitionFields);
        return new(table.Has("source") ? ReadSource(table) : throw table.Missing("source"), table.Required("code").Text);
    }

    private static List<string> ReadSource(Table table) => [.. table.Strings("source").Select(key =>
        Display.Find(key.Text)?.Key ?? throw key.Start.Fault($"'{key.Text}' is not the key of a display; 'coverage' lists them, and 'note' takes other references"))];
}
