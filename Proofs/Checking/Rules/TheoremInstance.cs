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

    public Sequent Source(Sequent goal) => Theorem?.Statement ?? goal.Setting.Hypothesis?.Statement ?? throw new NoProofException("there is no hypothesis");

    /// <summary>
    /// The equation, which holds at every integer point of the goal for generic parameters. Its integers are in their ranges, its sides
    /// are defined, its operators obey the same relations, and what it assumes is still generic.
    /// </summary>
    public Comparison Check(Sequent goal, StepBudget budget)
    {
        var (source, setting) = (Source(goal), goal.Setting);
        Unless(source.Setting.Hypothesis is null, "a step of another induction is no theorem");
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
        Unless(!changed.Contains(LinearForm.Q) || !Summands.MayBeInfinite(source.Setting.Open(source.Difference, [])), "the theorem needs its own q");
        var special = changed.Union(source.Equation.FreeNames().Intersect(setting.Integers)).Except(source.Setting.Integers);
        foreach (var assumption in Theorem?.Assumptions ?? [.. Assumption.OfContinuity(source.Equation.Map(side => source.Setting.Open(side, [])))])
        {
            var isUntouched = assumption.Condition is { } condition ? !condition.FreeNames().Intersect(changed).Any() : !special.Any();
            Unless(isUntouched || assumption == Assumption.LowerParameters, $"the theorem assumes that {assumption.Text}");
        }

        // The theorem's vacuum is the lowest state of its own ladders, which need not be those of the goal.
        var ladders = source.Setting.Ladders.Count;
        Formula OnOwnLadders(Formula side) => ladders > 0 && ladders != Math.Max(1, setting.Ladders.Count) ? Row.WithoutVacuum(side, ladders) : side;
        var equation = source.Equation.Map(side => OnOwnLadders(Row.InBands(side, source.Setting)).Substitute(Values));
        new Regularity(goal, budget).Require(equation.Left - equation.Right, setting);
        return equation;
    }
}
