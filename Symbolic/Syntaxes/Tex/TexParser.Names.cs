using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Variables and functions.</summary>
internal sealed partial class TexParser
{
    /// <summary>Letters that, like most capitals, so often name a function that f(x + 1) cannot be taken for a product.</summary>
    private static readonly string[] FunctionLetters = ["f", "g", "h", "theta", "Theta", "phi", "Phi", "psi", "Psi", "chi", "zeta", "Gamma"];

    private static readonly string[] IndexLetters = ["i", "j", "k", "l", "m", "n", "r", "s"];

    private bool IsDeclaredWithBar(TexAccent bar) => TexName.Of(bar) is { } name && name.Spellings.Any(spelling => Vocabulary.IsValue(spelling) || Vocabulary.IsDefined(spelling));

    private Formula Named(TexNode node)
    {
        if (node is TexWord { Text: "e" or "i" } constant && Next is not TexScript { IsRaised: false })
        {
            return constant.Text == "e" ? TexConstants.Euler : TexConstants.Imaginary;
        }

        if (node is TexWord word && !Vocabulary.IsValue(word.Text) && !Vocabulary.IsDefined(word.Text) && Next is not (TexFence or TexScript)
            && (TexWords.IsEnglish(word.Text) || (word.IsProse && word.Text.Length > 1 && word.Text.All(char.IsAsciiLetterLower))))
        {
            throw Unexpected(word);
        }

        var (name, subscript) = Decorated(TexName.Of(node) is { Stem: not "or" } written ? written : throw Unexpected(node));
        return DeclaredCall(name, subscript, node) ?? Conventional(name, subscript, node) ?? Variable(name, subscript, node);
    }

    /// <summary>Takes the primes, the subscript and the superscripts that are no powers, in whatever order they are typed.</summary>
    private (TexName Name, TexScript? Subscript) Decorated(TexName name)
    {
        TexScript? subscript = null;
        while (true)
        {
            subscript ??= StartsSeries(0) ? null : TakeSubscript();
            if ((Next is TexScript { IsRaised: true } raised ? name.With(raised) : Next is TexAtom { Text: "'" } ? name with { Primes = name.Primes + 1 } : null) is not { } longer)
            {
                return (name, subscript);
            }

            (name, at) = (longer, at + 1);
        }
    }

    /// <summary>A function that is declared or built in. Its first arguments may be subscripts, as in Vₙ(x), or stand above, as in t^[k](x).</summary>
    private Formula? DeclaredCall(TexName name, TexScript? subscript, TexNode node)
    {
        var indices = subscript?.Items.Bare().SplitAt(",") ?? [];
        if (indices is [[var row, var column]] && IsIndex(row) && IsIndex(column) && name.Spellings.FirstOrDefault(Vocabulary.Functions.ContainsKey) is { } function
            && Vocabulary.Functions[function] is null or 2 && (Next is not TexFence { Open: "(" } || Vocabulary.IsFree(function)))
        {
            context.Assume($"the subscript {row.Shown}{column.Shown} of {function} is two indices, and not their product");
            indices = [[row], [column]];
        }

        if (indices is [var first, .. var others] && TexName.Spell(first) is { } part && name with { Subscript = name.Subscript + part } is var labelled)
        {
            var call = Application(labelled, others, node);
            if (call is not null || (others.Count == 0 && labelled.Spellings.Any(Vocabulary.IsValue)))
            {
                return call;
            }
        }

        return Application(name, indices, node);
    }

    private Formula? Application(TexName name, List<IReadOnlyList<TexNode>> indices, TexNode node)
    {
        var raised = Next is TexScript { IsRaised: true } script ? script : null;
        var label = raised?.Items is [TexFence { Open: "[" or "(" } above] ? above.Items.Bare().SplitAt(",") : [];
        var skipped = raised is null ? 0 : 1;
        var listed = Ahead(skipped) is TexFence { Open: "(" } fence && Ahead(skipped + 1) is not TexScript { IsRaised: false } ? fence.Items.Bare().SplitAt(",", ";") : [];
        var spellings = name.Spellings.SelectMany(spelling => label.Count == 0 ? [spelling] : (string[])[spelling, $"{spelling}cut"]).ToList();
        var leading = label.Count + indices.Count;

        // A free function takes any number of arguments, and a sum in brackets after P_k is a factor.
        bool Takes(string function) => IsFunction(function, leading + listed.Count, node) && !(leading > 0 && Vocabulary.IsFree(function) && listed is [var only] && IsSum(only));
        var applied = listed.Count > 0 ? spellings.Find(Takes) : null;
        if ((applied ?? spellings.Find(function => leading > 0 && IsFunction(function, leading, node))) is not { } found)
        {
            return null;
        }

        if (!Vocabulary.Functions.ContainsKey(found) && node is not TexWord)
        {
            context.Assume($"{name.Usual} is the ASEP's built-in {found}, which a definition in 'let' would replace");
        }

        at += applied is not null ? skipped + 1 : Math.Min(1, label.Count);
        var call = new Call(found, [.. label.Concat(indices).Concat(applied is null ? [] : listed).Select(argument => Inner(argument, node))]) { Offset = node.Offset };
        return applied is null || raised is null || label.Count > 0 ? call
            : raised.Items is [TexAtom { Text: "-" }, ..] ? throw raised.Fault($"this may be the inverse of {found} or its reciprocal: put the power after the arguments")
            : call.Pow(Inner(raised));
    }

    /// <summary>
    /// A general built-in is called by its upright name. One of the ASEP may be a letter, such as W or t, and is then meant only if it
    /// has the variables that it needs, or several arguments.
    /// </summary>
    private bool IsFunction(string name, int count, TexNode node)
    {
        if (Vocabulary.Functions.TryGetValue(name, out var parameters))
        {
            return parameters is null || parameters == count;
        }

        return Vocabulary.Builtin(name) is { } builtin && count >= builtin.FewestArguments && count <= builtin.MostArguments && (node is TexWord
            || (!Library.Standard.Signatures.ContainsKey(name) && (builtin.Parameters.Contains("L") ? Vocabulary.IsValue("L") : count > 1)));
    }

    private static bool IsSum(IReadOnlyList<TexNode> items) => items.Any(item => item is TexAtom { Text: "+" or "-" });

    /// <summary>Γ, Γ_q, Kronecker's δ and Appell's Φ₁.</summary>
    private Formula? Conventional(TexName name, TexScript? subscript, TexNode node)
    {
        var index = subscript?.Items.Bare();
        if (name.Usual == "Phi" && (index is [TexAtom { Text: "1" }] || (index is null && Next is TexScript { Items: [TexFence { Items: [TexAtom { Text: "1" }] }] })))
        {
            TakeScript(isRaised: true);
            return Appell(Take() as TexFence ?? throw node.Fault("the arguments of the q-Appell function are missing"));
        }

        if (name.Usual == "Gamma" && (Next is TexFence { Open: "(" } || (Next is TexScript && Ahead(1) is TexFence { Open: "(" })))
        {
            var (power, fence) = (TakeScript(isRaised: true), (TexFence)Take());
            var (arguments, q) = (InnerList(fence.Items, fence), subscript is null ? Tidy.One : Inner(subscript));
            if (subscript is null && arguments.Count == 2)
            {
                throw node.Fault(@"\Gamma(a, b) may be the incomplete gamma function, which is not read, or a product: write \Gamma(a)\Gamma(b)");
            }

            var value = Tidy.Product(arguments.Select(x => context.Facts.ValueOf(q) == 1 ? Calls.Gamma(x) : Calls.InBase("qgamma", q, x)));
            return power is null ? value : value.Pow(Inner(power));
        }

        var pair = index?.SplitAt(",") is [_, _] listed ? listed : index is [TexAtom { Letter: not null } m, TexAtom { Text: not "'" } n] ? [[m], [n]] : null;
        return name.Usual == "delta" && pair is not null ? Calls.Of("kdelta", Inner(pair[0], node), Inner(pair[1], node)) : null;
    }

    private Symbol Variable(TexName name, TexScript? subscript, TexNode node)
    {
        var whole = subscript is null ? name : TexName.Spell(subscript.Items) is { } part ? name with { Subscript = name.Subscript + part } : null;
        var declared = whole?.Spellings.FirstOrDefault(spelling => Vocabulary.IsValue(spelling) || context.Bound.Contains(spelling));
        if (whole is null || (declared is null && subscript is not null && subscript.Items.Any(IsIndex)))
        {
            throw node.Fault($"{name.Usual} with an index is a sequence that nothing defines: define it in 'let', as in {name.Usual}(n) = …, or declare it 'free'");
        }

        var spelt = declared ?? whole.Usual;
        if (declared is null)
        {
            Doubt(whole, node);
        }

        var isVariable = declared is not null || spelt is "q" || (spelt == "pi" && Next is not TexFence { Items: [TexAtom { Letter: not null }] })
            || (spelt == name.Stem && context.StandsAlone(spelt) && !HasArgument(spelt));
        RefuseIfApplied(spelt, name.Stem, isVariable, node);
        return new(spelt) { Offset = node.Offset };
    }

    /// <summary>Refuses a name that is more often an operator, and states the reading of one that may be something else than a variable.</summary>
    private void Doubt(TexName name, TexNode node)
    {
        if (name is { Stem: "D", Subscript: [var first, ..] } && !char.IsAsciiDigit(first))
        {
            throw node.Fault($@"D_{name.Subscript} may be a variable or a derivative: rename the variable, or write D_x^n[f] or \mathcal{{D}}_q");
        }

        if (node is TexWord { Text: "d" })
        {
            throw node.Fault(@"an upright d may be a differential or a variable: write a derivative as \frac{d}{dx}[f], or the variable in italics");
        }

        var isOperand = !EndsTerm(Next) && Next is not TexAtom { Text: "/" or @"\cdot" };
        var convention = name switch
        {
            { Usual: "I" } => "I is the imaginary unit",
            { Stem: "Delta" } or { Accent: "cal" or "frak" } when isOperand => $"{name.Usual} is a variable, and not an operator on what follows",
            { Accent: "bar" } when context.StandsAlone(name.Stem) => $@"{name.Usual} is a variable of its own; the conjugate is \overline{{{name.Stem}}}",
            { Mark: "plus" or "minus" } when isOperand => $"{name.Usual} is a variable of its own, and what follows its sign is a factor",
            _ when node is TexWord { Text.Length: > 1 } && Next is not TexFence { Open: "(" } => $"the word {name.Usual} is one variable",
            _ => null,
        };
        if (convention is not null)
        {
            context.Assume(convention);
        }
    }

    /// <summary>As in f(x): the brackets would be needless in a product. Such a function may also stand alone, as in (Df)(x).</summary>
    private bool HasArgument(string letter) => FunctionLetters.Contains(letter) && Next is TexFence { Open: "(" } fence && !IsSum(fence.Items.Bare()) && Ahead(1) is not TexScript;

    private bool IsIndex(TexNode node) => node is TexAtom { Letter: { } letter } && (IndexLetters.Contains(letter) || context.Bound.Contains(letter) || Vocabulary.Integers.Contains(letter));

    /// <summary>A letter before brackets is a factor if it is known to be a variable, or if a product would need those brackets.</summary>
    private void RefuseIfApplied(string name, string letter, bool isVariable, TexNode node)
    {
        var position = Next is TexScript { IsRaised: true } ? 1 : 0;
        var hasIndex = nodes.Skip(at + position + 1).TakeWhile(next => next is TexScript).Any(script => script is TexScript { IsRaised: false });
        if (Ahead(position) is not TexFence { Open: "(" } fence || hasIndex || (position == 1 && ((TexScript)Next!).Items is [TexFence]))
        {
            return;
        }

        var items = fence.Items.Bare();
        var needsBrackets = IsSum(items) || items is [TexStack] || (Ahead(position + 1) is TexScript or TexAtom { Text: "!" } && items is not [TexAtom]) || (position == 1 && items.Count > 1);
        if (items.Exists(item => item is TexAtom { Text: "," or ";" }) || (!isVariable && node is TexWord { Text.Length: > 1 }))
        {
            throw node.Fault($"unknown function '{name}': define it in 'let', or declare it 'free'");
        }

        if (!isVariable && (!needsBrackets || FunctionLetters.Contains(letter) || letter is [>= 'A' and <= 'Z' and not ('L' or 'M' or 'N')]))
        {
            throw node.Fault($@"{name}(…) may be a function or a product: define {name} in 'let' or declare it 'free', or write {name}\cdot(…)");
        }
    }
}
