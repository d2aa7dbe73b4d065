using System.Xml.Linq;
using AsepProofs.Cli.Commands;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

internal sealed class EditingLoopTests
{
    private const string Text = """
        include = ["shared.toml"]
        let = ["two = 2"]
        [[claim]]
        id = "a"
        holds = "x + x = two*x"
        [[claim]]
        id = "b"
        holds = "x*x = x^2"
        [[claim]]
        id = "c"
        holds = "x*one = x"
        [[claim]]
        id = "d"
        uses = ["b"]
        holds = "x*x*x = x^3"
        """;

    [Test]
    public void A_watch_verifies_only_the_claims_that_changed()
    {
        using var scratch = new Scratch();
        using var error = new StringWriter();
        var (path, rounds, saves) = (scratch.Write("mine.toml", Text), new List<string>(), 0);
        scratch.Write("shared.toml", "let = ['one = 1']");
        var watcher = new Watcher(new(TextWriter.Null, error), [path], null, new(), results => rounds.Add(string.Concat(results.Select(result => result.Claim.Id))));
        string After(string name, string text)
        {
            rounds.Clear();
            File.SetLastWriteTimeUtc(scratch.Write(name, text), DateTime.UnixEpoch.AddDays(++saves));
            watcher.Poll();
            watcher.Poll();
            return string.Join(' ', rounds);
        }

        Assert.That(After("mine.toml", Text), Is.EqualTo("abcd"));
        Assert.That(After("mine.toml", "# A comment.\n" + Text), Is.Empty);
        Assert.That(After("mine.toml", Text.Replace("two = 2", "two = 3", StringComparison.Ordinal)), Is.EqualTo("a"));
        Assert.That(error.ToString(), Does.Contain("1 of 4 claims verified anew; 1 not passed"));
        Assert.That(After("mine.toml", Text + "\nbroken"), Is.Empty);
        Assert.That(error.ToString(), Does.Contain("error: "));
        Assert.That(After("mine.toml", Text.Replace("x*x = x^2", "x^2 = x*x", StringComparison.Ordinal)), Is.EqualTo("abd"));
        Assert.That(After("shared.toml", "let = ['one = 2']"), Is.EqualTo("c"));
    }

    [TestCase(null, "let = ['one = 1']")]
    [TestCase("let = [", "let = ['one = 1']")]
    [TestCase("title = 'nothing yet'", "let = ['one = 1']")]
    public void A_watch_sees_an_included_file_that_was_missing_or_broken_or_empty_at_first(string before, string after)
    {
        using var scratch = new Scratch();
        var (path, passed) = (scratch.Write("mine.toml", Text), new List<string>());
        scratch.Write("shared.toml", "include = ['inner.toml']");
        _ = before is null ? null : scratch.Write("inner.toml", before);
        var watcher = new Watcher(
            new(TextWriter.Null, TextWriter.Null), [path], "c", new(), results =>
                passed.AddRange(results.Where(result => result.Passed).Select(result => result.Claim.Id)));
        watcher.Poll();
        Assert.That(passed, Is.Empty);
        scratch.Write("inner.toml", after);
        watcher.Poll();
        watcher.Poll();
        Assert.That(passed, Is.EqualTo((string[])["c"]));
    }

    [TestCase("--odd")]
    [TestCase("--seed")]
    [TestCase("-h")]
    public void The_replay_of_an_id_that_looks_like_a_flag_runs(string id)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("mine.toml", $"[[claim]]\nid = '{id}'\nholds = 'x + x = 2*x'\n[[claim]]\nid = 'other'\nholds = 'x = 2*x'");
        var selection = new Selection([path]);
        var run = Tool.Run(Replay.Verify(selection.All[0], selection, new()).Split(' ')[1..]);
        Assert.That((run.ExitCode, run.Out.Contains("1 proved", StringComparison.Ordinal)), Is.EqualTo((0, true)), run.Error);
    }

    [TestCase("")]
    [TestCase("[[claim]]\nid = 'b'\nholds = 'x = x*1'\nuses = ['a']")]
    public void A_range_error_of_a_built_in_gives_its_place_once(string more)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("mine.toml", $"{more}\n[[claim]]\nid = 'a'\nholds = 'V(300, x) = 1'");
        var error = Tool.Run("verify", path).Error;
        Assert.That(error, Does.Contain("in claim 'a': in V("));
        Assert.That(error.Split("mine.toml:"), Has.Length.EqualTo(2), error);
    }

    [Test]
    public void A_watch_keeps_the_proof_of_a_lemma_that_has_not_changed()
    {
        using var scratch = new Scratch();
        var (path, rounds) = (scratch.Write("mine.toml", Text), new List<IReadOnlyList<ClaimResult>>());
        scratch.Write("shared.toml", "let = ['one = 1']");
        var watcher = new Watcher(new(TextWriter.Null, TextWriter.Null), [path], null, new(), rounds.Add);
        watcher.Poll();
        scratch.Write("mine.toml", Text.Replace("x*x*x = x^3", "x*x*x*x = x^4", StringComparison.Ordinal));
        watcher.Poll();
        Assert.That(rounds[1].Single().Used.Single().Outcome, Is.SameAs(rounds[0][1].Outcome));
    }

    [TestCase]
    [TestCase("-")]
    [TestCase("absent.toml")]
    public void A_watch_needs_files(params string[] files) => Assert.That(Tool.Run(["verify", "--watch", .. files]).ExitCode, Is.EqualTo(2));

    [Test]
    public void Junit_has_a_case_for_each_claim_and_a_failure_for_each_that_does_not_pass()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("mine.toml", "[[claim]]\nid = \"a <&> \\uFFFF\"\nholds = 'x + x = 2*x'\n[[claim]]\nid = 'b'\nholds = 'x = 2*x'\n[[claim]]\nid = 'c'\nholds = 'sum(k, 0, inf, x^k) = 1/(1 - x)'");
        var run = Tool.Run("verify", path, "--format", "junit");
        var suite = XDocument.Parse(run.Out).Root.Elements("testsuite").Single();
        Assert.That((run.ExitCode, (int)suite.Attribute("tests"), (int)suite.Attribute("failures")), Is.EqualTo((1, 3, 2)));
        Assert.That(
            suite.Elements("testcase").Select(test => ((string)test.Attribute("name"), (string)test.Element("failure")?.Attribute("type"))),
            Is.EqualTo(new[] { (@"a <&> \uFFFF", null), ("b", "refuted"), ("c", "undecided") }));
    }
}
