using System.Collections.Concurrent;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Chains;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Ladders;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>The built-ins that formulas may call.</summary>
internal sealed class Library
{
    private readonly ConcurrentDictionary<Type, object> tables = new();

    public Library(params IReadOnlyList<IBuiltins> families)
    {
        Families = families;
        Builtins = Table<Rational>().ToDictionary(entry => entry.Key, entry => (Builtin)entry.Value);
        Signatures = Builtins.ToDictionary(entry => entry.Key, entry => entry.Value.Signature);
    }

    /// <summary>Elementary functions, q-series, matrices, calculus, ladder operators and chains.</summary>
    public static Library Standard { get; } = new(
        new ElementaryBuiltins(),
        new QSeriesBuiltins(),
        new RangeBuiltins(),
        new QNotations(),
        new CountingBuiltins(),
        new GammaBuiltins(),
        new IntegralBuiltins(),
        new TupleBuiltins(),
        new MatrixBuiltins(),
        new CalculusBuiltins(),
        new QDerivativeBuiltins(),
        new LadderBuiltins(),
        new TwoStateBuiltins(),
        new ChainBuiltins());

    public IReadOnlyList<IBuiltins> Families { get; }

    public IReadOnlyDictionary<string, Builtin> Builtins { get; }

    public IReadOnlyDictionary<string, Signature> Signatures { get; }

    /// <summary>The formula of a call of a built-in that is defined through others, or null.</summary>
    public Func<Call, Formula?> Open { get; init; } = _ => null;

    /// <summary>The built-in that a node of a resolved formula calls, if it calls one.</summary>
    public Builtin? Of(Formula node) => node switch
    {
        Call call => Builtins.GetValueOrDefault(call.Name),
        Binder binder => Builtins.GetValueOrDefault(binder.Name),
        _ => null,
    };

    /// <summary>
    /// What one node needs, beyond values of its children. A call that <see cref="Open"/> has a formula for needs all that this formula
    /// needs too.
    /// </summary>
    public IReadOnlyList<Requirement> Needs(Formula node) => node switch
    {
        Binary(Operation.Divide, _, var divisor) => [new Requirement.Invertible(divisor)],
        Binary(Operation.Power, var x, var n) => Requirement.OneOf(
            [new Requirement.Integer(n), new Requirement.Invertible(x) { When = Requirement.IsNegative(n) }],
            [new Requirement.NotZero(x), new Requirement.OffCut(x)]),
        _ => Of(node) is { } builtin ? [.. builtin.Needs(new(builtin.Signature, node))] : [],
    };

    /// <summary>A call by its <see cref="Builtin.Definition"/>; null if it has none.</summary>
    public Formula? Definition(Formula node) =>
        Of(node) is { Definition: { } definition } builtin ? definition(new(builtin.Signature, node)) : null;

    public Dictionary<string, Builtin<T>> Table<T>() where T : IRing<T> =>
        (Dictionary<string, Builtin<T>>)tables.GetOrAdd(typeof(T), _ => Families.SelectMany(family => family.Define<T>()).ToDictionary(builtin => builtin.Name));
}
