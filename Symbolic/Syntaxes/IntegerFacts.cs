using System.Collections.Immutable;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>What the declarations and the enclosing sums say of the integers in a pasted formula. Some notations depend on it.</summary>
internal sealed record IntegerFacts
{
    /// <summary>The search for a bound gives up after so many steps.</summary>
    private const int MostSteps = 2_000;

    private ImmutableHashSet<string> Names { get; init; } = [];

    /// <summary>Forms that are not negative.</summary>
    private ImmutableList<IndexForm> Bounds { get; init; } = [];

    /// <summary>The names that stand for a linear form.</summary>
    private ImmutableDictionary<string, IndexForm> Values { get; init; } = [];

    public static IntegerFacts Of(Vocabulary vocabulary)
    {
        var facts = new IntegerFacts { Names = [.. vocabulary.Integers] };
        foreach (var definition in vocabulary.Definitions.Where(definition => definition.Parameters.Count == 0))
        {
            facts = IndexForm.Of(definition.Body) is { } value ? facts with { Values = facts.Values.SetItem(definition.Name, value) } : facts;
        }

        facts = vocabulary.Ranges.Aggregate(facts, (known, range) => known.WithRange(range.Name, range.Low, range.High));
        return vocabulary.Conditions.Aggregate(facts, (known, condition) => known.With(condition));
    }

    /// <summary>Whether papers keep this letter for integers.</summary>
    public static bool IsIndexLetter(string name) => name is "i" or "j" or "k" or "l" or "m" or "n" or "r" or "s" or "ell" or "L" or "M" or "N";

    /// <summary>Whether they hardly ever use it for anything else, as they do r and s.</summary>
    public static bool IsCountingLetter(string name) => name is not ("r" or "s") && IsIndexLetter(name);

    public IntegerFacts WithIntegers(IEnumerable<string> names) => this with { Names = Names.Union(names) };

    public IntegerFacts WithRange(string name, Formula low, Formula high)
    {
        var (named, index) = (WithIntegers([name]), new Symbol(name));

        // k ≤ ⌊x⌋ gives k ≤ x.
        var last = high is Call("floor", [var x]) ? x : high;
        return named.With(new(low, Relation.LessOrEqual, index)).With(new(index, Relation.LessOrEqual, last));
    }

    public IntegerFacts With(Comparison condition)
    {
        var (low, relation, high) = condition.Ascending();
        var gap = relation == Relation.Less && IsInteger(high - low) ? high - low - Tidy.One : high - low;
        return relation is Relation.Less or Relation.LessOrEqual && Form(gap) is { } form ? this with { Bounds = Bounds.Add(form) } : this;
    }

    /// <summary>What still holds where a sum or the like gives the name a new meaning.</summary>
    public IntegerFacts Without(string name) => new()
    {
        Names = Names.Remove(name),
        Bounds = Bounds.RemoveAll(bound => bound.Slopes.ContainsKey(name)),
        Values = Values.Remove(name),
    };

    public bool IsInteger(Formula formula) => formula switch
    {
        Call("floor" or "kdelta" or "sign" or "item", _) => true,
        _ when Form(formula) is { } form => form.Constant.IsInteger && form.Slopes.All(term => term.Value.IsInteger && Names.Contains(term.Key)),
        Negation or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } or Call("binom", _) => formula.Children.All(IsInteger),
        Binary(Operation.Power, var x, Number { Value.IsInteger: true }) => IsInteger(x),
        _ => false,
    };

    public bool IsNatural(Formula formula) => IsInteger(formula) && Least(formula) > -1;

    /// <summary>Its value, if that is one number.</summary>
    public Rational? ValueOf(Formula formula) => Form(formula) is { Slopes.IsEmpty: true } form ? form.Constant : (Rational?)null;

    /// <summary>A lower bound, or null if none is found.</summary>
    public Rational? Least(Formula formula)
    {
        var steps = 0;

        // f ≥ f − λb for a bound b ≥ 0 and λ > 0, which is chosen to remove the first variable of f.
        Rational? Search(IndexForm form, ImmutableList<IndexForm> bounds)
        {
            if (form.Slopes.IsEmpty)
            {
                return form.Constant;
            }

            var (name, slope) = form.Slopes.First();
            return bounds.Where(bound => bound.SlopeOf(name).Sign == slope.Sign && ++steps < MostSteps)
                .Select(bound => Search(form.Plus(bound, -slope / bound.SlopeOf(name))!, bounds.Remove(bound)))
                .Aggregate((Rational?)null, (best, found) => best is null || found > best ? found : best);
        }

        return Form(formula) is { } start ? Search(start, Bounds) : null;
    }

    /// <summary>The linear form, with the definitions written out.</summary>
    private IndexForm? Form(Formula formula)
    {
        var form = IndexForm.Of(formula);
        for (var round = 0; form?.Slopes.Keys.FirstOrDefault(Values.ContainsKey) is { } name; round++)
        {
            form = round < Limits.BracketDepth ? (form with { Slopes = form.Slopes.Remove(name) }).Plus(Values[name], form.Slopes[name]) : null;
        }

        return form;
    }
}
