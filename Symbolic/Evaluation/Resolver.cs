using System.Collections.Immutable;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary><c>name = body</c> or <c>name(parameters) = body</c>.</summary>
internal sealed record Definition(string Name, IReadOnlyList<string> Parameters, Formula Body)
{
    public static Definition Parse(string text) => FormulaParser.ParseStatement(text) switch
    {
        { Relations: [Relation.Equal], Sides: [Symbol symbol, var body] } => new(symbol.Name, [], body),
        { Relations: [Relation.Equal], Sides: [Call { Name: not Call.FactorialSign } call, var body] } when call.Children.Distinct().OfType<Symbol>().Count() == call.Children.Count =>
            new(call.Name, [.. call.Children.Select(parameter => ((Symbol)parameter).Name)], body),
        _ => throw new FormulaException("a definition reads name = formula, or name(x, y) = formula", 0),
    };

    public override string ToString() => Parameters.Count == 0 ? $"{Name} = {Body}" : $"{Name}({string.Join(", ", Parameters)}) = {Body}";
}

/// <summary>Definitions by name.</summary>
internal interface IDefinitions
{
    IEnumerable<Definition> All { get; }

    Definition? Find(string name);
}

/// <summary>
/// Turns a formula as written into one that stands alone: definitions are written out, built-ins get their default and
/// implied arguments, and binders become <see cref="Binder"/> nodes. A definition is textual: its body sees the summation
/// indices and parameters around the place where it is used. An argument is never captured.
/// </summary>
internal sealed class Resolver(Library library, IDefinitions definitions, IEnumerable<string> variables, IEnumerable<string> freeFunctions)
{
    private readonly HashSet<string> variables = [.. variables];
    private readonly HashSet<string> freeFunctions = [.. freeFunctions];
    private readonly List<Definition> expanding = [];
    private readonly HashSet<Definition> used = [];
    private readonly HashSet<Capture> captures = [];
    private readonly Dictionary<Formula, Origin> origins = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, Call> notations = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Formula> tuples = new(ReferenceEqualityComparer.Instance);
    private int steps;

    public Resolver(Library library) : this(library, [], [], [])
    {
    }

    /// <summary>Of two definitions of one name, the later stands.</summary>
    public Resolver(Library library, IEnumerable<Definition> definitions, IEnumerable<string> variables, IEnumerable<string> freeFunctions)
        : this(library, new Listed(definitions.GroupBy(d => d.Name).ToDictionary(g => g.Key, g => g.Last())), variables, freeFunctions)
    {
    }

    /// <summary>The definitions that the formulas resolved so far have used.</summary>
    public IReadOnlySet<Definition> Used => used;

    /// <summary>The names in those definitions that the index of a sum or product has captured.</summary>
    public IReadOnlySet<Capture> Captures => captures;

    /// <summary>Where a part of a resolved formula was written, or else the nearest part around it; null if it is no part.</summary>
    public Origin? OriginOf(Formula part, Formula whole) => origins.GetValueOrDefault(part) ?? whole.Nodes()
        .Where(node => origins.ContainsKey(node) && node.Nodes().Contains(part, ReferenceEqualityComparer.Instance))
        .Select(node => origins[node])
        .LastOrDefault();

    /// <summary>The call, such as one of <c>psi</c>, that was written out as this node; null if there is none.</summary>
    public Call? NotationOf(Formula node) => notations.GetValueOrDefault(node);

    public Formula Resolve(Formula formula)
    {
        expanding.Clear();
        steps = 0;
        return Resolve(formula, ImmutableDictionary<string, Binding>.Empty, 0);
    }

    private Formula Resolve(Formula formula, ImmutableDictionary<string, Binding> scope, int depth)
    {
        if (++steps > Limits.TreeSize || ++depth > Limits.TreeDepth + 1)
        {
            throw new FormulaException("with its definitions written out, the formula is past the limit on size", 0);
        }

        var origin = new Origin(formula, expanding.LastOrDefault());
        var resolved = formula switch
        {
            Symbol symbol when scope.TryGetValue(symbol.Name, out var binding) => Lookup(symbol.Name, binding, origin),
            Symbol symbol => ResolveName(symbol, scope, depth),
            Call { Name: Call.FactorialSign } call => Apply(library.Signatures["factorial"], call, scope, depth),
            Call call => ResolveCall(call, scope, depth),
            _ => Notations.WriteOut(formula.With([.. formula.Children.Select(child => Resolve(child, scope, depth))]), library),
        };
        origins.TryAdd(resolved, origin);
        return resolved;
    }

    private Formula Lookup(string name, Binding binding, Origin origin)
    {
        if (binding.Binder is "sum" or "prod" && binding.Level < expanding.Count)
        {
            captures.Add(new(name, binding.Binder, origin));
        }

        return binding.Value;
    }

    private Formula ResolveName(Symbol symbol, ImmutableDictionary<string, Binding> scope, int depth) =>
        definitions.Find(symbol.Name) is { Parameters.Count: 0 } definition ? Expand(definition, symbol, scope, depth)
        : !variables.Contains(symbol.Name) && library.Signatures.GetValueOrDefault(symbol.Name) is { MostArguments: 0 } constant
            ? Apply(constant, symbol, scope, depth)
        : definitions.Find(symbol.Name) is not null || freeFunctions.Contains(symbol.Name)
            ? throw new FormulaException($"'{symbol.Name}' is a function and needs arguments", symbol.Offset)
        : symbol;

    private Formula ResolveCall(Call call, ImmutableDictionary<string, Binding> scope, int depth)
    {
        if (scope.GetValueOrDefault(call.Name)?.Value is { } list && (tuples.Contains(list) || list is ListOf or Binder { Name: "list" }))
        {
            return call.Children is [var index]
                ? new Call("item", [list, Resolve(index, scope, depth)])
                : throw new FormulaException($"'{call.Name}' is a list here, whose items are {call.Name}(1), {call.Name}(2), …", call.Offset);
        }

        var definition = definitions.Find(call.Name);
        if (definition is { Parameters.Count: > 0 })
        {
            call = WithDefaults(call, definition);
            return definition.Parameters.Count == call.Children.Count
                ? Expand(definition, call, scope, depth)
                : throw new FormulaException($"wrong number of arguments: it is {call.Name}({string.Join(", ", definition.Parameters)})", call.Offset);
        }

        if (freeFunctions.Contains(call.Name))
        {
            return new FreeCall(call.Name, [.. call.Children.Select(child => Resolve(child, scope, depth))]);
        }

        var isOwnName = definition is not null || variables.Contains(call.Name);
        if (!isOwnName && library.Signatures.TryGetValue(call.Name, out var signature))
        {
            return Apply(signature, call, scope, depth);
        }

        var suggestion = isOwnName
            ? ""
            : Spelling.Suggest(call.Name, library.Signatures.Keys.Concat(definitions.All.Select(known => known.Name)));
        var hint = suggestion == "" && (isOwnName || call.Name.Length == 1) ? $": for a product, write {call.Name}*(…)" : suggestion;
        throw new FormulaException($"unknown function '{call.Name}'{hint}", call.Offset);
    }

    private Formula Expand(Definition definition, Formula use, ImmutableDictionary<string, Binding> scope, int depth)
    {
        if (expanding.Contains(definition))
        {
            throw new FormulaException($"'{definition.Name}' is defined through itself", use.Offset);
        }

        var inner = scope.SetItems(definition.Parameters.Zip(use.Children, (name, value) => KeyValuePair.Create(name, new Binding(Resolve(value, scope, depth)))));
        used.Add(definition);
        expanding.Add(definition);
        try
        {
            return Resolve(definition.Body, inner, depth);
        }
        catch (FormulaException failure) when (failure.Within is null)
        {
            throw new FormulaException(failure.Message, failure.Offset) { Within = definition };
        }
        finally
        {
            expanding.RemoveAt(expanding.Count - 1);
        }
    }

    private Formula Apply(Signature signature, Formula call, ImmutableDictionary<string, Binding> scope, int depth)
    {
        var given = signature.Gather(call.Children);
        if (given.Count < signature.FewestArguments || given.Count > signature.MostArguments)
        {
            var hasComma = given.Count > signature.MostArguments && given.Zip(given.Skip(1)).Any(pair => pair is (Number, Number));
            throw new FormulaException(
                $"wrong number of arguments: it is {signature.Usage}{(hasComma ? ", and a decimal takes a point, not a comma" : "")}", call.Offset);
        }

        bool IsDeclared(string name) => definitions.Find(name) is not null || variables.Contains(name) || scope.ContainsKey(name);
        Formula Default(string name) => !IsDeclared(name) && signature.Fallbacks.TryGetValue(name, out var value) ? value : new Symbol(name) { Offset = call.Offset };
        given = [.. given, .. signature.Defaults.Skip(given.Count - signature.FewestArguments).Select(Default)];
        if (!signature.Binds)
        {
            return WriteOut(new(signature.Name, [.. given.Select(argument => Resolve(argument, scope, depth))]) { Offset = call.Offset });
        }

        // The body is the last argument that must be written. In the node it comes after the optional ones.
        var body = signature.FewestArguments - 1;
        given = [.. given.Take(body), .. given.Skip(body + 1), given[body]];
        var names = given.Take(signature.BoundCount).OfType<Symbol>().Select(symbol => symbol.Name).Distinct().ToList();
        if (names.Count < signature.BoundCount)
        {
            var fault = signature.BoundCount == 1 ? "the first argument must be a name" : "the first two arguments must be different names";
            throw new FormulaException($"{fault}: it is {signature.Usage}", call.Offset);
        }

        var inner = names.Aggregate(scope, (outer, name) => Bind(name, signature.Name, given[^1], outer));
        var bound = names.ConvertAll(name => (Symbol)inner[name].Value);
        var arguments = given.Skip(names.Count).SkipLast(1).Select(argument => Resolve(argument, scope, depth));
        return Notations.WriteOut(new Binder(signature.Name, bound[0].Name, [.. bound.Skip(1), .. arguments], Resolve(given[^1], inner, depth)), library);
    }

    /// <summary>The scope inside a binder, whose variable gets another name if it would capture one.</summary>
    private ImmutableDictionary<string, Binding> Bind(string written, string binder, Formula body, ImmutableDictionary<string, Binding> scope)
    {
        var visible = scope.Remove(written).Values.SelectMany(binding => binding.Value.FreeNames()).ToHashSet();
        var variable = new Symbol(written);
        while (visible.Contains(variable.Name) || (variable.Name != written && IsTaken(variable.Name, body)))
        {
            variable = new(variable.Name + "_");
        }

        if (library.Builtins[binder].Traits.HasFlag(Traits.OverTuples))
        {
            tuples.Add(variable);
        }

        return scope.SetItem(written, new(variable, binder, expanding.Count));
    }

    private Formula WriteOut(Call call)
    {
        var written = Notations.WriteOut(call, library);
        if (!ReferenceEquals(written, call))
        {
            notations[written] = call;
        }

        return written;
    }

    /// <summary>A definition with the name and parameters of a built-in keeps its optional arguments.</summary>
    private Call WithDefaults(Call call, Definition definition)
    {
        if (library.Signatures.GetValueOrDefault(call.Name) is not { } builtin || call.Children.Count < builtin.FewestArguments
            || !definition.Parameters.SequenceEqual(builtin.Parameters.Take(builtin.MostArguments)))
        {
            return call;
        }

        var defaults = builtin.Defaults.Take(builtin.MostArguments - builtin.FewestArguments).Skip(call.Children.Count - builtin.FewestArguments);
        return new(call.Name, [.. call.Children, .. defaults.Select(name => new Symbol(name) { Offset = call.Offset })]) { Offset = call.Offset };
    }

    private bool IsTaken(string name, Formula body) =>
        definitions.All.Select(definition => definition.Body).Append(body).Any(formula => formula.FreeNames().Contains(name));

    private sealed class Listed(Dictionary<string, Definition> byName) : IDefinitions
    {
        public IEnumerable<Definition> All => byName.Values;

        public Definition? Find(string name) => byName.GetValueOrDefault(name);
    }

    /// <summary>What a parameter or the variable of a binder stands for.</summary>
    /// <param name="Value">The resolved formula.</param>
    /// <param name="Binder">The built-in that binds it, if one does.</param>
    /// <param name="Level">How many definitions were being written out there.</param>
    private sealed record Binding(Formula Value, string? Binder = null, int Level = 0);
}
