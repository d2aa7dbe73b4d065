using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>Built-ins are replaced by the formulas that define them, except those named.</summary>
internal sealed record Opening(params IReadOnlyList<string> Closed) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget) => new(goal.Map(side => goal.Setting.Open(side, Closed)));
}

/// <summary>
/// Parameters are replaced by rational functions of new ones, of the same names. Since Backward undoes Forward, the new parameters reach
/// all generic values of the old.
/// </summary>
internal sealed record ChangeOfParameters(IReadOnlyDictionary<string, Formula> Forward, IReadOnlyDictionary<string, Formula> Backward) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var names = Forward.Concat(Backward).SelectMany(pair => pair.Value.FreeNames().Append(pair.Key)).Distinct().ToList();
        Unless(goal.HasNoOperators && goal.Setting.Hypothesis is null && !names.Exists(name => goal.Setting.Integers.Contains(name) || goal.Setting.IsOperator(name)), "only parameters can change");
        var (reader, scope) = (new AddendReader(SquareRoots.None, budget), goal.Setting.Scope);
        Unless(names.Select(name => new Symbol(name)).All(x => reader.Rational(x.Substitute(Forward).Substitute(Backward) - x, scope).IsZero), "the change is not one to one");
        Unless(reader.StandIns.IsEmpty, "the change is not rational");
        var changesNome = Backward.TryGetValue(LinearForm.Q, out var nome) && Summands.MayBeInfinite(goal.Setting.Open(goal.Difference, []));
        return new(new Sequent(goal.Equation.Map(side => side.Substitute(Forward)), goal.Setting)) { Assumptions = changesNome ? Assumption.Base(nome!) : [] };
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) => assumption.At(Backward);
}

/// <summary>
/// Equals are put for equals. Each replacement leaves its own equation, for all values of the indices around it, and must be defined
/// for generic parameters, so that continuity carries the goal to every point where its own sides are. So must a divisor that is
/// replaced, since its equation says nothing at a pole, where the quotient is still 0.
/// </summary>
/// <param name="Replacement">What to put for a node, given the setting in which it stands; null to go on to its children.</param>
internal sealed record Congruence(Func<Formula, Setting, Formula?> Replacement) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var equations = new List<Sequent>();
        var done = new Dictionary<(Formula, Setting), Formula>();
        Formula Replace(Formula node, Setting setting, bool isInDivisor)
        {
            if ((done.GetValueOrDefault((node, setting)) ?? Replacement(node, setting)) is { } other)
            {
                if (isInDivisor && Regularity.MayBeAtPole(node))
                {
                    new Regularity(goal, budget).Require(node, setting);
                }

                if (done.TryAdd((node, setting), other))
                {
                    new Regularity(goal, budget).Require(other, setting);
                    equations.Add(new(new(node, Relation.Equal, other), setting));
                }

                return other;
            }

            return node switch
            {
                Binder { Name: "sum" or "prod" } binder when Regularity.Inside(binder, setting) is var (safe, inner) => safe.With([.. safe.Arguments, Replace(safe.Body, inner, isInDivisor)]),
                Binary(Operation.Divide, var a, var b) => node.With([Replace(a, setting, isInDivisor), Replace(b, setting, true)]),
                Negation or Binary { Operation: not Operation.Power } or Call("comm", _) => node.With([.. node.Children.Select(child => Replace(child, setting, isInDivisor))]),
                Binary power => Replace(power.Left, setting, isInDivisor || power.Right is not Number).Pow(power.Right),
                _ => node,
            };
        }

        var changed = goal.Map(side => Replace(side, goal.Setting, false));
        return new([changed, .. equations]);
    }
}
