using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>Tells the equations that define something from those that assert.</summary>
internal sealed class Learner
{
    private readonly Shapes shapes;
    private readonly List<Learnt> learnt = [];

    /// <summary>The equations that look like definitions by themselves, by the shape on their left.</summary>
    private readonly ILookup<Shape, Equation> evident;

    private Learner(DocumentFormulas formulas)
    {
        shapes = formulas.Shapes;
        evident = formulas.Equations
            .Where(equation => equation.Signs is [{ Relation: Relation.Equal }, ..] && (IsMarked(equation) || IsClosed(equation)))
            .SelectMany(equation => Defined(equation.Sides[0].Value) is { } call ? [(Shape: shapes.Of(call.Name)!, equation)] : Array.Empty<(Shape Shape, Equation equation)>())
            .ToLookup(entry => entry.Shape, entry => entry.equation);
    }

    /// <summary>The definitions of a document, in order. Each equation is told how many of its links they are.</summary>
    public static List<Learnt> Learn(DocumentFormulas formulas)
    {
        var learner = new Learner(formulas);
        foreach (var equation in formulas.Equations.Where(equation => equation.Supposed is null))
        {
            while (equation.Signs.ElementAtOrDefault(equation.Defined) is { Relation: Relation.Equal } && learner.Definition(equation, equation.Defined) is { } definition)
            {
                learner.learnt.Add(definition);
                equation.Defined++;
            }
        }

        return learner.learnt;
    }

    private static bool IsMarked(Equation equation) => equation.Signs[0].Defines || equation.IsIntroduced;

    /// <summary>The side that serves as the formula: the next, unless it takes a modulus and a later one is analytic.</summary>
    private static Side BodyAfter(Equation equation, int link) => equation.Sides[link + 1].Value?.Nodes().Any(node => node is Call("abs", _)) ?? true
        ? equation.Sides.Skip(link + 1).FirstOrDefault(side => side.Value?.Nodes().All(node => node is not Call("abs", _)) ?? false, equation.Sides[link + 1])
        : equation.Sides[link + 1];

    private IEnumerable<Call> Mentions(Formula? formula) => formula?.Nodes().OfType<Call>().Where(call => shapes.Of(call.Name) is not null) ?? [];

    /// <summary>Whether a later side is a formula in nothing but built-ins.</summary>
    private bool IsClosed(Equation equation) => equation.Sides.Skip(1).Any(side => side.Value is not null && !Mentions(side.Value).Any());

    /// <summary>The function that a side has alone, or with a factor beside it.</summary>
    private Call? Defined(Formula? side)
    {
        var calls = side is null ? [] : Tidy.Factors(side).Select(factor => factor.Value).OfType<Call>().Where(call => shapes.Of(call.Name) is not null).ToList();
        return calls is [var call] && DifferenceOperator.Of(shapes.Of(call.Name)!) is null && Mentions(side).Count() == Mentions(call).Count()
            && !side!.Nodes().Any(node => node is Call("kdelta", _)) ? call : null;
    }

    private Learnt? Definition(Equation equation, int link)
    {
        var (left, right) = (equation.Sides[link].Value, equation.Sides[link + 1].Value);
        if (left is Symbol letter)
        {
            return DefinesLetter(letter.Name, equation, link) ? new(new(new(letter.Name), []), BodyAfter(equation, link), equation) : null;
        }

        var (first, second) = (Defined(left), equation.Sides.Count == 2 ? Defined(right) : null);
        var isMarked = link > 0 || IsMarked(equation);
        if (first is not null && (equation.Signs[link].Defines || (link > 0 ? first == left && !IsKnown(first, equation) : IsNew(first, equation, isMarked))))
        {
            return Solved(first, left!, BodyAfter(equation, link), equation);
        }

        // What a limit gives is a function that the reader is expected to know.
        var isOpen = left is not null && (isMarked || (!left.Nodes().Any(node => node is Call("limit", _)) && (second == right || !Mentions(left).Any())));
        var isTaken = second is null || Known(second, equation).Any(known => !(isMarked && known.Source.IsLocal && first is not null && IsMain(first, equation)))
            || Others(second, equation).Any(other => !other.IsLocal || (!isMarked && IsBeside(other, equation)));
        if (isOpen && !isTaken)
        {
            return Solved(second!, right!, equation.Sides[0], equation);
        }

        var replaces = first is not null && first == left && link == 0 && isMarked && new Head(shapes.Of(first.Name)!, first.Children).Fixed == 0;
        return replaces ? Solved(first!, left!, BodyAfter(equation, link), equation) : null;
    }

    private bool DefinesLetter(string name, Equation equation, int link)
    {
        var isKnown = learnt.Exists(known => known.Name == name && known.Head.Shape.Count == 0 && known.Place.Section == equation.Place.Section);
        return name is not ("pi" or "I" or "inf") && !(equation.Sides[link + 1].Value?.Has(name) ?? false) && (!isKnown || IsMarked(equation));
    }

    private static bool IsBeside(Equation other, Equation equation) => other.Place.Section == equation.Place.Section;

    private IEnumerable<Equation> Others(Call call, Equation equation) => evident[shapes.Of(call.Name)!].Where(other => other != equation);

    private IEnumerable<Learnt> Known(Call call, Equation equation) =>
        learnt.Where(known => known.Head.Shape == shapes.Of(call.Name) && IsBeside(known.Source, equation) && known.Head.Fits(call.Children));

    private bool IsKnown(Call call, Equation equation) => Known(call, equation).Any();

    /// <summary>Whether it has a definition of its own standing, which a "where" does not replace if it can replace something else.</summary>
    private bool IsMain(Call call, Equation equation) => Known(call, equation).Any(known => !known.Source.IsLocal);

    /// <summary>Whether an equation with this function on its left is its definition, and no statement about one that stands elsewhere.</summary>
    private bool IsNew(Call call, Equation equation, bool isMarked)
    {
        if (IsKnown(call, equation) || isMarked)
        {
            return !IsKnown(call, equation);
        }

        var others = Others(call, equation).ToList();
        var head = new Head(shapes.Of(call.Name)!, call.Children);
        var isGeneral = head.Fixed == 0 && IsClosed(equation);
        bool Covers(Equation other) => new Head(head.Shape, Defined(other.Sides[0].Value)!.Children).Fits(call.Children);
        var explained = others.Exists(other => IsMarked(other) && Covers(other)
            && (isGeneral ? equation.Anchor!.Sequels.Contains(other.Anchor) && !Mentions(other.Sides[1].Value).Any() : IsBeside(other, equation)));
        var elsewhere = others.FindAll(other => !other.IsLocal && !IsBeside(other, equation) && Covers(other));
        var isAsserted = Cues.IsTheorem(equation.Place.Environment) || equation.Place.Environment == "proof" || Cues.Asserts(equation.Anchor?.Lead.Text ?? "");
        return !explained && (isGeneral ? !(isAsserted && elsewhere.Exists(other => other.Place.Order < equation.Place.Order)) : elsewhere.Count == 0);
    }

    /// <summary>The definition that side = value gives, unless the value has the function too, as in a recurrence.</summary>
    private Learnt? Solved(Call call, Formula side, Side value, Equation equation)
    {
        if (Mentions(value.Value).Any(other => other.Name == call.Name) || (side != call && Tidy.Zero.Equals(value.Value)))
        {
            return null;
        }

        var body = value.Value is null ? value : new(Algebra.Solve(side, call, value.Value));
        return body is { Value: null, Fault: null } ? null : new(new(shapes.Of(call.Name)!, call.Children), body, equation);
    }
}
