using AsepProofs.Identities.Manuscripts;
using AsepProofs.Identities.Manuscripts.Refereeing;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

/// <summary>Each case is a small document, and the status of each of its displays.</summary>
internal sealed class RefereeTests
{
    private const string Family = @"\[ P_n(x;a|q) = {}_2\phi_1(q^{-n},x;a;q,q) \] ";
    private const string Summed = @"\[ P_n(x;a|q) = \frac{(a/x;q)_n}{(a;q)_n} x^n \] ";

    [TestCase(@"\[ f(x) := x^2 \] \[ f(2x) = 4f(x) \]", "definition holds")]
    [TestCase(@"Let $g_n(x) = (x;q)_n$. Then \[ g_{n+1}(x) = (1-x) g_n(qx). \]", "holds")]
    [TestCase(@"\[ c_{n+1} = (1-q^{n+1}) c_n, \] where \[ c_n = (q;q)_n. \]", "holds definition")]
    [TestCase(@"\[ c_{n+1} = (1-q^{n+1}) c_n, \] where $c_n = (q;q)_n$.", "holds")]
    [TestCase(Family + Summed, "definition holds")]
    [TestCase(@"\[ \frac{2^n h_n(x)}{(q;q)_n} = (x;q)_n \] \[ 2h_{n+1}(x) = (1-q^{n+1})(1-xq^n) h_n(x) \]", "definition holds")]
    [TestCase(@"\[ L_n^{(\alpha)}(x) = (q^\alpha x;q)_n \] \[ L_n^{(\alpha+1)}(x) = L_n^{(\alpha)}(qx) \]", "definition holds")]
    [TestCase(@"\[ T_n(x) = \cos(n\theta), \quad x = \cos\theta. \] \[ 2xT_n(x) = T_{n+1}(x) + T_{n-1}(x) \]", "definition holds")]
    [TestCase(@"\[ Q_n(q^{-x}) = (q^{-x};q)_n \] \[ Q_{n+1}(y) = (1-y) Q_n(qy) \]", "definition holds")]
    [TestCase(@"\[ u(m,0) := q^m, \quad u(m,1) := 1-q^m \] \[ u(k+1,0) + q\,u(k,1) = q \]", "definition holds")]
    [TestCase(@"Let $f(x) = x^2$. \[ f(2x) = 4f(x) \] Now let $f(x) = x^3$. \[ f(2x) = 8f(x) \]", "holds holds")]
    [TestCase(@"\section{A} \[ f(x) = x^2 \] \[ f(2x) = 4f(x) \] \section{B} \[ f(x) = x^3 \] \[ f(2x) = 8f(x) \]", "definition holds definition holds")]
    [TestCase(@"Put \[ \beta = \alpha q. \] Then \[ (\alpha;q)_{n+1} = (1-\alpha)(\beta;q)_n. \]", "definition holds")]
    [TestCase(@"\[ F(a_1,\dots,a_r) := \prod_{i=1}^r (1-a_i) \] \[ F(x,y,z) = (1-z) F(y,x) \]", "definition holds")]
    [TestCase(Family + @"\[ \Delta P_1(q^x;a|q) = \frac{(1-q)q^x}{a-1} \]", "definition holds")]
    public void Definitions_are_learnt(string document, string statuses) => Assert.That(Statuses(document), Is.EqualTo(statuses));

    [TestCase(@"\[ (a;q)_n (b;q)_n = (a^2;q^2)_n \] provided that $a + b = 0$.", "holds")]
    [TestCase(@"For $n \ge 1$ we have \[ \sum_{k=0}^n (-1)^k \binom{n}{k} = 0. \]", "holds")]
    [TestCase(@"\[ \sum_{k=0}^n (-1)^k \binom{n}{k} = 0, \] where $n$ is a positive integer.", "holds")]
    [TestCase(@"\begin{theorem} Let $x > 0$. It has a root. Moreover, \[ \sqrt{x^2} = x. \] \end{theorem}", "holds")]
    [TestCase(@"\section{A} Throughout, $x \in (0,1]$. \section{B} \[ \sqrt{x^2} = x \]", "holds")]
    [TestCase(@"Throughout, $0 < q < 1$. For $q > 1$, \[ \sqrt{(1-q)^2} = q-1. \]", "holds")]
    [TestCase(@"If \[ 0 < x < 1 \] then \[ \sqrt{(1-x)^2} = 1 - x. \]", "condition holds")]
    [TestCase(@"\[ (x;q)_{n+1} = (1-x)(x;q)_n, \] which for $x = 0$ gives nothing.", "refuted")]
    public void Conditions_are_read_from_the_prose(string document, string statuses) => Assert.That(Statuses(document), Is.EqualTo(statuses));

    [TestCase(@"Since both sides agree at $x=0$, we conclude that \[ (x;q)_{n+1} = (1-x)(x;q)_n. \]", "doubtful")]
    [TestCase(@"\[ (x;q)_{n+1} = (1-x)(x;q)_n, \] where $x=0$ is allowed.", "doubtful")]
    [TestCase(@"If $a=1$ or $a=-1$, then \[ (a;q)_{n+1} = 0. \]", "doubtful")]
    [TestCase(@"Except when $n=1$, we have \[ \sum_{k=0}^n (-1)^k k \binom{n}{k} = 0. \]", "doubtful")]
    [TestCase(@"If $a=1$, then \[ (a;q)_{n+1} = 0. \]", "holds")]
    public void A_value_is_imposed_only_where_the_prose_imposes_it(string document, string status) => Assert.That(Statuses(document), Is.EqualTo(status));

    [TestCase(@"Let $n$ be even. Then \[ \sum_{k=0}^n (-q)^k = \frac{1+q^{n+1}}{1+q}. \]")]
    [TestCase(@"Assume that $n$ is odd. One. Two. Then \[ \sum_{k=0}^n (-q)^k = \frac{1-q^{n+1}}{1+q}. \]")]
    [TestCase(@"For $2 \mid n$, \[ \sum_{k=0}^n (-q)^k = \frac{1+q^{n+1}}{1+q}. \]")]
    [TestCase(@"Letting $q \to 1$, we obtain \[ \sum_{k=0}^n q^k \binom{n}{k} = 2^n. \]")]
    [TestCase(@"Define \[ w_n := q^n + 1. \] Put $w_0 = 1$. Then \[ \sum_{k=0}^n w_k = n + \frac{1-q^{n+1}}{1-q}. \]")]
    [TestCase(@"\[ \sum_{k=0}^n 2^k \binom{n}{k} = 3^n \qquad (n \text{ integer}) \]")]
    [TestCase(@"\[ \sum_{n\ge0} \frac{q^{n^2}}{(q;q)_n} = 1 + q + q^2 + q^3 + \cdots \]")]
    [TestCase(@"\[ \Gamma(1/4) = 3.6256 \]")]
    [TestCase(@"\[ p(x) := qx \] \[ p^{-1}(x) = x/q \]")]
    [TestCase(@"For some constant $c$, \[ \sum_{k=0}^n k \binom{n}{k} = c\,n\,2^n. \]")]
    [TestCase(@"Working mod 2, \[ (q;q)_\infty^2 = (q^2;q^2)_\infty. \]")]
    [TestCase(@"Let $(x)_n$ denote the falling factorial. Then \[ (x)_{n+1} = (x-n) (x)_n. \]")]
    public void What_is_true_as_its_author_means_it_is_not_refuted(string document) => Assert.That(Statuses(document), Does.Not.Contain("refuted"));

    [TestCase(@"1 + 3 + \dots + (2n-1) = n^2", "holds")]
    [TestCase(@"(1-a)(1-aq)\cdots(1-aq^{n-1}) = (a;q)_n", "holds")]
    [TestCase(@"(1-q)(1-q^2)(1-q^3)\cdots = (q;q)_\infty", "holds")]
    [TestCase(@"1 - q + q^2 - q^3 + \cdots = \frac{1}{1+q}", "holds")]
    [TestCase(@"1 + 2 + 5 + \dots + n = n^2", "skipped")]
    public void An_ellipsis_is_read_if_its_pattern_is_plain(string formula, string status) => Assert.That(Statuses($@"\[ {formula} \]"), Is.EqualTo(status));

    [TestCase(@"\[ (a+b)^2 = a^2 + 3ab + b^2 \]", "refuted")]
    [TestCase(@"\[ (a;q)_{n+k} = (a;q)_n (aq^{n+1};q)_k \]", "refuted")]
    [TestCase(Family + @"\[ P_n(x;a|q) = \frac{(a/x;q)_n}{(a;q)_n} x^{n+1} \]", "definition refuted")]
    [TestCase(@"\begin{align} (a;q)_2 &= (1-a)(aq;q)_1 \label{a} \\ &= (1-a)(1+aq) \label{b} \end{align}", "holds refuted")]
    public void A_misprint_is_refuted(string document, string statuses) => Assert.That(Statuses(document), Is.EqualTo(statuses));

    [TestCase(@"\[ x^2 - 3x + 2 = 0 \]", "equation to solve")]
    [TestCase(@"The rapidities solve \[ (z;q)_n = z^n. \]", "equation to solve")]
    [TestCase(@"\[ de - q\,ed = 1 - q \]", "operators")]
    [TestCase(@"For matrices $A$ and $B$, \[ (A+B)^2 = A^2 + B^2. \]", "operators")]
    [TestCase(@"\[ \sum_{k=0}^n (-1)^k \binom{n}{k} = 0 \]", "n in 2..inf")]
    [TestCase(@"\[ \sqrt{x^2} = x \]", "0 < x")]
    [TestCase(@"For even $n$, \[ (x;q)_n = (-1)^n (x;q)_{n-1} (1-xq^{n-1}). \]", "not read")]
    [TestCase(@"\[ \sum_{k=0}^n \binom{n}{k} = 2^n Z + n \]", "Z, which stands on one side")]
    [TestCase(@"\section{A} Let $f(x) = x^2$. \section{B} \[ f(x+y) = f(x) f(y) \]", "another section")]
    public void A_failure_that_rests_on_a_guess_is_doubtful_and_names_it(string document, string guess)
    {
        var review = Review(document);
        Assert.That((review.Displays[^1].Status, review.Passed), Is.EqualTo((Standing.Doubtful, true)));
        Assert.That(review.Displays[^1].Reason, Does.Contain(guess));
    }

    [Test]
    public void What_holds_for_numbers_does_not_hold_for_letters_that_may_be_operators() =>
        Assert.That(Statuses(@"The operators $A$ and $B$ have \[ AB = BA. \]"), Is.EqualTo("undecided"));

    [Test]
    public void A_definition_with_which_many_displays_fail_is_doubted_once() => Assert.That(
        Statuses(@"\[ c_n := (q;q)_{n+1} \] \[ c_{n+1} = (1-q^{n+1}) c_n \] \[ c_n (-q;q)_n = (q^2;q^2)_n \] \[ c_{2n} = (q;q^2)_n (q^2;q^2)_n \]"),
        Is.EqualTo("doubtful undecided undecided undecided"));

    [Test]
    public void A_display_of_which_a_side_is_not_read_does_not_hold() => Assert.That(Statuses(@"\[ (a;q)_1 = 1 - a = \mystery \]"), Is.EqualTo("undecided"));

    [Test]
    public void The_missing_definitions_that_most_displays_need_come_first() => Assert.That(
        Review(@"\[ H_n(x) + 1 = G(x) + 2 \] \[ H_{n+1}(x) + H_n(x) = 1 \] \[ H_n(x) - H_n(-x) = x \]").Wanted,
        Is.EqualTo(new[] { ("H(n, x)", 3), ("G(x)", 1) }));

    private static Review Review(string document) => new Referee(Trial.Default) { MostProved = 0 }.Review(Manuscript.FromText(document));

    private static string Statuses(string document)
    {
        var displays = Review(document).Displays;
        TestContext.Out.WriteLine(string.Join('\n', displays.Select(display => $"{display.Reason} {string.Concat(display.Findings.Select(finding => finding.Reading.Content))}")));
        return string.Join(' ', displays.Select(display => display.StatusName));
    }
}
