using System.Xml.Linq;
using AsepProofs.Cli.Output;
using AsepProofs.Cli.Report;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Tests;

internal sealed class TypesettingTests
{
    private static readonly Typesetter Plain = new(new Notation(new HashSet<string>()));

    [TestCase("alpha*beta*x", @"\alpha\beta x")]
    [TestCase("at*bt*Wt*n0hat*Xbar", @"\tilde{a}\tilde{b}\tilde{W}\hat{n}_{0}\bar{X}")]
    [TestCase("S1^2*Amu*Kplus*Ry*h_b", @"S_{1}^{2}A_{\mu}K^{+}R_{y}h_{b}")]
    [TestCase("x'*y''^2", "x'(y'')^{2}")]
    [TestCase("front*x", @"\mathrm{front}\,x")]
    [TestCase("ã*b̃*X̂", @"\tilde{a}\tilde{b}\hat{X}")]
    public void A_name_shows_its_decorations(string formula, string latex) => Assert.That(LatexOf(formula), Is.EqualTo(latex));

    [TestCase("a - (b - c)", "a - (b - c)")]
    [TestCase("a + -b*c", "a + (-bc)")]
    [TestCase("-(a + b)", "-(a + b)")]
    [TestCase("a*-b", "a(-b)")]
    [TestCase("(-a)^2 - a^2", "(-a)^{2} - a^{2}")]
    [TestCase("(a^b)^c + a^b^c", "(a^{b})^{c} + a^{b^{c}}")]
    [TestCase("2*3*x*4", @"2 \cdot 3x \cdot 4")]
    [TestCase("2*(1/2)", @"2 \cdot \frac{1}{2}")]
    [TestCase("-a/b", @"-\frac{a}{b}")]
    [TestCase("f(1/(q*x), 1/q*x)", @"f\left(1/(qx),\frac{1}{q}\,x\right)")]
    [TestCase("a/b*c/d*e*f/g*h", @"\frac{a}{b}\,\frac{c}{d}\,\frac{ef}{g}\,h")]
    [TestCase("-a/b*c/d", @"-\frac{a}{b}\,\frac{c}{d}")]
    [TestCase("a/(1 + b)/c/d", @"\frac{a}{1 + b}\,\frac{1}{c}\,\frac{1}{d}")]
    [TestCase("(a/b*c/d)^2/(a/b)", @"\frac{\left(\frac{a}{b}\,\frac{c}{d}\right)^{2}}{a/b}")]
    [TestCase("exp(x)^2", @"(\mathrm{e}^{x})^{2}")]
    [TestCase("sum(k, 0, n, a + k)*k", @"\left(\sum_{k = 0}^{n}(a + k)\right)k")]
    [TestCase("a*kron(b, c)", @"a(b \otimes c)")]
    public void Brackets_and_dots_keep_the_meaning(string formula, string latex) => Assert.That(LatexOf(formula), Is.EqualTo(latex));

    [TestCase("qp(a)*qp(b)*qp(c, n)*qp(d, n, q^2)", @"(a,b)_{\infty}(c)_{n}(d;q^{2})_{n}")]
    [TestCase("qbinom(n, k)", @"\left[\begin{matrix} n \\ k \end{matrix}\right]_{q}")]
    [TestCase("phi([a, b], [c], z)", @"{}_{2}\phi_{1}\left(\begin{matrix} a,b \\ c \end{matrix};q,z\right)")]
    [TestCase("deriv(x, -1, f(x))", @"\left.\frac{\mathrm{d}}{\mathrm{d}x}\,f(x)\right|_{x = -1}")]
    [TestCase("(2*n)!/n!^2", @"\frac{(2n)!}{(n!)^{2}}")]
    [TestCase("binom(n, k)*rising(a + 1, n)", @"\left(\begin{matrix} n \\ k \end{matrix}\right)(a + 1)^{\overline{n}}")]
    [TestCase("floor(n/2)*kdelta(m, n)*conj(z)", @"\lfloor n/2\rfloor\delta_{m,n}\overline{z}")]
    [TestCase("ptrace(on(R(x), 0, i)*on(K, 0)*on(w1, i))", @"\mathrm{Tr}_{0}[R_{0,i}(x)K_{0}(w_{1})_{i}]")]
    [TestCase("tensor(i, 1, L, m)*V", @"\left(\bigotimes_{i = 1}^{L}m\right)V")]
    [TestCase("qp([a, b], n)*qgamma(x)", @"(a,b)_{n}\Gamma_{q}(x)")]
    [TestCase("psi([a], [b], z)", @"{}_{1}\psi_{1}\left(\begin{matrix} a \\ b \end{matrix};q,z\right)")]
    [TestCase("vwp(a, [b, c, d], z)", @"{}_{6}W_{5}(a;b,c,d;q,z)")]
    [TestCase("qintegral(t, 0, 1, 1 + t)", @"\int_{0}^{1}(1 + t)\,\mathrm{d}_{q}t")]
    [TestCase("integral(t, 0, inf, 1 + t)*Gamma(x)", @"\left(\int_{0}^{\infty}(1 + t)\,\mathrm{d}t\right)\Gamma(x)")]
    [TestCase("contour(z, a, 1, f)", @"\oint_{|z - a| = 1}\frac{\mathrm{d}z}{2\pi\mathrm{i}}\,f")]
    [TestCase("hyper([a, b], [c], z)", @"{}_{2}F_{1}\left(\begin{matrix} a,b \\ c \end{matrix};z\right)")]
    [TestCase("permsum(s, n, sign(s))", @"\sum_{s \in S_{n}}\mathrm{sgn}(s)")]
    [TestCase("compsum(k, n, N, k(1))", @"\sum_{k(1) + \ldots + k(n) = N}k(1)")]
    [TestCase("matrix(i, j, n, i + j)", "[i + j]_{i,j = 1}^{n}")]
    public void A_builtin_has_its_usual_notation(string formula, string latex) => Assert.That(LatexOf(formula), Is.EqualTo(latex));

    [Test]
    public void A_name_that_shadows_a_builtin_does_not_get_its_notation() =>
        Assert.That(Latex.Of(new Typesetter(new Notation(new HashSet<string> { "exp", "I" })).Of(FormulaParser.Parse("exp(I)"))), Is.EqualTo(@"\mathrm{exp}(I)"));

    [TestCase("t(k, x) + V(n, x) + M(mu)", "", @"t^{[k]}(x) + V_{n}(x) + M_{\mu}")]
    [TestCase("sqrtq^2*xof(q)*Ato(1/2)", "let = ['sqrtq = 2', 'xof(y) = y', 'Ato(p) = p']", @"(\sqrt{q})^{2}x(q)A^{1/2}")]
    [TestCase("sqrtq*xof", "", @"\mathrm{sqrtq}\,\mathrm{xof}")]
    [TestCase("P(k+1)*g(x)", "free = ['P', 'g']", "P_{k + 1}g(x)")]
    public void Indices_stand_where_the_paper_puts_them(string side, string field, string latex)
    {
        var claim = ClaimReader.Read("test.toml", $"[[claim]]\nid = 'a'\nholds = '{side} = 0'\nwhere = ['k, n in 1..2']\n{field}").Claims[0];
        Assert.That(Latex.Of(PaperNotation.For(claim).Of(claim.Holds[0].Statement.Sides[0])), Is.EqualTo(latex));
    }

    [TestCase("a + q^2*b", "a + q^k*b", @"a + q^{\boxed{2}}b", @"a + q^{\boxed{k}}b")]
    [TestCase("a - b", "a + b", @"a\boxed{ - }b", @"a\boxed{ + }b")]
    [TestCase("h*Q(x)", "h*Q(1/x)", "hQ(x)", @"hQ(\boxed{1/}x)")]
    public void Only_what_differs_is_marked(string printed, string corrected, string left, string right)
    {
        var (old, now) = Difference.Mark(Plain.Of(FormulaParser.Parse(printed)), Plain.Of(FormulaParser.Parse(corrected)));
        Assert.That((Latex.Of(old), Latex.Of(now)), Is.EqualTo((left, right)));
    }

    [Test]
    public void Every_correction_in_the_paper_shows_as_a_mark() => Assert.That(
        Paper.Claims.Where(claim => claim.Printed is not null && FormulaHtml.Compared(claim.Printed, claim.Holds[0], PaperNotation.For(claim)) is var (old, now)
            && !(old.Markup + now.Markup).Contains("\"changed\"", StringComparison.Ordinal)).Select(claim => claim.Id),
        Is.Empty);

    [Test]
    public void Every_formula_of_the_paper_is_valid_MathML_and_ASCII_LaTeX()
    {
        var arities = new Dictionary<string, int> { ["mfrac"] = 2, ["msub"] = 2, ["msup"] = 2, ["munder"] = 2, ["mover"] = 2, ["msubsup"] = 3, ["munderover"] = 3 };
        foreach (var (claim, set) in Paper.Claims.Select(claim => (claim, PaperNotation.For(claim))))
        {
            foreach (var box in claim.Holds.Select(assertion => assertion.Statement).OfType<Statement>().Select(set.Of).Concat(claim.Definitions.Select(set.Of)))
            {
                var elements = XElement.Parse(MathMl.Of(box)).Descendants();
                Assert.That(elements.Where(element => arities.TryGetValue(element.Name.LocalName, out var arity) && element.Elements().Count() != arity), Is.Empty, claim.Id);
                Assert.That(Latex.Of(box), Does.Match("^[ -~]+$"), claim.Id);
            }
        }
    }

    private static string LatexOf(string formula) => Latex.Of(Plain.Of(FormulaParser.Parse(formula)));
}
