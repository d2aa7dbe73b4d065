using AsepProofs.Asep.Builtins;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Problems;

/// <summary>One resolved relation to decide, with the region of its variables and the structure its sides live in.</summary>
internal sealed record Problem(Comparison Comparison, Region Region, Structure Structure)
{
    /// <summary>The built-ins that claims may call.</summary>
    public static Library Library { get; } = new([.. Library.Standard.Families, new LocalBuiltins(), new RingBuiltins(), new OpenBuiltins(), new SteadyStateBuiltins()])
    {
        Open = ObjectDefinitions.Open,
    };

    /// <summary>Both sides at one point, as lists of scalars to compare.</summary>
    public Sides<T> Evaluate<T>(Domain<T> domain, IReadOnlyDictionary<string, Value<T>> point) where T : IRing<T>
    {
        var sides = Structure.Evaluate(Comparison, domain, point);
        TraceConvergence.Require(sides.TraceRatios, this, point);
        return sides;
    }
}
