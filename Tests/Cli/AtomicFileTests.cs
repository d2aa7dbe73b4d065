using AsepProofs.Cli.Output;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

internal sealed class AtomicFileTests
{
    [Test]
    public void No_file_changes_unless_all_can_be_written()
    {
        using var scratch = new Scratch();
        var first = scratch.Write("first.txt", "old");
        Assert.That(() => AtomicFile.WriteAll([(first, "new"), (Path.Combine(scratch.Folder, "absent", "second.txt"), "new")]), Throws.InstanceOf<InputException>());
        Assert.That(Directory.GetFiles(scratch.Folder).Select(File.ReadAllText), Is.EqualTo(["old"]));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_stays_a_link()
    {
        using var scratch = new Scratch();
        var target = scratch.Write("target.txt", "old");
        AtomicFile.Write(File.CreateSymbolicLink(Path.Combine(scratch.Folder, "link.txt"), target).FullName, "new");
        Assert.That(File.ReadAllText(target), Is.EqualTo("new"));
    }

    [Test]
    public async Task A_write_that_runs_out_of_room_leaves_the_old_file_whole()
    {
        using var scratch = new Scratch();
        string[] files = [scratch.Write("a.toml", "[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'"), scratch.Write("page.html", "old")];

        // The runtime keeps its compiled code in a file too, unless it is told not to.
        var run = await Shell.Run(scratch.Folder, "trap '' XFSZ; ulimit -f 20; DOTNET_EnableWriteXorExecute=0 asep-proofs report a.toml --out page.html");
        Assert.That(run, Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains("page.html: cannot be written"));
        Assert.That(Directory.GetFiles(scratch.Folder), Is.EquivalentTo(files));
        Assert.That(await File.ReadAllTextAsync(files[1]), Is.EqualTo("old"));
    }

    [Test]
    [Platform("Linux")]
    public async Task A_failed_flush_is_an_error_and_leaves_the_old_file()
    {
        using var scratch = new Scratch();
        var run = await ReportWithFlush(scratch, "errno = EIO; return -1;");
        Assert.That(run, Has.Property("ExitCode").EqualTo(2).And.Property("Out").Empty);
        Assert.That(run.Error, Does.Contain("page.html: cannot be written: Input/output error"));
        Assert.That(Directory.GetFiles(Path.Combine(scratch.Folder, "out")).Select(File.ReadAllText), Is.EqualTo(["old"]));
    }

    [Test]
    [Platform("Linux")]
    public async Task A_hang_up_during_a_write_leaves_no_draft()
    {
        using var scratch = new Scratch();
        var run = await ReportWithFlush(scratch, "raise(SIGHUP); for (int i = 0; i < 60; i++) sleep(1); return 0;");
        Assert.That(run.ExitCode, Is.EqualTo(128 + 1));
        Assert.That(Directory.GetFiles(Path.Combine(scratch.Folder, "out")).Select(File.ReadAllText), Is.EqualTo(["old"]));
    }

    /// <summary>Writes out/page.html with this C code in place of the system's fsync.</summary>
    private static async Task<Tool> ReportWithFlush(Scratch scratch, string body)
    {
        scratch.Write("a.toml", "[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'");
        scratch.Write("out/page.html", "old");
        scratch.Write("flush.c", $$"""
            #define _GNU_SOURCE
            #include <errno.h>
            #include <signal.h>
            #include <unistd.h>
            __attribute__((constructor)) static void undo_nohup(void) { signal(SIGHUP, SIG_DFL); }
            int fsync(int file) { {{body}} }
            """);
        if ((await Shell.Run(scratch.Folder, "cc -shared -fPIC flush.c -o flush.so")).ExitCode != 0)
        {
            Assert.Ignore("This test needs a C compiler.");
        }

        return await Shell.Run(scratch.Folder, "LD_PRELOAD=$PWD/flush.so asep-proofs report a.toml --out out/page.html");
    }
}
