using System.Xml.Linq;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AsepProofs.Cli.Plots;

/// <summary>One curve of a plot. Its name is for the legend, which the report sets beside a plot of several curves.</summary>
internal sealed record PlotLine(string? Name, IReadOnlyList<(double X, double Y)> Points);

/// <summary>Curves over labelled axes, drawn as SVG.</summary>
internal sealed record Plot(string Title, string XLabel, string YLabel, IReadOnlyList<PlotLine> Lines)
{
    private const int MostMarkers = 50;
    private const int Width = 560;
    private const int Height = 360;
    private const int CharactersAcross = 60;

    /// <summary>Mid tones, which show on a light page and on a dark one.</summary>
    private static readonly string[] Colours = ["#2f7fd1", "#e0821a", "#23a076", "#d1495b", "#9270d0", "#a3872c", "#d16bb0", "#7b8794"];

    /// <summary>As many as can be told apart by colour.</summary>
    public static int MostCurves => Colours.Length;

    /// <summary>Whether it names its curves itself.</summary>
    public bool HasLegend { get; init; }

    public string? Subtitle { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>Whether the points stand alone, without lines between them.</summary>
    public bool IsScatter { get; init; }

    /// <summary>Points that the axes must show besides those of the curves.</summary>
    public IReadOnlyList<(double X, double Y)> Frame { get; init; } = [];

    /// <summary>Draws what is not a curve.</summary>
    public Action<PlotModel>? Overlay { get; init; }

    /// <summary>A file of several plots, one below the other.</summary>
    public static string Stack(IReadOnlyList<Plot> panels)
    {
        var (height, stacked) = (panels.Count * Height, panels.Select((panel, k) => $"<g transform=\"translate(0 {k * Height})\">{panel.ToInlineSvg($"panel{k}-")}</g>\n"));
        return panels is [var only] ? only.ToSvg()
            : $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{height}\" viewBox=\"0 0 {Width} {height}\">\n"
                + $"<rect width=\"{Width}\" height=\"{height}\" fill=\"white\"/>\n{string.Concat(stacked)}</svg>\n";
    }

    public static string ColourOf(int line) => Colours[line % Colours.Length];

    /// <summary>A file of its own, on white.</summary>
    public string ToSvg() => $"{Draw(OxyColors.White)}\n";

    /// <summary>An element of a page: it takes the colour of the text, and its ids start with <paramref name="prefix"/>.</summary>
    public string ToInlineSvg(string prefix) => Draw(OxyColors.Undefined).ToString(SaveOptions.DisableFormatting)
        .Replace("\"black\"", "\"currentColor\"", StringComparison.Ordinal).Replace(":black", ":currentColor", StringComparison.Ordinal)
        .Replace("id=\"", $"id=\"{prefix}", StringComparison.Ordinal).Replace("url(#", $"url(#{prefix}", StringComparison.Ordinal);

    private XElement Draw(OxyColor background)
    {
        var model = Model(background);
        var svg = XElement.Parse(SvgExporter.ExportToString(model, Width, Height, isDocument: false));
        if (model.GetLastPlotException() is not null)
        {
            throw new NotReachedException("these values cannot be plotted");
        }

        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", $"{Title}: {YLabel} against {XLabel}"));
        return svg;
    }

    private PlotModel Model(OxyColor background)
    {
        var points = Lines.SelectMany(line => line.Points).Concat(Frame).Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)).ToList();
        var (xs, ys) = (points.ConvertAll(point => point.X), points.ConvertAll(point => point.Y));
        var model = new PlotModel
        {
            Title = Title,
            Subtitle = Subtitle,
            Background = background,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            SubtitleFontSize = 11,
            ClipTitle = false,
            Padding = new(12, 8, 20, 8),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            Axes =
            {
                Labelled(Linear(AxisScale.Of(xs, countsThings: xs.TrueForAll(double.IsInteger), CharactersAcross)), AxisPosition.Bottom, XLabel),
                Labelled(IsLogarithmic ? new LogarithmicAxis { StringFormat = "0e0" } : Linear(AxisScale.Of(ys)), AxisPosition.Left, YLabel),
            },
        };
        foreach (var (i, line) in Lines.Index())
        {
            var colour = OxyColor.Parse(ColourOf(i));
            var series = new LineSeries { Color = colour, MarkerFill = colour, MarkerSize = 2.5, MarkerType = IsScatter || line.Points.Count <= MostMarkers ? MarkerType.Circle : MarkerType.None };
            series.Title = HasLegend ? line.Name : null;
            series.LineStyle = IsScatter ? LineStyle.None : series.LineStyle;
            series.Points.AddRange(line.Points.OrderBy(point => point.X).Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }

        if (HasLegend)
        {
            model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.BottomCenter, LegendOrientation = LegendOrientation.Horizontal });
        }

        Overlay?.Invoke(model);
        return model;
    }

    private static LinearAxis Linear(AxisScale scale) => new() { Minimum = scale.Minimum, Maximum = scale.Maximum, MajorStep = scale.Step, MinorStep = scale.Step, LabelFormatter = scale.Label };

    private static Axis Labelled(Axis axis, AxisPosition position, string label)
    {
        (axis.Position, axis.Title, axis.AxisTitleDistance, axis.MinorTickSize, axis.ClipTitle) = (position, label, 16, 0, false);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromArgb(50, 128, 128, 128));
        (axis.MinimumPadding, axis.MaximumPadding, axis.IntervalLength) = (0.03, 0.03, 45);
        return axis;
    }
}
