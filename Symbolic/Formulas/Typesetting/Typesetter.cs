using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Symbolic.Formulas.Typesetting;

/// <summary>Lays out a formula as a mathematician would write it. Factors keep their order, since they may not commute.</summary>
/// <param name="notation">How calls are written.</param>
/// <param name="isCompact">Whether a simple quotient takes a slash, as in an exponent or an argument.</param>
internal sealed class Typesetter(Notation notation, bool isCompact = false)
{
    public Typesetter Compact => isCompact ? this : new(notation, isCompact: true);

    /// <summary>One row of terms and the signs between them, so that a long statement can be broken at a sign.</summary>
    public Box Of(Statement statement) => Box.Row(
        [.. Terms(statement.Sides[0]), .. statement.Relations.SelectMany((relation, i) => Terms(statement.Sides[i + 1]).Prepend(Box.Infix(Sign(relation))))]);

    public Box Of(Definition definition) => Box.Row([Head(definition), Box.Infix("="), .. Terms(definition.Body)]);

    public Box Head(Definition definition) => Of(new Call(definition.Name, [.. definition.Parameters.Select(name => new Symbol(name))]));

    public Box Of(Formula formula) => Box.Row(Terms(formula));

    /// <summary>In brackets if it is a sum or starts with a sign.</summary>
    public Box Operand(Formula formula) => IsSum(formula) || IsSigned(formula) ? Of(formula).Within() : Of(formula);

    /// <summary>In brackets unless a script after it plainly belongs to all of it.</summary>
    public Box Base(Formula formula) => formula is Symbol or Number or ListOf || (formula is Call call && notation.IsClosed(call)) ? Of(formula) : Of(formula).Within();

    public bool ReachesRight(Formula formula) => notation.ReachesRight(formula);

    public Box Arguments(IEnumerable<Formula> arguments) => Box.Join(arguments.Select(Compact.Of));

    private static bool IsSum(Formula formula) => formula is Binary { Operation: Operation.Add or Operation.Subtract };

    private static bool IsSigned(Formula formula) =>
        formula is Negation || (formula is Binary { Operation: Operation.Multiply or Operation.Divide } product && IsSigned(product.Left));

    /// <summary>−a·b/c is parsed with its sign on a, and is written with it in front.</summary>
    private static Formula Unsigned(Formula signed) => signed is Negation negation ? negation.Operand : signed.With([Unsigned(signed.Children[0]), signed.Children[1]]);

    /// <summary>The quotient with which a product starts, and the product of its other factors.</summary>
    private static (Formula Quotient, Formula Factors)? AfterQuotient(Formula product) => product switch
    {
        Binary(Operation.Multiply, Binary(Operation.Divide, _, _) quotient, var last) => (quotient, last),
        Binary(Operation.Multiply, var before, var last) when AfterQuotient(before) is var (quotient, factors) => (quotient, factors * last),
        _ => null,
    };

    private static string Sign(Relation relation) => relation switch
    {
        Relation.NotEqual => "≠",
        Relation.LessOrEqual => "≤",
        Relation.GreaterOrEqual => "≥",
        _ => FormulaPrinter.Sign(relation),
    };

    private static Box Edge(Box box, Index end) => box.Kind switch
    {
        BoxKind.Row when !box.IsEmpty => Edge(box.Parts[end], end),
        BoxKind.Scripts when !end.IsFromEnd || box.Parts[0].Kind == BoxKind.Word => Edge(box.Parts[0], end),
        _ => box,
    };

    /// <summary>A dot stands where juxtaposition would read as one number, and a space sets words and the 2 of ₂φ₁ apart.</summary>
    private static Box Between(Box left, Box right) => (Edge(left, ^1).Kind, Edge(right, 0).Kind) switch
    {
        (_, BoxKind.Digits) or (BoxKind.Digits, BoxKind.Fraction) => Box.Infix("⋅"),
        (BoxKind.Word, _) or (_, BoxKind.Word or BoxKind.Row) or (BoxKind.Fraction, _) or (_, BoxKind.Fraction) => Box.Space,
        _ => Box.Empty,
    };

    private List<Box> Terms(Formula formula)
    {
        var reversed = new List<Box>();
        for (; IsSum(formula); formula = formula.Children[0])
        {
            reversed.AddRange(Operand(formula.Children[1]), Box.Infix(((Binary)formula).Operation == Operation.Add ? "+" : "−"));
        }

        reversed.Add(IsSigned(formula) ? Box.Row([Box.Sign("−"), .. Product(Unsigned(formula)).Items])
            : LastFactor(formula) is null ? Factor(formula)
            : Product(formula));
        reversed.Reverse();
        return reversed;
    }

    /// <summary>a/b·c/d is parsed as (a/b·c)/d, and is written as two fractions side by side, not one on top of the other.</summary>
    private (Formula Before, Formula Last)? LastFactor(Formula formula) => formula switch
    {
        Binary(Operation.Multiply, var before, var last) => (before, last),
        Binary(Operation.Divide, Binary(Operation.Divide, var a, var b) quotient, var below) =>
            below is Binary(Operation.Divide, _, _) || Compact.TakesASlash(a, b) ? null : (quotient, Formula.Of(1) / below),
        Binary(Operation.Divide, var above, var below) when AfterQuotient(above) is var (quotient, factors) => (quotient, factors / below),
        _ => null,
    };

    private Box Product(Formula formula)
    {
        var factors = new List<Formula>();
        for (; LastFactor(formula) is var (rest, last); formula = rest)
        {
            factors.Insert(0, last);
        }

        factors = notation.Gathered([formula, .. factors]);
        var boxes = new List<Box>();
        foreach (var (i, factor) in factors.Index())
        {
            // Neither a sum sign nor a slash may seem to reach over the factors that follow it.
            var box = factor is Binary(Operation.Divide, _, _) && !IsSigned(factor) && factors.Count > 1 ? Stacked(factor) : Operand(factor);
            box = (i < factors.Count - 1 && !IsSigned(factor) && notation.ReachesRight(factor)) || (factors.Count > 1 && notation.IsInfix(factor)) ? box.Within() : box;
            boxes.AddRange(i == 0 ? Box.Empty : Between(boxes[^1], box), box);
        }

        return Box.Row(boxes);
    }

    private Box Factor(Formula formula) => formula switch
    {
        Number number => Box.Digits(FormulaPrinter.Print(number)),
        Symbol symbol => notation.Name(symbol.Name),
        Binary(Operation.Power, var a, var b) => Base(a).Sup(Compact.Of(b)),
        Binary(Operation.Divide, var a, var b) => TakesASlash(a, b) ? Box.Row(Operand(a), Box.Sign("/"), Divisor(b)) : Stacked(formula),
        ListOf when formula.Children is [_, ..] rows && rows.All(row => row is ListOf) =>
            new Box(BoxKind.Grid, "", [.. rows.Select(row => new Box(BoxKind.Row, "", [.. row.Children.Select(Of)]))]).Within("[]"),
        ListOf => Arguments(formula.Children).Within("[]"),
        Call call => notation.Of(call, this),
        FreeCall call => notation.Of(new Call(call.Name, call.Children), this),
        Binder binder => Factor(new Call(binder.Name, [new Symbol(binder.Variable), .. binder.Children])),
        _ => Operand(formula),
    };

    private bool TakesASlash(Formula above, Formula below) => isCompact && !HasBrackets(below) && !above.Nodes().Concat(below.Nodes()).Any(IsTooWideForASlash);

    private static bool HasBrackets(Formula divisor) => IsSum(divisor) || divisor is Call || (divisor is Binary(Operation.Multiply, var a, var b) && (HasBrackets(a) || HasBrackets(b)));

    private bool IsTooWideForASlash(Formula part) => part is Binary(Operation.Divide, _, _) or ListOf || notation.ReachesRight(part) || notation.IsInfix(part);

    private Box Stacked(Formula quotient) => Box.Fraction(Compact.Of(quotient.Children[0]), Compact.Of(quotient.Children[1]));

    private Box Divisor(Formula formula) => formula is Binary(Operation.Multiply, _, _) ? Of(formula).Within() : Operand(formula);
}
