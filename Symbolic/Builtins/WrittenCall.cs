using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>One call of a built-in as it is written, with the ways to typeset its arguments. They are named as in its usage line.</summary>
internal sealed class WrittenCall(Signature signature, Call call, Typesetter set)
{
    public Typesetter Set => set;

    public IReadOnlyList<Formula> Arguments => call.Children;

    /// <summary>The argument, or the name that stands in for it if it is left out.</summary>
    public Formula this[string name] =>
        IsGiven(name) ? call.Children[Position(name)] : new Symbol(signature.Defaults[Position(name) - signature.FewestArguments]);

    /// <summary>The items of a list, or else the formula alone.</summary>
    public static IReadOnlyList<Formula> Entries(Formula listOrOne) => listOrOne is ListOf ? listOrOne.Children : [listOrOne];

    /// <summary>One entry above another, without brackets.</summary>
    public static Box Column(Box above, Box below) => new(BoxKind.Grid, "", [new(BoxKind.Row, "", [above]), new(BoxKind.Row, "", [below])]);

    public bool IsGiven(string name) => Position(name) < call.Children.Count;

    public Box Full(string name) => set.Of(this[name]);

    public Box Compact(string name) => set.Compact.Of(this[name]);

    /// <summary>Ready to take a script.</summary>
    public Box Base(string name) => set.Base(this[name]);

    /// <summary>Ready to be a factor.</summary>
    public Box Operand(string name) => set.Operand(this[name]);

    /// <summary>The same, where something follows that a sign in it must not seem to reach.</summary>
    public Box ClosedOperand(string name) => set.ReachesRight(this[name]) ? Full(name).Within() : Operand(name);

    /// <summary>Several arguments, with commas.</summary>
    public Box Listed(params IEnumerable<string> names) => set.Arguments(names.Select(name => this[name]));

    /// <summary>The items of one argument, with commas.</summary>
    public Box Items(string name) => set.Arguments(Entries(this[name]));

    /// <summary>As in k = 0 or x → 1.</summary>
    public Box Equation(string left, string sign, string right) => Box.Row(Full(left), Box.Infix(sign), Compact(right));

    /// <summary>The upright name of a function of one argument, as in log(z).</summary>
    public Box Upright() => Box.Row(Box.Word(signature.Name), set.Of(call.Children[0]).Within());

    /// <summary>A sign such as ∑ with its range, for the parameters (variable, lo, hi, term).</summary>
    public Box Range(string sign) =>
        Box.Row(Box.Limits(sign, Equation(signature.Parameters[0], "=", "lo"), Compact("hi")), Operand(signature.Parameters[3]));

    /// <summary>
    /// A sign of differentiation, for the parameters x, point and f. A bar with the point ends the operand, or else brackets do.
    /// </summary>
    public Box Derivative(Box sign) => this["point"].Equals(this["x"])
        ? Box.Row(sign, Full("f").Within("[]"))
        : Box.Row(sign, Box.Space, Operand("f")).Within(" |").Sub(Equation("x", "=", "point"));

    private int Position(string name) => Array.IndexOf(signature.Parameters, name);
}
