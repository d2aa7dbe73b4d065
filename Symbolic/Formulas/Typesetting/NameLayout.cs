using System.Text.RegularExpressions;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>
/// Reads a name as a letter with decorations: <c>alpha</c>, <c>x'</c>, <c>S1</c>, <c>at</c> (with a tilde), <c>n0hat</c>, <c>Xbar</c>,
/// <c>Kplus</c>, <c>Amu</c>, <c>Ry</c>, <c>h_b</c>. Any other name is set upright, as it is written.
/// </summary>
internal static partial class NameLayout
{
    public static Box Of(string name)
    {
        // The provers rename a bound variable by adding underscores.
        if (name.TrimEnd('_') is { Length: > 0 } original && original != name)
        {
            return Of(original).Sub(Box.Sign(new('⋆', name.Length - original.Length)));
        }

        var stem = name.TrimEnd('\'');
        var box = stem.IndexOf('_') is > 0 and var cut && cut < stem.Length - 1 && stem.Count('_') == 1
            ? Decorated(stem[..cut]).Sub(Decorated(stem[(cut + 1)..]))
            : Decorated(stem);
        return stem == name ? box : box.Sup(Box.Sign(new('′', name.Length - stem.Length)));
    }

    private static Box Decorated(string name)
    {
        if (name.All(char.IsAsciiDigit))
        {
            return Box.Digits(name);
        }

        // The longest letter name wins, so that beta is β and not a decorated b.
        for (var length = Math.Min(name.Length, "epsilon".Length); length > 0; length--)
        {
            if (Letter(name[..length]) is { } letter && Decorations().Match(name[length..]) is { Success: true } match)
            {
                return match.Groups["part"].Captures.Aggregate(letter, (box, part) => Decorate(box, part.Value));
            }
        }

        var word = name.TrimEnd("0123456789".ToCharArray());
        return word != name ? Decorated(word).Sub(Box.Digits(name[word.Length..]))
            : name.Length == 2 && (char.IsUpper(name[0]) || char.IsUpper(name[1])) ? Box.Letter(name[..1]).Sub(Box.Letter(name[1..]))
            : Lexer.GreekLetter(name[..^1]) is { } greek && name[^1] is 'i' or 'j' or 'k' or 'n' or 'z' or 'L' or 'R' ? Box.Letter($"{greek}").Sub(Box.Letter(name[^1..]))
            : Box.Word(name);
    }

    private static Box? Letter(string name) => Lexer.GreekLetter(name) is { } greek ? Box.Letter($"{greek}") : name.Length == 1 ? Box.Letter(name) : null;

    private static Box Decorate(Box box, string part) => part switch
    {
        "t" or "tilde" => box.Accented("tilde"),
        "hat" or "bar" => box.Accented(part),
        "plus" => box.Sup(Box.Sign("+")),
        "minus" => box.Sup(Box.Sign("−")),
        "star" => box.Sup(Box.Sign("⋆")),
        "per" or "cut" or "open" => box.Sup(Box.Word(part)),
        "mu" => box.Sub(Box.Letter("μ")),
        _ => box.Sub(Box.Digits(part)),
    };

    [GeneratedRegex("^(?<part>tilde|hat|bar|plus|minus|star|per|cut|open|mu|(?>[0-9]+)|t(?!t)){0,3}$")]
    private static partial Regex Decorations();
}
