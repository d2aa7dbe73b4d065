using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>
/// A row on a ladder is the sum, over the state n at its left end, of rows on the states up to n + L. Let Π(t) project on the states up to t.
/// If the site obeys Π(n)·X = Π(n)·X·Π(n + 1), no path from n passes n + L, so X may be cut to Π(n + L)·X·Π(n + L), and the ket with it.
/// </summary>
internal sealed record CutOff : Rule
{
    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);

    /// <summary>Whether it is a sum from 0 to infinity of traces over finite spaces.</summary>
    public static bool IsSumOfCutRows(Formula side) =>
        side is Binder { Name: "sum", Arguments: [Number { Value.IsZero: true }, Call("inf", _)] } sum && sum.Body.Nodes().Any(node => node is Call("auxtrace", _));

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        Unless(IsSumOfCutRows(goal.Equation.Right), "the right side is no sum of rows");
        var (sum, inner) = Regularity.Inside(((Binder)goal.Equation.Right).Avoiding(goal.Equation.Left), goal.Setting);
        Unless(!goal.Equation.Left.FreeNames().Contains(sum.Variable), "the index has another role");
        var (whole, cut) = (OnlyRow(goal.Equation.Left, goal.Setting), OnlyRow(sum.Body, inner));
        Unless(whole.Length == cut.Length && goal.Setting.Scope.Region.Implies(whole.Length), "it has chains of two lengths, or of a negative one");
        var termSums = new RowSums(goal with { Setting = inner }, budget);
        new RowSums(goal, budget).Require([whole]);
        termSums.Require([cut]);
        termSums.RequireDefined(cut.Factor, inner);

        var n = new Symbol(sum.Variable);
        var (premises, top) = (new RowPremises(cut.LocalSetting(inner)), UpTo(n + TermFormulas.Of(whole.Length, new HashSet<string>())));
        var state = UpTo(n) - UpTo(n - One);
        Sequent[] ends = (whole.Closure, cut.Closure) switch
        {
            (Closure.Trace x, Closure.Trace y) => [premises.Operators(cut.Factor * y.Twist, whole.Factor * state * x.Twist), premises.Operators(y.Twist, y.Twist * state)],
            (Closure.Vectors x, Closure.Vectors y) => [premises.Bras(cut.Factor * y.Bra, whole.Factor * x.Bra * state), premises.Kets(top * y.Ket, top * x.Ket)],
            _ => throw new NoProofException("a trace is compared with a row between vectors"),
        };
        return new([premises.Sites(UpTo(n) * whole.Site, UpTo(n) * whole.Site * UpTo(n + One)), premises.Sites(cut.Site, top * whole.Site * top), .. ends]);
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.OnlyIfAboutContinuity();

    private static Row OnlyRow(Formula formula, Setting setting) =>
        new RowReader(setting).Read(formula) is [{ Ladders: 1 } row] ? row : throw new NoProofException("it is not one row on one ladder");

    private static Binder UpTo(Formula last)
    {
        var level = Rewriting.Unused("m", last);
        return Row.Band(0, level.Name, Zero, new Call(AddendReader.Where, [last - level, One]));
    }
}
