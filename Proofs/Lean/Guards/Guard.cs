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

    private const string Rationals = $"local notation \"{TermWriter.Field}\" => Rat\nlocal notation \"{TermWriter.Algebra}\" => Rat";

    /// <exception cref="UnsupportedException">No point was found that meets the hypotheses.</exception>
    public static string Write(Proposition theorem, SortedSet<string> imports)
    {
        foreach (var point in SamplePoint.Candidates(theorem))
        {
            try
            {
                if (theorem.Divisors.Where(divisor => divisor is { IsDecidable: true, Indices: [] }).All(divisor => IsMet(divisor, point)))
                {
                    string[] atPoint = [.. Hypotheses(theorem, point, imports), .. Sides(theorem, point)];
                    return string.Join('\n', [Heading, .. AtEveryLevel(theorem, point, imports), "section", Rationals, .. atPoint, "end"]);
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
        var products = theorem.Terms.InfiniteBases.Select((_, i) => (Name: TermWriter.InfiniteProductName(i), Arity: 1));
        var functions = theorem.Functions.Select(function => (Name: TermWriter.Name(function.Name), function.Arity)).Concat(products).Select((function, position) =>
        {
            var names = Enumerable.Range(1, function.Arity).Select(i => $"x{(Rational)i}").ToList();
            var plain = new TermWriter(new(theorem.Terms.Scope.Vocabulary, [], []), [], null);
            var body = plain.WriteNumber(SamplePoint.Function(position, names.Select(name => new Symbol(name))));
            return $"let {function.Name} : {Proposition.FunctionType(function.Arity)} := {(names is [] ? body : Term.Function(string.Join(' ', names), body))}; ";
        });
        return string.Concat(numbers.Concat(functions)) + (theorem.IsInAlgebra ? "let ι : F → F := id; " : "");
    }

    private static string Example(string proposition, string tactic) => $"example : {proposition} := by\n{LeanText.Indented(tactic)}";

    private static IEnumerable<string> Hypotheses(Proposition theorem, SamplePoint point, SortedSet<string> imports)
    {
        var values = Values(theorem, point);
        List<string> decidable = [.. theorem.Ranges, .. theorem.Divisors.Where(divisor => divisor.IsDecidable).Select(divisor => divisor.Write(theorem.Terms))];
        if (decidable.Count > 0)
        {
            yield return Example($"{values}\n    {string.Join(" ∧ ", decidable.Select(hypothesis => $"({hypothesis})"))} ∧ True", $"intros\nand_intros <;> {Compute}");
        }

        if (theorem.Generic is { } generic)
        {
            imports.Add("Sums.Tactic");
            yield return Example($"{values}\n    {Proposition.IsGeneric(generic)}", $"exact Sums.generic_of_test _ (by {Compute})");
        }

        foreach (var hypothesis in theorem.Added)
        {
            yield return Example($"{values}\n    {hypothesis.Text}", hypothesis.Witness);
        }
    }

    /// <summary>
    /// No computation covers all the levels of a ladder, or gives an infinite product. So those hypotheses are shown to hold for any generic
    /// parameters, such as those of the point, and for some function that obeys the equation of the product.
    /// </summary>
    private static IEnumerable<string> AtEveryLevel(Proposition theorem, SamplePoint point, SortedSet<string> imports)
    {
        var (terms, divisors) = (theorem.Terms, theorem.Divisors.Where(divisor => !divisor.IsDecidable).ToList());
        if (divisors is [] && terms.InfiniteBases is [])
        {
            yield break;
        }

        imports.UnionWith(["Sums.Tactic", "Witnesses"]);
        var integers = string.Concat(theorem.Statement.Integers.Select(name =>
            $"∀ {TermWriter.Name(name)} : Int, {TermWriter.Name(name)} = {Term.Of(point.Values[name])} → "));
        var products = terms.InfiniteBases.Select((q, i) => (Name: TermWriter.InfiniteProductName(i), Base: terms.WriteNumber(q).At(Binding.Atom))).ToList();
        var exists = string.Concat(products.Select(product => $"∃ {product.Name}, IsInfiniteProduct {product.Name} {product.Base} ∧ "));
        var header = $"example {{F : Type}} [Field F] [IsCharP F 0]{Proposition.Binder(theorem.Parameters, TermWriter.Field)}";
        string[] script =
        [
            "intros",
            .. products.Select(product => $"refine exists_infiniteProduct {product.Base} (by products) (fun _ _ => by products) fun _ _ => ?_"),
            "and_intros <;> not_zero_by products",
        ];
        yield return $"{header} (generic : {Proposition.IsGeneric(theorem.Parameters)}) :\n    {integers}{exists}"
            + $"{string.Concat(divisors.Select(divisor => $"({divisor.Write(terms)}) ∧ "))}True := by\n{LeanText.Indented(string.Join('\n', script))}";
    }

    private static IEnumerable<string> Sides(Proposition theorem, SamplePoint point)
    {
        var (terms, equation) = (theorem.Terms, theorem.Statement.Equation);
        var (left, right) = terms.Sides(equation);
        var (carrier, shape) = (terms.RingOf(theorem.Difference), TermWriter.ShapeOf(theorem.Difference));
        foreach (var (written, term) in ((Formula, Term)[])[(equation.Left, left), (equation.Right, right)])
        {
            var side = shape is var (rows, columns) ? (IntegerFormulas.Constant(written) == 0 ? null : written + Formula.Of(0) * Ones(rows, columns)) : written;
            if (side is null || side is Number)
            {
                continue;
            }

            if (carrier == Carrier.Ladders)
            {
                foreach (var example in Elements(theorem, point, side, shape is null ? term : Term.Apply("Matrix.entry", term, new("0"), new("0"))))
                {
                    yield return example;
                }
            }
            else if (point.Evaluate(side) is { } value)
            {
                var expected = shape is null ? Term.Of(value[0, 0]) : Literal(value);
                yield return Example($"{Values(theorem, point)}\n    {term.As(shape is null ? "F" : "Matrix F")} = {expected}", Compute);
            }
        }
    }

    /// <summary>One element between the first states: not 0 and off the diagonal, as far as there is such a one.</summary>
    private static IEnumerable<string> Elements(Proposition theorem, SamplePoint point, Formula side, Term op)
    {
        static string State(int[] levels) => $"({Term.Of(levels[0])}, {Term.Of(levels.ElementAtOrDefault(1))})";
        var ladders = Math.Max(theorem.Statement.Ladders.Count, theorem.Difference.Nodes().Any(node => node is Binder { Name: "band2" }) ? 2 : 1);
        var directions = theorem.Terms.Elaborate(side).Nodes().OfType<Call>().Where(call => call.Name == "qp")
            .Select(call => theorem.Terms.AsShift(call.Children[0]) is var (_, first, second) ? (first, second) : (0, 0));

        // Lean can work out an element only if the series are all in one shift.
        if (directions.Where(step => step != (0, 0)).Distinct().Count() <= 1 && point.Elements(side, ladders) is { } elements)
        {
            var (row, column, value) = elements.OrderBy(element => (!element.Value.IsZero, !element.Row.SequenceEqual(element.Column))).Last();
            yield return Example($"{Values(theorem, point)}\n    element {op.As("Operator F")} {State(row)} {State(column)} = {Term.Of(value)}", "compute_element");
        }
    }

    private static Call Ones(int rows, int columns) => new("ones", [Formula.Of(rows), Formula.Of(columns)]);

    private static Term Literal(Matrix<Rational> matrix) =>
        new($"⟨{Term.List(Enumerable.Range(0, matrix.Rows).Select(i => Term.List(Enumerable.Range(0, matrix.Columns).Select(j => Term.Of(matrix[i, j])))))}⟩");
}
