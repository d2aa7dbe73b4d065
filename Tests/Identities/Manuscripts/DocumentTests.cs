using System.Text;
using AsepProofs.Identities.Manuscripts;

namespace AsepProofs.Tests;

internal sealed class DocumentTests
{
    [TestCase(@"\newcommand{\eq}[1]{\begin{equation}#1\end{equation}} \eq{a+b=c}", "a + b = c")]
    [TestCase(@"\def\be#1\ee{\begin{align}#1\end{align}} \be a+b=c \ee", "a + b = c")]
    [TestCase(@"\def\be{\[} \def\ee{\]} \be a+b=c \ee", "a + b = c")]
    [TestCase(@"\newenvironment{eq}[1]{\begin{equation}\label{#1}}{\end{equation}} \begin{eq}{x} a+b=c \end{eq} \[ 2a=b \]", "a + b = c; 2*a = b")]
    [TestCase(@"\def\v{x} {\def\v{y} \[ 2\v=1 \]} \begin{proof}\renewcommand\v{z}\end{proof} \[ 2\v=1 \]", "2*y = 1; 2*x = 1")]
    [TestCase(@"{\gdef\v{y}} \[ 2\v=1 \]", "2*y = 1")]
    [TestCase(@"\iffalse \ifx\a\b \[ 2a=1 \] \else \fi \[ 2b=1 \] \else \[ 2c=1 \] \fi", "2*c = 1")]
    [TestCase(@"\newif\ifdraft \ifdraft \[ 2a=1 \] \fi \drafttrue \ifdraft \[ 2b=1 \] \else \[ 2c=1 \] \fi", "2*b = 1")]
    [TestCase(@"A stray $ hides nothing.\footnote{\[ 2a=1 \]} \[ 2b=1 \]", "2*a = 1; 2*b = 1")]
    [TestCase(@"\[ 2a=1 \begin{equation} 2b=1 \end{equation}", @"'\[' is never closed; 2*b = 1")]
    public void Every_display_that_TeX_would_set_is_found(string document, string readings) => Assert.That(Readings(Manuscript.FromText(document)), Is.EqualTo(readings));

    [Test]
    public void Files_of_the_folder_are_included_in_any_encoding_and_keep_their_lines()
    {
        using var scratch = new Scratch();
        scratch.Write("mine.sty", @"\newcommand{\v}{y}");
        File.WriteAllText(scratch.Write("parts/one.tex", ""), "Poincaré\n\\[ 2\\v=1 \\]", Encoding.Latin1);
        var manuscript = Manuscript.Read(scratch.Write("main.tex", "\\usepackage{amsmath,mine}\\input{parts/one}\n\n\\[ 2b=1 \\]"), Supplement.None);
        Assert.That(Readings(manuscript), Is.EqualTo("2*y = 1; 2*b = 1"));
        Assert.That(manuscript.Entries.Select(entry => $"{Path.GetFileName(entry.Line.Path)} {entry.Line.Line}"), Is.EqualTo(new[] { "one.tex 2", "main.tex 3" }));
        Assert.That(manuscript.Files.Warnings, Is.Empty);
    }

    [TestCase("../outside", "outside the document's folder")]
    [TestCase("link", "behind a link")]
    [TestCase("main", "includes itself")]
    [TestCase("absent", "no such file")]
    public void A_file_that_is_not_read_is_named_with_the_reason(string name, string reason)
    {
        using var scratch = new Scratch();
        var main = scratch.Write("paper/main.tex", $@"\input{{{name}}} \[ 2b=1 \]");
        File.CreateSymbolicLink(Path.Combine(scratch.Folder, "paper", "link.tex"), scratch.Write("outside.tex", @"\[ 2a=1 \]"));
        var manuscript = Manuscript.Read(main, Supplement.None);
        Assert.That(Readings(manuscript), Is.EqualTo("2*b = 1"));
        Assert.That(manuscript.Files.Warnings, Has.One.Contains(reason));
    }

    private static string Readings(Manuscript manuscript) =>
        string.Join("; ", manuscript.Entries.Select(entry => entry.Fault ?? entry.Attempts[0].Fault ?? entry.Attempts[0].Reading.Text.Holds[0]));
}
