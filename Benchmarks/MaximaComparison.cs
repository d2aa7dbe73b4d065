using System.Globalization;
using System.Text.RegularExpressions;
using AsepProofs.Identities;
using AsepProofs.Numeric;
using AsepProofs.Symbolic;

namespace AsepProofs.Benchmarks;

/// <summary>Recurrences of ordinary hypergeometric sums, in process, beside Maxima's <c>Zeilberger</c>.</summary>
internal static partial class MaximaComparison
{
    private const int Target = 5;
    private const int PeerCalls = 20;

    /// <summary>Each term vanishes outside its range, so both programs find a homogeneous recurrence.</summary>
    private static readonly (string Term, string Last)[] Sums =
    [
        ("binom(n, k)*x^k", "n"),
        ("binom(n, k)^2", "n"),
        ("binom(n, k)^3", "n"),
        ("binom(n, k)^4", "n"),
        ("binom(a, k)*binom(b, n - k)", "n"),
        ("binom(n, k)^2*binom(n + k, k)", "n"),
        ("binom(n, k)^2*binom(n + k, k)^2", "n"),
        ("binom(n, k)*binom(n + k, k)*x^k", "n"),
        ("(-1)^k*binom(2*n, k)^3", "2*n"),
        ("binom(n, k)*binom(2*k, k)*(-1/2)^k", "n"),
    ];

    private static readonly Dictionary<string, string> Point = new() { ["n"] = "1009", ["a"] = "17/31", ["b"] = "-23/37", ["x"] = "29/41" };

    /// <summary>Whether all recurrences agree.</summary>
    public static bool Print()
    {
        Console.WriteLine("\n| Term | Ours, ms | Maxima, ms | Ratio | Peer's recurrence |\n| --- | --- | --- | --- | --- |");
        Measurement.WarmUp(() => Array.ForEach(Sums, sum => Find(sum)));
        var rows = Sums.Zip(RunPeer(), (sum, peer) =>
        {
            var (ours, agrees) = (Measurement.SecondsPerCall(() => Find(sum)), AreProportional(Find(sum).Equation, peer.Coefficients));
            Console.WriteLine($"| `{sum.Term}` | {ours * 1e3:F1} | {peer.Seconds * 1e3:F1} | {peer.Seconds / ours:F1} | {(agrees ? "agrees" : "DIFFERS")} |");
            return (Ours: ours, Peer: peer.Seconds, Agrees: agrees);
        }).ToList();

        var (total, peerTotal) = (rows.Sum(row => row.Ours), rows.Sum(row => row.Peer));
        Console.WriteLine($"| All ten | {total * 1e3:F1} | {peerTotal * 1e3:F1} | {peerTotal / total:F1} | target {Target}{(peerTotal / total < Target ? ", missed" : "")} |");
        return rows.TrueForAll(row => row.Agrees);
    }

    private static Recurrence Find((string Term, string Last) sum) => Recurrence.Of($"sum(k, 0, {sum.Last}, {sum.Term})", "n");

    /// <summary>The mean time of a call after the first, without loading the package, and the coefficients of f(n), f(n + 1), ….</summary>
    private static List<(double Seconds, string[] Coefficients)> RunPeer()
    {
        var terms = string.Join(", ", Sums.Select(sum => sum.Term.Replace("binom", "binomial", StringComparison.Ordinal)));
        var script = $"""
            (display2d: false, linel: 10000, load(zeilberger), for F in [{terms}] do (
                found: Zeilberger(F, k, n), start: elapsed_real_time(), thru {PeerCalls} do Zeilberger(F, k, n),
                print("result", (elapsed_real_time() - start)/{PeerCalls}, found[1][2])))$
            """;
        var output = Measurement.OfProgram("maxima", ["--very-quiet", $"--batch-string={script}"]).Output;
        var results = Result().Matches(output).Select(match => (double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture), match.Groups[2].Value.Split(','))).ToList();
        return results.Count == Sums.Length ? results : throw new InputException($"Maxima gave {results.Count} of {Sums.Length} recurrences; it needs the package maxima-share");
    }

    /// <summary>Compares the two operators at one point, up to a factor.</summary>
    private static bool AreProportional(string equation, string[] peer)
    {
        static Rational Value(string formula) => Rational.Parse(Calculator.EvaluateExactly(formula, Point).Real);
        static int ShiftOf(Match call) => call.Groups[1].Success ? int.Parse(call.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
        var sides = equation.Split(" = ");
        var ours = Enumerable.Range(0, Shifted().Matches(equation).Max(ShiftOf) + 1).Select(j => Value(Shifted().Replace(sides[0], call => ShiftOf(call) == j ? "1" : "0"))).ToList();
        var theirs = Array.ConvertAll(peer, Value);
        return sides[1] == "0" && ours.Count == theirs.Length && !ours[^1].IsZero && ours.Zip(theirs).All(pair => pair.First * theirs[^1] == pair.Second * ours[^1]);
    }

    [GeneratedRegex(@"^result (\S+) \[(.*)\]", RegexOptions.Multiline)]
    private static partial Regex Result();

    [GeneratedRegex(@"f\(n(?: \+ (\d+))?\)")]
    private static partial Regex Shifted();
}
