namespace AsepProofs.Symbolic.Polynomials;

/// <summary>A sparse Laurent polynomial in named variables, with rational coefficients.</summary>
internal sealed class Polynomial : IRing<Polynomial>, IEquatable<Polynomial>
{
    /// <summary>Term-by-term products in one multiplication, past which symbolic work gives up.</summary>
    private const long MostProducts = 1_000_000;

    private static readonly Comparer<Monomial> HighestFirst = Comparer<Monomial>.Create((a, b) => b.CompareTo(a));

    private readonly TermTable terms;
    private Monomial? leading;
    private int hash;

    private Polynomial(TermTable terms) => this.terms = terms;

    public static Polynomial Zero { get; } = new(new(0));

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

    public static Polynomial Of(Rational coefficient, Monomial? monomial = null)
    {
        if (coefficient.IsZero)
        {
            return Zero;
        }

        var term = new TermTable(1);
        term.AddNew(monomial ?? Monomial.One, coefficient);
        return new(term);
    }

    /// <summary>The sum of some terms, whose monomials may repeat.</summary>
    public static Polynomial Of(IEnumerable<(Monomial Monomial, Rational Coefficient)> terms)
    {
        var sum = new TermTable(0);
        foreach (var (monomial, coefficient) in terms)
        {
            sum.Add(monomial, coefficient);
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

        var sum = a.terms.Copy(room: b.terms.Count);
        b.AddTo(sum, Monomial.One, 1);
        return new(sum);
    }

    public static Polynomial operator -(Polynomial a, Polynomial b)
    {
        var difference = a.terms.Copy(room: b.terms.Count);
        b.AddTo(difference, Monomial.One, -1);
        return new(difference);
    }

    public static Polynomial operator -(Polynomial a) => a.Times(Monomial.One, -1);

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

        if (a.terms.Count == 1 || b.terms.Count == 1)
        {
            var (many, (shift, factor)) = a.terms.Count == 1 ? (b, a.Leading) : (a, b.Leading);
            return many.Times(shift, factor);
        }

        var product = new TermTable(Math.Min(a.terms.Count * b.terms.Count, 2 * Math.Max(a.terms.Count, b.terms.Count)));
        foreach (var (monomial, coefficient) in a.terms)
        {
            b.AddTo(product, monomial, coefficient);
        }

        return new(product);
    }

    /// <summary>The sum of many, with one table for them all.</summary>
    public static Polynomial Sum(IEnumerable<Polynomial> polynomials)
    {
        var sum = new TermTable(0);
        foreach (var polynomial in polynomials)
        {
            polynomial.AddTo(sum, Monomial.One, 1);
        }

        return new(sum);
    }

    /// <summary>The <see cref="Terms"/>, for inner loops.</summary>
    public TermTable.Enumerator GetEnumerator() => terms.GetEnumerator();

    public Polynomial Constant(Rational value) => Of(value);

    public bool Has(string variable) => !IsZero && (Lowest.ExponentOf(variable) != 0 || Highest.ExponentOf(variable) != 0);

    /// <summary>The terms whose monomials <paramref name="keep"/> accepts.</summary>
    public Polynomial Where(Func<Monomial, bool> keep)
    {
        var kept = new TermTable(0);
        foreach (var (monomial, coefficient) in terms)
        {
            if (keep(monomial))
            {
                kept.AddNew(monomial, coefficient);
            }
        }

        return kept.Count == terms.Count ? this : new(kept);
    }

    public Polynomial Substitute(string variable, Monomial value)
    {
        var sum = new TermTable(terms.Count);
        foreach (var (monomial, coefficient) in terms)
        {
            sum.Add(monomial.Substitute(variable, value), coefficient);
        }

        return new(sum);
    }

    /// <exception cref="PoleException">The variable has a negative exponent, and the value is no monomial.</exception>
    public Polynomial Substitute(string variable, Polynomial value)
    {
        var sum = new TermTable(terms.Count);
        foreach (var (monomial, coefficient) in terms)
        {
            var exponent = monomial.ExponentOf(variable);
            (exponent == 0 ? One : value.Pow(exponent)).AddTo(sum, monomial / Monomial.Of(variable, exponent), coefficient);
        }

        return new(sum);
    }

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

        var (rest, quotient) = (terms.Copy(room: divisor.terms.Count), new TermTable(0));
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

            var factor = coefficient / topCoefficient;
            quotient.AddNew(step, factor);
            foreach (var term in divisor.terms)
            {
                if (ReferenceEquals(term.Key, top))
                {
                    continue;
                }

                var key = term.Key * step;
                if (rest.Add(key, -factor * term.Value))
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

    /// <summary>The product with one term, in which no two terms meet.</summary>
    private Polynomial Times(Monomial shift, Rational factor)
    {
        var product = new TermTable(terms.Count);
        foreach (var (monomial, coefficient) in terms)
        {
            product.AddNew(monomial * shift, coefficient * factor);
        }

        return new(product);
    }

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

    private void AddTo(TermTable target, Monomial shift, Rational factor)
    {
        foreach (var (monomial, coefficient) in terms)
        {
            target.Add(monomial * shift, coefficient * factor);
        }
    }
}
