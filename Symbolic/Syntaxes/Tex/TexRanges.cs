using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>The indices of one sign of sum or product, outermost first, as what stands below and above it gives them.</summary>
internal sealed class TexRanges
{
    private readonly TexNode sign;
    private readonly TexContext context;
    private readonly List<Index> indices = [];
    private bool isComposed;

    private TexRanges(TexNode sign, TexContext context) => (this.sign, this.context) = (sign, context);

    public IReadOnlyList<string> Names => indices.ConvertAll(index => index.Name);

    public bool IsInfinite => indices.Exists(index => Calls.Infinity.Equals(index.High ?? Calls.Infinity));

    /// <summary>Two indices and the finite range that they share, if there is no more than that.</summary>
    public (string Row, string Column, Formula Low, Formula High)? Square =>
        indices is [{ Low: { } low, High: { } high } row, var column] && column == row with { Name = column.Name } && !IsInfinite ? (row.Name, column.Name, low, high) : null;

    public static TexRanges Of(TexNode sign, TexScript below, Formula? above, TexContext context)
    {
        var ranges = new TexRanges(sign, context);
        var rows = below.Items.Bare() is [TexStack stack] ? stack.Rows : [below.Items];
        foreach (var row in rows)
        {
            if (row.Bare().SplitAt(@"\le") is [var low, var listed, var high] && listed.SplitAt(",") is [_, _, ..] shared && !listed.Any(node => node is TexAtom { Relation: not null }))
            {
                shared.ForEach(name => ranges.Bound(ranges.Name(name), ranges.Value(low), ranges.Value(high)));
                continue;
            }

            var names = new List<IReadOnlyList<TexNode>>();
            foreach (var clause in row.Bare().SplitAt(","))
            {
                names.Add(clause);
                if (clause.Any(node => node is TexAtom { Relation: not null } or TexAtom { Text: @"\in" }))
                {
                    ranges.Read(names, above);
                    names.Clear();
                }
            }

            names.ForEach(name => ranges.Bound(ranges.Name(name), null, above));
        }

        return ranges;
    }

    /// <summary>The bounds of a set of integers such as ℤ or ℕ₀, or null for another set.</summary>
    public static (Formula? Low, Formula High)? IntegersOf(IReadOnlyList<TexNode> set)
    {
        if (set is [TexFence { Open: @"\{" } listed] && listed.Items.Bare() is [TexAtom { IsDigit: true } first, TexAtom { Text: "," }, TexAtom { IsDigit: true } second])
        {
            return second.Text[0] == first.Text[0] + 1 ? (Formula.Of(first.Text[0] - '0'), Formula.Of(second.Text[0] - '0')) : null;
        }

        if (set is not [TexAccent { Name: @"\mathbb" or @"\mathbf" } letter, ..] || set.Skip(1).Any(node => node is not TexScript))
        {
            return null;
        }

        static string Spell(IEnumerable<TexNode> nodes) => string.Concat(nodes.Select(node => node is TexScript script ? Spell(script.Items.Bare()) : node.Shown));
        return Spell([.. letter.Items.Bare(), .. set.Skip(1)]) switch
        {
            "Z" => (-Calls.Infinity, Calls.Infinity),
            "N0" or @"Z\ge0" or @"N\ge0" => (Tidy.Zero, Calls.Infinity),
            "N+" or "N*" or "N>0" or "Z>0" or @"Z\ge1" => (Tidy.One, Calls.Infinity),
            "N" or "Z+" => (null, Calls.Infinity),
            _ => null,
        };
    }

    /// <summary>The sum or product of a term over these indices.</summary>
    public Formula Over(Formula term)
    {
        foreach (var index in indices.Where(index => index.Value is not null))
        {
            term = context.Vocabulary.Substitute(term, index.Name, index.Value!);
        }

        var (summand, running) = (term, indices.FindAll(index => index.Value is null));
        for (var i = running.Count - 1; i >= 0; i--)
        {
            var (low, high) = running[i] is { Low: { } given } index ? (given, index.High ?? Calls.Infinity) : Support(running[i], summand, [.. running.Skip(i + 1).Select(later => later.Name)]);
            term = new Call(sign.Shown[1..], [new Symbol(running[i].Name), low, high, term]) { Offset = sign.Offset };
        }

        return term;
    }

    private Formula Value(IReadOnlyList<TexNode> nodes) => context.Nested(sign.Offset, () => TexParser.ReadFormula(nodes, context, sign.Offset));

    private string Name(IReadOnlyList<TexNode> nodes) => (Value(nodes) as Symbol)?.Name is { } name and not "inf" ? name : throw Unread();

    private FormulaException Unread() => sign.Fault($@"the range of this {sign.Shown} is not read: write it as {sign.Shown}_{{k=0}}^{{n}}");

    /// <summary>A clause with a relation, after the names that share it.</summary>
    private void Read(List<IReadOnlyList<TexNode>> clauses, Formula? above)
    {
        var shared = clauses.SkipLast(1).Select(Name).ToList();
        if (clauses[^1].SplitAt(@"\in") is [var member, var set])
        {
            var (low, high) = IntegersOf(set) ?? throw Unread();
            shared.Add(Name(member));
            shared.ForEach(name => Bound(name, low ?? throw sign.Fault($@"this set may start at 0 or at 1: write {name} \ge 0 or {name} \ge 1"), high));
            return;
        }

        var chain = context.Nested(sign.Offset, () => TexParser.ReadChain(clauses[^1], context, sign.Offset));
        switch (chain)
        {
            case { Relations: [Relation.Equal], Sides: [Symbol index, var low] }:
                shared.Add(index.Name);
                shared.ForEach(name => Bound(name, low, above ?? throw sign.Fault($"the upper bound of {name} is missing")));
                break;
            case { Relations: [Relation.Equal or Relation.LessOrEqual], Sides: [Binary(Operation.Add, _, _) parts, var total] } when shared.Count == 0 && above is null:
                Compose(parts, total, chain.Relations[0] == Relation.Equal);
                break;
            case { Relations: [Relation.GreaterOrEqual or Relation.Greater], Sides: [Symbol index, var low] }:
                shared.Add(index.Name);
                var first = Tidy.Shift(low, chain.Relations[0] == Relation.Greater ? 1 : 0);
                shared.Where(name => !(isComposed && first.Equals(Tidy.Zero) && Names.Contains(name))).ToList().ForEach(name => Bound(name, first, above));
                break;
            case { Relations: [Relation.LessOrEqual], Sides: [Call("abs", [Symbol index]), var radius] } when shared.Count == 0:
                Bound(index.Name, -radius, radius);
                break;
            default:
                Order(shared.Count == 0 && above is null ? chain : throw Unread());
                break;
        }
    }

    private void Bound(string name, Formula? low, Formula? high) =>
        indices.Add(indices.Exists(index => index.Name == name) ? throw Unread() : new(name, low, high));

    /// <summary>r + s = k, over the integers from 0: the last index is what the others leave.</summary>
    private void Compose(Formula parts, Formula total, bool isExact)
    {
        var names = Tidy.Terms(parts).ConvertAll(term => term is (false, Symbol symbol) ? symbol.Name : throw Unread());
        if (indices.RemoveAll(index => names.Contains(index.Name) && (index.Low ?? Tidy.Zero).Equals(Tidy.Zero) && index.High is null) < names.Count)
        {
            context.Assume($"the indices of {parts} {(isExact ? "=" : "<=")} {total} start at 0");
        }

        isComposed = true;
        foreach (var name in names)
        {
            Bound(name, Tidy.Zero, total);
            indices[^1] = isExact && name == names[^1] ? indices[^1] with { Value = total } : indices[^1];
            total -= new Symbol(name);
        }
    }

    /// <summary>0 ≤ j &lt; k ≤ n, or the same falling: each name between the ends is an index.</summary>
    private void Order(Statement chain)
    {
        var isFalling = chain.Relations.All(relation => relation is Relation.Greater or Relation.GreaterOrEqual);
        if (chain.Relations.Count < 2 || !(isFalling || chain.Relations.All(relation => relation is Relation.Less or Relation.LessOrEqual)))
        {
            throw Unread();
        }

        var sides = isFalling ? [.. chain.Sides.Reverse()] : chain.Sides;
        var gaps = (isFalling ? chain.Relations.Reverse() : chain.Relations).Select(relation => relation is Relation.Less or Relation.Greater ? 1 : 0).ToList();
        static Formula Moved(Formula bound, int by) => bound.FreeNames().Contains("inf") ? bound : Tidy.Shift(bound, by);
        for (var i = sides.Count - 2; i > 0; i--)
        {
            Bound((sides[i] as Symbol ?? throw Unread()).Name, Moved(sides[0], gaps.Take(i).Sum()), Moved(sides[i + 1], -gaps[i]));
        }
    }

    /// <summary>With no bounds, a sum is over all the terms that are not 0. Factors such as 1/(q)ₖ and 1/(n − k)! say where those are.</summary>
    private (Formula Low, Formula High) Support(Index index, Formula term, List<string> inner)
    {
        var k = new Symbol(index.Name);
        var nonNegative = Tidy.Factors(term).SelectMany(factor => NonNegative(factor.Divides, factor.Value, k)).Where(form => !form.FreeNames().Intersect(inner).Any()).ToList();
        var lows = nonNegative.Select(form => Tidy.Plus(k, Tidy.Negated(form))).Where(low => !low.FreeNames().Contains(k.Name)).ToList();
        var high = index.High ?? nonNegative.Select(form => Greatest(k, form)).FirstOrDefault(last => last is not null) ?? Calls.Infinity;
        var low = lows.Find(Tidy.Zero.Equals) ?? lows.FirstOrDefault();
        if (low is null || !sign.Is(@"\sum"))
        {
            throw sign.Fault($"{k} may run from 0, from 1 or over all integers: write its bounds");
        }

        context.Assume($"the sum over {k} has no bounds, and runs over its terms that are not 0, from {low} to {high}");
        return (low, high);
    }

    /// <summary>The last k at which a form such as n − 2k is not negative.</summary>
    private static Formula? Greatest(Symbol k, Formula form)
    {
        if (IndexForm.Of(form)?.SlopeOf(k.Name) is not { Sign: < 0, IsInteger: true } slope)
        {
            return null;
        }

        var step = Formula.Of(-slope);
        var rest = Tidy.Plus(form, Tidy.Times(step, k));
        return rest.FreeNames().Contains(k.Name) ? null : step.Equals(Tidy.One) ? rest : Calls.Of("floor", rest / step);
    }

    /// <summary>What is not negative wherever this factor is not 0.</summary>
    private IEnumerable<Formula> NonNegative(bool divides, Formula factor, Symbol index) => factor switch
    {
        Binary(Operation.Power, var inner, Number) => NonNegative(divides, inner, index),
        Call("qp", [var a, var n, ..] all) when divides && (a is ListOf ? a.Children : [a]).Contains(all.ElementAtOrDefault(2) ?? Calls.Q) => [n],
        Call(Call.FactorialSign, [var n]) when divides => [n],
        Call("qbinom" or "binom", [var n, var k, ..]) when !divides => Counts(n, index) ? [k, Tidy.Plus(n, Tidy.Negated(k))] : [k],
        _ => [],
    };

    /// <summary>Whether the top of a binomial is a natural number, so that the binomial is 0 beyond it. A letter with no range is taken to be one.</summary>
    private bool Counts(Formula top, Symbol index)
    {
        var (facts, start) = (context.Facts, context.Vocabulary.Substitute(top, index.Name, Tidy.Zero));
        var open = start.FreeNames().Where(name => context.Indices.Contains(name) || Names.Contains(name)
            || (IntegerFacts.IsIndexLetter(name) && !context.Vocabulary.IsValue(name) && !facts.IsInteger(new Symbol(name)))).ToList();
        var known = open.Aggregate(start, (formula, name) => context.Vocabulary.Substitute(formula, name, Tidy.Zero));
        return open.Count == 0 ? facts.IsNatural(start) : facts.IsInteger(known) && Tidy.Terms(start).Exists(term => !term.IsNegative && term.Value.NameMask != 0);
    }

    /// <param name="Name">The index.</param>
    /// <param name="Low">Its first value, or null if the term must tell.</param>
    /// <param name="High">Its last value, if one is written.</param>
    private sealed record Index(string Name, Formula? Low, Formula? High)
    {
        /// <summary>Its value, if the other indices fix it.</summary>
        public Formula? Value { get; init; }
    }
}
