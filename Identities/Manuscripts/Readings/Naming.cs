using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Readings;

/// <summary>The names of the definitions in one claim: the document's own, with a number where one is taken.</summary>
internal sealed class Naming
{
    private readonly Dictionary<string, string> names = [];

    /// <param name="glossary">The document's definitions.</param>
    /// <param name="binding">Those that the claim uses.</param>
    /// <param name="formulas">Its other formulas.</param>
    public Naming(Glossary glossary, Binding binding, IEnumerable<Formula> formulas)
    {
        var meanings = binding.Basis.Used.Where(learnt => learnt.Head.Shape.Count > 0).Distinct().Select(learnt => glossary.MeaningOf(learnt)!).ToList();
        var nodes = formulas.Concat(binding.Letters.Values).Concat(meanings.Select(meaning => meaning.Body)).SelectMany(formula => formula.Nodes());
        var taken = nodes.Select(node => (node as Symbol)?.Name ?? (node as Call)?.Name).OfType<string>()
            .Concat(meanings.SelectMany(meaning => meaning.Head.Parameters)).Concat(binding.Letters.Keys).Concat(Library.Standard.Signatures.Keys).ToHashSet();
        foreach (var meaning in meanings)
        {
            var name = meaning.Head.Shape.Name;
            names[meaning.Word] = Enumerable.Range(1, taken.Count + 1).Select(i => i == 1 ? name : $"{name.TrimEnd('\'')}_{i}")
                .First(free => !glossary.Supplement.Declares(free) && taken.Add(free));
        }

        Lets =
        [
            .. meanings.Select(meaning => $"{new Definition(names[meaning.Word], meaning.Head.Parameters, Of(meaning.Body))}"),
            .. binding.Letters.Select(letter => $"{letter.Key} = {Of(letter.Value)}"),
        ];
    }

    /// <summary>The entries of <c>let</c>.</summary>
    public IReadOnlyList<string> Lets { get; }

    public Formula Of(Formula formula) => formula.Rewrite(node => node switch
    {
        Call call when names.TryGetValue(call.Name, out var name) => new Call(name, call.Children),
        Symbol symbol when names.TryGetValue(symbol.Name, out var name) => new Symbol(name),
        _ => node,
    });
}
