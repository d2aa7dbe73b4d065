using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>Reads a formula as a sum of <see cref="Row"/>s. The built-ins that are numbers stay closed.</summary>
internal sealed class RowReader(Setting setting)
{
    private static readonly Formula One = Formula.Of(1);

    /// <summary>The formula with every built-in written out that is no number, and with bands for the names of ladders.</summary>
    public static Formula Open(Formula formula, Setting setting) => Row.InBands(formula, setting).Rewrite(node =>
        node is Call call && setting.Definition(call) is { } body && !Kinds.IsNumber(body, setting) ? Open(body, setting) : node);

    /// <summary>The product of some factors, of which some are divisors.</summary>
    public static Formula Product(IEnumerable<(Formula Factor, bool Inverted)> factors) =>
        factors.Aggregate(One, (product, next) => next.Inverted ? product / next.Factor : product.Equals(One) ? next.Factor : product * next.Factor);

    public List<Row> Read(Formula formula)
    {
        Unless(setting.Operators is null, "it has operators with rules");
        var rows = Terms(Open(formula, setting));
        Unless(rows.TrueForAll(row => row.Length == rows[0].Length), "it has chains of two lengths");
        return rows;
    }

    private static List<Row> Times(Formula number, List<Row> rows) => rows.ConvertAll(row => row with { Factor = number * row.Factor });

    private bool IsNumber(Formula formula) => Kinds.IsNumber(formula, setting);

    private List<Row> Terms(Formula formula) => formula switch
    {
        Negation negation => Times(-One, Terms(negation.Operand)),
        Binary(Operation.Add, var a, var b) => [.. Terms(a), .. Terms(b)],
        Binary(Operation.Subtract, var a, var b) => [.. Terms(a), .. Terms(-b)],
        Binary(Operation.Multiply, var a, var b) => IsNumber(a) ? Times(a, Terms(b)) : IsNumber(b) ? Times(b, Terms(a)) : [.. Terms(a).SelectMany(_ => Terms(b), (x, y) => x * y)],
        Binary(Operation.Divide, var a, var b) when IsNumber(b) => Times(One / b, Terms(a)),
        Call("laddertrace", [var inside]) => [Trace(inside)],
        Call("element", [var inside, ListOf row, ListOf column]) => [Element(inside, row.Children, column.Children)],
        Call("auxtrace", [var twist, var site, var length]) => [Finite(twist, site, length)],
        _ => throw new NoProofException($"{formula.Abridged()} is not a row on ladders"),
    };

    private Row Trace(Formula inside)
    {
        var ladders = inside.Nodes().Any(node => node is Binder { Name: "band2" }) ? 2 : 1;
        var (before, tensor, after) = Around(inside, ladders);
        Unless(setting.Ladders.Count <= ladders && after.Equals(One), "the trace holds more than a twist and a row");
        return new(One, LengthOf(tensor), ladders, tensor.Body, new Closure.Trace(before));
    }

    private Row Element(Formula inside, IReadOnlyList<Formula> row, IReadOnlyList<Formula> column)
    {
        Unless(row.Count == column.Count && row.Count is > 0 and <= Row.MostLadders && row.Concat(column).All(level => setting.Scope.Linear(level) == 0), "the row does not stand between the lowest states");
        var (before, tensor, after) = Around(inside, row.Count);
        return new(One, LengthOf(tensor), row.Count, tensor.Body, new Closure.Vectors(before, after));
    }

    /// <summary>The operators on each side of the one tensor product. The projector on the lowest state is written for the row's own ladders.</summary>
    private (Formula Before, Binder Tensor, Formula After) Around(Formula inside, int ladders)
    {
        Unless(!inside.Nodes().Any(node => node is Call("element" or "laddertrace", _) || (ladders == 1 && node is Binder { Name: "band2" })), "the row acts on other ladders");
        var factors = new LadderPaths(setting).Factors(Row.WithoutVacuum(inside, ladders)).ToList();
        var at = factors.FindIndex(factor => ChainReader.HasChain(factor.Factor));
        Unless(at >= 0 && factors.Count(factor => ChainReader.HasChain(factor.Factor)) == 1, "it is not one row");
        return factors[at] is (Binder { Name: "tensor" } tensor, false) && !tensor.Body.FreeNames().Contains(tensor.Variable)
            ? (Product(factors.Take(at)), tensor, Product(factors.Skip(at + 1)))
            : throw new NoProofException("the sites of a row differ");
    }

    private LinearForm LengthOf(Binder tensor) => setting.Scope.Linear(ChainReader.LengthOf(tensor) ?? throw new NoProofException("the chain has a fixed length"));

    /// <summary>Tr(v·w·row) is w·row·v, for a column v and a row vector w.</summary>
    private Row Finite(Formula twist, Formula site, Formula length)
    {
        var reader = new SizedMatrices(setting);
        var (closing, local) = (reader.Read(twist), reader.Read(site));
        Unless(closing is { Entries: [[_]], Sizes.Count: > 0 } && closing.Sizes.SequenceEqual(local.Sizes) && local.IsSquare, "the auxiliary space has no symbolic size");
        Closure closure = twist is Binary(Operation.Multiply, var v, var w) && reader.Read(v) is { Entries: [[var ket]], Sizes: [_, ..] sizes } && sizes.TrueForAll(size => size.Columns == 1)
            && reader.Read(w) is { Entries: [[var bra]], Sizes.Count: > 0 }
            ? new Closure.Vectors(bra, ket)
            : new Closure.Trace(closing.Entries[0][0]);
        return new(One, setting.Scope.Linear(length), local.Sizes.Count, new ListOf([.. local.Entries.Select(row => new ListOf(row))]), closure);
    }
}
