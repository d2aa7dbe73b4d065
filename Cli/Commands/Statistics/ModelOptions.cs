using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Asep.Builtins;
using AsepProofs.Asep.Statistics;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Cli.Commands.Statistics.Sweeps;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics;

/// <summary>The flags that describe an open chain or a ring.</summary>
/// <param name="sweeps">Whether each of them may give several values.</param>
internal sealed class ModelOptions(bool sweeps = false)
{
    private readonly Option<string> sites = new("--sites") { Description = $"The number of sites, L.{(sweeps ? " It and the flags of the model below take one number, a range FROM:TO:STEP, or a list A,B,C." : "")}", HelpName = "L", Required = true };
    private readonly Option<string> q = new("--q") { Description = "The rate of hops to the left; those to the right have rate 1. Rates are exact: 0.3, 3/10 or 3e-1.", HelpName = "rate", Required = true };
    private readonly Option<string> alpha = Boundary("--alpha", "entry on the left");
    private readonly Option<string> beta = Boundary("--beta", "exit on the right");
    private readonly Option<string> gamma = Boundary("--gamma", "exit on the left (default 0)");
    private readonly Option<string> delta = Boundary("--delta", "entry on the right (default 0)");
    private readonly Option<string> particles = new("--particles") { Description = "Ring: the number of particles.", HelpName = "N" };
    private readonly Option<string> density = Density("--density", "Ring: N/L, in place of --particles.");
    private readonly Option<string> left = Density("--rho-left", "Open chain: the density of the left reservoir, in place of alpha = rho and gamma = q(1 - rho).");
    private readonly Option<string> right = Density("--rho-right", "Open chain: that of the right one, in place of beta = 1 - rho and delta = q rho.");

    public Option[] All => [sites, q, alpha, beta, gamma, delta, left, right, particles, density];

    /// <summary>Lines that give the model in words, with the phase of an open chain.</summary>
    public static string[] Describe(ExclusionProcess process)
    {
        var shared = $"L = {process.Sites}, q = {NumberText.Write(process.Q)}";
        if (process is not OpenChain chain)
        {
            return [$"Ring: {shared}, N = {((PeriodicChain)process).Particles}"];
        }

        var rates = Array.ConvertAll([chain.Alpha, chain.Beta, chain.Gamma, chain.Delta], NumberText.Write);
        return [$"Open chain: {shared}, alpha = {rates[0]}, beta = {rates[1]}, gamma = {rates[2]}, delta = {rates[3]}", $"Phase: {chain.Phase.Describe()}"];
    }

    /// <exception cref="InputException">The flags describe no model, or two.</exception>
    public ExclusionProcess Read(ParseResult parsed) => ReadGrid(parsed).Only;

    /// <exception cref="InputException">The flags describe no kind of model, or two, or hold a value that no model has.</exception>
    public ModelGrid ReadGrid(ParseResult parsed)
    {
        bool Has(Option<string> option) => parsed.GetValue(option) is not null;
        (string Meaning, Option<string>[] Flags)[] kinds =
        [
            ("a ring", [particles]), ("a ring by its density", [density]),
            ("an open chain", [alpha, beta, gamma, delta]), ("an open chain by its reservoirs", [left, right]),
        ];
        var given = Array.FindAll(kinds, kind => kind.Flags.Any(Has));
        if (given is [var first, var second, ..])
        {
            throw new InputException($"{first.Flags.First(Has).Name} describes {first.Meaning} and {second.Flags.First(Has).Name} {second.Meaning}: give one or the other");
        }

        if (given is not [var (_, flags)] || !flags.Take(2).All(Has))
        {
            throw new InputException("give --alpha and --beta, or --rho-left and --rho-right, for an open chain; or --particles or --density for a ring");
        }

        var axes = Array.ConvertAll([sites, q, .. flags], flag => ReadAxis(flag, parsed.GetValue(flag) ?? "0"));
        if (Has(density))
        {
            RequireWholeParticles(axes[0], axes[2]);
        }

        return new(axes);
    }

    /// <summary>A rounded N would change the density from one length to the next, and spoil a comparison of them.</summary>
    private static void RequireWholeParticles(SweepAxis lengths, SweepAxis densities)
    {
        var common = lengths.Values.Select(length => length.Numerator).Aggregate(BigInteger.GreatestCommonDivisor);
        foreach (var rho in densities.Values.Where(rho => !(common % rho.Denominator).IsZero))
        {
            var length = lengths.Values.First(length => !(rho * length).IsInteger);
            throw new InputException($"--density {NumberText.Write(rho)} gives no whole number of particles on {length} sites: L must be a multiple of {rho.Denominator}");
        }
    }

    private SweepAxis ReadAxis(Option<string> flag, string text)
    {
        var axis = sweeps ? SweepAxis.Read(flag.Name, text) : new(flag.Name.TrimStart('-'), [NumberText.ReadSingle(flag.Name, text)], IsSwept: false);
        foreach (var value in axis.Values)
        {
            if (flag == sites)
            {
                StatisticsLimits.CheckSites(NumberText.Count(flag.Name, value, StatisticsLimits.Sites));
            }
            else if (flag == particles)
            {
                StatisticsLimits.CheckParticles(NumberText.Count(flag.Name, value, StatisticsLimits.Sites));
            }
            else if ((flag == density || flag == left || flag == right) && (value.Sign < 0 || value > 1))
            {
                throw new InputException($"{flag.Name} is a density, and must lie between 0 and 1");
            }
            else
            {
                StatisticsLimits.CheckedRate(axis.Name, value);
            }
        }

        return axis;
    }

    private static Option<string> Density(string name, string meaning) => new(name) { Description = meaning, HelpName = "rho" };

    private static Option<string> Boundary(string name, string move) => new(name) { Description = $"Open chain: the rate of {move}.", HelpName = "rate" };
}
