using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>A formula by cases.</summary>
internal sealed partial class TexParser
{
    private Formula ByCases(TexStack stack)
    {
        context.Assume(Piecewise.Convention);
        var cases = new List<(Formula Value, Formula Indicator)>();
        foreach (var (i, written) in stack.Rows.Index())
        {
            var row = written.Unbraced().SkipWhile(node => node.Is("&")).ToList();
            var length = TexDelimiters.ValueLength(row);
            var (value, condition) = (Inner(Unpunctuated(row[..length]), stack), Unpunctuated([.. row.Skip(length).SelectMany(Words)]));
            if (condition is [TexWord { Text: "otherwise" or "else" or "elsewhere" }] && i == stack.Rows.Count - 1)
            {
                return Piecewise.Of(cases, value);
            }

            cases.Add(Case(value, condition, stack));
        }

        return Piecewise.Of(cases, otherwise: null);
    }

    private static List<TexNode> Unpunctuated(List<TexNode> nodes)
    {
        static bool IsStop(TexNode node) => node is TexAtom { Text: "," or ";" or "." or ":" };
        return [.. nodes.Bare().SkipWhile(IsStop).Reverse().SkipWhile(IsStop).Reverse()];
    }

    /// <summary>The words of a text that matter in a condition. A single letter among them is a variable.</summary>
    private static IEnumerable<TexNode> Words(TexNode node) => node is not TexWord text ? [node]
        : text.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => word is not ("if" or "for" or "when" or "is"))
            .Select(word => word.Length == 1 ? new TexAtom(word, node.Offset) : (TexNode)(text with { Text = word }));

    private (Formula Value, Formula Indicator) Case(Formula value, List<TexNode> condition, TexNode owner)
    {
        var two = Formula.Of(2);
        (Formula, Formula) Congruent(Formula n, Formula remainder, Formula m)
        {
            var multiple = Tidy.Plus(n, Tidy.Negated(remainder));
            var indicator = m.Equals(two) && remainder.Equals(Tidy.One) ? Piecewise.Not(Piecewise.Divides(m, n)) : Piecewise.Divides(m, multiple);
            return (Piecewise.WithExactQuotients(value, m, multiple), indicator);
        }

        if (condition.Count == 0)
        {
            throw owner.Fault("a case needs its condition");
        }

        var subject = condition.FindAll(node => node is not TexWord { Text: "even" or "odd" });
        if (subject.Count == condition.Count - 1 && !subject.Exists(node => node is TexWord or TexAtom { Relation: not null } || node.Is(",")))
        {
            return Congruent(Inner(subject, owner), condition.Exists(node => node is TexWord { Text: "odd" }) ? Tidy.One : Tidy.Zero, two);
        }

        if (condition.SplitAt(@"\equiv") is [var n, var rest] && rest.SplitAt(@"\pmod", @"\bmod", @"\mod") is [var remainder, var m])
        {
            return Congruent(Inner(n, owner), Inner(remainder, owner), Inner(m, owner));
        }

        // In n = 2k + 1, a letter k that stands nowhere else is the quotient.
        if (condition is [TexAtom { Letter: not null }, TexAtom { Text: "=" }, TexAtom { IsDigit: true }, TexAtom { Letter: { } k }, ..]
            && (condition.Count == 4 || (condition.Count == 6 && IsSum([condition[4]]) && IsNumeral([condition[5]])))
            && !context.OccursOutsideCases(k) && !Vocabulary.IsValue(k))
        {
            var (whole, modulus) = (Inner([condition[0]], owner), Inner([condition[2]], owner));
            var offset = condition.Count == 4 ? Tidy.Zero : Inner(condition[4..], owner);
            value = Vocabulary.Substitute(value, k, Calls.Of("floor", Tidy.Plus(whole, Tidy.Negated(offset)) / modulus));
            return Congruent(whole, offset, modulus);
        }

        return (value, Piecewise.Any(SplitAtWord(condition, "or").Select(part => Piecewise.All(SplitAtWord(part, "and").Select(one => Indicator(one, owner))))));
    }

    private static List<IReadOnlyList<TexNode>> SplitAtWord(IEnumerable<TexNode> nodes, string word) =>
        nodes.Select(node => node is TexWord text && text.Text == word ? new TexAtom(word, node.Offset) : node).SplitAt(word);

    /// <summary>Comparisons with commas between them all hold. After n =, commas list the values of n.</summary>
    private Formula Indicator(IReadOnlyList<TexNode> condition, TexNode owner)
    {
        var cases = new Piecewise(Vocabulary, IsIntegerName, context.MakeReal);
        var items = Unpunctuated([.. condition]).SplitAt(",");
        var chains = items.ConvertAll(item => item is [TexAtom { Text: @"\dots" }, ..] ? null : context.Nested(owner.Offset, () => ReadChain(item, context, owner.Offset)));
        if (chains.TrueForAll(chain => chain is { Relations.Count: > 0 }))
        {
            return Piecewise.All(chains.Select(chain => cases.Indicator(chain!)));
        }

        var refusal = (condition.Count > 0 ? condition[0] : owner).Fault("the condition of this case is not read: write an equation, an inequality, even or odd");
        if (chains is not [{ Relations: [Relation.Equal], Sides: [var n, var first] }, .. var others] || others.Exists(chain => chain is { Relations.Count: > 0 }))
        {
            throw refusal;
        }

        List<Formula> values = [first, .. others.TakeWhile(chain => chain is not null).Select(chain => chain!.Sides[0])];
        var areConsecutive = values.Index().All(value => value.Item.Equals(Tidy.Shift(first, value.Index)));
        return chains[values.Count..] switch
        {
            [] => Piecewise.Any(values.Select(value => cases.Indicator(new([n, value], [Relation.Equal])))),
            [null] when areConsecutive => cases.Indicator(new([first, n], [Relation.LessOrEqual])),
            [null, { } last] when areConsecutive => cases.Indicator(new([first, n, last.Sides[0]], [Relation.LessOrEqual, Relation.LessOrEqual])),
            _ => throw refusal,
        };
    }
}
