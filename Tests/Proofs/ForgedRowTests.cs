using AsepProofs.Identities;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>The rules for rows and products of operators on ladders, with right and with forged certificates.</summary>
internal sealed class ForgedRowTests
{
    private const string Ladder = "ladders = ['S']\nlet = ['A = band(n, 0, q^n)']";

    /// <summary>The gauge cⁿ takes X(c) to X(1). Y only raises, and P and its complement are the lowest state and the rest.</summary>
    private const string Rows = """
        where = ['L in 1..inf']
        sizes = ['L in 1..1']
        ladders = ['S']
        series = ['z']
        let = [
          'A = band(n, 0, q^n)',
          'twist(z) = band(n, 0, z^n)',
          'P = band(n, 0, kdelta(n, 0))',
          'X(c) = [[1 + x*A, c*S], [S^(-1)*(1 - A)/c, 1]]',
          'Y(x) = [[1 + x*A, S], [0, 1]]',
          'row(m) = tensor(i, 1, L, m)',
          'T(z, m) = laddertrace(twist(z)*row(m))',
          'U(u, v, m) = element(vacuum/(1 - 1/S)*twist(u*z)*row(m)*(twist(v)/(1 - S)*vacuum), [0], [0])',
        ]
        """;

    private const string TwoBlocks = "T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P)) + z*T(z, Y(q*x))";

    [TestCase("T(z, X(c)) = T(z, X(1))", "twist(c)", true)]
    [TestCase("U(1, c, X(c)) = U(c, 1, X(1))", "twist(c)", true)]
    [TestCase("T(z, X(c)) = T(z, X(1))", "twist(q*c)", false)]
    [TestCase("T(z, X(c)) = T(q*z, X(1))", "twist(c)", false)]
    [TestCase("T(z, X(c)) = 2*T(z, X(1))", "twist(c)", false)]
    [TestCase("U(1, 1, X(c)) = U(c, 1, X(1))", "twist(c)", false)]
    [TestCase("U(1, c, X(c)) = U(1, 1, X(1))", "twist(c)", false)]
    [TestCase("U(1, c, X(c)) = x^(L - 1)*U(c, 1, X(1))", "twist(c)", false)]
    [TestCase("T(z, X(1)) = U(1, 1, X(1))", "1", false)]
    public void An_intertwiner_must_pass_the_site_and_the_closure(string holds, string z, bool isProved) =>
        Assert.That(new Intertwining(Formula.Of(1), Operator(z), Reversed: false).Proves(Of(holds, Rows)), Is.EqualTo(isProved));

    /// <summary>Each of these passes the site and the twist, and the traces differ.</summary>
    [TestCase("T(z, Y(x)) = z*T(z, Y(q*x))", "S")]
    [TestCase("T(z, Y(x)) = T(z, Y(y))", "0")]
    [TestCase("T(z, [[1 + A, 0], [0, 1]]) = T(z, [[2, 0], [0, 1]])", "P")]
    public void An_intertwiner_needs_an_inverse(string holds, string z) =>
        Assert.That(new Intertwining(Formula.Of(1), Operator(z), Reversed: false).IsRefusedFor(Of(holds, Rows)), Is.True);

    [TestCase("T(1, X(c)) = T(1, X(1))", "twist(c)")]
    [TestCase("T(x, X(c)) = T(x, X(1))", "twist(c)")]
    [TestCase("T(z, X(z)) = T(z, X(1))", "twist(z)")]
    [TestCase("T(z, [[1/(1 - S), 0], [0, 1]]) = T(z, [[1/(1 - S), 0], [0, 1]])*1", "1")]
    public void A_row_must_be_a_formal_series_in_its_twist(string holds, string z) =>
        Assert.That(new Intertwining(Formula.Of(1), Operator(z), Reversed: false).IsRefusedFor(Of(holds, Rows)), Is.True);

    [TestCase(TwoBlocks, true)]
    [TestCase("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P)) + T(z, Y(q*x))", false)]
    [TestCase("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P)) + z*T(z, Y(x))", false)]
    [TestCase("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P)) + z*x^(L - 1)*T(z, Y(q*x))", false)]
    [TestCase("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P))", false)]
    public void A_triangular_row_is_the_sum_of_all_its_blocks(string holds, bool isProved) =>
        Assert.That(new Blocks([Lowest, Rest with { LeadsTo = [0] }]).Proves(Of(holds, Rows)), Is.EqualTo(isProved));

    [Test]
    public void The_blocks_must_cover_the_ladder_and_name_their_links()
    {
        Assert.That(new Blocks([Lowest]).Proves(Of("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P))", Rows)), Is.False);
        Assert.That(new Blocks([Lowest, Rest]).Proves(Of(TwoBlocks, Rows)), Is.False);
        Assert.That(new Blocks([Lowest with { LeadsTo = [1] }, Rest]).Proves(Of(TwoBlocks, Rows)), Is.False);
        Assert.That(new Blocks([Lowest, Rest with { LeadsTo = [2] }]).IsRefusedFor(Of(TwoBlocks, Rows)), Is.True);
    }

    /// <summary>On one site no path can leave its block and return, so the tests at points pass.</summary>
    [Test]
    public void A_row_that_leaves_a_block_and_returns_does_not_split()
    {
        const string Holds = "T(z, X(1)) = laddertrace(P*row(P*X(1)*P)) + z*T(z, S^(-1)*X(1)*S)";
        Assert.That(new Blocks([Lowest with { LeadsTo = [1] }, Rest with { LeadsTo = [0] }]).IsRefusedFor(Of(Holds, Rows)), Is.True);
        Assert.That(Claims.Verify(Holds, Rows, "hint = ['[[P, P], [S, S^(-1)]]']").Outcome.Verdict, Is.EqualTo(Verdict.Exact));
    }

    /// <summary>A path may start in the lowest state and end above it, so only a bra or a ket that is 0 in one block splits the row.</summary>
    [TestCase("vacuum", false, true)]
    [TestCase("vacuum/(1 - 1/S)*twist(z)", false, false)]
    [TestCase("vacuum", true, false)]
    public void Between_vectors_no_path_may_change_its_block(string bra, bool forgesTheKet, bool isProved)
    {
        var goal = Of($"element({bra}*row(Y(x))*(1/(1 - S)*vacuum), [0], [0]) = element(vacuum*row(P*Y(x)*P)*vacuum, [0], [0])", Rows);
        Assert.That(new Blocks([Lowest with { HasNoKet = forgesTheKet }, Rest with { LeadsTo = [0], HasNoBra = true }]).Proves(goal), Is.EqualTo(isProved));
        Assert.That(new Blocks([Lowest, Rest with { LeadsTo = [0] }]).IsRefusedFor(goal), Is.True);
    }

    [TestCase("T(z, X(c)) = T(z, X(1))", "twist(c)", true)]
    [TestCase("T(z, X(c)) = x^(L - 1)*T(z, X(1))", "twist(c)", false)]
    [TestCase(TwoBlocks, "[[P, P], [S, S^(-1)]]", true)]
    [TestCase("T(z, Y(x)) = laddertrace(P*row(P*Y(x)*P)) + z^L*T(z, Y(q*x))", "[[P, P], [S, S^(-1)]]", false)]
    public void A_hint_proves_a_row_only_if_it_holds_beyond_the_tested_length(string holds, string hint, bool isProved)
    {
        var result = Claims.Verify(holds, Rows, $"hint = ['{hint}']");
        Assert.That((result.Passed, result.Outcome.Verdict == Verdict.Proved), Is.EqualTo((true, isProved)));
    }

    [TestCase("A*S = q*S*A", 0, true)]
    [TestCase("S*A*S = S*q*S*A", 1, true)]
    [TestCase("S*A*S = q*S*A*S", 0, false)]
    [TestCase("S*A*S = S*S*A", 1, false)]
    [TestCase("S*A*S = S*q*S*A", -1, false)]
    [TestCase("1/(1 - 1/S)*A*S = 1/(1 - 1/S)*q*S*A", 1, false)]
    public void A_theorem_replaces_only_its_own_factors_among_operators_of_finite_reach(string holds, int at, bool isProved) =>
        Assert.That(new Restatement(new Exchange(new(Proved("A*S = q*S*A", Ladder), Values()), at)).Proves(Of(holds, Ladder)), Is.EqualTo(isProved));

    [TestCase("S*A*S = S*q*S*A", 1, 0, true)]
    [TestCase("A*S = q*S*A", 0, 1, true)]
    [TestCase("S*A = A*A", 1, 0, false)]
    [TestCase("S*S^(-1) = 1", 0, 1, false)]
    [TestCase("S^(-1)*S*vacuum = S^(-1)*S*A", 2, 0, false)]
    [TestCase("(1 - A)*vacuum = 0*A", 0, 1, false)]
    public void Only_a_common_factor_is_dropped_and_only_an_invertible_one_is_moved(string holds, int common, int moved, bool isProved) =>
        Assert.That(new LeftFactors(common, moved).Proves(Of(holds, Ladder)), Is.EqualTo(isProved));

    private static Block Lowest => new(Operator("P"), Operator("P"));

    private static Block Rest => new(Operator("S"), Operator("S^(-1)"));

    private static Formula Operator(string text)
    {
        var (equation, setting) = Of($"{text} = 0", Rows);
        return RowReader.Open(equation.Left, setting);
    }
}
