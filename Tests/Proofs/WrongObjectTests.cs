using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Methods;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>With one slip in the formula of an object, the provers alone lose the claims that rest on it. No test at points is run.</summary>
internal sealed class WrongObjectTests
{
    private const long Steps = 4_000_000;

    private static readonly string Objects = Paper.Resource(ObjectDefinitions.FileName);

    private static readonly AlteredPaper Unaltered = new(Objects);

    [Test]
    public void A_wrong_sign_in_X_loses_the_commutation_and_the_entries_of_the_rows() => AssertLost(
        "[S^(-1)*(1 - A), 1 + y*A]]",
        "[S^(-1)*(1 - A), 1 - y*A]]",
        lost: ["ring-commutation", "ring-commutation-all-bonds", "ring-transfer-entries", "open-bulk-commutators", "open-commutation", "open-row-entries"],
        kept: ["ring-generator-from-transfer", "right-boundary-conditions"]);

    [Test]
    public void A_wrong_power_of_q_in_R_loses_the_exchange_and_the_factorisation() => AssertLost(
        "qp(y*S1overS2)/",
        "qp(q*y*S1overS2)/",
        lost: ["exchange-y", "exchange", "ring-parameter-exchange", "ring-pq-factorisation"],
        kept: ["exchange-x", "ring-commutation"]);

    [Test]
    public void A_wrong_ket_loses_what_rests_on_the_right_reservoir() => AssertLost(
        "ratioTerm(m, x, b)*bt^(n - m)*qp(b*x, n - m)",
        "ratioTerm(m, x, b)*bt^(n - m)*qp(q*b*x, n - m)",
        lost: ["right-boundary-conditions", "open-right-commutator", "open-commutation", "xxz-right-condition", "open-generator-from-transfer"],
        kept: ["open-left-commutator", "ring-commutation"]);

    [Test]
    public void A_wrong_bra_loses_what_rests_on_the_left_reservoir() => AssertLost(
        "qp(q, n)/qp(y^2, n))",
        "qp(q, n)/qp(q*y^2, n))",
        lost: ["left-boundary-conditions", "open-left-commutator", "open-commutation", "xxz-left-tilde-condition"],
        kept: ["open-right-commutator"]);

    private static void AssertLost(string right, string wrong, string[] lost, string[] kept)
    {
        Assert.That(Objects.Split(right), Has.Length.EqualTo(2), "the slip must have one place");
        var altered = new AlteredPaper(Objects.Replace(right, wrong, StringComparison.Ordinal));
        Assert.That(lost.Where(id => !Unaltered.Proves(id)), Is.Empty, "these are not proved even with the right formula");
        Assert.That(lost.Where(altered.Proves), Is.Empty);
        Assert.That(kept.Where(id => !altered.Proves(id)), Is.Empty, "these do not rest on the slip");
    }

    /// <summary>The proofs of the paper's claims, with their lemmas and hints, from a given file of objects.</summary>
    private sealed class AlteredPaper(string objects)
    {
        private readonly ObjectDefinitions definitions = new(objects);
        private readonly Dictionary<string, List<Theorem>> known = [];

        public bool Proves(string id)
        {
            lock (known)
            {
                return TheoremsOf(Paper.Claims.Single(claim => claim.Id == id)).Count > 0;
            }
        }

        /// <summary>One for each link of the claim, or none unless all are proved.</summary>
        private List<Theorem> TheoremsOf(Claim claim)
        {
            if (known.TryGetValue(claim.Id, out var theorems))
            {
                return theorems;
            }

            var goals = claim.Holds.SelectMany(assertion => assertion.Problems).Select(ProvingMethod.SequentOf)
                .Select(goal => goal with { Setting = goal.Setting with { Formulas = definitions.FormulaOf } }).ToList();
            var advice = AdviceFor(claim);
            var found = goals.Select(goal => new Prover(advice, Steps).Establish(goal, claim.Id)?.Theorem).TakeWhile(theorem => theorem is not null).ToList();
            return known[claim.Id] = found.Count == goals.Count ? found : [];
        }

        private Advice AdviceFor(Claim claim)
        {
            Lemma Hinted(Claim used, Theorem theorem) => new(used.Id, theorem) { At = [.. claim.Hints.Where(hint => hint.Lemma == used.Id).Select(hint => hint.Values)] };
            return new([.. claim.Uses.SelectMany(TheoremsOf, Hinted)], [.. claim.Hints.Select(hint => hint.Operator).OfType<Formula>()]);
        }
    }
}
