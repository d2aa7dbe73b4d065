using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>
/// Infinite matrices need not be associative: (⟨1|·(1 − S))·|1⟩ is 0 and ⟨1|·((1 − S)·|1⟩) is 1, where all components of the vectors are 1.
/// The states between the factors are finitely many unless one that lowers without bound stands to the left of one that raises so.
/// </summary>
internal sealed class Grouping(Setting setting)
{
    private readonly LadderPaths paths = new(setting);

    /// <summary>The directions in which an operator may change the total level without bound.</summary>
    [Flags]
    private enum Unbounded
    {
        None = 0,
        Up = 1,
        Down = 2,
        Both = Up | Down,
    }

    /// <summary>Requires that a product, with its built-ins opened, has the same value in every grouping.</summary>
    public void RequireFree(IEnumerable<(Formula Factor, bool Inverted)> factors)
    {
        var directions = factors.Select(factor => factor.Inverted ? OfInverse(factor.Factor) : Of(factor.Factor));
        var afterLowering = directions.SkipWhile(direction => !direction.HasFlag(Unbounded.Down)).Skip(1);
        Unless(!afterLowering.Any(direction => direction.HasFlag(Unbounded.Up)), "a product of operators may depend on its grouping");
    }

    /// <summary>
    /// Requires that the sums between the factors of a product, a power or the like are finite, as they are on both sides of a projector
    /// on the lowest state. It does not look inside the factors.
    /// </summary>
    public void RequireFinite(Formula product)
    {
        var factors = paths.Factors(product).ToList();
        if (factors is [(var only, false)] && only.Equals(product))
        {
            Unless(Of(product) != Unbounded.Both, "a product of operators needs a sum over infinitely many states");
            return;
        }

        for (var (start, end) = (0, 0); start < factors.Count; start = end + 1)
        {
            end = factors.FindIndex(start, factor => factor.Factor is Call("vacuum", _)) is >= 0 and var lowest ? lowest : factors.Count;
            RequireFree(factors[start..end]);
        }
    }

    private static Unbounded OfPowers(int[] shifts) => shifts.Sum() switch { > 0 => Unbounded.Up, < 0 => Unbounded.Down, _ => Unbounded.None };

    private static Unbounded Reversed(Unbounded direction) => direction is Unbounded.Up or Unbounded.Down ? Unbounded.Both ^ direction : direction;

    private Unbounded Of(Formula op) => op switch
    {
        _ when IsDiagonal(op) => Unbounded.None,
        Binder { Name: "band" or "band2" } band when Kinds.IsNumber(band.Body, setting) => Unbounded.None,
        Call("vacuum" or "laddertrace" or "element", _) => Unbounded.None,
        Call("dual", [var inner]) => Reversed(Of(inner)),
        Call("qp", _) when paths.Infinite(op) is { } shifts => OfPowers(shifts),
        Binary(Operation.Divide, var a, var b) => Of(a) | OfInverse(b),
        Binary(Operation.Power, var x, var n) => OfSign(n) == Unbounded.Up ? Of(x) : Of(x) | OfInverse(x),
        Negation or Binary or ListOf or Call("comm" or "kron" or "transpose" or "trace" or "entry" or "diag" or "on" or "ptrace", _) =>
            op.Children.Aggregate(Unbounded.None, (all, child) => all | Of(child)),
        Call("identity" or "unit" or "ones", _) => Unbounded.None,
        Binder { Name: "sum" or "prod" or "list" or "tensor" } range when !range.Arguments.Any(Summands.MayBeInfinite) => Of(range.Body),
        _ => OfAnyShift(op),
    };

    /// <summary>The directions in which it shifts at all. They bound a sum of infinitely many such terms.</summary>
    private Unbounded OfAnyShift(Formula op) => op switch
    {
        _ when IsDiagonal(op) || op is Call("vacuum", _) => Unbounded.None,
        Binder { Name: "band" or "band2" } band when Kinds.IsNumber(band.Body, setting) => OfSign(band.Arguments[0]),
        Binary(Operation.Power, var x, var n) when paths.Raising(x) is not null => OfSign(n),
        Binary(Operation.Power, var x, var n) when OfSign(n) == Unbounded.Up => paths.Monomial(x) is var (_, shifts) ? OfPowers(shifts) : OfAnyShift(x),
        Binary(Operation.Divide, var a, var b) when IsDiagonal(b) => OfAnyShift(a),
        Negation or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } => op.Children.Aggregate(Unbounded.None, (all, child) => all | OfAnyShift(child)),
        Binder { Name: "sum" } sum when Regularity.Inside(sum, setting) is var (safe, inner) => new Grouping(inner).OfAnyShift(safe.Body),
        _ => Unbounded.Both,
    };

    private Unbounded OfSign(Formula shift) => setting.Scope.TryPolynomial(shift) is { } polynomial && LinearForm.From(polynomial) is { } form
        ? (setting.Scope.Region.Implies(form) ? Unbounded.Up : setting.Scope.Region.Implies(-form) ? Unbounded.Down : Unbounded.Both)
        : Unbounded.Both;

    /// <summary>A matrix is taken for unbounded, since the inverse of a row times a column is no product of two inverses.</summary>
    private Unbounded OfInverse(Formula op) => op switch
    {
        _ when IsDiagonal(op) || paths.Raising(op) is not null => Unbounded.None,
        Call("qp", _) when paths.Infinite(op) is { } shifts => OfPowers(shifts),
        Binary(Operation.Add or Operation.Subtract, var a, var b) when Kinds.IsNumber(a, setting) && paths.Monomial(b) is var (_, shifts) => OfPowers(shifts),
        _ => Unbounded.Both,
    };

    private bool IsDiagonal(Formula op) => Kinds.IsNumber(op, setting) || op switch
    {
        Binder { Name: "band" or "band2", Arguments: [Number { Value.IsZero: true }] } band => Kinds.IsNumber(band.Body, setting),
        _ => op is Negation or Binary or Call("qp", _) && op.Children.All(IsDiagonal),
    };
}
