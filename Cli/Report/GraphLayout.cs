using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>Where the graph of a proof puts one statement.</summary>
/// <param name="Ground">The statement.</param>
/// <param name="Row">Each has a row of its own, below all that cite it.</param>
/// <param name="Lane">The column of its dot, down which its citations run. It is to the right of all that cite it.</param>
/// <param name="LastLane">The last column that is taken in its row. Its name stands after that.</param>
internal sealed record GraphNode(Ground Ground, int Row, int Lane, int LastLane);

/// <summary>Lays out what a claim rests on like an indented list, so that long names need little width and no line crosses one.</summary>
internal static class GraphLayout
{
    public static List<GraphNode> Of(Foundation foundation)
    {
        List<Ground> rows = [foundation.Top, .. foundation.Grounds];
        var rowOf = rows.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var leastLane = new int[rows.Count];
        var takenUntil = new Dictionary<int, int>();
        var nodes = new List<GraphNode>();
        foreach (var (row, ground) in rows.Index())
        {
            bool IsTaken(int lane) => takenUntil.GetValueOrDefault(lane, -1) >= row;
            var lane = Enumerable.InfiniteSequence(leastLane[row], 1).First(lane => !IsTaken(lane));
            var citedRows = ground.Below.Select(lower => rowOf[lower]).ToList();
            takenUntil[lane] = citedRows.Append(row).Max();
            citedRows.ForEach(cited => leastLane[cited] = Math.Max(leastLane[cited], lane + 1));
            nodes.Add(new(ground, row, lane, takenUntil.Keys.Where(IsTaken).Max()));
        }

        return nodes;
    }
}
