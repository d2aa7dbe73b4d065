using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Tests;

/// <summary>LaTeX that is easy to misread is read as its author means it, or refused with both readings.</summary>
internal sealed class LatexMisreadingTests
{
    private static readonly Vocabulary Nothing = new(Library.Standard);

    [TestCase(@"\left|2\left|x\right|-1\right| + \bigl|a|b|c\bigr| + \big|2|x|-1\big|", "abs(2*abs(x) - 1) + abs(a*abs(b)*c) + abs(2*abs(x) - 1)")]
    [TestCase(@"|a| - 2|b| + |a||b|", "abs(a) - 2*abs(b) + abs(a)*abs(b)")]
    [TestCase(@"\frac{\mathrm{d} x^3}{\mathrm{d}x} + \frac{d(x+1)}{dx}", "deriv(x,x,x^3) + deriv(x,x,x+1)")]
    [TestCase(@"\frac{d^2}{dx^2}x^3 + \left(\frac{d}{dx}\right)^n[x^m]", "deriv(x,x,deriv(x,x,x^3)) + n!*coeff(x,x,n,x^m)")]
    [TestCase(@"\frac{\partial^2 (xy)}{\partial x \partial y} + \partial_x x^2", "deriv(x,x,deriv(y,y,x*y)) + deriv(x,x,x^2)")]
    [TestCase(@"\left.\frac{d x^2}{dx}\right|_{x=1}", "deriv(x,1,x^2)")]
    [TestCase(@"\frac{dq}{dz} (d;q)_n", "d*q/(d*z)*qp(d,n)")]
    [TestCase(@"\mathcal{D}_q z^n + \mathcal{D}_q^2 [ax^n] + \frac{d_q}{d_q t} t", "qderiv(z,z,1,q,z^n)/(1-q) + qderiv(x,x,2,q,a*x^n)/(1-q)^2 + qderiv(t,t,1,q,t)/(1-q)")]
    [TestCase(@"2\sin\tfrac12(x+y)\cos\tfrac12(x-y)", "2*sin(1/2*(x+y))*cos(1/2*(x-y))")]
    [TestCase(@"\cos(n+1)\theta + \sin\pi(x+1) + \sin 2\sqrt{x} + \sin(n+\tfrac12)x", "cos((n+1)*theta) + sin(pi*(x+1)) + sin(2*sqrt(x)) + sin((n+1/2)*x)")]
    [TestCase(@"\cos n\theta\,t^n + \sin x (1+\cos x) + \sin x\,e^y + \log\binom nk", "cos(n*theta)*t^n + sin(x)*(1+cos(x)) + sin(x)*exp(y) + log(binom(n,k))")]
    [TestCase(@"\sum_k \binom{-2}{k} x^k + \sum_k \binom{\alpha}{k} x^k", "sum(k,0,inf,binom(-2,k)*x^k) + sum(k,0,inf,binom(alpha,k)*x^k)")]
    [TestCase(@"\sum_k \binom{n-k}{k} + \sum_k \binom{n}{2k}\binom{n}{k}", "sum(k,0,floor(n/2),binom(n-k,k)) + sum(k,0,floor(n/2),binom(n,2*k)*binom(n,k))")]
    [TestCase(@"{}_2F_1(-6,-2;-3;x)", "sum(k,0,2,rising(-6,k)*rising(-2,k)*x^k/(rising(-3,k)*k!))")]
    [TestCase(@"\qbinom{2}{1}{1\over 1+q} + \qbinom{n}{k}{x}^k + \qbinom{n}{k}{q^2}", "qbinom(2,1)*(1/(1+q)) + qbinom(n,k)*x^k + qbinom(n,k,q^2)")]
    [TestCase(@"\left. x^2-1 \right/ (x-1) + a \left/ b+c \right. + \left. a+b \middle/ c+1 \right.", "(x^2-1)/(x-1) + a/(b+c) + (a+b)/(c+1)")]
    [TestCase(@"\Phi_1(a;b,c;d;qx,0;q) + \Phi_1(a;b,c;d;x,y,q^2) + \Phi_1(a;b,c;d;p;x,q)", "appell(a,b,c,d,q*x,0) + appell(a,b,c,d,x,y,q^2) + appell(a,b,c,d,x,q,p)")]
    [TestCase(@"\def\a{1} {\def\a{2} \a} + \a + {\gdef\a{3}} \a + \begingroup\def\a{4}\endgroup \a", "2 + 1 + 3 + 3")]
    [TestCase(@"\def\a{1} \edef\b{\a} \edef\a{\a+x} \b + \a", "1 + 1 + x")]
    [TestCase(@"\providecommand{\floor}[1]{(#1+1)} \providecommand{\binom}[2]{0} \floor{x} \binom nk", "(x+1)*binom(n,k)")]
    [TestCase(@"\sin\varpi + \pi", "sin(varpi) + pi")]
    [TestCase(@"0.1\overline{6} + 0.\overline{142857} + 10\,000 + 2\,3^n", "1/6 + 1/7 + 10000 + 2*3^n")]
    [TestCase(@"q^{} x^{}_1 (a;q){}_\infty (a;q){}_n {}_1\phi_0(a;-;q,z)", "q*x1*qp(a)*qp(a,n)*phi([a],[],z)")]
    [TestCase(@"\left\{ a+b \right\}^2 \lim_{c\to\infty} \frac{1}{c}", "(a+b)^2*limit(c,inf,1/c)")]
    [TestCase(@"[n]_1 + [n]_1!", "n + n!")]
    [TestCase(@"\begin{cases} 1, & n = 0, \\ x & \text{otherwise.} \end{cases}", "kdelta(n,0) + (1 - kdelta(n,0))*x")]
    [TestCase(@"\left\{\begin{array}{ll} 0 & m \neq n \\ a & m = n \end{array}\right.", "kdelta(m,n)*a")]
    [TestCase(@"\Gamma(x+1) + \Gamma(4) + (1/2)! + \sum_{k=1}^3 \Gamma(k) + {}_2F_1(a,b;c;1)", "Gamma(x+1) + 3! + Gamma(1/2+1) + sum(k,1,3,(k-1)!) + hyper([a,b],[c],1)")]
    [TestCase(@"\int_0^1 t^a + 1\,dt + \int_0^\infty dx\, e^{-x} + \int_1^2 \frac{\mathrm{d}y}{y} \cdot a", "integral(t,0,1,t^a+1) + integral(x,0,inf,exp(-x)) + integral(y,1,2,1/y)*a")]
    [TestCase(@"\int_0^1\int_0^x xy\,dy\,dx \Big/ \int_0^1 dx \int_0^x dy \sin y", "integral(x,0,1,integral(y,0,x,x*y))/integral(x,0,1,integral(y,0,x,sin(y)))")]
    [TestCase(@"\int_{\mathbb R} abcd x\,dx + \int_0^1 \frac{t\,d_qt}{1+t}", "integral(x,-inf,inf,a*b*c*d*x) + qintegral(t,0,1,t/(1+t))")]
    [TestCase(@"\oint_{|z-a|=r} \frac{dz}{2\pi i} z^n + \oint_{|z|=1} z\,dz", "contour(z,a,r,z^n) + contour(z,0,1,2*pi*I*z)")]
    [TestCase(@"\det_{1\le i,j\le n}\left(x^{ij}\right) + \det\left[\binom{i+j}{i}\right]_{i,j=0}^{n}", "det(matrix(i,j,n,x^(i*j))) + det(matrix(i,j,n+1,binom(i-1+(j-1),i-1)))")]
    [TestCase(@"\sum_{\sigma\in S_n} \mathrm{sgn}(\sigma) (-1)^\sigma q^{\sigma(1)} \sigma_2", "permsum(sigma,n,sign(sigma)*sign(sigma)*q^item(sigma,1)*item(sigma,2))")]
    [TestCase(@"\sum_{k_1+\dots+k_n=N} k_1 + \sum_{\lambda\vdash N} \lambda_1", "compsum(k,n,N,item(k,1)) + partsum(lambda,N,N,item(lambda,1))")]
    public void It_is_read_as_its_author_means_it(string latex, string plain) =>
        Assert.That(TexReader.Expression(latex, Nothing).Formula, Is.EqualTo(FormulaParser.Parse(plain)));

    [TestCase(@"\begin{align} a &= b, \label{a} \\ a^2+b^2 &\ge 3ab. \label{b}\end{align}", "a = b; a^2 + b^2 >= 3*a*b")]
    [TestCase(@"x^2 \ge 0, \quad a^2+b^2 \ge 3ab", "x^2 >= 0; a^2 + b^2 >= 3*a*b")]
    [TestCase(@"\begin{align} a &= b, \\ |az/b| &< 1 \end{align}", "a = b where abs(a*z/b) < 1")]
    [TestCase(@"\begin{multline} a = 1 + b \\ - x^3 = c \end{multline}", "a = 1 + b - x^3 = c")]
    [TestCase(@"\begin{align} a &= b \\ &\quad - x = c \end{align}", "a = b - x = c")]
    [TestCase(@"a = 2^n \qquad (3a)", "a = 2^n")]
    [TestCase(@"(A.1) \quad a = b, \hfill (*)", "a = b")]
    [TestCase(@"a = b ~~~ (3)", "a = b")]
    [TestCase(@"a = \qquad (2a)", "a = 2*a")]
    [TestCase(@"a = b \hspace{1cm} x \ge 0", "a = b where x >= 0")]
    [TestCase(@"a = b \quad for \quad x > 0", "a = b where x > 0")]
    [TestCase(@"a \stackrel{(3)}{=} b \overset{?}{=} c", "a = b = c")]
    [TestCase(@"\begin{cases} a = b \\ c = d \end{cases}", "a = b; c = d")]
    [TestCase(@"\binom nk = \binom{n}{n-k}, \quad n \ge k \ge 0", "binom(n, k) = binom(n, n - k) where k in 0..inf, n in 0..inf, n >= k")]
    [TestCase(@"(q)_n = (q)_k, \quad n > 2k \ge 2", "qp(q, n) = qp(q, k) where k in 1..inf, n in 3..inf, n > 2*k, 2*k >= 2")]
    [TestCase(@"\sum_k \binom nk x^k = 1, \quad n \in \mathbb{Z}", "sum(k, 0, inf, binom(n, k)*x^k) = 1 where n in -inf..inf")]
    [TestCase(@"\Gamma(n+1) = n\Gamma(n), \quad n \ge 1", "n! = n*(n - 1)! where n in 1..inf")]
    [TestCase(@"\Gamma(s+1) = s\,\Gamma(s), \quad s > 0", "Gamma(s + 1) = s*Gamma(s) where s > 0")]
    public void A_display_is_split_as_its_author_means_it(string latex, string plain)
    {
        var transcript = TexReader.Statements(latex, Nothing);
        var where = string.Join(", ", transcript.Where);
        Assert.That(string.Join("; ", transcript.Statements) + (where == "" ? "" : $" where {where}"), Is.EqualTo(plain));
    }

    [TestCase(@"|2|x|-1| = 1", "side by side", "inside")]
    [TestCase(@"\begin{gather} a = b \\ b^2 + 1 > 4abc \end{gather}", "statement", "condition")]
    [TestCase(@"\begin{gather} a = b \\ -x = c \end{gather}", "go on", "of its own")]
    [TestCase(@"\frac{dy}{dx} = 0", "function of x", "constant")]
    [TestCase(@"\frac{d\log x}{d\log y} = 0", "derivative", "fraction")]
    [TestCase(@"\mathrm{d}x^2/{\mathrm{d}x} = x", "differential", "variable")]
    [TestCase(@"\sin a(x+y) = 0", "sin(a*(x + y))", "sin(a)*(x + y)")]
    [TestCase(@"\cos x t^n = 0", "cos(x*t^n)", "cos(x)*t^n")]
    [TestCase(@"\sin(a+b)x = 0", "sin((a + b)*x)", "sin(a + b)*x")]
    [TestCase(@"\ln 2\,x = 0", "log(2*x)", "log(2)*x")]
    [TestCase(@"log x = 0", "function", "l*o*g")]
    [TestCase(@"4^0.5 = 2", "^{0.5}", "^{0}")]
    [TestCase(@"q^-n = 2", "^{-n}", "^{-}")]
    [TestCase(@"x^1/2 = 2", "^{1/2}", "^{1}")]
    [TestCase(@"0.1(6) = 2", "period", "factor")]
    [TestCase(@"\qbinom{n}{k}{q^k} = 1", "base", "factor")]
    [TestCase(@"{}_2\phi_1(a,b;c;qz,q) = 1", "q*z or q", "base")]
    [TestCase(@"\mathcal{D}_q [ab] = 1", "variable", "derivative")]
    [TestCase("ϕ = φ", "one variable", "two")]
    [TestCase(@"\pi(x) = 1", "function", "product")]
    [TestCase(@"x = 1 \text{ or } x = 2", "another form", "one of two")]
    [TestCase(@"x = 1 \quad or \quad x = 2", "another form", "one of two")]
    [TestCase(@"x \stackrel{d}{=} y", "remark", "in law")]
    [TestCase(@"\Gamma(a, z) = 1", "incomplete", "product")]
    [TestCase(@"\int_0^1 x\,d\mu(x) = 1", "measure", "factor")]
    [TestCase(@"f(ax) = f", "function", "product")]
    public void What_has_two_readings_is_refused_with_both(string latex, string first, string second) =>
        Assert.That(() => TexReader.Statements(latex, Nothing), Throws.TypeOf<FormulaException>().With.Message.Contains(first).And.Message.Contains(second));

    [TestCase(@"\qbinom{n}{k}{q} = 1", "hold its base")]
    [TestCase(@"a = b, \quad b^2 + 1 > 4abc", "is not checked")]
    [TestCase(@"z \bar z = 1", "conjugate")]
    [TestCase(@"\Delta x^2 = 1", "not an operator")]
    [TestCase(@"\log(1+x)^2 = 1", "not of its argument")]
    [TestCase(@"V_n(x) = 1", "ASEP's built-in V")]
    public void A_reading_that_rests_on_a_convention_says_so(string latex, string convention) =>
        Assert.That(TexReader.Statements(latex, new(Problem.Library)).Conventions, Has.Some.Contains(convention));
}
