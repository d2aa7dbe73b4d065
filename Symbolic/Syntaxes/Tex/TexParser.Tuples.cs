using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Identities in n variables: sums over permutations, compositions and partitions, and matrices of size n.</summary>
internal sealed partial class TexParser
{
    /// <summary>The scripts that say over what the entries of a matrix run, as in 1 ≤ i, j ≤ n.</summary>
    private static bool IsMatrixRange(TexScript? script) => script is { IsRaised: false } && script.Items.Bare() is var items
        && items.Exists(item => item.Is(",")) && items.Exists(item => item is TexAtom { Relation: not null });

    /// <summary>The letter and the last index of k₁ ∘ … ∘ kₙ, with some sign ∘ between its items.</summary>
    private static (TexNode Letter, TexNode Last)? Listed(IReadOnlyList<TexNode> run, string sign)
    {
        var items = run.SplitAt(sign);
        if (items.Count < 3 || items[^2] is not [TexAtom { Text: @"\dots" }] || items[^1] is not [TexAtom { Letter: not null } letter, var last] || IndexIn(last).Count == 0)
        {
            return null;
        }

        bool IsItem(IReadOnlyList<TexNode> item, int number) => item.Count == 2 && item[0].Is(letter.Text) && IndexIn(item[1]) is [var digit] && digit.Is($"{number}");
        return items[..^2].Index().All(item => IsItem(item.Item, item.Index + 1)) ? (letter, new TexGroup(IndexIn(last), last.Offset)) : null;
    }

    /// <summary>What stands in a subscript or in round brackets.</summary>
    private static IReadOnlyList<TexNode> IndexIn(TexNode node) =>
        node switch { TexScript { IsRaised: false } script => script.Items, TexFence { Open: "(" } fence => fence.Items, _ => [] };

    /// <summary>A sum over σ ∈ Sₙ, over k₁ + … + kₙ = N or over λ ⊢ N; null if the range is none of those.</summary>
    private List<Factor>? SumOverTuples(TexNode sign, TexScript below)
    {
        var rows = (below.Items.Bare() is [TexStack stack] ? stack.Rows : [below.Items]).Select(row => row.Bare()).ToList();
        if (!sign.Is(@"\sum") || TupleRange(rows) is not var (builtin, letter, sizes))
        {
            return null;
        }

        var (name, arguments) = (BoundName([letter], sign), sizes.ConvertAll(size => Inner(size, sign)));
        var isNegative = TakeSigns();
        context.Tuples.Add(name.Name);
        var term = Fold(Binding([name.Name], Factors));
        context.Tuples.RemoveAt(context.Tuples.Count - 1);
        termIndices.Add(name.Name);
        return [new(Calls.Of(builtin, [name, .. arguments, isNegative ? Tidy.Signed(term) : term]), sign.Offset)];
    }

    private (string Builtin, TexNode Letter, List<IReadOnlyList<TexNode>> Sizes)? TupleRange(List<List<TexNode>> rows)
    {
        static bool IsSymmetricGroup(TexNode node) => node is TexAtom { Text: "S" } or TexWord { Text: "S" or "Sym" } or TexAccent { Items: [TexAtom { Text: "S" }] };
        static bool IsFromZero(List<TexNode> row) => row is [.., TexAtom { Text: @"\ge" }, TexAtom { Text: "0" }] && !row.Exists(node => node is TexAtom { Text: "+" or "-" or "=" });
        var only = rows.Count == 1 ? rows[0] : [];
        if (only.Count == 4 && only[1].Is(@"\in") && IsSymmetricGroup(only[2]) && IndexIn(only[3]) is [_, ..] size)
        {
            return ("permsum", only[0], [size]);
        }

        if (only.Count > 2 && only[1].Is(@"\vdash"))
        {
            return ("partsum", only[0], [only[2..], only[2..]]);
        }

        if (only.SplitAt(",") is [var falling, [TexFence { Open: "|", Items: [TexAtom same] }, TexAtom { Text: "=" }, ..] weight]
            && Listed(falling, @"\ge") is var (l, length) && l.Is(same.Text))
        {
            return ("partsum", l, [[length], [.. weight.Skip(2)]]);
        }

        var others = rows.FindAll(row => !IsFromZero(row) || row.Count(node => node.Is(@"\ge")) > 1);
        if (others is not [var equation] || equation.SplitAt("=") is not [var parts, var sum] || sum.Any(node => node.Is(",")) || Listed(parts, "+") is not var (k, count))
        {
            return null;
        }

        if (rows.Count == 1)
        {
            context.Assume($"the indices {k.Shown} of the sum start at 0");
        }

        return ("compsum", k, [[count], sum]);
    }

    private Symbol? Tuple(TexNode? node) => node is TexAtom { Letter: { } letter } && context.Tuples.Contains(letter) ? new(letter) : null;

    /// <summary>σ(i), σᵢ, sgn σ and ε(σ).</summary>
    private Call? OfTuple(TexNode node)
    {
        if (Tuple(node) is { } tuple)
        {
            var index = TakeSubscript()?.Items ?? (Next is TexFence { Open: "(" } ? ((TexFence)Take()).Items : throw node.Fault($"{tuple} needs an index, as in {tuple}(i)"));
            return Calls.Of("item", tuple, Inner(index, node));
        }

        var isSign = node is TexWord { Text: "sgn" or "sign" } or TexAtom { Text: @"\sgn" or @"\sign" } or TexAtom { Letter: "epsilon" };
        var argument = Next switch { TexFence { Open: "(", Items: [var only] } => only, TexScript { IsRaised: false, Items: [var only] } => only, _ => null };
        if (!isSign || Tuple(argument ?? (node is TexAtom { Letter: not null } ? null : Next)) is not { } permutation)
        {
            return null;
        }

        at++;
        return Calls.Of("sign", permutation);
    }

    /// <summary>(−1)^σ, (−1)^|σ| and (−1)^ℓ(σ).</summary>
    private Call? SignAsPower(Formula radix, TexScript exponent) => Tidy.IntegerOf(radix) == -1 && Tuple(exponent.Items.Bare() switch
    {
        [TexFence { Open: "|", Items: [var s] }] => s,
        [TexAtom { Text: @"\ell" or "l" } or TexWord { Text: "inv" }, TexFence { Open: "(", Items: [var s] }] => s,
        [var s] => s,
        _ => null,
    }) is { } permutation ? Calls.Of("sign", permutation) : null;

    /// <summary>The matrix of an entry whose two indices run over the same range.</summary>
    private Call IndexedMatrix(TexNode owner, TexScript below, TexScript? above, Func<Formula> readEntry)
    {
        if (TexRanges.Of(owner, below, above is null ? null : Inner(above), context).Square is not var (i, j, low, high))
        {
            throw below.Fault(@"the indices of a matrix are read as 1 \le i, j \le n, or as i, j = 1 with n above");
        }

        var (entry, shift) = (Indexing([i, j], readEntry), Tidy.Shift(low, -1));
        var fromOne = ((string[])[i, j]).Aggregate(entry, (formula, index) => Vocabulary.Substitute(formula, index, Tidy.Plus(new Symbol(index), shift)));
        return Calls.Of("matrix", new Symbol(i), new Symbol(j), Tidy.Plus(high, Tidy.Negated(shift)), fromOne);
    }
}
