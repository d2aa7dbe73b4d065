using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>
/// Shows that a formula is defined at every integer point, for generic parameters, wherever the sides of a goal are. A theorem says
/// nothing where its own sides are not defined, so every formula that a proof brings in must pass here.
/// </summary>
internal sealed class Regularity(Sequent goal, StepBudget budget)
{
    private static readonly RepeatedCheck<bool> Readable = new(IsReadable);
    private static readonly RepeatedCheck<Formula?> FormalTrace = new(RequireFormal);
    private static readonly RepeatedCheck<Formula> Diagonal = new(Triangularity.Diagonal);

    private readonly HashSet<(Formula, Setting)> passed = [];

    /// <summary>The parts of the goal that are outside every binder. They are defined.</summary>
    private HashSet<Formula> Given => field ??= [.. Outermost(goal.Difference)];

    /// <summary>The same sum, product or band with an index that is a new name, and the setting of its body.</summary>
    public static (Binder Binder, Setting Setting) Inside(Binder binder, Setting setting)
    {
        var names = setting.Integers.Concat(setting.Conditions.SelectMany(condition => condition.FreeNames())).Concat(setting.Ladders)
            .Concat(setting.Operators?.Generators.Names ?? []).Concat(setting.Operators?.Relations.SelectMany(relation => relation.FreeNames()) ?? [])
            .Concat(setting.Hypothesis?.Statement.Equation.FreeNames() ?? []).Append(LinearForm.Q);
        var safe = binder.Avoiding([.. names.Select(name => new Symbol(name)), .. binder.Arguments]);
        var (k, ends) = (new Symbol(safe.Variable), safe.Arguments);
        Formula[] bounds = safe.Name is "band" or "band2" ? [k, k + ends[0]] : safe.Name == "sectors" ? [k, ends[0] - k] : [k - ends[0], ends[1] - k];
        return (safe, bounds.Aggregate(setting with { Integers = [.. setting.Integers, safe.Variable] }, (inner, bound) => inner.Where(bound)));
    }

    /// <summary>Whether a divisor may have no value of its own although the quotient has one, as 1/(q;q)₋₁ is 0.</summary>
    public static bool MayBeAtPole(Formula divisor) => divisor.Nodes().Any(node => node is Call("qp" or "factorial" or "rising", _));

    public static bool IsNatural(Formula n, Setting setting) =>
        setting.Scope.TryPolynomial(n) is { } polynomial && LinearForm.From(polynomial) is { } form && setting.Scope.Region.Implies(form);

    /// <summary>Whether a number has no pole at any integer point, for generic parameters, and its series converge for all of them.</summary>
    public static bool IsDefined(Formula number, Setting setting, StepBudget budget) => Readable.Run(number, setting, budget);

    public static bool HasReciprocal(Formula number, Setting setting, StepBudget budget) =>
        Specialisations(number, setting).Any(special => IsDefined(Inverse(special), setting, budget));

    /// <summary>Requires that a row on ladders is a formal series, and gives its variable. A finite sum has none.</summary>
    public static Formula? FormalVariableOf(Formula row, Setting setting, StepBudget budget) => FormalTrace.Run(row, setting, budget);

    /// <summary>See <see cref="Triangularity.Diagonal"/>.</summary>
    public static Formula DiagonalOf(Formula row, Setting setting, StepBudget budget) => Diagonal.Run(row, setting, budget);

    public void Require(Formula formula, Setting setting)
    {
        budget.Spend(5);
        if (formula.Children.Count == 0 || (IsOutermost(formula, setting) && Given.Contains(formula)) || !passed.Add((formula, setting)))
        {
            return;
        }

        switch (formula)
        {
            case Call call when setting.Definition(call) is { } body:
                Require(body, setting);
                break;
            case Binary(Operation.Divide, var a, var b):
                Require(a, setting);
                RequireInverse(b, setting);
                break;
            case Binary(Operation.Power, var x, var exponent) when setting.Scope.TryPolynomial(exponent) is not { } n || LinearForm.From(n) is not { } form || !setting.Scope.Region.Implies(form):
                Require(x, setting);
                Require(exponent, setting);
                RequireInverse(x, setting);
                break;
            case Call("exp", [var exponent]):
                Require(exponent, setting);
                break;
            case Call("log", [var x]):
                Require(x, setting);
                RequireInverse(x, setting);
                break;
            case Call("qp", [var a, Call("inf", _), var p]):
                Require(a, setting);
                Unless(IsBelowOne(p, setting), $"{formula.Abridged()} is not known to converge");
                break;
            case Call("qp", [_, var n and not Call("inf", _), _]) when !IsNatural(n, setting):
            case Call("factorial" or "rising", [.., var count]) when !IsNatural(count, setting):
            case Call("phi" or "appell" or "qbinom", _) or Binder { Name: "limit" or "deriv" or "coeff" or "qderiv" }:
            case Binder { Name: "sum" or "prod" } when Kinds.IsNumber(formula, setting) && formula.Children.SkipLast(1).Any(Summands.MayBeInfinite):
                Unless(Reads(formula, setting), $"{formula.Abridged()} is not known to be defined");
                break;
            case Binder { Name: "sum" } series when setting.Ladders.Count > 0 && series.Arguments.Any(Summands.MayBeInfinite):
                var (element, states) = LadderPaths.Element(series, setting);
                Unless(!element.Nodes().Any(node => node is Binder range && range.Arguments.Any(Summands.MayBeInfinite)), "a sum of operators is not known to converge");
                Require(element, states);
                break;
            case Binder { Name: "sum" or "prod" or "tensor" or "list" or "band" or "band2" or "sectors" } binder:
                Unless(!binder.Arguments.Any(Summands.MayBeInfinite), "a sum of operators is not known to converge");
                var (safe, inner) = Inside(binder, setting);
                Require(safe.Body, inner);
                break;
            case Call("on", [var m, ListOf spaces, var length, _]):
                Require(m, setting);
                Unless(spaces.Children.All(site => IsNatural(site, setting) && IsNatural(length - site, setting)), "a site may be outside the chain");
                Unless(spaces.Children.Index().All(a => spaces.Children.Skip(a.Index + 1).All(b => setting.Scope.Region.On(setting.Scope.Linear(a.Item - b)).IsEmpty)), "two sites may be the same");
                break;
            case Call(AddendReader.Where, var parts):
                Require(parts[^1], parts.SkipLast(1).Aggregate(setting, (inside, form) => inside.Where(form)));
                break;
            case Call("element", [_, ListOf { Children.Count: Row.MostLadders }, _]) when ChainReader.HasChain(formula):
                FormalTrace.Run(formula, setting, budget);
                break;
            case Call("laddertrace" or "element", _):
                FormalTrace.Run(formula, setting, budget);
                Require(formula.Children[0], setting);
                break;
            default:
                Unless(formula is not Call other || Library.Standard.Signatures.ContainsKey(other.Name), $"{formula.Abridged()} is not known to be defined");
                formula.Children.ToList().ForEach(child => Require(child, setting));
                break;
        }
    }

    private static Formula? RequireFormal(Formula row, Setting setting, StepBudget budget)
    {
        if (row is not Call("element", [_, ListOf { Children.Count: Row.MostLadders }, _]) || !ChainReader.HasChain(row))
        {
            return ChainProblem.RequireFormal(row, setting, budget);
        }

        var z = new RowSums(new(new(row, Relation.Equal, Formula.Of(0)), setting), budget).Require(new RowReader(setting).Read(row));
        return z is null ? null : new Symbol(z);
    }

    private static IEnumerable<Formula> Outermost(Formula formula) => formula switch
    {
        Binder => [formula],

        Binary(Operation.Divide, var a, var b) => [formula, Inverse(b), .. Outermost(a), .. MayBeAtPole(b) ? [] : Outermost(b)],
        Binary(Operation.Power, var x, Negation { Operand: Number }) => [formula, Inverse(x)],
        Binary(Operation.Power, _, not Number) or Call(AddendReader.Where, _) => [formula],
        _ => formula.Children.SelectMany(Outermost).Append(formula),
    };

    private static IEnumerable<Formula> InfiniteBases(Formula formula) =>
        formula is Binder ? [] : formula is Call("qp", [_, Call("inf", _), var p]) ? [p] : formula.Children.SelectMany(InfiniteBases);

    private static Formula Inverse(Formula x) => Formula.Of(1) / x;

    private bool IsOutermost(Formula formula, Setting setting) => !formula.FreeNames().Intersect(setting.Integers.Except(goal.Setting.Integers)).Any();

    /// <summary>A positive power of q, or the base of an infinite product of the goal.</summary>
    private bool IsBelowOne(Formula p, Setting setting) => p is Symbol { Name: LinearForm.Q }
        || (IsOutermost(p, setting) && InfiniteBases(goal.Difference).Contains(p)) || Reads(new Call("qp", [Formula.Of(-1), new Call("inf", []), p]), setting);

    private void RequireInverse(Formula x, Setting setting)
    {
        if (IsOutermost(x, setting) && Given.Contains(Inverse(x)))
        {
            return;
        }

        switch (x)
        {
            // A shift has an inverse on one side only: S·S⁻¹ has none, though each factor has.
            case var _ when new LadderPaths(setting).HasShift(x):
                Require(x, setting);
                RequireOperatorInverse(x, setting);
                break;
            case Binary(Operation.Multiply, var a, var b):
                RequireInverse(a, setting);
                RequireInverse(b, setting);
                break;
            case Binary(Operation.Divide, var a, var b):
                RequireInverse(a, setting);
                Require(b, setting);
                RequireInverse(b, setting);
                break;
            case Call("exp", _) when Kinds.IsNumber(x, setting):
                Require(x, setting);
                break;
            case Negation or Binary { Operation: Operation.Power }:
                Require(x, setting);
                RequireInverse(x.Children[0], setting);
                break;
            case Binder { Name: "prod" } product when !Summands.MayBeInfinite(product) && Inside(product, setting) is var (safe, inner):
                RequireInverse(safe.Body, inner);
                break;
            case var _ when Kinds.IsNumber(x, setting):
                Unless(HasReciprocal(x, setting, budget), $"{x.Abridged()} is not known to be other than 0");
                break;
            default:
                Require(x, setting);
                RequireOperatorInverse(x, setting);
                break;
        }
    }

    /// <summary>An operator that is declared with an inverse, or a triangular one on ladders with no 0 on its diagonal, or a triangular chain.</summary>
    private void RequireOperatorInverse(Formula x, Setting setting)
    {
        if (x is Symbol symbol && setting.Operators?.Generators.Names.Contains(symbol.Name + Generators.InverseSuffix) == true)
        {
            return;
        }

        var open = setting.Open(x, []);
        if (ChainReader.HasChain(open))
        {
            Require(Diagonal.Run(open, setting, budget), setting);
            RequireInverse(Diagonal.Run(open, setting, budget), setting);
            return;
        }

        var (element, inner) = LadderPaths.Element(Inverse(open), setting);
        Unless(Reads(element, inner), $"{x.Abridged()} is not known to have an inverse");
    }

    /// <summary>What is not 0 for some functions and parameters is not 0 for generic ones, unless a limit makes it jump.</summary>
    private static IEnumerable<Formula> Specialisations(Formula x, Setting setting)
    {
        yield return x;
        if (setting.Open(x, []).Nodes().Any(Assumption.IsLimit))
        {
            yield break;
        }

        var constant = x.Rewrite(node => node is FreeCall call ? new Symbol($"({call.Name})") : node);
        var bases = constant.Nodes().Select(node => node is Call("qp", [_, _, var p]) ? p : node is Binary(Operation.Power, var b, not Number) ? b : null)
            .OfType<Formula>().SelectMany(radix => radix.FreeNames()).Except(setting.Integers).Except([LinearForm.Q]).ToList();
        yield return constant.Substitute(bases.Index().ToDictionary(name => name.Item, name => new Symbol(LinearForm.Q).Pow(Formula.Of(name.Index + 2))));
    }

    private bool Reads(Formula formula, Setting setting) => Readable.Run(formula, setting, budget);

    /// <summary>The reader of sums accepts only what has no pole, and the checker's test of convergence does the rest.</summary>
    private static bool IsReadable(Formula formula, Setting setting, StepBudget budget)
    {
        try
        {
            var cases = BySums.Cases(new(new(setting.Open(formula, []), Relation.Equal, Formula.Of(0)), setting), budget);
            return cases.All(one => !one.MayHavePole && SeriesLimits.RequireConvergence(one.Goal.Simplify(), budget).Count == 0);
        }
        catch (Exception failure) when (failure is NoProofException or PoleException)
        {
            return false;
        }
    }
}
