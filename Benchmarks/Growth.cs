using AsepProofs.Cli;
using AsepProofs.Cli.Output;
using AsepProofs.Numeric.Kernels;
using static AsepProofs.Benchmarks.PeerComparison;

namespace AsepProofs.Benchmarks;

/// <summary>Time and memory at a usual size and at about ten times that.</summary>
internal static class Growth
{
    public static int Run()
    {
        using var files = new ClaimFiles();
        Console.WriteLine("| Job | Sizes | Seconds | MB | Exponent |\n| --- | --- | --- | --- | --- |");
        Row("Four cumulants by fusion", "sites", 30, 300, n => $"cumulants --sites {n} {Rates} --order 4 --method fusion".Split(' '));
        Row("Four exact cumulants", "sites", 10, 100, n => $"cumulants --sites {n} {Rates} --order 4 --exact".Split(' '));
        Row("Four cumulants by contour", "sites", 100_000, 1_000_000, n => $"cumulants --sites {n} {Rates} --order 4 --method contour".Split(' '));
        Row("E(0.5) by fusion", "sites", 15, 150, n => $"scgf --sites {n} {Rates} --mu 0.5 --method fusion".Split(' '));
        Row("E(0.5) by matrix", "states", 1 << 15, 1 << 18, n => $"scgf --sites {int.Log2(n)} {Rates} --mu 0.5 --method matrix".Split(' '));
        Row("E(0.5) by contour", "sites", 500, 5_000, n => $"scgf --sites {n} {Rates} --mu 0.5 --method contour".Split(' '));
        Row("`gap`", "sites", 20, 200, n => $"gap --sites {n} {Rates}".Split(' '));
        Row("Profile", "sites", 200, 2_000, n => $"profile --sites {n} {Rates}".Split(' '));
        Row("`eval` of a ₂φ₁", "digits", 500, 5_000, n => ["eval", "phi([1/3, 2/7], [3/5], 2/5)", "--set", "q=0.3", "--digits", $"{n}"]);
        Row("`verify`", "claims", 100, 1_000, n => ["verify", files.Claims(n)]);
        Row("A proof for every L", "auxiliary states", 2, 20, n => ["verify", files.Chain(n)]);
        Row("`extract`", "displays", 100, 1_000, n => ["extract", files.Displays(n), "--out", files.PathOf($"{Guid.NewGuid()}.toml")]);
        return 0;
    }

    /// <summary>Start-up would hide the growth, so the exponent comes from runs in this process.</summary>
    private static void Row(string name, string unit, int small, int large, Func<int, string[]> command)
    {
        double Warm(int size, int rounds) => Measurement.SecondsPerCall(() => Application.Run(command(size), new Terminal(TextWriter.Null, TextWriter.Null)), rounds);
        var (before, after) = (Measurement.OfTool(command(small), runs: 1), Measurement.OfTool(command(large), runs: 1));
        var exponent = Math.Log(1 / Warm(small, 4) * Warm(large, 1), (double)large / small);
        Console.WriteLine($"| {name} | {small:N0} and {large:N0} {unit} | {before.Seconds:F2}, {after.Seconds:F2} | {before.Megabytes:F0}, {after.Megabytes:F0} | {exponent:F1} |");
    }
}
