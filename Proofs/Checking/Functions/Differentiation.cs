using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// Each <c>deriv</c> among the <see cref="Operands"/> of the sides is worked out by the rules of calculus. They hold where every part of the
/// function is defined at the point. That is required for generic parameters, at every integer point, and continuity does the rest.
/// </summary>
internal sealed record Differentiation : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget) =>
        new(goal.Map(side => Operands.Map(side, operand => operand is Binder { Name: "deriv" } derivative ? WorkedOut(derivative, goal, budget) : operand)));

    private static Formula WorkedOut(Binder derivative, Sequent goal, StepBudget budget)
    {
        var (x, point, function) = (derivative.Variable, derivative.Arguments[0], derivative.Body);
        Unless(Kinds.IsNumber(derivative, goal.Setting) && !goal.Setting.Integers.Contains(x), "it is no derivative of a number");
        var slope = Derivative(function, x).Replace(x, point);
        var regularity = new Regularity(goal, budget);
        regularity.Require(function.Replace(x, point), goal.Setting);
        regularity.Require(slope, goal.Setting);
        return slope;
    }

    private static Formula Derivative(Formula function, string x) => function switch
    {
        _ when !function.FreeNames().Contains(x) => Formula.Of(0),
        Symbol => Formula.Of(1),
        Negation negation => -Derivative(negation.Operand, x),
        Binary(Operation.Add, var u, var v) => Derivative(u, x) + Derivative(v, x),
        Binary(Operation.Subtract, var u, var v) => Derivative(u, x) - Derivative(v, x),
        Binary(Operation.Multiply, var c, var v) when !c.FreeNames().Contains(x) => c * Derivative(v, x),
        Binary(Operation.Multiply or Operation.Divide, var u, var c) when !c.FreeNames().Contains(x) => function.With([Derivative(u, x), c]),
        Binary(Operation.Multiply, var u, var v) => Derivative(u, x) * v + u * Derivative(v, x),
        Binary(Operation.Divide, var u, var v) => (Derivative(u, x) - function * Derivative(v, x)) / v,
        Binary(Operation.Power, var u, Number { Value: { IsInteger: true, Sign: > 0 } n }) => Formula.Of(n) * u.Pow(Formula.Of(n - 1)) * Derivative(u, x),
        Call("exp", [var u]) => function * Derivative(u, x),
        Call("log", [var u]) => Derivative(u, x) / u,
        _ => throw new NoProofException($"the derivative of {function.Abridged()} is not known"),
    };
}
