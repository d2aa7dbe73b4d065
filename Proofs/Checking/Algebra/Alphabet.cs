using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Algebra;

/// <summary>One letter of an <see cref="Alphabet"/>.</summary>
/// <param name="Name">A text that tells it from every other letter.</param>
/// <param name="Formula">How a reader writes it.</param>
/// <param name="Spaces">A bit for each space that it acts on. Letters that share none commute.</param>
internal sealed record Letter(string Name, Formula Formula, int Spaces)
{
    /// <summary>What it does on ladders, if it acts on them.</summary>
    public LadderReach? Reach { get; init; }
}

/// <summary>The operators that some formulas hold, as letters, with the relations that they obey by what they are.</summary>
internal sealed class Alphabet(FractionDomain scalars)
{
    /// <summary>Letters are ordered by their codes, which come in blocks of this size.</summary>
    public const int Block = 128;

    public const int Size = 6 * Block;

    private readonly SortedDictionary<char, Letter> letters = [];
    private readonly Dictionary<string, char> codes = [];
    private readonly Dictionary<char, char> inverses = [];
    private readonly List<Words> relations = [];

    public FractionDomain Scalars { get; } = scalars;

    public IReadOnlyDictionary<char, Letter> Letters => letters;

    /// <summary>The numbers that have been divided by. They are not 0 where the formulas are defined.</summary>
    public List<Fraction> Divisors { get; } = [];

    /// <summary>How many letters stand for the inverse of an operator. Their relations are true only where that has one.</summary>
    private int Inverted { get; set; }

    /// <summary>Whether whatever is divided by has a two-sided inverse, as finite matrices do.</summary>
    public bool InvertsAll { get; init; }

    /// <summary>Sums of words that are 0: those that were added, and the commutators of letters on different spaces.</summary>
    public IEnumerable<Words> Relations => relations.Concat(
        from a in letters
        from b in letters
        where a.Key > b.Key && (a.Value.Spaces & b.Value.Spaces) == 0
        select Word($"{a.Key}{b.Key}") - Word($"{b.Key}{a.Key}"));

    public Letter this[char code] => letters[code];

    public Words Word(string word, Fraction? coefficient = null) => new(this, coefficient?.IsZero == true ? [] : new Dictionary<string, Fraction> { [word] = coefficient ?? Scalars.One });

    public Words Sum(IEnumerable<(string Word, Fraction Coefficient)> terms) => new(this, terms
        .GroupBy(term => term.Word, term => term.Coefficient)
        .Select(like => (like.Key, Value: like.ToList() is [var only] ? only : Scalars.One.Sum([.. like.Select(c => c.Value)])))
        .Where(term => !term.Value.IsZero).ToDictionary());

    /// <summary>The letter of a name. A new one takes the first free code from <paramref name="from"/> on, and then gets its relations.</summary>
    public Words Letter(Letter letter, int from = 0, Action<Words>? relate = null)
    {
        if (codes.TryGetValue(letter.Name, out var known))
        {
            return Word($"{known}");
        }

        var code = (char)Enumerable.Range(from, Size).First(free => !letters.ContainsKey((char)free));
        Unless(code / Block == from / Block && code < Size, "it has too many operators");
        (codes[letter.Name], letters[code]) = (code, letter);
        relate?.Invoke(Word($"{code}"));
        return Word($"{code}");
    }

    public void Relate(Words left, Words right) => relations.Add(left - right);

    /// <summary>Makes dividing by one letter multiplying by another.</summary>
    public void DivideAs(Words letter, Words inverse) => inverses[letter.Terms.Keys.Single()[0]] = inverse.Terms.Keys.Single()[0];

    public void MakeInverses(Words a, Words b)
    {
        Relate(a * b, Word(""));
        Relate(b * a, Word(""));
        if (a.Terms.ToList() is [{ Key.Length: 1, Value.AsRational: var c }] && c == Rational.One)
        {
            DivideAs(a, b);
            DivideAs(b, a);
        }
    }

    public int SpacesOf(Words x) => x.Terms.Keys.SelectMany(word => word).Aggregate(0, (spaces, letter) => spaces | letters[letter].Spaces);

    public Fraction Invert(Fraction number)
    {
        Divisors.Add(number);
        return number.Inverse();
    }

    public Words Invert(Words x)
    {
        if (x.Terms.ToList() is [var (word, c)] && word.All(inverses.ContainsKey) && (word.Length == 1 || word.All(letter => letters[letter].Reach is null or { Lowest: 0, Highest: 0 })))
        {
            return Word(new([.. word.Reverse().Select(letter => inverses[letter])]), Invert(c));
        }

        var reach = LadderReach.OfFunction(x);
        Unless(InvertsAll || reach is not null, "it divides by an operator that has no inverse");
        var letter = new Letter($"({x})^-1", Write(x).Pow(Formula.Of(-1)), SpacesOf(x)) { Reach = reach };
        return Letter(letter, reach is null ? 0 : LadderLetters.BlockOf(letter.Spaces), inverse =>
        {
            Inverted++;
            MakeInverses(x, inverse);
        });
    }

    /// <summary>
    /// Reads the body of a range, which is not evaluated where the range is empty. There its divisors may be 0, and its operators need have no
    /// inverse, so the relations of an inverse are taken only if the range is known to have a term.
    /// </summary>
    public T InRange<T>(Func<bool> hasTerm, Func<T> read)
    {
        var (divisors, inverted) = (Divisors.Count, Inverted);
        var value = read();
        Divisors.RemoveRange(divisors, Divisors.Count - divisors);
        Unless(Inverted == inverted || hasTerm(), "an empty range divides by an operator");
        return value;
    }

    /// <summary>The sum in the claim language.</summary>
    public Formula Write(Words x)
    {
        Formula? sum = null;
        foreach (var (word, c) in x.Terms.OrderBy(term => term.Key.Length).ThenBy(term => term.Key, StringComparer.Ordinal))
        {
            var size = c.Value.Coefficient.Sign < 0 ? -c : c;
            var term = word.Select(letter => letters[letter].Formula).Prepend(Scalars.Write(size)).Skip(word.Length > 0 && size.AsRational == Rational.One ? 1 : 0).Aggregate((a, b) => a * b);
            sum = ReferenceEquals(size, c) ? (sum is null ? term : sum + term) : sum is null ? -term : sum - term;
        }

        return sum ?? Formula.Of(0);
    }
}
