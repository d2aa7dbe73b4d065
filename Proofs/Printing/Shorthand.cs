using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Printing;

/// <summary>
/// Writes resolved formulas for a reader: with the names of the claim's definitions, with letters for the common operators on ladders,
/// and without the arguments that have their default. It remembers what it has used, so that each symbol can be introduced.
/// </summary>
internal sealed class Shorthand
{
    /// <summary>A smaller formula is as easy to read as its name.</summary>
    private const int SmallestNamed = 6;

    private static readonly Formula One = Formula.Of(1);

    private readonly Library library;
    private readonly List<Pattern> patterns;
    private readonly Dictionary<string, Formula> raising = [];
    private readonly Dictionary<Formula, Formula> folded = [];
    private readonly HashSet<string> taken;
    private readonly Dictionary<string, string> fresh = [];
    private readonly Dictionary<(string Stem, int Ladder), Symbol> letters = [];

    /// <param name="library">The built-ins.</param>
    /// <param name="definitions">Names for formulas, with resolved bodies. Of two with one name, the first counts.</param>
    /// <param name="proofs">The proofs that it will write.</param>
    public Shorthand(Library library, IEnumerable<Definition> definitions, IReadOnlyList<Derivation> proofs)
    {
        var nodes = proofs.SelectMany(proof => proof.Nodes()).ToList();
        var variables = nodes.SelectMany(node => node.Statement.Equation.FreeNames().Concat(node.Statement.Integers)).ToHashSet();
        this.library = library;
        var named = definitions.DistinctBy(one => one.Name).Where(one => !variables.Contains(one.Name) && IsWorthAName(one)).ToList();
        var calls = nodes.SelectMany(node => node.Statement.Equation.Nodes()).Select(node => (node as Call)?.Name ?? (node as FreeCall)?.Name).OfType<string>();
        taken = [.. variables, .. calls, .. named.Select(one => one.Name), .. proofs.SelectMany(proof => proof.Statement.Ladders)];
        foreach (var (ladder, name) in proofs.SelectMany(proof => proof.Statement.Ladders.Index()))
        {
            letters[("S", ladder)] = new(name);
            raising[name] = new Binder(ladder == 0 ? "band" : $"band{(Rational)(ladder + 1)}", "n", [One], One);
        }

        var sides = proofs.SelectMany(proof => (Formula[])[proof.Statement.Equation.Left, proof.Statement.Equation.Right]);
        patterns = Pattern.Of(named, sides, library).ConvertAll(one => new Pattern(one.Head, one.Parameters, InBands(one.Body, one.Parameters), one.Source));
        DeclaredLadders = letters.Count;
    }

    public int DeclaredLadders { get; }

    /// <summary>The definitions whose names it has used.</summary>
    public List<Definition> Used { get; } = [];

    /// <summary>The letters S for the raising operator, A for qⁿ and P for the projector on the lowest state, by ladder.</summary>
    public IReadOnlyDictionary<(string Stem, int Ladder), Symbol> Letters => letters;

    /// <summary>The built-ins that it has had to write with their implied arguments.</summary>
    public SortedSet<string> WithImplied { get; } = new(StringComparer.Ordinal);

    public bool HasUsedWhen { get; private set; }

    /// <summary>A name that nothing in the proofs has. It is the same at every call.</summary>
    public string Named(string stem) => fresh.GetValueOrDefault(stem) ?? (fresh[stem] = Fresh(stem));

    private string Fresh(string stem) =>
        Enumerable.Range(1, int.MaxValue - 1).Select(i => i == 1 ? stem : $"{stem}{(Rational)i}").First(taken.Add);

    /// <summary>A resolved formula as one would write it, with no argument that has its default value.</summary>
    public static Formula Unresolved(Formula formula, Library library) => formula.Rewrite(node => node switch
    {
        Binder binder => new Call(binder.Name, [new Symbol(binder.Variable), .. binder.Children]),
        FreeCall call => new Call(call.Name, call.Children),
        Call(var name, []) => new Symbol(name),
        Call call when library.Signatures.GetValueOrDefault(call.Name) is { } signature && call.Children.Count == signature.Parameters.Length =>
            WithoutDefaults(call, signature),
        _ => node,
    });

    public Formula Of(Formula formula) => Of(formula, null);

    /// <summary>What a definition stands for, in terms of the others.</summary>
    public Formula BodyOf(Definition definition) => Of(definition.Body, definition);

    private static bool IsWorthAName(Definition definition) =>
        definition.Body.Size >= (definition.Parameters.Count == 0 ? SmallestNamed / 2 : SmallestNamed) || definition.Body is Binder or Call { Children.Count: > 1 };

    private static Call WithoutDefaults(Call call, Signature signature)
    {
        bool IsDefault(int i) => i >= signature.FewestArguments && (call.Children[i].Equals(new Symbol(signature.Defaults[i - signature.FewestArguments]))
            || call.Children[i].Equals(signature.Fallbacks.GetValueOrDefault(signature.Parameters[i])));
        if (call is ("on", [var m, ListOf spaces, ..]))
        {
            return new("on", [m, .. spaces.Children]);
        }

        // Where one implied argument has another value, they are all shown.
        var all = Enumerable.Range(0, call.Children.Count).ToList();
        var kept = all.Skip(signature.MostArguments).All(IsDefault) ? all.FindLastIndex(i => !IsDefault(i)) + 1 : all.Count;
        return new(call.Name, [.. call.Children.Take(kept)]);
    }

    /// <summary>The checker has a band for the name of a ladder in some steps, and so the patterns have it in all.</summary>
    private Formula InBands(Formula formula, IReadOnlyList<string> except) => formula.Substitute(raising.Where(one => !except.Contains(one.Key)).ToDictionary());

    private Formula Of(Formula formula, Definition? except)
    {
        var neat = Neatening.Of(Fold(InBands(formula, except?.Parameters ?? []), except));
        foreach (var call in neat.Nodes().OfType<Call>())
        {
            HasUsedWhen |= call.Name == Judgement.When;
            var signature = library.Signatures.GetValueOrDefault(call.Name);
            if (call.Name != "on" && call.Children.Count == signature?.Parameters.Length && WithoutDefaults(call, signature).Children.Count > signature.MostArguments)
            {
                WithImplied.Add(call.Name);
            }
        }

        return Unresolved(neat, library);
    }

    private Formula Fold(Formula node, Definition? except)
    {
        if (node.Children.Count == 0)
        {
            return node;
        }

        // The terms of one proof share most of their parts.
        return except is not null ? FoldAnew(node, except) : folded.GetValueOrDefault(node) ?? (folded[node] = FoldAnew(node, null));
    }

    private Formula FoldAnew(Formula node, Definition? except)
    {
        var candidates = patterns.Where(one => except is null || one.Source?.Name != except.Name);
        var factors = patterns.Count == 0 ? [] : Pattern.FactorsOf(node);
        foreach (var pattern in candidates.Where(one => one.Body.Size <= node.Size))
        {
            if (pattern.ShortFormOf(node) is { } whole)
            {
                return Use(pattern, whole, except);
            }

            for (var start = 0; pattern.Factors.Count > 1 && start + pattern.Factors.Count <= factors.Count; start++)
            {
                if (pattern.ShortFormOf(factors, start) is { } part)
                {
                    var (before, after) = (Product(factors[..start]), Product(factors[(start + pattern.Factors.Count)..]));
                    return Fold(before, except) * Use(pattern, part, except) * Fold(after, except);
                }
            }
        }

        return Letter(node) ?? node.With([.. node.Children.Select(child => Fold(child, except))]);
    }

    private static Formula Product(List<(Formula Factor, bool Divides)> factors) =>
        factors.Aggregate(One, (product, next) => next.Divides ? product / next.Factor : product.Equals(One) ? next.Factor : product * next.Factor);

    private Formula Use(Pattern pattern, Formula shortForm, Definition? except)
    {
        Used.AddRange(pattern.Source is { } source && !Used.Contains(source) ? [source] : []);
        return shortForm.With([.. shortForm.Children.Select(argument => Fold(argument, except))]);
    }

    private Formula? Letter(Formula node)
    {
        if (node is not Binder { Name: ['b', 'a', 'n', 'd', .. var number], Arguments: [var shift] } band)
        {
            return null;
        }

        var (ladder, n) = (number is [var digit] ? digit - '1' : 0, new Symbol(band.Variable));
        Symbol Called(string stem) => letters.GetValueOrDefault((stem, ladder)) ?? (letters[(stem, ladder)] = new(Fresh(stem + number)));
        return band.Body.Equals(One) ? Called("S").Pow(shift)
            : !shift.Equals(Formula.Of(0)) ? null
            : band.Body.Equals(new Symbol("q").Pow(n)) ? Called("A")
            : band.Body.Equals(new Call("kdelta", [n, shift])) ? Called("P")
            : null;
    }
}
