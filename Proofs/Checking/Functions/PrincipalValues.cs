using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// The principal root of v² is v if v is positive, and the principal logarithm of exp(h) is h if h is real. The first premise is the goal
/// with such values put in, and the others say that each argument is v² or exp(h). A theorem may be cited outside the conditions of its
/// setting, so those that give the signs become assumptions.
/// </summary>
/// <param name="Values">The value of some roots and logarithms among the <see cref="Operands"/> of the sides.</param>
internal sealed record PrincipalValues(IReadOnlyList<(Formula Call, Formula Value)> Values) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(goal.HasNoOperators, "a function of an operator has no principal value");
        var region = new RealRegion(goal.Setting, budget);
        var arguments = Values.Select(one => goal with { Equation = ArgumentOf(one.Call, one.Value, region) }).ToList();
        Formula ValueOf(Formula operand) => Values.Where(one => one.Call.Equals(operand)).Select(one => one.Value).FirstOrDefault(operand);
        var replaced = goal.Map(side => Operands.Map(side, ValueOf));
        var conditions = Values.SelectMany(one => region.ConditionsOn(one.Value));
        return new([replaced, .. arguments]) { Assumptions = [.. conditions.Select(Assumption.Of)] };
    }

    /// <summary>What the argument of a call must be, for the call to have a value.</summary>
    private static Comparison ArgumentOf(Formula call, Formula value, RealRegion region) => call switch
    {
        Call("sqrt", [var u]) when region.SignOf(value) > 0 => new(u, Relation.Equal, value.Pow(Formula.Of(2))),
        Call("log", [var u]) when region.IsReal(value) => new(u, Relation.Equal, new Call("exp", [value])),
        _ => throw new NoProofException($"{value.Abridged()} is not known to be a principal value"),
    };
}
