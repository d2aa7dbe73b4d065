using AsepProofs.Asep;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics.Sweeps;

/// <summary>What a command finds for one model at one μ or current.</summary>
/// <param name="Method">How.</param>
/// <param name="Values">One for each column.</param>
/// <param name="Order">For a gap, why it is taken to be the second eigenvalue.</param>
internal sealed record Finding(string Method, IReadOnlyList<Quantity> Values, GapOrder? Order = null)
{
    public static IEnumerable<Finding> Along(Curve curve) => curve.Points.Select(point => new Finding(curve.Method.Describe(), [point.Value]));
}

/// <summary>One point of a sweep.</summary>
/// <param name="Place">Its value on each axis that the table shows.</param>
/// <param name="Phase">That of an open chain.</param>
/// <param name="Finding">Null if the point was not reached.</param>
/// <param name="Failure">In that case, why.</param>
internal sealed record SweepRow(Rational[] Place, Phase? Phase, Finding? Finding, Exception? Failure);
