using AsepProofs.Identities.Checks;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Claims;

/// <summary>A statement as written, and the relations it resolves to.</summary>
/// <param name="Text">The statement, printed from its tree; for a C# check, its description.</param>
/// <param name="Statement">The tree as written, or null for a C# check.</param>
/// <param name="Problems">One for each link of the chain.</param>
internal sealed record Assertion(string Text, Statement? Statement, IReadOnlyList<Problem> Problems);

/// <summary>One <c>[[claim]]</c> of a claim file.</summary>
internal sealed record Claim(string Id, Location Location, IReadOnlyList<Assertion> Holds)
{
    public string? Title { get; init; }

    public string? Note { get; init; }

    /// <summary>Keys of the paper's displays.</summary>
    public IReadOnlyList<string> Source { get; init; } = [];

    /// <summary>The misprinted form, which must be refuted.</summary>
    public Assertion? Printed { get; init; }

    /// <summary>A misprint that leaves nothing to evaluate.</summary>
    public string? Slip { get; init; }

    /// <summary>How its source must be understood, where that is right as printed only under a convention that the paper does not impose.</summary>
    public string? Reading { get; init; }

    /// <summary>Whether it goes beyond what the paper asserts.</summary>
    public bool Beyond { get; init; }

    public ICheck? Check { get; init; }

    /// <summary>The claims that its proof may cite, of its own file or an included one. They never lead back to it.</summary>
    public IReadOnlyList<Claim> Uses { get; init; } = [];

    /// <summary>The <c>let</c> definitions that its statements use.</summary>
    public IReadOnlyList<Definition> Definitions { get; init; } = [];

    /// <summary>The same with their bodies resolved, by which a printed proof finds their names.</summary>
    public Lazy<IReadOnlyList<Definition>> ResolvedDefinitions { get; init; } = new([]);

    /// <summary>The <c>given</c> relations that apply, as written.</summary>
    public IReadOnlyList<Statement> Given { get; init; } = [];

    /// <summary>What it offers to the search for a proof.</summary>
    public IReadOnlyList<Hint> Hints { get; init; } = [];

    /// <summary>What has a meaning, but probably not the intended one. Each starts with its place in the file.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Why the claim has no meaning, with the place. It is raised only if the claim is verified, so the rest of its file stays usable.</summary>
    public string? Refusal { get; init; }

    /// <summary>The declarations that it was compiled under, for compiling a changed statement alike.</summary>
    public Declarations? Declared { get; init; }

    /// <summary>The regions in which its relations are claimed, as text.</summary>
    public IEnumerable<string> Regions => Holds.SelectMany(assertion => assertion.Problems).Select(problem => $"{problem.Region}").Where(text => text != "").Distinct();

    public bool IsMisprint => Printed is not null || Slip is not null;

    /// <exception cref="InputException">It has a <see cref="Refusal"/>.</exception>
    public void RequireMeaning()
    {
        if (Refusal is not null)
        {
            throw Location.Fault($"in claim '{Id}': {Refusal}");
        }
    }
}

/// <summary>One <c>[[definition]]</c>: displays that assert nothing, and the code that implements them.</summary>
/// <param name="Source">Keys of the paper's displays.</param>
/// <param name="Code">A built-in's name, or a type and member such as <c>LaxOperator.X</c>.</param>
internal sealed record DefinedDisplays(IReadOnlyList<string> Source, string Code);

/// <summary>A claim file, read and resolved.</summary>
/// <param name="Path">Its path as given, or its name among the paper's files.</param>
/// <param name="Title">Its <c>title</c>, if it has one.</param>
/// <param name="Claims">Its claims, in order.</param>
/// <param name="Definitions">Its definitions.</param>
internal sealed record ClaimFile(string Path, string? Title, IReadOnlyList<Claim> Claims, IReadOnlyList<DefinedDisplays> Definitions)
{
    /// <summary>The file's name without folder or extension, which also names its snapshot.</summary>
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);
}
