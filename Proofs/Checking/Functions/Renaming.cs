using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// Two parameters exchange their names. The operators of ladders obey no relation that holds a parameter, so they may be in the goal.
/// Nothing infinite may be, since that needs |q| &lt; 1 of the one variable that is called q.
/// </summary>
internal sealed record Renaming(string First, string Second) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        Unless(setting is { Operators: null, Hypothesis: null } && !new[] { First, Second }.Any(name => setting.Integers.Contains(name) || setting.IsOperator(name)), "only parameters can be renamed");
        Unless(IsFinite(goal.Equation.Left, setting) && IsFinite(goal.Equation.Right, setting), "something infinite needs its own q");
        return new(goal.Map(side => side.Substitute(Exchange)));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity().At(Exchange);

    private Dictionary<string, Formula> Exchange => new() { [First] = new Symbol(Second), [Second] = new Symbol(First) };

    /// <summary>An element is an infinite sum only if the inverse of one sum raises without bound, and that of another lowers.</summary>
    private static bool IsFinite(Formula side, Setting setting)
    {
        var open = setting.Open(side, []);
        bool IsSumOfOperators(Formula node) => node is Binary { Operation: Operation.Add or Operation.Subtract } && !Kinds.IsNumber(node, setting);
        var divisors = open.Nodes().Select(node => node is Binary(Operation.Divide, _, var divisor) ? divisor : node is Binary(Operation.Power, var x, not Number { Value.Sign: >= 0 }) ? x : null);
        return !Summands.MayBeInfinite(open) && !open.Nodes().Any(node => node is Call("laddertrace" or "dual", _))
            && divisors.OfType<Formula>().SelectMany(divisor => divisor.Nodes()).Count(IsSumOfOperators) <= 1;
    }
}
