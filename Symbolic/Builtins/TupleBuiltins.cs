using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Formulas.Typesetting;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Builtins;

/// <summary>What identities in n variables need: sums whose variable is a list of n integers, and matrices of size n.</summary>
internal sealed class TupleBuiltins : IBuiltins
{
    private static readonly Formula One = Formula.Of(1);

    public IEnumerable<Builtin<T>> Define<T>() where T : IRing<T> =>
    [
        new("permsum(s, n, f)", "The sum over the permutations s(1), …, s(n) of 1..n", a => Sum(a, Tuples.Permutations(Length(a))), binds: true)
        {
            Kind = a => KindOfSum(a, "n"),
            Indices = ["n"],
            Needs = call => call.Counts("n", 0),
            Traits = Traits.OverTuples | Traits.OnlyTested,
            Typeset = call => Sign(call, Box.Row(call.Full("s"), Box.Infix("∈"), Box.Letter("S").Sub(call.Compact("n")))),
            Outline = Outline.ReachesRight,
        },
        new("compsum(k, n, N, f)", "The sum over the integers k(1), …, k(n) ≥ 0 that add up to N",
            a => Sum(a, Tuples.Compositions(Length(a), a.Integer("N"))), binds: true)
        {
            Kind = a => KindOfSum(a, "n", "N"),
            Indices = ["n", "N"],
            Needs = call => [.. call.Counts("n", 0), .. call.Integers("N")],
            Traits = Traits.OverTuples | Traits.OnlyTested,
            Typeset = call => Sign(call, Box.Row(Chain(call, "k", "+"), Box.Infix("="), call.Compact("N"))),
            Outline = Outline.ReachesRight,
        },
        new("partsum(l, n, N, f)", "The sum over the integers l(1) ≥ … ≥ l(n) ≥ 0 that add up to N",
            a => Sum(a, Tuples.Partitions(Length(a), a.Integer("N"))), binds: true)
        {
            Kind = a => KindOfSum(a, "n", "N"),
            Indices = ["n", "N"],
            Needs = call => [.. call.Counts("n", 0), .. call.Integers("N")],
            Traits = Traits.OverTuples | Traits.OnlyTested,
            Typeset = call => Sign(call, Box.Join([Chain(call, "l", "≥"), Box.Row(call.Full("l").Within("||"), Box.Infix("="), call.Compact("N"))])),
            Outline = Outline.ReachesRight,
        },
        new("sign(s)", "The sign of a permutation: -1 to the number of its inversions", SignOf)
        {
            Kind = a => a["s"] is Kind.List ? Kind.Integer : throw a.Refusal("sign takes a permutation, such as the variable of permsum"),
            Traits = Traits.OnlyTested,
            Typeset = call => Box.Row(Box.Word("sgn"), call.Full("s").Within()),
        },
        new("item(s, i)", "Item i of a list, counting from 1; of the variable of permsum, compsum or partsum it is written s(i)",
            a => a.List("s")[a.Integer("i", 1, a.List("s").Count) - 1])
        {
            Kind = KindOfItem,
            Indices = ["i"],
            Needs = call => call.Counts("i", 1),
            Traits = Traits.OnlyTested,
            Typeset = call => Box.Row(call.Base("s"), call.Compact("i").Within()),
        },
        new("matrix(i, j, n, f)", "The n×n matrix with f in row i and column j, counting from 1", Notations.ValueOf, binds: true)
        {
            Kind = Notations.KindOf,
            Indices = ["n"],
            StandsFor = Rows,
            Typeset = call => call.Full("f").Within("[]").Sub(Box.Row(call.Listed("i", "j"), Box.Infix("="), Box.Digits("1"))).Sup(call.Compact("n")),
        },
    ];

    private static int Length<T>(Arguments<T> arguments) where T : IRing<T> => arguments.Integer("n", 0, Limits.MatrixSide);

    /// <summary>A sum that the budget cannot pay for fails before its first term.</summary>
    private static Value<T> Sum<T>(Arguments<T> arguments, Tuples tuples) where T : IRing<T>
    {
        var (binder, arithmetic) = ((Binder)arguments.Call, arguments.Arithmetic);
        var count = tuples.Count(arguments.Domain.Work);
        if (count.IsZero)
        {
            return Arithmetic<T>.Zero;
        }

        if (!binder.Body.FreeNames().Contains(binder.Variable))
        {
            return arithmetic.Multiply(new Value<T>.Exact(count), arguments.Evaluator.Evaluate(binder.Body));
        }

        if (count > arguments.Evaluator.TermBudget)
        {
            throw new BudgetException($"its sums and products have more than {arguments.Evaluator.TermBudget} terms");
        }

        arguments.Domain.Work?.Foresee((long)count * Costs.Node * binder.Body.Size);
        return tuples.All.Select(tuple => arguments.Body(new Value<T>.List([.. tuple.Select(k => new Value<T>.Exact(k))]))).Aggregate(arithmetic.Add);
    }

    private static Value<T> SignOf<T>(Arguments<T> arguments) where T : IRing<T>
    {
        var items = arguments.List("s").Select(arguments.Arithmetic.AsInteger).ToList();
        if (!items.Order().SequenceEqual(Enumerable.Range(1, items.Count).Select(k => (int?)k)))
        {
            throw new InputException($"in {arguments.Call.Abridged()}: sign takes a permutation of 1..{items.Count}");
        }

        var inversions = items.Index().Sum(earlier => items.Skip(earlier.Index).Count(later => later < earlier.Item));
        return new Value<T>.Exact(inversions % 2 == 0 ? 1 : -1);
    }

    private static Kind KindOfSum(KindArguments arguments, params string[] indices)
    {
        arguments.Counting(indices);
        var term = arguments.Term(new Kind.List(arguments.Formula("n"), Element.Integer));
        var variable = ((Binder)arguments.Call).Variable;
        Formula? Fixed(Formula? size) => size?.FreeNames().Contains(variable) == false ? size : null;
        return term is Kind.Grid grid ? grid with { Rows = Fixed(grid.Rows), Columns = Fixed(grid.Columns), Auxiliary = Fixed(grid.Auxiliary) } : term;
    }

    private static Kind.Scalar KindOfItem(KindArguments arguments)
    {
        arguments.List("s");
        arguments.Index("i");
        return new(arguments["s"].Element);
    }

    /// <summary>A list of n rows, each a list of n entries.</summary>
    private static Binder Rows(ResolvedCall call)
    {
        var (j, n) = ((Symbol)call["j"], call["n"]);
        var rows = new Binder("list", ((Binder)call.Node).Variable, [One, n], call["f"]).Avoiding(n);
        return (Binder)rows.With([One, n, new Binder("list", j.Name, [One, n], rows.Body)]);
    }

    private static Box Sign(WrittenCall call, Box range) => Box.Row(Box.Limits("∑", range, Box.Empty), call.Operand("f"));

    /// <summary>As in k(1) + … + k(n).</summary>
    private static Box Chain(WrittenCall call, string variable, string sign) => Box.Row(
        call.Full(variable), Box.Digits("1").Within(), Box.Infix(sign), Box.Sign("…"), Box.Infix(sign), call.Full(variable), call.Compact("n").Within());
}
