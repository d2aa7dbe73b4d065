namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>
/// Passes over the branches that TeX is known to leave out: those of \iffalse, \iftrue, \if0 and the flags of \newif. Of any other
/// conditional both branches are read.
/// </summary>
internal sealed class TexConditionals(TexStream stream)
{
    private static readonly string[] Primitives =
        ["if", "ifx", "ifnum", "ifdim", "ifodd", "ifcat", "ifcase", "ifdefined", "ifcsname", "ifmmode", "ifhmode", "ifvmode", "ifinner", "ifvoid", "ifpdf", "ifxetex", "ifluatex"];

    private readonly Dictionary<string, bool> flags = new() { [@"\iftrue"] = true, [@"\iffalse"] = false };

    /// <summary>For each conditional that is open, whether its \else is left out.</summary>
    private readonly Stack<bool> open = [];

    /// <summary>If the token belongs to a conditional, carries it out.</summary>
    public bool TryCarryOut(TexToken token)
    {
        switch (token.Text)
        {
            case @"\newif":
                flags[stream.Take().Text] = false;
                return true;
            case @"\fi":
                open.TryPop(out _);
                return true;
            case @"\else":
                if (open.TryPeek(out var isLeftOut) && isLeftOut)
                {
                    open.Pop();
                    SkipBranch();
                }

                return true;
            case var text when IsConditional(text):
                Enter(flags.TryGetValue(text, out var value) ? value : text == @"\if" && stream.Skip("0") && !stream.Skip("0") ? false : null);
                return true;
            default:
                return TrySet(token.Text, "true") || TrySet(token.Text, "false");
        }
    }

    private bool IsConditional(string text) => text is ['\\', 'i', 'f', ..] && (flags.ContainsKey(text) || Primitives.Contains(text[1..]));

    private bool TrySet(string text, string value)
    {
        if (text is not ['\\', ..] || !text.EndsWith(value, StringComparison.Ordinal) || $@"\if{text[1..^value.Length]}" is var flag && !flags.ContainsKey(flag))
        {
            return false;
        }

        flags[flag] = value == "true";
        return true;
    }

    private void Enter(bool? value)
    {
        if (value != false || SkipBranch() == @"\else")
        {
            open.Push(value == true);
        }
    }

    /// <summary>Takes the tokens up to the \else or \fi that matches, and returns that.</summary>
    private string SkipBranch()
    {
        for (var depth = 0; !stream.IsAtEnd;)
        {
            var text = stream.Take().Text;
            if (depth == 0 && text is @"\fi" or @"\else")
            {
                return text;
            }

            depth += IsConditional(text) ? 1 : text == @"\fi" ? -1 : 0;
        }

        return "";
    }
}
