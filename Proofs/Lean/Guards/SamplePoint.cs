using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Ladders;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Lean.Guards;

/// <summary>
/// A rational point of a statement, and the values that the evaluator gives there to formulas as they were parsed. The parameters are
/// distinct primes, and so generic. A letter of an algebra is a prime too, and a free function or an infinite product is a polynomial.
/// </summary>
internal sealed class SamplePoint
{
    /// <summary>The elements of an operator on ladders are compared between the states up to this level.</summary>
    public const int Level = 2;

    private const int Attempts = 6;
    private const int Margin = 6;
    private const int MostIntegerPoints = 200_000;

    /// <summary>Small values come late, because sums and products are trivial there.</summary>
    private static readonly int[] IntegerValues = [3, 2, 4, 1, 5, 0, 6, -1, -2, 8, 12, -5, 25, 101];

    private readonly Proposition theorem;

    private SamplePoint(Proposition theorem, Dictionary<string, Rational> values) => (this.theorem, Values) = (theorem, values);

    public Dictionary<string, Rational> Values { get; }

    /// <summary>The points that meet the conditions on the integers, best first.</summary>
    public static IEnumerable<SamplePoint> Candidates(Proposition theorem)
    {
        var conditions = theorem.Statement.Conditions.Where(condition => theorem.Terms.IntegerCondition(condition) is not null).ToList();
        var integers = IntegerFormulas.Points(theorem.Statement.Integers, IntegerValues).Take(MostIntegerPoints)
            .Where(point => conditions.TrueForAll(condition =>
                IntegerFormulas.Value(condition.Left - condition.Right, point) is { } gap && condition.HoldsAt(gap.Sign)))
            .Take(Attempts).ToList();
        Rational Value(string name, int prime) => theorem.Fractional.Contains(name) ? new Rational(1, prime + 100) : prime;
        string[] numbers = [.. theorem.Parameters, .. theorem.Letters];
        return from attempt in Enumerable.Range(0, Attempts)
               from point in integers
               let primes = Primes().Skip(attempt * attempt).Where((_, i) => i % (attempt + 1) == 0)
               let values = numbers.Zip(primes, (name, prime) => KeyValuePair.Create(name, Value(name, prime))).ToDictionary()
               select new SamplePoint(theorem, new([.. point, .. values.Select(value => KeyValuePair.Create(value.Key, WithInverses(value.Key, values)))]));
    }

    /// <summary>What stands for the free function at a position.</summary>
    public static Formula Function(int position, IEnumerable<Formula> arguments) => arguments
        .Select((x, i) => (x * x + Formula.Of(i + position + 2) * x) / Formula.Of(i + 7))
        .Aggregate(Formula.Of(position + 100), (sum, term) => sum + term);

    /// <summary>The entries of a side, or null if the evaluator has no rational value for it.</summary>
    /// <exception cref="PoleException">The point is a pole.</exception>
    public Matrix<Rational>? Evaluate(Formula side) => Attempt(() => Evaluate(side, new RationalDomain(), []));

    /// <summary>The same on ladders: the elements of the first entry between the first states.</summary>
    public List<(int[] Row, int[] Column, Rational Value)>? Elements(Formula side, int ladders) => Attempt(() =>
    {
        var domain = new LadderDomain<Rational>(new RationalDomain(), new(ladders, Level + Margin)) { Declared = new(theorem.Statement.Ladders) };
        var raising = theorem.Statement.Ladders.Select((name, i) => KeyValuePair.Create(name, (Value<LadderOperator<Rational>>)domain.Raising(i)));
        var elements = Evaluate(side, domain, raising).Entries[0].UpTo(Level);
        return elements.Entries.Select((value, i) => (domain.Basis[i / elements.Columns], domain.Basis[i % elements.Columns], value)).ToList();
    });

    private static Rational WithInverses(string name, Dictionary<string, Rational> values) =>
        name.EndsWith(Generators.InverseSuffix, StringComparison.Ordinal) ? values[name[..^Generators.InverseSuffix.Length]].Inverse() : values[name];

    private static T? Attempt<T>(Func<T> evaluate) where T : class
    {
        try
        {
            return evaluate();
        }
        catch (Exception failure) when (failure is NotEvaluableException or DivergenceException or LimitException)
        {
            return null;
        }
    }

    private static IEnumerable<int> Primes() => Enumerable.Range(2, 100_000).Where(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(d => n % d != 0));

    private Formula InfiniteProduct(Formula a, Formula q) => (a is ListOf ? a.Children : [a])
        .Select(x => Function(theorem.Functions.Count + theorem.Terms.InfiniteBases.IndexOf(theorem.Terms.Elaborate(q)), [x])).Aggregate((x, y) => x * y);

    private Matrix<T> Evaluate<T>(Formula side, Domain<T> domain, IEnumerable<KeyValuePair<string, Value<T>>> operators) where T : IRing<T>
    {
        var names = theorem.Functions.Select(function => function.Name).ToList();
        var concrete = side.Rewrite(node => node switch
        {
            FreeCall call => Function(names.IndexOf(call.Name), call.Children),
            Call("qp", [var a, Call("inf", _), var q]) when theorem.Terms.AsShift(theorem.Terms.Elaborate(a)) is null or (_, 0, 0) => InfiniteProduct(a, q),
            _ => node,
        });
        var point = new Dictionary<string, Value<T>>(operators);
        foreach (var (name, value) in Values)
        {
            point[name] = theorem.Statement.Integers.Contains(name) ? new Value<T>.Exact(value) : domain.One.Constant(value);
            if (Elaboration.Behind(Elaboration.RootPrefix, name) is { } square)
            {
                concrete = concrete.Rewrite(node => node switch
                {
                    Call("sqrt", [Symbol x]) when x.Name == square => new Symbol(name),
                    Binary(Operation.Power, Symbol x, var e) when x.Name == square => new Symbol(name).Pow(Formula.Of(2) * e),
                    _ => node,
                }).Replace(square, new Symbol(name).Pow(Formula.Of(2)));
            }
            else if (Elaboration.Behind(Elaboration.ExponentialPrefix, name) is { } logarithm)
            {
                concrete = concrete.Replace(logarithm, new Call("log", [new Symbol(name)]));
            }
        }

        // A variable that drops out when the formula is written out, as mu does from exp(0*mu), may have any value.
        foreach (var name in concrete.FreeNames())
        {
            point.TryAdd(name, domain.One.Constant(new(1, 3)));
        }

        return new Evaluator<T>(theorem.Terms.Scope.Vocabulary.Library, domain, point).Evaluate(new Comparison(concrete, Relation.Equal, concrete)).Left;
    }
}
