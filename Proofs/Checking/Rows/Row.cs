using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rows;

/// <summary>What closes a row of operators to a number.</summary>
internal abstract record Closure
{
    /// <summary>Tr(Twist·row).</summary>
    public sealed record Trace(Formula Twist) : Closure;

    /// <summary>⟨0|Bra·row·Ket|0⟩.</summary>
    public sealed record Vectors(Formula Bra, Formula Ket) : Closure;
}

/// <summary>
/// A matrix on a chain: a number times the closure of Site⊗…⊗Site, where the entries of Site are operators on one or two ladders.
/// All operators are written with <c>band</c> and <c>band2</c>.
/// </summary>
internal sealed record Row(Formula Factor, LinearForm Length, int Ladders, Formula Site, Closure Closure)
{
    public const int MostLadders = 2;

    /// <summary>Operators on different ladders commute, so a product of rows is the row of the products of their sites.</summary>
    public static Row operator *(Row a, Row b)
    {
        Unless(a.Length == b.Length && a.Ladders + b.Ladders <= MostLadders, "the rows have other lengths, or too many ladders");
        Closure closure = (a.Closure, b.Closure) switch
        {
            (Closure.Trace x, Closure.Trace y) => new Closure.Trace(x.Twist * OnSecond(y.Twist)),
            (Closure.Vectors x, Closure.Vectors y) => new Closure.Vectors(x.Bra * OnSecond(y.Bra), x.Ket * OnSecond(y.Ket)),
            _ => throw new NoProofException("a trace is multiplied by a row between vectors"),
        };
        return new(a.Factor * b.Factor, a.Length, MostLadders, a.Site * OnSecond(b.Site), closure);
    }

    /// <summary>A band on the first ladder or the second.</summary>
    public static Binder Band(int ladder, string level, Formula shift, Formula value) =>
        ladder < MostLadders ? new(ladder == 0 ? "band" : "band2", level, [shift], value) : throw new NoProofException("it has too many ladders");

    /// <summary>The formula with a band for each name that raises a ladder.</summary>
    public static Formula InBands(Formula formula, Setting setting) =>
        formula.Substitute(setting.Ladders.Index().ToDictionary(ladder => ladder.Item, Formula (ladder) => Band(ladder.Index, "n", Formula.Of(1), Formula.Of(1))));

    /// <summary>The formula with bands for the projector on the lowest state of the first ladders.</summary>
    public static Formula WithoutVacuum(Formula formula, int ladders)
    {
        var lowest = Enumerable.Range(0, ladders).Select(Formula (ladder) => Band(ladder, "n", Formula.Of(0), new Call("kdelta", [new Symbol("n"), Formula.Of(0)]))).Aggregate((a, b) => a * b);
        return formula.Rewrite(node => node is Call("vacuum", _) ? lowest : node);
    }

    /// <summary>The setting in which its operators are compared. Their names are none that a claim can spell.</summary>
    public Setting LocalSetting(Setting setting) => setting with { Ladders = Ladders == 1 ? ["S#1"] : ["S#1", "S#2"], Hypothesis = null };

    private static Formula OnSecond(Formula op) =>
        op.Rewrite(node => node is Binder { Name: "band" } band ? Band(1, band.Variable, band.Arguments[0], band.Body) : node);
}
