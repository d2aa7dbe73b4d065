using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// Both sides evaluate to one rational function, or one normal-ordered operator, in which every variable is a symbol. An identity
/// between rational functions holds whatever is put for the symbols, and each rewriting of a word applies a given relation.
/// </summary>
internal sealed record NormalForm : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var (parts, pivots) = Evaluate(goal);
        NoProofException.Unless(parts.All(part => part.IsEqual), "the normal forms differ");
        return new() { Assumptions = [.. pivots.Select(pivot => new Assumption($"{pivot} != 0"))] };
    }

    /// <summary>The coefficient of a word in an entry, on each side.</summary>
    public sealed record Part(int Row, int Column, string? Word, RationalFunction Right, bool IsEqual);

    /// <summary>The parts of both sides, and the coefficients that the rules were divided by.</summary>
    public static (List<Part> Parts, List<RationalFunction> Pivots) Evaluate(Sequent goal)
    {
        var (equation, setting) = goal;
        var integers = setting.Integers.ToHashSet();
        NoProofException.Unless(!equation.FreeNames().Intersect(setting.Ladders).Any(), "it has a ladder");
        NoProofException.Unless(!equation.Nodes().Any(node => node is Call(AddendReader.Where, _)), "it holds only on part of its range");

        // These need not be continuous in qⁿ, so its generic value says nothing of a particular n.
        NoProofException.Unless(
            !equation.Nodes().Any(node => (Assumption.IsLimit(node) || node is Call("phi", _)) && node.FreeNames().Any(integers.Contains)),
            "a limit or a series depends on an integer");

        var presentation = goal.HasNoOperators ? null : setting.Operators;
        List<Comparison> relations = [equation, .. presentation?.Relations ?? []];
        var domain = new SymbolicDomain(integers);
        var rooted = relations.SelectMany(relation => relation.Nodes()).Select(UnderRoot).Except(integers).ToHashSet();
        var point = relations.SelectMany(relation => relation.FreeNames()).Distinct().Where(name => !setting.IsOperator(name))
            .ToDictionary(name => name, name => (Value<RationalFunction>)(rooted.Contains(name) ? domain.Square(name) : domain.Variable(name)));
        Part Compare(int i, int columns, string? word, RationalFunction left, RationalFunction right) => new(i / columns, i % columns, word, right, domain.IsZero(left - right));

        // The order of a divisor that is 0 only once I or a root is squared would not be seen.
        void RequireOrdersSeen() => NoProofException.Unless(
            !domain.HasDependentVariables || !relations.Exists(relation => setting.Open(relation.Left - relation.Right, []).Nodes().Any(Assumption.IsLimit)),
            "a divisor in a limit is not known to be generic");
        if (presentation is null)
        {
            var (left, right) = new Evaluator<RationalFunction>(setting.Library, domain, point).Evaluate(equation);
            RequireOrdersSeen();
            return ([.. left.Entries.Select((entry, i) => Compare(i, left.Columns, null, entry, right.Entries[i]))], []);
        }

        var operators = presentation.At(setting.Library, domain, point).Domain;
        var sides = operators.EvaluatorAt(setting.Library, point).Evaluate(equation);
        RequireOrdersSeen();
        var parts = sides.Left.Entries.Zip(sides.Right.Entries).SelectMany((entry, i) => entry.First.Terms.Keys.Union(entry.Second.Terms.Keys).Order(StringComparer.Ordinal)
            .Select(word => Compare(i, sides.Left.Columns, presentation.Generators.Spell(word), entry.First[word], entry.Second[word])));
        var pivots = operators.Algebra.Rules.Select(rule => rule.Pivot).Where(pivot => domain.AsRational(pivot) is null).ToList();
        NoProofException.Unless(!pivots.Exists(domain.IsZero) && !presentation.Relations.SelectMany(relation => relation.FreeNames()).Any(name => pivots.Count > 0 && integers.Contains(name)), "a rule may be divided by 0");
        return ([.. parts], pivots);
    }

    /// <summary>The x of sqrt(x) or x^(3/2).</summary>
    public static string? UnderRoot(Formula node) => node switch
    {
        Call("sqrt", [Symbol x]) => x.Name,
        Binary(Operation.Power, Symbol x, var exponent) when !exponent.FreeNames().Any()
            && exponent.Nodes().Any(part => part is Number { Value.IsInteger: false } or Binary { Operation: Operation.Divide }) => x.Name,
        _ => null,
    };
}
