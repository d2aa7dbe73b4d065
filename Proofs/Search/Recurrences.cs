using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Printing;
using AsepProofs.Proofs.Recording;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search;

/// <summary>A checked recurrence of a sum, with its formulas in the claim language.</summary>
/// <param name="Equation">The recurrence, in a function f of the integer.</param>
/// <param name="From">The least value of the integer from which it is proved.</param>
/// <param name="ClosedForm">A formula with no sum that is proved equal to the sum, if one was found.</param>
/// <param name="Certificate">The term whose differences the recurrence's summands are.</param>
/// <param name="Steps">The proof, for a reader.</param>
internal sealed record SumRecurrence(string Equation, int? From, string? ClosedForm, string Certificate, Lazy<IReadOnlyList<string>> Steps);

/// <summary>Finds the recurrence of a single sum by creative telescoping, and has it proved like any claim.</summary>
internal static class Recurrences
{
    private const int LatestStart = 4;

    /// <exception cref="NotEvaluableException">It is no single hypergeometric sum, or has no recurrence of low order.</exception>
    public static SumRecurrence Find(Formula sum, string n, Setting setting)
    {
        var (budget, variable, zero) = (new StepBudget(Prover.DefaultSteps), LinearForm.VariableFor(n), Formula.Of(0));
        var one = BySums.Cases(new(new(sum, Relation.Equal, zero), setting), budget).LastOrDefault(part => !part.Goal.Region.Implies(64 - LinearForm.Of(variable)) && part.Scope.Integers[n] == LinearForm.Of(variable));
        var goal = one?.Goal.Simplify();
        NoProofException.Unless(goal is not null && goal.Sums.Any() && !goal.Nests.Any(), $"it is not a single sum whose terms keep their form as {n} grows");
        var (terms, names) = (new TermWriter(one!.Roots.Variables), new Names(sum.FreeNames()));
        Formula Named(Formula formula) => Neatening.Of(names.Of(one.StandIns.Restore(formula)));
        string Text(Formula formula) => $"{Shorthand.Unresolved(Neatening.Of(formula), setting.Library)}";
        Theorem? Prove(Formula left, Formula right, Setting where) =>
            new Prover(Advice.None).Establish(new(new(left, Relation.Equal, right), where), "recurrence")?.Theorem;

        var least = Enumerable.Range(-64, 128).Cast<int?>().LastOrDefault(start => setting.Scope.Region.Implies(LinearForm.Of(variable) - start!.Value));
        foreach (var found in Enumerable.Range(1, RecurrenceSearch.HighestOrder).Select(order => CreativeTelescoping.Find(goal!, variable, 1, order, budget)).OfType<CreativeTelescoping>().Take(1))
        {
            Formula Applied(Func<Formula, Formula> f) => found.Recurrence.Coefficients.Index().Where(c => !c.Item.IsZero)
                .Select(c => Named(terms.Of(c.Item)) * f(new Symbol(n) + Formula.Of(c.Index))).Aggregate((a, b) => a + b);
            var (left, written) = (Applied(at => sum.Replace(n, at)), Applied(at => new FreeCall("f", [at])));
            foreach (var right in new[] { zero, Boundary(goal!, found, budget) is { } rest ? Named(terms.Of(rest)) : zero }.Distinct())
            {
                foreach (var from in least is int first ? Enumerable.Range(first, LatestStart).Cast<int?>() : [null])
                {
                    if (Prove(left, right, from is int start ? setting.Where(new Symbol(n) - Formula.Of(start)) : setting) is { } proof)
                    {
                        var closed = ClosedFormsOf(goal!, found, least, budget).Select(addends => Named(terms.Of(addends)))
                            .FirstOrDefault(form => !form.Nodes().Any(node => node is Call(TermWriter.Gamma, _)) && Prove(sum, form, setting) is not null);
                        var certificate = Text(Named(terms.Of(found.Antidifferences.Select(part => new Addend(part.T)))));
                        List<string> Steps() => ProofText.Lines(ProofWriter.Of([Recorder.Of(proof)], setting.Library, [], []));
                        return new($"{Text(written)} = {Text(right)}", from, closed is null ? null : Text(closed), certificate, new(Steps));
                    }
                }
            }
        }

        throw new NoProofException($"no recurrence in {n} of order up to {RecurrenceSearch.HighestOrder} was found and proved");
    }

    /// <summary>What the operator leaves of the sum: the terms outside the common range, and those of the certificate at its ends.</summary>
    private static List<Addend>? Boundary(ProofGoal goal, CreativeTelescoping found, StepBudget budget)
    {
        List<Addend>? left = null;
        var step = found.Recurrence;
        var applied = goal with { Addends = [.. step.Apply(goal.Addends)] };
        new RecurrenceSearch(new(budget)).Telescope(applied, found.Antidifferences, rest =>
        {
            left ??= Gather(rest.Simplify().Addends, budget);
            return null;
        });
        return left?.TrueForAll(addend => addend.IsTerm) == true ? left : null;
    }

    /// <summary>Adds up the terms whose ratios are rational.</summary>
    private static List<Addend> Gather(IReadOnlyList<Addend> addends, StepBudget budget) => addends.Aggregate(new List<Addend>(), (kept, addend) =>
        kept.FindIndex(other => addend.IsTerm && other.IsTerm && ProductNormalForm.Ratio(addend.Term, other.Term, budget) is not null) is >= 0 and var i
            ? [.. kept.Select((other, j) => j != i ? other : LinearRelation.Sum([Factored.One, ProductNormalForm.Ratio(addend.Term, other.Term, budget)!], budget) * other).Where(other => !other.Term.IsZero)]
            : [.. kept, addend]);

    /// <summary>Where the sum telescopes, its boundary terms; where the order is 1, its first value times a product.</summary>
    private static List<IReadOnlyList<Addend>> ClosedFormsOf(ProofGoal goal, CreativeTelescoping found, int? least, StepBudget budget)
    {
        var variable = found.Recurrence.Variable;
        List<IReadOnlyList<Addend>> forms = [];
        ProofSearch.FirstOf(
        [
            () =>
            {
                forms.AddRange(CreativeTelescoping.Find(goal, variable, 1, 0, budget) is { } gosper && Boundary(goal, gosper, budget) is { } ends ? [ends.ConvertAll(end => gosper.Recurrence.Coefficients[0].Pow(-1) * end)] : []);
                return null;
            },
            () =>
            {
                if (found.Recurrence.Coefficients is [var c0, var c1] && least is int start && Gather((goal with { Region = goal.Region.Without([variable]) }).Substitute(variable, ((LinearForm)start).Power).Simplify().Addends, budget) is var first
                    && first.TrueForAll(addend => addend.IsTerm))
                {
                    var j = goal.NewInteger();
                    var product = ClosedForms.Product((-c0 / c1).Substitute(variable, (LinearForm.Of(j) + start).Power), j, TermFormulas.Of(LinearForm.Of(variable) - start - 1), goal, budget);
                    forms.Add(first.ConvertAll(value => new Addend(value.Term * product)));
                }

                return null;
            },
        ]);
        return forms;
    }
}
