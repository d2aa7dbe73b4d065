namespace AsepProofs.Identities;

/// <summary>Turns a coefficient that differs into a point where the values differ.</summary>
internal static class SeriesCounterexample
{
    public static Counterexample Of(Problem problem, ExpandedSides sides, Expansion expansion) => expansion.Difference!;
}
