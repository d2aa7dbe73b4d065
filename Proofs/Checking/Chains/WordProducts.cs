using AsepProofs.Proofs.Checking.Algebra;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>The products of an automaton's matrices over all short words, reduced by some relations. Words are numbered with their first letter as the highest digit.</summary>
internal sealed class WordProducts(Automaton automaton, Quotient quotient)
{
    private readonly ILookup<SiteLetter, Edge> edges = automaton.Edges.ToLookup(edge => edge.Letter);
    private readonly List<List<Dictionary<int, Words>>> rows = [[Automaton.Support(automaton.Start).ToDictionary(state => state, state => automaton.Start[state])]];
    private readonly List<List<Dictionary<int, Words>>> columns = [[Automaton.Support(automaton.End).ToDictionary(state => state, state => automaton.End[state])]];

    /// <summary>The letters that have an edge. A word with any other has the value 0.</summary>
    public IReadOnlyList<SiteLetter> Letters { get; } = [.. automaton.Letters];

    public int Count(int length) => (int)Math.Pow(Letters.Count, length);

    /// <summary>The states on which Start·X(w) may be other than 0, for a word w of at least so many letters.</summary>
    public List<int> Live(int length) => [.. automaton.Reach(Rows(length).SelectMany(row => row.Keys)).Order()];

    /// <summary>X(letter)·column.</summary>
    public Dictionary<int, Words> Apply(SiteLetter letter, IReadOnlyDictionary<int, Words> column) =>
        Gather(edges[letter].Where(edge => column.ContainsKey(edge.To)).Select(edge => (edge.From, edge.Weight, column[edge.To])));

    /// <summary>Start·X(w) for each word w.</summary>
    public List<Dictionary<int, Words>> Rows(int length)
    {
        while (rows.Count <= length)
        {
            rows.Add([.. rows[^1].SelectMany(_ => Letters, (row, letter) => Gather(edges[letter].Where(edge => row.ContainsKey(edge.From)).Select(edge => (edge.To, row[edge.From], edge.Weight))))]);
        }

        return rows[length];
    }

    /// <summary>X(w)·End for each word w.</summary>
    public List<Dictionary<int, Words>> Columns(int length)
    {
        while (columns.Count <= length)
        {
            columns.Add([.. Letters.SelectMany(_ => columns[^1], Apply)]);
        }

        return columns[length];
    }

    public Words Dot(IReadOnlyDictionary<int, Words> row, IReadOnlyDictionary<int, Words> column) =>
        quotient.Reduce(row.Where(entry => column.ContainsKey(entry.Key)).SelectMany(entry => entry.Value.Products(column[entry.Key])));

    private Dictionary<int, Words> Gather(IEnumerable<(int State, Words Left, Words Right)> products) => products.GroupBy(product => product.State)
        .Select(like => (like.Key, Value: quotient.Reduce(like.SelectMany(product => product.Left.Products(product.Right))))).Where(entry => !entry.Value.IsZero).ToDictionary();
}
