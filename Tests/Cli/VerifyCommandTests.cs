using AsepProofs.Identities.Claims;

namespace AsepProofs.Tests;

internal sealed class VerifyCommandTests
{
    private const string Claim = "[[claim]]\nid = \"a\"\n";

    [Test]
    public void A_users_file_gives_each_claims_verdict_as_json()
    {
        using var scratch = new Scratch();
        var run = Tool.Run("verify", scratch.Write("a.toml", Claim + "source = [\"I.D-09\"]\nprinted = \"x = 2*x\"\nholds = \"x + x = 2*x\""), "--format", "json");
        var claim = run.Json["claims"][0];
        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(
            new[] { claim["id"], claim["verdict"], claim["method"], claim["source"][0], claim["printed"]["verdict"] }.Select(node => (string)node),
            Is.EqualTo(new[] { "a", "proved", "rational normal form", "I.D-09", "refuted" }));
    }

    [TestCase("x = x + 1")]
    [TestCase("0 = 0")]
    public void A_refuted_or_undecided_claim_exits_with_1(string holds)
    {
        using var scratch = new Scratch();
        Assert.That(Tool.Run("verify", scratch.Write("a.toml", $"{Claim}holds = \"{holds}\"")).ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void The_text_names_the_equation_the_verdict_the_method_and_the_reach() =>
        Assert.That(
            Tool.Run("verify", "--only", "ring-commutation").Out,
            Does.Contain("Section I.A").And.Contain("I.A-13 (13)  ring-commutation  proved     matrix product, local relation: every L, all values"));

    [Test]
    public void Points_sets_the_number_for_each_size() =>
        Assert.That(Tool.Run("verify", "--only", "ring-undeformed-limit", "--points", "4", "--seed", "random").Out, Does.Contain("L = 2..6, 20 points"));

    [TestCase("", ": the file has no claims")]
    [TestCase("[[claim]\n", ":1:8: not valid TOML")]
    [TestCase("[claim]\nid = \"a\"", ":1:1: write [[claim]]")]
    [TestCase(Claim, ":1:1: this claim has no 'holds'")]
    [TestCase(Claim + "hold = \"x = x\"", ":3:1: unknown field 'hold': did you mean 'holds'?")]
    [TestCase(Claim + "holds = 3", ":3:9: 'holds' needs text in quotes")]
    [TestCase(Claim + "holds = \"x = qpoch(x)\"", ":3:14: unknown function 'qpoch': did you mean 'qp'?")]
    [TestCase(Claim + "holds = \"x = qbinom(x)\"", ":3:14: wrong number of arguments")]
    [TestCase(Claim + "holds = \"\"\"\nx =\n 2x\"\"\"", ":5:3: unexpected 'x': write a product with *")]
    [TestCase(Claim + "holds = \"x + 1\"", ":3:15: a statement needs two sides")]
    [TestCase(Claim + "holds = \"f = 1\"\nlet = [\"f = 1 + nope(2)\"]", ":4:17: unknown function 'nope'")]
    [TestCase(Claim + "holds = \"x = x\"\nlet = [\"f = nope(2)\"]", ":4:13: unknown function 'nope'")]
    [TestCase(Claim + "holds = \"f = 1\"\nlet = [\"f = g\", \"g = f\"]", ":4:22: 'f' is defined through itself")]
    [TestCase(Claim + "holds = \"x = 1\"\nwhere = [\"x^2 = 1\"]", ":4:11: the equation x^2 = 1 in 'where' is linear in no variable")]
    [TestCase(Claim + "holds = \"n = 1\"\nwhere = [\"n in 0..m\"]", ":4:16: the range of n uses 'm'")]
    [TestCase(Claim + "holds = \"x = x\"\nsource = [\"I.Z-99\"]", ":4:12: 'I.Z-99' is not the key of a display")]
    [TestCase(Claim + "holds = \"[[1, x]]*[[1, x]] = 0\"", ":2:1: in claim 'a': a 1×2 matrix cannot be multiplied by a 1×2 matrix")]
    [TestCase(Claim + "holds = \"x = x\"\n" + Claim + "holds = \"y = y\"", ":5:1: duplicate id 'a'")]
    public void Bad_input_gets_one_line_with_its_place_and_exit_code_2(string text, string message)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("bad.toml", text);
        var run = Tool.Run("verify", path);
        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.StartWith($"error: {path}{message}"));
        Assert.That(run.Error.TrimEnd(), Does.Not.Contain("\n"));
    }

    [TestCase("verify --only no-such-claim", "matches no claim")]
    [TestCase("verify no-such-file.toml", "no such file")]
    [TestCase("verify --seed soon", "--seed")]
    [TestCase("verify --points 0", "--points")]
    [TestCase("verify --format yaml", "yaml")]
    [TestCase("verify --quickly", "--quickly")]
    public void A_bad_argument_is_named_with_exit_code_2(string line, string message)
    {
        var run = Tool.Run(line.Split(' '));
        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(message));
    }

    [Test]
    public void Coverage_lists_all_266_displays_with_none_missing_and_at_most_65_definitions()
    {
        var run = Tool.Run("coverage", "--format", "json");
        var statuses = run.Json["displays"].AsArray().ToLookup(display => (string)display["status"], display => (string)display["key"]);
        Assert.That(statuses["missing"], Is.Empty);
        Assert.That((run.ExitCode, statuses.Sum(keys => keys.Count())), Is.EqualTo((0, 266)));
        Assert.That(statuses["definition"].Count(), Is.AtMost(65));
        Assert.That(statuses["misprint"], Is.SupersetOf(new[] { "I.D-09", "II.C-17", "B-07" }));
    }
}
