namespace AsepProofs.Symbolic.Formulas;

/// <summary>Changes to resolved formulas that never let a binder capture a name.</summary>
internal static class Rewriting
{
    /// <summary>Applies a rule to every node, children first. What the rule leaves alone is kept, not copied.</summary>
    public static Formula Rewrite(this Formula formula, Func<Formula, Formula> rule)
    {
        var children = formula.Children;
        Formula[]? changed = null;
        for (var i = 0; i < children.Count; i++)
        {
            var rewritten = children[i].Rewrite(rule);
            if (!ReferenceEquals(rewritten, children[i]))
            {
                changed ??= [.. children];
                changed[i] = rewritten;
            }
        }

        return rule(changed is null ? formula : formula.With(changed));
    }

    /// <summary>The formula with a value in place of a free name.</summary>
    public static Formula Replace(this Formula formula, string name, Formula value)
    {
        if ((formula.NameMask & Symbol.MaskOf(name)) == 0)
        {
            return formula;
        }

        if (formula is Symbol symbol)
        {
            return symbol.Name == name ? value : symbol;
        }

        var safe = formula is Binder binder ? binder.Avoiding(value, new Symbol(name)) : formula;
        var children = new Formula[safe.Children.Count];
        for (var i = 0; i < children.Length; i++)
        {
            children[i] = safe.Children[i].Replace(name, value);
        }

        return safe.With(children);
    }

    /// <summary>The formula with values in place of some free names, all at once.</summary>
    public static Formula Substitute(this Formula formula, IReadOnlyDictionary<string, Formula> values)
    {
        var changed = values.Where(pair => !pair.Value.Equals(new Symbol(pair.Key))).Select(pair => (Name: pair.Key, Aside: $"{pair.Key}#aside", pair.Value)).ToList();
        var apart = changed.Aggregate(formula, (result, pair) => result.Replace(pair.Name, new Symbol(pair.Aside)));
        return changed.Aggregate(apart, (result, pair) => result.Replace(pair.Aside, pair.Value));
    }

    /// <summary>The same binder with a variable that is free in none of the formulas, so that they can be moved into its body.</summary>
    public static Binder Avoiding(this Binder binder, params IReadOnlyList<Formula> formulas)
    {
        if (!formulas.Any(formula => formula.FreeNames().Contains(binder.Variable)))
        {
            return binder;
        }

        var variable = Unused(binder.Variable, [binder.Body, .. formulas]);
        return new(binder.Name, variable.Name, binder.Arguments, binder.Body.Replace(binder.Variable, variable));
    }

    /// <summary>A name, with as many underscores after it as it takes to occur in none of the formulas.</summary>
    public static Symbol Unused(string name, params IReadOnlyList<Formula> formulas)
    {
        var taken = formulas.SelectMany(formula => formula.Nodes()).Select(node => (node as Symbol)?.Name ?? (node as Binder)?.Variable).ToHashSet();
        while (taken.Contains(name))
        {
            name += "_";
        }

        return new(name);
    }
}
