using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>The signs that bind a variable in what follows them: sums, products, limits and coefficients.</summary>
internal sealed partial class TexParser
{
    /// <summary>If such a sign comes next: its value, and the later factors of the term that it does not reach.</summary>
    private List<Factor>? Operator() => Next switch
    {
        TexAtom { Text: @"\sum" or @"\prod" } => context.Nested(Offset, SumOrProduct),
        TexAtom { Text: @"\lim" } => context.Nested(Offset, Limit),
        TexAtom { Text: @"\int" or @"\oint" } => context.Nested(Offset, Integral),
        _ when StartsDerivative() => context.Nested(Offset, Derivative),
        _ when StartsJacksonDerivative() => context.Nested(Offset, JacksonDerivative),
        TexAtom { Text: "D" } when StartsQDerivative() => context.Nested(Offset, QDerivative),
        TexFence { Open: "[" } fence when IsPower(fence) && !EndsTerm(Ahead(1)) && Ahead(1) is not (TexScript or TexAtom { Text: "!" or "/" or @"\cdot" }) => context.Nested(Offset, Coefficient),
        _ => null,
    };

    private static bool IsPower(TexFence fence) => fence.Items.Bare() is [TexAtom { Letter: not null } or TexFence or TexAccent, .. var scripts, TexScript { IsRaised: true }] && scripts.TrueForAll(node => node is TexScript);

    private Symbol BoundName(IReadOnlyList<TexNode> written, TexNode owner) => Inner(written, owner) as Symbol ?? throw owner.Fault($"'{owner.Shown}' needs the name of its variable");

    private T Binding<T>(IReadOnlyList<string> names, Func<T> read)
    {
        context.Bound.AddRange(names);
        var result = read();
        context.Bound.RemoveRange(context.Bound.Count - names.Count, names.Count);
        return result;
    }

    private T Indexing<T>(IReadOnlyList<string> names, Func<T> read)
    {
        context.Indices.AddRange(names);
        var result = Binding(names, read);
        context.Indices.RemoveRange(context.Indices.Count - names.Count, names.Count);
        return result;
    }

    private List<Factor> SumOrProduct()
    {
        var sign = Take();
        var (below, above) = (TakeSubscript(), TakeScript(isRaised: true));
        if (below is not null && above is null && SumOverTuples(sign, below) is { } overTuples)
        {
            return overTuples;
        }

        var last = above is null ? null : Inner(above);
        var ranges = TexRanges.Of(sign, below ?? throw sign.Fault($"{sign.Shown} needs its index and bounds"), last is not null && (IsHalved(last) || last is Call("sqrt", _) or Binary(Operation.Divide, Symbol, Symbol)) ? IntegerPart(last) : last, context);
        var isNegative = TakeSigns();
        var factors = Indexing(ranges.Names, Factors);
        var reach = Reach(sign, ranges, factors);
        var term = Fold(factors.Take(reach));
        termIndices.AddRange(ranges.Names);
        return [new(ranges.Over(isNegative ? Tidy.Signed(term) : term), sign.Offset), .. factors.Skip(reach).Select(factor => factor with { HasSign = true })];
    }

    /// <summary>
    /// How many of the factors a sum or product reaches. For a sum that makes no difference. A finite product would raise a last
    /// factor without its index to a power, so that must be set apart by a sign, or be a sum or product itself.
    /// </summary>
    private int Reach(TexNode sign, TexRanges ranges, List<Factor> factors)
    {
        bool Depends(Factor factor) => ranges.Names.Any(name => Vocabulary.Mentions(factor.Value, name)) || factor.Value.FreeNames().Any(Vocabulary.Abbreviations.Contains);
        var (all, reach) = (factors.Count, factors.FindLastIndex(Depends) + 1);
        if (reach == 0 || reach == all)
        {
            return all;
        }

        var (after, bound) = (factors[reach], Vocabulary.BoundBy(factors[reach].Value));
        return sign.Is(@"\sum") ? (bound is not null && ranges.Names.Contains(bound) ? reach : all)
            : bound is not null || after is { HasSign: true, Divides: false } || ranges.IsInfinite ? reach
            : throw TwoReadings(after.Offset, ranges.Over(Fold(factors)), Fold([new(ranges.Over(Fold(factors.Take(reach))), sign.Offset), .. factors.Skip(reach)]));
    }

    private List<Factor> Limit()
    {
        var sign = Take();
        var below = TakeScript(isRaised: false)?.Items.Bare();
        if (below?.SplitAt(@"\to", @"\uparrow", @"\downarrow", @"\nearrow", @"\searrow") is not [var variable, var target])
        {
            throw sign.Fault(@"a limit reads \lim_{x \to a}");
        }

        var isOneSided = target is [_, .., TexAtom { Text: "+" or "-" } or TexScript { Items: [TexAtom { Text: "+" or "-" }] }];
        if ((isOneSided || !below.Exists(node => node.Is(@"\to"))) && !target.Any(node => node.Is(@"\infty")))
        {
            context.Assume("the limit is taken from every side");
        }

        var (x, point) = (BoundName(variable, sign), Inner(isOneSided ? [.. target.SkipLast(1)] : target, sign));
        termIndices.Add(x.Name);
        return [new(Calls.Of("limit", x, point, Fold(Binding([x.Name], Factors))), sign.Offset)];
    }

    /// <summary>[xⁿ] f, and [(x − a)ⁿ] f.</summary>
    private List<Factor> Coefficient()
    {
        var fence = (TexFence)Take();
        var (x, point, n) = Inner(fence.Items, fence) switch
        {
            Binary(Operation.Power, Symbol variable, var power) => (variable, Tidy.Zero, power),
            Binary(Operation.Power, Binary(Operation.Subtract, Symbol variable, var centre), var power) => (variable, centre, power),
            _ => throw fence.Fault("a power in square brackets may be a factor or ask for a coefficient: write round brackets for a factor"),
        };
        context.Assume($"[{x}^n] takes the coefficient of {x}^n in what follows");
        termIndices.Add(x.Name);
        return [new(Calls.Of("coeff", x, point, n, Fold(Binding([x.Name], Factors))), fence.Offset)];
    }
}
