using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Evaluation;

/// <summary>Evaluates resolved formulas at one point, over any ring. It remembers subformulas, so it serves one thread.</summary>
internal sealed class Evaluator<T>(Library library, Domain<T> domain, IEnumerable<KeyValuePair<string, Value<T>>> point) where T : IRing<T>
{
    /// <summary>Matrices are remembered up to so many entries in all, which is a few hundred megabytes.</summary>
    private const int MostEntriesKept = 10_000_000;

    private readonly Dictionary<string, Builtin<T>> builtins = library.Table<T>();
    private readonly Dictionary<string, Value<T>> variables = new(point);
    private readonly Dictionary<Formula, Value<T>> known = [];
    private readonly WorkBudget? work = domain.Work;
    private ulong boundNames;
    private long bindings;
    private int entriesKept;

    public Library Library { get; } = library;

    public Domain<T> Domain { get; } = domain;

    public Arithmetic<T> Arithmetic { get; } = new(domain);

    /// <summary>The point, with the indices of the sums that are under way.</summary>
    public IReadOnlyDictionary<string, Value<T>> Variables => variables;

    /// <summary>How many terms of sums and products may be evaluated in all. A count, so that the outcome repeats.</summary>
    public long TermBudget { get; init; } = Limits.Index;

    public Value<T> Evaluate(Formula formula)
    {
        if (formula.Children.Count == 0 || (formula.NameMask & boundNames) != 0)
        {
            return Compute(formula);
        }

        if (!known.TryGetValue(formula, out var value))
        {
            value = Compute(formula);
            var entries = value is Value<T>.Grid(var matrix) ? matrix.Rows * matrix.Columns : 0;
            if (entries <= MostEntriesKept - entriesKept)
            {
                (known[formula], entriesKept) = (value, entriesKept + entries);
            }
        }

        return value;
    }

    /// <summary>Evaluates a formula with one more variable bound.</summary>
    public Value<T> Evaluate(Formula formula, string name, Value<T> value)
    {
        if (++bindings > TermBudget)
        {
            throw new BudgetException($"its sums and products have more than {TermBudget} terms");
        }

        var (outerNames, outerValue) = (boundNames, variables.GetValueOrDefault(name));
        boundNames |= Symbol.MaskOf(name);
        variables[name] = value;
        try
        {
            return Evaluate(formula);
        }
        finally
        {
            boundNames = outerNames;
            if (outerValue is null)
            {
                variables.Remove(name);
            }
            else
            {
                variables[name] = outerValue;
            }
        }
    }

    /// <summary>Both sides as matrices of one shape; a scalar is 1×1.</summary>
    public (Matrix<T> Left, Matrix<T> Right) Evaluate(Comparison comparison) =>
        Arithmetic.Align(Evaluate(comparison.Left), Evaluate(comparison.Right));

    public T Scalar(Formula formula) => Arithmetic.ToScalar(Evaluate(formula));

    /// <summary>A list of rows of one length as a matrix, and any other list as it is.</summary>
    public Value<T> Collect(IReadOnlyList<Value<T>> items)
    {
        var rows = items.OfType<Value<T>.List>().Select(row => row.Items).ToList();
        return rows.Count > 0 && rows.Count == items.Count && rows.All(row => row.Count > 0 && row.Count == rows[0].Count)
            ? new Matrix<T>(rows.Count, rows[0].Count, (i, j) => Arithmetic.ToScalar(rows[i][j]))
            : new Value<T>.List(items);
    }

    private static bool Locate(UndefinedException failure, Formula formula)
    {
        failure.Where ??= formula;
        return false;
    }

    private Value<T> Compute(Formula formula)
    {
        try
        {
            var value = Dispatch(formula);
            work?.Spend(value is Value<T>.Grid(var matrix) ? Costs.Node + (long)Costs.Entry * matrix.Rows * matrix.Columns : Costs.Node);
            return value;
        }
        catch (UndefinedException failure) when (Locate(failure, formula))
        {
            // The filter notes the place and lets the failure pass, which is far cheaper than throwing it again at every level.
            throw;
        }
    }

    private Value<T> Dispatch(Formula formula) => formula switch
    {
        Symbol symbol => variables.GetValueOrDefault(symbol.Name) ?? throw new InputException($"the variable '{symbol.Name}' has no value"),
        Number number => new Value<T>.Exact(number.Value),
        Binary binary => Combine(binary),
        Negation negation => Arithmetic.Negate(Evaluate(negation.Operand)),
        Call call => Apply(call.Name, call),
        Binder binder => Apply(binder.Name, binder),
        FreeCall call => Domain.Free(call.Name, [.. call.Children.Select(Scalar)]),
        _ => Collect([.. formula.Children.Select(Evaluate)]),
    };

    private Value<T> Combine(Binary binary)
    {
        var (a, b) = (Evaluate(binary.Left), Evaluate(binary.Right));
        return binary.Operation switch
        {
            Operation.Add => Arithmetic.Add(a, b),
            Operation.Subtract => Arithmetic.Add(a, Arithmetic.Negate(b)),
            Operation.Multiply => Arithmetic.Multiply(a, b),
            Operation.Divide => Arithmetic.Multiply(a, Arithmetic.Invert(b)),
            _ => Arithmetic.Power(a, b),
        };
    }

    private Value<T> Apply(string name, Formula call)
    {
        var builtin = builtins[name];
        return builtin.Value(new Arguments<T>(this, builtin.Signature, call));
    }
}
