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
        var renamed = formula.Substitute(formula.FreeNames().Where(IsInternal).ToDictionary(name => name, Formula (name) => new Symbol(Of(name))));
        return Within(renamed);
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

    private Formula Within(Formula node)
    {
        if (node is Binder binder && IsInternal(binder.Variable))
        {
            var inside = binder.Nodes().Select(part => (part as Symbol)?.Name ?? (part as Binder)?.Variable).ToHashSet();
            var isOfTerms = binder.Variable is LinearForm.Index or ['^', '^', >= '0' and <= '9'];
            var index = isOfTerms ? Of(binder.Variable) : Candidates(LinearForm.Index).First(name => !inside.Contains(name) && !taken.Contains(name));
            node = new Binder(binder.Name, index, binder.Arguments, binder.Body.Replace(binder.Variable, new Symbol(index)));
        }

        Formula[] children = [.. node.Children.Select(Within)];
        return node switch
        {
            Call(AddendReader.Where, _) => new Call(Judgement.When, children),
            FreeCall call => new FreeCall(Of(call.Name), children),
            _ => children.SequenceEqual(node.Children, ReferenceEqualityComparer.Instance) ? node : node.With(children),
        };
    }
}
