using AsepProofs.Numeric;

namespace AsepProofs.Tests;

internal sealed class CountingTests
{
    [Test]
    public void Binomials_in_the_table_and_past_it_are_quotients_of_factorials([Values(0, 1, 7, 66, 99, 100, 101)] int n) => Assert.That(
        Calculator.EvaluateExactly($"sum(k, -2, {n} + 2, (binom({n}, k) - {n}!/k!/({n} - k)!)^2)").Real, Is.EqualTo("0"));

    [Test]
    public void A_rising_factorial_that_outgrows_the_fractions_of_a_ring_keeps_its_value() => Assert.That(
        Calculator.Evaluate("rising(1000003/7, 60)", digits: 40).Real, Is.EqualTo(Calculator.Evaluate("prod(k, 0, 59, 1000003/7 + k)", digits: 40).Real));
}
