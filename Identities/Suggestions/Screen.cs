using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Pasting;
using AsepProofs.Identities.Problems;
using AsepProofs.Numeric.Sampling;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Suggestions;

/// <summary>
/// Tries edited versions of one statement at a few probes, in double precision. A version is a list: the sides of the statement, and
/// then the bodies of the definitions that it uses. Passing here only earns a version its full verification.
/// </summary>
internal sealed class Screen
{
    private const int Checks = 6;
    private const int LowOrder = 3;

    private readonly Statement statement;
    private readonly IReadOnlyList<Definition> definitions;
    private readonly Declarations declared;
    private readonly EditResolver resolver;
    private readonly IEnumerator<Probe> source;
    private readonly List<Probe> drawn = [];
    private readonly List<Probe> checks;
    private readonly Dictionary<Formula, Formula> resolvedSides = [];
    private readonly HashSet<string> names;
    private readonly int failingLink;

    public Screen(Claim claim, Assertion assertion, Structure structure, SeededRandom random)
    {
        (statement, definitions, declared) = (assertion.Statement!, claim.Definitions, claim.Declared!);
        resolver = new(() => ResolverWith([]), statement.Sides);
        Original = new ListOf([.. statement.Sides, .. definitions.Select(definition => definition.Body)]);
        foreach (var side in statement.Sides)
        {
            resolvedSides[side] = resolver.Resolve(side);
        }

        Commutes = resolvedSides.Values.All(new Numbers(resolvedSides.Values, declared).Contains);
        var problem = WithEveryName(assertion.Problems[0] with { Structure = structure });
        names = [.. resolvedSides.Values.SelectMany(side => side.FreeNames()), .. problem.Region.Continuous, .. problem.Region.Integers.Select(range => range.Name)];
        source = Probe.In(problem, random, Effort).GetEnumerator();

        // A probe at which the statement fails comes first, since nearly every edit fails there too.
        var links = Links(Original)!;
        int Rank(Probe probe) => links.Select(probe.Of).Min(measure => measure is null ? 1 : measure.Value.Agrees ? 2 : 0);
        var candidates = Probes(Checks).Exists(probe => Rank(probe) < 2) ? Probes(Checks) : Probes(5 * Checks);
        checks = [.. candidates.OrderBy(Rank).Take(Checks)];
        SeesFailure = checks.Count > 0 && Rank(First) < 2;
        failingLink = checks.Count == 0 ? 0 : Math.Max(0, links.FindIndex(link => First.Of(link) is not { Agrees: true }));
    }

    public Effort Effort { get; } = new();

    public Formula Original { get; }

    /// <summary>Whether the statement is about numbers alone.</summary>
    public bool Commutes { get; }

    /// <summary>Whether the statement fails or has no value at some probe.</summary>
    public bool SeesFailure { get; }

    public Probe First => checks[0];

    /// <summary>The first so many probes, or fewer if the region yields no more.</summary>
    public List<Probe> Probes(int count)
    {
        while (drawn.Count < count && source.MoveNext())
        {
            drawn.Add(source.Current);
        }

        return [.. drawn.Take(count)];
    }

    /// <summary>The link of a version that fails in the original, at the first probe.</summary>
    public Measure? AtFirst(Formula version) => Links(version) is { } links ? First.Of(links[failingLink]) : null;

    /// <summary>The left side of that link less its right side.</summary>
    public Complex? Gap(Formula version, Probe probe) => Links(version) is { } links && probe.Of(links[failingLink]) is { } measure ? (measure.Agrees ? 0 : measure.Left - measure.Right) : null;

    public Complex? Value(Formula written, Probe probe) => probe.Of(resolver.Resolve(written));

    /// <summary>The values of the sides at the probes, if they agree wherever they have any, and have some at half the probes.</summary>
    public List<Complex?>? Passes(Formula version)
    {
        if (Links(version) is not { } links)
        {
            return null;
        }

        var values = new List<Complex?>();
        foreach (var probe in checks)
        {
            var measures = links.ConvertAll(probe.Of);
            values.Add(measures.Contains(null) ? null : measures[0]!.Value.Left);
            if (measures.Exists(measure => measure is { Agrees: false }) || 2 * values.Count(value => value is null) > checks.Count)
            {
                return null;
            }
        }

        return values;
    }

    /// <summary>Whether a product that is to vanish does so because a factor is 0 at the first probes, or an added one kills its neighbour.</summary>
    public bool HasZeroFactor(Formula version)
    {
        var (sides, own) = (version.Children.Take(statement.Sides.Count).ToList(), ResolverWith(Changed(version)));
        var products = sides.Contains(Tidy.Zero) ? sides.Select(side => Tidy.Factors(side).ConvertAll(factor => factor.Value)).Where(factors => factors.Count > 1) : [];
        var before = statement.Sides.Max(side => Tidy.Factors(side).Count);
        var parts = products.SelectMany(factors => factors.Count > Math.Max(2, before) ? factors.Concat(factors.Zip(factors.Skip(1), (a, b) => a * b)) : factors);
        return parts.Any(part => checks.Take(3).All(probe => probe.Of(own.Resolve(part)) == Complex.Zero));
    }

    /// <summary>The statement of a version. If a definition is changed, all are written out, so that the statement says it all.</summary>
    public Statement StatementOf(Formula version) => Changed(version).Count == 0
        ? statement with { Sides = [.. version.Children.Take(statement.Sides.Count)] }
        : WrittenOut(version);

    public Statement WrittenOut(Formula version) => statement with { Sides = [.. Sides(version).Select(Unresolved.Of)] };

    /// <summary>The definitions that a version changes.</summary>
    public List<Definition> Changed(Formula version) =>
        [.. definitions.Zip(version.Children.Skip(statement.Sides.Count)).Where(pair => !ReferenceEquals(pair.First.Body, pair.Second)).Select(pair => pair.First with { Body = pair.Second })];

    /// <summary>Series and ladders cost far less at a low order, where most slips show already.</summary>
    public static Structure Shortened(Structure structure) => structure switch
    {
        PowerSeries series => series with { Order = Math.Min(series.Order, LowOrder) },
        Ladders ladders => ladders with { Level = Math.Min(ladders.Level, LowOrder) },
        LadderSeries(var ladders, var series) => new LadderSeries((Ladders)Shortened(ladders), (PowerSeries)Shortened(series)),
        _ => structure,
    };

    /// <summary>A slip may have removed the only mention of a declared integer, which an edit must be able to bring back.</summary>
    private Problem WithEveryName(Problem problem)
    {
        var lost = declared.Ranges.Where(range => !problem.Region.Integers.Any(known => known.Name == range.Name) && range.Low.Value is Number && range.High.Value is Symbol { Name: "inf" });
        return problem with { Region = problem.Region with { Integers = [.. problem.Region.Integers, .. lost.Take(1).Select(range => new IntegerRange(range.Name, range.Low.Value, new Call("inf", [])))] } };
    }

    private Resolver ResolverWith(IEnumerable<Definition> changed) => new(Problem.Library, declared.Let.Select(let => let.Value).Concat(changed), declared.Variables, declared.Free);

    private List<Formula> Sides(Formula version)
    {
        var changed = Changed(version);
        Func<Formula, Formula> resolve = changed.Count == 0 ? resolver.Resolve : ResolverWith(changed).Resolve;
        return [.. version.Children.Take(statement.Sides.Count).Select(side => (changed.Count == 0 ? resolvedSides.GetValueOrDefault(side) : null) ?? resolve(side))];
    }

    private List<Comparison>? Links(Formula version)
    {
        try
        {
            // A part that an edit copies from elsewhere may name a variable that has no value here.
            var sides = Sides(version);
            return sides.TrueForAll(side => resolvedSides.ContainsValue(side) || side.FreeNames().All(names.Contains)) ? [.. (statement with { Sides = sides }).Links] : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
