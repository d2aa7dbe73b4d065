using AsepProofs.Cli.Output;
using AsepProofs.Identities.Certifying;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Lean;
using AsepProofs.Proofs.Lean.Projects;

namespace AsepProofs.Cli.Commands.Certifying;

/// <summary>One use of Lean by a command. It is opened before any claim is verified, so that a bad folder or a missing Lean costs no time.</summary>
internal sealed class Certification : IDisposable
{
    public const int DefaultSeconds = 300;

    /// <summary>Names a folder for <see cref="CacheFolder"/>.</summary>
    public const string CacheVariable = "ASEP_PROOFS_LEAN_CACHE";

    /// <summary>What one Lean process may need.</summary>
    private const long BytesForJob = 4L << 30;

    private readonly Terminal terminal;
    private readonly LeanProject project;
    private readonly Lake? lake;
    private readonly bool isCache;

    /// <param name="terminal">Shows the progress.</param>
    /// <param name="folder">The project. By default it is one in the user's cache, where the library is built once.</param>
    /// <param name="runsLean">Whether Lean is run, and so needed.</param>
    public Certification(Terminal terminal, string? folder = null, bool runsLean = true)
    {
        (this.terminal, isCache, project) = (terminal, folder is null, new(folder ?? CacheFolder));
        try
        {
            project.Write([], keepsOthers: true);
            lake = runsLean ? new(project.Folder) : null;
            lake?.RequireVersion(LeanProject.Version);
        }
        catch
        {
            project.Dispose();
            throw;
        }
    }

    public static int DefaultJobs => (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesForJob, 1, Environment.ProcessorCount);

    public string Folder => project.Folder;

    public TimeSpan Limit { get; init; } = TimeSpan.FromSeconds(DefaultSeconds);

    public int Jobs { get; init; } = DefaultJobs;

    private static string CacheFolder => Environment.GetEnvironmentVariable(CacheVariable) is { Length: > 0 } folder ? folder
        : Path.Combine(LocalData, "asep-proofs", "lean");

    private static string LocalData =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);

    public static int ExitCodeOf(IEnumerable<ClaimResult> results, IEnumerable<LeanResult> lean) =>
        lean.Any(result => result.Status == LeanStatus.Rejected) ? ExitCode.Failed : Verification.ExitCodeOf(results);

    /// <summary>How each claim stands with Lean, in the order of the results.</summary>
    public IReadOnlyList<LeanResult> Run(IReadOnlyList<ClaimResult> results)
    {
        var exports = results.Select(Certifier.Export).ToList();
        var claims = exports.Select(export => export.Claim).OfType<LeanClaim>().ToList();
        project.Write(claims, keepsOthers: isCache);
        if (lake is null)
        {
            project.List(claims);
            return exports;
        }

        terminal.Progress.Expect(claims.Count + 1, "Lean builds");
        var check = new LeanCheck(project, lake, Limit, Jobs) { Started = terminal.Progress.Begin, Finished = terminal.Progress.Advance };
        var checks = new Queue<LeanResult>(check.Run(claims));
        return exports.ConvertAll(export => export.Claim is null ? export : checks.Dequeue());
    }

    public void Dispose() => project.Dispose();
}
