using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Ladders;

/// <summary>An instance of a theorem, whose left side stands in a product from one factor on.</summary>
internal sealed record Exchange(TheoremInstance Instance, int At = 0);

/// <summary>
/// The left side becomes the right one, factor by factor, when the right sides of theorems on as many ladders are put for their left sides.
/// Operators that each lead from a state to finitely many may be multiplied in any grouping, so this may be done inside a product of them.
/// </summary>
internal sealed record Restatement(params IReadOnlyList<Exchange> Steps) : Rule
{
    /// <summary>The factors of a side, other than 1, with the built-ins opened.</summary>
    public static List<(Formula Factor, bool Inverted)> Factors(Formula side, Setting setting) =>
        [.. new LadderPaths(setting).Factors(RowReader.Open(side, setting)).Where(factor => !factor.Factor.Equals(Formula.Of(1)))];

    /// <summary>The same, for a side whose value does not depend on the grouping that they forget.</summary>
    public static List<(Formula Factor, bool Inverted)> Ungrouped(Formula side, Setting setting)
    {
        var factors = Factors(side, setting);
        new Grouping(setting).RequireFree(factors);
        return factors;
    }

    public static bool AreSame(IEnumerable<(Formula Factor, bool Inverted)> a, IEnumerable<(Formula Factor, bool Inverted)> b, Setting setting, StepBudget budget)
    {
        var reader = new AlgebraReader(setting, [], budget, whole: true);
        (string, bool) Text((Formula Factor, bool Inverted) factor) => (reader.Text(factor.Factor, setting.Scope), factor.Inverted);
        return a.Select(Text).SequenceEqual(b.Select(Text));
    }

    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var (last, right) = (Products(goal, budget)[^1], Ungrouped(goal.Equation.Right, goal.Setting));
        Unless(AreSame(last, right, goal.Setting, budget), "the theorems say something else");
        var cited = Steps.Select(step => step.Instance.Theorem!).Distinct().ToList();
        return new() { Assumptions = [.. Steps.SelectMany(step => step.Instance.Hypotheses)], Cited = cited };
    }

    /// <summary>The factors of the left side, and what each step makes of them.</summary>
    public List<List<(Formula Factor, bool Inverted)>> Products(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        List<List<(Formula Factor, bool Inverted)>> products = [Ungrouped(goal.Equation.Left, setting)];
        foreach (var (instance, at) in Steps)
        {
            Unless(instance is { Theorem: not null, Ladder: 0 } && instance.Source(goal).Setting.Ladders.Count == setting.Ladders.Count, "the theorem has other ladders");
            var (product, equation) = (products[^1], instance.Check(goal, budget));
            var (from, to) = (Ungrouped(equation.Left, setting), Ungrouped(equation.Right, setting));
            Unless(at >= 0 && AreSame(product.Skip(at).Take(from.Count), from, setting, budget), "the theorem says something else");
            if (from.Count < product.Count)
            {
                product.Concat(to).Where(factor => !new LadderPaths(setting).IsInvertibleOnEachLevel(factor.Factor)).ToList()
                    .ForEach(factor => new RowSums(goal, budget).RequireBanded(RowReader.Product([factor]), setting));
            }

            products.Add([.. product.Take(at), .. to, .. product.Skip(at + from.Count)]);
        }

        return products;
    }
}
