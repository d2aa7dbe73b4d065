using AsepProofs.Cli.Output;
using AsepProofs.Identities.Verification;

namespace AsepProofs.Cli.Report;

/// <summary>Draws what claims rest on, as inline SVG in the page's colours.</summary>
internal sealed class ProofGraph(Links links)
{
    private const int RowHeight = 22;
    private const int LaneWidth = 14;
    private const int Bend = 6;
    private const int LetterWidth = 8;
    private const int MostListed = 24;

    /// <summary>The largest graph, and links to the claims with the next largest. It is empty if no claim rests on another.</summary>
    public Html Section(IReadOnlyList<ClaimResult> results)
    {
        var resting = results.Select(result => new Foundation(result)).Where(foundation => foundation.Grounds.Any(ground => ground.Result is not null));
        var largest = resting.OrderByDescending(foundation => foundation.Grounds.Count).Take(MostListed).ToList();
        if (largest.Count == 0)
        {
            return Html.Empty;
        }

        var items = largest.Select(foundation => Html.Of($"<li>{links.Titled(foundation.Top.Name)} {foundation.Grounds.Count}</li>"));
        return Html.Of($"""
            <section id="proofs"><h2>Proofs</h2>
            <p class="lead">A line leads down from a claim to each statement that it rests on. A square rests on no other. Each claim has its own graph in its details.</p>
            <div class="proofs">{Of(largest[0])}<div><h3>Claims that rest on the most statements</h3><ul>{items}</ul></div></div></section>
            """);
    }

    /// <summary>The graph of one claim; nothing if it rests on nothing.</summary>
    public Html Of(Foundation foundation)
    {
        if (foundation.Grounds.Count == 0)
        {
            return Html.Empty;
        }

        var nodes = GraphLayout.Of(foundation);
        var nodeOf = nodes.ToDictionary(node => node.Ground);
        var width = nodes.Max(node => NameStart(node) + (LetterWidth * (node.Ground.Name.Length + 1 + Remark(node.Ground).Length)));
        var edges = nodes.SelectMany(node => node.Ground.Below, (node, lower) => Edge(node, nodeOf[lower]));
        return Html.Of($"""
            <div class="graph"><svg width="{width}" height="{nodes.Count * RowHeight}" role="group" aria-label="What {foundation.Top.Name} rests on"><path d="{string.Concat(edges)}"/>{nodes.Select(Node)}</svg></div>
            """);
    }

    private static int X(int lane) => (lane * LaneWidth) + (LaneWidth / 2);

    private static int Y(GraphNode node) => (node.Row * RowHeight) + (RowHeight / 2);

    private static int NameStart(GraphNode node) => X(node.LastLane) + 12;

    private static string Remark(Ground ground) => ground.Result is null ? "classical" : ground.VerdictName;

    /// <summary>Down the lane of the upper node, round a bend, and along the row of the lower one.</summary>
    private static string Edge(GraphNode upper, GraphNode lower) => $"M{X(upper.Lane)} {Y(upper)}V{Y(lower) - Bend}q0 {Bend} {Bend} {Bend}H{X(lower.Lane)}";

    private Html Node(GraphNode node)
    {
        var (ground, x, y) = (node.Ground, X(node.Lane), Y(node));
        var mark = ground.Below.Count == 0 ? Html.Of($"""<rect x="{x - 4}" y="{y - 4}" width="8" height="8"/>""") : Html.Of($"""<circle cx="{x}" cy="{y}" r="5"/>""");
        var name = Html.Of($"""<text x="{NameStart(node)}" y="{y + 4}">{ground.Name} <tspan>{Remark(ground)}</tspan></text>""");
        return Html.Of($"""<g class="{ground.VerdictName}"><title>{FoundationText.Standing(ground)}</title>{mark}{links.Around(ground.Name, name)}</g>""");
    }
}
