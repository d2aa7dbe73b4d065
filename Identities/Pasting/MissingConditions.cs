using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Balls;
using AsepProofs.Numeric.QSeries;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Pasting;

/// <summary>
/// The entries of <c>where</c> that a paper leaves to its reader: which letters are integers, and where the series converge. They are
/// proposals, read off the form of the formula. No verdict rests on one unless it is shown.
/// </summary>
internal static class MissingConditions
{
    private static readonly string[] IntegerLetters = ["j", "k", "l", "m", "n", "M", "N"];

    private static readonly Vocabulary Builtins = new(Problem.Library);

    public static string RangeOf(string index) => $"{index} in 0..inf";

    /// <summary>The complex variables that stand where an integer belongs. One that a condition puts inside <c>abs</c> is meant to be complex.</summary>
    public static List<string> IndicesOf(Claim claim)
    {
        var written = claim.Holds.SelectMany(assertion => assertion.Statement?.Sides ?? []).Concat(claim.Definitions.Select(definition => definition.Body)).ToList();
        var inGamma = written.SelectMany(side => side.Nodes()).Where(node => node is Call("qgamma", _)).SelectMany(call => call.FreeNames()).Except(Indices.Of(written, Builtins));
        var complex = Problems(claim).SelectMany(problem => problem.Region.Conditions).SelectMany(condition => condition.Nodes())
            .Select(node => node is Call("abs", [Symbol symbol]) ? symbol.Name : null).OfType<string>();
        return [.. Indices.Of(Sides(claim), Builtins).Intersect(Continuous(claim)).Except(inGamma).Except(complex).Where(name => name != "q")];
    }

    /// <summary>The complex variables that have the name of an integer and stand in an exponent.</summary>
    public static List<string> Exponents(Claim claim) =>
    [
        .. Sides(claim).SelectMany(side => side.Nodes()).SelectMany(node => node is Binary(Operation.Power, _, var exponent) ? exponent.FreeNames() : [])
            .Intersect(IntegerLetters).Intersect(Continuous(claim)),
    ];

    /// <summary>|z| &lt; 1 for each series whose terms come to behave as zᵏ, unless the claim says so already.</summary>
    public static List<string> Convergence(Claim claim)
    {
        var (variables, stated) = (Continuous(claim).ToHashSet(), Problems(claim).SelectMany(problem => problem.Region.Conditions).Select(condition => $"{condition}"));
        var known = variables.Concat(Problems(claim).SelectMany(problem => problem.Region.Integers).Select(range => range.Name)).ToHashSet();
        var ratios = Sides(claim).SelectMany(side => side.Nodes()).SelectMany(Ratios)
            .Where(ratio => ratio.FreeNames().All(known.Contains) && ratio.FreeNames().Any(name => name != "q" && variables.Contains(name)));
        return [.. ratios.Select(ratio => $"abs({Tidy.Terms(ratio) switch { [var only] => only.Value, _ => ratio }}) < 1").Except(stated)];
    }

    /// <summary>Those that may explain an outcome: all if it is undecided, and if it is refuted those that its counterexample breaks.</summary>
    public static List<string> Convergence(Claim claim, Outcome outcome) => outcome switch
    {
        { Verdict: Verdict.Undecided } => Convergence(claim),
        { Counterexample: { Modulus: null } found } => Convergence(claim).FindAll(condition => IsBrokenAt(condition, found)),
        _ => [],
    };

    private static bool IsBrokenAt(string condition, Counterexample found)
    {
        try
        {
            var modulus = FormulaParser.ParseStatement(condition).Sides[0];
            var point = found.Point.Where(variable => modulus.FreeNames().Contains(variable.Key));
            return new Calculation(Problem.Library, $"{modulus}", point).Decimals(15).ToComplex().Real >= 1;
        }
        catch (Exception failure) when (failure is InputException or NotReachedException)
        {
            return false;
        }
    }

    private static IEnumerable<Problem> Problems(Claim claim) => claim.Holds.SelectMany(assertion => assertion.Problems);

    private static IEnumerable<Formula> Sides(Claim claim) => Problems(claim).SelectMany(problem => (Formula[])[problem.Comparison.Left, problem.Comparison.Right]);

    private static IEnumerable<string> Continuous(Claim claim) => Problems(claim).SelectMany(problem => problem.Region.Continuous);

    private static bool Terminates(Formula parameter) => Indices.Termination(parameter) is not null;

    private static IEnumerable<Formula> Ratios(Formula node) => node switch
    {
        Call("phi", [ListOf upper, ListOf lower, var z, _]) when upper.Children.Count == lower.Children.Count + 1 && !upper.Children.Any(Terminates) => [z],
        Call("hyper", [ListOf upper, ListOf lower, var z]) when upper.Children.Count == lower.Children.Count + 1 && !upper.Children.Any(a => a is Negation) => [z],
        Call("appell", [var a, var b1, var b2, _, var z1, var z2, _]) when !Terminates(a) => [.. Terminates(b1) ? [] : (Formula[])[z1], .. Terminates(b2) ? [] : (Formula[])[z2]],
        Binder { Name: "sum", Arguments: [var low, Call("inf", _)] } sum => SumRatios(sum, isBilateral: low is Negation { Operand: Call("inf", _) }),
        _ => [],
    };

    /// <summary>Upwards, a q-Pochhammer symbol tends to a constant. Downwards, (a)ₖ/(b)ₖ behaves as (b/a)⁻ᵏ.</summary>
    private static IEnumerable<Formula> SumRatios(Binder sum, bool isBilateral)
    {
        var (k, term) = (new Symbol(sum.Variable), sum.Body);
        while (term is Binder { Name: "sum" } inner)
        {
            term = inner.Body;
        }

        var (upwards, downwards, excess, factorials) = (Tidy.One, Tidy.One, 0, 0);
        static Formula With(Formula ratio, bool divides, Formula factor) => divides ? Tidy.Over(ratio, factor) : Tidy.Times(ratio, factor);
        foreach (var (divides, factor) in Tidy.Factors(term).Where(factor => factor.Value.FreeNames().Contains(k.Name)))
        {
            switch (factor)
            {
                case Binary(Operation.Power, var x, var exponent) when !x.FreeNames().Contains(k.Name):
                    if (Slope(exponent, k) is not var (isNegative, slope))
                    {
                        return [];
                    }

                    var step = Tidy.IntegerOf(x) == -1 ? Tidy.One : Tidy.Power(x, slope);
                    (upwards, downwards) = (With(upwards, divides != isNegative, step), With(downwards, divides == isNegative, step));
                    break;
                case Call("qp", [var a, var n, _]) when !(Terminates(a) && !divides) && !(divides && Slope(n, k) is (true, _)):
                    downwards = With(downwards, !divides, a);
                    excess += divides ? -1 : 1;
                    isBilateral &= n.Equals(k);
                    break;
                case Call("factorial" or "rising", _):
                    factorials += divides ? -1 : 1;
                    break;
                case Binary { Operation: Operation.Add or Operation.Subtract } or Symbol when !isBilateral:
                    break;
                default:
                    return [];
            }
        }

        return factorials != 0 ? [] : isBilateral && excess == 0 ? [upwards, downwards] : [upwards];
    }

    /// <summary>The coefficient of k in a linear form, with its sign apart.</summary>
    private static (bool IsNegative, Formula Value)? Slope(Formula form, Symbol k) =>
        Tidy.Terms(form).FindAll(term => term.Value.FreeNames().Contains(k.Name)) is [var (isNegative, only)]
        && Tidy.Factors(only) is var factors && factors.Remove((false, k)) && !factors.Exists(factor => factor.Value.FreeNames().Contains(k.Name))
            ? (isNegative, factors.Aggregate(Tidy.One, (slope, factor) => factor.Divides ? slope / factor.Value : Tidy.Times(slope, factor.Value)))
            : null;
}
