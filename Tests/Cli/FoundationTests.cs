using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Tests;

/// <summary>A chain of five citations across two files, as each command shows it.</summary>
internal sealed class FoundationTests
{
    private const string Base = """
        [[claim]]
        id = "rothe"
        where = ["n in 0..inf"]
        holds = "sum(k, 0, n, qbinom(n, k)*q^(k*(k - 1)/2)*z^k) = qp(-z, n)"
        """;

    private static readonly string[] Chain = ["times-32", "times-16", "times-8", "times-4", "times-2", "rothe"];

    private static readonly string Top = "include = ['base.toml']\nwhere = ['n in 1..inf']\n" + string.Concat(Chain.Zip(Chain[1..], Doubled)) + """
        [[claim]]
        id = "both"
        holds = ["sum(k, -inf, inf, q^(k^2)) = qp(-q, inf, q^2)^2*qp(q^2, inf, q^2)", "sum(k, 0, n, qbinom(n, k)*q^(k*(k + 1)/2)) = qp(-q, n)"]
        uses = ["rothe", "times-2"]
        hint = ["rothe: z = q"]
        """;

    [Test]
    public void Explain_follows_the_citations_down_to_a_statement_that_cites_nothing()
    {
        using var scratch = new Scratch();
        var path = Write(scratch, Base);
        var grounds = Tool.Run("explain", "times-32", path, "--format", "json").Json["claims"][0]["restsOn"].AsArray();
        Assert.That(grounds.Select(ground => (string)ground["name"]), Is.EqualTo(Chain[1..]));
        Assert.That(grounds.Select(ground => string.Concat(ground["restsOn"].AsArray())), Is.EqualTo(Chain[2..].Append("")));
        Assert.That(Tool.Run("explain", "times-4", path).Out, Does.Match(@"\n  rests on {8}times-2: proved by .*\n {20}rothe: proved by .*\n {22}\| sum\(k, 0, n, "));
    }

    [Test]
    public void Classical_theorems_are_followed_and_a_lemma_that_is_not_applied_is_left_out()
    {
        using var scratch = new Scratch();
        var grounds = Tool.Run("explain", "both", Write(scratch, Base), "--format", "json").Json["claims"][0]["restsOn"].AsArray();
        Assert.That(
            grounds.Select(ground => ((string)ground["name"], (bool)ground["classical"])),
            Is.EquivalentTo([("Jacobi's triple product", true), ("Euler's series for qp(z)", true), ("rothe", false)]));
    }

    [Test]
    public void A_lemma_that_weakens_shows_in_the_diff_of_everything_above_it()
    {
        using var scratch = new Scratch();
        var folder = Path.Combine(scratch.Folder, "snapshots");
        Tool.Run("snapshots", "accept", Write(scratch, Base), "--dir", folder);
        var narrower = Write(scratch, Base.Replace("0..inf", "1..inf", StringComparison.Ordinal));
        var changes = Tool.Run("snapshots", "diff", narrower, "--dir", folder, "--format", "json").Json["changes"].AsArray();
        Assert.That(changes.Select(change => (string)change["id"]), Is.EqualTo(Chain[..^1].Append("both")));
        Assert.That(changes.Select(change => string.Concat(change["new"].AsArray())), Is.All.EqualTo("rests on: rothe: proved, where n in 1..inf"));
    }

    [Test]
    public void Only_one_claim_is_listed_and_what_it_cites_is_proved()
    {
        using var scratch = new Scratch();
        var run = Tool.Run("verify", Write(scratch, Base), "--only", "times-32", "--format", "json");
        Assert.That(run.Json["claims"].AsArray().Select(claim => ((string)claim["verdict"], (string)claim["method"])), Is.EqualTo([("proved", "algebra")]));
        Assert.That(run.Error, Is.Empty);
    }

    [Test]
    public void A_cited_claim_that_fails_outside_the_selection_gives_a_warning()
    {
        using var scratch = new Scratch();
        var run = Tool.Run("verify", Write(scratch, Base.Replace("qp(-z, n)", "qp(z, n)", StringComparison.Ordinal)), "--only", "times-4");
        Assert.That(run.Error, Does.Match("^warning: .*base.toml:.*the cited claim 'rothe' did not pass: refuted"));
    }

    [Test]
    public void Each_lemma_is_verified_once_and_each_claim_is_reported_once()
    {
        using var scratch = new Scratch();
        var reported = new ConcurrentQueue<ClaimResult>();
        var results = Verifier.Verify(ClaimReader.ReadAll([Write(scratch, Base)])[0].Claims, Trial.Default, reported.Enqueue);
        Assert.That(reported.Select(result => result.Claim.Id), Is.EquivalentTo(results.Select(result => result.Claim.Id)));
        Assert.That(results[^1].Used[0], Is.SameAs(results[^2].Used[0]));
        Assert.That(results[^1].Used[1], Is.SameAs(results[^2]));
    }

    [Test]
    public void The_report_draws_the_graph_and_links_to_lemmas_of_other_files_too()
    {
        using var scratch = new Scratch();
        var page = Path.Combine(scratch.Folder, "report.html");
        Tool.Run("report", Write(scratch, Base), "--out", page);
        var graph = File.ReadAllText(page).Split("<section id=\"proofs\">")[1].Split("</svg>")[0];
        Assert.That(Regex.Matches(graph, @"<text [^>]*>(\S+)").Select(name => name.Groups[1].Value), Is.EqualTo(Chain));
        Assert.That(Regex.Matches(graph, "href=\"#claim-([^\"]*)").Select(link => link.Groups[1].Value), Is.EqualTo(Chain));
    }

    [Test]
    public void No_line_of_a_graph_runs_through_a_dot_or_a_name()
    {
        var (random, results) = (new Random(1), new List<ClaimResult>());
        var claim = ClaimReader.Read("base.toml", Base).Claims[0];
        foreach (var i in Enumerable.Range(0, 60))
        {
            results.Add(new(claim with { Id = $"{i}" }, Outcome.Undecided("none"), null, null) { Used = [.. results.Where(_ => random.Next(i) < 4)] });
        }

        var nodes = GraphLayout.Of(new(results[^1]));
        var edges = nodes.SelectMany(upper => nodes.Where(lower => upper.Ground.Below.Contains(lower.Ground)), (upper, lower) => (Upper: upper, Lower: lower)).ToList();
        Assert.That(edges, Has.Count.GreaterThan(nodes.Count));
        foreach (var (upper, lower) in edges)
        {
            Assert.That(lower.Row > upper.Row && lower.Lane > upper.Lane);
            Assert.That(nodes[(upper.Row + 1)..(lower.Row + 1)].Where(passed => passed.Lane == upper.Lane || passed.LastLane < upper.Lane), Is.Empty);
        }
    }

    private static string Doubled(string id, string lemma) => $"""
        [[claim]]
        id = "{id}"
        let = ["m = {id["times-".Length..]}*n"]
        sizes = ["n in 1..2"]
        holds = "sum(k, 0, m, qbinom(m, k)*q^(k*(k - 1)/2)*z^k) = qp(-z, m)"
        uses = ["{lemma}"]
        hint = ["{lemma}: n = 2*n"]

        """;

    private static string Write(Scratch scratch, string lemma)
    {
        scratch.Write("base.toml", lemma);
        return scratch.Write("top.toml", Top);
    }
}
