using AsepProofs.Cli.Commands;
using AsepProofs.Identities;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Tests;

internal sealed class MeaningTests
{
    private const string TwoOperators = "operators = ['A', 'B']";
    private const string Natural = "where = ['n in 0..inf']";

    [TestCase("trace(A*B) = A*B", TwoOperators, "trace takes a matrix, not an operator (for one on ladders, write laddertrace), in trace(A*B) at test.toml:3:10")]
    [TestCase("A + transpose(A*B) = A + transpose(A)*transpose(B)", TwoOperators, "in transpose(A*B) at test.toml:3:14")]
    [TestCase("kron(A, B) = A*B", TwoOperators, "kron takes matrices, not operators")]
    [TestCase("kron(A, [[B, 0], [0, B]]) = A*B", TwoOperators, "kron takes matrices, not operators")]
    [TestCase("entry(A, 0, 0) = A", TwoOperators, "entry takes a matrix")]
    [TestCase("det([[A, 0], [0, B]]) = A*B", TwoOperators, "no determinant")]
    [TestCase("conj(A*B) = conj(A)*conj(B)", TwoOperators, "conj takes numbers")]
    [TestCase("exp(log(A) + log(B)) = A*B", TwoOperators, "A and B do not commute")]
    [TestCase("exp(2*(log(x) - log(1 + A)) + log(A*B)) = A", TwoOperators, "do not commute")]
    [TestCase("phi([1/q, A], [], B) = 1", TwoOperators, "cannot both be parameters of a series")]
    [TestCase("2*A + 2 > A + 1", TwoOperators, "operators have no order")]
    [TestCase("sum(k, 0, A, k) = A", TwoOperators, "hi must be an integer, not an operator")]
    [TestCase("trace(S) = S", "ladders = ['S']", "trace takes a matrix")]
    [TestCase("transpose(vacuum*S) = vacuum*S", "ladders = ['S']", "transpose takes a matrix")]
    [TestCase("f(A) = A", TwoOperators + "\nlet = ['f(m) = 2*trace(m)']", "in trace(m) at test.toml:5:18")]
    [TestCase("A = A", TwoOperators + "\ngiven = ['trace(B) = 1']", "in trace(B) at test.toml:5:11")]
    [TestCase("x = 1 + [[1, 2]]*[[1, 2]]", "", "a 1×2 matrix cannot be multiplied by a 1×2 matrix, in [[1, 2]]*[[1, 2]] at test.toml:3:18")]
    [TestCase("kron(bond(0), identity(2)) = identity(4)", "", "a 8×8 matrix and a 4×4 matrix cannot be added or compared")]
    [TestCase("sum(k, 1, n, trace(ones(2, 3))) = 0", "where = ['n in 0..0']", "a 2×3 matrix has no trace")]
    [TestCase("exp(identity(2)) = 1", "", "a matrix stands where a number is needed")]
    [TestCase("identity(2)^(1/2) = 1", "", "a matrix has only integer powers")]
    [TestCase("[[1, 2], [3]] = 1", "", "rows of equal length")]
    [TestCase("[1, 2] + 1 = 1", "", "a list stands where a number is needed")]
    [TestCase("phi(a, [b], z) = 1", "", "upper must be a list")]
    [TestCase("1/inf = 0", "", "inf can only be a bound")]
    [TestCase("exp(x) = 1", "where = ['x in 0..0.9']", "the bound 0.9 at test.toml:4:19 is not an integer, and a range is one of integers; for a real interval, write 0 <= x <= 0.9")]
    [TestCase("exp(x) = 1", "where = ['x in -1/2..1/2']", "is not an integer")]
    [TestCase("exp(x) = 1", "where = ['x in 0..b']\nlet = ['b = 9/10']", "is not an integer")]
    [TestCase("sin(x) >= 0", "where = ['x in 0..pi']", "the bound pi")]
    [TestCase("exp(x) = 1", "sizes = ['x in 0..0.9']", "is not an integer")]
    public void What_has_no_meaning_is_refused_with_its_place(string holds, string fields, string message) =>
        Assert.That(() => Claims.Verify(holds, fields), Throws.InstanceOf<InputException>().With.Message.StartsWith("test.toml:").And.Message.Contains(message));

    [Test]
    public void A_claim_with_no_meaning_leaves_the_others_of_its_file_usable()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("c.toml", $"{TwoOperators}\n[[claim]]\nid = 'bad'\nholds = 'trace(A) = A'\n[[claim]]\nid = 'good'\nholds = 'A + A = 2*A'\n");
        Assert.That((Tool.Run("verify", file).ExitCode, Tool.Run("verify", file, "--only", "good").ExitCode), Is.EqualTo((2, 0)));
    }

    [Test]
    public void Eval_refuses_what_has_no_meaning_with_its_place() =>
        Assert.That(Tool.Run("eval", "1 + trace(m*m)", "--set", "m=[[1, 2]]").Error, Does.Contain("at character 11: in m*m: a 1×2 matrix cannot be multiplied"));

    [TestCase("trace([[A, 1], [0, B]]) = A + B", TwoOperators)]
    [TestCase("kron([[0, 1], [1, 0]], A) = [[0, A], [A, 0]]", TwoOperators)]
    [TestCase("exp(2*log(A) + log(x) + log(1 + A)) = x*A^2 + x*A^3", TwoOperators)]
    [TestCase("exp(log(A) + log(B)) = B*A", "operators = [['A'], ['B']]")]
    [TestCase("exp(log(A) + log(B)) = B*A", TwoOperators + "\ngiven = ['B*A = A*B']")]
    [TestCase("trace(element(S, [1], [0])*identity(2)) = 2", "ladders = ['S']")]
    [TestCase("deriv(x, 0, log(1 + x*A)*B) = A*B", TwoOperators)]
    [TestCase("qbinom(n, k) = qbinom(n, n - k)", "where = ['n in 0..inf', 'k in 0..n/2']")]
    [TestCase("k^2 < 10", "where = ['k in 0..n/2']\nlet = ['n = 7']")]
    public void What_has_a_meaning_keeps_it(string holds, string fields) => Assert.That(Claims.Verify(holds, fields).Failure, Is.Null);

    [TestCase("deriv(x, 0, log(1 + x*A)*B) = B*A", TwoOperators)]
    [TestCase("exp(log(A) + log(B)) = A*B", TwoOperators + "\ngiven = ['B*A = q*A*B']")]
    [TestCase("coeff(x, 0, 2, exp(A*log(1 + x) + B*log(1 + x))) = coeff(x, 0, 2, (1 + x)^A*(1 + x)^B)", TwoOperators)]
    [TestCase("deriv(x, 0, log(A + x*B)) = A^(-1)*B", "operators = ['A', 'A^-1', 'B']")]
    public void Logarithms_of_operators_do_not_commute(string holds, string fields) => Assert.That(Claims.Verify(holds, fields).Passed, Is.False);

    [TestCase("trace(prod(k, 1, n, [[1, x], [0, 1]])) = 2", Natural)]
    [TestCase("kron(sum(k, 1, n, [[1, x]]), [[1], [1]]) = n*[[1, x], [1, x]]", Natural)]
    [TestCase("entry(prod(k, 1, n, [[1, 1/(k - n - 1)], [0, 1]]), 1, 1) = 1", Natural)]
    [TestCase("trace(prod(j, i + 1, L, onsites([[1, x], [0, 1]], j))) = 2^L", "where = ['L in 1..inf', 'i in 1..L']")]
    [TestCase("trace(prod(j, L + 1, n, kron(identity(2^(j - 1)), identity(2^(L - j + 1))))) = 2^L", "where = ['L in 1..3', 'n in 0..L']")]
    [TestCase("ptrace(prod(j, 1, n, on(identity(6), 0, j))) = 3", "where = ['L in 1..inf', 'n in 0..L']")]
    [TestCase("trace(prod(k, 1, n, [[A, 0], [0, A]])) = 2*A^n", Natural + "\n" + TwoOperators)]
    [TestCase("deriv(x, 1, log(x*identity(2)) + sum(k, 1, n, log(diag([x, 1])))) = diag([n + 1, 1])", Natural)]
    public void An_empty_sum_or_product_of_matrices_has_their_shape(string holds, string fields) => Assert.That(Claims.Verify(holds, fields).Failure, Is.Null);

    [Test]
    public void An_empty_product_of_matrices_is_not_the_number_1()
    {
        Assert.That(Claims.Verify("trace(prod(k, 1, 0, identity(3))) = 1").Outcome.Verdict, Is.EqualTo(Verdict.Refuted));
        Assert.That(Tool.Run("eval", "trace(prod(k, 1, 0, m))", "--set", "m=ones(3, 3)", "--exact").Out, Is.EqualTo("3\n"));
    }

    [TestCase("sizes = ['n in 1..3']", "n in 1..3")]
    [TestCase("sizes = ['n in 1..3']\ndeep = ['n in 2..9']", "n in 1..9")]
    [TestCase("sizes = ['n in 1..3']\nwhere = ['n in 0..inf']", "n in 0..inf")]
    public void A_name_with_sizes_is_an_integer(string fields, string region)
    {
        var result = Claims.Verify("(-1)^(2*n) = 1", fields);
        Assert.That((result.Failure, $"{result.Claim.Holds[0].Problems[0].Region}"), Is.EqualTo(((string?)null, region)));
    }

    [Test]
    public void A_files_sizes_leave_a_claims_own_definition_alone() =>
        Assert.That(Claims.VerifyFile("sizes = ['n in 1..3']\n[[claim]]\nid = 'a'\nlet = ['n = 7']\nholds = 'n^2 = 49'")[0].Passed, Is.True);

    [TestCase("'0 < lo < hi < 1'", "lo^2 < lo", "0 < lo, lo < hi, hi < 1")]
    [TestCase("'0 < a < b', 'c < 1', 'b < c', 'y > 5'", "a^2 < a", "0 < a, a < b, c < 1, b < c")]
    [TestCase("'n in 0..inf', 'm in 0..5', 'n < m'", "n < 5", "n in 0..inf, m in 0..5, n < m")]
    public void A_files_condition_applies_to_a_statement_with_any_of_its_variables(string where, string holds, string region)
    {
        var result = Claims.VerifyFile($"where = [{where}]\n[[claim]]\nid = 'a'\nholds = '{holds}'")[0];
        Assert.That($"{result.Claim.Holds[0].Problems[0].Region}", Is.EqualTo(region));
        Assert.That(result.Outcome.Verdict, Is.Not.EqualTo(Verdict.Refuted));
    }

    [TestCase("exp(I*pi) = -1", "")]
    [TestCase("3.14159 < pi < 3.1416", "")]
    [TestCase("(π + 1)^2 = pi^2 + 2*pi + 1", "")]
    [TestCase("sin(x) > 0", "where = ['0 < x < pi']")]
    [TestCase("pi^2 < pi", "where = ['0 < pi < 1']")]
    [TestCase("(-1)^(2*pi) = 1", "where = ['pi in 0..5']")]
    [TestCase("pi^2 = 9", "let = ['pi = 3']")]
    [TestCase("pi^2 + pi = 2*pi", "operators = ['pi']\ngiven = ['pi^2 = pi']")]
    [TestCase("sum(pi, 1, 3, pi) = 6", "")]
    public void Pi_is_the_constant_unless_the_claim_declares_it(string holds, string fields) => Assert.That(Claims.Verify(holds, fields).Failure, Is.Null);

    [Test]
    public void Pi_has_its_digits_unless_it_is_set()
    {
        Assert.That(Tool.Run("eval", "pi", "--digits", "40").Out, Is.EqualTo("3.141592653589793238462643383279502884197\n"));
        Assert.That(Tool.Run("eval", "pi", "--set", "pi=1/3", "--exact").Out, Is.EqualTo("1/3\n"));
        Assert.That(Claims.Verify("pi = 355/113").Outcome.Verdict, Is.EqualTo(Verdict.Refuted));
    }
}
