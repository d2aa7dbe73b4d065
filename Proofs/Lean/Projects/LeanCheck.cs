using System.Collections.Concurrent;
using AsepProofs.Symbolic;

namespace AsepProofs.Proofs.Lean.Projects;

/// <summary>Has Lean check the claims of a project, each in a process of its own, so that no failure hides another claim.</summary>
/// <param name="Project">The project, with the claims written.</param>
/// <param name="Lake">Lake in its folder.</param>
/// <param name="Limit">The time for one claim.</param>
/// <param name="Jobs">How many claims are checked at once.</param>
internal sealed record LeanCheck(LeanProject Project, Lake Lake, TimeSpan Limit, int Jobs)
{
    private static readonly TimeSpan ForLibrary = TimeSpan.FromHours(1);

    /// <summary>Is told the name of a claim, or of the library, when Lean starts on it.</summary>
    public Action<string> Started { get; init; } = _ => { };

    public Action<string> Finished { get; init; } = _ => { };

    public const string LibraryName = "the Lean library";

    /// <summary>The results in the order of the claims. The project then lists those that are certified.</summary>
    /// <exception cref="NotReachedException">The library does not build.</exception>
    public IReadOnlyList<LeanResult> Run(IReadOnlyList<LeanClaim> claims)
    {
        BuildLibrary(claims);
        var unchanged = Unchanged(claims);
        var results = new LeanResult[claims.Count];
        Parallel.ForEach(Partitioner.Create(claims.Index(), EnumerablePartitionerOptions.NoBuffering), new() { MaxDegreeOfParallelism = Jobs }, job =>
        {
            var claim = job.Item;
            Started(claim.Name);
            results[job.Index] = unchanged.Contains(claim.Module) ? new(LeanStatus.Certified, claim) : LeanResult.Of(claim, Build([claim.Module], Limit), Limit);
            Finished(claim.Name);
        });
        Project.List(results.Where(result => result.Status == LeanStatus.Certified).Select(result => result.Claim!));
        return results;
    }

    private LakeRun Build(IEnumerable<string> modules, TimeSpan limit, params IEnumerable<string> flags) =>
        Lake.Run(["build", "--quiet", "--no-ansi", .. flags, .. modules.Select(module => $"+{module}")], limit);

    /// <summary>Builds the parts of the library that the claims import, so that their time counts against no claim.</summary>
    private void BuildLibrary(IEnumerable<LeanClaim> claims)
    {
        var modules = claims.SelectMany(claim => LeanProject.Imports(claim.ProofText).Skip(1)).Distinct().ToList();
        Started(LibraryName);
        if (modules.Count > 0 && Build(modules, ForLibrary) is { ExitCode: not 0 } run)
        {
            throw new NotReachedException($"the Lean library does not build in {Project.Folder}: {LeanResult.OneLine(run.Output)}");
        }

        Finished(LibraryName);
    }

    /// <summary>
    /// The claims of the last run, if Lake finds by their hashes that it has built them all as they are now. That saves a start of Lake for
    /// each. Otherwise Lake finds the same one claim at a time.
    /// </summary>
    private HashSet<string> Unchanged(IEnumerable<LeanClaim> claims)
    {
        var listed = Project.Listed.Intersect(claims.Select(claim => claim.Module)).ToHashSet();
        return listed.Count > 1 && Build(listed, ForLibrary, "--no-build").ExitCode == 0 ? listed : [];
    }
}
