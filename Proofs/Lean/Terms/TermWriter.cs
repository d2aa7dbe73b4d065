using System.Collections.Immutable;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Lean.Terms;

/// <summary>
/// Writes a formula as a term of Lean, node for node, in the words of Definitions.lean. This part has the integers and the numbers.
/// </summary>
/// <param name="Scope">The kinds of the names.</param>
/// <param name="Ladders">The raising operator of each ladder.</param>
/// <param name="Generators">The operators with given rules.</param>
internal sealed partial record TermWriter(Elaboration Scope, IReadOnlyList<string> Ladders, Generators? Generators)
{
    public const string Field = "F";

    /// <summary>The bases of the infinite products so far. Each is a function that the statement takes as a variable.</summary>
    public List<Formula> InfiniteBases { get; init; } = [];

    /// <summary>What is put for some names before anything is written, as when a theorem is taken at other values.</summary>
    public ImmutableDictionary<string, Formula> Values { get; init; } = [];

    /// <summary>The conditions that are known to hold here.</summary>
    public ImmutableList<Comparison> Conditions { get; init; } = [];

    public static TermWriter For(Judgement statement, Vocabulary vocabulary)
    {
        var operators = statement.Ladders.Concat(statement.Operators?.Generators.Names ?? []);
        var scope = new Elaboration(vocabulary, [.. statement.Integers], [.. operators]);
        var difference = scope.Of(statement.Equation.Left - statement.Equation.Right);
        scope = (scope with { Rooted = [.. scope.UnderRoots(difference).Except(operators)] }).WithRootsOfProducts(difference);
        return new(scope, statement.Ladders, statement.Operators?.Generators) { Conditions = [.. statement.Conditions] };
    }

    /// <summary>The identifier of a variable, of a stand-in for its root or exponential, or of an operator's inverse.</summary>
    public static string Name(string variable) =>
        Elaboration.Behind(Elaboration.RootPrefix, variable) is { } square ? Elaboration.RootPrefix + LeanText.Variable(square)
        : Elaboration.Behind(Elaboration.ExponentialPrefix, variable) is { } logarithm
            ? Elaboration.ExponentialPrefix + string.Join('_', logarithm.Split('*').Select(LeanText.Variable))
        : variable.EndsWith(Generators.InverseSuffix, StringComparison.Ordinal) ? $"{LeanText.Variable(variable[..^Generators.InverseSuffix.Length])}_inverse"
        : LeanText.Variable(variable);

    public static string InfiniteProductName(int position) => position == 0 ? "qpInfinite" : $"qpInfinite{(Rational)(position + 1)}";

    public TermWriter WithIntegers(params IEnumerable<string> names) =>
        this with { Scope = names.Aggregate(Scope, (scope, name) => scope.WithInteger(name)), Values = Values.RemoveRange(names) };

    /// <summary>The formula as it is written in Lean: with <see cref="Values"/> put in, and notation written out.</summary>
    public Formula Elaborate(Formula formula) => Scope.Of(formula.Substitute(Values));

    /// <summary>A term of type <c>Int</c>.</summary>
    public Term Integer(Formula formula) => WriteInteger(Elaborate(formula));

    /// <summary>A term of type <c>F</c>.</summary>
    public Term Number(Formula formula) => WriteNumber(Elaborate(formula));

    /// <summary>A condition on the integers as a proposition that <c>omega</c> reads. Null if it is about anything else, or says nothing.</summary>
    public string? IntegerCondition(Comparison condition)
    {
        var (left, relation, right) = condition.Map(side => side.Substitute(Values)).Ascending();
        if ((Cleared(left), Cleared(right)) is not (var (a, c), var (b, d)))
        {
            return null;
        }

        Term Side(Formula top, BigInteger factor) => WriteInteger(factor.IsOne ? top : Formula.Of(factor) * top);
        var sign = relation switch { Relation.Equal => "=", Relation.NotEqual => "≠", Relation.Less => "<", _ => "≤" };
        var first = (left - right).FreeNames().Any() ? Side(a, d) : Side(a, d).As("Int");
        return $"{first.At(Binding.Sum)} {sign} {Side(b, c).At(Binding.Sum)}";
    }

    /// <summary>For a formula that is written out already.</summary>
    public Term WriteInteger(Formula formula) => IntegerFormulas.Folded(formula) switch
    {
        var any when !Scope.IsWhole(any) => throw new UnsupportedException($"{formula.Abridged()} is not known to be an integer"),
        Number number => Term.Of(number.Value),
        Symbol symbol => new(Name(symbol.Name)),
        Call("floor", [var x]) => Quotient(x),
        Call("kdelta", [var m, var n]) => new Term($"if {WriteInteger(m)} = {WriteInteger(n)} then 1 else 0").As("Int"),
        Negation negation => -WriteInteger(negation.Operand),
        Binary(Operation.Power, var x, Number n) when Scope.IsWhole(x) => WriteInteger(x).Pow(Term.Of(n.Value)),
        Binary(not (Operation.Divide or Operation.Power) and var operation, var a, var b) when Scope.IsWhole(a) && Scope.IsWhole(b) =>
            Combine(operation, WriteInteger(a), WriteInteger(b)),
        var exact => Quotient(exact),
    };

    /// <summary>For a formula that is written out already.</summary>
    public Term WriteNumber(Formula formula) => formula switch
    {
        Number number => Term.Of(number.Value),
        Symbol symbol when Scope.Integers.Contains(symbol.Name) => new Term(Name(symbol.Name)).As(Field),
        Symbol symbol when !Scope.Operators.Contains(symbol.Name) => new(Name(symbol.Name)),
        Negation negation => -WriteNumber(negation.Operand),
        Binary(Operation.Power, var x, var exponent) => WriteNumber(x).Pow(Exponent(exponent)),
        Binary(var operation, var a, var b) => Combine(operation, WriteNumber(a), WriteNumber(b)),
        FreeCall call => Term.Apply(Name(call.Name), call.Children.Select(FreeArgument)),
        Binder { Name: "sum" or "prod", Arguments: [var low, var high] } binder when !IsInfinite(low) && !IsInfinite(high) =>
            Term.Apply(binder.Name, WriteInteger(low), WriteInteger(high), Bound(binder, (inner, body) => inner.WriteNumber(body))),
        Binder { Name: "sum" or "prod" } => throw new UnsupportedException($"an infinite {formula.Abridged()} needs convergence, which Lean's core lacks"),
        Call call => WriteCall(call),
        _ => throw NoForm(formula),
    };

    /// <summary>The n of an upper parameter q^(-n), after which a basic hypergeometric series has no terms.</summary>
    public Formula? LastTerm(IEnumerable<Formula> upper, Formula q)
    {
        Formula? Order(Formula x) => x switch
        {
            _ when x.Equals(q) => Formula.Of(1),
            Number { Value: var one } when one == 1 => Formula.Of(0),
            Binary(Operation.Power, var y, var e) when q is Binary(Operation.Power, var z, var unit) && y.Equals(z) => e / unit,
            Binary(Operation.Power, var y, var e) => Order(y) is { } order ? (y.Equals(q) ? e : order * e) : null,
            Binary(Operation.Multiply, var a, var b) => (Order(a), Order(b)) is ({ } m, { } n) ? m + n : null,
            Binary(Operation.Divide, var a, var b) => (Order(a), Order(b)) is ({ } m, { } n) ? (a is Number ? -n : m - n) : null,
            _ => null,
        };
        var lengths = upper.Select(Order).OfType<Formula>().Select(order => order is Negation negation ? negation.Operand : -order).ToList();

        // Of n/2 and (n - 1)/2, one is the integer below n/2.
        var (one, two) = (Formula.Of(1), Formula.Of(2));
        bool HasOtherHalf(Formula half) => lengths.Exists(other => IsNeverNegative(two * (half - other) - one) && IsNeverNegative(one - two * (half - other)));
        var halves = lengths.Where(half => Scope.IsWhole(two * half) && IsNeverNegative(two * half) && HasOtherHalf(half));
        return lengths.Where(Scope.IsWhole).FirstOrDefault(IsNeverNegative) ?? halves.Select(half => new Call("floor", [half])).FirstOrDefault();
    }

    /// <summary>The writer for the body of a sum, product or band, whose index is in its range.</summary>
    public TermWriter Inside(Binder binder)
    {
        var index = new Symbol(binder.Variable);
        var kept = Conditions.RemoveAll(condition => condition.FreeNames().Contains(binder.Variable));
        Comparison[] range = binder.Arguments switch
        {
            [var low, var high] when !(low - high).FreeNames().Contains(binder.Variable) =>
                [new(low, Relation.LessOrEqual, index), new(index, Relation.LessOrEqual, high)],
            [_] => [new(Formula.Of(0), Relation.LessOrEqual, index)],
            _ => [],
        };
        return WithIntegers(binder.Variable) with { Conditions = kept.AddRange(range) };
    }

    /// <summary>Whether it is a number that is not negative, plus at most three of the linear forms that the conditions keep so.</summary>
    public bool IsNeverNegative(Formula formula)
    {
        var forms = Conditions.Select(condition => condition.Ascending()).Where(condition => condition.Relation is Relation.Less or Relation.LessOrEqual)
            .Select(condition => IntegerFormulas.Linear(condition.Right - condition.Left)).OfType<Polynomial>().Append(Polynomial.Zero).ToList();
        bool IsSum(Polynomial rest, int terms) => terms == 0 ? rest.AsConstant is { Sign: >= 0 } : forms.Exists(form => IsSum(rest - form, terms - 1));
        return IntegerFormulas.Linear(formula) is { } linear && IsSum(linear, 3);
    }

    public static bool IsInfinite(Formula bound) => bound is Call("inf", _) or Negation { Operand: Call("inf", _) };

    private static Term Combine(Operation operation, Term a, Term b) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        _ => a / b,
    };

    private static UnsupportedException NoForm(Formula formula) =>
        new($"the Lean library does not define {(formula as Call)?.Name ?? (formula as Binder)?.Name ?? "this kind of term"}, as in {formula.Abridged()}");

    private (Formula Top, BigInteger Bottom)? Cleared(Formula formula) => IntegerFormulas.Cleared(formula, Scope.Integers.Contains);

    /// <summary>Lean's division by a positive integer rounds down.</summary>
    private Term Quotient(Formula formula) => Cleared(formula) is var (top, bottom) ? WriteInteger(top) / Term.Of(bottom) : throw NoForm(formula);

    private Term Exponent(Formula exponent) => IntegerFormulas.Value(exponent) is { } value && (value.Sign < 0 || !value.IsInteger)
        ? WriteInteger(exponent).As("Int")
        : WriteInteger(exponent);

    /// <summary>A function of numbers takes an integer as one cast, so that equal indices stay visibly equal.</summary>
    private Term FreeArgument(Formula argument) => Scope.IsWhole(argument) ? WriteInteger(argument).As("Int").As(Field) : WriteNumber(argument);

    private Term Bound(Binder binder, Func<TermWriter, Formula, Term> write) => Term.Function(Name(binder.Variable), write(Inside(binder), binder.Body));

    private Term WriteCall(Call call) => call switch
    {
        ("qp", [ListOf list, Call("inf", _) and var inf, var q]) =>
            list.Children.Select(a => WriteCall(new("qp", [a, inf, q]))).DefaultIfEmpty(new("1")).Aggregate((a, b) => a * b),
        ("qp", [var a, Call("inf", _), var q]) => Term.Apply(InfiniteProduct(q), WriteNumber(a)),
        ("qp", [ListOf list, var n, var q]) => Term.Apply("qps", Numbers(list), WriteInteger(n), WriteNumber(q)),
        ("qp", [var a, var n, var q]) => Term.Apply("qp", WriteNumber(a), WriteInteger(n), WriteNumber(q)),
        ("qbinom", [var n, var k, var q]) => Term.Apply("qbinom", WriteInteger(n), WriteInteger(k), WriteNumber(q)),
        ("binom" or "rising", [var x, var k]) => Term.Apply(call.Name, WriteNumber(x), WriteInteger(k)),
        ("factorial", [var n]) => Term.Apply("factorial", WriteInteger(n)).As(Field),
        ("kdelta", [var m, var n]) => Term.Apply("kdelta", WriteInteger(m), WriteInteger(n)).As(Field),
        ("floor", _) => WriteInteger(call).As("Int").As(Field),
        ("phi", [ListOf upper, ListOf lower, var z, var q]) => LastTerm(upper.Children, q) is { } last
            ? Term.Apply("phi", Numbers(upper), Numbers(lower), WriteNumber(z), WriteNumber(q), WriteInteger(last))
            : throw new UnsupportedException($"{call.Abridged()} is not known to terminate, and Lean's core has no convergence"),
        (Judgement.When, [.., var value]) when call.Children.Count == 1 => WriteNumber(value),
        (Judgement.When, [.., var value]) =>
            new($"if {string.Join(" ∧ ", call.Children.SkipLast(1).Select(form => $"0 ≤ {WriteInteger(form).As("Int")}"))} then {WriteNumber(value)} else 0", Binding.Open),
        ("entry" or "trace", _) => WriteReading(call, Carrier.Numbers),
        ("element", [var op, var row, var column]) when ShapeOf(op) is null =>
            Term.Apply("Operator.element", Write(op, Carrier.Ladders).As(RingType(Carrier.Ladders)), State(row), State(column)),
        _ => throw NoForm(call),
    };

    private Term Numbers(ListOf list) => Term.List(list.Children.Select(WriteNumber));

    private string InfiniteProduct(Formula q)
    {
        if (q.FreeNames().Any(Scope.Integers.Contains))
        {
            throw new UnsupportedException("the base of an infinite product depends on an integer");
        }

        InfiniteBases.AddRange(InfiniteBases.Contains(q) ? [] : [q]);
        return InfiniteProductName(InfiniteBases.IndexOf(q));
    }
}
