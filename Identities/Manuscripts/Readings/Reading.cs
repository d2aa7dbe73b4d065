using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Pasting;

namespace AsepProofs.Identities.Manuscripts.Readings;

/// <summary>How a statement is taken. The first is what the document says; the others are tried if that does not hold.</summary>
internal enum Stance
{
    Stated,

    /// <summary>Without the values that the prose gives to letters, which may be meant for another formula.</summary>
    Bare,

    /// <summary>As numbers where it was read as a formal series, or the other way round.</summary>
    OtherSense,

    /// <summary>With the conditions and the values of letters that stand near it, or in earlier sections.</summary>
    Near,

    /// <summary>With the integers that have no stated range kept away from the smallest values, and in order.</summary>
    Larger,

    /// <summary>With the variables that have no condition between 0 and 1.</summary>
    Positive,

    /// <summary>With the letters that stand only in exponents as natural numbers.</summary>
    Whole,

    /// <summary>With the functions that nothing defines as arbitrary ones. A failure then says nothing.</summary>
    Arbitrary,
}

/// <summary>The links of an equation, from one side to a later one, that make one claim.</summary>
internal sealed record Part(Equation Equation, int First, int Last, string Id, SourceLine Line);

/// <summary>A part of a document as a claim.</summary>
/// <param name="Text">As a claim file has it.</param>
/// <param name="Claim">Compiled from that.</param>
/// <param name="Basis">What it rests on.</param>
internal sealed record Reading(ClaimText Text, Claim Claim, Basis Basis)
{
    /// <summary>Why some of its sides are left out, if they are.</summary>
    public string? LeftOut { get; init; }

    /// <summary>What it says, whatever it is called and wherever it stands.</summary>
    public string Content => $"{Text with { Id = "", Title = null, Note = null }}";
}
