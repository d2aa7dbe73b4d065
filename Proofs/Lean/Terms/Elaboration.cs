using System.Collections.Immutable;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>What the exporter is told of the built-ins.</summary>
/// <param name="Library">Their signatures and their values.</param>
/// <param name="Definition">The formula of a call, if it has one. It is written out as a <c>let</c> is.</param>
internal sealed record Vocabulary(Library Library, Func<Call, Formula?> Definition);

/// <summary>
/// Writes out what is only notation: built-ins that have a formula, commutators, lists and sums of matrices of a fixed length, exponentials
/// and roots. Nothing is simplified, but for arithmetic on literal integers.
/// </summary>
/// <param name="Vocabulary">The built-ins.</param>
/// <param name="Integers">The integer variables in scope.</param>
/// <param name="Operators">The names of operators, those of ladders too.</param>
internal sealed record Elaboration(Vocabulary Vocabulary, ImmutableHashSet<string> Integers, ImmutableHashSet<string> Operators)
{
    /// <summary>A root of a variable is a new variable, whose square stands for the old one.</summary>
    public const string RootPrefix = "sqrt_";

    /// <summary>The exponential of a variable, or of I times one, is a new variable that is not 0.</summary>
    public const string ExponentialPrefix = "exp_";

    private const int MostUnrolled = 256;

    /// <summary>The variables whose roots are taken.</summary>
    public ImmutableHashSet<string> Rooted { get; init; } = [];

    /// <summary>The products whose roots are written as products of roots.</summary>
    public ImmutableHashSet<Formula> RootedProducts { get; init; } = [];

    /// <summary>A name that no claim can spell.</summary>
    public static Symbol StandIn(string prefix, string name) => new($"{prefix}#{name}");

    /// <summary>The variable whose root or exponential a name stands for.</summary>
    public static string? Behind(string prefix, string name) => name.StartsWith($"{prefix}#", StringComparison.Ordinal) ? name[(prefix.Length + 1)..] : null;

    public Elaboration WithInteger(string name) => this with { Integers = Integers.Add(name), Operators = Operators.Remove(name), Rooted = Rooted.Remove(name) };

    public bool IsWhole(Formula formula) => IntegerFormulas.IsWhole(formula, Integers.Contains);

    /// <summary>The variables under a root in a formula that is written out.</summary>
    public IEnumerable<string> UnderRoots(Formula formula) => formula switch
    {
        Call("sqrt", [Symbol x]) when !Integers.Contains(x.Name) => [x.Name],
        Binary(Operation.Power, Symbol x, var e) when !Integers.Contains(x.Name) && !IsWhole(e) && IsWhole(Formula.Of(2) * e) => [x.Name],
        Binder binder => binder.Children.SelectMany(WithInteger(binder.Variable).UnderRoots),
        _ => formula.Children.SelectMany(UnderRoots),
    };

    /// <summary>
    /// The scope with √(a·b) written as √a·√b wherever one factor stands under no other root. The sign of that factor's root is then free,
    /// so the statement for all values of the roots has both signs of √(a·b).
    /// </summary>
    public Elaboration WithRootsOfProducts(Formula formula)
    {
        var radicands = formula.Nodes().OfType<Call>().Where(call => call.Name == "sqrt").Select(call => call.Children[0]).Distinct().ToList();
        var names = radicands.SelectMany(radicand => radicand.Nodes()).OfType<Symbol>().Select(x => x.Name).Concat(UnderRoots(formula)).ToList();
        var bound = formula.Nodes().OfType<Binder>().Select(binder => binder.Variable).Concat(Integers).Concat(Operators).ToHashSet();
        bool IsProduct(Formula x) => x is Binary && x.Nodes().All(node =>
            node is Binary { Operation: Operation.Multiply or Operation.Divide } || (node is Symbol symbol && !bound.Contains(symbol.Name)));
        var products = radicands.FindAll(x => IsProduct(x) && x.FreeNames().Any(name => names.Count(other => other == name) == 1));
        return this with { Rooted = Rooted.Union(products.SelectMany(x => x.FreeNames())), RootedProducts = [.. products] };
    }

    public bool HoldsOperator(Formula formula) => formula switch
    {
        Symbol symbol => Operators.Contains(symbol.Name),
        Binder { Name: "band" or "band2" } or Call("vacuum", _) => true,
        Call("element", _) => false,
        Binder binder => WithInteger(binder.Variable).HoldsOperator(binder.Body),
        _ => formula.Children.Any(HoldsOperator) || (formula is Call call && Vocabulary.Definition(call) is { } body && HoldsOperator(body)),
    };

    public Formula Of(Formula formula) => formula switch
    {
        Symbol x when Rooted.Contains(x.Name) => StandIn(RootPrefix, x.Name).Pow(Formula.Of(2)),
        Call("sqrt", [Symbol x]) when Rooted.Contains(x.Name) => StandIn(RootPrefix, x.Name),
        Binary(Operation.Power, Symbol x, var e) when Rooted.Contains(x.Name) && !IsWhole(e) => StandIn(RootPrefix, x.Name).Pow(Of(Formula.Of(2) * e)),
        Call("sqrt", [var product]) when RootedProducts.Contains(product) =>
            product.Rewrite(node => node is Symbol x ? StandIn(RootPrefix, x.Name) : node),
        Call("exp", [var exponent]) => Of(Exponential(exponent, Formula.Of(1))),
        Call("comm", [var a, var b]) => Of(a * b - b * a),
        Call call when Vocabulary.Definition(call) is { } body => Of(Opened(call, body)),
        Binder binder => Unrolled(binder) is { } unrolled ? Of(unrolled)
            : new Binder(binder.Name, binder.Variable, [.. binder.Arguments.Select(Of)], WithInteger(binder.Variable).Of(binder.Body)),
        _ => formula.With([.. formula.Children.Select(Of)]),
    };

    private Formula Opened(Call call, Formula body) =>
        Vocabulary.Library.Signatures[call.Name].Parameters.Zip(call.Children).Any(argument => argument.First is not ("S" or "A") && HoldsOperator(argument.Second))
            ? throw new UnsupportedException($"{call.Name} has no formula with an operator as a parameter")
            : body;

    private bool HoldsMatrix(Formula formula) => formula switch
    {
        Call("qp" or "phi" or "vwp", _) => false,
        ListOf or Binder { Name: "list" or "tensor" } or Call("identity" or "unit" or "ones" or "on", _) => true,
        _ => formula.Children.Any(HoldsMatrix) || (formula is Call call && Vocabulary.Definition(call) is { } body && HoldsMatrix(body)),
    };

    private Formula? Unrolled(Binder binder)
    {
        if (binder is not { Name: "list" or "tensor" or "sum" or "prod", Arguments: [var low, var high] }
            || (IntegerFormulas.Constant(low), IntegerFormulas.Constant(high)) is not (int first, int last) || last - first >= MostUnrolled
            || !(HoldsMatrix(binder) || HoldsOperator(binder)))
        {
            return null;
        }

        var items = Enumerable.Range(first, Math.Max(0, last - first + 1)).Select(k => binder.Body.Replace(binder.Variable, Formula.Of(k))).ToList();
        return binder.Name switch
        {
            "list" => new ListOf(items),
            _ when items is [] => throw new UnsupportedException("a sum or product of matrices or operators has no terms"),
            "sum" => items.Aggregate((a, b) => a + b),
            "prod" => items.Aggregate((a, b) => a * b),
            _ => items.Aggregate((a, b) => new Call("kron", [a, b])),
        };
    }

    /// <summary>exp(k·f) for an integer k, where f is a sum of multiples of logarithms and variables.</summary>
    private Formula Exponential(Formula f, Formula k) => f switch
    {
        _ when IntegerFormulas.Constant(f) == 0 => Formula.Of(1),
        Negation negation => Exponential(negation.Operand, k is Negation twice ? twice.Operand : -k),
        Binary(Operation.Add, var a, var b) => Exponential(a, k) * Exponential(b, k),
        Binary(Operation.Subtract, var a, var b) => Exponential(a, k) * Exponential(-b, k),
        Binary(Operation.Multiply, var a, var b) when IsWhole(a) => Exponential(b, Product(k, a)),
        Binary(Operation.Multiply, var a, var b) when IsWhole(b) => Exponential(a, Product(k, b)),
        Binary(Operation.Multiply, Binary(Operation.Multiply, var a, var b), var c) when IsWhole(a) => Exponential(b * c, Product(k, a)),
        Binary(Operation.Multiply, Binary(Operation.Multiply, var a, var b), var c) when IsWhole(b) => Exponential(a * c, Product(k, b)),
        Binary(Operation.Multiply, Call("I", _), Symbol x) when !Operators.Contains(x.Name) => Power(StandIn(ExponentialPrefix, $"I*{x.Name}"), k),
        Call("log", [var x]) when !HoldsOperator(x) && !HoldsMatrix(x) => Power(x, k),
        Symbol x when !Integers.Contains(x.Name) && !Operators.Contains(x.Name) => Power(StandIn(ExponentialPrefix, x.Name), k),
        _ => throw new UnsupportedException($"Lean's core has no exponential function, as in exp({f.Abridged()})"),
    };

    private static Formula Product(Formula k, Formula factor) => IntegerFormulas.Constant(k) switch
    {
        1 => factor,
        -1 => factor is Negation negation ? negation.Operand : -factor,
        _ => k * factor,
    };

    private static Formula Power(Formula x, Formula k) => IntegerFormulas.Constant(k) == 1 ? x : x.Pow(k);
}
