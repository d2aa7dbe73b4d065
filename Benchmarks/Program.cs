using AsepProofs.Benchmarks;
using AsepProofs.Symbolic;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

try
{
    return args switch
    {
        [] => CompareAll(native: null),
        ["native", var executable] => CompareAll(Path.GetFullPath(executable)),
        ["series"] => PeerComparison.PrintSeries() ? 0 : 1,
        ["integrals"] => PeerComparison.PrintIntegrals() ? 0 : 1,
        ["recurrences"] => MaximaComparison.Print() ? 0 : 1,
        ["growth"] => Growth.Run(),
        ["kernels"] => BenchmarkRunner.Run<Kernels>(DefaultConfig.Instance
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"))).Reports.All(report => report.Success) ? 0 : 1,
        _ => throw new InputException("give no argument to compare with the peers, or 'native EXECUTABLE', 'series', 'integrals', 'recurrences', 'growth' or 'kernels'"),
    };
}
catch (InputException fault)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 2;
}

// The exit code is 1 if any answer differs from the peer's.
static int CompareAll(string? native)
{
    var unit = PeerComparison.Unit();
    VerifyingTargets.Print(unit.Seconds, native);
    bool[] agreements = [PeerComparison.PrintSolvers(unit), PeerComparison.PrintSeries(), PeerComparison.PrintIntegrals(), MaximaComparison.Print()];
    return agreements.Contains(false) ? 1 : 0;
}
