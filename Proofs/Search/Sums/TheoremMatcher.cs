using System.Runtime.CompilerServices;
using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>Finds the values at which a sum of a theorem is a multiple of a given one, by pairing the products that depend on their indices.</summary>
internal sealed class TheoremMatcher(StepBudget budget)
{
    private const int LargestBase = 10;
    private const string K = LinearForm.Index;

    private static readonly ConditionalWeakTable<Sequent, List<Addend>> Sums = [];

    /// <summary>A citation, and the sum of its instance whose summand, times the citation's factor, is a rational multiple of the target's.</summary>
    /// <param name="Citation">The citation.</param>
    /// <param name="Instance">The difference of the theorem's sides at its values.</param>
    /// <param name="Position">Where that sum stands in the instance.</param>
    /// <param name="Index">What to put for the target's index first.</param>
    /// <param name="IsExact">Whether the multiple is 1, and the sums start at the same index.</param>
    public sealed record Match(ProofStep.Citation Citation, IReadOnlyList<Addend> Instance, int Position, LinearForm Index, bool IsExact);

    public IEnumerable<Match> Matches(Citable theorem, Addend target, ProofGoal goal) =>
        HintedValues(theorem, goal).Select(values => Read(theorem.Theorem.Value!, values, target, LinearForm.K, goal)).OfType<Match>().Concat(Solved(theorem, target, goal));

    /// <summary>A name that a hint gives no value stands for itself.</summary>
    public static IEnumerable<Dictionary<string, Formula>> HintedValues(Citable theorem, ProofGoal goal)
    {
        var integers = goal.Variables.Where(LinearForm.IsInteger).ToDictionary(name => name[K.Length..], Formula (name) => new Symbol(name));
        var names = theorem.Statement.Equation.FreeNames().Concat(theorem.Statement.Setting.Integers).Append(LinearForm.Q).Distinct().ToList();
        return theorem.At.Select(hint => names.ToDictionary(name => name, name => (hint.GetValueOrDefault(name) ?? new Symbol(name)).Substitute(integers)));
    }

    private IEnumerable<Match> Solved(Citable theorem, Addend target, ProofGoal goal)
    {
        var (equation, integers) = (theorem.Statement.Equation, theorem.Statement.Setting.Integers);
        var names = equation.FreeNames().Concat(integers).Where(name => name != LinearForm.Q).Distinct().ToList();
        var variables = names.ConvertAll(name => integers.Contains(name) ? LinearForm.VariableFor(name) : name);
        var patterns = Sums.GetValue(theorem.Statement, SumsOf);
        return (
            from pattern in patterns
            where pattern.Range!.High is null == target.Range!.High is null && pattern.Range.Low.IsConstant
            let wanted = Parts(pattern.Term)
            from index in new[] { LinearForm.K + target.Range!.Low - pattern.Range!.Low, LinearForm.K + target.Range.Low.Slope }.Distinct()
            let aligned = index == LinearForm.K ? target : target.Reindex(index)
            from offered in Spellings(aligned.Term).Where(term => Varying(term).Count == wanted.Count - 1).Select(Parts)
            from m in Enumerable.Range(1, LargestBase)
            let scaled = wanted.ConvertAll(part => ((m * part.Kind.Item1, m * part.Kind.Item2, part.Kind.Item3), part.Value))
            where scaled.Select(part => part.Item1).Order().SequenceEqual(offered.Select(part => part.Kind).Order())
            from solution in Solve(scaled, offered, [], m, loosely: false).Concat(patterns.Count == 1 && target.IsSeries ? Solve(scaled, offered, [], m, loosely: true) : []).Take(4)
            where variables.TrueForAll(solution.ContainsKey) && theorem.Theorem.Value is not null
            let values = names.Zip(variables).ToDictionary(pair => pair.First, pair => LinearForm.IsInteger(pair.Second)
                ? TermFormulas.Of(LinearForm.ExponentIn(solution[pair.Second].Monomial).Over(m) ?? 0)
                : TermFormulas.Of(solution[pair.Second]))
            select Read(theorem.Theorem.Value!, new(values) { [LinearForm.Q] = TermFormulas.Of(Factored.Of(1, Monomial.Of(LinearForm.Q, m))) }, aligned, index, goal))
            .OfType<Match>().DistinctBy(match => string.Join(',', match.Citation.Values.Values.Select(value => $"{value}").Order(StringComparer.Ordinal)));
    }

    /// <summary>The products that depend on the index, each as often as its exponent says, with the sign of that exponent.</summary>
    private static List<(QProduct Product, int Sign)> Varying(QTerm term) =>
        [.. term.Products.Where(product => product.Key.Exponent[K] != 0).SelectMany(product => Enumerable.Repeat((product.Key, Math.Sign(product.Value)), Math.Abs(product.Value)))];

    /// <summary>
    /// The summand as it is; with (x;p)₂ₖ as (x, xp;p²)ₖ and what then cancels; with (x²;p²)ₖ as (x, −x;p)ₖ too; and with no products at all,
    /// in case they make up a rational function.
    /// </summary>
    private static IEnumerable<QTerm> Spellings(QTerm term)
    {
        static QTerm? BySlope(QProduct product) => Math.DivRem(product.Exponent[K], product.Base) is ( > 1 and var count, 0)
            ? QTerm.Product(Enumerable.Range(0, count).Select(i => QTerm.Of(product.Skip(i) with { Base = count * product.Base })))
            : null;
        static QTerm? ByRoots(QProduct product) => product.Exponent[K] != 0 && product.Coefficient == 1 && product.Base % 2 == 0 && new LinearForm(product.Argument).Over(2) is { } root
            ? QTerm.Of(new QProduct(1, root.Power, product.Base / 2)) * QTerm.Of(new QProduct(-1, root.Power, product.Base / 2))
            : null;
        static QTerm Merged(QTerm spelling) => ProductNormalForm.Merge(spelling, product => product.Exponent[K] != 0);
        var split = term.MapProducts(BySlope);
        QTerm[] spellings = [term, Merged(split), Merged(split.MapProducts(ByRoots)), term.MapProducts(_ => QTerm.One)];
        return spellings.DistinctBy(spelling => string.Join(',', Varying(spelling).Select(one => $"{one.Product.Coefficient} {one.Product.Argument} {one.Product.Base} {one.Sign}").Order(StringComparer.Ordinal)));
    }

    /// <summary>A bilateral sum is matched by its half from 0 on.</summary>
    private static Addend? AsRange(Addend sum) => sum.Range is not null ? sum : sum.Set is { Count: 1, Constraints: [] } ? new(sum.Term, new(0, null)) : null;

    private static List<Addend> SumsOf(Sequent statement)
    {
        try
        {
            return BySums.Cases(statement, new(Prover.DefaultSteps)) is [{ Roots.Variables.Count: 0 } only] ? [.. only.Goal.Simplify().Addends.Select(AsRange).OfType<Addend>()] : [];
        }
        catch (Exception failure) when (failure is NotEvaluableException or InputException)
        {
            return [];
        }
    }

    /// <summary>The arguments of the products that depend on the index, and the geometric ratio, each with the slope, base and sign that must agree.</summary>
    private List<((int, int, int) Kind, Factored Value)> Parts(QTerm term)
    {
        var core = term.MapProducts(_ => QTerm.One).MapCalls(_ => QTerm.One).WithRational(term.Rational.Unit);
        var ratio = (core.At(LinearForm.K + 1) / core).AsRational ?? Factored.Zero;
        budget.Spend(100);
        return
        [
            .. Varying(term).Select(one => ((one.Product.Exponent[K], one.Product.Base, one.Sign), Factored.Of(one.Product.Coefficient, one.Product.Argument.Substitute(K, Monomial.One)))),
            ((ratio.Monomial.ExponentOf(K), 0, 0), ratio.Substitute(K, Monomial.One)),
        ];
    }

    /// <summary>Takes the part with the fewest unknowns first, and solves it for the one that it may have. Loosely, parts may differ by a power of the base.</summary>
    private IEnumerable<Dictionary<string, Factored>> Solve(List<((int, int, int) Kind, Factored Value)> wanted, List<((int, int, int) Kind, Factored Value)> offered, Dictionary<string, Factored> known, int m, bool loosely)
    {
        budget.Spend(20);
        IEnumerable<(string Variable, int Exponent)> Unknowns(Factored x) => x.Monomial.Powers.Where(power => power.Variable != LinearForm.Q && !known.ContainsKey(power.Variable));
        if (wanted.Count == 0)
        {
            return [known];
        }

        var next = wanted.Index().MinBy(part => Unknowns(part.Item.Value).Count() switch { 1 when Math.Abs(Unknowns(part.Item.Value).First().Exponent) > 1 => 2, var count => count });
        var value = next.Item.Value.Monomial.Powers.Aggregate(Factored.Of(next.Item.Value.Coefficient), (product, power) =>
            product * (power.Variable == LinearForm.Q ? Factored.Of(1, Monomial.Of(LinearForm.Q, m)) : known.GetValueOrDefault(power.Variable, Factored.One)).Pow(power.Exponent));
        return offered.Index().Where(part => part.Item.Kind == next.Item.Kind && part.Item.Value.IsUnit && value.IsUnit).SelectMany(part =>
        {
            var quotient = part.Item.Value / value;
            var more = Unknowns(next.Item.Value).ToList() switch
            {
                [] => quotient.Coefficient == 1 && new LinearForm(quotient.Monomial) is { IsConstant: true, Constant: var gap } && (gap == 0 || (loosely && gap % m == 0)) ? known : null,
                [var (name, exponent)] when Root(quotient, exponent) is { } root => new(known) { [name] = root },
                _ => null,
            };
            return more is null ? [] : Solve([.. wanted.Where((_, i) => i != next.Index)], [.. offered.Where((_, i) => i != part.Index)], more, m, loosely);
        });
    }

    /// <summary>A monomial whose power is the given one, if there is one of odd order.</summary>
    private static Factored? Root(Factored x, int order) => Math.Abs(order) == 1 ? x.Pow(order)
        : order % 2 != 0 && x.Coefficient.Abs() == 1 && new LinearForm(x.Monomial).Over(order) is { } root ? Factored.Of(x.Coefficient, root.Power)
        : null;

    private Match? Read(Theorem theorem, Dictionary<string, Formula> values, Addend target, LinearForm index, ProofGoal goal)
    {
        try
        {
            var instance = Citations.Read(goal, theorem, values, budget).Difference;
            return (
                from sum in instance.Index()
                where AsRange(sum.Item) is not null
                let quotient = target.Term / sum.Item.Term
                let fixedPart = quotient.MapProducts(product => product.Exponent[K] != 0 ? QTerm.One : null).WithRational(Factored.One)
                let ratio = new Addend(fixedPart).IsClosed ? ProductNormalForm.Ratio(quotient, fixedPart, budget) : null
                where ratio is not null
                let weight = ratio.Where((part, _) => part.Has(K) || part.Has(LinearForm.Plain(K))) * Factored.Of(1, ratio.Monomial.Where(name => name == K))
                let isExact = weight is { Factors.Count: 0, Monomial.Powers: [] } && sum.Item.Range?.Low == target.Range!.Low
                orderby isExact descending
                select new Match(new(theorem, values, ratio / weight * fixedPart), instance, sum.Index, index, isExact)).FirstOrDefault();
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return null;
        }
    }
}
