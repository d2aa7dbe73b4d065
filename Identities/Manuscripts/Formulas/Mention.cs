using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts.Formulas;

/// <summary>A letter with its scripts and the brackets after it, before it is known whether it is a function.</summary>
/// <param name="Name">The letter with its accents and labels.</param>
/// <param name="Length">The number of nodes before the brackets.</param>
internal sealed record Mention(TexName Name, int Length)
{
    public IReadOnlyList<Nodes> Below { get; private init; } = [];

    /// <summary>A superscript in brackets, or with commas, which cannot be a power.</summary>
    public IReadOnlyList<Nodes> Above { get; private init; } = [];

    /// <summary>Any other superscript.</summary>
    public TexScript? Power { get; private init; }

    public TexFence? Brackets { get; private init; }

    /// <summary>Whether a product would not be written so: the brackets hold a list, or what needs none.</summary>
    public bool IsPlainlyApplied { get; private init; }

    public bool HasList => Brackets is not null && Brackets.Items.Bare().Exists(IsSeparator);

    public IReadOnlyList<Nodes> Arguments => Brackets?.Items.Bare().SplitAt(",", ";", "|") ?? [];

    /// <summary>The shape of the scripts alone.</summary>
    public Shape Bare => new(Name.Usual, Above.Count, Below.Count);

    public Shape Applied => Bare with { Signs = Brackets is null ? "" : "(" + string.Concat(Brackets.Items.Bare().Where(IsSeparator).Select(sign => sign.Shown)) };

    /// <summary>The same with the superscript as a parameter, if it may be one.</summary>
    public Mention? WithPowerAsLabel => Power is null || Power.Items.Bare().TrueForAll(node => node is TexAtom { Letter: null })
        ? null
        : this with { Above = [Power.Items], Power = null };

    /// <summary>The mention that starts at a position, unless nothing does or the notation is one that the reader of formulas knows.</summary>
    public static Mention? At(Nodes nodes, int start)
    {
        if (NameAt(nodes, start) is not { } name)
        {
            return null;
        }

        var mention = new Mention(name, 1);
        while (!StartsSeries(nodes, start + mention.Length) && mention.With(nodes.ElementAtOrDefault(start + mention.Length)) is { } longer)
        {
            mention = longer with { Length = mention.Length + 1 };
        }

        var after = nodes.ElementAtOrDefault(start + mention.Length + 1);
        var isPochhammer = after is TexScript { IsRaised: false } || (after is TexScript && nodes.ElementAtOrDefault(start + mention.Length + 2) is TexScript);
        if (nodes.ElementAtOrDefault(start + mention.Length) is TexFence { Open: "(" } fence && !isPochhammer && fence.Items.Bare() is [_, ..] items and not [TexStack])
        {
            var needsBrackets = items.Skip(1).Any(node => node is TexAtom { Text: "+" or "-" }) || items[0].Is("-")
                || (after is TexScript or TexAtom { Text: "!" } && items is not [TexAtom { Letter: not null }]);
            mention = mention with { Brackets = fence, IsPlainlyApplied = items.Exists(IsSeparator) || (!needsBrackets && mention.Power is null) };
        }

        return mention.IsStandard(nodes, start) ? null : mention;
    }

    private static bool IsSeparator(TexNode node) => node is TexAtom { Text: "," or ";" or "|" };

    private static TexName? NameAt(Nodes nodes, int start) => nodes[start] switch
    {
        TexAtom { Text: ['\\', .. var name and not "log"] } when Calls.Elementary.ContainsKey(name) =>
            nodes.ElementAtOrDefault(start + 1) is TexScript { IsRaised: false } ? new($"q{name}") : null,
        TexWord word when Calls.Elementary.ContainsKey(word.Text) || (word.Text.Length > 1 && Library.Standard.Signatures.ContainsKey(word.Text)) => null,
        TexAccent { Name: @"\overline" } when nodes.ElementAtOrDefault(start + 1) is not TexFence => null,
        var node => TexName.Of(node),
    };

    /// <summary>The subscript that stands before the letter of ᵣφₛ and its kin.</summary>
    private static bool StartsSeries(Nodes nodes, int at) => at >= 0 && at + 3 < nodes.Count && nodes[at] is TexScript { IsRaised: false } before
        && nodes[at + 1] is TexAtom { Letter: "phi" or "psi" or "Phi" or "Psi" or "F" or "W" } letter && nodes[at + 2] is TexScript { IsRaised: false } && nodes[at + 3] is TexFence
        && (at == 0 || nodes[at - 1] is TexGroup or TexAtom { Letter: null } || (letter.Letter is "phi" or "psi" && before.Items.All(item => item is TexAtom { IsDigit: true })));

    /// <summary>A superscript such as "qtm", typed without a font.</summary>
    private static string? Label(List<TexNode> items) => items switch
    {
        [TexWord { Text: [_, _, ..] text }] when text.All(char.IsAsciiLetter) => text,
        [_, _, _, ..] when items.TrueForAll(item => item is TexAtom { Letter: [_] }) => string.Concat(items.Select(item => item.Shown)),
        _ => null,
    };

    private Mention? With(TexNode? node) => node switch
    {
        TexAtom { Text: "'" } => this with { Name = Name with { Primes = Name.Primes + 1 } },
        TexScript { IsRaised: false } script when Below.Count == 0 => script.Items.Bare() is [TexWord or TexAtom { Text: "+" or "-" }] && TexName.Spell(script.Items) is { } word
            ? this with { Name = Name with { Subscript = Name.Subscript + word } }
            : this with { Below = script.Items.Bare().SplitAt(",", ";") },
        TexScript { IsRaised: true } script when Name.With(script) is { } marked => this with { Name = marked },
        TexScript { IsRaised: true } script when Above.Count == 0 && Power is null => WithSuperscript(script, script.Items.Bare()),
        _ => null,
    };

    private Mention WithSuperscript(TexScript script, List<TexNode> items) => items switch
    {
        [TexFence { Open: "(" or "[" } fence] => this with { Above = fence.Items.Bare().SplitAt(",", ";") },
        _ when items.Exists(item => item is TexAtom { Text: "," or ";" }) => this with { Above = items.SplitAt(",", ";") },
        _ when Below.Count > 0 && Label(items) is { } label => this with { Name = Name with { Mark = Name.Mark + label } },
        _ => this with { Power = script },
    };

    /// <summary>Series, Γ, Kronecker's δ, Appell's Φ₁, the differential of a q-integral, and powers of q and e.</summary>
    private bool IsStandard(Nodes nodes, int start) => StartsSeries(nodes, start - 1) || Name.Usual switch
    {
        "Gamma" => Brackets is not null || nodes.ElementAtOrDefault(start + Length) is TexFence,
        "delta" => Below is [_, _] or [[TexAtom { Letter: not null }, TexAtom]],
        "Phi" => Brackets is not null && (Below is [[TexAtom { Text: "1" }]] || Above is [[TexAtom { Text: "1" }]])
            && (Arguments.Count > 5 || Brackets.Items.Bare().Exists(node => node is TexStack)),
        "d" => Below is [[TexAtom { Text: "q" }, ..]] && Brackets is null,
        "q" or "pi" or "e" or "i" => Below.Count == 0 && !HasList,
        _ => false,
    };
}
