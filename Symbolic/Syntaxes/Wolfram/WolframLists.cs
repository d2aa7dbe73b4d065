using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Syntaxes.Wolfram;

/// <summary>Mathematica's arithmetic and elementary functions act on a list or a matrix entry by entry. Only . and ** keep an order.</summary>
/// <param name="vocabulary">What is declared.</param>
/// <param name="kinds">The kinds of what has been read.</param>
/// <param name="assume">Records a convention.</param>
internal sealed class WolframLists(Vocabulary vocabulary, WrittenKinds kinds, Action<string> assume)
{
    /// <summary>A matrix that is not written out is taken apart up to this size.</summary>
    private const int LongestSide = 8;

    public Formula Arithmetic(Operation operation, Formula a, Formula b, int offset)
    {
        var isLinear = operation switch
        {
            Operation.Add or Operation.Subtract => IsMatrix(a) == IsMatrix(b),
            Operation.Multiply => !(IsMatrix(a) && IsMatrix(b)),
            Operation.Divide => !IsMatrix(b),
            _ => !IsMatrix(a) && !IsMatrix(b),
        };
        if (isLinear && !IsVector(a) && !IsVector(b))
        {
            return new Binary(operation, a, b);
        }

        return Threaded([a, b], entries => Arithmetic(operation, entries[0], entries[1], offset), offset);
    }

    /// <summary>A function of numbers, at each entry.</summary>
    public Formula Listable(IReadOnlyList<Formula> arguments, Func<IReadOnlyList<Formula>, Formula> apply, int offset) =>
        arguments.Any(argument => IsMatrix(argument) || IsVector(argument)) ? Threaded(arguments, entries => Listable(entries, apply, offset), offset) : apply(arguments);

    /// <summary>a . b and a ** b say that the order matters, which it does not between the numbers that undeclared names stand for.</summary>
    public Formula Ordered(Formula a, Formula b, int offset)
    {
        bool IsVariable(Formula factor) => kinds.Of(factor) is Kind.Scalar { IsOperator: false } && vocabulary.FreeSymbols(factor).Any();
        if (IsVariable(a) && IsVariable(b))
        {
            throw new FormulaException(
                $"{a.Abridged()} and {b.Abridged()} may be operators that do not commute, or numbers: declare 'operators' in a claim file, give the matrices, or write *",
                offset);
        }

        if ((IsVariable(a) ? a : IsVariable(b) ? b : null) is { } number)
        {
            assume($"{number.Abridged()} is a number and commutes, though it stands beside . or **");
        }

        return (IsVector(a), IsVector(b)) switch
        {
            (true, true) when a.Children.Count == b.Children.Count && a.Children.Count > 0 => a.Children.Zip(b.Children, (x, y) => x * y).Aggregate((sum, term) => sum + term),
            (false, true) when IsMatrix(a) => new ListOf([.. Items(a, offset).Select(row => Ordered(row, b, offset))]),
            (true, false) when IsMatrix(b) => new ListOf([.. Items(Calls.Of("transpose", b), offset).Select(column => Ordered(a, column, offset))]),
            _ => a * b,
        };
    }

    /// <summary>The claim language takes a number beside a matrix as a multiple of the identity, and Mathematica does not.</summary>
    public void RequireLikeSides(Statement statement, int offset)
    {
        if (statement.Sides.Any(IsMatrix) && statement.Sides.FirstOrDefault(side => kinds.Of(side) is Kind.Scalar && !side.Equals(Tidy.Zero)) is { } scalar)
        {
            throw new FormulaException($"beside a matrix, {scalar.Abridged()} may be each entry or a multiple of the identity: write IdentityMatrix", offset);
        }
    }

    private bool IsMatrix(Formula value) => kinds.Of(value) is Kind.Grid;

    private bool IsVector(Formula value) => value is ListOf && !IsMatrix(value);

    private ListOf Threaded(IReadOnlyList<Formula> arguments, Func<IReadOnlyList<Formula>, Formula> apply, int offset)
    {
        if (arguments.Any(IsMatrix))
        {
            assume("*, /, ^, functions and added numbers act on each entry of a matrix, as in Mathematica");
        }

        var items = arguments.Select(argument => IsMatrix(argument) || argument is ListOf ? Items(argument, offset) : null).ToList();
        var length = items.OfType<IReadOnlyList<Formula>>().Select(list => list.Count).Distinct().ToList() is [var only]
            ? only
            : throw new FormulaException("lists of different lengths cannot be combined", offset);
        return new([.. Enumerable.Range(0, length).Select(i => apply([.. arguments.Select((argument, position) => items[position]?[i] ?? argument)]))]);
    }

    /// <summary>The items of a list, or the rows of a matrix.</summary>
    private IReadOnlyList<Formula> Items(Formula value, int offset)
    {
        static List<Formula>? Range(Formula? size) =>
            Dimensions.AsNumber(size) is { IsInteger: true, Sign: > 0 } n && n <= LongestSide ? [.. Enumerable.Range(0, (int)n.Numerator).Select(i => Formula.Of(i))] : null;
        return value is ListOf ? value.Children
            : kinds.Of(value) is Kind.Grid(var height, var width, _) && Range(height) is { } rows && Range(width) is { } columns
                ? rows.ConvertAll(i => (Formula)new ListOf([.. columns.Select(j => Calls.Of("entry", value, i, j))]))
                : throw new FormulaException(
                    $"this may act on each entry of {value.Abridged()}, as in Mathematica, or on the matrix: write ., MatrixPower or IdentityMatrix", offset);
    }
}
