using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Meaning;

/// <summary>A part of a resolved formula has no meaning.</summary>
internal sealed class MeaningException(Formula where, string reason) : InputException(reason)
{
    public Formula Where { get; } = where;
}

/// <summary>Gives each node of a resolved formula its kind, and throws <see cref="MeaningException"/> at the first that has no meaning.</summary>
/// <param name="library">Its rules give the kinds of the built-ins.</param>
/// <param name="variables">The kind of each free name.</param>
internal sealed class KindChecker(Library library, Func<string, Kind> variables)
{
    private readonly Dictionary<Formula, Kind> kinds = new(ReferenceEqualityComparer.Instance);
    private readonly List<(string Name, Kind Kind)> bound = [];

    public Library Library => library;

    /// <summary>Whether two formulas in operators could commute. If they could, evaluation settles it.</summary>
    public Func<Formula, Formula, bool> MayCommute { get; init; } = (_, _) => true;

    /// <summary>Whether no operator in one formula shares a space with one in the other.</summary>
    public Func<Formula, Formula, bool> AreInDifferentSpaces { get; init; } = (_, _) => false;

    /// <summary>The kind of a node that has been checked.</summary>
    public Kind this[Formula node] => kinds[node];

    public Kind Check(Formula formula) => kinds[formula] = formula switch
    {
        Number number => number.Value.IsInteger ? Kind.Integer : Kind.Real,
        Symbol symbol => bound.FindLast(variable => variable.Name == symbol.Name).Kind ?? variables(symbol.Name),
        Negation negation => Check(negation.Operand) is Kind.Infinity infinity ? infinity : OperationKinds.Operand(negation.Operand, kinds[negation.Operand]),
        Binary binary => OperationKinds.Of(binary, Check(binary.Left), Check(binary.Right)),
        ListOf list => OperationKinds.Collect(list, [.. list.Children.Select(Check)]),
        Call call => OfBuiltin(call.Name, call),
        Binder binder => OfBuiltin(binder.Name, binder),
        _ => OfFreeCall(formula),
    };

    /// <summary>Checks the body of a binder, whose variable has the given kind.</summary>
    public Kind CheckBody(Binder binder, Kind variable)
    {
        bound.Add((binder.Variable, variable));
        var kind = Check(binder.Body);
        bound.RemoveAt(bound.Count - 1);
        return kind;
    }

    /// <summary>The sides must fit together, and only numbers and matrices of numbers have an order.</summary>
    public void Check(Comparison relation)
    {
        var (left, right) = (OperationKinds.Operand(relation.Left, Check(relation.Left)), OperationKinds.Operand(relation.Right, Check(relation.Right)));
        if (OperationKinds.ShapesDiffer(left, right))
        {
            throw new MeaningException(relation.Right, $"{left.Name} and {right.Name} cannot be added or compared");
        }

        var isOrdered = relation.Relation is not (Relation.Equal or Relation.NotEqual);
        if (isOrdered && Kind.Widest(left.Element, right.Element) == Element.Operator)
        {
            throw new MeaningException(left.Element == Element.Operator ? relation.Left : relation.Right, "operators have no order");
        }
    }

    private Kind OfBuiltin(string name, Formula call)
    {
        foreach (var argument in (call as Binder)?.Arguments ?? call.Children)
        {
            Check(argument);
        }

        var builtin = library.Builtins[name];
        return builtin.Kind(new(this, builtin.Signature, call));
    }

    private Kind OfFreeCall(Formula call) =>
        call.Children.Select(argument => OperationKinds.Scalar(argument, Check(argument))).Append(Element.Complex).Max() == Element.Operator ? Kind.Operator : Kind.Complex;
}
