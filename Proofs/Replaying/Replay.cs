using System.Text.Json.Nodes;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Recording;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Replaying;

/// <summary>
/// Gives a derivation back to the checker, with no search. It is accepted only if the checker makes a theorem of its rules and their
/// data, and the derivation of that theorem is the same in every statement and every datum.
/// </summary>
/// <param name="library">The built-ins, with their definitions.</param>
internal sealed class Replay(Library library)
{
    private readonly Dictionary<Derivation, Theorem> accepted = new(ReferenceEqualityComparer.Instance);
    private readonly StepBudget budget = new(long.MaxValue);

    /// <summary>Why the checker refuses a derivation, or one that it cites; null if it accepts them.</summary>
    public string? Refusal(Derivation proof)
    {
        try
        {
            Whole(proof);
            return null;
        }
        catch (Exception failure) when (failure is NotEvaluableException or InputException or OverflowException or ArgumentException or KeyNotFoundException)
        {
            return failure.Message;
        }
    }

    private Theorem Whole(Derivation proof)
    {
        if (accepted.TryGetValue(proof, out var known))
        {
            return known;
        }

        var (equation, integers, conditions) = proof.Statement;
        var setting = new Setting(library, integers, conditions) { Operators = proof.Statement.Operators, Ladders = proof.Statement.Ladders, Formulas = library.Open };
        var theorem = Prove(new(equation, setting), proof);
        NoProofException.Unless(theorem.IsWhole, "it does not show that its sides exist");
        if (FirstDifference(Recorder.Of(theorem), proof) is { } step)
        {
            throw new NoProofException($"the checker gets another statement or other data at a step of the rule '{step.Rule}'");
        }

        return accepted[proof] = theorem;
    }

    private static Step? FirstDifference(Derivation own, Derivation given)
    {
        var isSame = own.Premises.Count == given.Premises.Count
            && JsonNode.DeepEquals(DerivationJson.Of(own with { Premises = [] }), DerivationJson.Of(given with { Premises = [] }));
        return isSame ? own.Premises.Zip(given.Premises, FirstDifference).FirstOrDefault(step => step is not null) : given.Step;
    }

    private Theorem Prove(Sequent goal, Derivation proof)
    {
        var premises = proof.Step is Step.Descent ? [.. proof.Premises.SelectMany(Leaves).SelectMany(leaf => leaf.Premises)] : proof.Premises;
        var names = new InternalNames();
        names.Learn(goal.Difference, proof.Statement.Equation.Left - proof.Statement.Equation.Right);
        return Theorem.By(goal, RuleOf(proof, goal, names), budget, (premise, i) => i < premises.Count ? Prove(premise, premises[i]) : null)
            ?? throw new NoProofException($"a step of the rule '{proof.Step.Rule}' lacks a premise");
    }

    private static IEnumerable<Derivation> Leaves(Derivation cases) => cases.Step is Step.Cases ? cases.Premises.SelectMany(Leaves) : [cases];

    private Rule RuleOf(Derivation proof, Sequent goal, InternalNames names) => proof.Step switch
    {
        Step.Existence root => new Existence(root.Name)
        {
            IsClassical = root.IsClassical,
            Inverses = root.Inverses,
            Terms = root.Terms,
            Neighbours = [.. root.Neighbours.Select(one => Of(one, goal, names))],
        },
        Step.Reading reading => new SumReplay(Whole, budget).Rule(reading, goal, proof.Premises),
        Step.NormalForm => new NormalForm(),
        Step.Cases(var form) => new Cases(form),
        Step.NoIntegers => new NoIntegers(),
        Step.Substitution([var (n, value)], []) => new Fixing(n, value),
        Step.Substitution([var first, var second], _) when !goal.HasNoOperators => new Renaming(first.Name, second.Name),
        Step.Substitution(var values, var back) => new ChangeOfParameters(names.Of(values), names.Of(back)),
        Step.Unfolding(var closed) => new Opening(closed),
        Step.Induction(var n, var start) => new Induction(n, start),
        Step.Descent(var measure, var least) when proof.Premises is [var cases] => new Descent(measure, least, Tree(cases, names)),
        Step.Replacement => new Congruence((node, setting) => Replacement(node, setting, proof, names)),
        Step.Combination combination => Of(combination, goal, names),
        Step.Subtraction subtraction => Of(subtraction, names),
        Step.Restatement(var instances, var positions) => new Restatement([.. instances.Zip(positions, (one, at) => new Exchange(Of(one, names), at))]),
        Step.Ordering => new Ordering(),
        Step.CommutingImage(var members) => new CommutingImage(node =>
            members.FirstOrDefault(one => names.AreAlike(node, one.Matrix)) is { } member ? new(member.Family, names.Of(member.Values)) : null),
        Step.Abstraction => new Abstraction(),
        Step.EqualTerms => new EqualTerms(),
        Step.Entries => new ByEntries(),
        Step.Elements => new ByElements(),
        Step.LeftFactors(var common, var moved) => new LeftFactors(common, moved),
        Step.PrincipalValues(var values) => new PrincipalValues([.. values.Select(one => (one.Left, one.Right))]),
        Step.Differentiation => new Differentiation(),
        Step.SeriesInShift => new SeriesInShift(),
        Step.SequenceAsRatios(var function) => new SequenceAsRatios(function),
        Step.Chain chain =>
            new ChainReplay(chain, ChainProblem.Read(goal, [.. chain.Instances.Select(one => Of(one, names))], chain.Hints, budget, chain.AnyLength)).Rule(),
        Step.Intertwining(var first, var second, var reversed) => new Intertwining(names.Of(first), names.Of(second), reversed),
        Step.Blocks(var parts) => new Blocks([.. parts.Select(one => Of(one, names))]),
        Step.CutOff => new CutOff(),
        Step.LaurentPolynomial => new LaurentPolynomial(),
        Step.SameTerms(var remainder) => new SameTerms(remainder),
        Step.SecondOrder step => Of(step, goal, names),
        _ => throw new NoProofException($"the rule '{proof.Step.Rule}' does not apply here"),
    };

    /// <summary>A replacement is for a part where it stands, which the number of integers around it tells.</summary>
    private static Formula? Replacement(Formula node, Setting setting, Derivation proof, InternalNames names) => proof.Premises.Skip(1)
        .Where(one => one.Statement.Integers.Count == setting.Integers.Count && one.Statement.Equation.Left.Size == node.Size)
        .Select(one => one.Statement.Equation.Map(side => side.Substitute(one.Statement.Integers.Zip(setting.Integers).ToDictionary(n => n.First, Formula (n) => new Symbol(n.Second)))))
        .Where(equation => names.AreAlike(node, equation.Left)).Select(equation => names.Of(equation.Right)).FirstOrDefault();

    private static SecondOrder Of(Step.SecondOrder step, Sequent goal, InternalNames names) => new(
        goal.Equation.Nodes().OfType<Binder>().FirstOrDefault(node => names.AreAlike(node, step.Derivative)) ?? throw new NoProofException("there is no such derivative"),
        step.Correction,
        step.Other);

    private static Block Of(BlockMaps maps, InternalNames names) =>
        new(names.Of(maps.J), names.Of(maps.K)) { LeadsTo = maps.LeadsTo, HasNoKet = maps.HasNoKet, HasNoBra = maps.HasNoBra };

    private TheoremInstance Of(Citation citation, InternalNames names) =>
        new(citation.Theorem is null ? null : Whole(citation.Theorem), names.Of(citation.Values)) { Ladder = citation.Ladder };

    private Subtraction Of(Step.Subtraction step, InternalNames names) => new(
    [
        .. step.Multiples.Select(one =>
            new Checking.Sequences.Multiple(names.Of(one.Factor), Of(one.Instance, names), one is (_, _, { } k, { } low, { } high) ? new(k, low, high) : null)),
    ]);

    private CaseTree Tree(Derivation cases, InternalNames names) => cases switch
    {
        { Step: Step.Cases(var form), Premises: [var then, var otherwise] } => new CaseTree.Split(form, Tree(then, names), Tree(otherwise, names)),
        { Step: Step.Subtraction step } => new CaseTree.Leaf(Of(step, names)),
        _ => throw new NoProofException("a descent has only cases and subtractions"),
    };

    private Combination Of(Step.Combination step, Sequent goal, InternalNames names)
    {
        var weights = step.Rewriting.Weights.Index().ToDictionary(letter => (char)letter.Index, letter => letter.Item);
        var rule = new Combination([.. step.Instances.Select(one => Of(one, names))], step.Whole) { Derivation = new RuleDerivation(weights, step.Rewriting.Steps) };
        var scalars = step.Solved.Count == 0 ? null : rule.Read(goal, budget).Reader.Scalars;
        string Atom(Formula part) => scalars!.Atoms.Keys.FirstOrDefault(name => names.AreAlike(scalars.Write(scalars.Variable(name)), part)) ?? "";
        return rule with { Solved = [.. step.Solved.Select(one => (one.Relation, Atom(one.Part)))] };
    }
}
