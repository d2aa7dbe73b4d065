using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>The only ways in which text from a claim file enters a Lean file. None of them can make code of it.</summary>
internal static partial class LeanText
{
    private const int LongestId = 100;

    /// <summary>Short words that Lean, the library or a statement has taken.</summary>
    private static readonly HashSet<string> Taken =
        ["F", "at", "by", "do", "if", "in", "id", "of", "on", "qp", "Eq", "Ne", "Or", "Id", "IO", "LE", "LT", "GE", "GT", "ST"];

    private static readonly HashSet<string> Greek =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "rho", "sigma", "tau", "chi",
    ];

    /// <summary>
    /// The identifier of a variable. Short and Greek names stay. Any other ends in an underscore, as no keyword and no name of the library
    /// does, and has its other characters spelled in hexadecimal. So different names stay different, and none shadows a function.
    /// </summary>
    public static string Variable(string name) =>
        (ShortName().IsMatch(name) && !Taken.Contains(name)) || Greek.Contains(name) ? name
        : $"{Spelled(name, letter => letter == '_' ? "__" : letter == '\'' ? "'" : null)}_";

    /// <summary>The last part of the name of a claim's theorem and files, where even a keyword is a name. File systems may ignore case.</summary>
    public static string Theorem(string id)
    {
        var plain = string.Concat(id.Take(LongestId).Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_'));
        var digest = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(Encoding.UTF8.GetBytes(id)))[..12];
        return id.Length <= LongestId && PlainId().IsMatch(id) ? plain : $"claim__{plain}_{digest}";
    }

    /// <summary>Text for one line of a block comment. It can neither close the comment nor open another.</summary>
    public static string Comment(string text)
    {
        var visible = text.Select(letter => char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate ? ' ' : letter);
        return string.Concat(visible).Replace("-/", "- /", StringComparison.Ordinal).Replace("/-", "/ -", StringComparison.Ordinal);
    }

    /// <summary>Each line, moved right by two spaces.</summary>
    public static string Indented(string lines) => string.Join('\n', lines.Split('\n').Select(line => line == "" ? line : $"  {line}"));

    /// <summary>A tactic script for the first goal.</summary>
    public static string Bullet(string script) => $"·{Indented(script)[1..]}";

    private static string Spelled(string name, Func<char, string?> special) => string.Concat(name.Select((letter, i) =>
        char.IsAsciiLetter(letter) || (i > 0 && char.IsAsciiDigit(letter)) ? $"{letter}" : (i > 0 ? special(letter) : null) ?? $"_u{(int)letter:x4}"));

    [GeneratedRegex(@"\A[A-Za-z]{1,2}[0-9]*'*\z")]
    private static partial Regex ShortName();

    /// <summary>Windows keeps some names of files for devices.</summary>
    [GeneratedRegex(@"\A(?!(con|prn|aux|nul|com[0-9]|lpt[0-9])\z)[a-z][a-z0-9]*(-[a-z0-9]+)*\z")]
    private static partial Regex PlainId();
}
