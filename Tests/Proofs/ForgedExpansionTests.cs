using AsepProofs.Proofs.Checking.Chains;
using static AsepProofs.Tests.Sequents;

namespace AsepProofs.Tests;

/// <summary>The rules that sum a series of chains, over its powers or over the states of a ladder, refuse a sum that misses a term.</summary>
internal sealed class ForgedExpansionTests
{
    private const string Chain = "where = ['L in 1..inf']\nlet = ['G(y) = tensor(i, 1, L, diag([1 + y, 1/y]))', 'H(y) = tensor(i, 1, L, diag([y, y^2]))']";
    private const string Ring = "where = ['L in 1..inf']\nseries = ['z']\nlet = ['mu = -log(z)']";

    [TestCase("G(y)", "-L", "L", true)]
    [TestCase("y*G(y)", "-L", "L + 3", true)]
    [TestCase("y*G(y)", "-L", "L", false)]
    [TestCase("G(y)", "1 - L", "L", false)]
    [TestCase("G(y)", "-L", "20", false)]
    [TestCase("G(y)", "-20", "L", false)]
    [TestCase("G(y)/(1 - y)", "-L", "L", false)]
    [TestCase("G(y)*exp(y)", "-L", "L", false)]
    public void A_Laurent_sum_is_its_function_only_if_it_has_all_the_powers_of_a_polynomial(string function, string low, string high, bool isProved)
    {
        var goal = Of($"{function} = sum(k, {low}, {high}, coeff(y, 0, k, {function})*y^k)", Chain);
        Assert.That(new LaurentPolynomial().Proves(goal), Is.EqualTo(isProved));
    }

    [TestCase("H(y)", "H(y)", "L - 1", "L - 1", true)]
    [TestCase("y*H(y)", "y*H(y)", "L", "L", true)]
    [TestCase("H(y)", "H(y)", "L", "L", false)]
    [TestCase("H(y)", "y*H(y)", "L", "L", false)]
    [TestCase("H(y)/y", "H(y)/y", "L - 1", "L - 1", false)]
    [TestCase("H(y)", "H(y)", "L - 1", "L - 2", false)]
    public void Two_series_share_only_the_terms_below_the_order_of_their_difference(string difference, string remainder, string last, string otherLast, bool isProved)
    {
        var goal = Of($"sum(k, 0, {last}, coeff(y, 0, k, G(y) + {difference})*s^k) = sum(k, 0, {otherLast}, coeff(y, 0, k, G(y))*s^k)", Chain);
        Assert.That(new SameTerms(Of($"{remainder} = 0", Chain).Equation.Left).Proves(goal), Is.EqualTo(isProved));
    }

    [TestCase("z^n", "n + L + 1", "n, n", "x", true)]
    [TestCase("z^n", "n + 2", "n, n", "x", false)]
    [TestCase("z^(2*n)", "n + L + 1", "n, n", "x", false)]
    [TestCase("z^n", "n + L + 1", "0, 0", "x", false)]
    [TestCase("z^n", "n + L + 1", "n, 0", "x", false)]
    [TestCase("z^n", "n + L + 1", "n, n", "-x", false)]
    public void A_trace_is_a_sum_of_cut_rows_only_with_its_own_twist_site_and_reach(string twist, string size, string state, string x, bool isProved)
    {
        var goal = Of($"Tper(x, y) = sum(n, 0, inf, {twist}*auxtrace(unit({size}, {state}), Xcut({size}, {x}, y)))", Ring);
        Assert.That(new CutOff().Proves(goal), Is.EqualTo(isProved));
    }

    [TestCase("V(m, x)", "W(n, x)", true)]
    [TestCase("V(m, -x)", "W(n, x)", false)]
    [TestCase("V(m, x)", "Wt(n, x)", false)]
    public void A_row_between_vectors_is_a_sum_of_cut_rows_only_with_its_own_vectors(string ket, string bra, bool isProved)
    {
        var goal = Of($"U(x) = sum(n, 0, inf, {bra}*z^n*auxtrace(list(m, 0, n + L, [{ket}])*[list(m, 0, n + L, kdelta(m, n))], Xcut(n + L + 1, x, x)))", Ring);
        Assert.That(Search(goal), isProved ? Is.Not.Null : Is.Null);
    }
}
