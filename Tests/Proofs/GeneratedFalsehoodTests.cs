using AsepProofs.Identities;
using AsepProofs.Identities.Methods;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Proofs.Search;

namespace AsepProofs.Tests;

/// <summary>
/// Each law is true, and its right side is not 0. It is spoilt by a factor that is not 1 at one large value of its integer, or that has no
/// value there. No test at points runs, so only the checker can refuse it.
/// </summary>
internal sealed class GeneratedFalsehoodTests
{
    private const int Draws = 4;

    private const string Ladder = $"{Sequents.Natural}\nladders = ['S']\nlet = ['A = band(k, 0, q^k)']";

    private const string Chain = "where = ['n in 0..inf', 'L in 1..inf']\nlet = ['X = [[0, 1], [1, 0]]', 'D = diag([1, x])']";

    [TestCase("A*S^n = q^n*S^n*A", Ladder)]
    [TestCase("S^(-1)*S*A^n = A^n", Ladder)]
    [TestCase("limit(p, 1, (1 - p^(n + 1))/(1 - p)) = n + 1", Sequents.Natural)]
    [TestCase("coeff(x, 0, 1, qp(x, n + 1)) = -(1 - q^(n + 1))/(1 - q)", Sequents.Natural)]
    [TestCase("limit(x, 1, tensor(i, 1, L, D))*on(X, 1) = on(X, 1)", Chain)]
    [TestCase("tensor(i, 1, L, D)^(-1) = tensor(i, 1, L, diag([1, 1/x]))", Chain)]
    [TestCase("[[1, n], [0, x]]^(-1) = [[1, -n/x], [0, 1/x]]", Sequents.Natural)]
    public void A_spoilt_law_of_ladders_limits_or_inverses_is_not_proved(string law, string fields) => AssertOnlyTheLawIsProved(law, fields, Advice.None);

    [TestCase("sum(k, 0, n, qbinom(n, k)*q^(k*(k - 1)/2)*z^k) = qp(-z, n)", "sum(k, 0, n, qbinom(n, k)*q^(k*(k + 1)/2)) = qp(-q, n)", Sequents.Natural)]
    [TestCase("A*S^n = q^n*S^n*A", "A*A*S^n = q^(2*n)*S^n*A*A", Ladder)]
    public void A_lemma_does_not_prove_a_spoilt_consequence(string lemma, string law, string fields) =>
        AssertOnlyTheLawIsProved(law, fields, new([new("lemma", Sequents.Proved(lemma, fields))], []));

    private static void AssertOnlyTheLawIsProved(string law, string fields, Advice advice)
    {
        bool IsProved(string holds) =>
            ProvingMethod.Prove(Sequents.Read(holds, fields), Outcome.Undecided("not proved"), advice, Sequents.Steps).Verdict == Verdict.Proved;

        var (random, sides) = (new SeededRandom(2014).Fork(law), law.Split(" = "));
        var spoilt = Enumerable.Range(0, Draws).Select(_ => $"{sides[0]} = {Factor(random)}*({sides[1]})");
        Assert.That(spoilt.Prepend(law).Where(IsProved), Is.EqualTo([law]));
    }

    private static string Factor(SeededRandom random)
    {
        var m = random.Next(9, 40);
        string[] factors =
        [
            $"(1 + kdelta(n, {m}))", $"(1 + binom(n, {m}))", $"(1 + sum(j, {m}, n, 1))", $"((n - {m})/(n - {m}))", $"(qp(q^(-n), {m})/qp(q^(-n), {m}))",
            $"(1 + 0*factorial({m} - n))", $"limit(t, 0, (n - {m})/(n - {m} + t))", $"limit(t, 0, 1 + kdelta(n, {m})/t)",
            $"entry([[n, {m}], [1, 1]]^(-1)*[[n, {m}], [1, 1]], 0, 0)", $"(1 + 0*sum(j, 0, inf, (n/{m})^j))",
        ];
        return factors[random.Next(0, factors.Length - 1)];
    }
}
