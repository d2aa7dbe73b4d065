using System.Runtime.InteropServices;

namespace AsepProofs.Symbolic.Polynomials;

/// <summary>A sparse Laurent polynomial in named variables, with rational coefficients.</summary>
internal sealed class Polynomial : IRing<Polynomial>, IEquatable<Polynomial>
{
    /// <summary>Term-by-term products in one multiplication, past which symbolic work gives up.</summary>
    private const long MostProducts = 1_000_000;

    private static readonly Comparer<Monomial> HighestFirst = Comparer<Monomial>.Create((a, b) => b.CompareTo(a));

    private readonly Dictionary<Monomial, Rational> terms;
    private Monomial? leading;
    private int hash;

    private Polynomial(Dictionary<Monomial, Rational> terms) => this.terms = terms;

    public static Polynomial One { get; } = Of(1);

    /// <summary>The non-zero terms, in no particular order.</summary>
    public IReadOnlyDictionary<Monomial, Rational> Terms => terms;

    public bool IsZero => terms.Count == 0;

    public bool IsOne => terms.Count == 1 && AsConstant == Rational.One;

    public double PivotWeight => terms.Count == 1 ? 1 : 0;

    public Rational? AsConstant => IsZero ? Rational.Zero : terms.Count == 1 && terms.TryGetValue(Monomial.One, out var value) ? value : (Rational?)null;

    /// <summary>The monomial that holds the lowest power of each variable.</summary>
    public Monomial Lowest => field ??= Fold(Monomial.Min);

    /// <summary>The monomial that holds the highest power of each variable.</summary>
    public Monomial Highest => field ??= Fold(Monomial.Max);

    public KeyValuePair<Monomial, Rational> Leading
    {
        get
        {
            leading ??= Fold((best, next) => next.CompareTo(best) > 0 ? next : best);
            return new(leading, terms[leading]);
        }
    }

    /// <summary>The last term in the order of which <see cref="Leading"/> is the first.</summary>
    public KeyValuePair<Monomial, Rational> Trailing
    {
        get
        {
            var trailing = Fold((best, next) => next.CompareTo(best) < 0 ? next : best);
            return new(trailing, terms[trailing]);
        }
    }

    public static Polynomial Of(Rational coefficient, Monomial? monomial = null) =>
        new(coefficient.IsZero ? NoTerms() : new(Monomial.Equality) { [monomial ?? Monomial.One] = coefficient });

    /// <summary>The sum of some terms, whose monomials may repeat.</summary>
    public static Polynomial Of(IEnumerable<(Monomial Monomial, Rational Coefficient)> terms)
    {
        var sum = NoTerms();
        foreach (var (monomial, coefficient) in terms)
        {
            Add(sum, monomial, coefficient);
        }

        return new(sum);
    }

    public static Polynomial Variable(string name) => Of(1, Monomial.Of(name));

    public static Polynomial operator +(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var sum = a.CopyOfTerms();
        b.AddTo(sum, Monomial.One, 1);
        return new(sum);
    }

    public static Polynomial operator -(Polynomial a, Polynomial b)
    {
        var difference = a.CopyOfTerms();
        b.AddTo(difference, Monomial.One, -1);
        return new(difference);
    }

    public static Polynomial operator -(Polynomial a)
    {
        var negative = NoTerms(a.terms.Count);
        a.AddTo(negative, Monomial.One, -1);
        return new(negative);
    }

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        if ((long)a.terms.Count * b.terms.Count > MostProducts)
        {
            throw new BudgetException("its polynomials grow too large");
        }

        if (a.IsOne || b.IsOne)
        {
            return a.IsOne ? b : a;
        }

        var product = NoTerms(a.IsZero || b.IsZero ? 0 : Math.Max(a.terms.Count, b.terms.Count));
        foreach (var (monomial, coefficient) in a.terms)
        {
            b.AddTo(product, monomial, coefficient);
        }

        return new(product);
    }

    /// <summary>The sum of many, with one table for them all.</summary>
    public static Polynomial Sum(IEnumerable<Polynomial> polynomials)
    {
        var sum = NoTerms();
        foreach (var polynomial in polynomials)
        {
            polynomial.AddTo(sum, Monomial.One, 1);
        }

        return new(sum);
    }

    /// <summary>The <see cref="Terms"/>, for inner loops.</summary>
    public Dictionary<Monomial, Rational>.Enumerator GetEnumerator() => terms.GetEnumerator();

    public Polynomial Constant(Rational value) => Of(value);

    public bool Has(string variable) => !IsZero && (Lowest.ExponentOf(variable) != 0 || Highest.ExponentOf(variable) != 0);

    /// <summary>The terms whose monomials <paramref name="keep"/> accepts.</summary>
    public Polynomial Where(Func<Monomial, bool> keep) => new(terms.Where(term => keep(term.Key)).ToDictionary(Monomial.Equality));

    public Polynomial Substitute(string variable, Monomial value) => Of(terms.Select(term => (term.Key.Substitute(variable, value), term.Value)));

    public Polynomial Inverse() =>
        terms.Count == 1 ? Of(Leading.Value.Inverse(), Leading.Key.Pow(-1)) : throw new PoleException("only a monomial has a polynomial inverse");

    /// <summary>The quotient, or null if <paramref name="divisor"/> does not divide this.</summary>
    public Polynomial? DivideExactly(Polynomial divisor)
    {
        if (IsZero)
        {
            return this;
        }

        // Every exponent of an exact quotient lies between these bounds, so the division ends.
        var (floor, ceiling) = (Lowest / divisor.Lowest, Highest / divisor.Highest);
        var (top, topCoefficient) = divisor.Leading;
        bool IsWithinBounds(Monomial step) => floor.IsAtMost(step) && step.IsAtMost(ceiling);
        if (!IsWithinBounds(Leading.Key / top))
        {
            return null;
        }

        var (rest, quotient) = (CopyOfTerms(), NoTerms());
        var pending = new PriorityQueue<Monomial, Monomial>(terms.Count, HighestFirst);
        pending.EnqueueRange(terms.Keys.Select(monomial => (monomial, monomial)));
        while (pending.TryDequeue(out var monomial, out _))
        {
            if (!rest.Remove(monomial, out var coefficient))
            {
                continue;
            }

            var step = monomial / top;
            if (!IsWithinBounds(step))
            {
                return null;
            }

            var factor = quotient[step] = coefficient / topCoefficient;
            foreach (var term in divisor.terms)
            {
                if (ReferenceEquals(term.Key, top))
                {
                    continue;
                }

                var key = term.Key * step;
                if (Add(rest, key, -factor * term.Value))
                {
                    pending.Enqueue(key, key);
                }
            }
        }

        return new(quotient);
    }

    /// <summary>The value over any commutative ring.</summary>
    public T Evaluate<T>(Func<string, T> valueOf, T one) where T : IRing<T>
    {
        var sum = one.RingZero;
        foreach (var (monomial, coefficient) in terms)
        {
            var product = one.Constant(coefficient);
            foreach (var (variable, exponent) in monomial.Span)
            {
                product *= valueOf(variable).Pow(exponent);
            }

            sum += product;
        }

        return sum;
    }

    public bool Equals(Polynomial? other)
    {
        if (other is null || ReferenceEquals(this, other) || terms.Count != other.terms.Count)
        {
            return ReferenceEquals(this, other);
        }

        foreach (var term in terms)
        {
            if (!other.terms.TryGetValue(term.Key, out var coefficient) || coefficient != term.Value)
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => hash != 0 ? hash : hash = HashOfTerms();

    /// <summary>In the claim language, lowest term first.</summary>
    public override string ToString() => IsZero ? "0" : string.Join(" + ", terms.OrderBy(term => term.Key).Select(term =>
        term.Key.Powers.Count == 0 ? $"{term.Value}"
        : term.Value.Abs() == 1 ? $"{(term.Value.Sign < 0 ? "-" : "")}{term.Key}"
        : $"{term.Value}*{term.Key}")).Replace("+ -", "- ", StringComparison.Ordinal);

    private static Dictionary<Monomial, Rational> NoTerms(int capacity = 0) => new(capacity, Monomial.Equality);

    /// <summary>Adds a term, and says whether its monomial is new.</summary>
    private static bool Add(Dictionary<Monomial, Rational> target, Monomial monomial, Rational coefficient)
    {
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(target, monomial, out var exists);
        sum = exists ? sum + coefficient : coefficient;
        if (sum.IsZero)
        {
            target.Remove(monomial);
        }

        return !exists;
    }

    private Dictionary<Monomial, Rational> CopyOfTerms() => new(terms, Monomial.Equality);

    private int HashOfTerms()
    {
        var sum = 0;
        foreach (var (monomial, coefficient) in terms)
        {
            sum += HashCode.Combine(monomial.GetHashCode(), coefficient.GetHashCode());
        }

        return sum;
    }

    private Monomial Fold(Func<Monomial, Monomial, Monomial> combine)
    {
        Monomial? result = null;
        foreach (var term in terms)
        {
            result = result is null ? term.Key : combine(result, term.Key);
        }

        return result ?? throw new InvalidOperationException("the zero polynomial has no monomial");
    }

    private void AddTo(Dictionary<Monomial, Rational> target, Monomial shift, Rational factor)
    {
        var isScaled = factor != Rational.One;
        foreach (var (monomial, coefficient) in terms)
        {
            Add(target, monomial * shift, isScaled ? coefficient * factor : coefficient);
        }
    }
}
