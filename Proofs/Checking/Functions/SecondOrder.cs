using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Functions;

/// <summary>
/// If (1 + (x − p)²·C)·A = B and C is regular at p, then A and B have the same logarithmic derivative there. Where A⁻¹A′ is regular, A
/// solves a regular linear differential equation, so A and A⁻¹ are regular too. Then B⁻¹B′ = A⁻¹A′ + O(x − p).
/// </summary>
/// <param name="Derivative">The operand deriv(x, p, log(A)).</param>
/// <param name="Correction">C, in the same variable x.</param>
/// <param name="Other">B.</param>
internal sealed record SecondOrder(Binder Derivative, Formula Correction, Formula Other) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(Derivative is { Name: "deriv", Body: Call("log", _) } && Operands.Of(goal.Difference).Contains(Derivative), "the goal has no such logarithmic derivative");
        var (x, point, function) = (Derivative.Variable, Derivative.Arguments[0], Derivative.Body.Children[0]);
        var setting = goal.Setting with { Hypothesis = null };
        Unless(setting is { Operators: null, Ladders.Count: 0 }, "it has operators");
        Unless(!setting.Integers.Contains(x) && x != LinearForm.Q && !point.FreeNames().Contains(x), "the variable of a limit has another role");
        Unless(new[] { function, Correction, Other }.All(part => IsMeromorphic(setting.Open(part, []), x, setting)), "a function is not known to be meromorphic");

        var regularity = new Regularity(new(new(Formula.Of(0), Relation.Equal, Formula.Of(0)), setting), budget);
        regularity.Require(Correction.Replace(x, point), setting);
        regularity.Require(Correction, setting);
        regularity.Require(Other, setting);

        var simpler = Derivative.With([point, new Call("log", [Other])]);
        var factor = Formula.Of(1) + (new Symbol(x) - point).Pow(Formula.Of(2)) * Correction;
        return new(goal.Map(side => Operands.Map(side, operand => operand.Equals(Derivative) ? simpler : operand)), new(new(factor * function, Relation.Equal, Other), setting));
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    /// <summary>Whether x enters by arithmetic alone, so that the formula is regular wherever it is defined.</summary>
    private static bool IsMeromorphic(Formula formula, string x, Setting setting) => !formula.FreeNames().Contains(x) || formula switch
    {
        Binary(Operation.Power, var u, var n) => IsMeromorphic(u, x, setting) && setting.Scope.TryPolynomial(n) is { } exponent && QTerm.IsIntegerValued(exponent),
        Symbol or Negation or Binary or ListOf or Call("laddertrace" or "element" or "auxtrace" or "on" or "onsites" or "kron" or "diag" or "transpose", _) =>
            formula.Children.All(child => IsMeromorphic(child, x, setting)),
        Binder { Name: "sum" or "prod" or "list" or "tensor" or "sectors" or "band" or "band2" } binder =>
            !binder.Arguments.Any(end => Summands.MayBeInfinite(end) || end.FreeNames().Contains(x))
            && Regularity.Inside(binder.Avoiding(new Symbol(x)), setting) is var (safe, inner) && safe.Variable != x && IsMeromorphic(safe.Body, x, inner),
        _ => false,
    };
}
