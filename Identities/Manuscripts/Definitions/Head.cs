using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>The left side of a definition. Each place in it has a parameter, a formula in one such as q⁻ˣ or cos θ, or a fixed value.</summary>
internal sealed class Head
{
    public Head(Shape shape, IReadOnlyList<Formula> patterns)
    {
        (Shape, Patterns) = (shape, patterns);
        var unknowns = new string?[patterns.Count];
        foreach (var (i, pattern) in patterns.Index().OrderBy(entry => entry.Item is not Symbol))
        {
            // The q of Φ_q is a label.
            var isBase = pattern is Symbol && shape.Signs != "";
            unknowns[i] = Algebra.Names(pattern).Find(name => (name != "q" || isBase) && !unknowns.Contains(name));
        }

        Unknowns = unknowns;
    }

    public Shape Shape { get; }

    public IReadOnlyList<Formula> Patterns { get; }

    /// <summary>The parameter that each place gives, or null for a fixed value.</summary>
    public IReadOnlyList<string?> Unknowns { get; }

    public List<string> Parameters => [.. Unknowns.OfType<string>()];

    public int Fixed => Unknowns.Count(unknown => unknown is null);

    /// <summary>The value of a parameter at which a pattern is the argument, if the argument has the pattern's form.</summary>
    public static Formula? Match(Formula pattern, string unknown, Formula argument, Shapes shapes)
    {
        var isAlike = (pattern, argument) switch
        {
            (Call a, Call b) => a.Children.Count == b.Children.Count && (a.Name == b.Name || (shapes.Of(a.Name) is { } shape && shape == shapes.Of(b.Name))),
            (Binary(Operation.Power, _, _), Binary(Operation.Power, _, _)) => true,
            _ => false,
        };
        return isAlike && pattern.Children.Zip(argument.Children).Where(pair => pair.First.Has(unknown) || !pair.First.Equals(pair.Second)).ToList() is [var (inner, value)]
            ? Match(inner, unknown, value, shapes)
            : Algebra.Solve(pattern, new Symbol(unknown), argument);
    }

    /// <summary>The same through an inverse function. Which branch is taken is a guess.</summary>
    public static Formula? Invert(Formula pattern, string unknown, Formula value) => pattern switch
    {
        Call("cos", [var angle]) => Algebra.Solve(angle, new Symbol(unknown), ArcCosine(value)),
        Binary(Operation.Power, var root, var exponent) when Tidy.IntegerOf(exponent) == 2 => Algebra.Solve(root, new Symbol(unknown), Calls.Of("sqrt", value)),
        Binary(Operation.Power, var @base, var exponent) when !@base.Has(unknown) =>
            Algebra.Solve(exponent, new Symbol(unknown), Calls.Of("log", value) / Calls.Of("log", @base)),
        _ => null,
    };

    /// <summary>The values of the parameters that stand alone.</summary>
    public Dictionary<string, Formula> PlainValues(IReadOnlyList<Formula> arguments) =>
        Enumerable.Range(0, Patterns.Count).Where(i => Patterns[i] is Symbol && Unknowns[i] is not null).ToDictionary(i => Unknowns[i]!, i => arguments[i]);

    /// <summary>Whether the arguments have the fixed values.</summary>
    public bool Fits(IReadOnlyList<Formula> arguments) =>
        Enumerable.Range(0, Patterns.Count).All(i => Unknowns[i] is not null || Algebra.AreEqual(Patterns[i].Put(PlainValues(arguments)), arguments[i]));

    private static Formula ArcCosine(Formula x) =>
        -Calls.ImaginaryUnit * Calls.Of("log", x + (Calls.ImaginaryUnit * Calls.Of("sqrt", Tidy.One - x.Pow(Formula.Of(2)))));
}
