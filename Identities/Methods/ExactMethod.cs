using AsepProofs.Asep.Statistics.Methods;
using AsepProofs.Asep.Statistics.Models;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Numeric.Fields;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Methods;

/// <summary>Compares the two sides without rounding, at random points modulo random primes of 61 bits.</summary>
internal sealed class ExactMethod : ITester
{
    private const int Primes = 3;
    private const int Redraws = 4;
    private const int RationalAttempts = 24;
    private const int ReplaySeconds = 3;
    private const long StepsFurther = WorkBudget.Second / 100;

    public Outcome Test(Problem problem, Trial trial)
    {
        try
        {
            return problem.Comparison.Relation == Relation.Equal ? Compare(problem, trial) : Outcome.Undecided("a prime field has no order");
        }
        catch (NotEvaluableException failure)
        {
            return Outcome.Undecided(failure.Message);
        }
    }

    private static Outcome Compare(Problem problem, Trial trial)
    {
        var instances = Instances.Of(problem, trial);
        if (instances.Take(8).SelectMany(instance => SmallPoints.In(problem.Region, instance)).FirstOrDefault() is not { } inside)
        {
            return Outcome.Undecided("no rational point was found that meets the conditions in 'where'");
        }

        // An infinite product exists only where |q| is below 1, so the region must leave that understood.
        var isInDisc = inside.GetValueOrDefault(Nome.Name) is Value<Rational>.Scalar(var q) && q.Abs() < 1
            && !Nome.IsTakenAtItsWord(problem.Region);
        var random = trial.Random.Fork("exact");
        var fields = Enumerable.Range(0, Primes).Select(_ => PrimeField.Draw(random)).ToList();
        var wanted = trial.Points ?? (Primes + instances.Count - 1) / instances.Count;
        var (points, unusable) = (0, (string?)null);
        var schedule = new Schedule(problem, trial, instances, trial.Allowance ?? Allowance.For(trial));
        foreach (var (instance, work) in schedule.Turns())
        {
            fields.ForEach(field => field.Work = work);
            try
            {
                var raised = Orders.Raised(problem, instance);
                var usable = 0;
                for (var draw = 0; usable < wanted && draw < wanted + Redraws; draw++)
                {
                    if (Sample.Draw(raised, instance, fields[(points + draw) % Primes], random, isInDisc) is not { } sample)
                    {
                        continue;
                    }

                    if (sample.Sides.FirstDifference() is int at)
                    {
                        return Refute(raised, trial, sample, at);
                    }

                    usable++;
                }

                points += usable;
                schedule.Record(instance, raised.Structure);
                unusable ??= usable < wanted ? $"too few usable points: it is at a pole{(instance.Values.Count > 0 ? $" for {instance}" : "")}" : null;
            }
            catch (Exception failure) when (Schedule.Excuses(instance, failure))
            {
                schedule.LeaveOut(instance);
            }
            catch (BudgetException failure)
            {
                return schedule.TooCostly(instance, failure.Message);
            }
        }

        if (unusable is null && LookFurther(problem, trial, schedule.Tried, fields[0], isInDisc) is { } refuted)
        {
            return refuted;
        }

        string[] reach = [.. schedule.Reach, $"{points} point{(points == 1 ? "" : "s")}"];
        return unusable is null ? new(Verdict.Exact, problem.Structure.Method, string.Join(", ", reach)) : Outcome.Undecided(unusable);
    }

    /// <summary>
    /// Doubles an order that the claim leaves open while that is cheap, for a difference that no part of the formula points to. It can
    /// only refute.
    /// </summary>
    private static Outcome? LookFurther(Problem problem, Trial trial, IReadOnlyList<Instance> tried, PrimeField field, bool isInDisc)
    {
        if (trial.IsMutant || problem.Structure is not { IsOrderOpen: true, Depth: not null } || tried.Count == 0)
        {
            return null;
        }

        var (instance, random) = (tried[Math.Min(2, tried.Count - 1)], trial.Random.Fork("further"));
        var work = field.Work = new(StepsFurther * (trial.Deep ? Allowance.DeepFactor : 1));
        try
        {
            for (var deeper = Orders.Raised(problem, instance); Orders.Doubled(deeper) is { } next && work.Remaining > 0; deeper = next)
            {
                if (Sample.Draw(next, instance, field, random, isInDisc) is { } sample && sample.Sides.FirstDifference() is int at)
                {
                    return Refute(next, trial, sample, at) is { Verdict: Verdict.Refuted } refuted ? refuted : null;
                }
            }
        }
        catch (Exception failure) when (failure is NotEvaluableException or LimitException)
        {
            // The reach stays as it was.
        }

        return null;
    }

    /// <summary>Two rational functions that differ modulo a prime differ at almost every rational point.</summary>
    private static Outcome Refute(Problem problem, Trial trial, Sample sample, int at)
    {
        if (sample.Sides.Caveat is { } caveat)
        {
            return Outcome.Undecided(caveat);
        }

        // The other methods try fewer large values, so their pass would say nothing of this one.
        var (instance, region) = (sample.Instance, problem.Region);
        Outcome Unconfirmed(string reason) => Outcome.Undecided(reason) with { IsVeto = instance.IsLarge };
        var candidates = SmallPoints.In(region, instance);
        if (region.Conditions.Any(Region.IsOnFunctions))
        {
            return Outcome.Undecided("the sides differ for free functions that need not meet the conditions in 'where'");
        }

        if (!candidates.Any())
        {
            return Unconfirmed($"the sides differ for {instance}, but no rational point was found there that meets the conditions in 'where'");
        }

        var refuted = new Outcome(Verdict.Refuted, problem.Structure.Method);
        if (trial.IsMutant)
        {
            return refuted;
        }

        var work = new WorkBudget(ReplaySeconds * WorkBudget.Second);
        var counterexample = candidates.Take(RationalAttempts).Select(point => AtRationalPoint(problem, point, work)).FirstOrDefault(found => found is not null);

        // Conditions that allow equality can confine the variables to a set on which the sides agree, so then only a point of the region will do.
        var continuous = region.Conditions.Where(condition => !region.IsOnIntegers(condition)).ToList();
        var mayBeThin = continuous.Exists(condition => condition.HoldsAt(0) || !work.IsOverdrawn);
        return counterexample is null && mayBeThin
            ? Unconfirmed("the sides differ modulo a prime, but at no rational point of the region that was tried")
            : refuted with { Counterexample = (counterexample ?? sample.Counterexample(at)) with { Comparison = problem.Comparison } };
    }

    private static Counterexample? AtRationalPoint(Problem problem, Dictionary<string, Value<Rational>> point, WorkBudget work)
    {
        try
        {
            var fractions = new RationalDomain();
            var domain = new MeteredRationals(fractions, work);
            var sides = problem.Evaluate(domain, domain.Lift(point));
            if (sides.Caveat is not null || sides.FirstDifference() is not int at)
            {
                return null;
            }

            var (left, right) = (RationalText.Brief(sides.Left[at].Value), RationalText.Brief(sides.Right[at].Value));
            return new(
                [.. SmallPoints.Describe(point), .. fractions.FreeValues.Select(v => KeyValuePair.Create(v.Key, $"{v.Value}"))],
                left,
                left == right ? $"that plus {RationalText.Brief((sides.Right[at] - sides.Left[at]).Value)}" : right)
            { Part = sides.Label(at) };
        }
        catch (Exception failure) when (failure is PoleException or LimitException or NotEvaluableException)
        {
            return null;
        }
    }

    private sealed record Sample(Instance Instance, PrimeField Field, Dictionary<string, Modular> Values, Sides<Modular> Sides)
    {
        /// <summary>Both sides at a random point, or null at a pole.</summary>
        public static Sample? Draw(Problem problem, Instance instance, PrimeField field, SeededRandom random, bool isInDisc)
        {
            var values = problem.Region.Continuous.ToDictionary(name => name, _ => field.Random(random));
            var domain = new ModularDomain(field, random, isInDisc ? values["q"] : null);
            try
            {
                var sides = problem.Evaluate(domain, instance.Point(values.Keys, name => values[name]));
                var caveat = sides.Caveat ?? (domain.HasGenericProducts ? "its infinite products do not cancel" : null);
                return new(instance, field, values, sides with { Caveat = caveat });
            }
            catch (PoleException)
            {
                return null;
            }
        }

        public Counterexample Counterexample(int at) =>
            new([.. SmallPoints.Describe(Instance.Point()), .. Values.Select(v => KeyValuePair.Create(v.Key, $"{v.Value}"))], $"{Sides.Left[at]}", $"{Sides.Right[at]}")
            {
                Part = Sides.Label(at),
                Modulus = $"{Field.Prime}",
            };
    }
}
