using System.Text.Json.Nodes;
using AsepProofs.Asep;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Cli.Output;
using AsepProofs.Identities.Claims;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Statistics.Sweeps;

/// <summary>The rows of a <see cref="SweepJob"/>, ready to print in any format.</summary>
/// <param name="Job">What was asked.</param>
/// <param name="Rows">What came of it.</param>
/// <param name="Columns">The names of the values.</param>
/// <param name="List">The JSON field that holds the values of a point together; without it, each has the field of its column.</param>
internal sealed record SweepTable(SweepJob Job, IReadOnlyList<SweepRow> Rows, IReadOnlyList<string> Columns, string? List = null)
{
    public LimitRequest? Limit { get; init; }

    /// <summary>If the values of a point are a list of any length: the column that numbers them, in a row for each.</summary>
    public string? Numbering { get; init; }

    /// <summary>The method, if all points that were reached share it.</summary>
    private string? SharedMethod => Rows.Select(row => row.Finding?.Method).OfType<string>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>Prints every row. Points that were not reached then make the command fail.</summary>
    /// <exception cref="NotReachedException">There are such points.</exception>
    public int Print(Terminal terminal, string? format)
    {
        var limits = Limit is null ? null : new SweepLimits(Job, Rows, Columns, Limit);
        if (format == "json")
        {
            terminal.WriteJson(Json(limits));
        }
        else
        {
            // A CSV file holds one table.
            var table = format == "csv" && limits is not null ? limits.Table : Table(isCsv: format == "csv");
            table.Print(terminal, format, Preamble(), Notes().Concat(limits?.Lines ?? []));
        }

        var missed = Rows.Count(row => row.Finding is null);
        var failure = missed > 0 ? $"{missed} of {Rows.Count} points could not be reached; the output marks them and gives the reasons" : limits?.Failure;
        return failure is null ? ExitCode.Success : throw new NotReachedException(failure);
    }

    private IEnumerable<string> Preamble() =>
    [
        .. Job.Grid.IsSwept ? [Job.Grid.Describe()] : ModelOptions.Describe(Job.Grid.Only),
        .. SharedMethod is { } method ? [$"Method: {method}"] : Array.Empty<string>(),
    ];

    private IEnumerable<string> Notes()
    {
        var orders = Rows.Select(row => row.Finding?.Order).OfType<GapOrder>().Distinct().ToList();
        return orders.Select(order => $"Why it is the second{(orders.Count > 1 ? $" ({order.Key()})" : "")}: {order.Explain()}");
    }

    /// <summary>CSV has the same columns for every sweep of the model. Text leaves out those that say nothing new.</summary>
    private TextTable Table(bool isCsv)
    {
        var isFull = isCsv && Job.Grid.IsSwept;
        bool Varies<T>(Func<Finding, T> field) => !isCsv && Rows.Select(row => row.Finding).OfType<Finding>().Select(field).Distinct().Count() > 1;
        (string Name, bool IsShown, Func<SweepRow, string?> Cell)[] remarks =
        [
            ("phase", Job.Grid.IsSwept && Rows.Any(row => row.Phase is not null), row => row.Phase?.Describe()),
            ("method", isFull || Varies(finding => finding.Method), row => row.Finding?.Method),
            ("second", isFull ? Rows.Any(row => row.Finding?.Order is not null) : Varies(finding => finding.Order), row => row.Finding?.Order?.Key()),
            ("error", isFull || Rows.Any(row => row.Finding is null), row => row.Failure?.Message),
        ];

        var shown = Array.FindAll(remarks, remark => remark.IsShown);
        IEnumerable<string> Values(SweepRow row) => row.Finding?.Values.Select(value => $"{value}") ?? Columns.Select(_ => isCsv ? "" : "not reached");
        IEnumerable<string[]> Cells(SweepRow row) => Numbering is null ? [[.. Values(row)]]
            : Values(row).Select((value, i) => (string[])[row.Finding is null ? "" : $"{i + 1}", value]);
        string[] keys = [.. Job.Axes.Select(axis => axis.Name), .. Numbering is null ? [] : (string[])[Numbering]];
        return new(
            [.. keys, .. Columns, .. shown.Select(remark => remark.Name)],
            [.. Rows.SelectMany(Cells, (row, cells) => (string[])[.. row.Place.Select(NumberText.Write), .. cells, .. shown.Select(remark => remark.Cell(row) ?? "")])],
            keys.Length);
    }

    private JsonObject Json(SweepLimits? limits)
    {
        var document = ResultTable.Heading(Job.Grid.IsSwept ? null : Job.Grid.Only, SharedMethod ?? "auto");
        document["points"] = new JsonArray([.. Rows.Select(Json)]);
        if (limits is not null)
        {
            document["limits"] = limits.ToJson();
        }

        return document;
    }

    private JsonObject Json(SweepRow row)
    {
        var point = new JsonObject(Job.Axes.Zip(row.Place, (axis, value) => KeyValuePair.Create<string, JsonNode?>(axis.Name, NumberText.Write(value))));
        JsonNode?[] values = [.. row.Finding?.Values.Select(value => (string?)$"{value}") ?? Columns.Select(_ => (string?)null)];
        if (List is not null)
        {
            point[List] = row.Finding is null ? null : new JsonArray(values);
        }

        (string Name, string? Text)[] remarks =
        [
            ("phase", row.Phase?.Describe()), ("method", row.Finding?.Method),
            ("second", row.Finding?.Order?.Key()), ("confirmation", row.Finding?.Order?.Explain()), ("error", row.Failure?.Message),
        ];
        var fields = (List is null ? Columns.Zip(values) : []).Concat(remarks.Where(remark => remark.Text is not null).Select(remark => (remark.Name, (JsonNode?)remark.Text)));
        foreach (var (name, value) in fields)
        {
            point[name] = value;
        }

        return point;
    }
}
