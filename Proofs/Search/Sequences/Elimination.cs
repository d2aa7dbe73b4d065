using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sequences;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search.Linear;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sequences;

/// <summary>A statement about numbers that may be subtracted: a theorem, or with none, the goal of an induction.</summary>
/// <param name="Theorem">The theorem.</param>
/// <param name="Statement">What it says.</param>
/// <param name="Given">Values that a hint has fixed.</param>
internal sealed record Recursion(Theorem? Theorem, Sequent Statement, IReadOnlyDictionary<string, Formula> Given)
{
    /// <summary>The calls of each term.</summary>
    public required IReadOnlyList<(bool IsSum, List<Application> Calls)> Patterns { get; init; }

    /// <summary>Whether it does more than trade one term for another.</summary>
    public bool IsLong => Patterns.Sum(pattern => pattern.IsSum ? 1 : 2) > 4;

    public Func<IReadOnlyDictionary<string, Formula>, ReadingScope, bool> Admits { get; init; } = (_, _) => true;
}

/// <summary>
/// Writes some addends as a combination of instances of recursions, by linear algebra. The unknowns are the classes of terms with rational
/// ratios. Each round adds the long instances that hold a term met before, and then the short ones that bear on their terms.
/// </summary>
internal sealed class Elimination(IReadOnlyList<Recursion> recursions, Setting setting, ReadingScope scope, Prover prover)
{
    private const int ShortSteps = 2;
    private const int MostRows = 400;

    private readonly List<Addend> columns = [];
    private readonly List<(TheoremInstance Instance, QTerm Scale, List<(int Column, Factored Entry)> Entries)> rows = [];
    private readonly Dictionary<string, IReadOnlyList<Addend>?> instances = [];
    private readonly HashSet<string> seen = [];
    private readonly HashSet<(int Column, bool LongRows)> grown = [];

    private StepBudget Budget => prover.Budget;

    private List<int> Met => [.. rows.SelectMany(row => row.Entries, (_, entry) => entry.Column).Distinct()];

    /// <summary>The addends of a formula, with the built-ins as free functions.</summary>
    public static ProofGoal Read(Formula formula, Setting setting, ReadingScope scope, StepBudget budget) =>
        new ProofGoal(scope.Region, new AddendReader(SquareRoots.None, budget).Read(Abstraction.Of(formula, setting), scope)).Simplify();

    /// <summary>A sum from 0, forwards and backwards.</summary>
    public static Addend[] Orientations(Addend addend) =>
        addend.Range is { High: { } high } range ? [addend.Reindex(range.Low + LinearForm.K), addend.Reindex(high - LinearForm.K)] : [addend];

    public List<Multiple>? Find(IEnumerable<Addend> addends, int rounds = 1)
    {
        var target = addends.Where(addend => !addend.Term.IsZero).Select(Place).ToList();
        var open = target.GroupBy(entry => entry.Column).Where(like => !Factored.Sum(like.Select(entry => entry.Entry), Budget).IsZero).Select(like => like.Key).ToList();
        if (open.Count == 0)
        {
            return [];
        }

        for (var round = 0; round <= rounds; round++)
        {
            Grow(open, longRows: round > 0);
            for (var step = 0; step < ShortSteps; step++)
            {
                Grow(Met, longRows: false);
            }

            if (Solve(target) is { } multiples)
            {
                return multiples;
            }

            open = [.. open.Union(Met)];
        }

        return null;
    }

    private static bool HaveSameCalls(QTerm a, QTerm b) => a.Calls.Count == b.Calls.Count && a.Calls.All(call => b.Calls.GetValueOrDefault(call.Key) == call.Value);

    private static bool IsFreeOfIndex(IEnumerable<string> variables) => !variables.Select(LinearForm.Underlying).Contains(LinearForm.Index);

    /// <summary>The column of an addend, and its ratio to the model of that column.</summary>
    private (int Column, Factored Entry) Place(Addend addend)
    {
        var forms = Orientations(addend);
        foreach (var (i, model) in columns.Index())
        {
            foreach (var form in forms.Where(form => form.Range == model.Range && HaveSameCalls(form.Term, model.Term)))
            {
                if (ProductNormalForm.Ratio(form.Term, model.Term, Budget) is { } ratio && IsFreeOfIndex(ratio.Variables))
                {
                    return (i, ratio);
                }
            }
        }

        columns.Add(addend.IsTerm ? new(addend.Term.WithRational(Factored.One)) : forms[0]);
        return (columns.Count - 1, addend.IsTerm ? addend.Term.Rational : Factored.One);
    }

    private void Grow(List<int> from, bool longRows)
    {
        foreach (var column in from.Where(column => rows.Count < MostRows && grown.Add((column, longRows))))
        {
            AddRowsWith(columns[column], recursions.Where(recursion => recursion.IsLong == longRows));
        }
    }

    private void AddRowsWith(Addend model, IEnumerable<Recursion> chosen)
    {
        foreach (var recursion in chosen)
        {
            var matcher = new CallMatcher(recursion.Statement.Setting, scope, Budget);
            var guesses = recursion.Patterns.Where(pattern => pattern.IsSum != model.IsTerm)
                .SelectMany(pattern => prover.Try(() => matcher.Match(pattern.Calls, CallMatcher.CallsIn(model.Term), recursion.Given).ToList()) ?? []);
            foreach (var values in guesses)
            {
                var key = $"{recursion.Statement.Equation.GetHashCode()}: {string.Join("; ", values.OrderBy(pair => pair.Key, StringComparer.Ordinal))}";
                if (!instances.TryGetValue(key, out var addends))
                {
                    instances[key] = addends = prover.Try(() => Instance(recursion, values));
                }

                AddRow(new(recursion.Theorem, values), key, addends ?? [], model);
            }
        }
    }

    private IReadOnlyList<Addend>? Instance(Recursion recursion, Dictionary<string, Formula> values)
    {
        if (!recursion.Statement.Setting.IsMet(values, scope) || !recursion.Admits(values, scope))
        {
            return null;
        }

        var instance = Read(recursion.Statement.Difference.Substitute(values), setting, scope, Budget);
        return instance.Nests.Any() || instance.Sums.Any(sum => sum.IsSeries) ? null : instance.Addends;
    }

    /// <summary>Scales an instance so that one of its terms is a rational multiple of the model.</summary>
    private void AddRow(TheoremInstance instance, string key, IReadOnlyList<Addend> addends, Addend model)
    {
        bool Divides(Addend part) => part.Range == model.Range && part.Term.Calls.Any(call => call.Value > 0) && part.Term.Calls.All(call => call.Value < 0 || model.Term.Calls.GetValueOrDefault(call.Key) >= call.Value);
        if (addends.SelectMany(Orientations).FirstOrDefault(Divides) is not { } shared || Scale(model.Term / shared.Term) is not { } scale)
        {
            return;
        }

        var entries = addends.Select(addend => Place(addend with { Term = scale * addend.Term })).ToList();
        if (seen.Add($"{key}|{string.Join(",", entries.Select(entry => entry.Column))}"))
        {
            rows.Add((instance, scale, entries));
        }
    }

    /// <summary>A term without its rational part, if that leaves no index.</summary>
    private static QTerm? Scale(QTerm ratio) => ProductNormalForm.Merge(ratio, _ => true).WithRational(Factored.One) is var scale && IsFreeOfIndex(scale.Variables) ? scale : null;

    /// <summary>The short rows come first, and are preferred.</summary>
    private List<Multiple>? Solve(List<(int Column, Factored Entry)> target)
    {
        var ordered = rows.OrderByDescending(row => row.Entries.Count).ToList();
        var system = new SparseSystem<int>(new(Factored.One, Budget), Budget);
        foreach (var (i, entries) in ordered.Select(row => row.Entries).Append(target).Index())
        {
            entries.ForEach(entry => system.Add(entry.Column, i, new(entry.Entry, Budget)));
        }

        return system.Solve(ordered.Count + 1, ordered.Count) is not [var solution] ? null :
        [
            .. solution.Where(entry => entry.Key < ordered.Count).OrderBy(entry => entry.Key)
                .Select(entry => new Multiple(CallMatcher.Write(-entry.Value.Value * ordered[entry.Key].Scale), ordered[entry.Key].Instance)),
        ];
    }
}
