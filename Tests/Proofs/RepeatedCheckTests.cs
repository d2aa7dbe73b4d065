using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

internal sealed class RepeatedCheckTests
{
    private static readonly Symbol N = new("n");
    private static readonly Setting Integers = new(Problem.Library, ["n"], []);

    [Test]
    public void A_check_runs_once_in_a_proof_and_is_charged_every_time()
    {
        var (check, budget) = (Counting(), new StepBudget(25));
        Assert.That(check.Run(N, Integers.Where(N), budget), Is.EqualTo(1));
        Assert.That(check.Run(new Symbol("n"), Integers.Where(N), budget.Share(100)), Is.EqualTo(1));
        Assert.That(budget.Spent, Is.EqualTo(20));
        Assert.Throws<BudgetException>(() => check.Run(N, Integers.Where(N), budget));
    }

    [Test]
    public void A_check_runs_again_in_any_other_setting_or_proof()
    {
        var (check, budget) = (Counting(), new StepBudget(1_000));
        Setting[] settings = [Integers, Integers.Where(N), Integers.Where(-N), Integers with { Integers = ["m"] }, Integers with { Ladders = ["n"] }];
        Assert.That(settings.Select(setting => check.Run(N, setting, budget)).ToList(), Is.Unique);
        Assert.That(check.Run(N, Integers, new(1_000)), Is.EqualTo(settings.Length + 1));
    }

    /// <summary>Takes ten steps, and gives the number of its runs.</summary>
    private static RepeatedCheck<int> Counting()
    {
        var runs = 0;
        return new((_, _, budget) =>
        {
            budget.Spend(10);
            return ++runs;
        });
    }
}
