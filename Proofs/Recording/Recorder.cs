using System.Runtime.CompilerServices;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Recording;

/// <summary>A theorem as a derivation: the rules that made it, their certificates and the goals that they left, all as formulas.</summary>
internal sealed class Recorder
{
    private static readonly ConditionalWeakTable<Theorem, Lazy<Derivation>> Recorded = [];

    private readonly Names names;
    private readonly StepBudget budget = new(long.MaxValue);

    private Recorder(Theorem whole) => names = new(Names.In(whole));

    /// <summary>The derivation of a whole theorem. It is made once.</summary>
    public static Derivation Of(Theorem theorem) => Recorded.GetValue(theorem, whole => new(() => new Recorder(whole).Record(whole))).Value;

    public static Citation Cite(Theorem? theorem, Sequent source, IReadOnlyDictionary<string, Formula> values, Names names) =>
        new(theorem is null ? null : Of(theorem), names.Of(values), names.Of(source.Equation.Map(side => side.Substitute(values))));

    private Derivation Record(Theorem theorem)
    {
        var goal = theorem.Statement;
        var statement = Of(goal);
        switch (theorem.Rule)
        {
            case Existence root:
                var needs = theorem.Needs.Select(need => new Need(need.Kind, names.Of(need.Part), need.Evidence is { } evidence ? names.Of(evidence) : null));
                var whole = statement with { Hypotheses = Assumption.Written(theorem.Assumptions), FormalVariables = theorem.FormalVariables };
                var step = new Step.Existence(root.Name, [.. needs], root.Inverses)
                {
                    IsClassical = root.IsClassical,
                    Terms = root.Terms,
                    Neighbours = [.. root.Neighbours.Select(one => (Step.SecondOrder)Of(one, goal))],
                };
                return new(whole, step, [.. theorem.Premises.Select(Record)]);
            case BySums sums:
                var (reading, cases) = new SumRecorder(names).Of(sums, goal);
                return new(statement, reading, cases);
            case Descent descent:
                var tree = Of(descent.Tree, Descent.Assuming(goal, goal), new(theorem.Premises));
                return new(statement, new Step.Descent(names.Of(descent.Measure), descent.Least), [tree]);
            case CommutingImage image:
                var members = Members(image, goal.Difference, theorem.Premises[0].Statement.Difference).DistinctBy(member => member.Matrix);
                return new(statement, new Step.CommutingImage([.. members]), [.. theorem.Premises.Select(Record)]);
            default:
                return new(statement, Of(theorem.Rule, goal), [.. theorem.Premises.Select(Record)]);
        }
    }

    private Judgement Of(Sequent goal) =>
        new(names.Of(goal.Equation), [.. goal.Setting.Integers.Select(names.Of)], [.. goal.Setting.Conditions.Where(IsBinding).Select(names.Of)])
        {
            Operators = goal.Setting.Operators,
            Ladders = [.. goal.Setting.Ladders.Select(names.Of)],
        };

    private static bool IsBinding(Comparison condition) => !condition.Nodes().Any(node => node is Call("inf", _)) || condition.Nodes().Any(node => node is Binder or Call("qp", _));

    /// <summary>The cases of a descent, each of which takes the next premise.</summary>
    private Derivation Of(CaseTree tree, Sequent part, Queue<Theorem> premises)
    {
        if (tree is not CaseTree.Split(var form, var then, var otherwise))
        {
            return new(Of(part), Of(((CaseTree.Leaf)tree).Step, part), [Record(premises.Dequeue())]);
        }

        var cases = new Cases(form).Apply(part, budget).Premises;
        return new(Of(part), new Step.Cases(names.Of(form)), [Of(then, cases[0], premises), Of(otherwise, cases[1], premises)]);
    }

    private Step Of(Rule rule, Sequent goal) => rule switch
    {
        NormalForm => new Step.NormalForm(),
        Cases(var form) => new Step.Cases(names.Of(form)),
        NoIntegers => new Step.NoIntegers(),
        Fixing(var n, var value) => new Step.Substitution([new(names.Of(n), names.Of(value))], []),
        ChangeOfParameters(var forward, var backward) => new Step.Substitution(names.Of(forward), names.Of(backward)),
        Renaming(var first, var second) => Exchange(first, second),
        Opening(var closed) => new Step.Unfolding(closed),
        Induction(var n, var start) => new Step.Induction(names.Of(n), start),
        Congruence => new Step.Replacement(),
        Combination combination => Of(combination, goal),
        Subtraction(var multiples) => new Step.Subtraction([.. multiples.Select(multiple => Of(multiple, goal))]),
        Restatement restatement => Of(restatement, goal),
        Ordering => new Step.Ordering(),
        Abstraction => new Step.Abstraction(),
        EqualTerms => new Step.EqualTerms(),
        ByEntries => new Step.Entries(),
        ByElements => new Step.Elements(),
        LeftFactors(var common, var moved) => new Step.LeftFactors(common, moved),
        PrincipalValues(var values) => new Step.PrincipalValues([.. values.Select(one => names.Of(new Comparison(one.Call, Relation.Equal, one.Value)))]),
        Differentiation => new Step.Differentiation(),
        SeriesInShift => new Step.SeriesInShift(),
        SequenceAsRatios(var function) => new Step.SequenceAsRatios(function),
        ByChain chain => new ChainRecorder(chain, names).Record(Of(chain.Problem.Instances, goal)),
        Intertwining(var first, var second, var reversed) => new Step.Intertwining(names.Of(first), names.Of(second), reversed) { Rows = Rows(goal) },
        Blocks(var parts) => new Step.Blocks([.. parts.Select(Of)]) { Rows = Rows(goal) },
        CutOff => new Step.CutOff(),
        LaurentPolynomial => new Step.LaurentPolynomial(),
        SameTerms(var remainder) => new Step.SameTerms(names.Of(remainder)),
        SecondOrder(var derivative, var correction, var other) => new Step.SecondOrder(names.Of(derivative), names.Of(correction), names.Of(other)),
        _ => throw new ArgumentException($"{rule.GetType().Name} has no step", nameof(rule)),
    };

    private static Step.Substitution Exchange(string first, string second)
    {
        Assignment[] values = [new(first, new Symbol(second)), new(second, new Symbol(first))];
        return new(values, values);
    }

    private Citation Of(TheoremInstance instance, Sequent goal) =>
        Cite(instance.Theorem, instance.Source(goal), instance.Values, names) with { Ladder = instance.Ladder };

    private List<Citation> Of(IEnumerable<TheoremInstance> instances, Sequent goal) => [.. instances.Select(instance => Of(instance, goal))];

    private Derivations.Multiple Of(Checking.Sequences.Multiple multiple, Sequent goal) => multiple.Over is var (index, low, high)
        ? new(names.Of(multiple.Factor), Of(multiple.Instance, goal), names.Of(index), names.Of(low), names.Of(high))
        : new(names.Of(multiple.Factor), Of(multiple.Instance, goal));

    /// <summary>The matrices of a formula are where its image differs from it and has a free function.</summary>
    private IEnumerable<Derivations.Member> Members(CommutingImage rule, Formula node, Formula image) =>
        node.Equals(image) ? []
        : image is FreeCall && rule.MemberOf(node) is { } member ? [new(names.Of(node), names.Of(member.Family), names.Of(member.Values), names.Of(image))]
        : node.Children.Zip(image.Children).SelectMany(pair => Members(rule, pair.First, pair.Second));

    private BlockMaps Of(Block block) => new(names.Of(block.J), names.Of(block.K), block.LeadsTo, block.HasNoKet, block.HasNoBra);

    private Step.Restatement Of(Restatement rule, Sequent goal) =>
        new(Of(rule.Steps.Select(step => step.Instance), goal), [.. rule.Steps.Select(step => step.At)])
        {
            Products = [.. rule.Products(goal, budget).Select(factors => names.Of(RowReader.Product(factors)))],
        };

    private Step.Combination Of(Combination rule, Sequent goal)
    {
        var (ideal, solved) = (rule.Read(goal, budget), new List<Solution>());
        var alphabet = ideal.Reader.Alphabet;
        foreach (var (relation, atom) in rule.Solved)
        {
            var part = alphabet.Word("", alphabet.Scalars.Variable(atom));
            var value = Combination.Solve(ideal with { Goals = [part] }, relation, atom).Goals[0];
            solved.Add(new(relation, names.Of(alphabet.Write(part)), names.Of(alphabet.Write(value))) { Instance = ideal.Sources[relation] });
            ideal = Combination.Solve(ideal, relation, atom);
        }

        return new(Of(rule.Instances, goal), rule.Whole, solved, new CofactorRecorder(ideal, rule.Derivation).Of(ideal.Goals, names));
    }

    private List<RowForm> Rows(Sequent goal) => new RowReader(goal.Setting).Read(goal.Difference).ConvertAll(row => row.Closure switch
    {
        Closure.Vectors(var bra, var ket) => new RowForm(names.Of(row.Factor), names.Of(row.Site), null, names.Of(bra), names.Of(ket)),
        _ => new RowForm(names.Of(row.Factor), names.Of(row.Site), names.Of(((Closure.Trace)row.Closure).Twist), null, null),
    });
}
