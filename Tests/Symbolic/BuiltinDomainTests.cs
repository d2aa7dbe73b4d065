using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Tests.Symbolic;

/// <summary>The requirements in the record of each built-in, against where it has a value. Each capital runs over awkward arguments.</summary>
public sealed class BuiltinDomainTests
{
    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["A"] = ["0", "1", "-1", "2/7", "Q", "Q^2", "Q^(-1)", "Q^(-2)"],
        ["B"] = ["0", "1", "3/7", "Q^(-1)", "Q^(-3)"],
        ["N"] = ["-2", "-1", "0", "1", "2", "3", "1/2"],
        ["K"] = ["-1", "0", "1", "2", "3/2"],
        ["Z"] = ["0", "1/5", "-1", "2"],
        ["Q"] = ["0", "1/3", "1", "-1", "2"],
    };

    [TestCase("qp(A, N, Q)")]
    [TestCase("qp(A, inf, Q)")]
    [TestCase("qbinom(N, K, Q)")]
    [TestCase("phi([A, 2/9], [B], Z, Q)")]
    [TestCase("phi([A], [B], Z, Q)")]
    [TestCase("phi([A, 2/9], [], Z, Q)")]
    [TestCase("phi(list(j, 0, floor(K), j/11), [3/7], Z, Q)")]
    [TestCase("vwp(B, [Q^(-1)], Z, Q)")]
    [TestCase("appell(Q^(-K), 2/9, 1/11, B, Z, 1/5, Q)")]
    [TestCase("appell(2/9, Q^(-K), 1/11, 3/7, Z, 1/5, Q)")]
    [TestCase("qderiv(x, Z, K, Q, x^2)")]
    [TestCase("Z^N")]
    public void A_call_whose_requirements_are_met_has_a_value(string template)
    {
        var calls = Calls(template).ToLookup(IsMet);
        Assert.That(calls[true].Where(call => !HasValue(call)), Is.Empty);
        Assert.That(calls[true], Is.Not.Empty);
        Assert.That(calls[false].Where(call => !HasValue(call)), Is.Not.Empty);
    }

    [TestCase("factorial(N)")]
    [TestCase("rising(Z, N)")]
    [TestCase("binom(Z, N)")]
    [TestCase("log(Z)")]
    [TestCase("floor(N + Z*I)")]
    [TestCase("sum(j, K, N, j)")]
    [TestCase("unit(N, K, 0)")]
    [TestCase("entry([[1, 2]], K, N)")]
    [TestCase("identity(N)")]
    [TestCase("ones(N, K)")]
    [TestCase("1/Z")]
    public void The_requirements_are_met_exactly_where_there_is_a_value(string template)
    {
        Assert.That(Calls(template).Where(call => IsMet(call) != HasValue(call)), Is.Empty);
        Assert.That(Calls(template).Select(HasValue).Distinct().Count(), Is.EqualTo(2));
    }

    [TestCase("qp(1/3, -1, 1/3)")]
    [TestCase("factorial(-2)")]
    [TestCase("rising(2, -3)")]
    public void A_call_that_fails_only_as_a_pole_has_the_reciprocal_0(string text)
    {
        var call = Resolve(text);
        var unmet = Problem.Library.Needs(call).SelectMany(need => need is Requirement.Either either ? either.Alternatives[0] : [need])
            .Where(need => !Holds(need));
        Assert.That(unmet.Select(need => need.FailsAsPole), Is.EqualTo((bool[])[true]));
        Assert.That(ValueOf(Formula.Of(1) / call)[0, 0].IsZero);
    }

    private static Formula Resolve(string text) => new Resolver(Problem.Library).Resolve(FormulaParser.Parse(text));

    /// <summary>The calls whose arguments have values.</summary>
    private static IEnumerable<Formula> Calls(string template) => Choices
        .Aggregate((IEnumerable<string>)[template], (texts, name) => texts.SelectMany(text => name.Value.Select(value => text.Replace(name.Key, $"({value})"))).Distinct())
        .Select(Resolve)
        .Where(call => call.Nodes().Skip(1).All(node => node is not Binary || node.FreeNames().Count > 0 || HasValue(node)));

    private static bool HasValue(Formula formula) => ValueOf(formula) is not null;

    private static bool IsMet(Formula call) => Problem.Library.Needs(call).All(Holds);

    private static bool Holds(Requirement need) => (need.When is { } guard && !Holds(guard)) || need switch
    {
        Requirement.Either either => either.Alternatives.Any(alternative => alternative.All(Holds)),
        Requirement.OffCut => true,
        Requirement.Invertible(var x) => HasValue(Formula.Of(1) / x),
        Requirement.HasEntry(var m, var row, var column) =>
            ValueOf(m) is { } matrix && Holds(new Comparison(row, Relation.Less, Formula.Of(matrix.Rows)))
                && Holds(new Comparison(column, Relation.Less, Formula.Of(matrix.Columns))),
        _ => Holds(need.Statement),
    };

    private static bool Holds(Comparison relation) => ValueOf(relation.Left - relation.Right)?[0, 0] is { } difference && relation.Relation switch
    {
        Relation.NotEqual => !difference.MayBeZero,
        Relation.Equal => difference.IsZero,
        _ => difference.Sign is int sign && relation.HoldsAt(sign),
    };

    private static Matrix<Ball> ValueOf(Formula formula)
    {
        var evaluator = new Evaluator<Ball>(Problem.Library, new BallDomain(new(64, 4_096, 1_000_000)), []);
        try
        {
            return evaluator.Arithmetic.ToMatrix(evaluator.Evaluate(formula));
        }
        catch (Exception failure) when (failure is InputException or NotEvaluableException)
        {
            return null;
        }
    }
}
