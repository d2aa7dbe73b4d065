namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Pairs the brackets of a run of nodes, and carries out \over, \atop and their kin, which split what stands around them.</summary>
internal static class TexBrackets
{
    private static readonly Dictionary<string, string> Partners = new()
    {
        ["("] = ")",
        ["["] = "]",
        [@"\{"] = @"\}",
        [@"\lfloor"] = @"\rfloor",
        [@"\lceil"] = @"\rceil",
        [@"\lvert"] = @"\rvert",
    };

    public static bool IsDelimiter(string text) => text is "|" or "/" || Partners.ContainsKey(text) || Partners.ContainsValue(text);

    /// <param name="nodes">What stands between one pair of braces.</param>
    /// <param name="room">How deep brackets may still nest.</param>
    public static IReadOnlyList<TexNode> Pair(IReadOnlyList<TexNode> nodes, int room)
    {
        var open = new Stack<(TexAtom? Opening, List<TexNode> Items)>([(null, [])]);
        var lastBars = new Dictionary<List<TexNode>, (int Position, string Size)>();

        // A bar that nothing closes separates arguments, or says where a derivative is taken.
        void ReleaseBars()
        {
            while (open.Peek().Opening is { Text: "|" } bar)
            {
                var items = open.Pop().Items;
                open.Peek().Items.AddRange([bar, .. items]);
            }
        }

        void Close()
        {
            var (opening, items) = open.Pop();
            var outer = open.Peek().Items;
            if (opening is { Text: "|" } && !Opens(opening))
            {
                if (lastBars.TryGetValue(outer, out var last) && last.Size == opening.Size && MayNest(outer[(last.Position + 1)..], items))
                {
                    throw opening.Fault(@"these bars may pair side by side, as |a| b |c|, or one pair inside the other: write \left| and \right|");
                }

                lastBars[outer] = (outer.Count, opening.Size);
            }

            outer.Add(new TexFence(opening!.Text == @"\lvert" ? "|" : opening.Text, Divided(items), opening.Offset) { FollowsSpace = opening.FollowsSpace });
        }

        foreach (var (i, node) in nodes.Index())
        {
            var (opening, items) = open.Peek();
            var text = (node as TexAtom)?.Text ?? "";
            var bar = text == "|" ? (TexAtom)node : null;
            if (bar is not null && opening is { Text: "|" } && (Closes(bar) || (IsEither(bar) && bar.Size == opening.Size && items is [.., var last] && last.EndsOperand())))
            {
                Close();
            }
            else if (Partners.ContainsKey(text) || (bar is not null && (Opens(bar) || IsEither(bar)) && nodes.ElementAtOrDefault(i + 1) is not TexScript))
            {
                open.Push(open.Count <= room ? ((TexAtom)node, []) : throw FormulaReader.TooDeep(node.Offset));
            }
            else if (Partners.ContainsValue(text))
            {
                ReleaseBars();
                if (Partners.GetValueOrDefault(open.Peek().Opening?.Text ?? "") != text)
                {
                    throw node.Fault($"'{text}' has no opening bracket to match");
                }

                Close();
            }
            else
            {
                items.Add(node);
            }
        }

        ReleaseBars();
        return open.Peek().Opening is { } unclosed ? throw unclosed.Fault($"'{unclosed.Text}' is never closed") : Divided(open.Peek().Items);
    }

    private static bool Opens(TexAtom bar) => bar.Size is @"\left" or @"\mleft" or [.., 'l'];

    private static bool Closes(TexAtom bar) => bar.Size is @"\right" or @"\mright" or [.., 'r'];

    private static bool IsEither(TexAtom bar) => bar.Size is "" or [.., 'g'];

    /// <summary>Whether |a| b |c| could as well be |a·|b|·c|. Nobody starts an absolute value with a sign if the other pairing has none.</summary>
    private static bool MayNest(List<TexNode> between, List<TexNode> second)
    {
        static bool IsSign(TexNode node) => node is TexAtom { Text: "+" or "-" };
        return between is [not TexScript and var first, ..] && between[^1].EndsOperand()
            && between.TrueForAll(node => IsSign(node) || (node.EndsOperand() && node is not (TexWord or TexLabel)))
            && (!IsSign(first) || (second is [var start, ..] && IsSign(start)));
    }

    private static List<TexNode> Divided(List<TexNode> items)
    {
        static bool Divides(TexNode node) => node is TexAtom { Text: @"\over" or @"\atop" or @"\choose" or @"\brack" };
        if (items.FindIndex(Divides) is not (>= 0 and var at))
        {
            return items;
        }

        var (above, sign, below) = (items[..at], (TexAtom)items[at], items[(at + 1)..]);
        var stack = new TexStack([above, below], sign.Offset);
        return below.Find(Divides) is { } second ? throw second.Fault($"'{second.Shown}' after '{sign.Text}' needs braces") : [sign.Text switch
        {
            @"\over" => new TexFraction(above, below, sign.Offset),
            @"\atop" => stack,
            _ => new TexFence(sign.Text == @"\choose" ? "(" : "[", [stack], sign.Offset),
        }];
    }
}
