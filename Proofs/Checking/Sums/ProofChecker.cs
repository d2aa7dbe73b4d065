using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Sums;

/// <summary>
/// Rechecks a certificate. It trusts nothing in it and searches for nothing: it derives every goal from the statement,
/// multiplies out polynomials, and compares linear forms.
/// </summary>
internal static class ProofChecker
{
    private const int MostCases = 32;

    /// <exception cref="BudgetException">The check is too long.</exception>
    public static bool Accepts(ProofGoal goal, ProofTree proof, StepBudget budget) =>
        TryPremises(goal, proof.Step, budget) is { } premises
        && premises.Count == proof.Premises.Count
        && premises.Zip(proof.Premises).All(premise => Accepts(premise.First, premise.Second, budget));

    /// <summary>Goals that together imply this one, or null if the step does not apply.</summary>
    public static IReadOnlyList<ProofGoal>? TryPremises(ProofGoal goal, ProofStep step, StepBudget budget)
    {
        try
        {
            budget.Spend(200 * (1 + goal.Addends.Count));
            Unless(goal.Addends.All(addend => addend.Term.IsRegularOn(addend.Over(goal.Region))), "a denominator may vanish");
            Unless(step is ProofStep.Cancellation || goal.Region.Constraints.All(form => form.Variables.All(IsOuterInteger)), "summands can only cancel");
            var values = goal.TrueValues.KeptBy(goal, step);
            IReadOnlyList<ProofGoal>? premises = step switch
            {
                ProofStep.Simplification => [goal.Simplify()],
                ProofStep.Cancellation => goal.Addends.All(addend => addend.IsTerm) && ProductNormalForm.Cancels(goal.Addends.Select(addend => addend.Term), budget, values.IsZero) ? [] : null,
                ProofStep.Cases(var form) when form.Variables.All(IsOuterInteger) =>
                    [goal with { Region = goal.Region.With(form) }, goal with { Region = goal.Region.With(-form - 1) }],
                ProofStep.Residues(var n, > 0 and <= MostCases) residues when IsOuterInteger(n) =>
                    [.. Enumerable.Range(0, residues.Modulus).Select(residue => goal.Substitute(n, residues.Value(residue).Power))],
                ProofStep.Reindexing reindexing => [Reindex(goal, reindexing)],
                ProofStep.Telescoping telescoping => Telescope(goal, telescoping, budget),
                ProofStep.Recurrence recurrence => Recur(goal, recurrence, budget),
                ProofStep.Inversion(var z) when LinearForm.IsParameter(z) => [goal.Substitute(z, Monomial.Of(z, -1))],
                ProofStep.Lemma lemma => Subtract(goal, lemma, budget),
                ProofStep.ShiftedLemma lemma => AddShifts(goal, lemma, budget),
                ProofStep.Rescaling(var z, var factor) when LinearForm.IsParameter(z) && factor.Powers.All(power => power.Variable != z && LinearForm.IsParameter(power.Variable)) =>
                    [goal.Substitute(z, Monomial.Of(z) * factor)],
                ProofStep.Interpolation interpolation => [SpecialValues.Interpolate(goal, interpolation, budget)],
                ProofStep.Citation citation => [Citations.Subtract(goal, citation, budget)],
                _ => Rearrangements.Premises(goal, step, budget),
            };
            return premises is null || goal.TrueValues == TrueValues.None ? premises : values.PassTo(premises);
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return null;
        }
    }

    public static bool IsOuterInteger(string variable) => LinearForm.IsInteger(variable) && !LinearForm.IsIndex(variable);

    private static ProofGoal Reindex(ProofGoal goal, ProofStep.Reindexing step)
    {
        Unless(step.NewIndex.Variables.All(n => n == LinearForm.Index || IsOuterInteger(n)), "the new index is not an integer");
        var half = Factored.Of(new Rational(1, 2));
        Addend[] Forms(Addend sum) => step.Averaged ? [half * sum, half * sum.Reindex(step.NewIndex)] : [sum.Reindex(step.NewIndex)];
        return goal with { Addends = [.. goal.Addends.SelectMany((addend, i) => i == step.Position ? Forms(addend) : [addend])] };
    }

    /// <summary>Leaves the identity between the summands, and the goal with the sums replaced by their boundary terms.</summary>
    private static ProofGoal[] Telescope(ProofGoal goal, ProofStep.Telescoping step, StepBudget budget)
    {
        var (region, range, t) = (goal.Region, step.Range, step.T);
        var sums = goal.Addends.Where((_, i) => step.Positions.Contains(i)).ToList();
        Unless(sums.Count > 0 && sums.TrueForAll(sum => sum.Range?.IsParallelTo(range) == true), "the sums do not share the range");
        Unless(new Addend(t, range).IsClosed && range.Low[LinearForm.Index] == 0 && range.High?[LinearForm.Index] is null or 0, "the certificate has a stray index");
        Unless(range.Length is not { } length || region.Implies(length), "the range may have a negative length");
        Unless(t.IsRegularOn((range with { High = range.High + 1 }).Over(region)), "the certificate may have a pole");
        SeriesLimits.RequireConvergence(goal, budget);

        List<Addend> rest = [.. goal.Addends.Where((_, i) => !step.Positions.Contains(i))];
        foreach (var sum in sums)
        {
            var (before, after) = ((range.Low - sum.Range!.Low).Constant, (sum.Range.High - range.High)?.Constant ?? 0);
            Unless(before >= 0 && after >= 0, "the range reaches past a sum");
            rest.AddRange([.. sum.Terms(sum.Range.Low, before), .. sum.Terms(range.High + 1 ?? 0, after)]);
        }

        rest.AddRange([new(range.High is { } high ? t.At(high + 1) : SeriesLimits.AtInfinity(new(t, range), goal, budget)), new(-t.At(range.Low))]);
        return [new(range.Over(region), [.. sums.Select(sum => new Addend(sum.Term)), new(t), new(-t.At(LinearForm.K + 1))]), new(region, rest)];
    }

    /// <summary>Leaves the recurrence itself, and then the values that make its solution unique.</summary>
    private static ProofGoal[] Recur(ProofGoal goal, ProofStep.Recurrence step, StepBudget budget)
    {
        Unless(step.Order >= 0 && step.Stride != 0 && !step.Coefficients[^1].IsZero, "the recurrence is empty");
        Unless(step.Coefficients.All(c => !c.Denominators.Any() && !c.Variables.Select(LinearForm.Underlying).Any(LinearForm.IsIndex)), "a coefficient is not a polynomial free of the index");
        Unless(LinearForm.IsParameter(step.Variable) || IsOuterInteger(step.Variable), "the recurrence is not in a variable");
        SeriesLimits.RequireConvergence(goal, budget);

        // A polyhedron is convex, so it holds the points between the first and the last.
        var region = LinearForm.IsParameter(step.Variable) ? goal.Region : goal.Region.With(goal.Region.Substitute(step.Variable, new(step.Shift(step.Order))).Constraints);
        return [new(region, [.. step.Apply(goal.Addends)]), .. !LinearForm.IsParameter(step.Variable) ? InitialValues(goal, step, region)
            : step.At is null ? CoefficientsAtZero(goal, step, budget)
            : [SpecialValues.AtOnePoint(goal, step, budget)]];
    }

    /// <summary>The recurrence gives the value at a point unless that is too near a face, or the leading coefficient vanishes.</summary>
    private static IEnumerable<ProofGoal> InitialValues(ProofGoal goal, ProofStep.Recurrence step, Polyhedron holdsOn)
    {
        var faces = goal.Region.Constraints.Select(form => (Form: form, Depth: checked(form[step.Variable] * step.Stride * step.Order))).Where(face => face.Depth > 0).ToList();
        Unless(step.Order == 0 || (faces.Count > 0 && faces.Sum(face => face.Depth) <= MostCases), "the induction has no start");
        var singular = step.Coefficients[^1].Factors.Keys.SelectMany(holdsOn.ZerosOf).OrderBy(plane => plane.Power)
            .Select(plane => plane.Substitute(step.Variable, new(step.Shift(-step.Order))));
        return faces.SelectMany(face => Enumerable.Range(0, face.Depth), (face, value) => face.Form - value).Concat(singular)
            .Select(plane => goal with { Region = goal.Region.On(plane) })
            .Where(initial => !initial.Region.IsEmpty);
    }

    /// <summary>
    /// If a solution that is analytic at z = 0 starts with zˢ, then qˢ is a root of the indicial polynomial. So a solution is 0
    /// if it vanishes at 0, and so does its coefficient of zˢ for each such root.
    /// </summary>
    private static ProofGoal[] CoefficientsAtZero(ProofGoal goal, ProofStep.Recurrence step, StepBudget budget)
    {
        var z = step.Variable;
        var lowest = step.Coefficients.Where(c => !c.IsZero).Min(c => c.Monomial.ExponentOf(z));
        var indicial = BinomialFactors.Sum(
            [.. step.Coefficients.Select((c, j) => c.Monomial.ExponentOf(z) == lowest ? c.LowestCoefficient(z) * Factored.Of(1, (j * step.Stride * LinearForm.K).Power) : Factored.Zero)],
            budget);
        bool HasRootOn(Polyhedron exponents) => !exponents.IsEmpty && !indicial.Factors.Keys.All(exponents.AvoidsZerosOf);
        Unless(step.Stride > 0 && !indicial.IsZero && !HasRootOn(goal.Region.With(LinearForm.K - TaylorCoefficients.Deepest - 1)), "the first coefficients do not fix the solution");

        var value = SeriesLimits.AtZero(goal, z, budget);
        var roots = Enumerable.Range(1, TaylorCoefficients.Deepest).Where(s => HasRootOn(goal.Region.On(LinearForm.K - s)));
        return [value, .. roots.Select(s => goal with { Addends = [.. goal.Addends.SelectMany(addend => TaylorCoefficients.Of(addend, z, s, goal.Region, budget))] })];
    }

    private static ProofGoal[] Subtract(ProofGoal goal, ProofStep.Lemma step, StepBudget budget)
    {
        var (lemma, t) = (goal with { Addends = step.Addends }, step.Parameter);
        Unless(LinearForm.IsParameter(t) && lemma.Addends.All(addend => IsContinuousAtOne(addend, t, goal.Region)), "the lemma may have a pole at 1");
        Unless(lemma.Addends.All(addend => addend is { Set: null, IsClosed: true }), "the index stands outside a summand");
        var rest = goal with { Addends = [.. goal.Addends, .. lemma.Addends.Select(addend => -addend.Substitute(t, Monomial.One))] };

        // Putting t = 1 can remove the dominant part of a summand, so the lemma's own geometric bounds must converge there too.
        var majorants = SeriesLimits.RequireConvergence(lemma, budget)
            .Select(limit => new Addend(QTerm.Power(limit.Substitute(t, Monomial.One), LinearForm.K.ToPolynomial()), new(0, null)));
        SeriesLimits.RequireConvergence(rest with { Addends = [.. rest.Addends, .. majorants] }, budget);
        return [lemma, rest];
    }

    /// <summary>
    /// An identity in a parameter z holds at qʲz too, where its series converge there, and so does its multiple by a function that has no pole.
    /// The goal follows on the open set where all the series converge, and from there by analytic continuation.
    /// </summary>
    private static ProofGoal[] AddShifts(ProofGoal goal, ProofStep.ShiftedLemma step, StepBudget budget)
    {
        var multipliers = step.Operator.Coefficients.Select(c => new Addend(QTerm.Of(c))).ToList();
        Unless(LinearForm.IsParameter(step.Operator.Variable), "the shift is not in a parameter");
        Unless(step.Addends.Concat(multipliers).All(addend => addend.IsClosed), "the step has a stray index");
        Unless(multipliers.TrueForAll(c => c.Term.IsRegularOn(goal.Region)), "a coefficient may have a pole");
        var rest = goal with { Addends = [.. goal.Addends, .. step.Operator.Apply(step.Addends)] };
        SeriesLimits.RequireConvergence(rest, budget);
        return [goal with { Addends = step.Addends }, rest];
    }

    private static bool IsContinuousAtOne(Addend addend, string t, Polyhedron region) =>
        !addend.Term.Rational.Denominators.Any(factor => factor.Has(t)) && !addend.Term.Calls.Keys.Any(call => call.Variables.Contains(t))
        && addend.Term.Products.All(product => product.Value > 0
            || (product.Key with { Argument = product.Key.Argument.Substitute(t, Monomial.One) }).IsNonZeroOn(addend.Over(region)));
}
