namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>What \left and \right say beyond the size of a bracket: how far a slash reaches, and that a lone brace gathers cases.</summary>
internal static class TexDelimiters
{
    /// <summary>Marks that stand before a bracket, or for the invisible one.</summary>
    public const string Left = @"\left", Right = @"\right", NoLeft = @"\left.", NoRight = @"\right.";

    /// <summary>The opening of the fence that holds cases, as a stack of rows.</summary>
    public const string Cases = "cases";

    /// <summary>The nodes without those marks.</summary>
    public static List<TexNode> Settle(IReadOnlyList<TexNode> nodes)
    {
        var (settled, open) = (new List<TexNode>(), new Stack<(TexNode Mark, int Start)>());
        foreach (var (i, node) in nodes.Index())
        {
            if (node is TexAtom { Text: Left or NoLeft })
            {
                open.Push((node, settled.Count));
            }
            else if (node is not TexAtom { Text: Right or NoRight })
            {
                settled.Add(node);
            }
            else if (open.TryPop(out var left))
            {
                var inside = settled[left.Start..];
                settled.RemoveRange(left.Start, inside.Count);
                settled.AddRange(Between(left.Mark, inside, node.Is(NoRight) ? "" : nodes.ElementAtOrDefault(i + 1)?.Shown));
            }
        }

        return settled;
    }

    /// <summary>Rows after a brace: values with their conditions, or else a system of equations, which is only laid out so.</summary>
    public static IReadOnlyList<TexNode> Braced(IEnumerable<IReadOnlyList<TexNode>> rows, int offset)
    {
        var filled = rows.Where(row => row.Bare().Count > 0).ToList();
        static bool IsEquation(IReadOnlyList<TexNode> row)
        {
            var nodes = row.Unbraced().SkipWhile(node => node.Is("&")).ToList();
            return nodes.Take(ValueLength(nodes) + 2).Any(node => node is TexAtom { Relation: not null });
        }

        return filled.TrueForAll(IsEquation)
            ? [.. filled.SelectMany(row => row.Append(new TexAtom(@"\\", offset)))]
            : [new TexFence(Cases, [new TexStack(filled, offset)], offset)];
    }

    /// <summary>How many nodes of a case come before its condition.</summary>
    public static int ValueLength(List<TexNode> row) => row.FindIndex(node => node.Is("&")) is >= 0 and var column ? column
        : row.TakeWhile(node => node is not (TexAtom { Text: "," or ";" or @"\quad" } or TexWord { IsProse: true })).Count();

    /// <param name="mark">The mark of the left bracket.</param>
    /// <param name="inside">That bracket, if it shows, and what follows it.</param>
    /// <param name="right">The right bracket.</param>
    private static IReadOnlyList<TexNode> Between(TexNode mark, List<TexNode> inside, string? right)
    {
        var slash = inside.FindIndex(node => node is TexAtom { Text: "/", Size: not "" });
        return (mark.Is(NoLeft), inside, right) switch
        {
            (true, _, "/") => Grouped(inside),
            (true, _, "") when slash >= 0 => [.. Grouped(inside[..slash]), inside[slash], .. Grouped(inside[(slash + 1)..])],
            (false, [TexAtom { Text: "/" } sign, .. var below], "") => [sign, .. Grouped(below)],
            (false, [TexAtom { Text: @"\{" }, .. var rest], "") when rest.Bare() is [TexStack stack] => Braced(stack.Rows, mark.Offset),
            (false, [TexAtom { Text: @"\{" }, .. var rest], "") when rest.Unbraced().SplitAt(@"\\") is [_, _, ..] rows => Braced(rows, mark.Offset),
            _ => inside,
        };
    }

    private static List<TexNode> Grouped(List<TexNode> nodes) => nodes.Bare().Count == 0 || nodes.Exists(node => node is TexAtom { Relation: not null })
        ? nodes
        : [new TexAtom(@"\{", nodes[0].Offset), .. nodes, new TexAtom(@"\}", nodes[^1].Offset)];
}
