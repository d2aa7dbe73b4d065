namespace AsepProofs.Tests;

/// <summary>Forms that the reader brings to sums of terms. The false neighbours of each are in <see cref="HiddenFalsehoodTests"/>.</summary>
internal sealed class ReadingTests
{
    [TestCase("limit(p, 1, qp(p, n, p)/(1 - p)^2/qp(p^3, n - 2, p)) = 2")]
    [TestCase("limit(p, 1, qp(p^2, n, p^2)/qp(p, n, p)) = 2^n")]
    [TestCase("limit(p, 1, qp(a, n, p)*(1 - p^n)/(1 - p)) = n*(1 - a)^n")]
    [TestCase("coeff(x, 0, 2, qp(x, n)) = q*qbinom(n, 2)")]
    [TestCase("coeff(x, 0, n, 1/qp(x)) = 1/qp(q, n)")]
    [TestCase("coeff(x, 0, 1, qp(x, n)/(1 - a*x)) = a - (1 - q^n)/(1 - q)")]
    [TestCase("qp(sqrt(-a), n)*qp(-sqrt(-a), n) = qp(-a, n, q^2)")]
    public void A_limit_a_coefficient_or_a_root_is_read_as_terms(string holds) => Sequents.Proved(holds, "where = ['n in 2..inf']");

    [Test]
    public void A_power_of_a_power_of_q_is_taken_apart_where_q_is_positive() => Assert.That(
        Sequents.Proved("(a*q^n)^w = a^w*q^(n*w)", "where = ['n in 0..inf', 'q > 0']").Assumptions.Select(assumption => assumption.Text), Does.Contain("q > 0"));
}
