using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Subscript[a, 1] and Subscript[h, b] are the variables a1 and h_b, unless the letter also has an index that can vary.</summary>
internal sealed class WolframSubscripts
{
    private readonly Vocabulary vocabulary;

    /// <summary>The names that stand outside subscripts.</summary>
    private readonly HashSet<string> outside;

    public WolframSubscripts(List<Formula> expressions, Vocabulary vocabulary)
    {
        static IEnumerable<string> Outside(Formula node) => node is Symbol symbol ? [symbol.Name] : node is Call("Subscript", _) ? [] : [.. node.Children.SelectMany(Outside)];
        (this.vocabulary, outside) = (vocabulary, [.. expressions.SelectMany(Outside)]);
        var subscripted = expressions.SelectMany(expression => expression.Nodes()).OfType<Call>().Where(call => call is ("Subscript", [Symbol, _, ..]));
        Sequences = [.. subscripted.Where(call => !IsLabel(call)).Select(Stem).Distinct().Where(stem => !vocabulary.Functions.ContainsKey(stem))];
    }

    /// <summary>The letters with such an index that nothing declares.</summary>
    public IReadOnlyList<string> Sequences { get; }

    public Formula Read(Call subscript, Func<Formula, Formula> value) => Stem(subscript) is var stem && (Sequences.Contains(stem) || vocabulary.Functions.ContainsKey(stem))
        ? new Call(stem, [.. subscript.Children.Skip(1).Select(value)]) { Offset = subscript.Offset }
        : new Symbol(Name(subscript)) { Offset = subscript.Offset };

    private static string Stem(Call subscript) => WolframNames.Read(((Symbol)subscript.Children[0]).Name);

    /// <summary>It differs from every name that the text writes without a subscript.</summary>
    private string Name(Call subscript)
    {
        var index = subscript.Children[1];
        var name = $"{Stem(subscript)}{(index is Number ? "" : "_")}{WolframNames.Read($"{index}")}";
        while (outside.Contains(name.Replace('_', '$')))
        {
            name += "_";
        }

        return name;
    }

    private bool IsLabel(Call subscript) => subscript.Children switch
    {
        [_, Number number] => number.Value.IsInteger,
        [_, Symbol { Name: var index }] => !(outside.Contains(index) || vocabulary.Integers.Contains(index) || index is [>= 'i' and <= 'n'])
            || (vocabulary.IsValue(Name(subscript)) && !vocabulary.Integers.Contains(index)),
        _ => false,
    };
}
