using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Output;

/// <summary>Commands that repeat a result.</summary>
internal static class Replay
{
    private const int LongestFormula = 600;

    public static string Verify(Claim claim, Selection selection, VerificationOptions options) => Command(
    [
        "verify",
        .. selection.IsPaper ? [] : (string[])[claim.Location.Path is ['-', _, ..] ? $"./{claim.Location.Path}" : claim.Location.Path],
        .. claim.Id.StartsWith('-') ? [$"--only={claim.Id}"] : (string[])["--only", claim.Id],
        "--seed",
        $"{options.Seed}",
        .. options.Points is { } points ? ["--points", $"{points}"] : (string[])[],
        .. options.Deep ? ["--deep"] : (string[])[],
    ]);

    /// <summary>One <c>eval</c> for each side of a counterexample, if its sides are plain numbers.</summary>
    public static IReadOnlyList<string> Sides(Outcome? outcome)
    {
        if (outcome?.Counterexample is not { Part: "", Modulus: null, Comparison: { } relation } counterexample
            || relation.Nodes().Any(node => node is FreeCall || (node is Call && !CanBeTyped(node)))
            || relation.FreeNames().Except(counterexample.Point.Select(variable => variable.Key)).Any()
            || $"{relation}".Length > LongestFormula)
        {
            return [];
        }

        // The brackets keep a leading minus sign from reading as an option.
        return [.. ((Formula[])[relation.Left, relation.Right]).Select(side => Command(
        [
            "eval",
            $"{side}" is ['-', ..] ? $"({side})" : $"{side}",
            .. counterexample.Point.IntersectBy(side.FreeNames(), variable => variable.Key).SelectMany(variable => (string[])["--set", $"{variable.Key}={variable.Value}"]),
            .. counterexample.Digits > 15 ? ["--digits", $"{counterexample.Digits}"] : (string[])[],
        ]))];
    }

    /// <summary>A resolved call shows its implied arguments, which cannot be written.</summary>
    private static bool CanBeTyped(Formula call) =>
        Library.Standard.Of(call)?.Signature is { } signature && signature.Parameters.Length == signature.MostArguments;

    private static string Command(IEnumerable<string> words) => string.Join(' ', words.Select(Quote).Prepend("asep-proofs"));

    /// <summary>For a POSIX shell.</summary>
    private static string Quote(string word) =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "-_./=".Contains(c)) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
