using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Polynomials;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Algebra;

/// <summary>
/// Sums, products and powers of variable length. Ranges that differ by constants are cut to the part that they share, their core, and
/// the terms outside it are written out. The cores are learnt by reading; any table of them gives a correct value.
/// </summary>
internal sealed class Accumulations(AlgebraReader reader, Dictionary<string, (int Low, int High)> cores)
{
    public const int LongestWrittenOut = 64;

    /// <summary>Starts the name of a bound variable in a text.</summary>
    public const char BoundMark = '◦';

    private Alphabet Alphabet => reader.Alphabet;

    /// <summary>A text with its bound index named by how many binders it holds, so that it does not depend on those around it.</summary>
    public static string Closed(string text, string index) => text.Replace(index, $"{BoundMark}{(Rational)text.Count(letter => letter == ';')}", StringComparison.Ordinal);

    /// <summary>A <c>qp</c>, <c>rising</c> or factorial as a product, where its length is not negative.</summary>
    public Words Symbol(Call call, Formula length, ReadingScope scope)
    {
        if (scope.TryPolynomial(length) is not { } n || LinearForm.From(n) is not { } form || !scope.Region.Implies(form))
        {
            // The symbol may be at a pole, whose reciprocal is 0, so no atom can stand for it.
            throw scope.TryPolynomial(length) is { } other && LinearForm.From(other) is { } cut && scope.Region.IsCutBy(cut) ? new CaseNeededException(cut) : new NoProofException("a product may have a negative length");
        }

        var (j, one) = (Rewriting.Unused("j", call), Formula.Of(1));
        var shift = Formula.Of(call switch
        {
            Call("qp", [var a, _, var p]) when reader.Number(p, scope).Value is { IsUnit: true, Monomial.Powers: [var (letter, step), ..] } => reader.Number(a, scope).Value.Monomial.ExponentOf(letter) / step,
            Call("rising", [var a, _]) when reader.Number(a, scope).AsPolynomial is { } start => start.Terms.GetValueOrDefault(Monomial.One).Floor(),
            _ => 1,
        });
        var factor = call.Name == "qp" ? one - call.Children[0] * call.Children[2].Pow(j - shift) : call.Name == "rising" ? call.Children[0] + j - shift : j;
        return Product(new("prod", j.Name, [shift, length + shift - one], factor), scope);
    }

    /// <summary>xⁿ is a product of n factors x, or of −n factors 1/x.</summary>
    public Words Power(Formula x, Formula n, ReadingScope scope) => scope.Decide(scope.Linear(n))
        ? Product(new("prod", Rewriting.Unused("j", x, n).Name, [Formula.Of(1), n], x), scope)
        : Product(new("prod", Rewriting.Unused("j", x, n).Name, [Formula.Of(1), -n], x.Pow(Formula.Of(-1))), scope);

    public Words Read(Binder range, ReadingScope scope) => range.Arguments.Any(Summands.MayBeInfinite) ? reader.Opaque(range, scope)
        : range.Name == "prod" ? Product(range, scope)
        : Unfold(range, "sum", scope, (a, b) => a + b, Alphabet.Word("").RingZero, Sum);

    private Words Product(Binder product, ReadingScope scope)
    {
        var k = scope.NextIndex;
        var key = Closed(reader.Text(product.Body, scope.Inside([]).Bind(product.Variable, LinearForm.Of(k))), k);
        return Unfold(product, key, scope, (a, b) => a * b, Alphabet.Word(""), Product);
    }

    private Words Unfold(Binder range, string key, ReadingScope scope, Func<Words, Words, Words> combine, Words empty, Func<Words, string, IndexRange, Words> core)
    {
        var (low, high) = (scope.Linear(range.Arguments[0]), scope.Linear(range.Arguments[1]));
        Words Terms(LinearForm first, int count) => count <= LongestWrittenOut
            ? Enumerable.Range(0, Math.Max(0, count)).Select(i => reader.Element(range.Body, scope.Bind(range.Variable, first + i))).Aggregate(empty, combine)
            : throw new NoProofException("a range is too long to write out");
        if ((high - low).IsConstant || scope.Region.Implies(low - high - 1))
        {
            var count = (high - low).IsConstant ? (high - low).Constant + 1 : 0;
            Unless(count > 0 || reader.Whole || reader.IsOneOperator(range.Body), "an empty range has no shape");
            return Terms(low, count);
        }

        key += $" from {low.Slope.Power} to {high.Slope.Power}";
        var known = cores.GetValueOrDefault(key, (low.Constant, high.Constant));
        var (first, last) = cores[key] = (Math.Max(known.Item1, low.Constant), Math.Min(known.Item2, high.Constant));
        var shared = new IndexRange(low.Slope + first, high.Slope + last);
        if (shared != new IndexRange(low, high) && !scope.Region.Implies(shared.Length!.Value))
        {
            throw new CaseNeededException(shared.Length.Value);
        }

        var k = LinearForm.Of(scope.NextIndex);
        var inner = scope.Inside([k - shared.Low, shared.High!.Value - k]).Bind(range.Variable, k);
        var body = Alphabet.InRange(() => scope.Decide(high - low), () => Body(range.Body, inner, scope.NextIndex));
        var middle = core(body, scope.NextIndex, shared);
        return combine(combine(Terms(low, first - low.Constant), middle), Terms(shared.High.Value + 1, high.Constant - last));
    }

    private Words Body(Formula body, ReadingScope inner, string k)
    {
        try
        {
            return reader.Element(body, inner);
        }
        catch (CaseNeededException need) when (need.Form[k] != 0)
        {
            throw new NoProofException("a term changes its form along its range");
        }
    }

    /// <summary>A sum is linear: what does not depend on its index comes out, on the side where it stands. A divisor that may be 0 where the sum is empty stays in.</summary>
    private Words Sum(Words body, string k, IndexRange range)
    {
        var scalars = reader.Scalars;
        bool Varies(char letter) => Alphabet[letter].Name.Contains(k, StringComparison.Ordinal);
        var total = body.RingZero;
        foreach (var (word, c) in body.Terms)
        {
            var before = string.Concat(word.TakeWhile(letter => !Varies(letter)));
            var after = string.Concat(word[before.Length..].Reverse().TakeWhile(letter => !Varies(letter)).Reverse());
            var varying = c.Value.Where((factor, exponent) =>
                factor.Highest.Powers.Any(power => scalars.Has(power.Variable, k)) || (exponent < 0 && scalars.HasInteger(c.With(Factored.Of(factor)))));
            var below = varying.Where((_, exponent) => exponent < 0);
            foreach (var (monomial, coefficient) in c.With(varying / below * c.Value.Unit).AsPolynomial!.Terms)
            {
                var inside = monomial.Where(name => scalars.Has(name, k) || (monomial.ExponentOf(name) < 0 && scalars.Atoms.GetValueOrDefault(name)?.Freedom == FractionDomain.Freedom.Unknown));
                var outside = c.With(c.Value / varying / c.Value.Unit * Factored.Of(coefficient, monomial / inside));
                var summand = Alphabet.Word(word[before.Length..^after.Length], c.With(below * Factored.Of(1, inside)));
                total += Alphabet.Word(before, outside) * Atom("sum", summand, k, range, FractionDomain.Freedom.Unknown) * Alphabet.Word(after);
            }
        }

        return total;
    }

    private Words Product(Words body, string k, IndexRange range)
    {
        var product = Atom("prod", body, k, range, body.AsNumber is { } factor && reader.Scalars.IsUnitOn(factor, Polyhedron.Of(range.Constraints.Select(form => form.Substitute(LinearForm.Index, LinearForm.Of(k)))))
            ? FractionDomain.Freedom.NotZero
            : FractionDomain.Freedom.Unknown);
        if (body.AsNumber is null && !$"{body}".Contains(k, StringComparison.Ordinal))
        {
            Alphabet.Relate(product * body, body * product);
        }

        return product;
    }

    private Words Atom(string kind, Words body, string k, IndexRange range, FractionDomain.Freedom freedom)
    {
        var scalars = reader.Scalars;
        Formula Bound(LinearForm end) => TermFormulas.Of(end, TermFormulas.NoRoots);
        Formula Written() => new Binder(kind, k, [Bound(range.Low), Bound(range.High!.Value)], Alphabet.Write(body));
        var name = Closed($"{kind}({range.Low.ToPlain()}, {range.High!.Value.ToPlain()}; {body})", k);
        if (body.AsNumber is { } number)
        {
            // The index is bound here, so the atom depends on the variables of its body but that one.
            var depends = Leaves(number).Where(variable => LinearForm.Underlying(variable) != k).Select(scalars.Variable);
            return Alphabet.Word("", scalars.MakeAtom(name, new(freedom, [scalars.Integer(range.Low), scalars.Integer(range.High.Value), .. depends], null, _ => Written())));
        }

        var spaces = Alphabet.SpacesOf(body);
        var reaches = body.Terms.Keys.SelectMany(word => word).Select(letter => Alphabet[letter].Reach).OfType<LadderReach>().ToList();
        Unless(reaches.TrueForAll(reach => reach is { IsBounded: true, Twist: null, Numbers: [] }), "a range holds an operator of unknown reach");

        // Its shift is finite at each integer point, and only that matters of a bound other than 0.
        var reach = reaches.Count == 0 ? null : new LadderReach(-1, 1) { Numbers = [.. body.Terms.Values] };
        return Alphabet.Letter(new(name, Written(), spaces) { Reach = reach }, reach is null ? 0 : LadderLetters.BlockOf(spaces));
    }

    private IEnumerable<string> Leaves(Fraction x) =>
        x.Value.Variables.SelectMany(name => reader.Scalars.Atoms.TryGetValue(name, out var atom) ? atom.Arguments.SelectMany(Leaves) : [name]).Distinct();
}
