using System.CommandLine;
using AsepProofs.Asep;
using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Cli.Commands.Statistics;
using AsepProofs.Cli.Output;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Plots;

/// <summary>The plots of the current statistics, and the flag <c>--plot</c>.</summary>
internal static class StatisticsPlots
{
    /// <summary>Past this, the arithmetic on an axis's range overflows.</summary>
    private const double Largest = 1e150;

    private const int MostMapSites = 120;

    public static Option<string> Option() => new("--plot") { Description = "Also draw the result in this SVG file.", HelpName = "FILE.svg" };

    /// <summary>Checks the file of <c>--plot</c> now, and returns what writes a plot to it later. Without the flag, that does nothing.</summary>
    public static Action<ExclusionProcess, Func<Plot>> Writer(ParseResult parsed, Option<string> option) => File(parsed, option) is { } path
        ? (process, plot) => OutputKind.Plot.Write(path, (plot() with { Subtitle = ModelOptions.Describe(process)[0] }).ToSvg())
        : (_, _) => { };

    /// <summary>The file of <c>--plot</c>, once it is known that it can be written; null without the flag.</summary>
    public static string? File(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is var path && path is not null && Path.GetExtension(OutputKind.Plot.Checked(path)).ToUpperInvariant() is ".PNG" or ".PDF" or ".JPG" or ".JPEG" or ".EPS"
            ? throw new InputException($"--plot writes SVG, so {path} should end in .svg")
            : path;

    public static double Plottable(double value) => Math.Abs(value) < Largest ? value : throw new NotReachedException($"values past {Largest:0e0} cannot be plotted");

    public static Plot Spectrum(IEnumerable<Eigenvalue> eigenvalues, Rational mu) =>
        new($"Spectrum at μ = {NumberText.Write(mu)}", "real part", "imaginary part", [Line(eigenvalues.Select(each => (each.Real.ToDouble(), each.Imaginary.ToDouble())), null)])
        {
            IsScatter = true,
        };

    /// <summary>A curve for the pairs of one site. For all pairs a map, which on a long chain shows every few sites.</summary>
    public static Plot Correlation(CorrelationResult result, int? site)
    {
        const string Title = "Connected correlation";
        if (site is { } fixedSite)
        {
            var others = result.Points.Select(point => ((double)point.I + point.J - fixedSite, point.Value.ToDouble()));
            return new($"{Title} with site {fixedSite}", "site", "correlation", [Line(others, null)]);
        }

        var stride = 1 + result.Points[^1].J / MostMapSites;
        var shown = result.Points.Where(point => (point.I - 1) % stride == 0 && (point.J - 2) % stride == 0);
        return new HeatMap([.. shown.Select(point => new HeatMap.Cell(point.I, point.J, point.Value.ToDouble(), null))]).ToPlot(Title, "site i", "site j", "correlation");
    }

    public static Plot Scgf(params PlotLine[] lines) => new("Scaled cumulant generating function", "μ", "E(μ)", lines);

    public static Plot RateFunction(params PlotLine[] lines) => new("Rate function of the current", "current j", "I(j)", lines);

    public static Plot Profile(params PlotLine[] lines) => new("Density profile", "site i", "density ρ(i)", lines);

    public static PlotLine Line(Curve curve, string? name = null) => Line(curve.Points.Select(point => (point.Argument.ToDouble(), point.Value.ToDouble())), name);

    /// <summary>Values at the sites 1, 2, ….</summary>
    public static PlotLine Line(IEnumerable<Quantity> values, string? name = null) => Line(values.Select((value, i) => (i + 1.0, value.ToDouble())), name);

    private static PlotLine Line(IEnumerable<(double X, double Y)> points, string? name) => new(name, [.. points.Select(point => (Plottable(point.X), Plottable(point.Y)))]);
}
