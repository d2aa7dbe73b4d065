using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using Terms = System.Collections.Generic.List<AsepProofs.Symbolic.Formulas.Formula>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>Writes 1 + 3 + ⋯ + (2n − 1) and (1 − a)(1 − aq)⋯ with their bounds, if one general term gives all the terms that are shown.</summary>
internal static class Ellipses
{
    /// <summary>How the words of a reading start.</summary>
    public const string Reading = "the dots stand for";

    /// <summary>The variable that stands for the dots while a formula is read.</summary>
    public const string Word = "ellipsis";

    private const int MostNumerals = 4;

    private static readonly Symbol Dots = new(Word);
    private static readonly Formula MinusOne = -Tidy.One;

    /// <param name="formula">A formula that may have dots.</param>
    /// <param name="assume">Takes each reading, in words.</param>
    public static Formula Read(Formula formula, Action<string> assume)
    {
        if (!formula.Has(Word))
        {
            return formula;
        }

        var terms = Tidy.Terms(formula);
        var isSum = terms.Count > 1;
        Terms parts = isSum ? terms.ConvertAll(term => term.IsNegative && !term.Value.Equals(Dots) ? -term.Value : term.Value) : Factors(formula);
        var dots = parts.IndexOf(Dots);
        if (dots < 0)
        {
            return formula.With([.. formula.Children.Select(child => Read(child, assume))]);
        }

        parts = parts.ConvertAll(part => part.Equals(Dots) ? part : Read(part, assume));
        var k = Rewriting.Unused("k", formula);
        for (var first = 0; first < dots && parts.LastIndexOf(Dots) == dots; first++)
        {
            var (shown, last) = (parts[first..dots], parts.ElementAtOrDefault(dots + 1));
            if ((last is null ? FromNumerals(shown, k, isSum) : FromLast(shown, last, k) ?? Between(shown, last, k)) is var (low, high, term))
            {
                var whole = Calls.Of(isSum ? "sum" : "prod", k, low, high, term);
                assume($"{Reading} {whole.Abridged()}");
                Terms all = [.. parts[..first], whole, .. parts.Skip(dots + 2)];
                return isSum ? all.Aggregate((a, b) => b is Negation negation ? a - negation.Operand : a + b) : Tidy.Product(all);
            }
        }

        throw new InputException("the pattern of an ellipsis is not plain: write the sum or product with its bounds");
    }

    private static Terms Factors(Formula formula) => formula is Binary(Operation.Multiply, var a, var b) ? [.. Factors(a), b] : [formula];

    private static bool Gives(Formula term, Symbol k, int low, Terms shown, int step = 1) =>
        shown.Index().All(entry => Algebra.AreEqual(term.Put(k.Name, Formula.Of(low + (step * entry.Index))), entry.Item));

    /// <summary>The last term has a letter that the first ones lack, and is the general term at that letter.</summary>
    private static (Formula, Formula, Formula)? FromLast(Terms shown, Formula last, Symbol k)
    {
        var readings =
            from name in Algebra.Names(last).Except(shown.SelectMany(Algebra.Names))
            let term = last.Put(name, k)
            from low in Enumerable.Range(-2, 7)
            where Gives(term, k, low, shown)
            select ((Formula, Formula, Formula)?)(Formula.Of(low), new Symbol(name), term);
        return readings.ToList() is [var only] ? only : null;
    }

    /// <summary>The terms differ in one place, where they go up or down by 1, as in 1/(n + 1) + 1/(n + 2) + ⋯ + 1/(2n).</summary>
    private static (Formula, Formula, Formula)? Between(Terms shown, Formula last, Symbol k)
    {
        var (term, from, to) = Apart(shown[0], last, k);
        foreach (var step in shown.Count > 1 ? (int[])[1, -1] : [])
        {
            if (shown.Index().All(entry => Algebra.AreEqual(term.Put(k.Name, Tidy.Shift(from, step * entry.Index)), entry.Item)))
            {
                return step > 0 ? (from, to, term) : (to, from, term);
            }
        }

        return null;
    }

    private static (Formula Term, Formula From, Formula To) Apart(Formula a, Formula b, Symbol k)
    {
        var isAlike = a.Children.Count > 0 && a.Children.Count == b.Children.Count && a.With(b.Children).Equals(b);
        if (!isAlike || Enumerable.Range(0, a.Children.Count).Where(i => !a.Children[i].Equals(b.Children[i])).ToList() is not [var place])
        {
            return (k, a, b);
        }

        var (term, from, to) = Apart(a.Children[place], b.Children[place], k);
        return (a.With([.. a.Children.Select((child, i) => i == place ? term : child)]), from, to);
    }

    /// <summary>With no end: some numerals of the last of three or more terms rise in equal steps, and the signs may alternate.</summary>
    private static (Formula, Formula, Formula)? FromNumerals(Terms shown, Symbol k, bool isSum)
    {
        var (last, count) = (shown[^1], shown[^1].Nodes().Count(node => node is Number));
        if (shown.Count < 3 || count > MostNumerals)
        {
            return null;
        }

        var terms =
            from code in Enumerable.Range(1, (int)Math.Pow(3, count) - 1)
            let term = Stepped(last, code, k, shown.Count - 1)
            from signed in isSum ? (Formula[])[term, MinusOne.Pow(Tidy.Shift(k, shown.Count - 1)) * term] : [term]
            where Gives(signed, k, 0, shown)
            select signed;
        return terms.ToList() is [var first, ..] all && all.TrueForAll(other => Algebra.AreEqual(first, other)) ? (Tidy.Zero, Calls.Infinity, first) : null;
    }

    /// <summary>The term with each numeral rising by 0, 1 or 2 with k, as the digits of a code in base 3 say.</summary>
    private static Formula Stepped(Formula term, int code, Symbol k, int position) => term.Rewrite(node =>
    {
        if (node is not Number)
        {
            return node;
        }

        (code, var step) = Math.DivRem(code, 3);
        return step == 0 ? node : Tidy.Plus(Tidy.Times(Formula.Of(step), k), Tidy.Shift(node, -step * position));
    });
}
