using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Integrals over an interval or round a circle, and Jackson's.</summary>
internal sealed partial class TexParser
{
    private static bool IsIntegralSign(TexNode node) => node is TexAtom { Text: @"\int" or @"\oint" };

    /// <summary>The differential may stand before the integrand, after it, inside it, or in a numerator.</summary>
    private List<Factor> Integral()
    {
        var sign = Take();
        var (below, above) = (TakeSubscript(), TakeScript(isRaised: true));
        var (position, differential) = FindDifferential(sign);
        var x = BoundName(differential.Variable, sign);
        var before = nodes[at..position];
        if (nodes[position] is TexFraction fraction)
        {
            var rest = fraction.Above.Bare();
            rest.RemoveRange(differential.Start, differential.Length);
            nodes[position] = fraction with { Above = rest.Count > 0 ? rest : [new TexAtom("1", fraction.Offset)] };
            before.Add(nodes[position]);
        }

        // A 1 takes the place of what has been read, so that a slash or a dot may follow.
        at = nodes[position] is TexFraction ? position : position + differential.Length - 1;
        nodes[at] = new TexFence(@"\{", [new TexAtom("1", sign.Offset)], sign.Offset);
        before = before is [.. var start, TexAtom { Text: @"\cdot" }] ? start : before;
        var first = before.Count == 0 ? Tidy.One : Binding([x.Name], () => context.Nested(sign.Offset, () => ReadFormula(before, context, sign.Offset)));
        var after = Binding([x.Name], Factors)[1..];
        var reach = before.Count == 0 ? after.Count : after.FindLastIndex(factor => Vocabulary.Mentions(factor.Value, x.Name)) + 1;
        var integrand = Fold([.. before.Count == 0 ? [] : (Factor[])[new(first, sign.Offset)], .. after.Take(reach)]);
        var value = Integral(sign, below, above, x, differential.Base is { } q ? Inner(q) : null, integrand);
        if (reach > 0 || before.Count == 0)
        {
            termIndices.AddRange(Vocabulary.Mentions(value, x.Name) ? throw sign.Fault($"the {x} after d{x} may be inside the integral or after it: rename one") : [x.Name]);
        }

        return [new(value, sign.Offset), .. after.Skip(reach).Select(factor => factor with { HasSign = true })];
    }

    private Call Integral(TexNode sign, TexScript? below, TexScript? above, Symbol x, Formula? q, Formula f)
    {
        if (below is not null && above is not null && sign.Is(@"\int"))
        {
            return q is null ? Calls.Of("integral", x, Inner(below), Inner(above), f) : Calls.InBase("qintegral", q, x, Inner(below), Inner(above), f);
        }

        switch (above is null && q is null ? below?.Items.Bare() : null)
        {
            case [TexAccent { Name: @"\mathbb", Items: [TexAtom { Text: "R" }] }, .. var half] when half is [] or [TexScript { Items: [TexAtom { Text: "+" }] }]:
                return Calls.Of("integral", x, half is [] ? -Calls.Infinity : Tidy.Zero, Calls.Infinity, f);
            case [TexAccent { Name: @"\mathbb", Items: [TexAtom { Text: "T" }] }]:
                return Calls.Contour(x, Tidy.Zero, Tidy.One, f);
            case [TexFence { Open: "|" } distance, TexAtom { Text: "=" }, .. var radius]
                when Tidy.Plus(x, Tidy.Negated(Binding([x.Name], () => Inner(distance.Items, distance)))) is var centre && !Vocabulary.Mentions(centre, x.Name):
                return Calls.Contour(x, centre, Inner(radius, sign), f);
            default:
                throw sign.Fault(@"an integral needs its path, as in \int_a^b or \oint_{|z - a| = r}");
        }
    }

    /// <summary>The first differential that no later integral sign takes, and the node that is or holds it.</summary>
    private (int Position, Differential Found) FindDifferential(TexNode sign)
    {
        var end = nodes.FindIndex(at, node => node is TexAtom { Relation: not null } or TexAtom { Text: "," or ";" }) is >= 0 and var stop ? stop : nodes.Count;
        var waiting = 0;
        for (var i = at; i < end; i++)
        {
            waiting += IsIntegralSign(nodes[i]) ? 1 : 0;
            foreach (var differential in DifferentialsAt(i))
            {
                if (waiting == 0)
                {
                    return (i, differential);
                }

                // In ∫∫ dx dy f, some authors give the first differential to the first sign.
                var isLeading = IsIntegralSign(nodes.Take(i).Last(node => node is not TexScript)) && DifferentialAt(nodes, i + differential.Length) is not null;
                waiting -= isLeading && nodes[i] is not TexFraction ? throw sign.Fault("either differential may belong to this integral: put each after its own sign") : 1;
            }
        }

        throw sign.Fault(@"an integral needs its differential, as in \int_a^b f(t)\,dt or \int_a^b f(t)\,d_qt");
    }

    private List<Differential> DifferentialsAt(int position)
    {
        if (nodes[position] is not TexFraction fraction)
        {
            return DifferentialAt(nodes, position) is { } plain ? [plain] : [];
        }

        var above = fraction.Above.Bare();
        return IsLeibniz(fraction) || IsSum(above[Math.Min(1, above.Count)..]) ? [] : [.. above.Select((_, i) => DifferentialAt(above, i)).OfType<Differential>().Reverse()];
    }

    /// <summary>Where the formula has a parameter d, an italic one is a differential only if it stands apart or last.</summary>
    private Differential? DifferentialAt(List<TexNode> run, int start)
    {
        var q = run.ElementAtOrDefault(start + 1) as TexScript;
        var name = start + (q is null ? 1 : 2);
        if (run.ElementAtOrDefault(start) is not (TexAtom { Text: "d" } or TexWord { Text: "d" }) || q is { IsRaised: true }
            || run.ElementAtOrDefault(name) is not (TexAtom { Letter: not (null or "d") } or TexAccent))
        {
            return null;
        }

        var variable = run.Skip(name).TakeWhile((node, i) => i == 0 || node is TexScript { IsRaised: false } or TexAtom { Text: "'" }).ToList();
        var next = run.ElementAtOrDefault(name + variable.Count);
        var isApart = run[start] is TexWord or { FollowsSpace: true } || q is not null || start == 0 || run[start - 1] is TexScript && start == at || EndsTerm(next) || IsD(next);
        if (next is TexScript || (!isApart && (context.HasParameterD || Vocabulary.IsValue("d"))))
        {
            return null;
        }

        return next is TexFence { Open: "(", FollowsSpace: false } fence && !IsSum(fence.Items) && run.ElementAtOrDefault(name + variable.Count + 1) is not TexScript
            ? throw run[start].Fault(@"this may be a measure such as d\mu(x), which is not read, or a differential before a factor: put \, after a differential")
            : new(start, name - start + variable.Count, variable, q);
    }

    /// <summary>dx or d_qx, by its place in a run of nodes.</summary>
    private sealed record Differential(int Start, int Length, IReadOnlyList<TexNode> Variable, TexScript? Base);
}
