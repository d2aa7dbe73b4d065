using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>What is declared around a formula. LaTeX needs it to tell the function f(x) from the product f·(x), and to spell names.</summary>
internal sealed record Vocabulary(Library Library)
{
    /// <summary>Definitions, with the number of their parameters, and free functions, with none.</summary>
    public IReadOnlyDictionary<string, int?> Functions { get; init; } = new Dictionary<string, int?>();

    /// <summary>Definitions without parameters.</summary>
    public IReadOnlySet<string> Abbreviations { get; init; } = new HashSet<string>();

    /// <summary>Every other name that the declarations use.</summary>
    public IReadOnlySet<string> Variables { get; init; } = new HashSet<string>();

    /// <summary>The variables that have a range.</summary>
    public IReadOnlySet<string> Integers { get; init; } = new HashSet<string>();

    /// <summary>Their ranges, as far as those are known.</summary>
    public IReadOnlyList<(string Name, Formula Low, Formula High)> Ranges { get; init; } = [];

    public IReadOnlyList<Comparison> Conditions { get; init; } = [];

    /// <summary>What the functions, the abbreviations and the variables with a value stand for, as far as that is known.</summary>
    public IReadOnlyList<Definition> Definitions { get; init; } = [];

    /// <summary>The variables that do not commute.</summary>
    public IReadOnlySet<string> Operators { get; init; } = new HashSet<string>();

    public bool IsValue(string name) => Variables.Contains(name) || Abbreviations.Contains(name);

    public bool IsFree(string name) => Functions.TryGetValue(name, out var parameters) && parameters is null;

    public bool IsDefined(string name) => Functions.ContainsKey(name) || Abbreviations.Contains(name);

    /// <summary>The built-in of this name, unless a declaration shadows it.</summary>
    public Signature? Builtin(string name) => IsDefined(name) || Integers.Contains(name) ? null : Library.Signatures.GetValueOrDefault(name);

    /// <summary>The variable that a call such as <c>sum(k, lo, hi, term)</c> binds in its body.</summary>
    public string? BoundBy(Formula formula) =>
        formula is Call(var name, [Symbol variable, _, ..]) && Builtin(name) is { Binds: true } ? variable.Name : null;

    /// <summary>All the variables that it binds: <c>matrix</c> has two.</summary>
    public IReadOnlyList<string> AllBoundBy(Formula formula) => BoundBy(formula) is null ? []
        : [.. formula.Children.Take(Builtin(((Call)formula).Name)!.BoundCount).OfType<Symbol>().Select(variable => variable.Name)];

    /// <summary>Whether an argument of such a call is a bound variable itself, or the body.</summary>
    public bool IsInScope(Formula binder, int position) =>
        Builtin(((Call)binder).Name) is { } builtin && (position < builtin.BoundCount || position == builtin.FewestArguments - 1);

    /// <summary>The variables of a formula as written, outside the sums that bind them.</summary>
    public IEnumerable<Symbol> FreeSymbols(Formula formula) => formula switch
    {
        Symbol symbol => [symbol],
        _ when AllBoundBy(formula) is [_, ..] bound =>
            [.. formula.Children.SelectMany((child, position) => FreeSymbols(child).Where(symbol => !bound.Contains(symbol.Name) || !IsInScope(formula, position)))],
        _ => [.. formula.Children.SelectMany(FreeSymbols)],
    };

    public bool Mentions(Formula formula, string name) => FreeSymbols(formula).Any(symbol => symbol.Name == name);

    /// <summary>The formula with a value in place of a variable.</summary>
    /// <exception cref="FormulaException">A sum in it binds a variable of the value.</exception>
    public Formula Substitute(Formula formula, string name, Formula value)
    {
        if (formula is Symbol || (formula.NameMask & Symbol.MaskOf(name)) == 0)
        {
            return formula is Symbol symbol && symbol.Name == name ? value : formula;
        }

        var bound = AllBoundBy(formula);
        if (!bound.Contains(name) && bound.FirstOrDefault(variable => Mentions(value, variable)) is { } captured
            && formula.Children.Where((_, position) => IsInScope(formula, position)).Any(body => Mentions(body, name)))
        {
            throw new FormulaException($"'{captured}' is used for two things: rename the inner one", formula.Offset);
        }

        return formula.With([.. formula.Children.Select((child, position) => bound.Contains(name) && IsInScope(formula, position) ? child : Substitute(child, name, value))]);
    }
}
