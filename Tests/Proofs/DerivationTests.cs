using System.Collections;
using System.Text.Json.Nodes;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Replaying;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

internal sealed class DerivationTests
{
    private static IEnumerable<string> Files => PaperTests.AllFiles.Select(file => file.Name);

    [TestCaseSource(nameof(Files))]
    public void The_checker_accepts_every_derivation_with_no_search(string name)
    {
        var replay = new Replay(Problem.Library);
        var outcomes = PaperTests.AllFiles.Single(file => file.Name == name).Claims.Select(claim => PaperTests.ResultOf(claim).Outcome);
        var refused = outcomes.SelectMany(outcome => outcome.Derivations).Select(proof => (proof.Name, Reason: replay.Refusal(proof)));
        Assert.That(refused.Where(one => one.Reason is not null), Is.Empty);
    }

    [TestCase("sum(k, 0, n, k*k!) = (n + 1)! - 1", Sequents.Natural)]
    [TestCase("sum(k, 0, n, qbinom(n, k)*q^(k*(k - 1)/2)*z^k) = qp(-z, n)", Sequents.Natural)]
    [TestCase("sum(k, 0, inf, z^k/qp(q, k)) = 1/qp(z)", "")]
    [TestCase("d*e*e = q^2*e*e*d + (1 - q^2)*e", "operators = ['e', 'd']\ngiven = ['d*e = q*e*d + 1 - q']")]
    [TestCase("sum(i, 1, L, on(diag([0, x]), i))*on(diag([1, y]), 1) = on(diag([1, y]), 1)*sum(i, 1, L, on(diag([0, x]), i))", "where = ['L in 1..inf']")]
    public void A_derivation_with_any_formula_altered_or_any_premise_dropped_is_refused(string holds, string fields)
    {
        var proof = Claims.Prove(Sequents.Read(holds, fields)).Derivations.Single();
        var forgeries = Forgeries(proof).ToList();
        Assert.That(new Replay(Problem.Library).Refusal(proof), Is.Null);
        Assert.That(forgeries, Has.Count.GreaterThan(3));
        Assert.That(forgeries.Where(one => new Replay(Problem.Library).Refusal(one) is null).Select(one => $"{DerivationJson.Of(one)}"), Is.Empty);
    }

    [Test]
    public void A_derivation_that_leaves_out_a_hypothesis_is_refused()
    {
        var proof = Claims.Prove(Sequents.Read("sum(k, 0, inf, z^k) = 1/(1 - z)")).Derivations.Single();
        Assert.That(new Replay(Problem.Library).Refusal(proof with { Statement = proof.Statement with { Hypotheses = [] } }), Is.Not.Null);
    }

    [Test]
    public void Verify_writes_a_tree_of_statements_rules_and_data()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("sum.toml", $"[[claim]]\nid = 'sum'\nholds = 'sum(k, 0, n, k*k!) = (n + 1)! - 1'\n{Sequents.Natural}");
        static IEnumerable<JsonNode> Nodes(JsonNode node) => node["premises"].AsArray().SelectMany(Nodes).Prepend(node);

        var run = Tool.Run("verify", path, "--proofs", "--format", "json");
        var nodes = Nodes(run.Json["claims"][0]["proof"]).ToList();
        Assert.That(run.Error, Is.Empty);
        Assert.That(nodes.Select(node => $"{node["rule"]}"), Does.Contain("existence").And.Contain("telescoping"));
        Assert.That(nodes.Select(node => node["statement"]["equation"]), Is.All.Not.Null);
    }

    [TestCase("ring-commutation")]
    [TestCase("open-tq-normalised")]
    [TestCase("heine-1")]
    public void A_printed_proof_has_no_gap_and_no_internal_name(string id)
    {
        var text = string.Join('\n', PaperTests.OutcomeOf(id).Certificate);
        Assert.That(text, Does.Contain(" = ").And.Not.Match(@"[#$]|\+ \(-\(|\w…|…\)"));
    }

    private static IEnumerable<Derivation> Forgeries(Derivation proof) =>
    [
        proof with { Statement = proof.Statement with { Equation = (Comparison)Altered(proof.Statement.Equation).Single() } },
        .. Altered(proof.Step).Select(step => proof with { Step = (Step)step }),
        .. proof.Premises.Count == 0 ? [] : new[] { proof with { Premises = [.. proof.Premises.SkipLast(1)] } },
        .. proof.Premises.SelectMany((premise, i) =>
            Forgeries(premise).Select(forged => proof with { Premises = [.. proof.Premises.Select((other, j) => i == j ? forged : other)] })),
    ];

    /// <summary>The copies of a datum that differ from it in one formula.</summary>
    private static IEnumerable<object> Altered(object datum) => datum switch
    {
        Formula formula => [Formula.Of(2) * formula + new Symbol("q")],
        Comparison relation => [relation with { Right = relation.Right + new Symbol("q") }],
        IEnumerable items and not string when items.Cast<object>().ToList() is var list => list.SelectMany((item, i) => Altered(item).Select(other =>
        {
            var copy = Array.CreateInstance(datum.GetType().GetElementType() ?? datum.GetType().GenericTypeArguments[0], list.Count);
            list.Select((one, j) => i == j ? other : one).ToArray().CopyTo(copy, 0);
            return copy;
        })),
        IDatum => datum.GetType().GetProperties().Where(field => field.CanWrite).SelectMany(field => Altered(field.GetValue(datum)).Select(other =>
        {
            var copy = datum.GetType().GetMethod("<Clone>$").Invoke(datum, []);
            field.SetValue(copy, other);
            return copy;
        })),
        _ => [],
    };
}
