namespace AsepProofs.Tests;

internal sealed class OutputKindTests
{
    private const string Claims = "[[claim]]\nid = 'a'\nholds = 'x + x = 2*x'\n";

    private static readonly string[] Commands =
    [
        "report --only shift-algebra --out",
        "scgf MODEL --mu 0.5 --plot",
        "profile MODEL --plot",
        "spectrum MODEL --plot",
        "cumulants --sites 2:3:1 --q 0.5 --alpha 1 --beta 1 --plot",
    ];

    [Test]
    public void No_output_replaces_a_claim_file_or_a_file_of_another_kind([ValueSource(nameof(Commands))] string command)
    {
        using var scratch = new Scratch();
        (string Name, string Text, string Cause)[] files =
        [
            ("mine.toml", Claims, "names a claim file"), ("MINE.TOML", "", "names a claim file"), ("claims", Claims, "names a claim file"),
            ("claims.svg", Claims, "names a claim file"), ("claims.html", Claims, "names a claim file"), ("notes.txt", "my notes", "is not an"),
        ];
        foreach (var (name, text, cause) in files)
        {
            var path = scratch.Write(name, text);
            Assert.That(Run(command, path), Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains(cause), name);
            Assert.That(File.ReadAllText(path), Is.EqualTo(text));
        }
    }

    [Test]
    public void An_output_replaces_its_own_kind_under_any_name([ValueSource(nameof(Commands))] string command)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("result", "");
        Assert.That(new[] { Run(command, path).ExitCode, Run(command, path).ExitCode }, Is.All.Zero);
        Assert.That(Run(command == Commands[0] ? Commands[1] : Commands[0], path).Error, Does.Contain("is not replaced"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_does_not_hide_a_claim_file()
    {
        using var scratch = new Scratch();
        var link = File.CreateSymbolicLink(Path.Combine(scratch.Folder, "plot.svg"), scratch.Write("mine.toml", "# to come"));
        Assert.That(Run(Commands[1], link.FullName).Error, Does.Contain("names a claim file"));
    }

    [TestCase("sources.tsv")]
    [TestCase("mine.verified.txt")]
    public void Accepting_snapshots_replaces_no_other_file(string name)
    {
        using var scratch = new Scratch();
        var path = scratch.Write(name, "my notes");
        var run = Tool.Run("snapshots", "accept", scratch.Write("mine.toml", Claims), "--dir", scratch.Folder);
        Assert.That(run, Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains("is not replaced"));
        Assert.That(File.ReadAllText(path), Is.EqualTo("my notes"));
    }

    private static Tool Run(string command, string path) =>
        Tool.Run([.. command.Replace("MODEL", "--sites 2 --q 0.5 --alpha 1 --beta 1", StringComparison.Ordinal).Split(' '), path]);
}
