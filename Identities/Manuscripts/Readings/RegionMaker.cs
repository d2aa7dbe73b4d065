using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Identities.Pasting;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Readings;

/// <summary>Gives a claim its region: what the document says, what its definitions need, and what the form of the formula suggests.</summary>
internal sealed class RegionMaker
{
    /// <summary>How many values of each integer are tried in an orthogonality relation or the like, where each costs an integral.</summary>
    private const int CostlySizes = 3;

    private readonly Func<ClaimText, Claim> compile;
    private readonly ClaimText text;
    private readonly Stance stance;
    private readonly Binding binding;
    private readonly Naming naming;
    private readonly Claim bare;
    private readonly List<Formula> nodes;
    private readonly List<string> variables;
    private readonly OrderedDictionary<string, Condition.Range> ranges = [];
    private readonly List<Comparison> bounds = [];

    public RegionMaker(Func<ClaimText, Claim> compile, ClaimText text, Stance stance, Binding binding, Naming naming)
    {
        (this.compile, this.text, this.stance, this.binding, this.naming, bare) = (compile, text, stance, binding, naming, compile(text));
        nodes = [.. bare.Holds[0].Problems.SelectMany(problem => problem.Comparison.Nodes())];
        var free = bare.Holds[0].Problems.SelectMany(problem => problem.Comparison.FreeNames());
        variables = [.. bare.Holds[0].Problems[0].Region.Continuous.Intersect(free)];
    }

    /// <summary>The entries that the document does not give.</summary>
    public List<string> Added { get; } = [];

    public ClaimText Complete(List<Condition> stated)
    {
        var required = binding.Basis.Requires.SelectMany(WrittenOut).Where(condition => condition.Names.All(variables.Contains)).ToList();
        AddIntegers(stated, required);
        var series = SeriesVariable(stated);
        bounds.AddRange(stated.OfType<Condition.Bound>().Where(bound => bound.Names.Any(name => variables.Contains(name) || binding.Letters.ContainsKey(name)))
            .Concat(required.OfType<Condition.Bound>()).Select(bound => bound.Comparison.Map(naming.Of)));
        bounds.RemoveAll(bound => bound.FreeNames() is [] || (series is not null && binding.WrittenOut(bound.Left - bound.Right).Has(series)) || TryNarrow(bound)
            || (bound.Relation == Relation.NotEqual && !Algebra.Names(bound.Left - bound.Right).TrueForAll(ranges.ContainsKey)));
        AddGuessed(stated, series);

        var result = text with { Where = [.. ranges.Values.Select(range => $"{range}"), .. bounds.Select(bound => $"{bound}").Distinct()], Series = series is null ? [] : [series] };
        var convergence = series is null ? MissingConditions.Convergence(compile(result)) : [];
        Added.AddRange([.. convergence, .. result.Series.Select(name => $"a formal series in {name}")]);
        return result with { Where = [.. result.Where, .. convergence], Sizes = series is null ? Sizes() : [] };
    }

    private static bool IsInfiniteSum(Formula node) => node is Binder { Name: "sum", Arguments: [_, Call("inf", _)] };

    private IEnumerable<Condition> WrittenOut(Condition condition) => condition switch
    {
        Condition.Bound bound => [new Condition.Bound(bound.Comparison.Map(binding.WrittenOut))],
        _ => Algebra.Names(binding.WrittenOut(new Symbol(condition.Names[0]))).Select(name => new Condition.Whole(name)),
    };

    private void AddIntegers(List<Condition> stated, List<Condition> required)
    {
        bool IsKnown(Formula end) => Algebra.Names(end).TrueForAll(variables.Contains);
        foreach (var range in stated.OfType<Condition.Range>().Where(range => variables.Contains(range.Name) && IsKnown(range.Low)))
        {
            ranges.TryAdd(range.Name, IsKnown(range.High) ? range : range with { High = Calls.Infinity });
        }

        var said = stated.OfType<Condition.Whole>().Select(whole => whole.Name).ToList();
        var inEnds = ranges.Values.SelectMany(range => Algebra.Names(range.Low + range.High));
        var indices = MissingConditions.IndicesOf(bare).Concat(MissingConditions.Exponents(bare)).Concat(inEnds).Concat(said)
            .Concat(required.OfType<Condition.Whole>().Select(whole => whole.Name)).Concat(stance == Stance.Whole ? OnlyInExponents() : []);
        foreach (var name in indices.Intersect(variables).Except(ranges.Keys).Where(name => name != "q").ToList())
        {
            var isBounded = stated.OfType<Condition.Bound>().Any(bound => bound.Names is [var only] && only == name && Least(bound.Comparison, name) is not null);
            var low = isBounded || (said.Contains(name) && stance != Stance.Larger) ? -Calls.Infinity : Formula.Of(stance == Stance.Larger ? 2 : 0);
            ranges[name] = new(name, low, Calls.Infinity);
            Added.AddRange(isBounded || low is Negation ? [] : [$"{ranges[name]}"]);
        }
    }

    private IEnumerable<string> OnlyInExponents() => variables.Where(name => bare.Holds[0].Problems.All(problem =>
        !(problem.Comparison.Left - problem.Comparison.Right).Rewrite(node => node is Binary(Operation.Power, var @base, _) ? @base : node).FreeNames().Contains(name)));

    /// <summary>The least value that an inequality leaves to an integer, if it says only that.</summary>
    private static int? Least(Comparison comparison, string name)
    {
        var (low, relation, high) = comparison.Ascending();
        return relation is Relation.Less or Relation.LessOrEqual && Algebra.Linear(high - low, name) is var (slope, rest) && slope == 1 && Tidy.IntegerOf(rest) is { } shift
            ? (relation == Relation.Less ? 1 : 0) - shift
            : null;
    }

    /// <summary>Takes a lower bound of an integer into its range.</summary>
    private bool TryNarrow(Comparison bound)
    {
        if (Algebra.Names(bound.Left - bound.Right) is not [var name] || !ranges.TryGetValue(name, out var range) || Least(bound, name) is not { } least
            || (range.Low.Equals(-Calls.Infinity) ? int.MinValue : Tidy.IntegerOf(range.Low)) is not { } low)
        {
            return false;
        }

        var narrowed = range with { Low = Formula.Of(Math.Max(low, least)) };
        Added.AddRange(Added.Remove($"{range}") ? [$"{narrowed}"] : []);
        ranges[name] = narrowed;
        return true;
    }

    private void AddGuessed(List<Condition> stated, string? series)
    {
        var count = bounds.Count;
        var hasBranches = nodes.Exists(node => node is Call("abs" or "conj" or "sqrt" or "log", _));
        foreach (var angle in binding.Letters.Values.Select(value => value is Call("cos", [var inner]) && hasBranches ? inner : null).OfType<Formula>())
        {
            bounds.AddRange([new(Tidy.Zero, Relation.Less, angle), new(angle, Relation.Less, new Symbol("pi"))]);
        }

        if (stance == Stance.Positive)
        {
            var compared = bounds.SelectMany(bound => (Formula[])[bound.Left, bound.Right]).OfType<Symbol>().Select(symbol => symbol.Name).ToList();
            var open = variables.Except(ranges.Keys).Except(compared).Where(name => name != series).Select(name => new Symbol(name));
            bounds.AddRange(open.SelectMany(x => (Comparison[])[new(Tidy.Zero, Relation.Less, x), new(x, Relation.Less, Tidy.One)]));
        }

        if (stance == Stance.Larger)
        {
            var unranged = ranges.Keys.Except(stated.OfType<Condition.Range>().Where(range => !range.High.Equals(Calls.Infinity)).Select(range => range.Name)).ToList();
            var lengths = nodes.SelectMany(node => node is Call call ? call.Children.Where((_, i) => Indices.IsIndex(call.Name, i)) : node is Binder binder ? binder.Arguments : []);
            var choices = nodes.Select(node => node is Call("qbinom" or "binom", [var n, var k, ..]) ? n - k : null).OfType<Formula>();
            var gaps = lengths.Concat(choices).Where(length => length.FreeNames() is [_, _, ..] names && names.All(ranges.ContainsKey) && names.Any(unranged.Contains));
            bounds.AddRange(gaps.Distinct().Select(gap => new Comparison(Tidy.Zero, Relation.Less, Unresolved.Of(gap))));
        }

        Added.AddRange(bounds.Skip(count).Select(bound => $"{bound}"));
    }

    /// <summary>The t of a generating function Σ cₙtⁿ. It is formal if nothing bounds it and no ratio of terms shows where the sum converges.</summary>
    private string? SeriesVariable(List<Condition> stated)
    {
        var found =
            from sum in nodes.Where(IsInfiniteSum).Cast<Binder>()
            where sum.Arguments[0] is Number
            from factor in Tidy.Factors(sum.Body).AsEnumerable().Reverse()
            where factor is (false, Binary(Operation.Power, Symbol { Name: not "q" }, Symbol index)) && index.Name == sum.Variable
            let name = ((Symbol)factor.Value.Children[0]).Name
            where variables.Contains(name) && !ranges.ContainsKey(name)
            where !nodes.Exists(node => node is Call("abs" or "conj", _) && node.FreeNames().Contains(name))
            orderby name is not ("t" or "z")
            select (Name: name, IsNested: sum.Body.Nodes().Any(node => node is Binder or Call("phi" or "hyper", _)));
        if (bare.Holds[0].Problems[0].Structure is not Problems.Commuting || found.FirstOrDefault() is not ({ } t, var isNested))
        {
            return null;
        }

        var isFormal = isNested && !stated.Exists(condition => condition is Condition.Bound && condition.Names.Contains(t));
        return isFormal != (stance == Stance.OtherSense) ? t : null;
    }

    private List<string> Sizes()
    {
        var isCostly = nodes.Exists(node => node is Binder { Name: "integral" or "contour" } || (ranges.Count > 1 && IsInfiniteSum(node)));
        return [.. ranges.Values.Where(range => isCostly && range.Low is Number && range.High.Equals(Calls.Infinity))
            .Select(range => $"{range with { High = Tidy.Shift(range.Low, CostlySizes - 1) }}")];
    }
}
