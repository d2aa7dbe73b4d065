using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using AsepProofs.Symbolic;

namespace AsepProofs.Benchmarks;

/// <summary>One run of a whole process, with what it prints.</summary>
internal sealed record Measurement(double Seconds, double Megabytes, string Output)
{
    private const string Advice = "; docs/performance.md says how to install the peers and build the native tool";

    /// <summary>The ordinary build of the tool.</summary>
    public static string Tool { get; } = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "asep-proofs.exe" : "asep-proofs");

    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The tool, with the median time and the greatest memory of some runs.</summary>
    public static Measurement OfTool(IEnumerable<string> arguments, int runs = 3, string? tool = null)
    {
        var all = Enumerable.Range(0, runs).Select(_ => OfProgram(tool ?? Tool, [.. arguments, "--format", "json"])).OrderBy(run => run.Seconds).ToList();
        return all[runs / 2] with { Megabytes = all.Max(run => run.Megabytes) };
    }

    /// <summary>A command of peers.py. Its time is the one that it reports, if it does.</summary>
    public static Measurement OfPeer(string command)
    {
        var python = Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3";
        var run = OfProgram(python, [Path.Combine(AppContext.BaseDirectory, "peers", "peers.py"), .. command.Split(' ')]);
        return run with { Seconds = (double?)run.Json["seconds"] ?? run.Seconds };
    }

    public static Measurement OfProgram(string program, IEnumerable<string> arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(program, arguments);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(10))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(seconds, peak / 1e6, output.Result)
            : throw new InputException($"{Path.GetFileName(program)} exited with {process.ExitCode}: {error.Result.Trim().Split('\n')[^1]}{(program == Tool ? "" : Advice)}");
    }

    public static Process Start(string program, IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        }
        catch (Win32Exception)
        {
            throw new InputException($"{program} cannot be started{Advice}");
        }
    }

    /// <summary>Calls until the runtime has optimised the code, which it does in the background and only for methods that are called often.</summary>
    public static void WarmUp(Action call) => SecondsPerCall(call, rounds: 12);

    /// <summary>The mean time in the last of some rounds of at least half a second.</summary>
    public static double SecondsPerCall(Action call, int rounds = 3)
    {
        var (clock, calls) = (new Stopwatch(), 0);
        for (var round = 0; round < rounds; round++)
        {
            for (clock.Restart(), calls = 0; clock.Elapsed.TotalSeconds < 0.5; calls++)
            {
                call();
            }
        }

        return clock.Elapsed.TotalSeconds / calls;
    }

    /// <summary>The system forgets the high-water mark when a process ends, so it is read while that runs.</summary>
    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
