using System.CommandLine;
using System.Globalization;
using System.IO.Enumeration;

namespace AsepProofs.Cli;

internal static class VerifyCommand
{
    private const int MostPoints = 10_000;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE") { Description = "Claim files. With none, the paper is verified." };
        var only = new Option<string>("--only") { Description = "Only the claims whose id or display key matches this pattern, with * and ?." };
        var seed = new Option<string>("--seed") { Description = $"A whole number, or 'random'. [default: {Trial.DefaultSeed}]" };
        var points = new Option<int?>("--points") { Description = "Random points for each choice of the integer variables." };
        var deep = new Option<bool>("--deep") { Description = "Try larger sizes. This takes minutes." };
        var format = CommonOptions.Format();
        var command = CommonOptions.Command("verify", "Give each claim its verdict.", "verify my-claims.toml --only 'heine-*'")
            .With(files, only, seed, points, deep, format);
        command.SetAction(parsed =>
        {
            var seedValue = ReadSeed(parsed.GetValue(seed));
            var trial = new Trial(new SeededRandom(seedValue), ReadPoints(parsed.GetValue(points)), parsed.GetValue(deep));
            var results = Verifier.Verify(Select(Load(parsed.GetValue(files)), parsed.GetValue(only)), trial);
            if (parsed.GetValue(format) == "json")
            {
                terminal.WriteJson(VerdictJson.Of(results, seedValue));
            }
            else
            {
                VerdictTable.Write(terminal.Out, results, seedValue);
            }

            return results.All(result => result.Passed) ? ExitCode.Success : ExitCode.Failed;
        });
        return command;
    }

    private static IReadOnlyList<Claim> Load(string[]? paths) =>
        paths is null or [] ? Paper.Claims
        : paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal)) is { } option ? throw new InputException($"unknown option '{option}'. See --help.")
        : [.. ClaimReader.ReadAll(paths).SelectMany(file => file.Claims)];

    private static IReadOnlyList<Claim> Select(IReadOnlyList<Claim> claims, string? pattern) =>
        pattern is null ? claims
        : claims.Where(claim => claim.Source.Append(claim.Id).Any(name => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false))).ToList() is [_, ..] found ? found
        : throw new InputException($"--only '{pattern}' matches no claim's id or display key");

    private static ulong ReadSeed(string? text) => text switch
    {
        null => Trial.DefaultSeed,
        "random" => (ulong)Random.Shared.Next(),
        _ => ulong.TryParse(text, CultureInfo.InvariantCulture, out var seed) ? seed : throw new InputException($"--seed takes a whole number or 'random', not '{text}'"),
    };

    private static int? ReadPoints(int? points) => points is null or (>= 1 and <= MostPoints) ? points : throw new InputException($"--points must be from 1 to {MostPoints}");
}
