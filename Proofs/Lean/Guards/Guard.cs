using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean.Guards;

/// <summary>
/// Has Lean test a statement at one rational point: its hypotheses hold there, and each side has the value that the evaluator gives to
/// the formula as it was parsed. So a theorem is not empty, and a fault in a definition or in the writer shows.
/// </summary>
internal static class Guard
{
    /// <summary>Starts the guards in a file, so that a failure there can be told from one in the proof.</summary>
    public const string Heading = "-- Guards: at one point the hypotheses hold, and the sides have the values that `asep-proofs eval` gives.";

    private const string Compute = "decide +kernel";

    /// <exception cref="UnsupportedException">No point was found that meets the hypotheses.</exception>
    public static string Write(Proposition theorem, SortedSet<string> imports)
    {
        foreach (var point in SamplePoint.Candidates(theorem))
        {
            try
            {
                if (theorem.Divisors.Where(divisor => divisor is { IsDecidable: true, Indices: [] }).All(divisor => IsMet(divisor, point)))
                {
                    return string.Join('\n', [Heading, "section", "local notation \"F\" => Rat", .. Hypotheses(theorem, point, imports), .. Sides(theorem, point, imports), "end"]);
                }
            }
            catch (UndefinedException)
            {
                // A pole: the next point may do.
            }
        }

        throw new UnsupportedException("no rational point was found at which to show that its hypotheses can be met");
    }

    private static bool IsMet(Divisor divisor, SamplePoint point) =>
        (divisor.Factor is Call("qp" or "rising", [_, var n, ..]) && IntegerFormulas.Value(n, point.Values) is { Sign: < 0 })
        || point.Evaluate(divisor.Factor)?[0, 0] is not { IsZero: true };

    /// <summary>Gives the variables their values for the rest of a proposition.</summary>
    private static string Values(Proposition theorem, SamplePoint point)
    {
        var numbers = point.Values.Select(value =>
            $"let {TermWriter.Name(value.Key)} : {(theorem.Statement.Integers.Contains(value.Key) ? "Int" : "F")} := {Term.Of(value.Value)}; ");
        var functions = theorem.Functions.Select((function, position) =>
        {
            var names = Enumerable.Range(1, function.Arity).Select(i => $"x{(Rational)i}").ToList();
            var plain = new TermWriter(new(theorem.Terms.Scope.Vocabulary, [], []), [], null);
            var body = plain.WriteNumber(SamplePoint.Function(position, names.Select(name => new Symbol(name))));
            return $"let {TermWriter.Name(function.Name)} : {Proposition.FunctionType(function.Arity)} := {(names is [] ? body : Term.Function(string.Join(' ', names), body))}; ";
        });
        return string.Concat(numbers.Concat(functions));
    }

    private static string Example(string proposition, string tactic) => $"example : {proposition} := by\n{LeanText.Indented(tactic)}";

    private static IEnumerable<string> Hypotheses(Proposition theorem, SamplePoint point, SortedSet<string> imports)
    {
        var values = Values(theorem, point);
        List<string> decidable = [.. theorem.Ranges, .. theorem.Divisors.Where(divisor => divisor.IsDecidable).Select(divisor => divisor.Write(theorem.Terms))];
        if (decidable.Count > 0)
        {
            yield return Example($"{values}\n    {string.Join(" ∧ ", decidable.Select(hypothesis => $"({hypothesis})"))}", $"intros\nand_intros <;> {Compute}");
        }

        foreach (var hypothesis in theorem.Added)
        {
            yield return Example($"{values}\n    {hypothesis.Text}", hypothesis.Witness);
        }
    }

    private static IEnumerable<string> Sides(Proposition theorem, SamplePoint point, SortedSet<string> imports)
    {
        var (terms, equation) = (theorem.Terms, theorem.Statement.Equation);
        var (left, right) = terms.Sides(equation);
        var (ring, shape) = (terms.RingOf(theorem.Difference), terms.ShapeOf(theorem.Difference));
        if (ring != Carrier.Numbers || terms.InfiniteBases.Count > 0)
        {
            yield break;
        }

        foreach (var (side, term) in ((Formula, Term)[])[(equation.Left, left), (equation.Right, right)])
        {
            if (point.Evaluate(shape is var (rows, columns) ? side + Formula.Of(0) * Ones(rows, columns) : side) is { } value)
            {
                var expected = shape is null ? Term.Of(value[0, 0]) : Literal(value);
                yield return Example($"{Values(theorem, point)}\n    {term.As(shape is null ? "F" : "Matrix F")} = {expected}", Compute);
            }
        }
    }

    private static Call Ones(int rows, int columns) => new("ones", [Formula.Of(rows), Formula.Of(columns)]);

    private static Term Literal(Matrix<Rational> matrix) =>
        new($"⟨{Term.List(Enumerable.Range(0, matrix.Rows).Select(i => Term.List(Enumerable.Range(0, matrix.Columns).Select(j => Term.Of(matrix[i, j])))))}⟩");
}
