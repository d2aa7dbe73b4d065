using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Prose;

/// <summary>Finds the conditions under which a statement is made: in its display, its sentence, its theorem and its section, and "throughout".</summary>
internal sealed class Hypotheses(Outline outline, DocumentFormulas formulas)
{
    private readonly ILookup<Shown?, Equation> displayed = formulas.Equations.Where(equation => !equation.IsInline).ToLookup(equation => equation.Anchor);
    private readonly List<Passage> lasting = outline.Passages.FindAll(passage => Cues.Standing().IsMatch(passage.Text) || Cues.Throughout().IsMatch(passage.Text));
    private readonly ILookup<int, Passage> sections = outline.Passages.ToLookup(passage => passage.Place.Section);

    /// <summary>The passages of a display's sentence that come before it, the nearest first.</summary>
    public static IEnumerable<Passage> Leads(Shown shown)
    {
        for (var lead = shown.Lead; lead is not null; lead = (lead.After ?? lead.Beside)?.Lead)
        {
            yield return lead;
        }
    }

    /// <summary>The conditions that apply, the nearest first.</summary>
    public List<Condition> Of(Equation equation) => Nearest(Layers(equation));

    /// <summary>Conditions that stand near it or earlier, and may be meant to apply too.</summary>
    public List<Condition> Near(Equation equation)
    {
        var section = sections[equation.Place.Section].ToList();
        var before = section.FindAll(passage => passage.Place.Order <= equation.Place.Order);
        var since = before.Skip(before.FindLastIndex(passage => passage.Before is { } other && other != equation.Anchor) + 1);
        var following = section.Skip(before.Count).Take(2).Where(passage => passage.Before is null);

        // A value that is set after a display draws a special case from it.
        var close = since.Concat(following).Select(passage => Stated(passage).Where(condition => condition is not Condition.Constraint || passage.Place.Order < equation.Place.Order
            || passage == equation.Anchor?.Lead)).Concat(before.Select(passage => displayed[passage.Before].SelectMany(InDisplay)).Reverse());
        var far = lasting.Where(passage => passage.Place.Order < equation.Place.Order).Concat(before).Reverse();
        return Nearest([.. Layers(equation), .. close, .. far.Select(passage => Stated(passage).Where(MayStillHold))]);
    }

    private static List<Condition> Nearest(IEnumerable<IEnumerable<Condition>> layers)
    {
        var (kept, subjects) = (new List<Condition>(), new HashSet<string>());
        foreach (var layer in layers.Select(layer => layer.ToList()))
        {
            kept.AddRange(layer.Where(condition => !subjects.Contains(condition.Subject)));
            subjects.UnionWith(layer.Where(condition => condition is not Condition.Bound { Comparison.Relation: Relation.NotEqual }).Select(condition => condition.Subject));
        }

        return kept;
    }

    /// <summary>An equation that ties letters together, as G = qᵍ does, may be meant long after it is stated. A special value is not.</summary>
    private static bool MayStillHold(Condition condition) => condition is Condition.Constraint
        ? condition.Names.Count(name => name != "q") > 1
        : condition is not Condition.Unread;

    private static IEnumerable<Condition> InDisplay(Equation equation) => equation.Conditions.Concat(equation.Supposed ?? []);

    /// <summary>A special value, as in "let n = 2", does not last through a section. What is not read lasts to the next heading.</summary>
    private static bool Lasts(Condition condition, Passage passage, Place place) => condition switch
    {
        Condition.Unread unread => unread.Letters.Count > 0 && passage.Place.Subsection == place.Subsection,
        _ => condition is not Condition.Constraint { Left: Symbol },
    };

    private IEnumerable<Condition> Stated(Passage passage) => formulas.Conditions[passage].Select(found => found.Condition);

    /// <summary>The conditions of a passage that qualify the display before it, or those that do not.</summary>
    private IEnumerable<Condition> Stated(Passage? passage, bool qualifies) => passage is null ? []
        : formulas.Conditions[passage].Where(found => found.Position < Cues.ClauseLength(passage) == qualifies).Select(found => found.Condition);

    /// <summary>What a passage and the display that it leads to suppose.</summary>
    private IEnumerable<Condition> Leading(Passage passage) =>
        (passage.After is null ? Stated(passage) : Stated(passage, qualifies: false)).Concat(displayed[passage.Before].SelectMany(equation => equation.Supposed ?? []));

    /// <summary>In a proof, a special value is one case among others.</summary>
    private IEnumerable<Condition> InBlock(Passage passage) =>
        Leading(passage).Where(condition => passage.Place.Environment != "proof" || condition is not Condition.Constraint { Right.NameMask: 0 });

    private IEnumerable<IEnumerable<Condition>> Layers(Equation equation)
    {
        var (place, section) = (equation.Place, sections[equation.Place.Section].ToList());
        var own = new List<IEnumerable<Condition>> { equation.Conditions };
        if (equation.Anchor is { } shown)
        {
            var group = shown.Sequels.Prepend(shown).ToList();
            own.AddRange(group.SelectMany(display => (IEnumerable<Condition>[])[InSequel(display, shown), Stated(display.Trail, qualifies: true)]));
            var next = section.Find(passage => passage.Place.Order >= group[^1].Place.Order && passage.After is null && passage.Before != group[^1]);
            own.Add(next is not null && Cues.GoesOn().IsMatch(next.Text) ? Stated(next) : []);
            own.AddRange(Leads(shown).Select(Leading));
            var previous = section.ElementAtOrDefault(section.IndexOf(Leads(shown).Last()) - 1);
            own.Add(previous is { Before: null, After: null } && lasting.Contains(previous) ? Stated(previous) : []);
        }

        var inBlock = section.Where(passage => place.Block > 0 && passage.Place.Block == place.Block && passage.Place.Order < place.Order)
            .Where(passage => passage.Place.Environment != "proof" || lasting.Contains(passage));
        var standing = lasting.Where(passage => passage.Place.Order < place.Order && Reaches(passage, place));
        return [.. own, .. inBlock.Reverse().Select(InBlock), .. standing.Reverse().Select(passage => Leading(passage).Where(condition => Lasts(condition, passage, place)))];
    }

    /// <summary>A display beside another lends it no special value, though one that explains it does.</summary>
    private IEnumerable<Condition> InSequel(Shown display, Shown first) =>
        displayed[display].SelectMany(InDisplay).Where(condition => condition is not Condition.Constraint { Right.NameMask: 0 } || (display != first && Cues.IsExplanation(display)));

    private static bool Reaches(Passage passage, Place place) =>
        !Cues.Throughout().IsMatch(passage.Text) ? passage.Place.Section == place.Section && passage.Place.Block == 0
        : passage.Text.Contains("section", StringComparison.Ordinal) ? passage.Place.Section == place.Section
        : passage.Text.Contains("proof", StringComparison.Ordinal) ? passage.Place.Block == place.Block
        : !passage.Text.Contains("chapter", StringComparison.Ordinal) || passage.Place.Chapter == place.Chapter;
}
