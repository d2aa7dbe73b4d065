using System.Collections.Immutable;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Recording;

/// <summary>
/// The checker spells its own variables so that no claim can. In a derivation each has a name that a claim could have, and that nothing
/// else in the theorem has. A name, once given, serves the whole theorem.
/// </summary>
/// <param name="used">The free names of the theorem's statements.</param>
internal sealed class Names(IEnumerable<string> used)
{
    private const string IndexLetters = "kjrsli";

    private readonly HashSet<string> taken = [.. used, LinearForm.Q];
    private readonly Dictionary<string, string> given = [];

    /// <summary>The free names of every statement in a theorem's own proof.</summary>
    public static IEnumerable<string> In(Theorem theorem) => In(theorem.Statement).Concat(theorem.Premises.SelectMany(In));

    public static IEnumerable<string> In(Sequent goal) =>
    [
        .. goal.Equation.FreeNames(),
        .. goal.Equation.Nodes().OfType<FreeCall>().Select(call => call.Name),
        .. goal.Equation.Nodes().OfType<Call>().Select(call => call.Name),
        .. goal.Setting.Integers,
        .. goal.Setting.Ladders,
        .. goal.Setting.Conditions.SelectMany(condition => condition.FreeNames()),
        .. goal.Setting.Operators?.Generators.Names ?? [],
    ];

    /// <summary>The name of a free variable. An integer of the terms, which they spell ^n, is n.</summary>
    public string Of(string name)
    {
        if (LinearForm.IsInteger(name) && !LinearForm.IsIndex(name))
        {
            return Of(name[LinearForm.Index.Length..]);
        }

        if (!IsInternal(name) || given.ContainsKey(name))
        {
            return given.GetValueOrDefault(name, name);
        }

        // A built-in that is taken for a free function keeps its name.
        return given[name] = name[^1] == '#' && name.Length > 2 ? name[..^1] : Candidates(name).First(taken.Add);
    }

    public Comparison Of(Comparison relation) => relation.Map(Of);

    public Formula Of(Formula formula)
    {
        formula.FreeNames().ToList().ForEach(name => Of(name));
        return Renamed(formula, ImmutableDictionary<string, string>.Empty);
    }

    public List<Assignment> Of(IEnumerable<KeyValuePair<string, Formula>> values) =>
    [
        .. values.Select(pair => new Assignment(Of(pair.Key), Of(pair.Value)))
            .Where(one => !one.Value.Equals(new Symbol(one.Name))).OrderBy(one => one.Name, StringComparer.Ordinal),
    ];

    private static bool IsInternal(string name) => name.AsSpan().ContainsAny("#^(");

    private static IEnumerable<string> Candidates(string name)
    {
        var stems = name == Positions.Site ? ["p"]
            : StandIns.IsOne(name) ? ["w"]
            : LinearForm.IsIndex(name) || name is ['k' or 'j', '#', ..] ? IndexLetters.Select(letter => $"{letter}")
            : [name is ['S', '#', ..] ? "S" : "F"];
        return Enumerable.Range(1, int.MaxValue - 1).SelectMany(_ => stems, (i, stem) => i == 1 ? stem : $"{stem}{(Rational)i}");
    }

    /// <summary>No name that it gives is bound or free anywhere else in the formula, so nothing is captured.</summary>
    private Formula Renamed(Formula node, ImmutableDictionary<string, string> bound)
    {
        if (node is Binder binder)
        {
            var index = IsInternal(binder.Variable) ? IndexFor(binder, bound) : binder.Variable;
            Formula[] arguments = [.. binder.Arguments.Select(argument => Renamed(argument, bound))];
            return new Binder(binder.Name, index, arguments, Renamed(binder.Body, bound.SetItem(binder.Variable, index)));
        }

        Formula[] children = [.. node.Children.Select(child => Renamed(child, bound))];
        return node switch
        {
            Symbol symbol when IsInternal(symbol.Name) => new Symbol(bound.GetValueOrDefault(symbol.Name) ?? Of(symbol.Name)),
            Call(AddendReader.Where, _) => new Call(Judgement.When, children),
            FreeCall call => new FreeCall(Of(call.Name), children),
            _ => children.SequenceEqual(node.Children, ReferenceEqualityComparer.Instance) ? node : node.With(children),
        };
    }

    /// <summary>The indices of the terms keep one name throughout, since the steps refer to them.</summary>
    private string IndexFor(Binder binder, ImmutableDictionary<string, string> bound)
    {
        if (binder.Variable is LinearForm.Index or ['^', '^', >= '0' and <= '9'])
        {
            return Of(binder.Variable);
        }

        var inside = binder.Nodes().Select(part => (part as Symbol)?.Name ?? (part as Binder)?.Variable).Concat(bound.Values).ToHashSet();
        return Candidates(LinearForm.Index).First(name => !inside.Contains(name) && !taken.Contains(name));
    }
}
