using AsepProofs.Identities;
using AsepProofs.Proofs.Search.Sums;

namespace AsepProofs.Tests;

/// <summary>The prover is called directly, so that no tester can refute a statement for it.</summary>
internal sealed class QSeriesProverTests
{
    private const string Natural = "n in 0..inf";
    private const string BinomialTerm = "qbinom(n,k)*(-z)^k*q^(k*(k-1)/2)";

    [TestCase("qp(x,j+k) = qp(x,j)*qp(x*q^j,k)", "j, k in -inf..inf")]
    [TestCase("qp(q^(-n),k) = qp(q,n)/qp(q,n-k)*(-1)^k*q^(k*(k-1)/2-n*k)", "n, k in 0..inf")]
    [TestCase("qp(a,3*n) = qp(a,n,q^3)*qp(a*q,n,q^3)*qp(a*q^2,n,q^3)", Natural)]
    [TestCase("qp(-q,n-k) = qp(q^2,n-k,q^2)/qp(q,n-k)", Natural, "k in 0..n")]
    [TestCase("qp(a*q^(-n),n,q^2) = qp(q^(2-n)/a,n,q^2)*(-a)^n*q^(-n)", Natural)]
    [TestCase("qp(z*q^n)*qp(q^(1-n)/z) = (-z)^(-n)*q^(-n*(n-1)/2)*qp(z)*qp(q/z)", "n in -inf..inf")]
    [TestCase("qbinom(-n,k) = (-1)^k*q^(-n*k-k*(k-1)/2)*qbinom(n+k-1,k)", "n, k in 0..inf")]
    [TestCase("qbinom(n,k,1/q) = q^(-k*(n-k))*qbinom(n,k)", "n, k in -inf..inf")]
    [TestCase("qbinom(n,k) = prod(j,1,k,(1-q^(n-j+1))/(1-q^j))", "n, k in 0..inf")]
    [TestCase("prod(j,1,inf,1+q^j) = prod(j,1,inf,1/(1-q^(2*j-1)))")]
    [TestCase("qp(q^(-n),13)*6^n = 2^n*3^n*qp(q^(12-n),13,1/q)", Natural)]
    [TestCase("qp(q^(-n),13) = 0", "n in 0..12")]
    public void Products_have_one_normal_form(string holds, params string[] where) => Assert.That(Prove(holds, where)?.Method, Is.EqualTo("q-Pochhammer normal form"));

    [TestCase("sum(k,m,n,q^k) = (q^m-q^(n+1))/(1-q)", "m in -inf..inf", "n in m..inf")]
    [TestCase("(1-q^n)*sum(k,0,m,q^(n*k)) = 1-q^(n*(m+1))", "n, m in 0..inf")]
    [TestCase("sum(k,0,n,(-1)^k*q^(k*(k-1)/2)*qbinom(n,k)) = qp(1,n)", Natural)]
    [TestCase("sum(k,0,n,(-1)^k*q^(k*(k-1)/2)*qbinom(n,k)) = 0", "n in -inf..inf", "n != 0")]
    [TestCase("sum(k,0,inf,qp(a,k)/qp(q,k)*q^k) = qp(a*q)/qp(q)")]
    [TestCase("sum(k,0,n,q^(k^2)*qbinom(n+2-k,k)) = sum(k,0,n,q^(k^2)*qbinom(n+1-k,k)) + q^(n+1)*sum(k,0,n,q^(k^2)*qbinom(n-k,k))", "n in 1..inf")]
    public void Sums_telescope(string holds, params string[] where) => Assert.That(Prove(holds, where)?.Method, Is.EqualTo("q-Gosper"));

    [TestCase("qp(q,n+m)/(qp(q,n)*qp(q,m)) = sum(r,0,k,qp(q,n+m-k)/(qp(q,n-r)*qp(q,m-k+r))*qp(q,k)/(qp(q,r)*qp(q,k-r))*q^((k-r)*(n-r)))", "n, m in 0..inf", "k in 0..n+m")]
    [TestCase("sum(k,0,n,qp(a,k)*qp(b,n-k)/(qp(q,k)*qp(q,n-k))*x^k*y^(n-k)) = sum(k,0,n,qp(a*x/y,k)*qp(b*y/x,n-k)/(qp(q,k)*qp(q,n-k))*y^k*x^(n-k))", Natural)]
    [TestCase("sum(k,-inf,inf,qbinom(m,r-k)*qbinom(n,k)*q^(k*(m-r+k))) = qbinom(m+n,r)", "m, n, r in 0..inf")]
    [TestCase("sum(k,0,r,qbinom(m,r-k)*qbinom(n,k)*q^(k*(m-r+k))) = qbinom(m+n,r)", "m, n in -inf..inf", "r in 0..inf")]
    [TestCase("sum(k,-n,n,(-1)^k*q^(k*(3*k+1)/2)*qbinom(2*n,n+k)^3) = qp(q,3*n)/qp(q,n)^3", Natural)]
    [TestCase("sum(k,0,n,q^(k^2)/(qp(q,k)*qp(q,n-k))) = sum(k,-n,n,(-1)^k*q^(k*(5*k-1)/2)/(qp(q,n-k)*qp(q,n+k)))", Natural)]
    [TestCase("sum(k,0,n,q^(k/2)*qbinom(n,k)) = qp(-sqrt(q),n,sqrt(q))", Natural)]
    [TestCase("phi([q^(-n),q^(1-n)],[q*b^2],q^2,q^2) = q^(-n*(n-1)/2)*qp(b^2,n,q^2)/qp(b^2,n)", Natural)]
    [TestCase("phi([a,q^n],[c],1/q,1/q) = a^n*qp(c/a,n,1/q)/qp(c,n,1/q)", Natural)]
    [TestCase("phi([q^(-2*n),a*q^(2*n),c,-c],[sqrt(a*q),-sqrt(a*q),c^2],q) = c^(2*n)*qp(q,n,q^2)*qp(a*q/c^2,n,q^2)/(qp(a*q,n,q^2)*qp(c^2*q,n,q^2))", Natural)]
    [TestCase("sum(k,0,inf,qbinom(n+k-1,k)*z^k) = 1/qp(z,n)", Natural, "abs(z) < 1")]
    [TestCase("sum(k,1,n,(-1)^(k-1)*q^(k*(k+1)/2)*qbinom(n,k)/(1-q^k)) = sum(k,1,n,q^k/(1-q^k))", Natural)]
    public void Sums_satisfy_a_recurrence(string holds, params string[] where) => Assert.That(Prove(holds, where)?.Method, Is.EqualTo("q-Zeilberger"));

    [TestCase("sum(k,0,inf,q^(k*(k+n))/(qp(q,k)*qp(q,k+n))) = 1/qp(q)", Natural)]
    [TestCase("sum(k,1,inf,z^k/(1-q^k)) = sum(k,0,inf,z*q^k/(1-z*q^k))", "abs(z) < 1")]
    [TestCase("sum(k,0,inf,(-x)^k*q^(k*(3*k+1)/2)*(1-x*q^(2*k+1))/(qp(q,k)*qp(x*q^(k+1)))) = 1")]
    [TestCase("phi([a^2,b^2],[a*b*sqrt(q),-a*b*sqrt(q)],-q) = qp(a^2*q,inf,q^2)*qp(b^2*q,inf,q^2)/(qp(q,inf,q^2)*qp(a^2*b^2*q,inf,q^2))")]
    public void Series_satisfy_a_q_difference_equation(string holds, params string[] where) => Assert.That(Prove(holds, where)?.Method, Is.EqualTo("q-difference equation"));

    [TestCase("1 + 2*sum(n,1,inf,(-1)^n*q^(n^2)) = qp(q)/qp(-q)")]
    [TestCase("sum(n,0,inf,(-1)^n*(2*n+1)*q^(n*(n+1))) = qp(q^2,inf,q^2)^3")]
    [TestCase("sum(n,0,inf,qp(-q,n,q^2)*q^(n^2+2*n)/qp(q^2,n,q^2)) = 1/qp([q^3,q^4,q^5],inf,q^8)")]
    [TestCase("sum(n,0,inf,qp(-q,n,q^2)*q^(n^2)/qp(q^4,n,q^4)) = qp(-q,inf,q^2)*qp([q^3,q^3,q^6],inf,q^6)/qp(q^2,inf,q^2)")]
    [TestCase("sum(n,0,inf,q^(2*n^2)/qp(q,2*n)) = qp([-q^3,-q^5,q^8],inf,q^8)/qp(q^2,inf,q^2)")]
    public void Series_in_q_alone_follow_from_classical_theorems(string holds)
    {
        Assert.That(Prove(holds)?.Method, Is.EqualTo("cited theorems"));
        Assert.That(Prove($"{holds} + q^1000"), Is.Null);
    }

    [Test]
    public void Every_classical_theorem_is_proved() => Assert.That(Classics.All.Where(classic => classic.Theorem.Value is null).Select(classic => classic.Name), Is.Empty);

    /// <summary>Written as a double sum, the left side does not converge absolutely.</summary>
    [TestCase("phi([q^(-n),a*z,a/z],[0,0],q)", "qp(a*s)/qp([s*z,s/z])")]
    [TestCase("phi([q^(-n),a*z,a/z],[a*b,0],q)", "phi([a*z,b*z],[a*b],s/z)/qp(s*z)")]
    public void A_generating_function_is_compared_with_a_Cauchy_product(string polynomial, string product)
    {
        var proof = Prove($"sum(n,0,inf,{polynomial}/a^n*s^n/qp(q,n)) = {product}");
        Assert.That(proof?.Method, Is.EqualTo("generating function"));
        Assert.That(proof.SideConditions, Does.Contain("abs(s*z) < 1").And.Contain("abs(s/z) < 1"));
        Assert.That(Prove($"sum(n,0,inf,({polynomial} + kdelta(n,40))/a^n*s^n/qp(q,n)) = {product}"), Is.Null);
    }

    /// <summary>The q-Hahn polynomials of degrees n and m are orthogonal only if these differ.</summary>
    [TestCase("m in 0..n-1", true)]
    [TestCase("m in 0..n", false)]
    public void Orthogonality_is_proved_in_another_basis(string range, bool isProved)
    {
        static string Hahn(string degree) => $"phi([q^(-{degree}),a*b*q^({degree}+1),q^(-y)],[a*q,q^(-N)],q)";
        var proof = Prove($"sum(y,0,N,{Hahn("n")}*{Hahn("m")}*qp([a*q,q^(-N)],y)/(qp([q,q^(-N)/b],y)*(a*b*q)^y)) = 0", "N in 0..inf", "n in 0..N", range);
        Assert.That(proof is not null, Is.EqualTo(isProved));
    }

    [TestCase("kdelta(n,m)")]
    [TestCase("qbinom(0,n-m)")]
    public void Orthogonality_is_proved_however_the_delta_is_written(string delta)
    {
        static string Laguerre(string degree) => $"qp(a*q,{degree})*phi([q^(-{degree})],[a*q],-c*a*q^(y+{degree}+1))";
        var norm = "qp(q,n)*qp(a*q,n)/q^n*qp([q,-c*a*q,-1/(c*a)])/qp([a*q,-c,-q/c])";
        Assert.That(Prove($"sum(y,-inf,inf,{Laguerre("n")}*{Laguerre("m")}*(a*q)^y/qp(-c*q^y)) = {delta}*{norm}", "n, m in 0..inf"), Is.Not.Null);
    }

    [TestCase("sum(j,0,n,(-1)^(n-j)*q^binom(n-j,2)*qbinom(n,j)*sum(i,0,j,qbinom(j,i)*f(i))) = f(n)")]
    [TestCase("f(z*q^n) = sum(k,0,n,(-z)^k*q^binom(k,2)*qbinom(n,k)*qderiv(x,z,k,q,f(x)))")]
    public void Sums_of_a_free_function_are_compared_value_by_value(string holds)
    {
        string[] fields = ["free = ['f']", $"where = ['{Natural}']", "sizes = ['n in 0..3']"];
        Assert.That(Claims.Verify(holds, fields).Outcome.Method, Is.EqualTo("rearrangement of sums"));
        Assert.That(Claims.Verify($"{holds}*(1 + qbinom(n,1001))", fields).Outcome.Verdict, Is.EqualTo(Verdict.Exact));
    }

    [Test]
    public void A_sum_equals_its_reverse_term_by_term() =>
        Assert.That(Prove("sum(k,m,n,qp(a,k)*qp(b,k)*z^k) = sum(k,0,n-m,qp(a,n-k)*qp(b,n-k)*z^(n-k))", "m, n in 0..inf")?.Method, Is.EqualTo("normal form, term by term"));

    [TestCase("qp(q^(-n),13) = 0")]
    [TestCase("qbinom(n,1000) = 0")]
    [TestCase($"sum(k,0,50,{BinomialTerm}) = qp(z,n)")]
    [TestCase($"sum(k,0,n,{BinomialTerm}) = qp(z,n) + qbinom(n,1000)")]
    [TestCase($"sum(k,0,n,{BinomialTerm})*qbinom(n,37) = 0")]
    [TestCase("sum(k,0,n,qbinom(n,k)*qbinom(k,9)*z^k) = 0")]
    public void A_statement_that_fails_only_for_large_n_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [TestCase("sum(k,0,n,(-1)^k*q^(k*(k-1)/2)*qbinom(n,k)) = 0")]
    [TestCase("sum(k,0,n,(-1)^k*q^(k*(k-1)/2)*qbinom(n,k)*qbinom(k,7)*q^(-7*k)) = 0")]
    [TestCase($"sum(k,0,n,{BinomialTerm}) = qp(z,n) + qbinom(0,n-37)")]
    [TestCase($"sum(k,0,n,{BinomialTerm}) = qp(z,n)*(1-q^(n-37))/(1-q^(n-37))")]
    [TestCase("sum(k,0,n-2,q^k) = (1-q^(n-1))/(1-q)")]
    [TestCase("qp(q^(-n),n)/qp(q^(-2*n),n) = qp(q^(1-n),n)/qp(q^(1-2*n),n)")]
    public void A_statement_that_fails_at_an_exceptional_n_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [TestCase($"sum(k,0,n-1,{BinomialTerm}) = qp(z,n)")]
    [TestCase($"sum(k,1,n,{BinomialTerm}) = qp(z,n)")]
    [TestCase("sum(k,0,n,q^k*qp(a,k)/qp(q,k)) = qp(a*q,n+1)/qp(q,n+1)")]
    [TestCase("sum(k,0,inf,q^k*qp(a,k)/qp(q,k)) = 0")]
    [TestCase("sum(k,0,inf,z*(q-1)*q^k/((1-z*q^k)*(1-z*q^(k+1)))) = -1/(1-z)")]
    public void A_statement_that_lacks_a_boundary_term_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [TestCase("phi([a],[],z) = qp(a*z)/qp(z)*qp(b*z)*qp(q/(b*z))*qp(c*z)*qp(q/(c*z))/(qp(z)*qp(q/z)*qp(b*c*z)*qp(q/(b*c*z)))")]
    [TestCase("sum(k,0,inf,z^k/qp(q,k)) = qp(a)/qp(z)")]
    [TestCase("z*sum(k,0,inf,z^k/qp(q,k)) = 0")]
    [TestCase("z^n*sum(k,0,inf,z^k/qp(q,k)) = z^n*qp(1,n)/qp(z)")]
    [TestCase("sum(k,0,inf,z^(2*k)*q^(k*(2*k-1))/qp(q,2*k)) = qp(z)")]
    [TestCase($"sum(k,0,n,{BinomialTerm}) = (-1)^(n*(n-1)/2)*qp(z,n)")]
    [TestCase("qp(z) = qp(z,200)")]
    public void Another_solution_of_the_same_equation_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [TestCase("qp(a,-n) = 1/qp(a,n)", Natural)]
    [TestCase($"sum(k,0,n,{BinomialTerm}) = qp(z,n)", "n in -1..inf")]
    [TestCase("qbinom(n,k) = qbinom(n,n-k)", "n, k in -inf..inf")]
    [TestCase("qp(q,n)/qp(q,n) = 1", "n in -1..inf")]
    [TestCase("prod(j,0,n-1,1-a*q^j) = qp(a,n)", "n in -1..inf")]
    [TestCase("sum(k,0,n,q^k) = (1-q^(n+1))/(1-q)", "n in -2..inf")]
    public void A_statement_that_fails_at_a_negative_index_is_declined(string holds, string where) => Assert.That(Prove(holds, where), Is.Null);

    [TestCase("sqrt(a*b) = sqrt(a)*sqrt(b)")]
    [TestCase("qp(sqrt(a^2),n) = qp(a,n)")]
    [TestCase("(a*b)^(n/2) = a^(n/2)*b^(n/2)")]
    [TestCase("(-1)^(n/2) = (-1)^(-n/2)")]
    [TestCase("sum(k,0,inf,q^(-k)) = 1/(1-1/q)")]
    [TestCase("sum(k,0,inf,2^k) = -1")]
    [TestCase("sum(k,0,inf,(-1)^k) = 1/2")]
    [TestCase("sum(k,0,inf,q^(n*k))*(1-q^n) = 1")]
    [TestCase("sum(k,0,inf,z^k) + sum(k,1,inf,z^(-k)) = 0")]
    [TestCase("sum(k,0,inf,q^(-k^2)*(1-q^(-2*k-1))) = 1")]
    public void A_formal_identity_that_ignores_a_branch_or_divergence_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [TestCase("sum(k,0,n,k) = n*(n+1)/2")]
    [TestCase("qp(1+a,n) = qp(a+1,n)")]
    [TestCase("qp(a,n,b) = qp(a,n,b)")]
    [TestCase("qp(a,n,1) = (1-a)^n")]
    [TestCase("[[q^n]] = [[q^n]]")]
    [TestCase("exp(q)*qp(a,n) = qp(a,n)*exp(q)")]
    public void What_is_not_a_q_series_by_its_form_is_proved_another_way(string holds) => Assert.That(Prove(holds, Natural), Is.Not.Null);

    [TestCase("qp(a,n^2) = qp(a,n*n)")]
    [TestCase("qp(a,100000000*n)*q^(2147483647*n) = 0^n")]
    [TestCase("(a+b+c+q)^4000 = 1/(a-a)")]
    [TestCase("sum(j,0,n,sum(k,0,j,q^k)) = sum(k,0,n,q^k)^2")]
    [TestCase("qp(a,n) != 0")]
    public void What_is_not_of_its_kind_is_declined(string holds) => Assert.That(Prove(holds, Natural), Is.Null);

    [Test]
    public void A_search_past_its_budget_gives_no_proof()
    {
        var problem = Claims.Equation($"sum(k,0,n,{BinomialTerm}) = qp(z,n)", Natural);
        Assert.That(Claims.Prove(problem), Is.Not.Null);
        Assert.That(Claims.Prove(problem, steps: 2_000), Is.Null);
    }

    [Test]
    public void The_certificate_shows_the_recurrence_its_antidifference_and_the_initial_value() => Assert.That(
        Prove($"sum(k,0,n,{BinomialTerm}) = qp(z,n)", Natural).Certificate,
        Has.Some.EndsWith("-(1 - z*q^n)*f(n) + f(n + 1) = 0").And.Some.Contains("G(k) = ").And.Some.EqualTo("For n = 0:"));

    [Test]
    public void The_side_conditions_say_where_the_series_converge() => Assert.That(
        Prove("phi([a,b],[c],z) = qp(a*b*z/c)/qp(z)*phi([c/a,c/b],[c],a*b*z/c)").SideConditions,
        Is.EqualTo(["0 < abs(q) < 1", "abs(z) < 1", "abs(a*b*z/c) < 1", "qp(c) != 0"]));

    /// <summary>At z = 0 every term is 0, and the right side is not.</summary>
    [TestCase("sum(k,0,inf,z*q^k/((z + q^k)*(z + q^(k+1)))) = 1/((1 + z)*(1 - q))")]
    [TestCase("sum(k,1,inf,z*q^(-k)/qp(z*q^(-k),k)) = -1")]
    public void The_side_conditions_exclude_a_value_at_which_a_sum_jumps(string holds) => Assert.That(Prove(holds).SideConditions, Does.Contain("z != 0"));

    private static Outcome Prove(string holds, params string[] where) => Claims.Prove(Claims.Equation(holds, where));
}
