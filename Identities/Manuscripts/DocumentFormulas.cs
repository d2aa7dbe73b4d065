using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using AsepProofs.Symbolic.Syntaxes.Tex;
using Nodes = System.Collections.Generic.IReadOnlyList<AsepProofs.Symbolic.Syntaxes.Tex.TexNode>;

namespace AsepProofs.Identities.Manuscripts;

/// <summary>Every formula of a document as a tree: the statements of its displays, and the conditions and definitions in its prose.</summary>
internal sealed class DocumentFormulas
{
    private readonly Dictionary<TexPiece, List<TexEquation>> laidOut = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, EquationReader> readers;

    public DocumentFormulas(Outline outline, Vocabulary supplied)
    {
        var (whole, sections) = (new Usage(), outline.Passages.Select(passage => passage.Place.Section).Distinct().ToDictionary(section => section, _ => new Usage()));
        foreach (var passage in outline.Passages)
        {
            foreach (var piece in passage.Pieces.OfType<TexPiece.Inline>().Concat<TexPiece>(passage.Before is { } shown ? [shown.Source] : []))
            {
                Survey(piece, passage.Before, [whole, sections[passage.Place.Section]]);
            }
        }

        readers = sections.ToDictionary(section => section.Key, section => new EquationReader(Shapes, new(Shapes, section.Value, whole, supplied), supplied));
        foreach (var passage in outline.Passages)
        {
            ReadProse(passage);
            if (passage.Before is { } shown)
            {
                ReadDisplay(shown, readers[passage.Place.Section]);
            }
        }
    }

    public Shapes Shapes { get; } = new();

    /// <summary>The statements of the displays, and those of the prose that may define something, in order.</summary>
    public List<Equation> Equations { get; } = [];

    /// <summary>Why a display is not read at all.</summary>
    public Dictionary<Shown, string> Faults { get; } = [];

    /// <summary>The conditions of each passage, with their positions in it.</summary>
    public Dictionary<Passage, List<(int Position, Condition Condition)>> Conditions { get; } = [];

    /// <summary>The letters that the prose calls operators, matrices or the like.</summary>
    public HashSet<string> NotNumbers { get; } = [];

    /// <summary>The functions to which the prose of a section gives a value at a whole number, as it does to start a sequence.</summary>
    public HashSet<(Shape Function, int Section)> WithSpecialValues { get; } = [];

    /// <summary>Whether a formula is made of letters and elementary functions alone.</summary>
    public static bool IsElementary(Formula formula) =>
        formula.Nodes().OfType<Call>().All(call => call.Name is "abs" or "sqrt" or "conj" or "comm" || Calls.Elementary.ContainsKey(call.Name));

    /// <summary>The name of a letter, with a number below it if it has one.</summary>
    private static string? NameOf(Nodes item) => item is [var first, ..] && TexName.Of(first) is { Usual: not "q" } name && item.Skip(1).All(node => node is TexScript)
        ? name.Usual + (item is [_, TexScript { IsRaised: false, Items: [TexAtom { IsDigit: true } digit] }] ? digit.Text : "")
        : null;

    private static bool IsSpecialValue(Condition condition) => condition is Condition.Constraint { Left: Symbol, Right.NameMask: 0 };

    private static IEnumerable<Nodes> Clauses(List<TexEquation> equations) => equations.SelectMany(equation => equation.Conditions.Prepend(equation.Nodes)).Distinct();

    private void Survey(TexPiece piece, Shown? shown, Usage[] usages)
    {
        try
        {
            var tokens = piece switch
            {
                TexPiece.Display { Fault: { } fault } => throw new InputException(fault),
                TexPiece.Display display => display.Tokens,
                _ => ((TexPiece.Inline)piece).Tokens,
            };
            laidOut[piece] = TexDisplay.Equations(TexLayout.Of(DisplayTokens.Normalised(tokens)));
            foreach (var (usage, clause) in usages.SelectMany(_ => Clauses(laidOut[piece]), (usage, clause) => (usage, clause)))
            {
                usage.Observe(clause, piece is TexPiece.Display);
                usage.ObserveHead(clause);
            }
        }
        catch (InputException fault) when (piece is TexPiece.Display)
        {
            Faults[shown!] = fault.Message;
        }
        catch (InputException)
        {
            // A formula of the prose that cannot be laid out is no condition that could be used.
        }
    }

    private void ReadDisplay(Shown shown, EquationReader reader)
    {
        var (conditions, seen, own) = (new ConditionReader(reader), new HashSet<Nodes>(), new List<Equation>());
        var isSupposed = Cues.IsExplanation(shown) || Cues.Hypothesis().IsMatch(shown.Lead.Text);
        foreach (var written in laidOut.GetValueOrDefault(shown.Source) ?? [])
        {
            if (own is [.., var last] && !ConditionReader.HasRelation(written.Nodes) && written.Nodes.Any(node => node is TexWord))
            {
                last.Conditions.AddRange(conditions.Read(written.Nodes));
                continue;
            }

            var role = new Role(shown.Place, shown, IsInline: false, Cues.Defines(shown), Cues.IsExplanation(shown));
            var mayDefine = Mention.At(OwnNotations.Plain(written.Nodes).Bare().Append(new TexAtom("=", 0)).ToList(), 0) is { HasList: true };
            var versions = Lists.Of(written.Nodes, mayDefine).ConvertAll(lists => Read(written.Nodes, reader, role, lists));
            own.AddRange(versions);
            if (versions is [var equation] && IsCondition(equation, written.Nodes, isSupposed))
            {
                equation.Supposed = conditions.Read(written.Nodes);
            }

            versions.ForEach(version => version.Conventions.AddRange(written.Conventions));
            foreach (var clause in written.Conditions)
            {
                var definition = Read(clause, reader, role with { IsInline = true, IsIntroduced = true, IsLocal = true }, Lists.None);
                if (definition is { Signs: [{ Defines: true }, ..], Sides: [{ Value: Call }, ..] } && !NamesFunction(definition))
                {
                    // A standard notation that is recalled is checked against its meaning here.
                    own.AddRange(seen.Add(clause) ? [Read(clause, reader, role, Lists.None)] : []);
                    continue;
                }

                Equations.AddRange(NamesFunction(definition) && seen.Add(clause) ? [definition] : []);
                versions.ForEach(version => version.Conditions.AddRange(NamesFunction(definition) ? [] : conditions.Read(clause)));
            }
        }

        Equations.AddRange(own);
    }

    /// <summary>A range asserts nothing. Nor does a relation between letters after "where" or "if", unless it gives one of them its value.</summary>
    private static bool IsCondition(Equation equation, Nodes nodes, bool isSupposed)
    {
        var isRange = nodes is [TexAtom { Letter: not null }, TexAtom { Text: @"\in" or "," }, ..] && nodes.Any(node => node.Is(@"\in"))
            || (nodes is [TexAtom { Letter: not null }, TexAtom { Text: "=" }, ..] && nodes.Any(node => node.Is(",")) && nodes.Any(node => node.Is(@"\dots")));
        var namesLetter = equation is { Sides: [{ Value: Symbol }, ..], Signs: [{ Relation: Relation.Equal }, ..] };
        var isPlain = equation.Signs.Count > 0 && equation.Sides.All(side => side.Value is not null && IsElementary(side.Value));
        return isRange || (isSupposed && !namesLetter && (isPlain || nodes.Any(node => node is TexWord { Text: "or" })));
    }

    private static Equation Read(Nodes nodes, EquationReader reader, Role role, Lists lists)
    {
        var conventions = new List<string>();
        var (sides, signs) = reader.Split(nodes, conventions, lists);
        var equation = new Equation(sides, signs, nodes.Count > 0 ? nodes[0].Offset : 0)
        {
            Place = role.Place,
            Anchor = role.Anchor,
            IsInline = role.IsInline,
            IsIntroduced = role.IsIntroduced,
            IsLocal = role.IsLocal,
            Lengths = $"{lists}",
        };
        equation.Conventions.AddRange(conventions);
        return equation;
    }

    private bool NamesFunction(Equation equation) => equation is { Sides: [{ Value: Call call }, ..], Signs: [{ Relation: Relation.Equal }, ..] } && Shapes.Of(call.Name) is not null;

    private void ReadProse(Passage passage)
    {
        var (reader, found) = (readers[passage.Place.Section], Conditions[passage] = []);
        var (isAlternative, hasOtherValues, letters) = (false, false, new List<string>());
        foreach (var (i, piece) in passage.Pieces.Index())
        {
            // Of "for a > 0, or for a < −1", the first is taken.
            isAlternative |= piece is TexPiece.Word { Text: "or" } && found.Count > 0;
            if (piece is TexPiece.Inline unpaired && !laidOut.ContainsKey(piece) && unpaired.Tokens.Any(token => token.Text is "|" or @"\nmid"))
            {
                // A bar with no partner says that one number divides another.
                found.Add((i, new Condition.Unread(piece.Offset, [])));
            }

            if (piece is not TexPiece.Inline || !laidOut.TryGetValue(piece, out var equations))
            {
                continue;
            }

            var (before, after) = (Passage.Spell(passage.Pieces[Math.Max(0, i - 12)..i]), Passage.Spell(passage.Pieces.Skip(i + 1).Take(12)));
            foreach (var clause in Clauses(equations))
            {
                var conditions = ConditionReader.IsBeyondRanges(clause) ? [ConditionReader.Unread(clause)]
                    : ConditionReader.HasRelation(clause) ? ReadInline(clause, passage, i, reader)
                    : ConditionReader.Described(clause, before, after);
                var explains = passage.After is not null && i < Cues.ClauseLength(passage);
                var isMention = conditions.Exists(IsSpecialValue) && Cues.OnlyMentions(Passage.Spell(passage.Pieces[..i]), after, explains);
                conditions = isMention ? [ConditionReader.Unread(clause)] : conditions;
                hasOtherValues |= isAlternative && conditions.Exists(IsSpecialValue);
                letters.AddRange(ConditionReader.Unread(clause).Letters);
                found.AddRange(isAlternative ? [] : conditions.Select(condition => (i, condition)));
                var named = Cues.CallsOperator(before, after) ? clause.Bare().SplitAt(",").Select(NameOf).ToList() : [];
                NotNumbers.UnionWith(named.Contains(null) ? [] : named.OfType<string>());
            }
        }

        // Of several values for one letter, none is the condition.
        var values = found.Select(one => one.Condition).Where(IsSpecialValue).Distinct().Cast<Condition.Constraint>().ToList();
        if (hasOtherValues || values.DistinctBy(value => value.Left).Count() < values.Count)
        {
            Conditions[passage] = found = found.ConvertAll(one =>
                IsSpecialValue(one.Condition) ? (one.Position, new Condition.Unread(passage.Pieces[one.Position].Offset, one.Condition.Names)) : one);
        }

        var restriction = passage.Pieces.FindIndex(piece => piece is TexPiece.Word) is >= 0 and var word && Cues.Restriction().Match(passage.Text) is { Success: true } match
            ? passage.Text.AsSpan(0, match.Index).Count(' ')
            : -1;
        found.AddRange(restriction < 0 ? [] : [(restriction, new Condition.Unread(passage.Pieces[restriction].Offset, []))]);
        var lasts = restriction >= 0 && letters.Count > 0 && (Cues.Standing().IsMatch(passage.Text) || Cues.Throughout().IsMatch(passage.Text));
        found.AddRange(lasts ? [(restriction, new Condition.Unread(passage.Pieces[restriction].Offset, [.. letters.Distinct()]))] : []);
    }

    private List<Condition> ReadInline(Nodes clause, Passage passage, int position, EquationReader reader)
    {
        var explains = passage.After is not null && position < Cues.ClauseLength(passage);
        var isStanding = Cues.Standing().IsMatch(passage.Text) || Cues.Throughout().IsMatch(passage.Text)
            || Passage.Spell(passage.Pieces[..position]).Contains("notation", StringComparison.Ordinal);
        var isIntroduced = isStanding || (explains && Cues.StartsExplanation(passage)) || Cues.Introduces(Passage.Spell(passage.Pieces[..position]));
        var place = passage.Place with { Order = passage.Place.Order + position - 1 };
        var equation = Read(clause, reader, new(place, explains ? passage.After : passage.Before, IsInline: true, isIntroduced, IsLocal: explains), Lists.None);
        var isMarked = equation.Signs is [{ Defines: true }, ..];
        if (NamesFunction(equation))
        {
            var call = (Call)equation.Sides[0].Value!;
            WithSpecialValues.UnionWith(call.Children.Any(x => Tidy.IntegerOf(x) is not null) ? [(Shapes.Of(call.Name)!, place.Section)] : []);
            Equations.AddRange(isMarked || isIntroduced ? [equation] : []);
            return [];
        }

        // A letter keeps its value beyond the sentence only if it is an abbreviation, and no special case.
        if (equation.Sides is [{ Value: Symbol }, var value] && equation.Signs[0].Relation == Relation.Equal && (value.Value is null || (value.Value is not Symbol && Algebra.Names(value.Value).Count > 0))
            && !clause.Any(node => node.Is(",")) && (isMarked || isStanding || (explains && Cues.StartsExplanation(passage))))
        {
            Equations.Add(equation);
        }

        return explains || Cues.Supposes(passage.Pieces[..position]) ? new ConditionReader(reader).Read(clause) : [];
    }

    /// <summary>Where an equation stands, and what the words around it say of it.</summary>
    private sealed record Role(Place Place, Shown? Anchor, bool IsInline, bool IsIntroduced, bool IsLocal);
}
