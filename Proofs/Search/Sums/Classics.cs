using AsepProofs.Proofs.Checking;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>A statement that a proof may cite, and its theorem, which is sought only once the statement is found to be of use.</summary>
internal sealed record Citable(string Name, Sequent Statement, Lazy<Theorem?> Theorem)
{
    /// <summary>Values at which to try it, beside those that the search finds.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, Formula>> At { get; init; } = [];

    /// <summary>Whether it is tried only on series in q alone. It has so many parameters that it would fit most others, to no purpose.</summary>
    public bool IsForNumbers { get; init; }

    public static Citable Of(Lemma lemma) => new(lemma.Name, lemma.Theorem.Statement, new(lemma.Theorem)) { At = lemma.At };
}

/// <summary>Classical theorems that any proof may cite. Each is proved by the checker, from those before it, when it is first wanted.</summary>
internal static class Classics
{
    /// <summary>How many of the theorems, from the first on, are the expansions of products as series.</summary>
    public const int Expansions = 3;

    /// <summary>What the very-well-poised sides of the limits of Watson's transformation share. In this form they are defined at a = 1.</summary>
    private const string WellPoised = "(1 - a*q^(2*k))*qp(a*q, k - 1)/qp(q, k)*a^(2*k)";

    private const string Watson = "the limit of Watson's transformation";

    private static readonly (string Name, string Equation)[] Statements =
    [
        ("the q-binomial theorem", "sum(k, 0, inf, qp(a, k)/qp(q, k)*z^k) = qp(a*z)/qp(z)"),
        ("Euler's series for 1/qp(z)", "sum(k, 0, inf, z^k/qp(q, k)) = 1/qp(z)"),
        ("Euler's series for qp(z)", "sum(k, 0, inf, (-z)^k*q^(k*(k - 1)/2)/qp(q, k)) = qp(z)"),
        ("Jacobi's triple product", "sum(k, -inf, inf, (-z)^k*q^(k*(k - 1)/2)) = qp(z)*qp(q/z)*qp(q)"),
        ("the triple product over 1 - z", "sum(k, 0, inf, sum(j, -k, k, (-1)^k*q^(k*(k + 1)/2)*z^j)) = qp([q, q*z, q/z])"),
        ("Jacobi's series for qp(q)^3", "sum(k, 0, inf, (-1)^k*(2*k + 1)*q^(k*(k + 1)/2)) = qp(q)^3"),
        ("a limit of Bailey's 6psi6 sum", "sum(k, -inf, inf, (1 - a*q^(2*k))*qp(b, k)/qp(a*q/b, k)*(-a^2/b)^k*q^(k*(3*k - 1)/2)) = qp([q, a, q/a])/qp([a*q/b, q/b])"),
        ("the quintuple product", "sum(k, -inf, inf, z^(3*k)*q^(k*(3*k - 1)/2)*(1 - z*q^k)) = qp([q, z, q/z])*qp([q*z^2, q/z^2], inf, q^2)"),
        ("the q-Gauss sum", "sum(k, 0, inf, qp([a, b], k)/qp([q, c], k)*(c/(a*b))^k) = qp([c/a, c/b])/qp([c, c/(a*b)])"),
        ("Cauchy's 1phi1 sum", "sum(k, 0, inf, qp(a, k)/qp([q, c], k)*(-c/a)^k*q^(k*(k - 1)/2)) = qp(c/a)/qp(c)"),
        ("Cauchy's 0phi1 sum", "sum(k, 0, inf, c^k*q^(k*(k - 1))/qp([q, c], k)) = 1/qp(c)"),
        ("the Rogers-Selberg identity", $"qp(a*q)*sum(k, 0, inf, a^k*q^(k^2)/qp(q, k)) = 1 + sum(k, 1, inf, {WellPoised}*(-1)^k*q^(k*(5*k - 1)/2))"),
        ("Rogers's first companion series", "qp(-a*q^2, inf, q^2)*sum(k, 0, inf, a^k*q^(k^2)/(qp(q^2, k, q^2)*qp(-a*q^2, k, q^2))) = sum(k, 0, inf, a^k*q^(k^2)/qp(q, k))"),
        ("Rogers's second companion series", "qp(-a*q, inf, q^2)*sum(k, 0, inf, a^k*q^(k^2 + k)/(qp(q^2, k, q^2)*qp(-a*q, k, q^2))) = sum(k, 0, inf, a^k*q^(k^2)/qp(q, k))"),
        ("Rogers's third companion series", "sum(k, 0, inf, a^k*q^(k^2)/(qp(q^2, k, q^2)*qp(a*q, k, q^2)))*qp(a*q, inf, q^2) = sum(k, 0, inf, a^(2*k)*q^(4*k^2)/qp(q^4, k, q^4))"),
        ($"{Watson} with (d;q)k above", $"qp(a*q)*sum(k, 0, inf, qp(d, k)*(-a/d)^k*q^(k*(k + 1)/2)/qp(q, k)) = qp(a*q/d)*(1 + sum(k, 1, inf, {WellPoised}*qp(d, k)/qp(a*q/d, k)*q^(2*k^2)/d^k))"),
        ($"{Watson} with (b;q)k below", $"qp(a*q)*sum(k, 0, inf, a^k*q^(k^2)/qp([q, b], k)) = 1 + sum(k, 1, inf, {WellPoised}*qp(a*q/b, k)/qp(b, k)*(b/a)^k*q^(k*(2*k - 1)))"),
        ($"{Watson} with (d;q)k over (b;q)k", $"qp(a*q)*sum(k, 0, inf, qp(d, k)*(-a/d)^k*q^(k*(k + 1)/2)/qp([q, b], k)) = qp(a*q/d)*(1 + sum(k, 1, inf, {WellPoised}*qp([a*q/b, d], k)/qp([b, a*q/d], k)*(-b/(a*d))^k*q^(k*(3*k - 1)/2)))"),
    ];

    /// <summary>The values at which a theorem is a case of the one before it, where so much cancels that no search would find them.</summary>
    private static readonly Dictionary<string, (string Name, string Value)[]> Cases = new()
    {
        ["Jacobi's series for qp(q)^3"] = [("z", "1")],
        ["the quintuple product"] = [("a", "z^2"), ("b", "-z")],
    };

    public static IReadOnlyList<Citable> All { get; } = [.. Statements.Select((statement, i) => State(statement.Name, statement.Equation, i))];

    /// <summary>Those that have been proved so far.</summary>
    public static IEnumerable<Lemma> Known => All.Where(one => one.Theorem is { IsValueCreated: true, Value: not null }).Select(one => new Lemma(one.Name, one.Theorem.Value!));

    private static Citable State(string name, string text, int position)
    {
        var equation = FormulaParser.ParseStatement(text).Links.Single().Map(new Resolver(Library.Standard).Resolve);
        var statement = new Sequent(equation, new(Library.Standard, [], []));
        return new(name, statement, new(() => new Prover(AdviceFor(position)) { Library = () => All.Take(position) }.Establish(statement, name, isClassical: true)?.Theorem))
        {
            IsForNumbers = name.StartsWith(Watson, StringComparison.Ordinal),
        };
    }

    private static Advice AdviceFor(int position) => Cases.TryGetValue(All[position].Name, out var values) && All[position - 1] is { Theorem.Value: { } general } before
        ? new([new(before.Name, general) { At = [values.ToDictionary(value => value.Name, value => FormulaParser.Parse(value.Value))] }], [])
        : Advice.None;
}
