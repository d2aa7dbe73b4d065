using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>How a section, or a whole document, uses its letters. That tells the function y(x + 1) from the product a(x + 1).</summary>
internal sealed class Usage
{
    /// <summary>The shapes that are plainly applied somewhere, or that stand alone on the left of an equation.</summary>
    public HashSet<Shape> Functions { get; } = [];

    /// <summary>The letters that stand somewhere with no subscript or brackets after them.</summary>
    public HashSet<string> Letters { get; } = [];

    public void Observe(Nodes formula, bool isDisplay)
    {
        foreach (var run in formula.Runs().Select(run => run.Unbraced()))
        {
            foreach (var mention in Enumerable.Range(0, run.Count).Select(i => Mention.At(run, i)).OfType<Mention>())
            {
                Functions.UnionWith(mention.IsPlainlyApplied ? [mention.Applied] : []);

                // Prose names a function by its letter alone.
                Letters.UnionWith(isDisplay && mention is { Brackets: null, Below: [], Above: [] } ? [mention.Name.Usual] : []);
            }
        }
    }

    /// <summary>Notes what stands alone on the left of an equation: a sequence, or a function whose superscript is no power.</summary>
    public void ObserveHead(Nodes equation)
    {
        var left = equation.Bare().TakeWhile(node => node is not TexAtom { Text: "=" or ":" or @"\equiv" }).ToList();
        if (left.Count == 0 || left.Count == equation.Bare().Count || Mention.At(left, 0) is not { } head || head.Length + (head.Brackets is null ? 0 : 1) != left.Count)
        {
            return;
        }

        var isSequence = head is { Brackets: null, Power: null } && head.Below.Concat(head.Above).Any(index => index.Any(node => node is not TexAtom { IsDigit: true }));
        Functions.UnionWith(isSequence ? [head.Bare] : head.WithPowerAsLabel is { Brackets: not null, Below.Count: > 0 } labelled ? [labelled.Applied] : []);
    }
}
