using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Meaning;

/// <summary>The kind of one call of a built-in, from those of its arguments.</summary>
/// <exception cref="MeaningException">The call has no meaning.</exception>
internal delegate Kind KindRule(KindArguments arguments);

/// <summary>The arguments of one call of a built-in with their kinds, named as in its usage line.</summary>
internal sealed class KindArguments(KindChecker checker, Signature signature, Formula call)
{
    public KindChecker Checker => checker;

    public Formula Call => call;

    /// <summary>The widest set that holds the entries of every argument, and the complex numbers. A binder's body is left out.</summary>
    public Element Widest => Given.Select(argument => checker[argument].Element).Append(Element.Complex).Max();

    private IReadOnlyList<Formula> Given => (call as Binder)?.Arguments ?? call.Children;

    public Kind this[string name] => checker[Formula(name)];

    public Formula Formula(string name) => signature.Argument(call, name);

    /// <summary>A binder's last argument, where its variable has this kind.</summary>
    public Kind Body(Kind variable) => checker.CheckBody((Binder)call, variable);

    /// <summary>The same, where it must be a number, an operator or a matrix.</summary>
    public Kind Term(Kind variable) => OperationKinds.Operand(call.Children[^1], Body(variable));

    /// <summary>An argument that must be a number, an operator or a matrix.</summary>
    public Kind Operand(string name) => OperationKinds.Operand(Formula(name), this[name]);

    /// <summary>An argument that must be a number or an operator.</summary>
    public Element Scalar(string name) => OperationKinds.Scalar(Formula(name), this[name]);

    /// <summary>Requires numbers or operators for all arguments but those named.</summary>
    /// <returns><see cref="Widest"/>.</returns>
    public Element ScalarsExcept(params string[] others)
    {
        foreach (var name in signature.Parameters.Skip(signature.Binds ? 1 : 0).Take(Given.Count).Except(others))
        {
            Scalar(name);
        }

        return Widest;
    }

    /// <summary>An argument that counts something. Whether a number is an integer shows when it is evaluated.</summary>
    public Formula Index(string name) =>
        Scalar(name) == Element.Operator ? throw Refusal($"in {signature.Usage}, {name} must be an integer, not an operator") : Formula(name);

    /// <summary>An index, or <c>inf</c> or <c>-inf</c>.</summary>
    public Formula Bound(string name) => this[name] is Kind.Infinity ? Formula(name) : Index(name);

    /// <summary>The length of an argument that must be a list.</summary>
    public Formula? List(string name) => this[name] switch
    {
        Kind.List list => list.Length,
        _ => throw Refusal($"in {signature.Usage}, {name} must be a list such as [a, b]"),
    };

    /// <summary>An argument as a matrix. A number counts as 1×1, and so does an operator.</summary>
    public Kind.Grid AsMatrix(string name) => Operand(name) switch
    {
        Kind.Grid grid => grid,
        Kind.Scalar scalar => new(Dimensions.One, Dimensions.One, scalar.Element),
        var other => new(null, null, other.Element),
    };

    /// <summary>An argument whose rows and columns are used. An operator has some too, but they are out of sight.</summary>
    public Kind.Grid Matrix(string name, string? onLadders = null) => !this[name].IsOperator ? AsMatrix(name)
        : throw Refusal($"{signature.Name} takes a matrix, not an operator{(onLadders is null ? "" : $" (for one on ladders, write {onLadders})")}");

    /// <summary>The kind of a function of numbers or operators, with such a value.</summary>
    public Kind OfScalars() => new Kind.Scalar(ScalarsExcept());

    /// <summary>The same, where the arguments named count something.</summary>
    public Kind Indexed(params string[] indices)
    {
        Counting(indices);
        return OfScalars();
    }

    /// <summary>The kind of an integer that depends on the indices named.</summary>
    public Kind Counting(params string[] indices)
    {
        Array.ForEach(indices, name => Index(name));
        return Kind.Integer;
    }

    /// <summary>The kind of a named series. The factors of its term have no fixed order, so its parameters must commute.</summary>
    public Kind Series(params string[] lists)
    {
        Array.ForEach(lists, name => List(name));
        var parameters = call.Children.SelectMany(argument => argument is ListOf ? argument.Children : [argument]);
        RequireCommuting([.. parameters.Where(parameter => checker[parameter].IsOperator)], "they cannot both be parameters of a series");
        return new Kind.Scalar(ScalarsExcept(lists));
    }

    /// <summary>The kind of what is read off a binder's body near a point.</summary>
    public Kind Expanded(Element point) => Term(new Kind.Scalar(point)).Widened(Element.Complex) with { Logarithms = [] };

    public void RequireCommuting(IReadOnlyList<Formula> operators, string consequence)
    {
        foreach (var (i, a) in operators.Index())
        {
            if (operators.Skip(i + 1).FirstOrDefault(b => !checker.MayCommute(a, b)) is { } other)
            {
                throw Refusal($"{a.Abridged()} and {other.Abridged()} do not commute, so {consequence}");
            }
        }
    }

    public MeaningException Refusal(string reason) => new(call, reason);
}
