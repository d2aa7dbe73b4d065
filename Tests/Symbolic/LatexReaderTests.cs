using AsepProofs.Cli.Commands;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Tests;

internal sealed class LatexReaderTests
{
    private static readonly Vocabulary Nothing = new(Library.Standard);

    [TestCase(@"2ab^2c", "2*a*b^2*c")]
    [TestCase(@"\alpha\beta \cdot x_1 \times \tilde{b} h_b x'", "alpha*beta*x1*bt*h_b*x'")]
    [TestCase(@"x_1^2 + x^2_1 + b^{\prime} + {b'}^2 + \varepsilon", "x1^2 + x1^2 + b' + b'^2 + epsilon")]
    [TestCase(@"-ab + q(1-q) - a(-1)^n", "-a*b + q*(1 - q) - a*(-1)^n")]
    [TestCase(@"\frac12 + \dfrac ab + \tfrac{a}{b} + {a \over b} + \ifrac{a}{b} + \genfrac{}{}{}{}{a}{b} + a/b + a\big/b", "1/2 + a/b + a/b + a/b + a/b + a/b + a/b + a/b")]
    [TestCase(@"a/{bc} + a/b \cdot c + q^{n(n+1)/2} + 0.25", "a/(b*c) + a/b*c + q^(n*(n + 1)/2) + 0.25")]
    [TestCase(@"\sqrt{a} + \sqrt[3]{a} + a^{\frac12} + q^2n + q^\alpha", "sqrt(a) + a^(1/3) + a^(1/2) + q^2*n + q^alpha")]
    [TestCase(@"\binom{n}{k} + {n \choose k} + \tbinom nk + \genfrac{(}{)}{0.0pt}{}{n}{k} + \begin{pmatrix} n \\ k \end{pmatrix}", "binom(n,k) + binom(n,k) + binom(n,k) + binom(n,k) + binom(n,k)")]
    [TestCase(@"{n \brack k}_q + \binom{n}{k}_q + \genfrac[]{0pt}{}{n}{k}_{q^2} + \left[ n \atop k \right]", "qbinom(n,k) + qbinom(n,k) + qbinom(n,k,q^2) + qbinom(n,k)")]
    [TestCase(@"\begin{bmatrix} n \\ k \end{bmatrix}_q \left[\begin{array}{c} n \\[2pt] k \end{array}\right] \qbinom{n}{k} \Big[{n \atop k}\Big]_q^2", "qbinom(n,k)*qbinom(n,k)*qbinom(n,k)*qbinom(n,k)^2")]
    [TestCase(@"(a;q)_n (a;q)_\infty (q)_{n-k} \left(a,b;q^2\right)_{\infty} (a;q)^2_n {(a;q)}_n", "qp(a,n)*qp(a)*qp(q,n-k)*qp([a,b],inf,q^2)*qp(a,n)^2*qp(a,n)")]
    [TestCase(@"(c/ab;q)_\infty (1-a^2q/bcd)", "qp(c/(a*b))*(1 - a^2*q/(b*c*d))")]
    [TestCase(@"(\pm a, bz^{\pm1};q)_n", "qp([a, -a, b*z^1, b*z^(-1)], n)")]
    [TestCase(@"\left[\begin{matrix} a,b \\ c \end{matrix};q\right]_n", "qp([a,b],n)/qp(c,n)")]
    [TestCase(@"\frac{(a)_n}{n!} + (2n)! + a^{\overline{n}} + \Gamma(n+1)", "rising(a,n)/n! + (2*n)! + rising(a,n) + n!")]
    [TestCase(@"[n]_q + [n]_q! + \Gamma_q(x) + \delta_{mn} + \lfloor n/2 \rfloor", "(1-q^n)/(1-q) + qp(q,n)/(1-q)^n + qgamma(x) + kdelta(m,n) + floor(n/2)")]
    [TestCase(@"{}_2\phi_1(a,b;c;q,z)", "phi([a,b],[c],z)")]
    [TestCase(@"{{}_{2}\phi_{1}}\left({a,b\atop c};q%" + "\n" + @",z\right)", "phi([a,b],[c],z)")]
    [TestCase(@"\,_2\varphi_1\!\left[\begin{array}{c} a, b \\ c \end{array} ; q, z\right]", "phi([a,b],[c],z)")]
    [TestCase(@"{_2\phi_1}\biggl{(}\genfrac{.}{.}{0pt}{}{a,\,b}{c}\,\bigg|\,q;z\biggr{)}", "phi([a,b],[c],z)")]
    [TestCase(@"_2\Phi_1\left(\left.\begin{matrix} a, & b \\ & c \end{matrix}\right| q; z\right)", "phi([a,b],[c],z)")]
    [TestCase(@"\mbox{}_2\phi_1\left[\begin{array}{cc} a,b & \\ & ;q,z \\ c & \end{array}\right]", "phi([a,b],[c],z)")]
    [TestCase(@"{}_2\phi_1(\substack{a,b\\c};z)", "phi([a,b],[c],z)")]
    [TestCase(@"\sideset{_2}{_1}{\mathop{\phi}}\left(a,b \atop c; q, z\right)", "phi([a,b],[c],z)")]
    [TestCase(@"\qgenhyperphi{2}{1}@@{a,b}{c}{q}{z}", "phi([a,b],[c],z)")]
    [TestCase(@"(a;q)_n\,_1\phi_0(a;-;q^2,z) a^n {}_0\phi_1\left({\text{---} \atop 0};q,z\right)", "qp(a,n)*phi([a],[],z,q^2)*a^n*phi([],[0],z)")]
    [TestCase(@"{}_1\psi_1(a;b;q,z) + {}_6W_5(a;b,c,d;q,z)", "psi([a],[b],z) + vwp(a,[b,c,d],z)")]
    [TestCase(@"\Phi^{(1)}(a;b,b';c;q;x,y) + \Phi_1\bigl(a,\substack{b\\d};c;\substack{x\\y})", "appell(a,b,b',c,x,y) + appell(a,b,d,c,x,y)")]
    [TestCase(@"{}_2F_1(-n,b;c;1)", "sum(k, 0, n, rising(-n,k)*rising(b,k)*1^k/(rising(c,k)*k!))")]
    [TestCase(@"\sum_{k=0}^n a^k b + c", "sum(k,0,n,a^k*b) + c")]
    [TestCase(@"\sum\limits^{\infty}_{k=1} z^k + \sum_{k\geqslant0} z^k + \sum_{k>0} z^k + \sum_{k\in\mathbb Z} z^k", "sum(k,1,inf,z^k) + sum(k,0,inf,z^k) + sum(k,1,inf,z^k) + sum(k,-inf,inf,z^k)")]
    [TestCase(@"\sum_{m,n\ge0} x^m y^n", "sum(m,0,inf,sum(n,0,inf,x^m*y^n))")]
    [TestCase(@"\sum_{0\le j<k\le n} x^j y^k", "sum(k,1,n,sum(j,0,k-1,x^j*y^k))")]
    [TestCase(@"\sum_{\substack{r,s\ge0\\r+s=k}} x^r y^s", "sum(r,0,k,x^r*y^(k-r))")]
    [TestCase(@"\sum_k \frac{x^k}{(q)_k (q)_{n-k}} + \sum_n \frac{x^n}{n!}", "sum(k,0,n,x^k/(qp(q,k)*qp(q,n-k))) + sum(n,0,inf,x^n/n!)")]
    [TestCase(@"\prod_{k=1}^n (1-aq^k) \prod_{k=1}^n (1-bq^k)", "prod(k,1,n,1-a*q^k)*prod(k,1,n,1-b*q^k)")]
    [TestCase(@"\prod_{k\ge1} (1-q^k)/(1-x)", "prod(k,1,inf,1-q^k)/(1-x)")]
    [TestCase(@"\int_0^1 t^a (qt;q)_n \,\mathrm{d}_q t + \lim_{x\to1} x^2", "qintegral(t,0,1,t^a*qp(q*t,n)) + limit(x,1,x^2)")]
    [TestCase(@"e^{i\theta} + \mathrm{e}^{x} + 2\pi i", "exp(I*theta) + exp(x) + 2*pi*I")]
    [TestCase(@"(e;q)_n e^n + e^2", "qp(e,n)*e^n + e^2")]
    [TestCase(@"\sin^2 x \cos 2\theta + \ln(1+x) + \log_q b + \left|a - |b|\right| + \overline{z}", "sin(x)^2*cos(2*theta) + log(1+x) + log(b)/log(q) + abs(a - abs(b)) + conj(z)")]
    [TestCase(@"\displaystyle a\,\;\!\hspace{1em}\kern-2pt~\Bigl\{b+c\Bigr\}\*\bigl[b+c\bigr]", "a*(b+c)*(b+c)")]
    [TestCase(@"q^n{_1\phi_0}(a;q,z) (a)_n q^{\binom n2} \sum_{k=0}^{[n/2]} \left[{n \atopwithdelims.. 2k}\right] \ell", "q^n*phi([a],[],z)*qp(a,n)*q^binom(n,2)*sum(k,0,floor(n/2),qbinom(n,2*k)*ell)")]
    [TestCase(@"{\displaystyle \;_{2}\phi _{1}\left[{\begin{matrix}a&b\\c\end{matrix}};q,z\right]{\binom {n}{k}}_{q}}", "phi([a,b],[c],z)*qbinom(n,k)")]
    [TestCase("α² − ∑_{k=0}^∞ x₁^k", "alpha^2 - sum(k,0,inf,x1^k)")]
    [TestCase(@"\newcommand{\poch}[2][n]{(#2;q)_{#1}} \def\half{\frac12} \poch{a}\poch[m]{b}^\half", "qp(a,n)*qp(b,m)^(1/2)")]
    public void A_formula_gives_the_tree_of_its_plain_form(string latex, string plain) =>
        Assert.That(TexReader.Expression(latex, Nothing).Formula, Is.EqualTo(FormulaParser.Parse(plain)));

    [TestCase(@"$a = b$.", "a = b")]
    [TestCase(@"$$ a \le b \eqno(1) $$", "a <= b")]
    [TestCase(@"\[ a = b, \]", "a = b")]
    [TestCase(@"\begin{equation}\label{eq:a_1} \boxed{a = b} \tag{3}. \end{equation}", "a = b")]
    [TestCase(@"\begin{align*} a &= b \nonumber\\ &= c \\[2mm] &\quad + d. \end{align*}", "a = b = c + d")]
    [TestCase(@"\begin{eqnarray} a &=& b \times \\ && \times c, \\ -x &=& y \end{eqnarray}", "a = b*c; -x = y")]
    [TestCase(@"\begin{multline} a \\ = \left( b + c \right. \\ \left. + d \right) x \end{multline}", "a = (b + c + d)*x")]
    [TestCase(@"\begin{equation}\begin{aligned} a &= b & c &= d \end{aligned}\end{equation}", "a = b; c = d")]
    [TestCase(@"a = b \quad\text{and}\quad c = d \qquad (2.1)", "a = b; c = d")]
    [TestCase(@"\renewcommand{\le}{\leqslant} \let\old\sum \def\sum{\old\limits} \sum_{k=0}^2 k \le 3", "sum(k, 0, 2, k) <= 3")]
    [TestCase(@"a = z, \qquad |z|, |a| < 1.", "a = z where abs(z) < 1, abs(a) < 1")]
    [TestCase(@"(q)_n = z^k \quad (n = 0, 1, 2, \dots;\ k \in \mathbb{Z})", "qp(q, n) = z^k where n in 0..inf, k in -inf..inf")]
    [TestCase(@"(q)_n = (q)_m \quad\text{for $m, n \ge 1$}", "qp(q, n) = qp(q, m) where m in 1..inf, n in 1..inf")]
    [TestCase(@"$(q)_n = (q)_k$ for $0 \le k \le n$.", "qp(q, n) = qp(q, k) where k in 0..inf, n in 0..inf, k <= n")]
    [TestCase(@"x^2 = s, \quad s = x x", "x^2 = s let s = x*x")]
    public void A_display_gives_its_statements_and_conditions(string latex, string plain)
    {
        var transcript = TexReader.Statements(latex, Nothing);
        var (where, let) = (string.Join(", ", transcript.Where), string.Concat(transcript.Let.Select(definition => $" let {definition}")));
        Assert.That(string.Join("; ", transcript.Statements) + (where == "" ? "" : $" where {where}") + let, Is.EqualTo(plain));
    }

    [TestCase(@"a/bc = 1", "a/(b*c)", "a/b*c")]
    [TestCase(@"(y/xq^k t;q)_n = 1", "y/(x*q^k*t)", "y/x*q^k*t")]
    [TestCase(@"q^{1/2n} = 1", "1/(2*n)", "1/2*n")]
    [TestCase(@"(a)_n = b", "qp(a, n)", "rising(a, n)")]
    [TestCase(@"f(x+1) = 1", "function", "product")]
    [TestCase(@"f'(x) + f^2(x) = 1", "function", "product")]
    [TestCase(@"T_1(n+1) = 1", "function", "product")]
    [TestCase(@"y(x) = 1", "function", "product")]
    [TestCase(@"2\frac12 = x", "2 + 1/2", "2*(1/2)")]
    [TestCase(@"x^23 = 1", "^{23}", "^{2}")]
    [TestCase(@"\prod_{k=1}^n (1-q^k) x = 1", "prod(k, 1, n, (1 - q^k)*x)", "prod(k, 1, n, 1 - q^k)*x")]
    [TestCase(@"\sum_{k=0}^n a^k + b^k = 1", "inside", "after")]
    [TestCase(@"\sum_k x^k = 1", "from 0", "all integers")]
    [TestCase(@"\sum_{k\in\mathbb{N}} x^k = 1", "at 0", "at 1")]
    [TestCase(@"\sin x/2 = 1", "sin(x/2)", "sin(x)/2")]
    [TestCase(@"\phi = \varphi", "one variable", "two")]
    [TestCase(@"D_x^2 x = 1", "variable", "derivative")]
    [TestCase(@"[n] = q", "may be n", "q-number")]
    [TestCase(@"(1+i)^2 = 2i", "imaginary unit", "variable")]
    public void What_has_two_readings_is_refused_with_both(string latex, string first, string second) =>
        Assert.That(() => TexReader.Statements(latex, Nothing), Throws.TypeOf<FormulaException>().With.Message.Contains(first).And.Message.Contains(second));

    [TestCase(@"(c/ab;q)_n = 1", "c/(a*b)")]
    [TestCase(@"(a)_n = q", "(a;q)_n")]
    [TestCase(@"{n \brack k} = 1", "Gaussian binomial")]
    [TestCase(@"e^x = 1", "exponential")]
    [TestCase(@"\sum_k \binom{n}{k} = 2^n", "from 0 to n")]
    public void A_reading_that_rests_on_a_convention_says_so(string latex, string convention) =>
        Assert.That(TexReader.Statements(latex, Nothing).Conventions, Has.Some.Contains(convention));

    [TestCase(@"a + \foo{b} = c", 4, @"unknown macro \foo")]
    [TestCase(@"\frac{a}{b = c", 8, "'{' is never closed")]
    [TestCase(@"a} = c", 1, "no opening brace")]
    [TestCase(@"\left(a = c", 5, "'(' is never closed")]
    [TestCase(@"1 + x + \cdots + x^n = c", 8, "ellipsis")]
    [TestCase(@"(1-q)...(1-q^n) = c", 5, "ellipsis")]
    [TestCase(@"{}_3\phi_2(a,b;c;q,z) = 1", 10, "3 and 2 parameters, not 2 and 1")]
    [TestCase(@"\sum_{k=0}^n a_k = 1", 13, "sequence")]
    [TestCase(@"\def\a{1+\b} \def\b{\a} x = \a", 28, @"\a calls itself")]
    [TestCase(@"\def\a#1{#1#1} x = \a\a", 20, "limit on size")]
    [TestCase(@"x = \input{other}", 4, @"unknown macro \input")]
    public void A_fault_is_pointed_at(string latex, int offset, string message)
    {
        var fault = Assert.Throws<FormulaException>(() => TexReader.Statements(latex, Nothing));
        Assert.That(fault.Message, Does.Contain(message));
        Assert.That(fault.Offset, Is.EqualTo(offset).Within(2));
    }

    [TestCase("{", "x", "}")]
    [TestCase("(", "x", ")")]
    [TestCase(@"\sqrt", " x", "")]
    [TestCase(@"\sin", " x", "")]
    [TestCase(@"\sum_{k=0}^1", " x", "")]
    [TestCase(@"x^{", "x", "}")]
    [TestCase(@"\text{$", "x", "$}")]
    [TestCase("x+", "x", "")]
    [TestCase("x", "x", "")]
    public void The_limits_on_nesting_and_length_hold(string before, string middle, string after) => Assert.That(
        () => TexReader.Expression(string.Concat(Enumerable.Repeat(before, 5_000)) + middle + string.Concat(Enumerable.Repeat(after, 5_000)), Nothing),
        Throws.InstanceOf<InputException>().With.Message.Contains("limit"));

    [Test]
    public void Macros_that_double_again_and_again_are_refused() => Assert.That(
        () => TexReader.Expression($@"\def\t#1{{#1#1}}{string.Concat(Enumerable.Repeat(@"\t{", 40))}x{new string('}', 40)}", Nothing),
        Throws.InstanceOf<InputException>().With.Message.Contains("limit"));

    [Test]
    public void A_declared_function_takes_its_subscripts_as_arguments()
    {
        var vocabulary = Nothing with { Functions = new Dictionary<string, int?> { ["p"] = 2, ["f"] = null, ["hb"] = 1 }, Variables = new HashSet<string> { "Amu", "g" } };
        Assert.That(
            TexReader.Expression(@"p_{n+1}(x) + f_k (1-x) + f(x+1)^2 + h_b(x) A_\mu + g(x)", vocabulary).Formula,
            Is.EqualTo(FormulaParser.Parse("p(n+1, x) + f(k)*(1-x) + f(x+1)^2 + hb(x)*Amu + g*x")));
    }
}
