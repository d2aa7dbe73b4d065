using System.Text;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>Splits a LaTeX document into words, formulas, headings and environments. Its macros are written out, and nothing is run.</summary>
/// <param name="tokens">The main file.</param>
/// <param name="open">The tokens of a file that it asks for, with the command that asks; none if it is not to be read.</param>
internal sealed class TexDocument(IEnumerable<TexToken> tokens, Func<string, TexToken, IReadOnlyList<TexToken>> open)
{
    /// <summary>The tokens that the macros of the prose may make in all.</summary>
    private const int MostWrittenOut = 8 * Limits.FileBytes;

    private static readonly string[] Unread = ["verbatim", "Verbatim", "lstlisting", "minted", "comment", "alltt", "filecontents", "thebibliography"];
    private static readonly string[] Headings = [@"\chapter", @"\section", @"\subsection", @"\subsubsection", @"\paragraph"];

    /// <summary>They keep their meaning, however the document makes them look.</summary>
    private static readonly string[] Structural = [.. Headings, @"\begin", @"\end", @"\[", @"\]", @"\(", @"\)", @"\label", @"\ref", @"\eqref", @"\cite", @"\item", @"\footnote"];

    private readonly TexStream stream = new(tokens);
    private readonly TexMacros macros = new();
    private readonly List<TexPiece> pieces = [];
    private readonly Dictionary<string, string> theorems = [];

    /// <summary>The groups and environments that are open, and whether their words stand aside from the sentence, as those of a footnote do.</summary>
    private readonly Stack<(string Name, bool IsAside)> groups = [];

    private int writtenOut;

    private TexConditionals Conditionals => field ??= new(stream);

    private bool IsAside => groups.TryPeek(out var group) && group.IsAside;

    public List<TexPiece> Read()
    {
        while (!stream.IsAtEnd)
        {
            var token = stream.Take();
            try
            {
                if (!Conditionals.TryCarryOut(token) && !TryWriteOut(token) && !macros.TryDefine(token, stream))
                {
                    Read(token);
                }
            }
            catch (InputException fault) when (stream.IsAtEnd && fault is not LimitException)
            {
                pieces.Add(new TexPiece.Display([], $"the rest of the document is not read: {fault.Message}", token.Offset));
            }
            catch (InputException fault) when (fault is not LimitException)
            {
                // A command of the prose that is not understood says nothing about the formulas.
            }
        }

        return pieces;
    }

    private static string Spell(IEnumerable<TexToken> tokens) => string.Concat(tokens.Select(token => token.Text));

    private static TexToken[] Braced(TexToken at, IEnumerable<TexToken> tokens) => [at with { Text = "{" }, .. tokens, at with { Text = "}" }];

    private static bool IsDisplay(string environment) => TexLayout.Displays.Contains(environment.TrimEnd('*')) && environment != "math";

    private bool TryWriteOut(TexToken token)
    {
        var count = token.IsCommand && !Structural.Contains(token.Text) ? macros.WriteOutOwn(token, stream) : null;
        writtenOut += count + 1 ?? 0;
        return writtenOut <= MostWrittenOut ? count is not null : throw new LimitException("with its macros written out, the document is past the limit on size");
    }

    private void Read(TexToken token)
    {
        switch (token.Text)
        {
            case @"\[":
                ReadDisplay(token, [], () => stream.Skip(@"\]"));
                break;
            case "$" when stream.Next is { Text: "$", FollowsSpace: false }:
                stream.Take();
                ReadDisplay(token with { Text = "$$" }, [], () => stream.SkipAll(["$", "$"]));
                break;
            case "$" or @"\(":
                ReadInline(token, token.Text == "$" ? "$" : @"\)");
                break;
            case @"\ensuremath":
                AddInline(token, stream.Argument());
                break;
            case @"\begin":
                Begin(token, stream.Argument());
                break;
            case @"\end":
                End(token, stream.TextArgument());
                break;
            case "{" or @"\begingroup" or @"\bgroup":
                Enter("{");
                break;
            case "}" or @"\endgroup" or @"\egroup" when groups.TryPeek(out var group) && group.Name == "{":
                Leave();
                break;
            case @"\input" or @"\include" or @"\subfile":
                stream.PutBack(open(FileName(), token));
                break;
            case @"\usepackage" or @"\RequirePackage":
                stream.OptionalArgument();
                stream.TextArgument().Split(',').ToList().ForEach(package => Define(open($"{package}.sty", token)));
                break;
            case @"\endinput":
                SkipWhile(() => stream.Next.Offset > token.Offset && stream.Take().Text != TexLexer.EndOfFile);
                break;
            default:
                ReadProse(token);
                break;
        }
    }

    private void ReadProse(TexToken token)
    {
        switch (token.Text)
        {
            case @"\newtheorem" or @"\spnewtheorem":
                stream.Skip("*");
                var name = stream.TextArgument();
                stream.OptionalArgument();
                theorems[name] = string.Concat(stream.Argument().Where(part => !part.IsCommand).Select(part => part.Text)).ToLowerInvariant();
                break;
            case @"\ref" or @"\eqref" or @"\cref" or @"\autoref":
                Add(new TexPiece.Reference(stream.TextArgument(), token.Offset));
                break;
            case @"\label" or @"\cite" or @"\index" or @"\pageref" or @"\setcounter" or @"\vspace" or @"\hspace":
                _ = (stream.Skip("*"), stream.OptionalArgument(), stream.Argument());
                break;
            case @"\footnote" or @"\caption" or @"\marginpar" when stream.Skip("{"):
                Enter("{", isAside: true);
                break;
            case @"\item" or @"\par":
                Add(new TexPiece.Word(".", token.Offset));
                break;
            case var text when Array.IndexOf(Headings, text) is >= 0 and var level:
                pieces.Add(new TexPiece.Heading(level, token.Offset));
                _ = (stream.Skip("*"), stream.OptionalArgument(), stream.Argument());
                break;
            case "." or "," or ";" or ":":
            case "-" when !token.FollowsSpace && pieces is [.., TexPiece.Inline]:
                Add(new TexPiece.Word(token.Text, token.Offset));
                break;
            case [var first] when char.IsLetter(first):
                var word = new StringBuilder(token.Text);
                while (stream.Next is { Text: [var next], FollowsSpace: false } && (char.IsLetter(next) || next == '-'))
                {
                    word.Append(stream.Take().Text);
                }

                Add(new TexPiece.Word(word.ToString(), token.Offset));
                break;
        }
    }

    private void Add(TexPiece piece) => pieces.AddRange(IsAside ? [] : [piece]);

    private void Enter(string name, bool isAside = false)
    {
        groups.Push((name, isAside || IsAside));
        macros.OpenGroup();
    }

    private void Leave()
    {
        groups.Pop();
        macros.CloseGroup();
    }

    private static void SkipWhile(Func<bool> takes)
    {
        while (takes())
        {
        }
    }

    private string FileName()
    {
        var name = new StringBuilder(stream.Next.Text == "{" ? Spell(macros.ExpandApart(stream.Argument())) : null);
        for (var isBare = name.Length == 0; isBare && stream.Next.Text is [not ('}' or '$')] && (name.Length == 0 || !stream.Next.FollowsSpace);)
        {
            name.Append(stream.Take().Text);
        }

        return name.ToString();
    }

    /// <summary>Of a package in the document's folder, only the definitions are read.</summary>
    private void Define(IReadOnlyList<TexToken> package)
    {
        for (var text = new TexStream(package); !text.IsAtEnd;)
        {
            try
            {
                var token = text.Take();
                _ = token.Text == "{" ? text.Until("}", token) is null : macros.TryDefine(token, text);
            }
            catch (InputException)
            {
                // What is left out shows as an unknown macro where a formula uses it.
            }
        }
    }

    private void Begin(TexToken begin, List<TexToken> argument)
    {
        var name = Spell(argument);
        if (Unread.Contains(name.TrimEnd('*')))
        {
            SkipWhile(() => !stream.IsAtEnd && !TakeEnd(name) && stream.Take().Text != "");
        }
        else if (IsDisplay(name))
        {
            ReadDisplay(begin with { Text = $@"\begin{{{name}}}" }, Braced(begin, argument), () => TakeEnd(name));
        }
        else
        {
            Enter(name, isAside: name.TrimEnd('*') is "figure" or "table" or "tikzpicture");
            Add(new TexPiece.Border(theorems.GetValueOrDefault(name, name), Begins: true, begin.Offset));
            TryWriteOut(begin with { Text = TexMacros.Opener(name) });
        }
    }

    private void End(TexToken end, string name)
    {
        if (name == "document" && groups.Count(group => group.Name == name) < 2)
        {
            SkipWhile(() => !stream.IsAtEnd && stream.Take().Text != "");
        }

        if (!TryWriteOutEnd(end, name) && groups.Any(group => group.Name == name))
        {
            while (groups.Peek().Name != name)
            {
                Leave();
            }

            Add(new TexPiece.Border(theorems.GetValueOrDefault(name, name), Begins: false, end.Offset));
            Leave();
        }
    }

    /// <summary>Puts the closing text of the document's own environment before its end, which is marked so that this is done once.</summary>
    private bool TryWriteOutEnd(TexToken end, string name)
    {
        if (end.IsStandard || !macros.IsOwn(TexMacros.Closer(name)))
        {
            return false;
        }

        stream.PutBack([end with { Text = TexMacros.Closer(name) }, end with { IsStandard = true }, .. Braced(end, [end with { Text = name }])]);
        return true;
    }

    private bool TakeEnd(string name) => stream.SkipAll([@"\end", "{", .. name.Select(letter => $"{letter}"), "}"]);

    /// <summary>A formula that is not closed ends where a display or a section starts, so that it hides none.</summary>
    private void ReadInline(TexToken opening, string end)
    {
        var inside = new List<TexToken>();
        for (var depth = 0; !stream.IsAtEnd && !StartsBlock() && !(depth <= 0 && stream.Skip(end));)
        {
            inside.Add(stream.Take());
            depth += inside[^1].Text == "{" ? 1 : inside[^1].Text == "}" ? -1 : 0;
        }

        AddInline(opening, inside);
    }

    private bool StartsBlock()
    {
        if (stream.Next is not { Text: @"\begin" } begin)
        {
            return stream.Next.Text == @"\[" || Headings.Contains(stream.Next.Text);
        }

        var (_, name) = (stream.Take(), stream.Argument());
        stream.PutBack([begin, .. Braced(begin, name)]);
        return IsDisplay(Spell(name));
    }

    private void AddInline(TexToken opening, List<TexToken> inside) => Add(new TexPiece.Inline(macros.ExpandApart(inside), opening.Offset));

    /// <param name="opening">What opens it.</param>
    /// <param name="name">The name of its environment in braces, if it is one.</param>
    /// <param name="takesEnd">Takes what closes it, if that comes next.</param>
    private void ReadDisplay(TexToken opening, TexToken[] name, Func<bool> takesEnd)
    {
        var inside = new List<TexToken>();
        try
        {
            while (!takesEnd())
            {
                inside.AddRange(stream.IsAtEnd || StartsBlock() ? throw opening.Fault($"'{opening.Text}' is never closed") : TakeInDisplay());
            }

            if (inside.Count > Limits.FormulaCharacters)
            {
                throw opening.Fault($"a formula is longer than {Limits.FormulaCharacters} characters, which is the limit");
            }

            var end = stream.Next with { Text = @"\end" };
            List<TexToken> whole = name.Length == 0 ? inside : [opening with { Text = @"\begin" }, .. name, .. inside, end, .. name];
            pieces.Add(new TexPiece.Display(macros.ExpandApart(whole), null, opening.Offset));
        }
        catch (InputException fault)
        {
            pieces.Add(new TexPiece.Display(inside, fault.Message, opening.Offset));
        }
    }

    /// <summary>The next tokens of a display. Only what may close it is written out here.</summary>
    private TexToken[] TakeInDisplay()
    {
        var token = stream.Take();
        switch (token.Text)
        {
            case @"\begin" or @"\end" when stream.Next.Text == "{":
                var argument = stream.Argument();
                var name = Spell(argument);
                var isOwn = token.Text == @"\begin" ? TryWriteOut(token with { Text = TexMacros.Opener(name) }) : TryWriteOutEnd(token, name);
                return isOwn || macros.IsOwn(TexMacros.Closer(name)) ? [] : [token, .. Braced(token, argument)];
            case @"\input":
                stream.PutBack(open(FileName(), token));
                return [];
            default:
                var isTaken = token.Text == TexLexer.EndOfFile || Conditionals.TryCarryOut(token) || (macros.MayClose(token.Text) && TryWriteOut(token));
                return isTaken ? [] : [token];
        }
    }
}
