using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>One side of a chain, or the reason why it is not read.</summary>
internal sealed record Side(Formula? Value, string? Fault = null);

/// <summary>The sign between two sides.</summary>
/// <param name="Relation">What it says.</param>
/// <param name="Defines">Whether it is := or its like.</param>
/// <param name="Offset">Where it stands.</param>
internal sealed record Sign(Relation Relation, bool Defines, int Offset);

/// <summary>A statement of a document, with its functions not yet looked up.</summary>
internal sealed class Equation(IReadOnlyList<Side> sides, IReadOnlyList<Sign> signs, int offset)
{
    public IReadOnlyList<Side> Sides => sides;

    public IReadOnlyList<Sign> Signs => signs;

    public int Offset => offset;

    public required Place Place { get; init; }

    /// <summary>The display that it stands in, or that it explains from the prose beside it.</summary>
    public Shown? Anchor { get; init; }

    public bool IsInline { get; init; }

    /// <summary>Whether the words before it say that it defines something.</summary>
    public bool IsIntroduced { get; init; }

    /// <summary>Whether it only explains another formula, as after "where".</summary>
    public bool IsLocal { get; init; }

    /// <summary>The lengths at which its lists are taken, if it has any with an ellipsis.</summary>
    public string Lengths { get; init; } = "";

    /// <summary>The conditions in its own display.</summary>
    public List<Condition> Conditions { get; } = [];

    /// <summary>What its reading rests on.</summary>
    public List<string> Conventions { get; } = [];

    /// <summary>What it supposes, if it asserts nothing.</summary>
    public IReadOnlyList<Condition>? Supposed { get; set; }

    /// <summary>How many of its links, from the first, are definitions.</summary>
    public int Defined { get; set; }
}
