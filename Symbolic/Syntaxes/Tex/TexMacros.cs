using System.Collections.Immutable;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>
/// Macros that only put their arguments into a text. Nothing else of TeX is carried out: no file is opened, and there are no
/// conditionals, counters or category codes.
/// </summary>
internal sealed class TexMacros
{
    /// <summary>The tokens of one formula with its macros written out.</summary>
    private const int MostTokens = 4 * Limits.FormulaCharacters;

    private const int MostNesting = 1;

    /// <summary>LaTeX's other spellings of what the reader knows. A text's own definitions replace them.</summary>
    private const string Prelude = """
        \def\dfrac{\frac} \def\tfrac{\frac} \def\cfrac{\frac}
        \def\binom#1#2{{{#1}\choose{#2}}} \def\dbinom{\binom} \def\tbinom{\binom}
        \def\leq{\le} \def\leqslant{\le} \def\leqq{\le} \def\geq{\ge} \def\geqslant{\ge} \def\geqq{\ge} \def\neq{\ne} \def\lt{<} \def\gt{>}
        \def\times{\cdot} \def\ast{*} \def\centerdot{\cdot} \def\slash{/} \def\div{/} \def\rightarrow{\to} \def\longrightarrow{\to} \def\colon{:}
        \def\ldots{\dots} \def\cdots{\dots} \def\dotsc{\dots} \def\dotsb{\dots} \def\dotsm{\dots} \def\dotso{\dots} \def\vdots{\dots} \def\ddots{\dots} \def\hdots{\dots}
        \def\lbrack{[} \def\rbrack{]} \def\lparen{(} \def\rparen{)} \def\lbrace{\{} \def\rbrace{\}} \def\vert{|} \def\mid{|}
        \def\qquad{\quad} \def\cr{\\} \def\newline{\\} \def\sp{^} \def\sb{_} \def\coloneqq{:=} \def\eqqcolon{=:} \def\dag{\dagger}
        \def\widetilde{\tilde} \def\widehat{\hat} \def\mathscr{\mathcal} \def\Bbb{\mathbb} \def\mathds{\mathbb} \def\boldsymbol{\mathbf} \def\bm{\mathbf}
        \def\mbox{\text} \def\hbox{\text} \def\textrm{\text} \def\textup{\text} \def\textit{\text} \def\textnormal{\text} \def\textendash{-} \def\textemdash{-}
        \def\mathit#1{#1} \def\mathsf{\mathrm} \def\boxed#1{#1} \def\ensuremath#1{#1} \def\lefteqn#1{#1} \def\shoveleft#1{#1} \def\shoveright#1{#1}
        \def\mathop#1{{#1}} \def\mathord#1{{#1}} \def\mathbin#1{#1} \def\mathrel#1{#1} \def\mathopen#1{#1} \def\mathclose#1{#1} \def\mathinner#1{{#1}}
        \def\mathclap#1{#1} \def\mathrlap#1{#1} \def\mathllap#1{#1} \def\smashoperator#1{#1} \def\eqalign#1{#1} \def\displaylines#1{#1} \newcommand\smash[2][]{{#2}}
        \def\textcolor#1#2{{#2}} \def\color#1{} \def\phantom#1{{}} \def\hphantom#1{{}} \def\vphantom#1{{}} \def\index#1{} \def\noalign#1{} \def\mathstrut{{}} \def\strut{{}}
        \def\overset{\stackrel} \def\matrix#1{\begin{matrix}#1\end{matrix}} \def\pmatrix#1{(\matrix{#1})}
        \def\cal{\mathcal} \def\bf{\mathbf} \def\prescript#1#2#3{{}_{#2}#3} \def\sideset#1#2#3{{}#1#3#2} \def\intertext#1{\\}
        """;

    /// <summary>The macros of DLMF and other packages. LaTeX lacks them, so \providecommand replaces them too.</summary>
    private const string Packages = """
        \def\nicefrac{\frac} \def\sfrac{\frac} \def\ifrac{\frac} \def\binomial{\binom} \def\abs#1{\lvert#1\rvert}
        \def\NVar#1{#1} \def\expe{\mathrm{e}} \def\iunit{\mathrm{i}} \def\cpi{\pi} \def\Kroneckerdelta#1#2{\delta_{#1,#2}} \def\floor#1{\lfloor#1\rfloor}
        \def\qPochhammer#1#2#3{(#1;#2)_{#3}} \def\qmultiPochhammersym{\qPochhammer} \def\Pochhammersym#1#2{\operatorname{rising}(#1,#2)}
        \def\qgenhyperphi#1#2#3#4#5#6{{}_{#1}\phi_{#2}(#3;#4;#5,#6)} \def\qHyperrphis{\qgenhyperphi} \def\qgenhyperpsi#1#2#3#4#5#6{{}_{#1}\psi_{#2}(#3;#4;#5,#6)}
        \def\qGamma#1#2{\Gamma_{#1}(#2)} \def\qfactorial#1#2{[#1]_{#2}!} \def\qdiff#1#2{\mathrm{d}_{#1}#2}
        """;

    private static readonly ImmutableDictionary<string, Macro> Latex = ReadPrelude(Prelude);

    private static readonly ImmutableDictionary<string, Macro> Standard = Latex.AddRange(ReadPrelude(Packages));

    /// <summary>The macros outside each open group.</summary>
    private readonly List<ImmutableDictionary<string, Macro>> outer = [];

    private ImmutableDictionary<string, Macro> macros = Standard;

    /// <summary>How many \edef enclose what is being written out.</summary>
    private int nesting;

    /// <summary>The macro that holds the text with which an environment of the document's own begins.</summary>
    public static string Opener(string environment) => $@"\begin {environment}";

    public static string Closer(string environment) => $@"\end {environment}";

    /// <summary>If the token starts a definition, reads the rest of it.</summary>
    public bool TryDefine(TexToken token, TexStream stream)
    {
        if (token.Text is @"\newenvironment" or @"\renewenvironment")
        {
            var (environment, opener) = ReadNewCommand(stream);
            macros = macros.SetItem(Opener(environment), opener).SetItem(Closer(environment), new(stream.Argument()));
            return true;
        }

        var isGlobal = token.Text is @"\global" or @"\gdef" or @"\xdef";
        var command = token.Text == @"\global" && stream.Next.Text is @"\def" or @"\edef" or @"\let" ? stream.Take().Text : token.Text;
        (string Name, Macro Macro)? definition = command switch
        {
            @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand" => ReadNewCommand(stream),
            @"\def" or @"\gdef" => ReadDef(stream),
            @"\edef" or @"\xdef" => Expanded(ReadDef(stream)),
            @"\let" => ReadLet(stream),
            @"\DeclareMathOperator" => (ReadName(stream), new([token with { Text = @"\operatorname" }, .. Braced(token, stream.Argument())])),
            @"\DeclarePairedDelimiter" => (ReadName(stream), new([.. stream.Argument(), token with { Text = "#" }, token with { Text = "1" }, .. stream.Argument()], 1) { MayBeStarred = true }),
            _ => null,
        };
        if (definition is var (name, macro) && !(command == @"\providecommand" && IsTaken(name)))
        {
            macros = macros.SetItem(name, macro);
            for (var i = 0; isGlobal && i < outer.Count; i++)
            {
                outer[i] = outer[i].SetItem(name, macro);
            }
        }

        return definition is not null;
    }

    public void OpenGroup() => outer.Add(macros);

    /// <summary>A definition ends with its group.</summary>
    public void CloseGroup()
    {
        if (outer.Count > 0)
        {
            macros = outer[^1];
            outer.RemoveAt(outer.Count - 1);
        }
    }

    /// <summary>Whether the text itself has defined the macro.</summary>
    public bool IsOwn(string name) => macros.TryGetValue(name, out var macro) && !ReferenceEquals(macro, Standard.GetValueOrDefault(name));

    /// <summary>Whether writing out the macro may end a display, as \ee does.</summary>
    public bool MayClose(string name, int depth = 3) => depth > 0 && IsOwn(name)
        && macros[name].Body.Any(token => token.Text is @"\end" or @"\]" or "$" || (token.IsCommand && MayClose(token.Text, depth - 1)));

    /// <summary>If the token is a macro of the text's own, puts its body in front of the stream, and returns the number of its tokens.</summary>
    public int? WriteOutOwn(TexToken token, TexStream stream)
    {
        if (token.IsStandard || !IsOwn(token.Text))
        {
            return null;
        }

        var replacement = Replacement(token, macros[token.Text], stream).Take(MostTokens).ToList();
        stream.PutBack(replacement);
        return replacement.Count;
    }

    /// <summary>The same as <see cref="Expand"/> for one formula of a document, whose definitions end with it.</summary>
    public List<TexToken> ExpandApart(IEnumerable<TexToken> tokens)
    {
        var depth = outer.Count;
        OpenGroup();
        try
        {
            return Expand(tokens);
        }
        finally
        {
            while (outer.Count > depth)
            {
                CloseGroup();
            }
        }
    }

    /// <summary>The tokens with every macro written out. What comes from a macro's body has the position of its use.</summary>
    public List<TexToken> Expand(IEnumerable<TexToken> tokens)
    {
        var (stream, expanded, steps) = (new TexStream(tokens), new List<TexToken>(), 0);
        while (!stream.IsAtEnd)
        {
            var token = stream.Take();
            if (TryDefine(token, stream))
            {
                continue;
            }

            if ((token.IsStandard ? Standard : macros).GetValueOrDefault(token.Text) is not { } macro)
            {
                Scope(token);
                expanded.AddRange(token.Text is @"\begingroup" or @"\endgroup" ? [] : [token]);
                continue;
            }

            var replacement = Replacement(token, macro, stream).Take(MostTokens).ToList();
            steps += replacement.Count + 1;
            stream.PutBack(steps <= MostTokens ? replacement : throw token.Fault("with its macros written out, the formula is past the limit on size"));
        }

        return expanded;
    }

    private static ImmutableDictionary<string, Macro> ReadPrelude(string text)
    {
        var (prelude, stream) = (new TexMacros { macros = [] }, new TexStream(TexLexer.Split(text).Select(token => token with { IsStandard = true })));
        while (!stream.IsAtEnd)
        {
            prelude.TryDefine(stream.Take(), stream);
        }

        return prelude.macros;
    }

    private static IEnumerable<TexToken> Replacement(TexToken use, Macro macro, TexStream stream)
    {
        var origin = use.Origin ?? [];
        var callsItself = !use.IsStandard && origin.Contains(use.Text);
        if (callsItself || origin.Count() > Limits.BracketDepth)
        {
            throw use.Fault(callsItself ? $"the macro {use.Text} calls itself" : $"macros nest more than {Limits.BracketDepth} deep, which is the limit");
        }

        TexToken Own(TexToken token) => token with { Offset = use.Offset, Origin = origin.Push(use.Text) };
        var arguments = macro.Delimiters is { } delimiters ? ReadDelimited(use, delimiters, stream) : ReadArguments(macro, stream, Own);
        for (var i = 0; i < macro.Body.Count; i++)
        {
            var number = macro.Body[i].Text == "#" && i + 1 < macro.Body.Count ? macro.Body[i + 1].Text[0] - '0' : 0;
            var isParameter = number >= 1 && number <= arguments.Count;
            foreach (var token in isParameter ? arguments[number - 1] : [Own(macro.Body[i])])
            {
                yield return token;
            }

            i += isParameter ? 1 : 0;
        }
    }

    private static List<List<TexToken>> ReadArguments(Macro macro, TexStream stream, Func<TexToken, TexToken> own)
    {
        if (macro.MayBeStarred && !stream.Skip("*"))
        {
            stream.OptionalArgument();
        }

        List<List<TexToken>> arguments = macro.Default is null ? [] : [stream.OptionalArgument() ?? [.. macro.Default.Select(own)]];
        while (arguments.Count < macro.Parameters)
        {
            // DLMF marks with @ how the arguments that follow are shown.
            if (!stream.Skip("@"))
            {
                arguments.Add(stream.Argument());
            }
        }

        return arguments;
    }

    /// <summary>The arguments of a macro such as \def\be#1\ee. The first delimiter stands before them all, and each other after one.</summary>
    private static List<List<TexToken>> ReadDelimited(TexToken use, IReadOnlyList<IReadOnlyList<string>> delimiters, TexStream stream)
    {
        var arguments = new List<List<TexToken>>();
        var isMatched = stream.SkipAll(delimiters[0]);
        foreach (var delimiter in delimiters.Skip(1).TakeWhile(_ => isMatched))
        {
            var argument = delimiter.Count == 0 ? stream.Argument() : [];
            while (!(isMatched = stream.SkipAll(delimiter)) && !stream.IsAtEnd)
            {
                argument.AddRange(stream.Next is { Text: "{" } open ? Braced(open, stream.Argument()) : [stream.Take()]);
            }

            stream.PutBack(isMatched ? [] : argument);
            arguments.Add(argument);
        }

        return isMatched ? arguments : throw use.Fault($"the delimited arguments of the macro {use.Text} do not match its definition");
    }

    private static string ReadName(TexStream stream)
    {
        stream.Skip("*");
        return stream.TextArgument();
    }

    private static (string, Macro) ReadNewCommand(TexStream stream)
    {
        var name = ReadName(stream);
        var count = stream.OptionalArgument() is [{ Text: [>= '0' and <= '9' and var digit] }] ? digit - '0' : 0;
        var fallback = stream.OptionalArgument();
        return (name, new(stream.Argument(), count) { Default = fallback });
    }

    private static (string, Macro) ReadDef(TexStream stream)
    {
        var (name, delimiters) = (stream.Take().Text, new List<List<string>> { new() });
        while (stream.Next.Text != "{")
        {
            var isParameter = stream.Skip("#");
            var text = stream.Take().Text;
            delimiters[^1].AddRange(isParameter ? [] : [text]);
            delimiters.AddRange(isParameter ? [[]] : []);
        }

        return (name, new(stream.Argument(), delimiters.Count - 1) { Delimiters = delimiters.Exists(delimiter => delimiter.Count > 0) ? delimiters : null });
    }

    private static TexToken[] Braced(TexToken at, IEnumerable<TexToken> tokens) => [at with { Text = "{" }, .. tokens, at with { Text = "}" }];

    private bool IsTaken(string name) => Latex.ContainsKey(name) || IsOwn(name);

    private void Scope(TexToken token)
    {
        if (token.Text is "{" or @"\begingroup" or @"\bgroup" or @"\begin")
        {
            OpenGroup();
        }
        else if (token.Text is "}" or @"\endgroup" or @"\egroup" or @"\end")
        {
            CloseGroup();
        }
    }

    /// <summary>\edef writes out the macros of its body at once, so that later definitions do not change it.</summary>
    private (string, Macro) Expanded((string Name, Macro Macro) definition)
    {
        var inner = new TexMacros { macros = macros, nesting = nesting + 1 };
        var body = nesting < MostNesting ? inner.Expand(definition.Macro.Body) : throw new InputException($@"\edef nests more than {MostNesting} deep, which is the limit");
        return (definition.Name, definition.Macro with { Body = [.. body.Select(token => token with { IsStandard = true })] });
    }

    /// <summary>\let copies a meaning, so that a later definition of the old name does not change the new one.</summary>
    private (string, Macro) ReadLet(TexStream stream)
    {
        var name = stream.Take().Text;
        stream.Skip("=");
        var old = stream.Take();
        return (name, macros.GetValueOrDefault(old.Text) ?? new([old with { IsStandard = true }]));
    }

    private sealed record Macro(IReadOnlyList<TexToken> Body, int Parameters = 0)
    {
        /// <summary>The value of the first parameter, if that is optional.</summary>
        public IReadOnlyList<TexToken>? Default { get; init; }

        /// <summary>What stands before its parameters and after each, if anything does.</summary>
        public IReadOnlyList<IReadOnlyList<string>>? Delimiters { get; init; }

        public bool MayBeStarred { get; init; }
    }
}
