namespace AsepProofs.Symbolic.Formulas;

internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// <summary>A non-negative number with a finite decimal expansion. <see cref="Formula.Of"/> builds any other.</summary>
internal sealed class Number(Rational value) : Formula(value, [])
{
    public Rational Value { get; } = value;

    public override Formula With(IReadOnlyList<Formula> children) => this;
}

internal sealed class Symbol(string name) : Formula(name, [])
{
    public string Name { get; } = name;

    /// <summary>The same in every run, unlike a string's hash code: it decides what an evaluator remembers, and so what work it counts.</summary>
    public static ulong MaskOf(string name) => 1UL << (name[0] + 11 * (name.Length - 1) * name[^1] & 63);

    public override Formula With(IReadOnlyList<Formula> children) => this;
}

internal sealed class Negation(Formula operand) : Formula('-', [operand])
{
    public Formula Operand => Child(0);

    public override Formula With(IReadOnlyList<Formula> children) => new Negation(children[0]);
}

internal sealed class Binary(Operation operation, Formula left, Formula right) : Formula(operation, [left, right])
{
    public Operation Operation { get; } = operation;

    public Formula Left => Child(0);

    public Formula Right => Child(1);

    public void Deconstruct(out Operation operation, out Formula left, out Formula right) =>
        (operation, left, right) = (Operation, Left, Right);

    public override Formula With(IReadOnlyList<Formula> children) => new Binary(Operation, children[0], children[1]);
}

/// <summary><c>[a, b]</c>: a list of parameters, a row, or (as a list of rows) a matrix.</summary>
internal sealed class ListOf(IReadOnlyList<Formula> items) : Formula('[', [.. items])
{
    public override Formula With(IReadOnlyList<Formula> children) => new ListOf(children);
}

/// <summary>
/// <c>name(a, b)</c>. Once resolved, it is a built-in with every argument given, and a built-in constant
/// such as <c>I</c> or <c>inf</c> is a call with no arguments.
/// </summary>
internal sealed class Call(string name, IReadOnlyList<Formula> arguments) : Formula(name, [.. arguments])
{
    /// <summary>The name under which <c>n!</c> is parsed, and which no claim can shadow. It resolves to <c>factorial</c>.</summary>
    public const string FactorialSign = "!";

    public string Name { get; } = name;

    public void Deconstruct(out string name, out IReadOnlyList<Formula> arguments) => (name, arguments) = (Name, Children);

    public override Formula With(IReadOnlyList<Formula> children) => new Call(Name, children);
}

/// <summary>In a resolved formula: a function about which nothing is assumed, applied to its arguments.</summary>
internal sealed class FreeCall(string name, IReadOnlyList<Formula> arguments) : Formula(name, [.. arguments])
{
    public string Name { get; } = name;

    public override Formula With(IReadOnlyList<Formula> children) => new FreeCall(Name, children);
}

/// <summary>In a resolved formula: a built-in that binds a variable in its last argument, as <c>sum(k, lo, hi, term)</c> does.</summary>
internal sealed class Binder(string name, string variable, IReadOnlyList<Formula> arguments, Formula body)
    : Formula((name, variable), [.. arguments, body])
{
    public string Name { get; } = name;

    public string Variable { get; } = variable;

    /// <summary>The arguments between the variable and the body.</summary>
    public IReadOnlyList<Formula> Arguments { get; } = arguments;

    public Formula Body => Child(^1);

    public override Formula With(IReadOnlyList<Formula> children) => new Binder(Name, Variable, [.. children.SkipLast(1)], children[^1]);
}
