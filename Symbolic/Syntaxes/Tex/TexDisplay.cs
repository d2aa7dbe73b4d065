using System.Text.RegularExpressions;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>One statement of a display, with the conditions that follow it.</summary>
internal sealed record TexEquation(IReadOnlyList<TexNode> Nodes)
{
    public List<IReadOnlyList<TexNode>> Conditions { get; } = [];

    public string? Label { get; set; }

    /// <summary>What the split into statement and conditions rests on.</summary>
    public List<string> Conventions { get; } = [];
}

/// <summary>Splits a display into its statements: rows that continue one another are joined, and conditions are set apart.</summary>
internal static partial class TexDisplay
{
    /// <summary>What stands before a clause, from the weakest break to the strongest.</summary>
    private enum Break
    {
        Space,
        Row,
        Comma,
        Condition,
    }

    public static List<TexEquation> Equations(IReadOnlyList<TexNode> display)
    {
        var clauses = Joined(Clauses(TexWords.WithoutNumbers(display.Unbraced())));
        var equations = new List<(TexEquation Equation, int Row)>();
        var isAmongConditions = false;
        foreach (var clause in clauses)
        {
            isAmongConditions = equations.Count > 0 && (IsCondition(clause, equations[^1].Equation, clause.Row == equations[^1].Row) || (isAmongConditions && !clause.StartsRow));
            if (isAmongConditions)
            {
                equations.Where(other => other.Row == equations[^1].Row).ToList().ForEach(other => other.Equation.Conditions.Add(clause.Nodes));
            }
            else
            {
                equations.Add((new(clause.Nodes), clause.Row));
            }
        }

        foreach (var (row, label) in Labels(display.Unbraced()))
        {
            var labelled = equations.Find(equation => equation.Row >= row).Equation ?? equations.LastOrDefault().Equation;
            labelled?.Label ??= label;
        }

        return equations.ConvertAll(equation => equation.Equation);
    }

    private static bool IsRelation(TexNode? node) => node is TexAtom { Relation: not null } or TexAtom { Text: @"\in" or @"\equiv" or @"\approx" or @"\sim" or @"\simeq" or @"\stackrel" };

    private static bool IsOperator(TexNode node) => node is TexAtom { Text: "+" or "-" or @"\cdot" or "/" or "*" };

    private static bool IsCondition(Clause clause, TexEquation statement, bool sharesRow)
    {
        var isEquation = clause.Nodes.Where(IsRelation).All(relation => relation.Is("=")) && !clause.Nodes.Any(node => node.Is(","));
        var definesLetter = sharesRow && clause.Nodes is [TexAtom { Letter: not null } letter, TexAtom { Text: "=" }, ..]
            && statement.Nodes.Runs().Any(run => run.Any(node => node.Is(letter.Text)));
        if (clause.Before == Break.Condition || definesLetter || isEquation)
        {
            return clause.Before == Break.Condition || definesLetter;
        }

        return IsBound(clause.Nodes) ? sharesRow || !IsBound(statement.Nodes) : IsSideInequality(clause, statement, sharesRow);
    }

    /// <summary>An inequality that is no plain bound is a statement if it is set as one, and a condition if it follows an equation in its row.</summary>
    private static bool IsSideInequality(Clause clause, TexEquation statement, bool sharesRow)
    {
        if (!statement.Nodes.Any(node => node.Is("=")) || clause.Nodes.Exists(node => node.Is("=")) || clause.IsAligned || (clause.IsLabelled && !sharesRow))
        {
            return false;
        }

        statement.Conventions.Add(sharesRow
            ? "the inequality after the equation is a condition, and is not checked"
            : throw clause.Nodes[0].Fault(@"this inequality may be a statement or a condition: align it with &, or put \text{for} before it"));
        return true;
    }

    /// <summary>Such as n ≥ k + 1, |az| &lt; 1 or k ∈ ℤ, which hold in a region and so assert nothing.</summary>
    private static bool IsBound(IReadOnlyList<TexNode> nodes)
    {
        static bool IsSum(IReadOnlyList<TexNode> run) => run.Skip(1).Any(node => node is TexAtom { Text: "+" or "-" });
        static bool IsPlain(TexNode node) => node is not (TexFence { Open: "(", Items: [TexStack] } or TexAtom { Text: "!" or ";" or @"\sum" or @"\prod" or @"\int" })
            && !(node is TexAtom { Text: ['\\', .. var name] } && name is not ("Re" or "Im") && Calls.Elementary.ContainsKey(name));
        static bool IsCurved(IReadOnlyList<TexNode> side) => side.Runs().Any(run => run.Any(node => node is TexScript { IsRaised: true } or TexRoot or TexFraction))
            || side.Count(node => node is TexFence { Open: "|" or "(" }) > 1;
        var sides = nodes.Select(node => IsRelation(node) ? new TexAtom(",", node.Offset) : node).SplitAt(",");
        var all = nodes.Runs().SelectMany(run => run).ToList();
        var letters = all.OfType<TexAtom>().Select(atom => atom.Letter).Where(letter => letter is not (null or "pi" or "q")).ToList();
        var hasVariable = letters.Count > 0 || all.Exists(node => node.Is("q"));
        return all.Exists(node => node is TexAtom { Text: @"\in" or @"\dots" }) || nodes.Any(node => node.Is(","))
            || (hasVariable && all.TrueForAll(IsPlain) && letters.Distinct().Count() == letters.Count && !nodes.Any(node => node.Is("="))
                && !sides.Exists(side => IsSum(side) && IsCurved(side)));
    }

    private static IEnumerable<(int Row, string Label)> Labels(List<TexNode> nodes) =>
        nodes.SplitAt(@"\\").SelectMany((row, number) => row.OfType<TexLabel>().Select(label => (number, label.Text)));

    /// <summary>The runs between breaks of any kind.</summary>
    private static List<Clause> Clauses(List<TexNode> nodes)
    {
        var labelled = Labels(nodes).Select(label => label.Row).ToHashSet();
        nodes.RemoveAll(node => node is TexLabel || (node is TexWord word && Remark().IsMatch(word.Text)));
        List<Clause> clauses = [new(Break.Row, 0)];
        var (row, indent, isInsideEquation) = (0, 0, false);
        void Start(Break before)
        {
            var last = clauses[^1];
            if (last.Nodes.Count == 0)
            {
                clauses.RemoveAt(clauses.Count - 1);
            }

            var isBlank = last.Nodes.Count == 0;
            clauses.Add(new(isBlank && last.Before > before ? last.Before : before, row)
            {
                StartsRow = before == Break.Row || (isBlank && last.StartsRow),
                IsInsideEquation = isInsideEquation,
                IsLabelled = labelled.Contains(row),
            });
        }

        foreach (var (i, node) in nodes.Index())
        {
            var (previous, next) = (nodes.ElementAtOrDefault(i - 1), nodes.ElementAtOrDefault(i + 1));
            if (node is TexAtom { Text: @"\\" } end)
            {
                (row, indent, isInsideEquation) = (row + 1, 0, end.IsInsideEquation);
            }

            indent += node is TexAtom { Text: "&" or @"\quad" } ? 1 : 0;
            if (node is TexFence { Open: "(" } aside && aside.Items.Unbraced().Any(IsRelation) && next is not TexScript)
            {
                Clauses(aside.Items.Unbraced()).ForEach(inner => clauses.Add(inner with { Before = inner.Before == Break.Row ? Break.Condition : inner.Before, Row = row, StartsRow = false }));
                Start(Break.Comma);
            }
            else if (BreakAt(previous, node, next) is { } before)
            {
                Start(before);
            }
            else if (node.Is("&"))
            {
                clauses[^1].IsAligned = true;
            }
            else
            {
                clauses[^1].Indent ??= indent;
                clauses[^1].Nodes.Add(node);
            }
        }

        return clauses.FindAll(clause => clause.Nodes.Count > 0);
    }

    private static Break? BreakAt(TexNode? previous, TexNode node, TexNode? next) => node switch
    {
        TexAtom { Text: @"\\" } => Break.Row,
        TexAtom { Text: @"\quad" } => Break.Space,
        TexAtom { Text: "&" } => IsRelation(previous) || IsRelation(next) ? null : Break.Space,
        TexAtom { Text: "," or ";" } or TexWord { Text: "and" } => Break.Comma,
        TexAtom { Text: "." } when next is not (TexAtom { IsDigit: true } or TexAccent { Items: [TexAtom { IsDigit: true }, ..] }) => Break.Comma,
        TexAtom { Text: @"\forall" } => Break.Condition,
        TexWord word when Connective().IsMatch(word.Text) => Break.Condition,
        _ => null,
    };

    /// <summary>Joins the clauses that are one statement or one condition.</summary>
    private static List<Clause> Joined(List<Clause> clauses)
    {
        var joined = new List<Clause>();
        foreach (var (i, clause) in clauses.Index())
        {
            var isListed = clauses.ElementAtOrDefault(i + 1) is { Before: Break.Comma } next && next.Row == clause.Row;
            if (joined is not [.., var last] || !(Continues(last, clause, isListed) || ContinuesList(last, clause)))
            {
                joined.Add(clause);
                continue;
            }

            // A sign at the end of a row may be repeated at the start of the next.
            var isRepeated = clause.StartsRow && last.Nodes[^1] is TexAtom sign && (IsOperator(sign) || IsRelation(sign)) && clause.Nodes[0].Is(sign.Text);
            var isItem = clause.Before == Break.Comma && !IsRelation(clause.Nodes[0]);
            last.Nodes.AddRange(isItem ? [new TexAtom(",", clause.Nodes[0].Offset), .. clause.Nodes] : clause.Nodes.Skip(isRepeated ? 1 : 0));
            last.Row = clause.Row;
        }

        return joined;
    }

    private static bool Continues(Clause last, Clause clause, bool isListed)
    {
        if (clause.Before > Break.Row)
        {
            return clause.Before == Break.Comma && clause.StartsRow && IsRelation(clause.Nodes[0]);
        }

        var isOpen = IsOperator(last.Nodes[^1]) || IsRelation(last.Nodes[^1]) || !last.Nodes.Exists(IsRelation);
        var (first, hasRelation) = (clause.Nodes[0], clause.Nodes.Exists(IsRelation));
        if (!isOpen && clause is { Before: Break.Space, Nodes: [TexFence { Open: "(" } aside] } && IsRemark(aside))
        {
            throw aside.Fault(@"this bracket may be a factor or a remark: write \cdot before a factor");
        }

        var startsList = isListed && clause.Nodes is [TexAtom { Letter: not null } or TexFence { Open: "|" }] or [TexAtom { Letter: not null }, TexScript { IsRaised: false }];
        return isOpen || IsRelation(first) || first is TexWord { Text: "or" } || (IsOperator(first) && !first.Is("-"))
            || (hasRelation ? ContinuesChain(last, clause) : !startsList);
    }

    /// <summary>As in "(n an integer)", "(mod 7)" and the tag "(A)".</summary>
    private static bool IsRemark(TexFence bracket) =>
        bracket.Items.Unbraced().Any(node => node is TexWord) || bracket.Items.Bare() is [TexAtom { Text: [>= 'A' and <= 'Z'] }];

    /// <summary>Whether a row with a relation of its own goes on with the last side of the row before, as − x³ = … may.</summary>
    private static bool ContinuesChain(Clause last, Clause clause)
    {
        var (first, isSigned) = (clause.Nodes[0], clause.Nodes[0].Is("-"));
        if (!clause.StartsRow || !clause.Nodes.Exists(node => node.Is("=")) || IsBound(clause.Nodes))
        {
            return false;
        }

        if (isSigned && !clause.IsAligned && (clause.IsInsideEquation || clause.Indent > last.Indent))
        {
            return true;
        }

        var isInDoubt = isSigned ? clause.IsInsideEquation || !clause.IsAligned : clause.IsInsideEquation && !clause.IsAligned;
        return isInDoubt ? throw first.Fault("this row may go on with the one before, or be a statement of its own: join the rows, or put a comma between them") : false;
    }

    /// <summary>As in "m, n ≥ 0" and "n = 0, 1, 2, …".</summary>
    private static bool ContinuesList(Clause last, Clause clause) => clause.Before == Break.Comma
        && (!last.Nodes.Exists(IsRelation) || (!clause.Nodes.Exists(IsRelation)
            && (clause.Nodes[0] is TexAtom { IsDigit: true } or TexAtom { Text: @"\dots" or @"\pm" } || last.Nodes[^1].Is(@"\dots"))));

    [GeneratedRegex(@"^(for( all| any| every)?|if|where|with|when(ever)?|provided( that)?|valid for)$")]
    private static partial Regex Connective();

    [GeneratedRegex(@"^\(?(by|using) ")]
    private static partial Regex Remark();

    /// <param name="Before">The break before it.</param>
    /// <param name="Row">The row in which it ends.</param>
    private sealed record Clause(Break Before, int Row)
    {
        public int Row { get; set; } = Row;

        public List<TexNode> Nodes { get; } = [];

        public bool StartsRow { get; init; }

        /// <summary>Whether its row is broken off inside one equation, as in multline.</summary>
        public bool IsInsideEquation { get; init; }

        public bool IsLabelled { get; init; }

        /// <summary>Whether a relation of it stands at an &amp;.</summary>
        public bool IsAligned { get; set; }

        /// <summary>How many columns and wide spaces come before it in its row.</summary>
        public int? Indent { get; set; }
    }
}
