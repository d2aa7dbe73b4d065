using System.Xml.Linq;
using AsepProofs.Cli;
using AsepProofs.Symbolic;

namespace AsepProofs.Tests;

internal sealed class SweepCommandTests
{
    private const string Tasep = "--q 0 --alpha 1 --beta 1";

    [Test]
    public void A_sweep_has_a_row_for_each_point() => Assert.That(Run($"cumulants --sites 1:2:1,5 {Tasep} --order 1 --exact --format csv").Out, Is.EqualTo("""
        sites,cumulant1,phase,method,error
        1,1/2,maximal current,fusion,
        2,2/5,maximal current,fusion,
        5,7/22,maximal current,fusion,

        """));

    [TestCase("scgf", "value")]
    [TestCase("gap", "real")]
    [TestCase("cumulants", "cumulants")]
    public void Each_point_of_a_map_is_what_the_command_gives_there(string command, string field)
    {
        var points = Run($"{command} --sites 3 --q 0,0.5 --alpha 0.2:0.6:0.4 --beta 1 --mu 0.5 --format json").Json["points"].AsArray();
        Assert.That(points.Select(point => $"{point["q"]} {point["alpha"]}"), Is.EqualTo("0 0.2,0 0.6,0.5 0.2,0.5 0.6".Split(',')));
        foreach (var point in points)
        {
            var single = Run($"{command} --sites 3 --q {point["q"]} --alpha {point["alpha"]} --beta 1 --mu 0.5 --format json").Json;
            Assert.That(point[field].ToJsonString(), Is.EqualTo((single["points"]?[0] ?? single)[field].ToJsonString()));
        }
    }

    [Test]
    public void A_point_that_cannot_be_reached_is_marked_and_loses_no_other()
    {
        var run = Run("gap --sites 4 --q 0.5 --particles 0:2:1 --format json");
        var points = run.Json["points"].AsArray();
        Assert.That((run.ExitCode, run.Error), Is.EqualTo((ExitCode.Failed, "error: 1 of 3 points could not be reached; the output marks them and gives the reasons\n")));
        Assert.That(points.Select(point => point["real"] is null), Is.EqualTo(new List<bool> { true, false, false }));
        Assert.That((string)points[0]["error"], Does.Contain("no gap"));
        Assert.That(Run("gap --sites 4 --q 0.5 --particles 0:2:1 --format csv").Out, Does.Contain("\n0,0,,,,,\"a ring that is empty or full has one configuration, and so no gap\"\n"));
    }

    [TestCase("--q 0.5 --rho-left 0.8 --rho-right 0.1", "--q 0.5 --alpha 0.8 --beta 0.9 --gamma 0.1 --delta 0.05")]
    [TestCase("--q 0.5 --density 1/3", "--q 0.5 --particles 2")]
    public void Densities_stand_for_rates_or_particles(string densities, string rates) =>
        Assert.That(Run($"cumulants --sites 6 {densities}").Out, Is.EqualTo(Run($"cumulants --sites 6 {rates}").Out).And.Contain("cumulant"));

    [Test]
    public void Reservoirs_of_one_density_give_it_to_every_site() => Assert.That(
        Run("profile --sites 1,2 --q 0.5 --rho-left 0.3 --rho-right 0.3 --exact --format csv").Out.Split('\n').SkipLast(1).Select(row => string.Join(',', row.Split(',')[..3])),
        Is.EqualTo("sites,site,density 1,1,3/10 2,1,3/10 2,2,3/10".Split(' ')));

    [TestCase("profile", "density", "density")]
    [TestCase("rate-function --current 0.2", "value", "points")]
    public void Profiles_and_rate_functions_are_swept(string command, string field, string single)
    {
        var points = Run($"{command} --sites 2,4 {Tasep} --format json").Json["points"].AsArray();
        var alone = Run($"{command} --sites 4 {Tasep} --format json").Json[single];
        Assert.That((points.Count, points[1][field].ToJsonString()), Is.EqualTo((2, (single == field ? alone : alone[0][field]).ToJsonString())));
    }

    [TestCase("gap --sites 10:24:2 --q 0 --density 1/2 --scale 3/2", -6.50918933794, 1e-2)]
    [TestCase($"cumulants --sites 10:60:10 {Tasep} --order 1 --limit", 0.25, 1e-4)]
    [TestCase("cumulants --sites 10:60:10 --q 0.3 --rho-left 0.2 --rho-right 0.3 --order 1 --limit", 0.112, 1e-4)]
    [TestCase("cumulants --sites 10:60:10 --q 0.3 --rho-left 0.6 --rho-right 0.9 --order 1 --limit", 0.063, 1e-4)]
    [TestCase("cumulants --sites 10:60:10 --q 0 --rho-left 0.2 --rho-right 0.8 --order 1 --limit", 0.16, 1e-3)]
    public void The_known_limit_lies_within_the_estimated_error(string command, double known, double widest)
    {
        var limit = Run($"{command} --format json").Json["limits"][0];
        var (estimate, error) = (Rational.Parse((string)limit["estimate"]).ToDouble(), Rational.Parse((string)limit["estimatedError"]).ToDouble());
        Assert.That((Math.Abs(estimate - known) <= error, error <= widest, (bool)limit["rigorous"]), Is.EqualTo((true, true, false)), limit.ToJsonString());
    }

    [Test]
    public void Values_that_grow_get_no_limit()
    {
        var run = Run($"cumulants --sites 10:60:10 {Tasep} --order 1 --scale 1/2");
        Assert.That((run.ExitCode, run.Out.Contains("cumulant1*L^0.5: these values show no convergence", StringComparison.Ordinal)), Is.EqualTo((ExitCode.Failed, true)));
    }

    [Test]
    public void The_gap_says_plainly_when_it_rests_on_continuation() => Assert.That(Run($"gap --sites 12 {Tasep}").Out, Does.Contain("continuation alone"));

    [TestCase($"gap --sites 2:5:1 {Tasep}", "Second eigenvalue")]
    [TestCase("cumulants --sites 4 --q 0 --alpha 0:1:0.2 --beta 0:1:0.2 --order 2", "low density")]
    [TestCase("scgf --sites 4 --q 0:1:0.5 --particles 2 --mu -1:1:1", "E(μ)")]
    [TestCase($"profile --sites 4,8 {Tasep}", "L = 8")]
    [TestCase($"rate-function --sites 2:4:1 {Tasep} --current 0.2", "current = 0.2")]
    [TestCase($"spectrum --sites 4 {Tasep}", "imaginary part")]
    [TestCase($"correlation --sites 6 {Tasep}", "site j")]
    [TestCase($"correlation --sites 6 {Tasep} --site 2", "with site 2")]
    public void A_plot_is_drawn(string command, string label)
    {
        using var scratch = new Scratch();
        var path = Path.Combine(scratch.Folder, "plot.svg");
        Tool.Run([.. command.Split(' '), "--plot", path]);
        Assert.That(XDocument.Load(path).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value), Has.Some.Contains(label));
    }

    private static Tool Run(string command) => Tool.Run(command.Split(' '));
}
