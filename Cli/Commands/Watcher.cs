using System.Diagnostics.CodeAnalysis;
using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

/// <summary>
/// Verifies claims again as their files change. It polls, since notices of change are lost on network drives and when an editor
/// replaces a file.
/// </summary>
/// <param name="terminal">For faults, and the state of all claims after each round.</param>
/// <param name="words">The files, folders and patterns.</param>
/// <param name="only">The pattern of <c>--only</c>.</param>
/// <param name="options">How hard claims are tried.</param>
/// <param name="show">Prints the results of one round.</param>
internal sealed class Watcher(Terminal terminal, IReadOnlyList<string> words, string? only, VerificationOptions options, Action<IReadOnlyList<ClaimResult>> show)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(40);

    private readonly List<string> included = [];
    private readonly Trial trial = options.Trial;
    private Dictionary<string, (string Fingerprint, bool Passed)> known = [];
    private Dictionary<string, ClaimResult> byFingerprint = [];
    private string? stamp;

    [DoesNotReturn]
    public static void Repeat(Terminal terminal, Action poll)
    {
        while (true)
        {
            poll();
            terminal.Progress.Hush();
            Thread.Sleep(Interval);
        }
    }

    [DoesNotReturn]
    public void Run()
    {
        if (words.Count == 0 || words.Contains(TextFile.StandardInput))
        {
            throw new InputException("--watch needs the names of claim files");
        }

        // A file that is not there at the start is a mistyped name. Later, it may only be in the middle of a save.
        Paths().ToList().ForEach(path => TextFile.Read(path));
        Repeat(terminal, Poll);
    }

    /// <summary>If a file has changed, verifies the claims that differ from the last round. A fault is shown, and the watch goes on.</summary>
    public void Poll()
    {
        if (Stamp() is var now && now == stamp)
        {
            return;
        }

        stamp = now;
        try
        {
            Round();
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            terminal.Error.WriteLine($"error: {failure.Message}");
        }

        terminal.Out.Flush();
    }

    private IReadOnlyList<string> Paths() => ClaimPaths.Expand([.. words], _ => { });

    private string Stamp()
    {
        try
        {
            return string.Concat(Paths().Concat(included).Select(StampOf));
        }
        catch (InputException failure)
        {
            return failure.Message;
        }
    }

    public static string StampOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks} {file.UnixFileMode}\n" : "\n";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return failure.Message;
        }
    }

    /// <summary>An included file is watched from before it is read, so that mending one that is broken or missing starts a round.</summary>
    private void Watch(string path)
    {
        if (!included.Contains(path))
        {
            included.Add(path);
            stamp += StampOf(path);
        }
    }

    /// <summary>A lemma that has not changed is not proved again for a claim that has.</summary>
    private void CarryResults(Dictionary<Claim, string> fingerprints)
    {
        foreach (var (claim, fingerprint) in fingerprints)
        {
            if (byFingerprint.TryGetValue(fingerprint, out var earlier))
            {
                Verifier.Carry(earlier, claim, trial);
            }
        }
    }

    private void Round()
    {
        var selected = new Selection(Paths(), only, Watch).Claims();
        var fingerprints = Fingerprint.OfAll(selected);
        CarryResults(fingerprints);

        var claims = selected.Select(claim => (Claim: claim, Fingerprint: fingerprints[claim])).ToList();
        var changed = claims.Where(claim => known.GetValueOrDefault(claim.Claim.Id).Fingerprint != claim.Fingerprint).Select(claim => claim.Claim).ToList();
        var results = terminal.Verify(changed, trial);
        byFingerprint = fingerprints.DistinctBy(entry => entry.Value).ToDictionary(entry => entry.Value, entry => Verifier.Verify(entry.Key, trial));
        var passed = results.ToDictionary(result => result.Claim.Id, result => result.Passed);
        known = claims.ToDictionary(claim => claim.Claim.Id, claim => (claim.Fingerprint, passed.TryGetValue(claim.Claim.Id, out var passes) ? passes : known[claim.Claim.Id].Passed));
        if (results.Count > 0)
        {
            show(results);
        }

        var failing = known.Count(claim => !claim.Value.Passed);
        terminal.Error.WriteLine($"watching: {results.Count} of {Wording.Count(known.Count, "claim")} verified anew; {(failing == 0 ? "all pass" : $"{failing} not passed")}. Ctrl-C ends it.");
    }
}
