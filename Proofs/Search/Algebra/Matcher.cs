using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Algebra;

/// <summary>Guesses the values at which a theorem bears on a goal, by laying its larger parts over the goal's.</summary>
internal sealed class Matcher(Setting setting)
{
    private const int MostInstances = 150;

    /// <summary>The parts that an algebraic reading leaves as letters or atoms, outside all binders.</summary>
    public IEnumerable<Formula> Anchors(Formula formula, Setting own) => formula switch
    {
        Call call when setting.Definition(call) is not null => [formula],
        Binder { Name: "sum" or "prod" or "sectors" or "tensor" or "band" or "band2" } or Call("phi" or "appell" or "laddertrace" or "auxtrace" or "ptrace", _) => [formula],
        Binary(Operation.Power, var x, var n) when n.FreeNames().Any() && !Kinds.IsNumber(x, own) => [formula],
        _ => formula.Children.SelectMany(child => Anchors(child, own)),
    };

    /// <summary>Instances of the lemmas that share parts with a formula, or with an instance found before.</summary>
    public List<TheoremInstance> Instances(IReadOnlyList<Lemma> lemmas, Formula target, int rounds, Func<Formula, string?> text)
    {
        var found = lemmas.SelectMany(lemma => lemma.At.Select(values => new TheoremInstance(lemma.Theorem, values))).ToList();
        var parts = new Dictionary<string, Formula>();
        List<string?> Learn(Formula formula) => [.. Anchors(formula, setting).Select(part => text(part) is { } key && (parts.TryAdd(key, part) || true) ? key : null)];
        var seen = found.Select(instance => string.Join("|", Learn(instance.Theorem!.Statement.Difference.Substitute(instance.Values)))).ToHashSet();
        Learn(target);
        for (var round = 0; round < rounds; round++)
        {
            var known = parts.ToDictionary();
            foreach (var lemma in lemmas.Where(lemma => lemma.At.Count == 0))
            {
                var statement = lemma.Theorem.Statement;
                foreach (var values in Values(statement, [.. known.Values]).TakeWhile(_ => found.Count < MostInstances))
                {
                    var keys = Anchors(statement.Difference.Substitute(values), setting).Select(text).ToList();
                    if ((keys.Count == 0 || keys.Exists(key => key is not null && known.ContainsKey(key))) && !keys.Contains(null) && seen.Add($"{statement.Equation}|{string.Join("|", keys)}"))
                    {
                        Learn(statement.Difference.Substitute(values));
                        found.Add(new(lemma.Theorem, values));
                    }
                }
            }
        }

        return found;
    }

    /// <summary>The values that make a pattern the very formula given, if they are found.</summary>
    public static Dictionary<string, Formula>? Exactly(Formula pattern, Formula target, Setting own)
    {
        var values = new Dictionary<string, Formula>();
        return Match(pattern, target, own, values) && Renamed(pattern.Substitute(values), target).Equals(target) ? values : null;
    }

    /// <summary>Binds the variables of a pattern that stand where a part of the target does. It says whether the two have the same head.</summary>
    public static bool Match(Formula pattern, Formula target, Setting own, Dictionary<string, Formula> values)
    {
        if (pattern is Symbol symbol)
        {
            return own.IsOperator(symbol.Name) ? pattern.Equals(target) : values.TryAdd(symbol.Name, target) || true;
        }

        if (pattern is Binary(Operation.Add or Operation.Subtract, Symbol n, Number c) shifted && own.Integers.Contains(n.Name))
        {
            return values.TryAdd(n.Name, shifted.Operation == Operation.Add ? target - c : target + c) || true;
        }

        if (pattern is Binder binder && target is Binder other && binder.Name == other.Name)
        {
            var inner = new Dictionary<string, Formula>();
            binder.Children.Zip(other.Children).ToList().ForEach(pair => Match(pair.First, pair.Second, own, inner));
            inner.Where(pair => pair.Key != binder.Variable && !pair.Value.FreeNames().Contains(other.Variable)).ToList().ForEach(pair => values.TryAdd(pair.Key, pair.Value));
            return true;
        }

        if (pattern is Binder || pattern.Children.Count != target.Children.Count || pattern.GetType() != target.GetType() || !pattern.With(target.Children).Equals(target))
        {
            return false;
        }

        // Whole arguments come first, since a variable inside one may be laid over the wrong part.
        pattern.Children.Zip(target.Children).OrderBy(pair => pair.First is not Symbol).ToList().ForEach(pair => Match(pair.First, pair.Second, own, values));
        return pattern is not Binary(Operation.Power, var x, _) || Kinds.IsNumber(x, own) || x.Equals(target.Children[0]);
    }

    /// <summary>A binder with the variable of another.</summary>
    private static Formula Renamed(Formula formula, Formula model) => formula is Binder binder && model is Binder other
        ? new Binder(binder.Name, other.Variable, binder.Arguments, binder.Body.Replace(binder.Variable, new Symbol(other.Variable)))
        : formula;

    /// <summary>The values from one part, and where that leaves variables which another part binds, from two.</summary>
    private IEnumerable<Dictionary<string, Formula>> Values(Sequent statement, List<Formula> targets)
    {
        var own = statement.Setting;
        var patterns = Anchors(statement.Difference, own).Distinct().ToList();
        IEnumerable<Dictionary<string, Formula>> Extend(Dictionary<string, Formula> values) =>
            from pattern in patterns
            where values.Count == 0 || pattern.Children.OfType<Symbol>().Any(variable => !values.ContainsKey(variable.Name) && !own.IsOperator(variable.Name))
            from target in targets
            let more = new Dictionary<string, Formula>(values)
            where Match(pattern, target, own, more) && !pattern.Children.Zip(target.Children).Any(pair => pair.First.FreeNames().Count == 0 && !pair.First.Equals(pair.Second))
            select more;
        return Extend([]).SelectMany(first => Extend(first).DefaultIfEmpty(first)).Concat(patterns.Count == 0 || own.Ladders.Count > 0 || own.Operators is not null ? [[]] : [])
            .DistinctBy(values => string.Join(",", values.OrderBy(pair => pair.Key, StringComparer.Ordinal)));
    }
}
