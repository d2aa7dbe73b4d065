using System.Collections.Immutable;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Checking.Reading;

/// <summary>One case of an equation, as a goal.</summary>
internal sealed record ProofCase(ProofGoal Goal, ReadingScope Scope, SquareRoots Roots, StandIns StandIns)
{
    private const int MostReadings = 64;

    /// <summary>q &gt; 0.</summary>
    public static Comparison PositiveNome { get; } = new(new Symbol(LinearForm.Q), Relation.Greater, Formula.Of(0));

    /// <summary>Whether the goal is the equation only where <see cref="PositiveNome"/> holds.</summary>
    public bool NeedsPositiveNome { get; private init; }

    /// <summary>See <see cref="AddendReader.MayHavePole"/>.</summary>
    public bool MayHavePole { get; private init; }

    /// <summary>Cases that cover all integers that meet the conditions, and perhaps more.</summary>
    /// <exception cref="NoProofException">The equation is not of the provers' kind.</exception>
    public static IReadOnlyList<ProofCase> Of(Comparison equation, IReadOnlyList<string> integers, IReadOnlyList<Comparison> conditions, StepBudget budget, bool signsThroughI = false)
    {
        NoProofException.Unless(equation.Relation == Relation.Equal, "it is not an equation");
        var standIns = new StandIns();
        var difference = NestedRoots.Remove(Notations.WriteOut(equation.Left - equation.Right), integers, standIns);
        NoProofException.Unless(!integers.Contains(LinearForm.Q), "q is an integer");
        var scopes = ReadingScope.Of(integers, conditions);
        var pending = new Queue<(ReadingScope, SquareRoots)>(SquareRoots.Choices(difference).SelectMany(_ => scopes, (roots, scope) => (scope, roots)).Take(MostReadings + 1));
        var cases = new List<ProofCase>();
        for (var readings = 0; pending.TryDequeue(out var next); readings++)
        {
            NoProofException.Unless(readings < MostReadings, "it has too many cases");
            var (scope, roots) = next;
            try
            {
                if (!scope.Region.IsEmpty)
                {
                    var reader = new AddendReader(roots, budget) { StandIns = standIns, SignsThroughI = signsThroughI, IsNomePositive = conditions.Any(SaysNomeIsPositive) };
                    var goal = new ProofGoal(scope.Region, reader.Read(difference, scope)) { TrueValues = TrueValues.Of(reader.Polynomials) };
                    cases.Add(new(goal, scope, roots, standIns) { NeedsPositiveNome = reader.HasUsedPositiveNome, MayHavePole = reader.MayHavePole });
                }
            }
            catch (CaseNeededException need)
            {
                scope.Split(need).ToList().ForEach(part => pending.Enqueue((part, roots)));
            }
        }

        return cases;
    }

    private static bool SaysNomeIsPositive(Comparison condition) =>
        condition is (Symbol { Name: LinearForm.Q }, Relation.Greater, Number { Value.Sign: >= 0 }) or (Number { Value.Sign: >= 0 }, Relation.Less, Symbol { Name: LinearForm.Q });
}
