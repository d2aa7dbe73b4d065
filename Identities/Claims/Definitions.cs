using System.Collections;
using System.Runtime.CompilerServices;
using AsepProofs.Symbolic.Evaluation;

namespace AsepProofs.Identities.Claims;

/// <summary>
/// The entries of <c>let</c>, in order. Those of a claim lie over those of its file, which all its claims share without a copy.
/// </summary>
[CollectionBuilder(typeof(Definitions), nameof(Of))]
internal sealed class Definitions : IEnumerable<Written<Definition>>, IDefinitions
{
    private readonly Written<Definition>[] own;
    private readonly Dictionary<string, int> positions = [];
    private readonly Definitions? outer;
    private readonly IReadOnlySet<string> hidden;

    private Definitions(Written<Definition>[] own, Definitions? outer, IReadOnlySet<string> hidden)
    {
        (this.own, this.outer, this.hidden) = (own, outer, hidden);
        foreach (var (position, let) in own.Index())
        {
            positions[let.Value.Name] = position;
        }
    }

    public IEnumerable<Definition> All => this.Select(let => let.Value);

    /// <summary>The names that only look Latin or Greek.</summary>
    public IReadOnlyList<string> ForeignNames =>
        field ??= [.. outer?.ForeignNames ?? [], .. positions.Keys.Where(name => LookAlikes.Skeleton(name) != name)];

    public static Definitions Of(ReadOnlySpan<Written<Definition>> entries) => new(entries.ToArray(), null, new HashSet<string>());

    /// <summary>These over a file's, of which some names are hidden.</summary>
    public Definitions Over(Definitions file, IReadOnlySet<string> hiddenNames) => new([.. this], file, hiddenNames);

    /// <summary>The entry for a name, or null.</summary>
    public Written<Definition>? Entry(string name) =>
        positions.TryGetValue(name, out var position) ? own[position] : hidden.Contains(name) ? null : outer?.Entry(name);

    public Definition? Find(string name) => Entry(name)?.Value;

    /// <summary>The entries of some of these definitions, in the order they are written.</summary>
    public IEnumerable<Written<Definition>> Entries(IEnumerable<Definition> some) =>
        some.Select(let => let.Name).OrderBy(Position).Select(name => Entry(name)!);

    public IEnumerator<Written<Definition>> GetEnumerator() =>
        (outer?.Where(let => !hidden.Contains(let.Value.Name)) ?? []).Concat(own).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A key that orders the names. The outer ones lie below 0.</summary>
    private long Position(string name) => positions.TryGetValue(name, out var position) ? position : outer!.Position(name) - int.MaxValue;
}
