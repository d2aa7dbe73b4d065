using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>How names and the standard built-ins are written on the page. A subclass adds the notation of its own subject.</summary>
/// <param name="ownNames">The names that a claim declares. They shadow built-ins, so they get no built-in's notation.</param>
internal class Notation(IReadOnlySet<string> ownNames)
{
    private static readonly Box Infinity = Box.Sign("∞");

    public Box Name(string name) => (IsOwn(name) ? null : Constant(name)) ?? Variable(name);

    public Box Of(Call call, Typesetter set) => (IsOwn(call.Name) ? null : Builtin(call, set))
        ?? (call.Children.Count == 0 ? Name(call.Name) : Application(call, set));

    /// <summary>Whether the call is written as a sign that acts on what follows it.</summary>
    public virtual bool ReachesRight(Formula formula) => formula is Call call
        ? BuiltinOf(call)?.Outline == Outline.ReachesRight
        : formula is Binary(Operation.Multiply, _, var last) && ReachesRight(last);

    /// <summary>Whether it is written with a sign between its arguments, and so needs brackets inside a product.</summary>
    public bool IsInfix(Formula formula) => formula is Call call && BuiltinOf(call)?.Outline == Outline.Infix;

    /// <summary>Whether the call can take an exponent without brackets.</summary>
    public bool IsClosed(Call call) => !ReachesRight(call) && BuiltinOf(call)?.Outline is null or Outline.Closed;

    /// <summary>Neighbouring factors (a)ₙ(b)ₙ become (a, b)ₙ.</summary>
    public List<Formula> Gathered(IEnumerable<Formula> factors)
    {
        var gathered = new List<Formula>();
        foreach (var factor in factors)
        {
            if (!IsOwn("qp") && factor is Call("qp", [var b, ..] right) && gathered is [.., Call("qp", [var a, ..] left)] && left.Skip(1).SequenceEqual(right.Skip(1)))
            {
                gathered[^1] = factor.With([new ListOf([.. WrittenCall.Entries(a), .. WrittenCall.Entries(b)]), .. right.Skip(1)]);
            }
            else
            {
                gathered.Add(factor);
            }
        }

        return gathered;
    }

    /// <summary>A function with no special form.</summary>
    protected virtual Box Application(Call call, Typesetter set) => Box.Row(Variable(call.Name), set.Arguments(call.Children).Within());

    protected virtual Box Variable(string name) => NameLayout.Of(name);

    protected virtual Box? Constant(string name) => name switch
    {
        "inf" => Infinity,
        "I" => Box.Word("i"),
        _ => null,
    };

    /// <summary>The special form of a built-in, or null for the plain <c>f(x, y)</c>.</summary>
    protected virtual Box? Builtin(Call call, Typesetter set) =>
        BuiltinOf(call) is { Typeset: { } typeset, Signature: var signature } && signature.Takes(call.Children.Count)
            ? typeset(new(signature, call, set))
            : null;

    protected static Box Ket(Box state) => state.Within("‖⟫");

    protected static Box Bra(Box state) => state.Within("⟪‖");

    protected bool IsOwn(string name) => ownNames.Contains(name);

    private Builtin? BuiltinOf(Call call) =>
        IsOwn(call.Name) ? null : Library.Standard.Builtins.GetValueOrDefault(call.Name == Call.FactorialSign ? "factorial" : call.Name);
}
