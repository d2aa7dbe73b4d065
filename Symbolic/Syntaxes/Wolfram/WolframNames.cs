using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>How names are spelt in Mathematica, where _ and ' are operators and some capitals are taken.</summary>
internal static class WolframNames
{
    /// <summary>The built-ins that differ only in name.</summary>
    public static IReadOnlyDictionary<string, string> Functions { get; } =
        Library.Standard.Builtins.Values.Where(builtin => builtin.Mathematica is not null)
            .ToDictionary(builtin => builtin.Mathematica!, builtin => builtin.Name);

    /// <summary>A name that Mathematica may have a meaning for ends in $, which any name there may hold.</summary>
    public static string Write(string name) => name.Replace('_', '$').Replace("'", @"\[Prime]", StringComparison.Ordinal) + (IsTaken(name) ? "$" : "");

    public static string Read(string name) => name is [.. var stem, '$'] && (IsTaken(stem) || stem == "pi") ? stem : name.Replace('$', '_');

    private static bool IsTaken(string name) => name is "C" or "D" or "E" or "I" or "N" or "O" or "Pi" or "Re" or "Im" || (name is [>= 'A' and <= 'Z', _, _, ..] && name.All(char.IsAsciiLetter));
}
