using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

internal sealed class ObjectDefinitionTests
{
    private const string OneLadder = "ladders = ['S']\norder = 6\nlet = ['A = band(n, 0, q^n)']";
    private const string TwoLadders = "ladders = ['S1', 'S2']\norder = 4";
    private const string FreeOperators = "operators = ['S', 'S^-1', 'A']";
    private const string Components = "where = ['n in -2..7']";
    private const string Ring = "ladders = ['S']\norder = 1\nwhere = ['L in 1..4']";
    private const string Row = "ladders = ['S']\nseries = ['z']\norder = 4";
    private const string Entries = "where = ['i, j in 0..4']";

    private static readonly string[][] Calls =
    [
        ["bond(-log(z))", ""],
        ["mleft(-log(z))", ""],
        ["mright(-log(z))", ""],
        ["M(-log(z))", "where = ['L in 1..4']"],
        ["M(-log(i))", "where = ['L in 3..3']"],
        ["M(list(j, 0, L, log(w + i*j)))", "where = ['L in 1..4']"],
        ["M([log(u), 0, log(i), log(w)])", "let = ['L = 3']"],
        ["M([log(u), log(w)])", "let = ['L = 1']"],
        ["Mper(-log(z))", "where = ['L in 2..5']"],
        ["Mper(list(i, 0, L, log(w + i)))", "where = ['L in 2..4']"],
        ["Mper([log(u), log(v), log(w)])", "let = ['L = 2']"],
        ["X(x, y)", OneLadder],
        ["X(y, x)", FreeOperators],
        ["Xhat(x, y)", FreeOperators],
        ["Xbar(x, y)", FreeOperators],
        ["Xbar(x, y, S2, band2(n, 0, q^n))", TwoLadders],
        ["Lax(b, c, d, a)", FreeOperators],
        ["Laxtilde(a, b, c, d)", FreeOperators],
        ["Xcut(k, x, y)", "where = ['k in 1..5']"],
        ["Xbarcut(k, n, m)", "where = ['k in 1..5']"],
        ["gauge(1, n)", OneLadder],
        ["gauge(2, x*y)", TwoLadders],
        ["gminus(y, w)", TwoLadders],
        ["gplus(x, w)", TwoLadders],
        ["Ry(x, y, u, v)", TwoLadders],
        ["Rx(x, y, u, v)", TwoLadders],
        ["R(y, x, y', x')", TwoLadders],
        ["V(n, m)", Components],
        ["Vt(n, l)", Components],
        ["W(n, x)", Components],
        ["Wt(n, y)", Components],
        ["V(n, x) + Vt(n, y) + W(n, x) + Wt(n, y)", $"{Components}\nlet = ['a = 0', 'b = 0']"],
        ["V(n, x) + Vt(n, y) + W(n, x) + Wt(n, y)", $"{Components}\nlet = ['at = 0', 'bt = 0']"],
        ["V(n, 0) + Vt(n, 0) + W(n, 0) + Wt(n, 0)", Components],
        ["Kplus(i, j, x, y)", Entries],
        ["Kminus(j, i, x, y)", Entries],
        ["Kplus(j, i, 0, y) + Kminus(i, j, x, 0)", $"{Entries}\nlet = ['a = 0', 'bt = 0']"],
        ["Tper(x, y, -log(z))", Ring],
        ["Tper(n, i, list(i, 0, L, -log(w + i*z)))", Ring],
        ["Tper(x, y, [-log(z), log(u), log(v)])", "ladders = ['S']\nlet = ['L = 2']"],
        ["Pper(x, -log(z))", Ring],
        ["Qper(y, list(i, 0, L, -log(w + i)))", Ring],
        ["U(x, -log(z))", $"{Row}\nwhere = ['L in 1..3']"],
        ["T(n, -2*log(z))", $"{Row}\nwhere = ['L in 1..3']"],
        ["U(0, -log(z)) + T(y, -log(z))", $"{Row}\nlet = ['L = 2', 'a = 0', 'bt = 0']"],
        ["U(x, [-log(z), log(u), log(v)])", $"{Row}\nlet = ['L = 2']"],
        ["T(y, [-log(z), log(u), log(v)])", $"{Row}\nlet = ['L = 2']"],
        ["Uhat(j, x, -log(z))", $"{Row}\nwhere = ['L in 1..3', 'j in 1..L']"],
        ["That(i, y, -log(z))", $"{Row}\nwhere = ['L in 1..3', 'i in 1..L']"],
        ["tper(k, x, -log(z))", "where = ['L in 1..4', 'k in 1..3']"],
        ["tper(1 - 1, x, -log(z))", "where = ['L in 1..2']"],
        ["tworows(k, x, y, -log(z))", "where = ['L in 1..3', 'k in 1..3']"],
        ["t(k, x, -log(z))", "where = ['L in 1..3', 'k in 1..3']"],
        ["Pstar(L)", "ladders = ['S']\nwhere = ['L in 1..5']"],
        ["t(0, x, -log(z))", "where = ['L in 1..2']"],
    ];

    [TestCaseSource(nameof(Calls))]
    public void A_built_in_equals_its_formula(string call, string fields)
    {
        var problem = Compile(call, fields);
        var builtin = problem.Comparison.Left;
        var opened = OpenedOnce(builtin, ObjectDefinitions.OfPaper);
        Assert.That(opened, Is.Not.EqualTo(builtin));
        Assert.That(Compare(problem, opened).Verdict, Is.EqualTo(Verdict.Exact));
    }

    [Test]
    public void Every_built_in_that_is_not_notation_is_compared_with_a_formula()
    {
        var compared = Calls.Select(entry => Compile(entry[0], entry[1]).Comparison.Left).OfType<Call>().Select(call => call.Name);
        Assert.That(Problem.Library.Signatures.Keys.Except(Library.Standard.Signatures.Keys).Except(compared), Is.EquivalentTo(["cumulant"]));
    }

    [TestCase("Mper(mu)*Tper(x, y) = Tper(x, y)*Mper(mu)", "", true)]
    [TestCase("Mper(mu)*Tper(x, y) = Tper(x, y)*Mper(mu)", "let = ['X(x, y, S, A) = [[1 + x*A, S*(1 + x*y*A)], [S^(-1)*(1 - A), 1 + y*A]]']", false)]
    [TestCase("U(x)*T(y) = U(y)*T(x)", "series = ['z']\nladders = ['S']", true)]
    [TestCase("MperBonds = Mper(0)", "let = ['muAt(i) = (kdelta(i, 0) - kdelta(i, L))*log(w)']", true)]
    public void A_file_that_includes_the_objects_uses_their_formulas_and_can_replace_one(string holds, string fields, bool passes)
    {
        const string top = "include = ['paper:objects.toml']\nladders = ['S']\norder = 2\nwhere = ['L in 2..4']\nlet = ['mu = -log(z)']";
        Assert.That(Claims.VerifyFile($"{top}\n[[claim]]\nid = 'test'\nholds = '{holds}'\n{fields}")[0].Outcome, Has.Property("Holds").EqualTo(passes).And.Property("Verdict").Not.EqualTo(Verdict.Undecided));
    }

    [TestCase("X(x, y)", OneLadder, "[S^(-1)*(1 - A), 1 + y*A]", "[S^(-1)*(1 + A), 1 + y*A]")]
    [TestCase("V(n, x)", Components, "v - u*q^l", "v - u*q^(l + 1)")]
    public void A_wrong_formula_differs_from_its_built_in(string call, string fields, string right, string wrong)
    {
        var problem = Compile(call, fields);
        var altered = new ObjectDefinitions(Paper.Resource(ObjectDefinitions.FileName).Replace(right, wrong, StringComparison.Ordinal));
        Assert.That(Compare(problem, OpenedOnce(problem.Comparison.Left, altered)).Verdict, Is.EqualTo(Verdict.Refuted));
    }

    [TestCase("qp(x)", "")]
    [TestCase("cumulant(2)", "")]
    [TestCase("gauge(k, x)", TwoLadders)]
    [TestCase("M([u, v, w])", "")]
    [TestCase("M(list(i, 1, L + 1, i))", "")]
    [TestCase("tper(2, x, list(i, 0, L, i))", "")]
    public void Some_calls_have_no_formula(string call, string fields) =>
        Assert.That(ObjectDefinitions.Open((Call)Compile(call, fields).Comparison.Left), Is.Null);

    private static Problem Compile(string call, string fields) =>
        ClaimReader.Read("test.toml", $"[[claim]]\nid = 'test'\nholds = \"{call} = {call}\"\n{fields}").Claims[0].Holds[0].Problems[0];

    private static Formula OpenedOnce(Formula formula, ObjectDefinitions objects) =>
        formula.Rewrite(node => node is Call call ? objects.FormulaOf(call) ?? node : node);

    private static Outcome Compare(Problem problem, Formula right) =>
        new ExactMethod().Test(problem with { Comparison = problem.Comparison with { Right = right } }, Trial.Default);
}
