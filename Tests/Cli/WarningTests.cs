namespace AsepProofs.Tests;

internal sealed class WarningTests
{
    [TestCase("""holds = "\nu*u = u^2" """, @"3:10: \nu is read as the escape \n (a line break) and then 'u'")]
    [TestCase("holds = 'f*au = au^2'\nlet = [\"f = \\tau\"]", @"4:9: \tau is read as the escape \t (a tab)")]
    [TestCase("holds = 'ho + ho = 2*ho'\nwhere = [\"\\rho > 0\"]", @"4:11: \rho is read as the escape \r")]
    public void A_TeX_command_that_TOML_reads_as_an_escape_keeps_its_meaning_and_is_warned_of(string fields, string warning)
    {
        var run = Verify(fields);
        Assert.That(run.Error, Does.StartWith("warning: ").And.Contain(warning));
        Assert.That(run.ExitCode, Is.Zero);
    }

    [TestCase("holds = 'a + \u0430 = 2*a'", "3:14: '\u0430' has the Cyrillic letter \u0430 (U+0430), so it is another variable than 'a'")]
    [TestCase("holds = 'A*x = \u0391*x'", "the Greek letter \u0391 (U+0391)")]
    [TestCase("holds = 'x1 = \uFF581'", "the full-width letter")]
    [TestCase("holds = 'qp(a, 2) = (1 - a)*(1 - a*\u051B)'", "than 'q'")]
    [TestCase("holds = 'sum(\u043A, 1, 2, k) = 3'", "than 'k'")]
    [TestCase("holds = 'x > 0'\nwhere = ['\u0445 > 0']", "than 'x'")]
    [TestCase("holds = '\u0441 = 2'\nlet = ['c = 2']", "than 'c'")]
    [TestCase("holds = 'c = 2'\nlet = ['\u0441 = 2']", "'c' is not the declared '\u0441'")]
    public void A_letter_that_only_looks_like_another_name_is_warned_of(string fields, string warning) =>
        Assert.That(Verify(fields).Error, Does.StartWith("warning: ").And.Contain(warning));

    [TestCase("holds = '\u0430 + \u0430 = 2*\u0430'")]
    [TestCase("holds = 'a*α + k*κ = κ*k + α*a'")]
    public void A_letter_of_another_script_with_no_twin_gets_no_warning(string fields) => Assert.That(Verify(fields).Error, Is.Empty);

    [Test]
    public void An_escape_that_spoils_a_formula_is_named_in_the_error() =>
        Assert.That(Verify("""holds = "\beta = 1" """).Error, Does.StartWith("error: ").And.Contain(@"\beta is read as the escape \b"));

    [TestCase("""holds = "a + a\n = 2*a" """)]
    [TestCase("holds = \"\"\"\na + a = \\\n  2*a\"\"\"")]
    public void A_plain_line_break_gets_no_warning(string fields) => Assert.That(Verify(fields).Error, Is.Empty);

    [TestCase("qp(a, q)", "in qp(a, q): the index is q and the base q")]
    [TestCase("qp(a, q^2)", "the index is q^2")]
    [TestCase("qp([a, z], q)", "the index is q")]
    [TestCase("qp(a, q, 3)", "the index is q and the base 3")]
    [TestCase("qp(a, 1/3, 5)", "the index is 1/3 and the base 5")]
    [TestCase("phi([a], [], q, z)", "in phi([a], [], q, z): the argument is q and the base z")]
    [TestCase("phi([a], [], q^2, a*z)", "the argument is q^2 and the base a*z")]
    [TestCase("phi([a], [], a, z)", "the argument is a and the base z")]
    [TestCase("psi([a], [z], q, a*z)", "the argument is q and the base a*z")]
    public void The_textbooks_order_of_arguments_is_warned_of(string formula, string warning) =>
        Assert.That(Eval(formula).Error, Does.StartWith("warning: in the formula, at character 1: ").And.Contain(warning));

    [Test]
    public void The_textbooks_order_keeps_its_meaning()
    {
        Assert.That(Eval("qp(a, q)").Out, Is.EqualTo(Eval("qp(a)/qp(a*q^q)").Out));
        var run = Verify("holds = 'phi([q^(-2)], [], q, z) = phi([q^(-2)], [], q, z)*(1 + z) - z*f'\nlet = ['f = 1']");
        Assert.That(run.Error, Does.Contain("c.toml:3:10: in phi([q^(-2)], [], q, z): the argument is q and the base z"));
    }

    [TestCase("qp(a, 5/2)")]
    [TestCase("qp(a, z)")]
    [TestCase("qp(a, 3, 2)")]
    [TestCase("qp(q, inf, q^2)")]
    [TestCase("phi([a], [], q)")]
    [TestCase("phi([a], [], q, q^2)")]
    [TestCase("phi([a], [], z, a)")]
    [TestCase("sum(n, 0, 2, phi([a^(-n)], [], q, a))")]
    public void Our_order_of_arguments_gets_no_warning(string formula) => Assert.That(Eval(formula).Error, Is.Empty);

    [TestCase("sum(k, 1, 3, f) = 14", "'f = k^2'", "4:13: the index k of a sum captures the k in the definition of 'f'")]
    [TestCase("g(3) = 6", "'f(x) = x*k', 'g(n) = prod(k, 1, n, f(1))'", "4:18: the index k of a prod captures the k in the definition of 'f'")]
    public void An_index_that_captures_a_name_in_a_definition_keeps_its_meaning_and_is_warned_of(string holds, string let, string warning)
    {
        var run = Verify($"holds = '{holds}'\nlet = [{let}]");
        Assert.That(run, Has.Property("ExitCode").Zero.And.Property("Error").Contains(warning));
    }

    [TestCase("sum(k, 1, 3, f(k)) = 14", "'f(k) = k^2'")]
    [TestCase("sum(k, 1, 3, f) = 9", "'f = sum(k, 1, 2, k)'")]
    [TestCase("g(3) = 9", "'f = x^2', 'g(x) = f'")]
    [TestCase("deriv(x, 3, f) = 6", "'f = x^2'")]
    public void A_parameter_or_the_variable_of_a_derivative_captures_without_a_warning(string holds, string let) =>
        Assert.That(Verify($"holds = '{holds}'\nlet = [{let}]"), Has.Property("ExitCode").Zero.And.Property("Error").Empty);

    [Test]
    public void A_range_between_decimals_is_warned_of() =>
        Assert.That(Verify("holds = 'x^2 = x'\nwhere = ['x in 0.0..1.0']").Error, Does.StartWith("warning: ").And.Contain("for a real interval, write 0 <= x <= 1"));

    private static Tool Eval(string formula) => Tool.Run("eval", formula, "--set", "q=1/2", "--set", "a=1/3", "--set", "z=1/5");

    private static Tool Verify(string fields)
    {
        using var scratch = new Scratch();
        return Tool.Run("verify", scratch.Write("c.toml", $"[[claim]]\nid = 'a'\n{fields}\n"));
    }
}
