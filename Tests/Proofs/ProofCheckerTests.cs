using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Recording;
using AsepProofs.Proofs.Search;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using CsCheck;

namespace AsepProofs.Tests;

internal sealed class ProofCheckerTests
{
    private const string ChuVandermonde = "phi([a,q^(-n)],[c],q) = a^n*qp(c/a,n)/qp(c,n)";

    private static readonly Factored Q = Factored.Of(1, Monomial.Of("q"));
    private static readonly LinearForm N = LinearForm.Of(LinearForm.VariableFor("n"));
    private static readonly ProofTree Cancels = new(new ProofStep.Cancellation(), []);

    private static StepBudget Budget => new(Prover.DefaultSteps);

    [TestCase(ChuVandermonde)]
    [TestCase("sum(k,0,n,q^k*qp(a,k)/qp(q,k)) = qp(a*q,n)/qp(q,n)")]
    [TestCase("sum(k,-n,n,(-1)^k*q^(k*(3*k-1)/2)*qbinom(2*n,n+k)) = qp(q,2*n)/qp(q,n)")]
    [TestCase("phi([a,b],[c],z) = qp(a*b*z/c)/qp(z)*phi([c/a,c/b],[c],a*b*z/c)")]
    [TestCase("phi([a,b],[a*q/b],-q/b) = qp(-q)*qp(a*q,inf,q^2)*qp(a*q^2/b^2,inf,q^2)/(qp(a*q/b)*qp(-q/b))")]
    public void A_certificate_is_accepted_and_every_tampered_copy_is_rejected(string holds)
    {
        var (goal, proof) = Find(holds);
        var copies = Tampered(proof).ToList();
        Assert.That(ProofChecker.Accepts(goal, proof, Budget), Is.True);
        Assert.That(copies, Has.Count.GreaterThan(5));
        Assert.That(copies.Select(copy => ProofChecker.Accepts(goal, copy, Budget)), Is.All.False);
    }

    [TestCase("phi([a,q^(-n)],[c],q) = 2*a^n*qp(c/a,n)/qp(c,n)")]
    [TestCase("phi([a,q^(-n)],[c],q) = (a*q)^n*qp(c/a,n)/qp(c,n)")]
    [TestCase("phi([a,q^(-n)],[c*q],q) = a^n*qp(c/a,n)/qp(c,n)")]
    public void A_certificate_does_not_prove_another_statement(string holds) => Assert.That(ProofChecker.Accepts(Goal(holds), Find(ChuVandermonde).Proof, Budget), Is.False);

    /// <summary>f(n) = qbinom(n,5) is 0 at n = 0, and (1 − qⁿ⁻⁴)·f(n + 1) = (1 − qⁿ⁺¹)·f(n).</summary>
    [Test]
    public void An_induction_must_restart_where_its_leading_coefficient_vanishes()
    {
        var goal = Goal("qbinom(n,5) = 0");
        var premises = ProofChecker.TryPremises(goal, new ProofStep.Recurrence(N.Variables.Single(), 1, [-OneMinusQTo(N + 1), OneMinusQTo(N - 4)]), Budget);
        Assert.That(premises.Select(premise => premise.Region.FindEquation()?.Value.Constant), Is.EqualTo(new int?[] { null, 0, 5 }));
        Assert.That(premises.Select(premise => ProofChecker.Accepts(premise.Simplify(), Cancels, Budget)), Is.EqualTo([true, true, false]));
    }

    [Test]
    public void An_induction_needs_a_start() =>
        Assert.That(ProofChecker.TryPremises(Goal("z^n = 0"), new ProofStep.Recurrence(N.Variables.Single(), -1, [Factored.One, -Factored.Of(1, Monomial.Of("z"))]), Budget), Is.Null);

    /// <summary>f(z) = z vanishes at 0, and f(qz) = q·f(z).</summary>
    [Test]
    public void A_q_difference_equation_with_a_positive_exponent_at_0_leaves_that_coefficient() =>
        Assert.That(ProofChecker.TryPremises(Goal("z = 0"), new ProofStep.Recurrence("z", 1, [-Q, Factored.One]), Budget).Select(premise => premise.Simplify().Addends.Count), Is.EqualTo([2, 0, 1]));

    /// <summary>T(k) = 1/(1 − qᵏ⁻³) has a pole inside the range.</summary>
    [Test]
    public void An_antidifference_with_a_pole_is_rejected()
    {
        var goal = Goal("sum(k,0,n,q^k) = 0");
        ProofStep Telescoping(int pole) => new ProofStep.Telescoping([0], goal.Addends[0].Range, QTerm.Of(OneMinusQTo(LinearForm.K - pole).Pow(-1)));
        Assert.That(ProofChecker.TryPremises(goal, Telescoping(-1), Budget), Is.Not.Null);
        Assert.That(ProofChecker.TryPremises(goal, Telescoping(3), Budget), Is.Null);
    }

    [TestCase("0 = 1", "sum(k,0,inf,(1-t)*t^k) = 1")]
    [TestCase("sum(k,0,inf,q^k) = 1 + 1/(1-q)", "sum(k,0,inf,(1-t+q^k)*t^k) = 1 + qp(t*q^2)/qp(t*q)")]
    public void A_lemma_that_converges_only_up_to_1_is_rejected(string holds, string lemma) =>
        Assert.That(ProofChecker.TryPremises(Goal(holds), new ProofStep.Lemma(Goal(lemma).Addends, "t"), Budget), Is.Null);

    /// <summary>The checker starts from what the reader makes of a formula, so that must be what the evaluator makes of it.</summary>
    [Test]
    public void The_reading_of_a_symbol_has_its_value_at_zeros_and_negative_indices()
    {
        var form = Gen.Select(Gen.Int[-2, 2], Gen.Int[-1, 1], Gen.Int[-2, 2], (a, b, c) => $"({a})*n+({b})*m+({c})");
        var symbols = Gen.Select(form, form, Gen.Int[-1, 2].Select(m => m == 0 ? "q" : $"q^({m})"), Gen.Int[0, 5], (x, n, p, kind) => kind switch
        {
            0 => $"qbinom({x},{n},{p})",
            1 => $"qp(({p})^({x}),{n},{p})",
            2 => $"1/qp(({p})^({x}),{n},{p})",
            3 => $"qp(-({p})^({x}),{n},{p})",
            4 => $"sum(k,{x},{n},qbinom(n-k,m+k,{p}))",
            _ => $"prod(k,{x},{n},z-({p})^k)",
        });
        var compared = 0;
        symbols.Check(symbol =>
        {
            foreach (var (n, m) in new[] { (0, 0), (2, -1), (-1, 2), (-2, -2), (1, 3), (3, 0) })
            {
                var point = new Instance([new("n", n), new("m", m)]).Point(["q", "z"], name => new Rational(name == "q" ? 2 : 5, 7));
                Rational Value(string text) => Claims.Equation($"{text} = 0").Evaluate(new RationalDomain(), point).Left[0];
                if (TryRead(symbol, n, m) is { } reading)
                {
                    // A sum over a set has no formula, but at one point it has a range.
                    compared++;
                    reading = reading.Nests.Any() ? (reading with { Region = reading.Region.On(N - n).On(LinearForm.Of(LinearForm.VariableFor("m")) - m) }).Simplify() : reading;
                    Assert.That(Value($"{Shorthand.Unresolved(new Names(["n", "m"]).Of(TermWriter.Plain.Of(reading.Addends)), Library.Standard)}"), Is.EqualTo(Value(symbol)), $"at n = {n}, m = {m}");
                }
            }
        });
        Assert.That(compared, Is.GreaterThan(300));
    }

    private static Factored OneMinusQTo(LinearForm exponent) => Factored.Of(Polynomial.One - Polynomial.Of(1, exponent.Power));

    /// <summary>Reads a formula on a quadrant, and gives the case that holds its corner.</summary>
    private static ProofGoal TryRead(string formula, int n, int m)
    {
        try
        {
            var problem = Claims.Equation($"{formula} = 0", ["n, m in -inf..inf", $"n >= {n}", $"m <= {m}"]);
            return ProofCase.Of(problem.Comparison, ["n", "m"], problem.Region.Conditions, Budget).Select(one => one.Goal)
                .Single(goal => !goal.Region.On(N - n).On(LinearForm.Of(LinearForm.VariableFor("m")) - m).IsEmpty);
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return null;
        }
    }

    private static ProofGoal Goal(string holds) =>
        ProofCase.Of(Claims.Equation(holds).Comparison, ["n"], [new(new Symbol("n"), Relation.GreaterOrEqual, Formula.Of(0))], Budget).Single().Goal;

    private static (ProofGoal Goal, ProofTree Proof) Find(string holds) => (Goal(holds), new ProofSearch(Budget).Prove(Goal(holds)));

    /// <summary>Copies with one step changed, one premise dropped, or one argument about sums replaced by a bare assertion.</summary>
    private static IEnumerable<ProofTree> Tampered(ProofTree proof)
    {
        IEnumerable<ProofStep> steps = proof.Step switch
        {
            ProofStep.Telescoping { T.IsZero: false } step =>
                [step with { T = Q * step.T }, step with { T = step.T.At(LinearForm.K + 1) }, step with { Range = step.Range with { Low = step.Range.Low - 1 } }, step with { Positions = [] }],
            ProofStep.Recurrence step =>
            [
                step with { Stride = step.Stride + 1 },
                step with { Coefficients = [.. step.Coefficients.Select(_ => Factored.Zero)] },
                .. step.Coefficients.Select((_, i) => step with { Coefficients = [.. step.Coefficients.Select((c, j) => i == j ? Q * c : c)] }),
            ],
            ProofStep.Lemma step => [step with { Addends = [step.Addends[0], Q * step.Addends[1]] }],
            _ => [],
        };
        return steps.Select(step => proof with { Step = step })
            .Concat(proof.Premises.Count > 0 ? [proof with { Premises = [.. proof.Premises.SkipLast(1)] }] : [])
            .Concat(proof.Step is ProofStep.Telescoping or ProofStep.Recurrence ? [Cancels] : [])
            .Concat(proof.Premises.SelectMany((premise, i) => Tampered(premise).Select(copy => proof with { Premises = [.. proof.Premises.Select((old, j) => i == j ? copy : old)] })));
    }
}
