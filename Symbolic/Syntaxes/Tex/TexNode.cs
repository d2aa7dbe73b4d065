using AsepProofs.Symbolic.Formulas;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>A piece of a formula as it stands on the page, with no meaning yet.</summary>
internal abstract record TexNode(int Offset)
{
    /// <summary>How a message shows it.</summary>
    public abstract string Shown { get; }

    /// <summary>Whether a space that shows, such as \, stands before it.</summary>
    public bool FollowsSpace { get; init; }

    public bool Is(string text) => this is TexAtom atom && atom.Text == text;

    public FormulaException Fault(string message) => new(message, Offset);
}

/// <summary>A letter, a digit, a sign, or a command without arguments.</summary>
internal sealed record TexAtom(string Text, int Offset) : TexNode(Offset)
{
    public override string Shown => Text is [var c] && (char.IsControl(c) || char.IsSurrogate(c)) ? $"U+{(int)c:X4}" : Text;

    /// <summary>Whether the source has a blank before it, which does not show.</summary>
    public bool FollowsBlank { get; init; }

    /// <summary>The command that sizes a bar or a slash, such as \left or \big.</summary>
    public string Size { get; init; } = "";

    /// <summary>Whether it breaks a row inside one equation, as in multline and split.</summary>
    public bool IsInsideEquation { get; init; }

    public bool IsDigit => Text is [>= '0' and <= '9'];

    /// <summary>The name of the variable, if it is a Latin or Greek letter. \varphi and \phi are one, but \varpi is not π.</summary>
    public string? Letter => Text switch
    {
        [var c] => char.IsAsciiLetter(c) ? Text : null,
        @"\ell" or @"\varpi" => Text[1..],
        ['\\', 'v', 'a', 'r', .. var name] => Lexer.GreekLetter(name) is null ? null : name,
        _ => Lexer.GreekLetter(Text[1..]) is null ? null : Text[1..],
    };

    public Relation? Relation => Text switch
    {
        "=" => Formulas.Relation.Equal,
        @"\ne" => Formulas.Relation.NotEqual,
        "<" => Formulas.Relation.Less,
        @"\le" => Formulas.Relation.LessOrEqual,
        ">" => Formulas.Relation.Greater,
        @"\ge" => Formulas.Relation.GreaterOrEqual,
        _ => null,
    };
}

/// <summary>Upright text, as of \mathrm or \text.</summary>
internal sealed record TexWord(string Text, int Offset) : TexNode(Offset)
{
    public override string Shown => Text;

    /// <summary>Whether it is set as running text, and not as an upright name.</summary>
    public bool IsProse { get; init; }
}

internal sealed record TexLabel(string Text, int Offset) : TexNode(Offset)
{
    public override string Shown => @"\label";
}

/// <summary>What stands in braces, which do not show.</summary>
internal sealed record TexGroup(Nodes Items, int Offset) : TexNode(Offset)
{
    public override string Shown => "{";
}

/// <summary>What stands in brackets that show: one of ( [ \{ | \lfloor \lceil.</summary>
internal sealed record TexFence(string Open, Nodes Items, int Offset) : TexNode(Offset)
{
    public override string Shown => Open;
}

/// <summary>A subscript or superscript. It follows what it belongs to.</summary>
internal sealed record TexScript(bool IsRaised, Nodes Items, int Offset) : TexNode(Offset)
{
    public override string Shown => IsRaised ? "^" : "_";

    /// <summary>Whether it was typed as a further argument of a macro, which may also be a factor.</summary>
    public bool IsArgument { get; init; }
}

internal sealed record TexFraction(Nodes Above, Nodes Below, int Offset) : TexNode(Offset)
{
    public override string Shown => @"\frac";
}

internal sealed record TexRoot(Nodes? Degree, Nodes Items, int Offset) : TexNode(Offset)
{
    public override string Shown => @"\sqrt";
}

/// <summary>An accent or a font, by the name of its command.</summary>
internal sealed record TexAccent(string Name, Nodes Items, int Offset) : TexNode(Offset)
{
    public override string Shown => Name;
}

/// <summary>Rows with no line between them: a matrix, \atop or \substack.</summary>
internal sealed record TexStack(IReadOnlyList<Nodes> Rows, int Offset) : TexNode(Offset)
{
    public override string Shown => "a stack of rows";
}

/// <summary>Operations on a run of nodes.</summary>
internal static class TexNodes
{
    /// <summary>The runs between the separators.</summary>
    public static List<Nodes> SplitAt(this IEnumerable<TexNode> nodes, params string[] separators)
    {
        List<List<TexNode>> parts = [[]];
        foreach (var node in nodes)
        {
            if (node is TexAtom atom && separators.Contains(atom.Text))
            {
                parts.Add([]);
            }
            else
            {
                parts[^1].Add(node);
            }
        }

        return [.. parts];
    }

    /// <summary>Without the braces that change nothing: all but those of a denominator, and of several things that carry a script together.</summary>
    public static List<TexNode> Unbraced(this Nodes nodes)
    {
        var open = new List<TexNode>();
        foreach (var (i, node) in nodes.Index())
        {
            if (node is not TexGroup group)
            {
                open.Add(node);
                continue;
            }

            var inside = group.Items.Unbraced();
            var carriesScript = i + 1 < nodes.Count && nodes[i + 1] is TexScript;
            if (inside.Count == 0 && carriesScript && open is [.., var last] && last.EndsOperand() && !IsPrescript(nodes, i + 1))
            {
                continue;
            }

            var isName = inside is [TexGroup { Items: [] } or TexScript, ..] or [_, TexScript { Items: [TexAtom { Text: @"\prime" }] }];
            var isKept = carriesScript ? inside.Count != 1 && (inside.Count == 0 || !isName) : inside.Count > 1 && open is [.., TexAtom { Text: "/" }];

            // A script at the start of a group does not belong to what stands before the group.
            open.AddRange(isKept ? [group with { Items = inside }] : inside is [TexScript, ..] ? [group with { Items = [] }, .. inside] : inside);
        }

        return open;
    }

    public static bool EndsOperand(this TexNode node) => node is not TexAtom atom || atom.IsDigit || atom.Letter is not null || atom.Text is "!" or "'";

    /// <summary>Unbraced, and without what only lays a formula out.</summary>
    public static List<TexNode> Bare(this Nodes nodes) => [.. nodes.Unbraced().Where(node => node is not (TexLabel or TexAtom { Text: "&" or @"\\" or @"\quad" }))];

    /// <summary>This run, and every run inside it.</summary>
    public static IEnumerable<Nodes> Runs(this Nodes nodes) => nodes.SelectMany(node => node switch
    {
        TexGroup group => [group.Items],
        TexFence fence => [fence.Items],
        TexScript script => [script.Items],
        TexFraction fraction => [fraction.Above, fraction.Below],
        TexRoot root => [root.Items],
        TexStack stack => stack.Rows,
        _ => [],
    }).SelectMany(Runs).Prepend(nodes);

    /// <summary>Whether a script after {} belongs to what follows, as in ₂φ₁ and ᵗA.</summary>
    private static bool IsPrescript(Nodes nodes, int at)
    {
        static bool IsSymbol(TexNode? node) => node is TexAtom { Letter: "phi" or "psi" or [>= 'A' and <= 'Z', ..] } or TexWord or TexAccent
            || (node is TexGroup { Items: [var first, ..] } && IsSymbol(first));
        return IsSymbol(nodes.ElementAtOrDefault(at + 1)) && nodes[at] is not TexScript { Items: [TexAtom { Text: @"\infty" }] };
    }
}
