using System.Text.RegularExpressions;
using AsepProofs.Cli.Output.Appendix;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Tests;

/// <summary>The text of the document. That it compiles and fits its pages is for .ci/appendices, which has TeX.</summary>
internal sealed class LatexAppendixTests
{
    internal const string Claims = """
        let = ["B(n, z) = sum(k, 0, n, qbinom(n, k)*q^(k*(k - 1)/2)*z^k)"]
        where = ["n in 0..inf"]

        [[claim]]
        id = "rothe"
        title = "Rothe's sum, 100% of $it_"
        source = ["I.A-13"]
        holds = "B(n, z) = qp(-z, n)"

        [[claim]]
        id = "doubled"
        holds = "B(2*n, z) = qp(-z, 2*n)"
        uses = ["rothe"]

        [[claim]]
        id = "theta"
        holds = "sum(k, -inf, inf, q^(k^2)) = qp([q^2, -q, -q], inf, q^2)"

        [[claim]]
        id = "bound"
        holds = "exp(x) > x"
        where = ["0 < x < 1"]

        [[claim]]
        id = "wrong"
        holds = "x + x = 3*x"
        """;

    private static readonly Typesetter Plain = new(new Notation(new HashSet<string>()));

    [Test]
    public void It_is_a_whole_document_with_definitions_and_the_lemmas_proved()
    {
        var latex = Appendix("doubled");
        Assert.That(latex, Does.StartWith(@"\documentclass").And.EndWith("\\end{document}\n").And.Match(@"\A[\n -~]*\z"));
        Assert.That(latex, Does.Match(@"(?s)Theorem~1.*\(D1\)}{B_{n}\(z\).*n \\geq 0\$ be an integer.*Proof\..*Lemma~2.*\\section\*{Lemmas}.*Lemma~2.*Proof\."));
        Assert.That(latex, Does.Contain(@"100\% of").And.Contain("I.A-13 (13)").And.Contain("Take $B_{n}(z)$~(D1)."));
        Assert.That(latex.Count('{'), Is.EqualTo(latex.Count('}')));
    }

    [Test]
    public void A_classical_theorem_is_stated_and_proved_like_any_lemma() =>
        Assert.That(Appendix("theta"), Does.Match(@"(?s)\\textbf{Lemma~\d+} \(Jacobi's triple product\).*\\formula.*Proof\."));

    [TestCase("bound", "This is not proved, only tested")]
    [TestCase("wrong", "This claim does not pass: refuted")]
    public void What_is_not_proved_is_no_theorem(string id, string remark) =>
        Assert.That(Appendix(id), Does.Contain("Claim~1").And.Contain(remark).And.Not.Contain("Theorem").And.Not.Contain("Proof."));

    [TestCase(@"a\b{c}#&<é", @"a$\backslash$b$\{$c$\}$\#\&${<}$\'{e}")]
    [TestCase("₂φ₁ X̂ Ж", @"$_2$${\phi}$$_1$ $\hat{X}$ {[U+0416]}\allowbreak{}")]
    public void Any_text_becomes_ASCII(string text, string latex) => Assert.That(LatexText.Of(text), Is.EqualTo(latex));

    [TestCase("(SUM)*x")]
    [TestCase("x/(SUM)")]
    [TestCase("(SUM)^2/(1 + x/(SUM))")]
    [TestCase("sqrt(SUM)")]
    [TestCase("[[SUM, 1], [0, SUM]]")]
    [TestCase("deriv(x, 1, f(SUM))")]
    public void A_long_formula_can_break_between_its_terms_whatever_holds_them(string shape)
    {
        var sum = string.Join(" + ", Enumerable.Range(1, 60).Select(n => $"a{n}*x^{n}"));
        var latex = LatexLines.Of(Plain.Of(FormulaParser.Parse(shape.Replace("SUM", sum, StringComparison.Ordinal))));
        Assert.That(Regex.Split(latex, @"\\penalty|\\timesbreak").Max(run => run.Length), Is.LessThan(120));
        Assert.That(Regex.Count(latex, "a_"), Is.EqualTo(60 * Regex.Count(shape, "SUM")));
    }

    private static string Appendix(string id)
    {
        using var scratch = new Scratch();
        return Tool.Run("explain", id, scratch.Write("mine.toml", Claims), "--format", "latex", "--full").Out;
    }
}
