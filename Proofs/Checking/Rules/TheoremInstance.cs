using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>A theorem at other values of its variables; with no theorem, the hypothesis of the induction under way.</summary>
/// <param name="Theorem">The theorem.</param>
/// <param name="Values">The values. A variable that has none stands for itself.</param>
internal sealed record TheoremInstance(Theorem? Theorem, IReadOnlyDictionary<string, Formula> Values)
{
    /// <summary>For a theorem about one ladder: the ladder on which it is used.</summary>
    public int Ladder { get; init; }

    /// <summary>All the hypotheses of the theorem, at the values. In a finite theorem a base is only kept from the unit circle, so another may be put in.</summary>
    public IEnumerable<Assumption> Hypotheses => (Theorem?.Assumptions ?? [])
        .Where(one => one.Role == Role.Needed || one.Condition.Relation == Relation.NotEqual || one.At(Values) == one || IsInfinite(Theorem!.Statement))
        .Select(one => one.At(Values));

    public Sequent Source(Sequent goal) => Theorem?.Statement ?? goal.Setting.Hypothesis?.Statement ?? throw new NoProofException("there is no hypothesis");

    /// <summary>
    /// The equation, which holds at every integer point of the goal for generic parameters. Its integers are in their ranges, its sides
    /// are defined, its operators obey the same relations, and what it assumes is still generic.
    /// </summary>
    public Comparison Check(Sequent goal, StepBudget budget)
    {
        var (source, setting) = (Source(goal), goal.Setting);
        Unless(source.Setting.Hypothesis is null, "a step of another induction is no theorem");
        Unless(Theorem?.IsWhole != false, "a step of a proof is no theorem");
        Unless(source.Setting.DefinesAlike(source.Difference, setting), "the theorem is about other definitions");
        Unless(Theorem is not null || !Values.ContainsKey(setting.Hypothesis!.Value.Variable), "the hypothesis is known only at one value");
        Unless(!Values.Any(pair => source.Setting.IsOperator(pair.Key) || !Kinds.IsNumber(pair.Value, setting)), "only numbers can be put for variables");
        source.Setting.RequireMet(Values, setting.Scope);

        var kept = source.Equation.FreeNames().Where(name => !Values.ContainsKey(name) && !source.Setting.IsOperator(name));
        Unless(!kept.Any(setting.IsOperator), "a number of the theorem is an operator here");
        var changed = Values.Where(pair => !pair.Value.Equals(new Symbol(pair.Key))).Select(pair => pair.Key).ToList();
        if (source.Setting.Operators is { } operators && !source.HasNoOperators)
        {
            Unless(setting.Operators is { } own && own.Generators.Spaces.Count == operators.Generators.Spaces.Count
                && own.Generators.Spaces.Zip(operators.Generators.Spaces).All(space => space.First.SequenceEqual(space.Second)), "the theorem has other operators");
            Unless(operators.Relations.All(relation => setting.Operators!.Relations.Contains(relation) && !relation.FreeNames().Intersect(changed).Any()), "the theorem has other relations");
        }

        // An induction about operators may assume something of its parameters.
        Unless(Theorem is not null || source.HasNoOperators || changed.TrueForAll(setting.Integers.Contains), "the hypothesis is known only for the same parameters");

        // An infinite product needs |q| < 1, and a limit or a series may jump at a special value.
        Unless(!changed.Contains(LinearForm.Q) || !IsInfinite(source), "the theorem needs its own q");
        Unless(!IsInfinite(source) || Bases(source).All(p => StaysInDisc(p, setting)), "the theorem needs a base inside the unit circle");
        var special = changed.Union(source.Equation.FreeNames().Intersect(setting.Integers)).Except(source.Setting.Integers);
        Unless(!special.Any() || !Assumption.NamesInLimits(source.Setting.Open(source.Difference, [])).Any(), "a limit in the theorem may jump at these values");
        foreach (var assumption in Theorem?.Assumptions ?? [])
        {
            // What the proof needs is taken on as it stands. The rest must still hold for generic values, at every integer point.
            var names = assumption.Condition.FreeNames();
            var isMet = assumption.Role == Role.Needed
                ? !names.Intersect(changed.Concat(special)).Any()
                : assumption.Role == Role.Base || !names.Intersect(changed.Concat(setting.Integers)).Any() || new Genericity(budget).Holds(assumption.At(Values), setting);
            Unless(isMet, $"the theorem assumes that {assumption.Text}");
        }

        // The theorem's vacuum is the lowest state of its own ladders, which need not be those of the goal.
        var ladders = source.Setting.Ladders.Count;
        Formula OnOwnLadders(Formula side) => ladders > 0 && ladders != Math.Max(1, setting.Ladders.Count) ? Row.WithoutVacuum(side, ladders) : side;
        var equation = source.Equation.Map(side => OnOwnLadders(Row.InBands(side, source.Setting)).Substitute(Values));
        new Regularity(goal, budget).Require(equation.Left - equation.Right, setting);
        return equation;
    }

    private static bool IsInfinite(Sequent statement) => Summands.MayBeInfinite(statement.Setting.Open(statement.Difference, []));

    /// <summary>The hypothesis of an induction has no list of its bases yet, so there they are read off its formula.</summary>
    private IEnumerable<Formula> Bases(Sequent source) => Theorem is null
        ? source.Setting.Open(source.Difference, []).Nodes().Where(node => node is Call("qp" or "qbinom" or "phi" or "appell", _)).Select(call => call.Children[^1])
        : Assumption.Bases(Theorem.Assumptions);

    /// <summary>A base that changes must become a power of one parameter, which the goal then assumes to be in the disc.</summary>
    private bool StaysInDisc(Formula p, Setting setting) => p.Substitute(Values) is var value && value.Equals(p)
        ? !p.FreeNames().Any(setting.Integers.Contains)
        : Theorem is not null && NeedWalker.Radix(value, setting) is Symbol radix && !setting.Integers.Contains(radix.Name);
}
