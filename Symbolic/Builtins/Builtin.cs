using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>A family of built-ins, each written once for every ring.</summary>
internal interface IBuiltins
{
    IEnumerable<Builtin<T>> Define<T>() where T : IRing<T>;
}

/// <summary>All that is known of one built-in, but for its value, which depends on the ring.</summary>
internal abstract class Builtin(string usage, string summary, bool binds)
{
    public Signature Signature { get; } = new(usage, summary, binds);

    public string Name => Signature.Name;

    /// <summary>The kind of a call, from those of its arguments.</summary>
    public required KindRule Kind { get; init; }

    /// <summary>The parameters that count something. A pasted formula's variables in them are taken as integers.</summary>
    public IReadOnlyList<string> Indices { get; init; } = [];

    /// <summary>
    /// Its domain: see <see cref="Requirement"/>. If this is not given, it needs only that its <see cref="Indices"/> are integers.
    /// </summary>
    public Func<ResolvedCall, IEnumerable<Requirement>> Needs
    {
        get => field ?? (call => call.Integers(Indices));
        init;
    }

    public Traits Traits { get; init; }

    /// <summary>For a call that is mere notation, the formula that the resolver puts in its place. No method or prover then meets it.</summary>
    public Func<ResolvedCall, Formula?>? StandsFor { get; init; }

    /// <summary>
    /// The same value in simpler built-ins, such as a series as the sum of its term. Bounds on tails and the provers read this.
    /// </summary>
    public Func<ResolvedCall, Formula?>? Definition { get; init; }

    /// <summary>Its form on the page, from which MathML and LaTeX are printed. Without one, it is f(x, y).</summary>
    public Func<WrittenCall, Box?>? Typeset { get; init; }

    public Outline Outline { get; init; }

    /// <summary>Its name in Mathematica, if the arguments there are the same.</summary>
    public string? Mathematica { get; init; }
}

/// <summary>
/// A built-in with its value over the ring <typeparamref name="T"/>. See <see cref="Evaluation.Signature"/> for the usage line.
/// </summary>
internal sealed class Builtin<T>(string usage, string summary, Func<Arguments<T>, Value<T>> value, bool binds = false)
    : Builtin(usage, summary, binds) where T : IRing<T>
{
    public Func<Arguments<T>, Value<T>> Value { get; } = value;
}
