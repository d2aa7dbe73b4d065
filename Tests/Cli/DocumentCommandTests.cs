using AsepProofs.Cli.Commands.Manuscripts;
using AsepProofs.Cli.Output;
using AsepProofs.Identities;

namespace AsepProofs.Tests;

internal sealed class DocumentCommandTests
{
    private const string Document = """
        Define
        \[ c_n := (a;q)_n. \]
        Then
        \begin{align}
        c_{n+1} &= (1-aq^n) c_n, \label{right} \\
        c_{n+2} &= (1-aq^n)(1-aq^{n+2}) c_n. \label{wrong}
        \end{align}
        \[ W_n(x) + W_n(-x) = 2x^{2n} \]
        """;

    [Test]
    public void Verify_lists_each_display_and_gives_a_refuted_one_its_counterexample_and_correction()
    {
        using var scratch = new Scratch();
        var run = Tool.Run("verify", scratch.Write("paper.tex", Document), "--format", "json");
        Assert.That(run.ExitCode, Is.EqualTo(1), run.Error);
        Assert.That(Statuses(run), Is.EqualTo("2  definition, 4 right holds, 6 wrong refuted, 8  skipped"));
        var wrong = run.Json["claims"].AsArray().Single(claim => (string)claim["id"] == (string)run.Json["displays"][2]["claims"][0]);
        Assert.That(wrong["counterexample"]["point"]["n"], Is.Not.Null);
        Assert.That((string)wrong["suggestions"][0]["holds"], Does.Contain("q^(n + 1)"));
        Assert.That((string)run.Json["missing"][0]["let"], Is.EqualTo("W(n, x)"));
    }

    [TestCase("let = ['W(n, x) = x^(2*n)']", "2  definition, 4 right holds, 6 wrong refuted, 8  holds")]
    [TestCase("let = ['c(n) = qp(a, n)*2^n']", "2  definition, 4 right refuted, 6 wrong refuted, 8  skipped")]
    public void A_claim_file_beside_it_supplies_or_overrides_definitions(string with, string statuses)
    {
        using var scratch = new Scratch();
        Assert.That(Statuses(Tool.Run("verify", scratch.Write("paper.tex", Document), "--with", scratch.Write("with.toml", with), "--format", "json")), Is.EqualTo(statuses));
    }

    [Test]
    public void A_letter_is_the_ASEPs_only_if_that_is_asked_for()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("paper.tex", @"\[ W_0(x) + W_0(y) = 2 \]");
        var with = scratch.Write("with.toml", "include = ['paper:q-series.toml']");
        Assert.That(Statuses(Tool.Run("verify", path, "--format", "json")), Is.EqualTo("1  skipped"));
        Assert.That(Statuses(Tool.Run("verify", path, "--with", with, "--format", "json")), Is.EqualTo("1  holds"));
    }

    [Test]
    public void Extract_writes_the_definitions_and_its_claims_fare_as_the_displays_do()
    {
        using var scratch = new Scratch();
        var output = Path.Combine(scratch.Folder, "paper.toml");
        Tool.Run("extract", scratch.Write("paper.tex", Document), "--out", output);
        Assert.That(File.ReadAllText(output).Split("[[claim]]")[0], Does.Contain("c(n) = qp(a, n)"));
        Assert.That(ClaimVerifier.SuggestFiles([output]).Select(claim => claim.Verdict), Is.EqualTo(new[] { Verdict.Proved, Verdict.Refuted }));
    }

    [Test]
    public void The_report_has_the_refuted_displays_first()
    {
        using var scratch = new Scratch();
        var output = Path.Combine(scratch.Folder, "paper.html");
        Assert.That(Tool.Run("report", scratch.Write("paper.tex", Document), "--out", output).ExitCode, Is.EqualTo(1));
        Assert.That(File.ReadAllText(output), Does.Match("(?s)paper.tex:6<.*Correction.*paper.tex:4<.*paper.tex:8<.*paper.tex:2<"));
    }

    [Test]
    public void A_watch_sees_a_change_in_an_included_file()
    {
        using var scratch = new Scratch();
        using var output = new StringWriter();
        scratch.Write("part.tex", Document);
        var run = new DocumentRun(new Terminal(output, TextWriter.Null), new(scratch.Write("main.tex", @"\input{part}"), null), new());
        run.Poll(null, withProofs: false);
        run.Poll(null, withProofs: false);
        scratch.Write("part.tex", Document.Replace("q^{n+2}", "q^{n + 1}", StringComparison.Ordinal));
        run.Poll(null, withProofs: false);
        Assert.That(output.ToString().Split('\n').Where(line => line.StartsWith("4 displays", StringComparison.Ordinal)).Select(line => line[12..19]), Is.EqualTo(new[] { "1 holds", "2 hold," }));
    }

    private static string Statuses(Tool run) => string.Join(", ", run.Json["displays"].AsArray().Select(display => $"{display["line"]} {display["label"]} {display["status"]}"));
}
