using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>ᵣφₛ, ᵣψₛ, ᵣWₛ, ᵣFₛ and Φ₁.</summary>
internal sealed partial class TexParser
{
    /// <summary>Whether a subscript comes here that stands before the letter of a series.</summary>
    private bool StartsSeries(int ahead, bool isAfterFactor = true) =>
        Ahead(ahead) is TexScript { IsRaised: false } && Ahead(ahead + 1) is TexAtom { Letter: { } letter } && Ahead(ahead + 2) is TexScript { IsRaised: false } && Ahead(ahead + 3) is TexFence
        && (letter is "phi" or "psi" || (!isAfterFactor && letter is "Phi" or "Psi" or "W" or "F"))
        && (!isAfterFactor || ((TexScript)Ahead(ahead)!).Items.All(item => item is TexAtom { IsDigit: true }));

    private Formula? Series()
    {
        var blanks = nodes.Skip(at).TakeWhile(node => node is TexGroup { Items: [] }).Count();
        if (!StartsSeries(blanks, isAfterFactor: false))
        {
            return null;
        }

        at += blanks;
        var (before, letter, after, fence) = ((TexScript)Take(), (TexAtom)Take(), (TexScript)Take(), (TexFence)Take());
        var sections = Sections(fence).ConvertAll(section => Parameters(section, fence));
        var (r, s) = (Count(before), Count(after));
        var kind = letter.Letter!.Length > 1 ? letter.Letter.ToLowerInvariant() : letter.Letter;
        var (upperCount, lowerCount) = kind == "W" ? (1, r - 3) : (r, s);

        // With commas alone, the two numbers say where each list ends.
        if (sections is [var all, ..] && upperCount >= 0 && lowerCount > 0 && all.Count >= upperCount + lowerCount && (sections.Count < 3 || sections[1].Count != lowerCount))
        {
            sections = [all[..upperCount], all[upperCount..(upperCount + lowerCount)], all[(upperCount + lowerCount)..], .. sections.Skip(1)];
        }

        if (lowerCount == 0 && sections is [_, [_, ..], ..])
        {
            sections.Insert(1, []);
        }

        if (sections is not [var upper, var lower, _, ..] || upper.Count != upperCount || lower.Count != lowerCount || (kind == "W" && s != r - 1))
        {
            var found = sections.Count < 3 ? "" : $", not {sections[0].Count} and {sections[1].Count}";
            throw fence.Fault($"a {r}{kind}{s} takes lists of {upperCount} and {lowerCount} parameters{found}, and then its argument");
        }

        return (kind, (List<Formula>)[.. sections.Skip(2).SelectMany(section => section)]) switch
        {
            ("F", [var z]) => Calls.Hypergeometric(upper, lower, z),
            (not "F", [.., var z] and ([_] or [_, _]) and var rest) => Calls.InBase(
                kind == "W" ? "vwp" : kind, Base(rest, fence), kind == "W" ? upper[0] : new ListOf(upper), new ListOf(lower), z),
            _ => throw fence.Fault($"after its parameters, a {r}{kind}{s} takes {(kind == "F" ? "" : "its base and ")}its argument"),
        };
    }

    /// <summary>Such as q, q² or 1/q.</summary>
    private static bool IsPowerOfQ(Formula formula) => formula.FreeNames() is ["q"] && Tidy.Factors(formula).TrueForAll(factor =>
        factor.Value is Symbol or Binary(Operation.Power, Symbol, _) or Call("sqrt", [Symbol]) || factor.Value.Equals(Tidy.One));

    /// <summary>The base comes before the argument, in the order of Gasper and Rahman. Some authors put it last.</summary>
    private Formula Base(List<Formula> baseAndArgument, TexFence fence)
    {
        if (baseAndArgument is [var first, var second] && !IsPowerOfQ(first) && IsPowerOfQ(second))
        {
            var isBase = first.NameMask == 0 || first.FreeNames() is ["p" or "t" or "Q" or "omega"];
            context.Assume(isBase
                ? $"the base of the series is {first.Abridged()} and its argument is {second}, in the order of Gasper and Rahman"
                : throw fence.Fault($"the base of this series may be {first.Abridged()} or {second}: write the base q before the argument, or call another base p"));
        }

        return baseAndArgument is [var q, _] ? q : Calls.Q;
    }

    private int Count(TexScript script) => script.Items.Bare() is [_, ..] && Tidy.IntegerOf(Inner(script)) is >= 0 and var count
        ? count
        : throw script.Fault("a series is read only with a given number of parameters");

    /// <summary>Φ₁(a; b₁, b₂; c; z₁, z₂), where the base may stand before or after the arguments.</summary>
    private Call Appell(TexFence fence)
    {
        var sections = Sections(fence).ConvertAll(section => Parameters(section, fence));
        var all = sections.SelectMany(section => section).ToList();
        if (all.Count != 7)
        {
            return all.Count == 6 ? Calls.Of("appell", [.. all]) : throw fence.Fault("the q-Appell function takes a, b1, b2, c, perhaps the base, and two arguments");
        }

        var isLast = sections switch
        {
            [.., [_, _], [_]] => true,
            [.., [_], [_, _]] => false,
            _ when IsPowerOfQ(all[4]) != IsPowerOfQ(all[6]) => IsPowerOfQ(all[6]),
            _ => throw fence.Fault($"the base of this function may be {all[4].Abridged()} or {all[6].Abridged()}: set it apart with a semicolon"),
        };
        return Calls.InBase("appell", all[isLast ? 6 : 4], [.. all[..4], .. isLast ? all[4..6] : all[5..]]);
    }

    /// <summary>The lists between semicolons or bars. Each row of a stack is a list, and what follows a semicolon in any row comes after them all.</summary>
    private static List<IReadOnlyList<TexNode>> Sections(TexFence fence)
    {
        var sections = new List<IReadOnlyList<TexNode>>();
        foreach (var part in fence.Items.Bare().SplitAt(";", "|"))
        {
            var position = part.ToList().FindIndex(node => node is TexStack);
            if (position < 0)
            {
                sections.Add(part);
                continue;
            }

            var rows = ((TexStack)part[position]).Rows.Select(row => row.Unbraced().SplitAt(";", "|")).ToList();
            var lists = rows.ConvertAll(row => row[0]);
            lists = lists is [var upper, var middle, var lower] && middle.Bare().Count == 0 ? [upper, lower] : lists;
            IEnumerable<IReadOnlyList<TexNode>> after = [.. rows.SelectMany(row => row.Skip(1)), [.. part.Skip(position + 1)]];
            sections.AddRange([.. position > 0 ? [[.. part.Take(position)]] : (IReadOnlyList<TexNode>[])[], .. lists, .. after.Where(list => list.Bare().Count > 0)]);
        }

        return sections;
    }

    /// <summary>The entries of a list. A dash stands for none, and an entry with ± for two.</summary>
    private List<Formula> Parameters(IReadOnlyList<TexNode> list, TexNode owner) =>
    [
        .. list.SplitAt(",", "&").Select(entry => entry.Bare())
            .Where(entry => !entry.TrueForAll(node => node is TexAtom { Text: "-" or @"\_" or @"\cdot" } || (node is TexWord word && word.Text.Trim('-') == "")))
            .SelectMany(entry => entry.Runs().Sum(run => run.Count(node => node.Is(@"\pm"))) == 1 ? [WithSign(entry, "+"), WithSign(entry, "-")] : (List<TexNode>[])[entry])
            .Select(entry => Inner(entry, owner)),
    ];

    private static List<TexNode> WithSign(IReadOnlyList<TexNode> entry, string sign) => [.. entry.Select(node => node switch
    {
        TexAtom { Text: @"\pm" } => new TexAtom(sign, node.Offset),
        TexScript { Items: [TexAtom { Text: @"\pm" }] } script => script with { Items = [new TexAtom(sign, node.Offset), new TexAtom("1", node.Offset)] },
        TexScript script => script with { Items = WithSign(script.Items, sign) },
        _ => node,
    })];
}
