namespace AsepProofs.Benchmarks;

internal static class Ratio
{
    /// <summary>Two cells of a table: how many times as fast we are, and how many we should be.</summary>
    public static string Against(double ratio, double? target) => $"{ratio:F2} | {target}{(ratio < target ? ", missed" : "")}";
}
