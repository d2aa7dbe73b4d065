using System.CommandLine;
using AsepProofs.Asep.Statistics;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary>The flags that ask for the limit of a sweep over L.</summary>
internal sealed class LimitOptions
{
    private const int LargestPower = 30;

    private readonly Option<bool> limit = new("--limit") { Description = "Estimate the limit of a sweep over --sites, with an estimate of its error." };

    private readonly Option<string> scale = new("--scale")
    {
        Description = "Estimate the limit of the values times L^P. A list gives a power for each column.",
        HelpName = "P",
    };

    public Option[] All => [limit, scale];

    /// <summary>Null if no limit is asked for.</summary>
    /// <param name="parsed">The flags.</param>
    /// <param name="grid">The models.</param>
    /// <param name="digits">The digits of the values, or null if they are exact.</param>
    /// <param name="columns">How many values a point has.</param>
    /// <param name="shared">How many of them a single power is for.</param>
    public LimitRequest? Read(ParseResult parsed, ModelGrid grid, int? digits, int columns = 1, int shared = 1)
    {
        if (!parsed.GetValue(limit) && parsed.GetValue(scale) is null)
        {
            return null;
        }

        if (grid.Axes[0].Values.Distinct().Count() < Extrapolation.FewestLengths)
        {
            throw new InputException($"a limit needs at least {Extrapolation.FewestLengths} lengths, as in --sites 10:80:10");
        }

        var powers = Array.ConvertAll((parsed.GetValue(scale) ?? "0").Split(','), power => NumberText.Read(scale.Name, power.Trim()));
        return powers.Length > 1 && powers.Length != columns ? throw new InputException($"--scale takes one power{(columns > 1 ? $", or one for each of the {columns} columns" : "")}")
            : powers.Any(power => power.Abs() > LargestPower) ? throw new InputException($"--scale must lie between -{LargestPower} and {LargestPower}")
            : new(powers is [var only] ? [.. Enumerable.Repeat(only, shared)] : powers, digits ?? int.MaxValue);
    }
}
