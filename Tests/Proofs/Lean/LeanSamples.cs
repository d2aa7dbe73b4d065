using AsepProofs.Identities.Certifying;
using AsepProofs.Proofs.Lean;
using AsepProofs.Proofs.Lean.Projects;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

/// <summary>Claims as they are exported, and Lean to check them.</summary>
internal static class LeanSamples
{
    private static readonly Lazy<Dictionary<string, LeanClaim>> Samples = new(() => Claims.VerifyFile(File.ReadAllText(Path))
        .ToDictionary(result => result.Claim.Id, result => Certifier.Export(result) is var export && export.Claim is { } claim ? claim : throw new InvalidOperationException(export.Reason)));

    /// <summary>A project admits one run at a time.</summary>
    private static readonly Lock Gate = new();

    public static string Path => Repository.PathOf("Tests", "Proofs", "Lean", "samples.toml");

    public static IReadOnlyDictionary<string, LeanClaim> All => Samples.Value;

    /// <summary>It outlives the tests, so that the library is built once.</summary>
    private static string Folder => Repository.PathOf("artifacts", "lean-tests");

    public static LeanResult Export(string holds, params string[] fields) => Certifier.Export(Claims.Verify(holds, fields));

    /// <summary>What Lean makes of some claims. Without Lean the test is skipped, unless CI is set.</summary>
    public static IReadOnlyList<LeanResult> Check(params IReadOnlyList<LeanClaim> claims) => WithLean(folder =>
    {
        using var project = new LeanProject(folder);
        project.Write(claims, keepsOthers: true);
        return new LeanCheck(project, new(folder), TimeSpan.FromMinutes(20), Jobs: 1).Run(claims);
    });

    /// <summary>Runs something that needs Lean, in the folder where the library is built.</summary>
    public static T WithLean<T>(Func<string, T> action)
    {
        lock (Gate)
        {
            try
            {
                using var project = new LeanProject(Folder);
                project.Write([], keepsOthers: true);
                new Lake(Folder).RequireVersion(LeanProject.Version);
            }
            catch (InputException missing)
            {
                Assert.That(Environment.GetEnvironmentVariable("CI"), Is.Null.Or.Empty, missing.Message);
                Assert.Ignore(missing.Message);
            }

            return action(Folder);
        }
    }

    /// <summary>The text with the last occurrence of a part changed.</summary>
    public static string Altered(string text, string part, string instead)
    {
        var at = text.LastIndexOf(part, StringComparison.Ordinal);
        Assert.That(at, Is.Not.Negative, $"'{part}' is not in {text}");
        return text[..at] + instead + text[(at + part.Length)..];
    }
}
