using System.Text.Json.Nodes;
using AsepProofs.Numeric;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Benchmarks;

/// <summary>Runs the tool beside SciPy and mpmath, and checks that the answers agree.</summary>
internal static class PeerComparison
{
    public const string Rates = "--q 0.3 --alpha 0.7 --beta 0.6 --gamma 0.1 --delta 0.2";

    private const string PeerRates = "0.3 0.7 0.6 0.1 0.2";
    private const string Eigenvalue = $"eigenvalue 18 {PeerRates} 0.5";
    private const int Digits = 50;
    private const int IntegralDigits = 30;

    private static readonly Job[] Jobs =
    [
        new("E(0.5), L = 18, 13 digits", $"scgf --sites 18 {Rates} --mu 0.5 --digits 13", 20, Eigenvalue, 12),
        new("Four cumulants, L = 10⁶, 10 digits", $"cumulants --sites 1000000 {Rates} --order 4 --digits 10", 5, $"current_integral 1000000 {PeerRates}", 9),
        new("Six cumulants, L = 10⁵, low density", "cumulants --sites 100000 --q 0.4 --alpha 0.11 --beta 0.7 --gamma 0.1 --delta 0.2 --order 6", 1, "low_density 6 0.4 0.11 0.1", 14),
        new("Six cumulants, L = 200, shock line, by fusion", "cumulants --sites 200 --q 0.5 --alpha 0.1 --beta 0.1 --order 6 --method fusion", 1, "current_ansatz 200 0.5 0.1 0.1", 14),
        new("Four exact cumulants, L = 60", $"cumulants --sites 60 {Rates} --order 4 --exact", 1, $"current_integral 60 {PeerRates}", 18),
        new("E(0.5), L = 18, by matrix", $"scgf --sites 18 {Rates} --mu 0.5 --method matrix", 2, Eigenvalue, 12),
        new("E(0.5), L = 200", $"scgf --sites 200 {Rates} --mu 0.5", 4, $"circle_eigenvalue 200 {PeerRates} 0.5", 11),
        new("E(0.5), L = 500", $"scgf --sites 500 {Rates} --mu 0.5", 0.25, $"circle_eigenvalue 500 {PeerRates} 0.5", 11),
        new("`gap`, L = 100", $"gap --sites 100 {Rates}", 4, null, 0),
    ];

    private static readonly (string Name, string Formula)[] Series =
    [
        ("qp", "qp(1/3)"),
        ("phi", "phi([1/3, 2/7], [3/5], 2/5)"),
        ("confluent", "phi([1/3], [3/5], 2/5)"),
        ("complex", "phi([1/3 + I/4, 2/7], [3/5], 2/5 + I/5)"),
    ];

    private static readonly (string Name, string Formula)[] Integrals =
    [
        ("smooth", "integral(t, 0, 1, exp(-t^2))"),
        ("rational", "integral(t, -1, 1, 1/(1 + 25*t^2))"),
        ("oscillating", "integral(t, 0, 3, sin(20*t)*exp(t))"),
        ("algebraic", "integral(t, 0, 1, t^(1/3)*sqrt(1 - t))"),
        ("logarithmic", "integral(t, 0, 1, log(t)*log(1 - t))"),
        ("gaussian", "integral(x, -inf, inf, x^2*exp(-x^2))"),
        ("planck", "integral(x, 0, inf, x^3/(exp(x) - 1))"),
        ("contour", "contour(z, 0, 1, qp([z^2, 1/z^2])/(z*qp([z/3, 1/(3*z), z/2, 1/(2*z)])))"),
    ];

    /// <summary>SciPy's run, whose time is the unit U.</summary>
    public static Measurement Unit()
    {
        var unit = Enumerable.Range(0, 3).Select(_ => Measurement.OfPeer(Eigenvalue)).MinBy(run => run.Seconds)!;
        Console.WriteLine($"U = {unit.Seconds:F1} s, in {unit.Megabytes:F0} MB: SciPy finds E(0.5) = {unit.Json["values"]![0]} at L = 18.");
        return unit;
    }

    /// <summary>Whether all answers agree.</summary>
    public static bool PrintSolvers(Measurement unit)
    {
        Console.WriteLine("\n| Job | Seconds | MB | U over time | Target | Peer's answer |\n| --- | --- | --- | --- | --- | --- |");
        var agreements = new List<bool>();
        foreach (var job in Jobs)
        {
            var ours = Measurement.OfTool(job.Command.Split(' '));
            var peer = job.Peer is null ? null : job.Peer == Eigenvalue ? unit : Measurement.OfPeer(job.Peer);
            agreements.Add(peer is null || Agree(Values(ours.Json), peer, job.Digits));
            var answer = peer is null ? "none" : Describe(agreements[^1], job.Digits);
            Console.WriteLine($"| {job.Name} | {ours.Seconds:F2} | {ours.Megabytes:F0} | {Ratio.Against(unit.Seconds / ours.Seconds, job.Target)} | {answer} |");
        }

        return !agreements.Contains(false);
    }

    /// <summary>Whether all answers agree.</summary>
    public static bool PrintSeries()
    {
        Console.WriteLine("\n| Formula | q | Ours, µs | mpmath, µs | Ratio | Target | Peer's answer |\n| --- | --- | --- | --- | --- | --- | --- |");
        var agreements = new List<bool>();
        Measurement.WarmUp(() => Array.ForEach(Series, series => Calculator.Evaluate(series.Formula, new Dictionary<string, string> { ["q"] = "0.9" }, Digits)));
        foreach (var ((name, formula), q) in Series.SelectMany(_ => (string[])["0.3", "0.9", "0.99"], (series, q) => (series, q)))
        {
            var variables = new Dictionary<string, string> { ["q"] = q };
            FormulaValue Evaluate() => Calculator.Evaluate(formula, variables, Digits);
            var (ours, peer) = (Measurement.SecondsPerCall(() => Evaluate()), Measurement.OfPeer($"q_series {name} {q}"));
            agreements.Add(Agree([Evaluate().Real, Evaluate().Imaginary], peer, Digits - 4));
            Console.WriteLine($"| `{formula}` | {q} | {ours * 1e6:F0} | {peer.Seconds * 1e6:F0} | {Ratio.Against(peer.Seconds / ours, 8)} | {Describe(agreements[^1], Digits - 4)} |");
        }

        return !agreements.Contains(false);
    }

    /// <summary>Whether all answers agree. mpmath's quad gives no bound, and its last digits may be wrong.</summary>
    public static bool PrintIntegrals()
    {
        Console.WriteLine("\n| Integral | Ours, µs | mpmath, µs | Ratio | Target | Peer's answer |\n| --- | --- | --- | --- | --- | --- |");
        var (agreements, variables) = (new List<bool>(), new Dictionary<string, string> { ["q"] = "1/2" });
        FormulaValue Evaluate(string formula) => Calculator.Evaluate(formula, variables, IntegralDigits);
        Measurement.WarmUp(() => Array.ForEach(Integrals, integral => Evaluate(integral.Formula)));
        foreach (var (name, formula) in Integrals)
        {
            var (ours, peer) = (Measurement.SecondsPerCall(() => Evaluate(formula)), Measurement.OfPeer($"integral {name}"));
            agreements.Add(Agree([Evaluate(formula).Real], peer, IntegralDigits - 3));
            var answer = Describe(agreements[^1], IntegralDigits - 3);
            Console.WriteLine($"| `{formula}` | {ours * 1e6:F0} | {peer.Seconds * 1e6:F0} | {Ratio.Against(peer.Seconds / ours, 2)} | {answer} |");
        }

        return !agreements.Contains(false);
    }

    private static string Describe(bool agrees, int digits) => agrees ? $"agrees to {digits} digits" : "DIFFERS";

    private static IEnumerable<string> Values(JsonNode result) =>
        result["cumulants"]?.AsArray().Select(value => $"{value}") ?? result["points"]!.AsArray().Select(point => $"{point!["value"]}");

    /// <summary>Compares as many leading values as the peer gives.</summary>
    private static bool Agree(IEnumerable<string> ours, Measurement peer, int digits) => ours.Select(Rational.Parse)
        .Zip(peer.Json["values"]!.AsArray().Select(value => Rational.Parse($"{value}")), (a, b) => (a - b).Abs() * ((Rational)10).Pow(digits) <= b.Abs())
        .DefaultIfEmpty(false)
        .All(agrees => agrees);

    /// <param name="Name">Its row.</param>
    /// <param name="Command">The tool's arguments.</param>
    /// <param name="Target">How many times it should fit into U.</param>
    /// <param name="Peer">The command of peers.py that gives its first values by another route.</param>
    /// <param name="Digits">To how many digits they must agree.</param>
    private sealed record Job(string Name, string Command, double Target, string? Peer, int Digits);
}
