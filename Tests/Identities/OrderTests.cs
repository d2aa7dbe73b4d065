using AsepProofs.Cli.Commands;

namespace AsepProofs.Tests;

internal sealed class OrderTests
{
    private const string Series = "series = ['z']";
    private const string Ladder = "ladders = ['S']";

    [TestCase("1/(1 - z) = sum(k, 0, 30, z^k)", Series, "z^31")]
    [TestCase("qp(z)*(1 + z^5)*(1 + z^6) = qp(z)*(1 + z^5 + z^6)", Series, "z^11")]
    [TestCase("z^20/(1 - z^7) = z^20", Series, "z^27")]
    [TestCase("1/(1 - z) = 1/(1 - z) + z^(n + 9)", Series + "\nwhere = ['n in 0..inf']", "z^9")]
    [TestCase("[[1, z^40], [0, 1]]^2 = [[1, z^40], [0, 1]]", Series, "z^40")]
    [TestCase("S + S^20 = S", Ladder, "<20|…|0>")]
    [TestCase("1 + S^12*S^(-12) = 1", Ladder, "<12|…|12>")]
    [TestCase("band(n, 0, 1 + kdelta(n, 15)) = 1", Ladder, "<15|…|15>")]
    [TestCase("sum(k, 0, inf, z^k*sum(j, 0, 8, binom(k, j))) = 1/(1 - 2*z)", Series, "z^9")]
    [TestCase("sum(k, 0, inf, z^k*sum(j, 0, 150, binom(k, j))) = 1/(1 - 2*z)", Series, "z^151")]
    [TestCase("sum(k, 0, inf, z^k*floor(k/150)) = z - z", Series, "z^150")]
    [TestCase("sum(k, 0, inf, z^k*(1 + rising(-k, 150))) = 1/(1 - z)", Series, "z^150")]
    [TestCase("(1/(1 - z) - 1 - z)^9 = 0", Series, "z^18")]
    [TestCase("1/(1 - S) = (1 + S)*(1 + S^2)*(1 + S^4)*(1 + S^8)", Ladder, "<16|…|0>")]
    [TestCase("1/(1 - S) = prod(j, 0, 4, 1 + S^(2^j))", Ladder, "<32|…|0>")]
    [TestCase("band(n, 0, 1 + floor(n/40)) = 1", Ladder, "<40|…|40>")]
    [TestCase("(1/(1 - S) - 1 - S)^6 = 0", Ladder, "<12|…|0>")]
    public void Without_an_order_every_part_of_the_formula_is_seen(string holds, string fields, string part) =>
        Assert.That(Claims.Verify(holds, fields).Failure, Does.StartWith("refuted").And.Contains(part));

    [Test]
    public void A_given_order_is_kept() => Assert.That(Claims.Verify("1/(1 - z) = sum(k, 0, 30, z^k)", Series, "order = 12").Outcome.Reach, Does.StartWith("order 12"));

    [Test]
    public void A_formula_that_begins_past_the_given_order_is_vacuous() => Assert.That(Claims.Verify("z^20 = 0", Series, "order = 8").Failure, Does.Contain("vacuous"));

    [Test]
    public void An_order_that_is_out_of_reach_is_asked_for() =>
        Assert.That(Claims.Verify("1 + z^5000 = 1", Series).Failure, Does.Contain("order 5000 is needed").And.Contains("set 'order'"));
}
