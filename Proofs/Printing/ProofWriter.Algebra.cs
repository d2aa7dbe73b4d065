using System.Globalization;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Printing.Prose;

namespace AsepProofs.Proofs.Printing;

/// <summary>The steps that use relations and other theorems.</summary>
internal sealed partial class ProofWriter
{
    /// <summary>With more cofactors, a reader does better to apply the relations as rules.</summary>
    private const int MostCofactors = 16;

    private string RelationName => shorthand.Named("E");

    private Passage Cite(Citation instance) => Say($"By {instance}:", instance.Equation);

    private List<Passage> Combination(Step.Combination step, Judgement statement)
    {
        var (relations, goals) = (step.Rewriting.Relations, step.Rewriting.Goals.Where(goal => goal.Terms.Count > 0).ToList());
        var used = step.Solved.Select(one => one.Instance).Concat(relations.Select(one => one.Instance)).OfType<int>().Distinct().Order()
            .Select(i => step.Instances[i]).ToList();
        var uses = relations.Concat(goals).SelectMany(zero => zero.Terms).Count(term => relations[term.Relation].Instance is not null);
        if (used is [var only] && step.Whole && step.Solved.Count == 0 && uses == 1 && relations.Count(one => one.Terms.Count > 0) <= 1)
        {
            var isSame = only.Equation == statement.Equation || only.Equation == Equal(statement.Equation.Right, statement.Equation.Left);
            return isSame ? [Say($"This is {only}.")] : [Cite(only), Say($"The equation is a multiple of that one, with any inverses cancelled.")];
        }

        List<Passage> cited = [.. used.Select(Cite), .. step.Solved.Select(one => Say($"Solve for one part, and put its value in:", Equal(one.Part, one.Value)))];
        return goals.Count == 0 ? [.. cited, Identical(statement)] : [.. cited, Multiples(step.Rewriting with { Goals = goals })];
    }

    private Passage Identical(Judgement statement) => statement.Equation.Nodes().Any(node => node is Binder { Name: "sum" or "prod" })
        ? Say($"Cut the sums and products to their common ranges, and take those for unknowns. The sides are then equal over a common denominator.")
        : Say($"The sides are then equal, once they are multiplied out over a common denominator.");

    /// <summary>The relations get names, in which each derived one and the goal are written.</summary>
    private Passage Multiples(Cofactors cofactors)
    {
        Symbol Name(int position) => new(RelationName + (position + 1).ToString(CultureInfo.InvariantCulture));
        Formula Total(ZeroSum zero) =>
            zero.Terms.Aggregate(Zero, (sum, term) => sum + term.Coefficient * term.Left * Name(term.Relation) * term.Right);
        Statement Chain(params Formula[] sides) => new([.. sides.Select(shorthand.Of)], [.. sides.Skip(1).Select(_ => Relation.Equal)]);
        var relations = cofactors.Relations.Index().ToLookup(one => one.Item.Terms.Count > 0);
        List<Passage> steps = [Say($"These are 0, by the rules of the operators or by what is cited:", relations[false].Select(one => Equal(Name(one.Index), one.Item.Value)))];
        if (relations.Contains(true))
        {
            var derived = relations[true].Select(one => Chain(Name(one.Index), Total(one.Item), one.Item.Value));
            steps.Add(Say($"So are these, as multiplying out shows:") with { Displays = [.. derived] });
        }

        var isShort = cofactors.Goals.Sum(goal => goal.Terms.Count) <= MostCofactors;
        steps.Add(isShort
            ? Say($"Multiplied out, the difference of the sides has these entries:", cofactors.Goals.Select(goal => Equal(goal.Value, Total(goal))))
            : Say($"Take each as a rule for its last word. They rewrite the difference of the sides to 0."));
        return Say($"The difference of the sides is a sum of multiples of relations, and so it is 0.") with { Inner = steps };
    }

    private Passage Subtract(Multiple multiple) => multiple is (var factor, var instance, { } index, var low, var high)
        ? Say($"Subtract the sum over {new Symbol(index)} from {low} to {high} of {factor} times the difference of the sides of {instance}:", instance.Equation)
        : Say($"Subtract {multiple.Factor} times the difference of the sides of {multiple.Instance}:", multiple.Instance.Equation);

    private List<Passage> Restatement(Step.Restatement step) => step.Instances switch
    {
        [] => [Say($"The sides are the same product.")],
        [var only] when step.Positions[0] == 0 => [Say($"This is {only}.")],
        _ =>
        [
            Say($"Write the left side as one product, in which the grouping does not matter:") with { Displays = [Alone(step.Products[0])] },
            .. step.Instances.SelectMany((instance, i) => (Passage[])
                [Cite(instance), Say($"So the product is this:") with { Displays = [Alone(step.Products[i + 1])] }]),
            Say($"That is the right side."),
        ],
    };

    private Statement Alone(Formula formula) => new([shorthand.Of(formula)], []);

    private List<Passage> Commuting(IReadOnlyList<Member> members, IReadOnlyList<Derivation> premises)
    {
        var images = members.DistinctBy(member => member.Family).Select(FormattableString (member) => $"{member.Image} for {member.Matrix}");
        return
        [
            Say($"All the matrices in it commute.") with { Inner = [.. premises.Skip(1).Select(pair => Claim($"For any arguments:", pair))] },
            .. Leaving($"So take them for numbers, and write {images}:", premises[0]),
        ];
    }
}
