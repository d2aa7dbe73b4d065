namespace AsepProofs.Asep;

/// <summary>
/// A region of the open chain's phase diagram. For q &lt; 1, a is the larger root of αa² − (1−q−α+γ)a − γ, and b that
/// with β and δ. For q > 1 the phase is that of the mirror image.
/// </summary>
public enum Phase
{
    /// <summary>a &lt; 1 and b &lt; 1.</summary>
    MaximalCurrent,

    /// <summary>a > 1 and a > b.</summary>
    LowDensity,

    /// <summary>b > 1 and b > a.</summary>
    HighDensity,

    /// <summary>a = b > 1, where low and high density coexist.</summary>
    ShockLine,

    /// <summary>a = 1 and b &lt; 1, between low density and maximal current.</summary>
    LowDensityBoundary,

    /// <summary>b = 1 and a &lt; 1, between high density and maximal current.</summary>
    HighDensityBoundary,

    /// <summary>a = b = 1.</summary>
    TriplePoint,

    /// <summary>q = 1: the bulk has no bias.</summary>
    Symmetric,

    /// <summary>The boundaries let a current pass only against the bias of the bulk.</summary>
    ReverseBias,

    /// <summary>αβ = γδq^(L−1) > 0: detailed balance holds and the mean current is 0.</summary>
    Equilibrium,

    /// <summary>αβ = γδq^(L−1) = 0: no current can last.</summary>
    Blocked,
}
