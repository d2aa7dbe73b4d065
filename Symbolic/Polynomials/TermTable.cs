using System.Collections;

namespace AsepProofs.Symbolic.Polynomials;

/// <summary>
/// The non-zero terms of a polynomial, in the order of their arrival, except that a new one takes the place of the last that cancelled.
/// Most polynomials have a term or two, so a short table is one array that is searched from its start, and only a long one has buckets.
/// </summary>
internal sealed class TermTable : IReadOnlyDictionary<Monomial, Rational>
{
    private const int MostUnindexed = 8;

    // A link is a place plus 1, so that 0 ends a chain.
    private Entry[] entries;
    private int[]? buckets;
    private int used;
    private int firstFree;

    public TermTable(int capacity)
    {
        entries = capacity == 0 ? [] : new Entry[capacity];
        BuildIndex();
    }

    public int Count { get; private set; }

    public IEnumerable<Monomial> Keys
    {
        get
        {
            foreach (var term in this)
            {
                yield return term.Key;
            }
        }
    }

    public IEnumerable<Rational> Values
    {
        get
        {
            foreach (var term in this)
            {
                yield return term.Value;
            }
        }
    }

    public Rational this[Monomial key] => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException($"There is no term in {key}.");

    public bool ContainsKey(Monomial key) => Find(key) >= 0;

    public bool TryGetValue(Monomial key, out Rational value)
    {
        var place = Find(key);
        value = place < 0 ? default : entries[place].Coefficient;
        return place >= 0;
    }

    /// <summary>Adds a term, and says whether its monomial is new.</summary>
    public bool Add(Monomial monomial, Rational coefficient)
    {
        var place = Find(monomial);
        if (place < 0)
        {
            AddNew(monomial, coefficient);
        }
        else if ((entries[place].Coefficient += coefficient).IsZero)
        {
            Free(place);
        }

        return place < 0;
    }

    /// <summary>Adds a term whose monomial is known not to be here.</summary>
    public void AddNew(Monomial monomial, Rational coefficient)
    {
        if (coefficient.IsZero)
        {
            return;
        }

        var place = TakePlace();
        ref var entry = ref entries[place];
        (entry.Monomial, entry.Coefficient, entry.Hash) = (monomial, coefficient, monomial.GetHashCode());
        Link(place);
        Count++;
    }

    public bool Remove(Monomial monomial, out Rational coefficient)
    {
        var place = Find(monomial);
        coefficient = place < 0 ? default : entries[place].Coefficient;
        if (place >= 0)
        {
            Free(place);
        }

        return place >= 0;
    }

    /// <summary>The same terms with no gaps between them, and room for some more.</summary>
    public TermTable Copy(int room)
    {
        var copy = new TermTable(Count + room);
        foreach (var (monomial, coefficient) in this)
        {
            copy.AddNew(monomial, coefficient);
        }

        return copy;
    }

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<KeyValuePair<Monomial, Rational>> IEnumerable<KeyValuePair<Monomial, Rational>>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ref int Bucket(int hash) => ref buckets![hash & (buckets.Length - 1)];

    /// <summary>The place of a monomial, or −1.</summary>
    private int Find(Monomial monomial)
    {
        var hash = monomial.GetHashCode();
        var place = (buckets is null ? used : Bucket(hash)) - 1;
        while (place >= 0 && !(entries[place].Hash == hash && monomial.Equals(entries[place].Monomial)))
        {
            place = (buckets is null ? place : entries[place].Next) - 1;
        }

        return place;
    }

    private int TakePlace()
    {
        if (firstFree > 0)
        {
            var place = firstFree - 1;
            firstFree = entries[place].Next;
            return place;
        }

        if (used == entries.Length)
        {
            Array.Resize(ref entries, Math.Max(2, 2 * used));
            BuildIndex();
        }

        return used++;
    }

    private void Free(int place)
    {
        if (buckets is not null)
        {
            ref var link = ref Bucket(entries[place].Hash);
            while (link != place + 1)
            {
                link = ref entries[link - 1].Next;
            }

            link = entries[place].Next;
        }

        (entries[place], firstFree) = (new() { Next = firstFree }, place + 1);
        Count--;
    }

    private void Link(int place)
    {
        if (buckets is not null)
        {
            ref var first = ref Bucket(entries[place].Hash);
            (entries[place].Next, first) = (first, place + 1);
        }
    }

    /// <summary>For a table with no free places.</summary>
    private void BuildIndex()
    {
        buckets = entries.Length > MostUnindexed ? new int[BitOperations.RoundUpToPowerOf2((uint)entries.Length)] : null;
        for (var place = 0; place < used; place++)
        {
            Link(place);
        }
    }

    internal struct Enumerator(TermTable table) : IEnumerator<KeyValuePair<Monomial, Rational>>
    {
        private int place = -1;

        public readonly KeyValuePair<Monomial, Rational> Current => new(table.entries[place].Monomial!, table.entries[place].Coefficient);

        readonly object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            do
            {
                place++;
            }
            while (place < table.used && table.entries[place].Monomial is null);

            return place < table.used;
        }

        public void Reset() => place = -1;

        public readonly void Dispose()
        {
        }
    }

    /// <summary>A term, or with no monomial a free place. Next links the terms of a bucket, or the free places.</summary>
    private struct Entry
    {
        public Monomial? Monomial;
        public Rational Coefficient;
        public int Hash;
        public int Next;
    }
}
