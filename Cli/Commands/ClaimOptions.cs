using System.CommandLine;
using System.Globalization;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Identities.Verification;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

/// <summary>The arguments that choose claims: their files, and <c>--only</c>.</summary>
internal sealed class ClaimOptions
{
    public Argument<string[]> Paths { get; } = new("FILE") { Description = "Claim files, folders or patterns, or - for standard input. With none, the paper's are used." };

    public Option<string> Only { get; } = new("--only") { Description = "Only the claims with this id, display key or equation number. * and ? are wildcards." };

    public string[] Words(ParseResult parsed)
    {
        var words = parsed.GetValue(Paths) ?? [];
        return words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } flag
            ? throw new InputException(CommandLine.UnknownFlag(flag, parsed.CommandResult.Command))
            : words;
    }

    public Selection Read(ParseResult parsed)
    {
        var paths = ClaimPaths.Expand(Words(parsed), warning => parsed.InvocationConfiguration.Error.WriteLine($"warning: {warning}"));
        return new(paths, parsed.GetValue(Only));
    }
}

/// <summary>The options that say how hard claims are tried.</summary>
internal sealed class TrialOptions
{
    private readonly Option<string> seed = new("--seed") { Description = $"A whole number, or 'random'. [default: {Trial.DefaultSeed}]" };
    private readonly Option<int?> points = new("--points") { Description = "Random points for each choice of the integer variables." };
    private readonly Option<bool> deep = new("--deep") { Description = "Try larger sizes. This takes minutes." };

    public Option[] All => [seed, points, deep];

    public VerificationOptions Read(ParseResult parsed) => new()
    {
        Seed = parsed.GetValue(seed) switch
        {
            null => Trial.DefaultSeed,
            "random" => (ulong)Random.Shared.Next(),
            var text => ulong.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : throw new InputException($"--seed takes a whole number or 'random', not '{text}'"),
        },
        Points = parsed.GetValue(points) is null or (>= 1 and <= Limits.Points) ? parsed.GetValue(points) : throw new InputException($"--points must be from 1 to {Limits.Points}"),
        Deep = parsed.GetValue(deep),
    };
}
