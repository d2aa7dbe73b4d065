using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>Σ coeff(y, Point, k, Function)·Argumentᵏ over k from Low to High, where the function is a chain.</summary>
internal sealed record LaurentSum(string Variable, Formula Point, Formula Function, Formula Argument, Formula Low, Formula High)
{
    public static LaurentSum? Of(Formula formula) =>
        formula is Binder { Name: "sum", Arguments: [var low, var high], Variable: var k } sum
        && sum.Body is Binary(Operation.Multiply, Binder { Name: "coeff", Arguments: [var point, Symbol order] } term, Binary(Operation.Power, var u, Symbol exponent))
        && order.Name == k && exponent.Name == k && term.Variable != k && !new ListOf([term.Body, u, point]).FreeNames().Contains(k)
            ? new(term.Variable, point, term.Body, u, low, high)
            : null;

    /// <summary>A chain of numbers as a matrix product, with the way to expand it at the point. It is defined for generic values of the variable.</summary>
    public (Automaton Product, Expansion Expansion, ChainProblem Problem) Expand(Formula chain, Setting setting, StepBudget budget)
    {
        Unless(setting is { Operators: null, Ladders.Count: 0 } && Kinds.IsNumber(Argument, setting), "it has operators");
        var nothing = new Sequent(new(Formula.Of(0), Relation.Equal, Formula.Of(0)), setting);
        new Regularity(nothing, budget).Require(chain, setting);
        Unless(!Point.FreeNames().Contains(Variable), "the variable of a limit has another role");
        var problem = ChainProblem.Read(new(new(setting.Open(chain, []), Relation.Equal, Formula.Of(0)), setting), [], [], budget);
        Unless(problem.Marks.Count == 0 && problem.Local.Alphabet.Letters.Count == 0, "it has operators or site variables");
        var (body, expansion) = problem.Limits.Expand(new("limit", Variable, [Point], problem.Goal.Equation.Left), problem.Scope);
        return (body.Only, expansion, problem);
    }

    public Formula Coefficient(Formula order, Formula function) => new Binder("coeff", Variable, [Point, order], function);
}
