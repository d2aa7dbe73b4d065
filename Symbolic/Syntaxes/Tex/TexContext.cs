using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>What the whole of a formula says about each part: (a)ₙ beside a q is a q-Pochhammer symbol, and a letter that also stands alone is no function.</summary>
internal sealed class TexContext
{
    private const int MostSteps = 1_000_000;

    private readonly HashSet<string> lone = [];
    private readonly Dictionary<string, string> shapes = [];
    private readonly HashSet<string> outsideCases = [];
    private readonly List<string> conventions = [];
    private readonly List<string> real = [];
    private int steps;
    private int depth;

    /// <param name="nodes">The formula.</param>
    /// <param name="vocabulary">What is declared around it.</param>
    public TexContext(IReadOnlyList<TexNode> nodes, Vocabulary vocabulary)
    {
        Vocabulary = vocabulary;
        foreach (var run in nodes.Runs().Select(run => run.Bare()))
        {
            foreach (var (i, node) in run.Index())
            {
                Observe(node, run.ElementAtOrDefault(i + 1), run.ElementAtOrDefault(i + 2));
            }
        }

        IsAboutQ |= vocabulary.IsValue("q");
        Facts = IntegerFacts.Of(vocabulary);
        var all = nodes.Runs().SelectMany(run => run).ToList();
        var inCases = all.OfType<TexFence>().Where(fence => fence.Open == TexDelimiters.Cases).SelectMany(fence => fence.Items.Runs()).SelectMany(run => run);
        outsideCases.UnionWith(all.Except<TexNode>(inCases, ReferenceEqualityComparer.Instance).OfType<TexAtom>().Select(atom => atom.Letter).OfType<string>());
        var inDerivatives = all.OfType<TexFraction>().Where(fraction => fraction is { Above: [TexAtom { Text: "d" }, ..], Below: [TexAtom { Text: "d" }, ..] })
            .Sum(fraction => fraction.Above.Concat(fraction.Below).Count(node => node.Is("d")));
        HasParameterD = all.Count(node => node.Is("d")) > inDerivatives + all.Count(node => node is TexAtom { Text: @"\int" or @"\oint" });
    }

    public Vocabulary Vocabulary { get; }

    /// <summary>Whether it has the letter q, a basic hypergeometric series or a symbol such as (a)∞ or (ab)ₙ.</summary>
    public bool IsAboutQ { get; private set; }

    /// <summary>Whether it has a factorial, Γ or ᵣFₛ.</summary>
    public bool HasFactorials { get; private set; }

    public bool HasBinomials { get; private set; }

    /// <summary>Whether it has (q)ₙ or (a)∞, which cannot be rising factorials.</summary>
    public bool OmitsBase { get; private set; }

    public bool HasMatrices { get; private set; }

    /// <summary>Whether it has an italic d that is not part of a derivative or an integral.</summary>
    public bool HasParameterD { get; }

    /// <summary>What the declarations and the conditions beside it say of its integers.</summary>
    public IntegerFacts Facts { get; set; }

    /// <summary>The variables that a case compares, and that are therefore real.</summary>
    public IReadOnlyList<string> Real => real;

    /// <summary>The variables of the sums, limits and the like that are being read.</summary>
    public List<string> Bound { get; } = [];

    /// <summary>Those of them that are integers.</summary>
    public List<string> Indices { get; } = [];

    /// <summary>Those of them that are permutations, compositions or partitions.</summary>
    public List<string> Tuples { get; } = [];

    /// <summary>How many exponents enclose what is being read.</summary>
    public int Exponents { get; set; }

    public IReadOnlyList<string> Conventions => conventions;

    /// <summary>Whether the letter stands somewhere with no subscript, prime or argument.</summary>
    public bool StandsAlone(string letter) => lone.Contains(letter);

    public bool OccursOutsideCases(string letter) => outsideCases.Contains(letter);

    public void MakeReal(string name) => real.Add(name);

    /// <summary>The sides of a statement as the parser gives them, with what only the whole can settle.</summary>
    public IReadOnlyList<Formula> Settle(IReadOnlyList<Formula> sides) => new SpecialCases(Vocabulary, Assume).Of(TexConstants.Settle(sides, this), Facts);

    /// <summary>Records that the reading rests on a convention.</summary>
    public void Assume(string convention)
    {
        if (!conventions.Contains(convention))
        {
            conventions.Add(convention);
        }
    }

    /// <summary>Reads one level deeper, within the limits on nesting and work.</summary>
    public T Nested<T>(int offset, Func<T> read)
    {
        if (++steps > MostSteps)
        {
            throw new FormulaException("the formula is past the limit on size", offset);
        }

        var result = ++depth <= Limits.BracketDepth + 1 ? read() : throw FormulaReader.TooDeep(offset);
        depth--;
        return result;
    }

    /// <summary>The parameters of q-Pochhammer symbols multiply, as in (ab)ₙ, where those of rising factorials add.</summary>
    private static bool IsProduct(TexFence fence) =>
        fence.Open == "(" && fence.Items.Count(item => item is TexAtom { Letter: not null }) > 1 && !fence.Items.Any(item => item is TexAtom { Text: "+" or "-" or "," });

    private void Observe(TexNode node, TexNode? next, TexNode? afterNext)
    {
        var isIndexed = next is TexScript { IsRaised: false };
        var isApplied = (next is TexFence { Open: "(" } && afterNext is not TexScript { IsRaised: false }) || next is TexAtom { Text: "'" } || (next is TexScript && afterNext is TexFence { Open: "(" });
        if (node is TexAtom { Letter: { } letter })
        {
            IsAboutQ |= letter == "q" || (letter is "phi" or "Phi" or "psi" && isIndexed);
            HasFactorials |= letter == "Gamma" && isApplied && !isIndexed;
            lone.UnionWith(isIndexed || isApplied ? [] : [letter]);
            if (!(isIndexed && afterNext is TexFence) && !shapes.TryAdd(letter, node.Shown) && shapes[letter] != node.Shown)
            {
                throw node.Fault($"{shapes[letter]} and {node.Shown} may be one variable or two: write them alike, or rename one");
            }
        }

        IsAboutQ |= node is TexFence fence && next is TexScript { IsRaised: false } length && (length.Items is [TexAtom { Text: @"\infty" }] || IsProduct(fence));
        OmitsBase |= node is TexFence { Open: "(" } symbol && next is TexScript { IsRaised: false } index && !symbol.Items.Any(item => item.Is(";"))
            && (index.Items is [TexAtom { Text: @"\infty" }] || symbol.Items.Any(item => item.Is("q")));
        HasFactorials |= (next is TexAtom { Text: "!" } && node is not (TexScript or TexFence { Open: "[" })) || (node is TexScript && next is TexAtom { Text: "F" });
        HasBinomials |= node is TexFence { Open: "(", Items: [TexStack] };
        HasMatrices |= node is TexFence { Open: not TexDelimiters.Cases, Items: [TexStack matrix] } && matrix.Rows.Any(row => row.Any(cell => cell.Is("&")));
    }
}
