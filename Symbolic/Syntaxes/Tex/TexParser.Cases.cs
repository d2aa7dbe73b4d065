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

        switch (condition)
        {
            case [] when owner is TexStack:
                throw owner.Fault("a case needs its condition");
            case [.. var subject, TexWord { Text: "even" or "odd" } parity] when !subject.Exists(node => node is TexWord or TexAtom { Relation: not null } or TexAtom { Text: "," }):
                return Congruent(Inner(subject, owner), parity.Text == "odd" ? Tidy.One : Tidy.Zero, two);
            case [TexWord { Text: "even" or "odd" } parity, TexAtom { Letter: not null } letter]:
                return Case(value, [letter, parity], owner);
            case [..] when condition.SplitAt(@"\equiv") is [var n, var rest] && rest.SplitAt(@"\pmod", @"\bmod", @"\mod") is [var remainder, var m]:
                return Congruent(Inner(n, owner), Inner(remainder, owner), Inner(m, owner));
            case [TexAtom { Letter: not null } n, TexAtom { Text: "=" }, TexAtom { IsDigit: true } m, TexAtom { Letter: { } k } quotient, .. var shift]
                when shift is [] or [TexAtom { Text: "+" or "-" }, TexAtom { IsDigit: true }] && !context.OccursOutsideCases(k) && !Vocabulary.IsValue(k):
                // In n = 2k + 1, a letter k that stands nowhere else is the quotient.
                var (whole, modulus, offset) = (Inner([n], owner), Inner([m], owner), shift.Count == 0 ? Tidy.Zero : Inner(shift, owner));
                value = Vocabulary.Substitute(value, BoundName([quotient], owner).Name, Calls.Of("floor", Tidy.Plus(whole, Tidy.Negated(offset)) / modulus));
                return Congruent(whole, offset, modulus);
            default:
                return (value, Piecewise.Any(SplitAtWord(condition, "or").Select(part => Piecewise.All(SplitAtWord(part, "and").Select(one => Indicator(one, owner))))));
        }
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
