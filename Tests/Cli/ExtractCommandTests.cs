using AsepProofs.Identities;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

internal sealed class ExtractCommandTests
{
    private const string Document = """
        \documentclass{article}
        \newcommand{\be}{\begin{equation}} \def\ee{\end{equation}}
        \newcommand*{\qp}[2][\infty]{(#2;q)_{#1}} \newcommand{\again}{1+\again}
        \begin{document}
        Inline $a$$b$ is no display. % \[ x = commented \]
        \be\label{eq:binomial}
        {}_1\phi_0(a;-;q,z) = \frac{\qp{az}}{\qp{z}}.
        \ee
        \begin{align}
        \qp[n+1]{a} &= (1-a)\qp[n]{aq} \label{first} \\
        2x &= \unknown \\
        \qp[2]{a} &= (1-a) \\ &\quad \times (1-aq) \label{first}
        \end{align}
        \begin{verbatim} \[ x = 1 \] \end{verbatim} \iffalse \[ x = 2 \] \fi
        \[ x = \again \]
        $$ \frac{1}{2 = x $$
        \input{other} \immediate\write18{touch ran}
        \[ \Phi_1\bigl(a,\substack{b_1\\b_2};b_1b_2;\substack{z_1\\z_2}) = \frac{(b_1z_1)_\infty(az_2/b_1)_\infty}{(z_1)_\infty(z_2)_\infty}
           {}_3\phi_2(\substack{ab_1b_2,b_1,b_1z_1/z_2\\b_1b_2,b_1z_1};az_2/b_1), \label{B7} \]
        \end{document}
        \[ x = 3 \]
        """;

    [Test]
    public void Each_display_is_read_with_its_label_and_line_or_skipped_with_the_reason()
    {
        using var scratch = new Scratch();
        var output = Path.Combine(scratch.Folder, "claims.toml");
        var run = Tool.Run("extract", scratch.Write("paper.tex", Document), "--out", output, "--format", "json");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(run.Json["read"].AsArray().Select(read => $"{read["id"]} {(string)read["line"]}"), Is.EqualTo(new[] { "eq:binomial 6", "first 9", "first-2 12", "B7 18" }));
        Assert.That(
            run.Json["skipped"].AsArray().Select(skipped => $"{(string)skipped["line"]} {skipped["reason"]}"),
            Is.EqualTo(new[] { @"11 unknown macro \unknown", @"15 the macro \again calls itself", "16 '{' is never closed" }));
        Assert.That(run.Error, Does.StartWith("warning:").And.Contain("other"));
        Assert.That(Directory.GetFiles(scratch.Folder), Has.Length.EqualTo(2));

        var claims = ClaimVerifier.SuggestFiles([output]);
        Assert.That(claims.Select(claim => claim.Verdict), Is.EqualTo(new[] { Verdict.Proved, Verdict.Proved, Verdict.Proved, Verdict.Refuted }));
        Assert.That(claims[^1].Suggestions[0].Holds, Does.Contain("phi([b1*b2/a, b1,"));
    }

    [Test]
    public void No_file_is_overwritten()
    {
        using var scratch = new Scratch();
        var output = scratch.Write("claims.toml", "mine");
        Assert.That((Tool.Run("extract", scratch.Write("paper.tex", Document), "--out", output).ExitCode, File.ReadAllText(output)), Is.EqualTo((2, "mine")));
    }

    [TestCase("Only words.", "no display")]
    [TestCase(@"\def\a{\a} \[ x = \a \]", "calls itself")]
    public void With_nothing_to_read_no_file_is_written(string document, string message)
    {
        using var scratch = new Scratch();
        var run = Tool.Run("extract", scratch.Write("paper.tex", document), "--out", Path.Combine(scratch.Folder, "claims.toml"));
        Assert.That((run.ExitCode, Directory.GetFiles(scratch.Folder).Length), Is.EqualTo((2, 1)));
        Assert.That(run.Error, Does.Contain(message));
    }

    [Test]
    public void The_library_reads_a_file_as_the_command_does()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("note.tex", "Text.\r\n\\[ (a+b)^2 = a^2 + 2ab + b^2 \\]\r\n\\[ a + b \\]\r\n");
        var (extracted, written) = (ExtractedClaims.FromFile(path), Path.Combine(scratch.Folder, "note.toml"));
        Tool.Run("extract", path, "--out", written);
        Assert.That(extracted.Read, Is.EqualTo(new[] { ("line-2", 2) }));
        Assert.That(extracted.Skipped.Select(skipped => skipped.Line), Is.EqualTo([3]));
        Assert.That(extracted.Toml, Is.EqualTo(File.ReadAllText(written)));
        Assert.That(() => ExtractedClaims.FromFile(path + ".absent"), Throws.InstanceOf<InputException>().With.Message.Contains("note.tex.absent"));
    }

    [Test]
    public void The_library_extracts_and_converts()
    {
        var extracted = ExtractedClaims.FromText(@"\[ (a+b)^2 = a^2 + 2ab + b^2 \]");
        Assert.That(extracted.Read, Is.EqualTo(new[] { ("line-1", 1) }));
        Assert.That(ClaimVerifier.VerifyText(extracted.Toml)[0].Mathematica, Is.EqualTo(new[] { "(a + b)^2 == a^2 + 2*a*b + b^2" }));
        Assert.That(FormulaText.ToPlain(@"(a;q)_n", FormulaSyntax.Latex).Plain, Is.EqualTo("qp(a, n)"));
    }
}
