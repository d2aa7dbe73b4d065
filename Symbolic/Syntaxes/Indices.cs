using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>Finds the variables that a formula uses as integers: in the bounds of a sum, as the length of a product, and the like.</summary>
internal static class Indices
{
    public static List<string> Of(IEnumerable<Formula> formulas, Vocabulary vocabulary) =>
        [.. formulas.SelectMany(formula => In(formula, vocabulary)).Distinct().Where(name => name != "inf" && !vocabulary.Abbreviations.Contains(name))];

    /// <summary>Whether the argument at this position of a built-in is an index. The position counts a bound variable too.</summary>
    public static bool IsIndex(string builtin, int position) =>
        Library.Standard.Builtins.GetValueOrDefault(builtin == Call.FactorialSign ? "factorial" : builtin) is { } known
        && known.Indices.Contains(known.Signature.Parameters.ElementAtOrDefault(position));

    /// <summary>The exponent n of a parameter q⁻ⁿ, which ends a series.</summary>
    public static Formula? Termination(Formula parameter) =>
        parameter is Binary(Operation.Power, Symbol { Name: "q" }, var exponent) && Tidy.Terms(exponent).Where(term => term.Value.NameMask != 0).ToList() is [_, ..] terms
            && terms.TrueForAll(term => term.IsNegative) ? exponent : null;

    private static IEnumerable<string> In(Formula formula, Vocabulary vocabulary)
    {
        var own = formula switch
        {
            Binder binder => binder.Arguments.Where((_, position) => IsIndex(binder.Name, position + 1)),
            Call("phi", [ListOf upper, ..]) => upper.Children.Select(Termination).OfType<Formula>(),
            Call("vwp", [_, ListOf others, ..]) => others.Children.Select(Termination).OfType<Formula>(),
            Call call when !vocabulary.IsDefined(call.Name) => call.Children.Where((_, position) => IsIndex(call.Name, position)),
            _ => [],
        };
        var bound = formula is Binder resolved ? [resolved.Variable] : vocabulary.AllBoundBy(formula);
        bool Binds(string name, int position) => bound.Contains(name) && (formula is Binder ? position == formula.Children.Count - 1 : vocabulary.IsInScope(formula, position));
        var inner = formula.Children.SelectMany((child, position) => In(child, vocabulary).Where(name => !Binds(name, position)));
        return [.. own.SelectMany(index => index.FreeNames()).Concat(inner).Distinct()];
    }
}
