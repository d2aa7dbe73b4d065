using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Problems;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests;

/// <summary>Goals written in a test, and what the checker makes of a rule for them.</summary>
internal static class Sequents
{
    public const string Natural = "where = ['n in 0..inf']";

    /// <summary>A small budget, since a search for a proof of a false claim may use it all.</summary>
    public const long Steps = 600_000;

    public static StepBudget Budget => new(Prover.DefaultSteps);

    public static Problem Read(string holds, params string[] fields) =>
        ClaimReader.Read("test.toml", $"[[claim]]\nid = 'test'\nholds = '{holds}'\n{string.Join('\n', fields)}").Claims[0].Holds[0].Problems[0];

    public static Sequent Of(string holds, params string[] fields) => ProvingMethod.SequentOf(Read(holds, fields));

    /// <summary>A whole theorem, which can be cited.</summary>
    public static Theorem Proved(string holds, params string[] fields) =>
        new Prover(Advice.None, Steps).Establish(Of(holds, fields), "test")?.Theorem ?? throw new AssertionException($"{holds} is not proved");

    public static Dictionary<string, Formula> Values(params (string Name, string Value)[] values) => values.ToDictionary(pair => pair.Name, pair => FormulaParser.Parse(pair.Value));

    /// <summary>Whether the rule applies, and the search proves all that it leaves.</summary>
    public static bool Proves(this Rule rule, Sequent goal) => !rule.IsRefusedFor(goal) && Theorem.By(goal, rule, Budget, (premise, _) => Search(premise)) is not null;

    /// <summary>Whether the rule itself does not apply, whatever might be proved of its premises.</summary>
    public static bool IsRefusedFor(this Rule rule, Sequent goal) => IsRefused(() => rule.Apply(goal, Budget));

    public static bool IsRefused(Action check)
    {
        try
        {
            check();
            return false;
        }
        catch (NotEvaluableException failure) when (failure is not BudgetException)
        {
            return true;
        }
    }

    public static Theorem Search(Sequent goal) => new Prover(Advice.None, Steps).Prove(goal)?.Theorem;
}
