using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>One call of a built-in in a resolved formula, with its arguments named as in its usage line.</summary>
internal readonly record struct ResolvedCall(Signature Signature, Formula Node)
{
    public Formula this[string name] => Signature.Argument(Node, name);

    /// <summary>That the arguments named are integers.</summary>
    public IReadOnlyList<Requirement> Integers(params IReadOnlyList<string> names)
    {
        var call = this;
        return [.. names.Select(name => new Requirement.Integer(call[name]))];
    }

    /// <summary>That an argument is an integer, and no less than a bound.</summary>
    public IReadOnlyList<Requirement> Counts(string name, int least) =>
        [new Requirement.Integer(this[name]), Requirement.AtLeast(this[name], least)];
}
