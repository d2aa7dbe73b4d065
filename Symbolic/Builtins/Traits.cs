using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>What the methods need to know of a built-in to choose a ring and their points.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>A constant, or a function of one number that is cheap to evaluate anywhere.</summary>
    Elementary = 1 << 0,

    /// <summary>It may stand for infinitely many terms or factors, so it may fail to converge.</summary>
    Infinite = 1 << 1,

    /// <summary>It is no rational function of its arguments, so its expansion in a variable need not end.</summary>
    Transcendental = 1 << 2,

    /// <summary>Where its first argument is 0 or negative, or passes an integer, another formula takes over.</summary>
    Piecewise = 1 << 3,

    /// <summary>Its variable stands for the point that is its first argument, or for points near that.</summary>
    AtPoint = 1 << 4,

    /// <summary>It is read off a Laurent expansion in its variable.</summary>
    Expands = 1 << 5,

    /// <summary>It needs the ring of operators on ladders, even where its arguments are numbers.</summary>
    OnLadders = 1 << 6,

    /// <summary>Its value is the closed form of a trace, which has values also where the trace diverges.</summary>
    ClosedTrace = 1 << 7,

    /// <summary>Its variable runs along a path in the plane.</summary>
    Integrates = 1 << 16,

    /// <summary>Its variable is a list of integers, whose items are written s(i).</summary>
    OverTuples = 1 << 17,

    /// <summary>No prover has a rule for it, so a claim that holds it is only tested.</summary>
    OnlyTested = 1 << 18,
}

/// <summary>Where a typeset call needs brackets.</summary>
internal enum Outline
{
    /// <summary>Nowhere: an exponent after it plainly belongs to all of it.</summary>
    Closed,

    /// <summary>Under an exponent.</summary>
    Open,

    /// <summary>It is a sign that acts on what follows, as ∑ does.</summary>
    ReachesRight,

    /// <summary>It is a sign between its arguments, and so needs them inside a product.</summary>
    Infix,
}

internal static class TraitsOfNodes
{
    /// <summary>Whether a node of a resolved formula is a call of a general built-in with any of these traits.</summary>
    public static bool Is(this Formula node, Traits traits) => Library.Standard.Of(node) is { } builtin && (builtin.Traits & traits) != 0;

    /// <summary>Whether it is a constant or an elementary function whose value need not be a fraction where its argument is one.</summary>
    public static bool IsIrrational(this Formula node) => node.Is(Traits.Elementary) && (node.Children.Count == 0 || node.Is(Traits.Transcendental));
}
