using System.Globalization;
using System.Text.RegularExpressions;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>The commands that only make space or number a row. Widths are in eighteenths of a \quad.</summary>
internal static partial class TexSpaces
{
    /// <summary>So much space sets things apart as \quad does.</summary>
    public const double Wide = 10;

    /// <summary>The width of a space, whose argument is then taken; null for any other token.</summary>
    public static double? Take(TexToken token, TexStream stream)
    {
        switch (token.Text)
        {
            case @"\hspace" or @"\vspace" or @"\mspace" or @"\tag":
                stream.Skip("*");
                var length = stream.TextArgument();
                return token.Text is @"\vspace" or @"\tag" ? 0 : WidthOf(length);
            case @"\eqno" or @"\leqno":
                while (stream.Next.Text is not ("" or "$" or @"\]" or @"\end"))
                {
                    stream.Take();
                }

                return 0;
            case @"\kern" or @"\mkern" or @"\hskip" or @"\mskip":
                var digits = "";
                while (stream.Next.Text is "-" or "+" or "." or [>= '0' and <= '9'])
                {
                    digits += stream.Take().Text;
                }

                return WidthOf(digits + stream.Take().Text + stream.Take().Text);
            default:
                return WidthOf(token);
        }
    }

    /// <summary>The width of a space that takes no argument.</summary>
    public static double? WidthOf(TexToken token) => token.Text switch
    {
        @"\/" or @"\*" => 0,
        @"\!" or @"\negthinspace" or @"\negmedspace" or @"\negthickspace" => -3,
        @"\," or @"\thinspace" => 3,
        @"\:" or @"\>" or @"\medspace" => 4,
        @"\;" or @"\thickspace" => 5,
        "~" or @"\ " or @"\space" => 6,
        @"\enspace" or @"\enskip" => 9,
        @"\hfill" or @"\hfil" => 18,
        _ => null,
    };

    private static double WidthOf(string length)
    {
        var match = Length().Match(length);
        var unit = match.Groups["unit"].Value switch { "mu" => 1, "pt" => 1.8, "mm" => 5, "ex" => 8, "cm" => 51, "in" => 130, _ => 18 };
        return double.TryParse(match.Groups["count"].Value, CultureInfo.InvariantCulture, out var count) ? count * unit : length is ['-', ..] ? 0 : unit;
    }

    [GeneratedRegex(@"^(?<count>[-+.0-9]*)(?<unit>.*)$")]
    private static partial Regex Length();
}
