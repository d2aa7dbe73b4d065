using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods;

/// <summary>
/// Compares sides that hold something infinite or an elementary function as power series, modulo random primes. It looks for a grading of the
/// variables in which both sides expand, about a point at the edge of the region or inside it, to series that converge.
/// </summary>
internal sealed class FormalSeriesMethod : ITester
{
    private const int Points = 2;
    private const int InstancesInGrid = 25;
    private const int MostGradings = 400;

    private static readonly Outcome Silent = new(Verdict.Undecided, "none");

    public Outcome Test(Problem problem, Trial trial)
    {
        if (problem.Comparison.Nodes().Any(node => node.Is(Traits.Integrates)))
        {
            return Silent;
        }

        if (problem.Structure is not Commuting || problem.Comparison.Relation != Relation.Equal || !problem.Comparison.Nodes().Any(node => MayBeTranscendental(node, problem.Region)))
        {
            return Silent;
        }

        try
        {
            return Compare(problem, trial);
        }
        catch (Exception failure) when (failure is NotEvaluableException or LimitException or PoleException)
        {
            return Outcome.Undecided(failure.Message);
        }
    }

    private static bool MayBeTranscendental(Formula node, Region region) => node.Is(Traits.Transcendental)
        || (node is Binary(Operation.Power, _, var exponent) && (exponent.FreeNames().Intersect(region.Continuous).Any()
            || exponent.Nodes().Any(part => part is Number { Value.IsInteger: false } or Binary(Operation.Divide, Number, Number))));

    private static Outcome Compare(Problem problem, Trial trial)
    {
        var random = trial.Random.Fork("formal series");
        var instances = Instances.Of(problem, trial, InstancesInGrid);
        var points = trial.Points ?? (instances.Count == 1 && !trial.IsMutant ? Points : 1);
        var (agreements, hasBranches) = (new List<Expansion>(), false);

        // The numeric method must still find work left.
        var allowance = trial.Allowance ?? Allowance.For(trial);
        using var needed = allowance.Needed.Share(allowance.Needed.Remaining / 2);
        var schedule = new Schedule(problem, trial, instances, allowance with { Needed = needed });
        foreach (var (instance, work) in schedule.Turns())
        {
            TraceConvergence.Require([], problem, instance.Point());
            var found = new List<Expansion>();
            while (found.Count < points && found.All(expansion => expansion.Ending == Ending.Agreed))
            {
                if (Prepare(problem, instance, random, trial, work) is not { } sides)
                {
                    found.Add(new(Ending.FellShort));
                    break;
                }

                found.Add(Search(sides, agreements.Concat(found).Select(expansion => expansion.Grading!).Distinct()));
                hasBranches |= sides.HasBranches;
                if (found[^1] is { Ending: Ending.Differed } difference)
                {
                    return new(Verdict.Refuted, Name([difference])) { Counterexample = trial.IsMutant ? null : SeriesCounterexample.Of(problem, sides, difference) };
                }
            }

            if (found[^1].Ending == Ending.Agreed)
            {
                schedule.Record(instance);
                agreements.AddRange(found);
            }
            else if (instance.IsLarge && (found[^1].Ending == Ending.FellShort || work.IsOverdrawn || instance.IsFar))
            {
                schedule.LeaveOut(instance);
            }
            else
            {
                var place = instance.Values.Count > 0 ? $" for {instance}" : "";
                return Outcome.Undecided(found[^1].Reason + place) with { IsVeto = found[^1].Ending == Ending.FellShort };
            }
        }

        if (agreements.Count == 0)
        {
            return Outcome.Undecided("no value of the integers gives series that are within reach");
        }

        string[] reach = [.. schedule.Reach, $"order {agreements.Min(expansion => expansion.Order)}", $"{agreements.Count} point{(agreements.Count == 1 ? "" : "s")}"];
        return hasBranches ? Silent : new(Verdict.Exact, Name(agreements), string.Join(", ", reach));
    }

    /// <summary>Null for a large instance that is out of reach.</summary>
    private static ExpandedSides? Prepare(Problem problem, Instance instance, SeededRandom random, Trial trial, WorkBudget work)
    {
        try
        {
            return new(problem, instance, random, trial.Deep, work);
        }
        catch (Exception failure) when (Schedule.Excuses(instance, failure))
        {
            return null;
        }
    }

    /// <summary>The first grading that settles the comparison, or else the most telling failure.</summary>
    private static Expansion Search(ExpandedSides sides, IEnumerable<Grading> known)
    {
        var failure = new Expansion(Ending.Failed, Reason: "the sides were not found to expand as convergent series near the region");
        foreach (var grading in known.Concat(sides.Gradings.Take(MostGradings)).TakeWhile(_ => !sides.Work.IsOverdrawn))
        {
            var expansion = sides.Compare(grading, onlyIfWithinReach: failure.Ending == Ending.FellShort);
            if (expansion.Ending is Ending.Agreed or Ending.Differed || (expansion.Ending == Ending.FellShort && sides.Instance.IsLarge))
            {
                return expansion;
            }

            failure = expansion.Ending == Ending.FellShort && failure.Ending == Ending.Failed ? expansion : failure;
        }

        return failure;
    }

    private static string Name(IEnumerable<Expansion> expansions) =>
        $"series in {string.Join(" or in ", expansions.Select(expansion => $"{expansion.Grading}").Distinct())} over prime fields";
}
