using System.Runtime.Versioning;
using AsepProofs.Proofs.Lean.Projects;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

/// <summary>The command, its folder, and what it makes of Lake's answers. None of this needs Lean.</summary>
internal sealed class CertifyCommandTests
{
    private const string Claims = """
        [[claim]]
        id = "square"
        holds = "(x + 1)^2 = x^2 + 2*x + 1"

        [[claim]]
        id = "slope"
        holds = "deriv(x, 1, x^2) = 2"
        """;

    [Test]
    public void An_export_is_a_whole_project_and_gives_each_claim_its_status()
    {
        using var scratch = new Scratch();
        var (run, folder) = Export(scratch, Claims);
        var (square, slope) = (run.Json["claims"][0]["lean"], run.Json["claims"][1]["lean"]);
        Assert.That((run.ExitCode, (string)square["status"], (string)square["theorem"], (string)slope["status"]), Is.EqualTo((0, "exported", "Claims.square", "unsupported")));
        Assert.That(File.ReadAllText(Path.Combine(folder, (string)square["file"])), Does.Contain(((string)square["statement"]).Split('\n')[^1]));
        Assert.That(File.ReadAllText(Path.Combine(folder, "Claims.lean")), Is.EqualTo("import Proofs.square\n"));
        var imports = Directory.GetFiles(folder, "*.lean", SearchOption.AllDirectories).SelectMany(file => LeanProject.Imports(File.ReadAllText(file)));
        Assert.That(imports.Where(module => module != "Lean" && !File.Exists(Path.Combine(folder, $"{module.Replace('.', '/')}.lean"))), Is.Empty);
    }

    [Test]
    public void A_folder_with_other_work_is_refused_and_left_alone()
    {
        using var scratch = new Scratch();
        scratch.Write("project/lakefile.toml", "mine");
        var (run, folder) = Export(scratch, Claims);
        Assert.That((run.ExitCode, run.Error.Contains("holds other files", StringComparison.Ordinal)), Is.EqualTo((2, true)));
        Assert.That(Directory.GetFileSystemEntries(folder).Select(File.ReadAllText), Is.EqualTo(["mine"]));
    }

    [Test]
    public void A_second_run_removes_only_its_own_stale_files_and_rewrites_nothing_else()
    {
        using var scratch = new Scratch();
        var folder = Export(scratch, Claims).Folder;
        var (mine, library) = (scratch.Write("project/Proofs/Mine.lean", "mine"), Path.Combine(folder, "AsepProofs", "Definitions.lean"));
        File.SetLastWriteTimeUtc(library, DateTime.UnixEpoch);
        Export(scratch, Claims.Replace("square", "binomial", StringComparison.Ordinal));
        Assert.That(Directory.GetFiles(Path.Combine(folder, "Proofs")).Select(Path.GetFileName), Is.EquivalentTo(["Mine.lean", "binomial.lean"]));
        Assert.That((File.ReadAllText(mine), File.GetLastWriteTimeUtc(library)), Is.EqualTo(("mine", DateTime.UnixEpoch)));
    }

    [Test]
    public void A_file_that_the_user_added_is_not_replaced_by_a_claim_of_its_name()
    {
        using var scratch = new Scratch();
        Export(scratch, Claims);
        var mine = scratch.Write("project/Proofs/binomial.lean", "mine");
        Assert.That((Export(scratch, Claims.Replace("square", "binomial", StringComparison.Ordinal)).Run.ExitCode, File.ReadAllText(mine)), Is.EqualTo((2, "mine")));
    }

    [Test]
    public void A_missing_Lean_is_bad_input_with_advice()
    {
        using var scratch = new Scratch();
        Assert.That(() => new Lake(scratch.Folder, Path.Combine(scratch.Folder, "lake")).RequireVersion("4.33.0"),
            Throws.TypeOf<InputException>().With.Message.Contains("was not found").And.Message.Contains("--export-only"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void Another_version_of_Lean_is_bad_input()
    {
        using var scratch = new Scratch();
        Assert.That(() => Imitation(scratch, "echo 'Lake version 5.0.0 (Lean version 4.3.0)'").RequireVersion("4.33.0"),
            Throws.TypeOf<InputException>().With.Message.Contains("this is Lean 4.3."));
    }

    [Test]
    [Platform(Exclude = "Win")]
    [UnsupportedOSPlatform("windows")]
    public void A_claim_that_runs_out_of_time_is_unsupported()
    {
        using var scratch = new Scratch();
        var limit = TimeSpan.FromMilliseconds(50);
        var result = LeanResult.Of(LeanSamples.All["fraction"], Imitation(scratch, "sleep 600").Run([], limit), limit);
        Assert.That((result.Status, result.Reason.Contains("--timeout", StringComparison.Ordinal)), Is.EqualTo((LeanStatus.Unsupported, true)));
    }

    [TestCase("error: Proofs/a.lean:3:1: unsupported: too hard\nerror: Proofs/a.lean:9:0: a rests on the axioms [sorryAx]\n", "unsupported")]
    [TestCase("error: Proofs/a.lean:3:1: unsupported: too hard\nerror: Proofs/a.lean:5:1: the sides differ\n", "rejected")]
    [TestCase("error: Proofs/a.lean:9:0: a rests on the axioms [sorryAx]\n", "rejected")]
    [TestCase("error: Lean exited with code 137\n", "unsupported")]
    [TestCase("something else\n", "rejected")]
    public void Only_a_tactic_that_gives_up_or_a_crash_excuses_a_failure(string output, string status) =>
        Assert.That(LeanResult.Of(LeanSamples.All["fraction"], new(1, output), TimeSpan.Zero).StatusName, Is.EqualTo(status));

    private static (Tool Run, string Folder) Export(Scratch scratch, string claims)
    {
        var folder = Path.Combine(scratch.Folder, "project");
        return (Tool.Run("certify", scratch.Write("claims.toml", claims), "--export-only", "--out", folder, "--format", "json"), folder);
    }

    [UnsupportedOSPlatform("windows")]
    private static Lake Imitation(Scratch scratch, string script)
    {
        var path = scratch.Write("lake", $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return new(scratch.Folder, path);
    }
}
