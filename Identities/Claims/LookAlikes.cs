namespace AsepProofs.Identities.Claims;

/// <summary>Letters of other scripts that are drawn like Latin or Greek ones. Pasted text may hold them, and each is another variable.</summary>
internal static class LookAlikes
{
    private const string Cyrillic = "аеорсухіјѕԁһԛԝӏкАВЕКМНОРСТХУІЈЅԚԜ";
    private const string CyrillicAsLatin = "aeopcyxijsdhqwlkABEKMHOPCTXYIJSQW";
    private const string Others = "οϲϳΑΒΕΖΗΙΚΜΝΟΡΤΥΧɑɡıℓ\u212A";
    private const string OthersAsLatin = "ocjABEZHIKMNOPTYXagilK";

    private static readonly Dictionary<char, string> AsGreek = new()
    {
        ['ф'] = "phi",
        ['Ф'] = "Phi",
        ['Г'] = "Gamma",
        ['П'] = "Pi",
        ['ɛ'] = "epsilon",
        ['ϱ'] = "rho",
        ['ϰ'] = "kappa",
        ['\u2126'] = "Omega",
    };

    /// <summary>The name that a reader would take this one for.</summary>
    public static string Skeleton(string name) => name.All(char.IsAscii) ? name : string.Concat(name.Select(Skeleton));

    /// <summary>Its first such letter, as in "the Cyrillic letter а (U+0430)".</summary>
    public static string Describe(string name)
    {
        var letter = name.First(c => Skeleton(c) != $"{c}");
        var script = letter switch { >= '\u0400' and <= '\u052F' => "Cyrillic ", >= '\u0370' and <= '\u03FF' => "Greek ", >= '\uFF00' => "full-width ", _ => "" };
        return $"the {script}letter {letter} (U+{(int)letter:X4})";
    }

    private static string Skeleton(char letter) => letter switch
    {
        _ when Cyrillic.IndexOf(letter) is >= 0 and var i => $"{CyrillicAsLatin[i]}",
        _ when Others.IndexOf(letter) is >= 0 and var i => $"{OthersAsLatin[i]}",
        >= 'Ａ' and <= 'ｚ' => $"{(char)(letter - 'Ａ' + 'A')}",
        _ => AsGreek.GetValueOrDefault(letter) ?? $"{letter}",
    };
}
