using AsepProofs.Cli;
using AsepProofs.Symbolic.Chains;

namespace AsepProofs.Tests;

internal sealed class StatisticsCommandTests
{
    private const string Chain = "--sites 3 --q 0 --alpha 1 --beta 1";

    [Test]
    public void The_text_names_the_phase_and_the_method() => Assert.That(Run($"cumulants {Chain} --order 2 --exact --method fusion").Out, Is.EqualTo("""
        Open chain: L = 3, q = 0, alpha = 1, beta = 1, gamma = 0, delta = 0
        Phase: maximal current
        Method: fusion

        order  cumulant
            1  5/14
            2  143/1372

        """));

    [Test]
    public void Csv_has_a_header_and_one_row_for_each_point() => Assert.That(
        Run("scgf --sites 2 --q 0 --particles 1 --mu -2:2:2 --digits 4 --format csv").Out, Is.EqualTo("mu,value\n-2,-0.6321\n0,0\n2,1.718\n"));

    [TestCase("-6", "-6")]
    [TestCase("-1:0:0.3", "-1 -0.7 -0.4 -0.1")]
    [TestCase("1:0:-1/3", "1 2/3 1/3 0")]
    [TestCase("−.5:-5e-1:1", "-0.5")]
    public void A_range_is_stepped_exactly(string range, string points) =>
        Assert.That(Run($"scgf {Chain} --mu {range} --format json").Json["points"].AsArray().Select(point => (string)point["mu"]), Is.EqualTo(points.Split(' ')));

    [Test]
    public void The_rate_function_prints_its_currents_and_values_as_strings()
    {
        var point = Run($"rate-function {Chain} --current 5/14 --format json").Json["points"][0];
        Assert.That(((string)point["current"], (string)point["value"]), Is.EqualTo(("5/14", "0")));
    }

    [TestCase("cumulants --sites 3 --q -1 --alpha 1 --beta 1", "q is a rate and cannot be negative")]
    [TestCase("cumulants --sites 3 --q 0 --alpha 1 --beta 1 --gamma -0.1", "gamma is a rate")]
    [TestCase("cumulants --sites 0 --q 0 --alpha 1 --beta 1", "number of sites")]
    [TestCase("cumulants --sites 2.5 --q 0 --alpha 1 --beta 1", "whole number")]
    [TestCase("cumulants --sites 1e30 --q 0 --alpha 1 --beta 1", "limit")]
    [TestCase("cumulants --sites 3 --q 0,3 --alpha 1 --beta 1", "decimal point")]
    [TestCase("cumulants --sites 3 --q 1e-9999 --alpha 1 --beta 1", "limit")]
    [TestCase("cumulants --sites 3 --q 0 --particles 4", "more particles")]
    [TestCase("cumulants --sites 3 --q 0 --particles 1 --alpha 1", "one or the other")]
    [TestCase("cumulants --sites 3 --q 0 --alpha 1", "--beta")]
    [TestCase("profile --sites 3 --q 0.5 --alpha 0 --beta 0", "no unique steady state")]
    [TestCase($"cumulants {Chain} --order 0", "order")]
    [TestCase($"cumulants {Chain} --order 1000000", "order")]
    [TestCase($"cumulants {Chain} --digits 1000000", "digits")]
    [TestCase($"cumulants {Chain} --digits 5 --exact", "not both")]
    [TestCase($"cumulants {Chain} --exact --method contour", "use the method")]
    [TestCase("cumulants --sites 40 --q 1 --alpha 1 --beta 1 --method matrix", "use the method fusion")]
    [TestCase("cumulants --sites 100000 --q 0 --alpha 1 --beta 1 --method fusion", "use the method contour")]
    [TestCase("cumulants --sites 700 --q 0.3 --alpha 1 --beta 1 --exact --order 50", "more than an hour")]
    [TestCase($"scgf {Chain} --mu -1 --method contour", "use the method fusion")]
    [TestCase("scgf --sites 100000 --q 0 --alpha 1 --beta 1 --mu -1", "no method reaches")]
    [TestCase($"scgf {Chain} --mu 1e9", "mu must lie")]
    [TestCase($"scgf {Chain} --mu 0:1", "FROM:TO:STEP")]
    [TestCase($"scgf {Chain} --mu 0:1:0", "does not lead")]
    [TestCase($"scgf {Chain} --mu 1:0:0.5", "does not lead")]
    [TestCase($"scgf {Chain} --mu 0:1:1e-100", "limit")]
    [TestCase($"rate-function {Chain} --current -0.1", "negative current cannot occur")]
    [TestCase("rate-function --sites 3 --q 1 --particles 3 --current 0.1", "positive current cannot occur")]
    [TestCase("gap --sites 3 --q 0 --particles 3", "no gap")]
    [TestCase("gap --sites 5000 --q 0 --alpha 1 --beta 1", "no method reaches")]
    [TestCase($"gap {Chain} --method contour", "use the method")]
    [TestCase($"gap {Chain} --mu 0,1e9", "mu must lie")]
    [TestCase($"gap {Chain} --plot unwritten.svg", "needs one range")]
    [TestCase("gap --sites 0:4:2 --q 0 --alpha 1 --beta 1", "number of sites")]
    [TestCase("gap --sites 2:4:0.5 --q 0 --alpha 1 --beta 1", "whole number")]
    [TestCase("gap --sites 3 --q -1:1:1 --alpha 1 --beta 1", "q is a rate")]
    [TestCase("gap --sites 3,4 --q 0 --alpha 1 --beta 1 --digits 0", "digits")]
    [TestCase("cumulants --sites 3 --q 0:1:0.001 --alpha 0:1:0.001 --beta 1", "points together")]
    [TestCase($"cumulants {Chain} --mu 1 --exact", "not fractions")]
    [TestCase($"cumulants {Chain} --mu 1 --method matrix", "need the method fusion")]
    [TestCase($"cumulants {Chain} --method formula", "q = 1")]
    [TestCase("spectrum --sites 11 --q 0 --alpha 1 --beta 1", "up to 10 sites")]
    [TestCase($"spectrum {Chain} --mu 0:1:1", "one number")]
    [TestCase("correlation --sites 20,40 --q 0 --alpha 1 --beta 1", "one number in this command, not a list")]
    [TestCase("profile --sites 2:20:1 --q 0 --alpha 1 --beta 1 --plot unwritten.svg", "up to 8 profiles")]
    [TestCase("gap --sites 6,10 --q 0 --density 1/3", "no whole number of particles on 10 sites")]
    [TestCase("gap --sites 6 --q 0 --density 1/3 --particles 2", "one or the other")]
    [TestCase("gap --sites 6 --q 0 --rho-left 1.2 --rho-right 0", "between 0 and 1")]
    [TestCase("gap --sites 6 --q 0 --rho-left 0.2 --beta 1", "one or the other")]
    [TestCase("gap --sites 6 --q 0 --rho-left 0.2", "--rho-right")]
    [TestCase("gap --sites 4,6,8,8,8 --q 0 --density 0.5 --limit", "at least 5 lengths")]
    [TestCase("scgf --sites 2:10:2 --q 0 --density 0.5 --mu 1 --scale 1,2", "one power")]
    [TestCase($"correlation {Chain} --site 4", "from 1 to 3")]
    [TestCase("correlation --sites 1 --q 0 --alpha 1 --beta 1", "no pair")]
    [TestCase("correlation --sites 5000 --q 0 --alpha 1 --beta 1", "those of one site")]
    [TestCase("correlation --sites 500 --q 0.3 --alpha 1 --beta 1 --exact", "number of digits")]
    public void Bad_input_gets_one_line_that_names_the_cause(string command, string cause)
    {
        var run = Run(command);
        Assert.That((run.ExitCode, run.Out), Is.EqualTo((ExitCode.BadInput, "")));
        Assert.That(run.Error.TrimEnd(), Does.Contain(cause).And.Not.Contain("\n"));
    }

    private static Tool Run(string command) => Tool.Run(command.Split(' '));
}
