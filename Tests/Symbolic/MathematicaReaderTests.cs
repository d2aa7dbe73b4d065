using AsepProofs.Cli.Commands;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Wolfram;

namespace AsepProofs.Tests;

internal sealed class MathematicaReaderTests
{
    private static readonly Vocabulary Nothing = new(Library.Standard);

    [TestCase("2 a b^2 (1 - q) - a/b c + 2x", "2*a*b^2*(1 - q) - a/b*c + 2*x")]
    [TestCase("-a^-b^c d + q^-n a + 2^n! + 1.5*^2", "-a^(-b^c)*d + q^(-n)*a + 2^(n!) + 150")]
    [TestCase(@"\[Alpha] β Subscript[a, 1] (* a (* nested *) comment *) x\[Prime]", "alpha*beta*a1*x'")]
    [TestCase("QPochhammer[a, q, n] QPochhammer[a, q] QPochhammer[q] QPochhammer[a, q^2] QPochhammer[a, q, Infinity]", "qp(a,n)*qp(a)*qp(q)*qp(a,inf,q^2)*qp(a)")]
    [TestCase("Times @@ QPochhammer[{a, b}, q, n]", "qp([a,b],n)")]
    [TestCase("QHypergeometricPFQ[{a, b}, {}, q, z] + QHypergeometricPFQ[{a}, {c}, p, z]", "phi([a,b],[],z) + phi([a],[c],z,p)")]
    [TestCase("QBinomial[n, k, q] QGamma[x, q^2] QFactorial[n, q]", "qbinom(n,k)*qgamma(x,q^2)*(qp(q,n)/(1-q)^n)")]
    [TestCase("Binomial[n, k] Pochhammer[a, n] Factorial[n] Gamma[n + 1] KroneckerDelta[m, n]", "binom(n,k)*rising(a,n)*n!*Gamma(n+1)*kdelta(m,n)")]
    [TestCase("E^(I Pi x) + Exp[x] + Sqrt@x + Log[2, x] + Tan[x] + Abs[x]", "exp(I*pi*x) + exp(x) + sqrt(x) + log(x)/log(2) + sin(x)/cos(x) + abs(x)")]
    [TestCase(@"Sum[z^k, {k, 0, \[Infinity]}] + Product[k, {k, n}] + Sum[z^k, {k, -∞, Infinity}]", "sum(k,0,inf,z^k) + prod(k,1,n,k) + sum(k,-inf,inf,z^k)")]
    [TestCase("Sum[x^j y^k, {k, 0, n}, {j, 0, k}]", "sum(k,0,n,sum(j,0,k,x^j*y^k))")]
    [TestCase("Sum[x^k, {k, 1, n, 2}] + Sum[x^k, {k, {1, 4}}]", "sum(k,0,floor((n-1)/2),x^(1+2*k)) + (x^1 + x^4)")]
    [TestCase("QPochhammer[a, q] + b /. {q -> q^2, a -> b, b -> a}", "qp(b,inf,q^2) + a")]
    [TestCase("Limit[x^2, x -> 1] + SeriesCoefficient[1/(1 - x), {x, 0, n}] // FullSimplify", "limit(x,1,x^2) + coeff(x,0,n,1/(1-x))")]
    [TestCase("Tr[{{1, 2}, {3, x}}^2] + Det[1 + {{a, b}, {c, d}}]", "trace([[1^2, 2^2], [3^2, x^2]]) + det([[1+a, 1+b], [1+c, 1+d]])")]
    [TestCase("{a, b} . {c, d} + Tr[{{a}} . {{b}} + {{a}} {{b}} + Exp[{{a}}]]", "a*c + b*d + trace([[a]]*[[b]] + [[a*b]] + [[exp(a)]])")]
    [TestCase("Sum[k, {k, 0, n/2}] + Sum[k, {k, 1/2, n}]", "sum(k,0,floor(n/2),k) + sum(k,0,floor(n - 1/2),1/2 + k)")]
    [TestCase(@"ϕ - φ + \[CurlyTheta] + \[CurlyPi] + \[Epsilon] \[CurlyEpsilon]", "phi - varphi + theta + varpi + epsilon*varepsilon")]
    [TestCase("N[D[x^3, {x, 2}], 20] + D[x y, x, y] + Sqrt@n! // N", "deriv(x,x,deriv(x,x,x^3)) + deriv(y,y,deriv(x,x,x*y)) + sqrt(n)!")]
    [TestCase("Binomial[-2, -5] + Binomial[-2, 5] + (QFactorial[4, q] /. q -> 1)", "binom(-2,-5) + binom(-2,3) + binom(-2,5) + 4!")]
    [TestCase("f[n_] := Sum[k x, {k, n}]; y = x; x = 2; Sum[f[k], {k, y}]", "sum(k,1,2,sum(k1,1,k,k1*2))")]
    [TestCase("With[{a = b}, a + Subscript[a, 1] + b1] + If[n == 0, 1, x]", "b + b1_ + b1 + (kdelta(n,0) + (1 - kdelta(n,0))*x)")]
    [TestCase("Integrate[x y, {x, 0, 1}, {y, 0, x}] + Hypergeometric2F1[a, b, c, 1]", "integral(x,0,1,integral(y,0,x,x*y)) + hyper([a,b],[c],1)")]
    [TestCase("Sum[Signature[s] s[[1]], {s, Permutations[Range[n]]}]", "permsum(s,n,sign(s)*item(s,1))")]
    public void An_expression_gives_the_tree_of_its_plain_form(string mathematica, string plain) =>
        Assert.That(WolframReader.Expression(mathematica, Nothing).Formula, Is.EqualTo(FormulaParser.Parse(plain)));

    [TestCase("a == b == c;", "a = b = c", "")]
    [TestCase("a == b +\n c\n(d\n e) == f", "a = b + c; d*e = f", "")]
    [TestCase("In[3]:= a <= b && c != d", "a <= b; c != d", "")]
    [TestCase("FullSimplify[x^n == n!, Element[n, Integers] && n > 0 && Abs[x] < 1]", "x^n = n!", "n in 1..inf, abs(x) < 1")]
    [TestCase("Assuming[{m | n ∈ Integers}, x^m == x^n]", "x^m = x^n", "m in -inf..inf, n in -inf..inf")]
    [TestCase("a == b\n-x == y\n+ c", "a = b; -x = y + c", "")]
    [TestCase("x = 2; x^2 == 4", "2^2 = 4", "")]
    [TestCase("x^2 = x x", "x^2 = x*x", "")]
    [TestCase("a != b != c", "a != b; a != c; b != c", "")]
    [TestCase("Assuming[x > 0, Abs[x] == x]; y == y", "abs(x) = x; y = y", "x > 0")]
    [TestCase("Sum[Subscript[a, r], {r, 1, 1}] == Subscript[a, 1]", "sum(r, 1, 1, a(r)) = a(1)", "")]
    public void Statements_come_with_their_assumptions(string mathematica, string statements, string where)
    {
        var transcript = WolframReader.Statements(mathematica, Nothing);
        Assert.That((string.Join("; ", transcript.Statements), string.Join(", ", transcript.Where)), Is.EqualTo((statements, where)));
    }

    [TestCase("a ** b == b ** a", "operators", "numbers")]
    [TestCase("a . b == b . a", "operators", "numbers")]
    [TestCase("IdentityMatrix[n]^2 == IdentityMatrix[n]", "each entry", "the matrix")]
    [TestCase("{{1, 0}, {0, 1}} == 1", "each entry", "identity")]
    [TestCase("Assuming[x > 0, Abs[x] == x]; Sqrt[x^2] == x", "its own statement", "for all")]
    [TestCase("α == alpha", "one variable", "two")]
    public void What_has_two_readings_is_refused_with_both(string mathematica, string first, string second) => Assert.That(
        () => WolframReader.Statements(mathematica, Nothing), Throws.TypeOf<FormulaException>().With.Message.Contains(first).And.Message.Contains(second));

    [TestCase("x = x + 1; x == 2", 4, "through itself")]
    [TestCase("f[0] = 1; f[0] == 1", 5, "one rule")]
    [TestCase("1 + QPochammer[a, q] == 1", 4, "did you mean 'QPochhammer'")]
    [TestCase("QBinomial[n, k] == 1", 0, "QBinomial[n, k, q]")]
    [TestCase("Sum[k, {k, 1, n] == 1", 7, "'{' is never closed")]
    [TestCase("Sum[k, k] == 1", 7, "iterator")]
    [TestCase("Sqrt(x) == 1", 0, "square brackets")]
    [TestCase("1 + ... + n == 1", 4, "ellipsis")]
    [TestCase("x == 1 (* open", 7, "never closed")]
    public void A_fault_is_pointed_at(string mathematica, int offset, string message)
    {
        var fault = Assert.Throws<FormulaException>(() => WolframReader.Statements(mathematica, Nothing));
        Assert.That((fault.Offset, fault.Message.Contains(message, StringComparison.Ordinal)), Is.EqualTo((offset, true)), fault.Message);
    }

    [TestCase("(", ")")]
    [TestCase("Sqrt[", "]")]
    [TestCase("x^", "")]
    [TestCase("Sqrt@", "")]
    [TestCase("-", "")]
    [TestCase("x ", "")]
    public void The_limits_on_nesting_and_length_hold(string before, string after) => Assert.That(
        () => WolframReader.Expression(string.Concat(Enumerable.Repeat(before, 5_000)) + "x" + string.Concat(Enumerable.Repeat(after, 5_000)), Nothing),
        Throws.InstanceOf<InputException>().With.Message.Contains("limit"));
}
