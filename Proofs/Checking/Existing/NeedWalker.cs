using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>
/// One walk over an equation as it is written, which meets everything that its sides need in order to exist. Each need is shown at every
/// integer point, becomes a hypothesis or a premise, or stops the proof. This part has the walk, and the domains of the built-ins.
/// </summary>
internal sealed partial class NeedWalker
{
    /// <summary>A shorter range is taken term by term, which gives the sharpest hypotheses.</summary>
    private const int LongestWrittenOut = 4;

    private static readonly Formula Zero = Formula.Of(0);
    private static readonly Formula One = Formula.Of(1);

    private readonly Existence rule;
    private readonly Setting whole;
    private readonly StepBudget budget;
    private readonly Genericity generic;
    private readonly Lifting lifting;
    private readonly HashSet<(Formula, Place, bool IsDivisor)> met = [];

    /// <summary>The parameters by which the statement plainly divides at every integer point. No hypothesis repeats that they are not 0.</summary>
    private readonly HashSet<Formula> plainDivisors = [];

    /// <exception cref="NoProofException">A side is not known to exist.</exception>
    public NeedWalker(Existence rule, Sequent goal, StepBudget budget)
    {
        (this.rule, whole, this.budget, generic, lifting) = (rule, goal.Setting, budget, new(budget), new(goal.Setting, budget));
        var lengths = goal.Setting.Open(goal.Difference, []).Nodes().Select(ChainReader.LengthOf).OfType<Formula>()
            .Where(length => length.FreeNames().All(goal.Setting.Integers.Contains)).Select(goal.Setting.Scope.Linear);
        Unless(lengths.Distinct().Count() <= 1, "it has chains of two lengths");
        var place = new Place(goal.Setting);
        var (sides, inner) = place.WithoutFloors(new ListOf([goal.Equation.Left, goal.Equation.Right]));
        WalkAll(sides.Children, inner);
        Hypotheses.RemoveAll(one => one is { Role: Role.Generic, Condition.Relation: Relation.NotEqual } && plainDivisors.Contains(one.Condition.Left));
    }

    public List<Assumption> Hypotheses { get; } = [];

    public List<Need> Needs { get; } = [];

    public List<Sequent> Premises { get; } = [];

    private static bool IsNumber(Formula formula, Place place) => Kinds.IsNumber(formula, place.Setting);

    /// <summary>A number, or a function of traces, entries and determinants of matrices of numbers.</summary>
    private static bool IsScalar(Formula formula, Place place) =>
        IsNumber(formula.Rewrite(node => node is Call("trace" or "entry" or "det", _) && !HoldsOperators(node, place) ? One : node), place);

    /// <summary>Whether it is an integer at every integer point.</summary>
    private static bool IsInteger(Formula n, Place place) =>
        IsCount(n, place) || (!n.Nodes().Any(node => node is Call) && place.Setting.Scope.TryPolynomial(n) is { } polynomial && IsWhole(polynomial));

    /// <summary>Whether it is a power such as 2^L, and so at least 1.</summary>
    private static bool IsCount(Formula n, Place place) =>
        n is Binary(Operation.Power, Number { Value: { IsInteger: true, Sign: > 0 } }, var exponent) && IsInteger(exponent, place) && Regularity.IsNatural(exponent, place.Setting);

    /// <summary>A polynomial of degree d is an integer everywhere if it is at the points of a box with the side d.</summary>
    private static bool IsWhole(Polynomial polynomial) => polynomial.Terms.Values.All(c => c.IsInteger)
        || (polynomial.Highest.Powers is [var (n, degree), ..] && Enumerable.Range(0, degree + 1).All(i => IsWhole(polynomial.Substitute(n, Polynomial.Of(i)))));

    private static bool Holds(Comparison condition, Place place)
    {
        if (condition is (var count, Relation.GreaterOrEqual, Number { Value: var least }) && least <= 1 && IsCount(count, place))
        {
            return true;
        }

        var converse = condition.Relation switch
        {
            Relation.Equal => Relation.NotEqual,
            Relation.NotEqual => Relation.Equal,
            Relation.Less => Relation.GreaterOrEqual,
            Relation.LessOrEqual => Relation.Greater,
            Relation.Greater => Relation.LessOrEqual,
            _ => Relation.Less,
        };
        return place.Where(condition with { Relation = converse }).IsEmpty;
    }

    /// <summary>The values of the index of a range, if it has a few.</summary>
    private static List<Formula>? FewIndices(Binder range, Place place) =>
        range is { Name: "sum" or "prod" or "list" or "tensor", Arguments: [var low, var high] }
        && place.Setting.Scope.TryPolynomial(high - low)?.AsConstant is { IsInteger: true } last && last < LongestWrittenOut
            ? [.. Enumerable.Range(0, last < 0 ? 0 : (int)last.Numerator + 1).Select(i => i == 0 ? low : low + Formula.Of(i))]
            : null;

    private void Note(NeedKind kind, Formula part, Formula? evidence = null) => Needs.Add(new(kind, part, evidence));

    /// <summary>What the proof of a premise assumes would be about the variable of a limit, so there is none inside one.</summary>
    private void Leave(Sequent premise, Place place)
    {
        Unless(!place.Varies(premise.Difference), $"{premise.Equation.Left.Abridged()} stands in a limit, and is not known to exist there");
        Premises.Add(premise);
    }

    private void Walk(Formula node, Place place)
    {
        budget.Spend(5);
        if (node is Number or Symbol || !met.Add((node, place, false)))
        {
            return;
        }

        RequireFiniteProducts(node, place);
        RequireNoEssentialSingularity(node, place);
        switch (node)
        {
            case Call call when place.Setting.Definition(call) is { } body:
                // A closed trace converges only in a disc. Here it is a formal series, as its formula is.
                Meet(place.Setting.Library.Needs(call).Where(need => need is not Requirement.BelowOne), call, place);
                WalkAll(call.Children, place);
                Walk(body, place with { IsHidden = true, IsInDefinition = true });
                break;
            case Binary(Operation.Divide, var a, var b):
                Walk(a, place);
                Invert(b, place);
                break;
            case Binary(Operation.Power, var x, var n):
                WalkPower(x, n, place);
                break;
            case Negation or Binary or ListOf:
                WalkAll(node.Children, place);
                break;
            case FreeCall:
                Unless(!place.Varies(node), $"{node.Abridged()} is not known to be analytic");
                WalkAll(node.Children, place);
                break;
            case Binder limit when Assumption.IsLimit(limit):
                WalkLimit(limit, place);
                break;
            default:
                WalkBuiltin(node, place);
                break;
        }
    }

    private void WalkAll(IEnumerable<Formula> parts, Place place)
    {
        foreach (var part in parts)
        {
            Walk(part, place);
        }
    }

    private void WalkPower(Formula x, Formula n, Place place)
    {
        Walk(n, place);
        if (!IsInteger(n, place))
        {
            (x, place) = IsScalar(x, place) ? (x, place) : AsNumber(x, place) ?? throw new NoProofException($"{x.Abridged()} has a power that is not whole");
            Unless(IsNumber(n, place), "an exponent is no number");
            Walk(x, place);
            OffCut(x, place);
            if (place.Setting.Scope.TryPolynomial(n)?.AsConstant is not { Sign: > 0 })
            {
                Invert(x, place);
            }

            return;
        }

        if (place.Where(new(n, Relation.GreaterOrEqual, Zero)) is { IsEmpty: false } natural)
        {
            Walk(x, Regularity.IsNatural(n, place.Setting) ? place : natural);
        }

        // The reader of terms knows that a square such as n² is not negative.
        if (place.Where(Requirement.IsNegative(n)) is { IsEmpty: false } negative && !(x.Equals(Zero) && Regularity.IsDefined(x.Pow(n), place.Setting, budget)))
        {
            Invert(x, negative);
        }
    }

    private void WalkBuiltin(Formula node, Place place)
    {
        Unless(Library.Standard.Of(node) is not null && !node.Is(Traits.OnlyTested), $"no prover has a rule for {node.Abridged()}");
        Unless(node is not Call("abs" or "conj" or "floor", _) || !place.Varies(node), $"{node.Abridged()} is not analytic");
        switch (node)
        {
            case Call("laddertrace" or "element", _) when ChainReader.HasChain(place.Setting.Open(node, [])) && !place.IsInRow:
                WalkRow(node, place);
                return;
            case Call("qp" or "exp" or "log" or "sqrt" or "sin" or "cos" or "phi" or "appell", _) when !IsScalar(node, place) && WalkFunctionOfOperator((Call)node, place):
                return;
            case Call("phi" or "appell", _) series:
                WalkAll(node.Children, place);
                WalkHypergeometric(series, place);
                return;
            case Binder { Name: "sum" or "prod" } range when range.Arguments.Any(Summands.MayBeInfinite):
                WalkInfiniteRange(range, place);
                return;
        }

        if (node is Call("qbinom", [var top, _, var nome]) && place.Varies(node) && !IsInteger(top, place))
        {
            Walk(nome.Pow(top), place.Hidden);
        }

        // The component on a state below the lowest is 0.
        var row = node is Call("element", [_, var state, _]) ? state.Children : [];
        Meet(Library.Standard.Needs(node).Where(need => need is not Requirement.Holds(var bound) || !row.Contains(bound.Left) || node.Children[2].Children.Contains(bound.Left)), node, place);
        if (node is Binder { Name: "qderiv" } derivative)
        {
            Walk(QDerivatives.WriteOut(derivative), place.Hidden);
        }
        else if (node is Binder binder)
        {
            Unless(binder.Name is "sum" or "prod" or "list" or "tensor" or "sectors" or "band" or "band2", $"no prover has a rule for {node.Abridged()}");
            ForEachTerm(binder, place, Walk);
        }
        else
        {
            WalkAll(node.Children, place);
        }
    }

    private static void ForEachTerm(Binder range, Place place, Action<Formula, Place> visit)
    {
        if (FewIndices(range, place) is { } indices)
        {
            indices.Select(index => place.WithoutFloors(range.Body.Replace(range.Variable, index))).ToList().ForEach(term => visit(term.Formula, term.Place));
        }
        else if (place.Inside(range) is (var body, { IsEmpty: false } inner))
        {
            (body, inner) = inner.WithoutFloors(body);
            visit(body, inner);
        }
    }

    private void Meet(IEnumerable<Requirement> requirements, Formula node, Place outer)
    {
        foreach (var requirement in requirements)
        {
            if (outer.Where(requirement.When) is { IsEmpty: false } place)
            {
                Meet(requirement, node, place);
            }
        }
    }

    private void Meet(Requirement requirement, Formula node, Place place)
    {
        void Require(bool isMet) => Unless(isMet, $"{node.Abridged()} needs {requirement.Statement?.ToString() ?? "more"}, which may fail");
        switch (requirement)
        {
            case Requirement.Integer(var n):
                Require(IsInteger(n, place));
                break;
            case Requirement.Real(var x):
                Require(x.Nodes().All(part => part is Number or Negation or Binary { Operation: not Operation.Power } or Symbol or Call("floor", _))
                    && x.FreeNames().All(place.Setting.Integers.Contains));
                break;
            case Requirement.Holds(var condition):
                Require(place.IsInDefinition || Holds(condition, place));
                break;
            case Requirement.NotZero(var x):
                Invert(x, place.Hidden);
                break;
            case Requirement.Invertible(var x):
                Walk(x, place);
                Invert(x, place);
                break;
            case Requirement.BelowOne(var p):
                RequireBase(p, node, place);
                break;
            case Requirement.OffCut(var x):
                OffCut(x, place);
                break;
            case Requirement.HasEntry(var matrix, var row, var column):
                Require(HasEntry(matrix, row, column, place));
                break;
            case Requirement.Either(var alternatives):
                MeetOne(alternatives, alternative => Meet(alternative, node, place));
                break;
            default:
                throw new NoProofException($"{node.Abridged()} is not known to converge");
        }
    }

    /// <summary>The first alternative that can be met. What the others have left behind is taken back.</summary>
    private void MeetOne<T>(IReadOnlyList<T> alternatives, Action<T> meet)
    {
        foreach (var alternative in alternatives.SkipLast(1))
        {
            var (hypotheses, needs, premises, before) = (Hypotheses.Count, Needs.Count, Premises.Count, met.ToList());
            try
            {
                meet(alternative);
                return;
            }
            catch (NoProofException)
            {
                Hypotheses.RemoveRange(hypotheses, Hypotheses.Count - hypotheses);
                Needs.RemoveRange(needs, Needs.Count - needs);
                Premises.RemoveRange(premises, Premises.Count - premises);
                met.IntersectWith(before);
            }
        }

        meet(alternatives[^1]);
    }

    /// <summary>A matrix whose size varies is known only to have a first entry. The shapes of others are checked before any proof.</summary>
    private static bool HasEntry(Formula matrix, Formula row, Formula column, Place place)
    {
        var (scope, open) = (place.Setting.Scope, place.Setting.Open(matrix, []));
        bool IsBelow(Formula index, int count) => Holds(new(index, Relation.Less, Formula.Of(count)), place);
        return (scope.Linear(row) == 0 && scope.Linear(column) == 0)
            || scope.IsFreeOfIntegers(new ListOf([open, row, column]))
            || (MatrixEntries.Of(open, place.Setting) is var entries && IsBelow(row, entries.Length) && IsBelow(column, entries[0].Length));
    }
}
