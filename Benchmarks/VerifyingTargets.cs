using System.Diagnostics;
using AsepProofs.Symbolic;

namespace AsepProofs.Benchmarks;

/// <summary>The commands that verify, in the ordinary build and the native one, against their targets.</summary>
internal static class VerifyingTargets
{
    private const int WatchedClaims = 100;
    private const int Edits = 5;

    /// <param name="unit">U, in seconds.</param>
    /// <param name="native">The native executable, if it is to be measured too.</param>
    public static void Print(double unit, string? native)
    {
        Console.WriteLine("\n| Job | Build | Seconds | MB | U over time | Target |\n| --- | --- | --- | --- | --- | --- |");
        void Row(string name, double ordinaryTarget, double? nativeTarget, Func<string, Measurement> measure)
        {
            foreach (var (build, tool, target) in new[] { ("ordinary", Measurement.Tool, ordinaryTarget), ("native", native, nativeTarget) })
            {
                if (tool is not null && measure(tool) is var run)
                {
                    Console.WriteLine($"| {name} | {build} | {run.Seconds:F2} | {run.Megabytes:F0} | {Ratio.Against(unit / run.Seconds, target)} |");
                }
            }
        }

        var handbook = Path.Combine(AppContext.BaseDirectory, "handbook.toml");
        Row("`verify`, the whole paper", 0.5, 1, tool => Measurement.OfTool(["verify"], runs: 1, tool));
        Row("`verify`, the handbook", 0.25, 0.5, tool => Measurement.OfTool(["verify", handbook], runs: 1, tool));
        Row("`prove`, q-Chu-Vandermonde", 20, 100, tool => Measurement.OfTool(["prove", ClaimFiles.ChuVandermonde, "--where", "n in 0..inf"], runs: 5, tool));
        Row($"`verify --watch`, one edit among {WatchedClaims} claims", 20, null, Watch);
    }

    /// <summary>The median time from saving the file to the line that follows the verdict.</summary>
    private static Measurement Watch(string tool)
    {
        using var files = new ClaimFiles();
        using var watcher = Measurement.Start(tool, ["verify", "--watch", files.Claims(WatchedClaims)]);
        try
        {
            watcher.BeginOutputReadLine();
            AwaitRound(watcher, WatchedClaims);
            var seconds = new List<double>();
            for (var version = 1; version <= Edits; version++)
            {
                var clock = Stopwatch.StartNew();
                files.Claims(WatchedClaims, version);
                AwaitRound(watcher, 1);
                seconds.Add(clock.Elapsed.TotalSeconds);
            }

            return new(seconds.Order().ElementAt(Edits / 2), watcher.PeakWorkingSet64 / 1e6, "");
        }
        finally
        {
            watcher.Kill();
        }
    }

    private static void AwaitRound(Process watcher, int verified)
    {
        string? line;
        do
        {
            line = watcher.StandardError.ReadLine();
        }
        while (line is not null && !line.StartsWith("watching:", StringComparison.Ordinal) && !line.StartsWith("error:", StringComparison.Ordinal));

        if (line?.StartsWith($"watching: {verified} of {WatchedClaims} claims verified anew; all pass", StringComparison.Ordinal) != true)
        {
            throw new InputException($"the watch did not pass {verified} claims: {line}");
        }
    }
}
