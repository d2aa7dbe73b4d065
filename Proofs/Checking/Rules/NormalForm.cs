using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// Both sides evaluate to one rational function, or a matrix of them, in which every variable is a symbol. An identity between rational
/// functions holds whatever is put for the symbols.
/// </summary>
internal sealed record NormalForm : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        NoProofException.Unless(AreEqual(goal), "the normal forms differ");
        return new();
    }

    /// <exception cref="NotEvaluableException">A side has no such value.</exception>
    public static bool AreEqual(Sequent goal)
    {
        var (equation, integers) = (goal.Equation.Map(goal.Setting.InGeneralBuiltins), goal.Setting.Integers.ToHashSet());
        NoProofException.Unless(goal.HasNoOperators, "it has operators");
        NoProofException.Unless(!equation.Nodes().Any(node => node is Call(AddendReader.Where, _)), "it holds only on part of its range");

        // These need not be continuous in qⁿ, so its generic value says nothing of a particular n.
        NoProofException.Unless(
            !equation.Nodes().Any(node => (Assumption.IsLimit(node) || node is Call("phi", _)) && node.FreeNames().Any(integers.Contains)),
            "a limit or a series depends on an integer");

        var (domain, rooted) = (new SymbolicDomain(integers), equation.Nodes().Select(UnderRoot).Except(integers).ToHashSet());
        Value<RationalFunction> Generic(string name) => rooted.Contains(name) ? domain.Square(name) : domain.Variable(name);
        var (left, right) = new Evaluator<RationalFunction>(Library.Standard, domain, equation.FreeNames().ToDictionary(name => name, Generic)).Evaluate(equation);

        // The order of a divisor that is 0 only once I or a root is squared would not be seen.
        NoProofException.Unless(!domain.HasDependentVariables || !equation.Nodes().Any(Assumption.IsLimit), "a divisor in a limit is not known to be generic");
        return left.Entries.Zip(right.Entries).All(entry => domain.IsZero(entry.First - entry.Second));
    }

    /// <summary>The x of sqrt(x) or x^(3/2).</summary>
    public static string? UnderRoot(Formula node) => node switch
    {
        Call("sqrt", [Symbol x]) => x.Name,
        Binary(Operation.Power, Symbol x, var exponent) when !exponent.FreeNames().Any()
            && exponent.Nodes().Any(part => part is Number { Value.IsInteger: false } or Binary { Operation: Operation.Divide }) => x.Name,
        _ => null,
    };
}
