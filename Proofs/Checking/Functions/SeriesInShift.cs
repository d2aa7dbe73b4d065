using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// Both sides are functions of the raising operator S of one ladder, perhaps applied to the lowest state. Putting S for s takes power
/// series in s to operators, and respects sums, products and inverses. So it is enough that the functions, which must be analytic at
/// s = 0, are equal for a number s.
/// </summary>
internal sealed record SeriesInShift : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        Unless(setting is { Ladders.Count: 1, Operators: null }, "it is not about one ladder");
        var (shift, functions) = (setting.Ladders[0], WithoutVacuum(goal.Equation));
        Unless(IsSeries(functions.Left, setting) && IsSeries(functions.Right, setting), "a side is no power series in the raising operator");

        // No divisor vanishes at s = 0, for generic parameters.
        new Regularity(goal, budget).Require((functions.Left - functions.Right).Replace(shift, Formula.Of(0)), setting);
        Unless(!setting.Conditions.Any(condition => condition.FreeNames().Contains(shift)), "a condition holds the raising operator");
        return new(new Sequent(functions, setting with { Ladders = [], Hypothesis = null }));
    }

    /// <summary>The functions must agree on a whole disc round s = 0.</summary>
    public override Assumption Carry(Assumption assumption, Sequent goal) =>
        assumption.IsAboutContinuity ? assumption : throw new NoProofException($"a step assumes that {assumption.Text}");

    private static Comparison WithoutVacuum(Comparison equation) =>
        equation is (Binary(Operation.Multiply, var left, Call("vacuum", _)), _, Binary(Operation.Multiply, var right, Call("vacuum", _))) ? new(left, Relation.Equal, right) : equation;

    private static bool IsSeries(Formula formula, Setting setting) => Operands.Of(formula).All(operand => operand switch
    {
        _ when Kinds.IsNumber(operand, setting) => true,
        Symbol => true,
        Binary(Operation.Power, var x, Number { Value: { IsInteger: true, Sign: > 0 } }) => IsSeries(x, setting),
        Call("qp", [var argument, Call("inf", _), var nome]) => IsMultipleOfShift(argument, setting) && Kinds.IsNumber(nome, setting),
        _ => false,
    });

    private static bool IsMultipleOfShift(Formula formula, Setting setting) => formula switch
    {
        Symbol symbol => setting.IsOperator(symbol.Name),
        Negation negation => IsMultipleOfShift(negation.Operand, setting),
        Binary(Operation.Multiply, var a, var b) when Kinds.IsNumber(a, setting) => IsMultipleOfShift(b, setting),
        Binary(Operation.Multiply or Operation.Divide, var a, var b) => Kinds.IsNumber(b, setting) && IsMultipleOfShift(a, setting),
        _ => false,
    };
}
