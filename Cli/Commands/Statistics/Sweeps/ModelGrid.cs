using AsepProofs.Asep;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Cli.Commands.Statistics.Sweeps;

/// <summary>The values that one flag gives.</summary>
/// <param name="Name">The flag without its dashes.</param>
/// <param name="Values">At least one.</param>
/// <param name="IsSwept">Whether they were written as a range or a list.</param>
internal sealed record SweepAxis(string Name, IReadOnlyList<Rational> Values, bool IsSwept)
{
    /// <summary>The name in a line of text.</summary>
    public string Symbol => Name switch { "sites" => "L", "particles" => "N", _ => Name };

    /// <summary>The name in a plot.</summary>
    public string Letter => Name switch
    {
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "delta" => "δ",
        "mu" => "μ",
        "density" => "ρ",
        "rho-left" => "left density",
        "rho-right" => "right density",
        _ => Symbol,
    };

    public static SweepAxis Read(string flag, string text) => new(flag.TrimStart('-'), NumberText.ReadRange(flag, text), NumberText.IsRange(text));
}

/// <summary>The models that the flags describe: one for each choice of a value on each axis.</summary>
/// <param name="Axes">The sites and q, followed by the particles or the density of a ring, or by the four rates or two densities of an open chain.</param>
internal sealed record ModelGrid(IReadOnlyList<SweepAxis> Axes)
{
    public bool IsSwept => Axes.Any(axis => axis.IsSwept);

    public double Count => Axes.Aggregate(1.0, (count, axis) => count * axis.Values.Count);

    /// <summary>The model of a grid that is not swept.</summary>
    public ExclusionProcess Only => Build(Points()[0]);

    /// <exception cref="InputException">There is no such model.</exception>
    public ExclusionProcess Build(Rational[] point)
    {
        var (sites, q) = ((int)point[0].Numerator, point[1]);
        return point[2..] switch
        {
            [var filling] => new PeriodicChain(sites, q, (int)(Axes[2].Name == "density" ? filling * sites : filling).Numerator),

            // Each reservoir is one more site, which is occupied with that probability.
            [var left, var right] => new OpenChain(sites, q, alpha: left, beta: 1 - right, gamma: q * (1 - left), delta: q * right),
            var rates => new OpenChain(sites, q, rates[0], rates[1], rates[2], rates[3]),
        };
    }

    /// <summary>A value on each axis. The last axis runs fastest.</summary>
    public List<Rational[]> Points() =>
        Axes.Aggregate<SweepAxis, List<Rational[]>>([[]], (points, axis) => [.. points.SelectMany(_ => axis.Values, (point, value) => (Rational[])[.. point, value])]);

    /// <summary>The values of a point on the axes that are swept.</summary>
    public IEnumerable<Rational> Swept(Rational[] point) => point.Where((_, k) => Axes[k].IsSwept);

    /// <summary>The kind of model, with the values that are not swept.</summary>
    public string Describe()
    {
        var values = string.Join(", ", Axes.Where(axis => !axis.IsSwept).Select(axis => $"{axis.Symbol} = {NumberText.Write(axis.Values[0])}"));
        return $"{(Axes.Count == 3 ? "Ring" : "Open chain")}{(values.Length > 0 ? ": " : "")}{values}";
    }
}
