namespace AsepProofs.Tests;

/// <summary>Claim files and snapshots exactly as each release shipped them. They are never updated.</summary>
internal sealed class ReleasedFileTests
{
    /// <summary>What a claim says and means. Its verdict may rise, and its method, reach and control may change with that.</summary>
    private static readonly string[] LastingFields = ["source:", "holds:", "witness:", "printed:", "slip:"];

    private static readonly string Folder = Repository.PathOf("Tests", "Compatibility");

    [TestCaseSource(nameof(Files))]
    public void A_released_claim_file_still_passes_against_its_released_snapshot(string release, string name)
    {
        var (claims, snapshots) = (Path.Combine(Folder, release, "claims", name), Path.Combine(Folder, release, "snapshots"));
        var diff = Tool.Run("snapshots", "diff", claims, "--dir", snapshots, "--format", "json");
        Assert.That(diff.ExitCode, Is.AnyOf(0, 1), diff.Error);
        foreach (var change in diff.Json["changes"].AsArray())
        {
            var lostLines = change["old"].AsArray().Select(line => (string)line);
            Assert.That(((string)change["change"], (bool)change["weaker"], (string)change["failure"]), Is.EqualTo(("changed", false, (string)null)), $"{change}");
            Assert.That(lostLines.Where(IsLasting), Is.Empty, $"{change}");
        }
    }

    private static bool IsLasting(string line) => LastingFields.Any(field => line.StartsWith(field, StringComparison.Ordinal));

    private static IEnumerable<TestCaseData> Files() => Directory.GetDirectories(Folder).SelectMany(
        release => Directory.GetFiles(Path.Combine(release, "claims")), (release, file) => new TestCaseData(Path.GetFileName(release), Path.GetFileName(file)));
}
