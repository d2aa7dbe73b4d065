using AsepProofs.Numeric.Kernels;
using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>The built-ins that put small matrices on sites, and the products of such terms along the chain.</summary>
internal sealed class LocalTerms(AlgebraReader local, Positions positions)
{
    private static readonly LinearForm L = LinearForm.Of(Positions.Length);
    private static readonly LinearForm P = LinearForm.Of(Positions.Site);

    private Words One => local.Alphabet.Word("");

    public static bool IsLocalTerm(Formula node) => node is Call("on" or "onsites", _);

    /// <summary>The sites that a local term names, but for the auxiliary space.</summary>
    public static IEnumerable<Formula> SitesOf(Formula node) => node switch
    {
        Call("on", [_, var spaces, ..]) => spaces.Children.Where(space => space is not Number { Value.IsZero: true }),
        Call("onsites", [_, var site, _]) => [site],
        _ => [],
    };

    /// <summary>
    /// A matrix that stands on a site. A site variable in it is written through the site, which becomes <see cref="Positions.Site"/>.
    /// </summary>
    public Matrix<Words> MatrixAt(Formula formula, LinearForm site, ReadingScope scope)
    {
        var variable = site.Variables.OrderBy(name => positions.Has(name)).FirstOrDefault(name => name != Positions.Length && Math.Abs(site[name]) == 1);
        var there = variable is null ? scope : scope.Substitute(variable, (site - P).SolveFor(variable));
        var matrix = local.Arithmetic.ToMatrix(local.Read(formula, there));
        bool Holds(Words entry, string other) => entry.Terms.Values.Any(c => local.Scalars.Has(c, other));

        // An index or a number of particles that is left in a weight would be taken for a constant.
        var bound = positions.Variables.Concat(scope.Integers.Values.SelectMany(form => form.Variables).Where(name => LinearForm.IsIndex(name) && name != Positions.Site)).Distinct().ToList();
        Unless(!matrix.Entries.Any(entry => bound.Exists(other => Holds(entry, other))), "a local matrix depends on another site");
        Unless(!matrix.Entries.SelectMany(entry => entry.Terms.Keys).SelectMany(word => word).Any(letter => positions.Variables.Append(Positions.Site).Append(Positions.Length)
            .Any(name => local.Alphabet[letter].Name.Contains(name, StringComparison.Ordinal))), "an operator depends on its site");
        return matrix;
    }

    public ChainValue On(Call call, ReadingScope scope)
    {
        var (spaces, states) = (call.Children[1].Children.Select(scope.Linear).ToList(), scope.Linear(call.Children[3]));
        var sites = spaces.FindAll(space => space != 0);
        Unless(states is { IsConstant: true, Constant: >= 1 } && spaces.Count(space => space == 0) <= 1, "the number of states varies");
        sites.ForEach(site => RequireInChain(site, scope));
        Unless(sites.Index().All(a => sites.Skip(a.Index + 1).All(b => scope.Region.On(a.Item - b).IsEmpty)), "two sites may be the same");
        var matrix = MatrixAt(call.Children[0], sites.FirstOrDefault(0), scope);
        var perSites = (int)Math.Pow(states.Constant, sites.Count);
        matrix = matrix.Entries.Count == 1 ? Matrix.Scalar(perSites, matrix[0, 0]) : matrix;
        if (!spaces.Contains(0))
        {
            return Embed(matrix, sites, states.Constant);
        }

        // With the auxiliary space moved to the outer index, each block acts on the sites.
        var (size, inner) = (matrix.Side("embedding") / perSites, (int)Math.Pow(states.Constant, spaces.Count - 1 - spaces.IndexOf(0)));
        Unless(size * perSites == matrix.Rows, "a matrix does not fit its spaces");
        int Index(int auxiliary, int rest) => (rest / inner * size + auxiliary) * inner + rest % inner;
        return new([.. Enumerable.Range(0, size * size).Select(i => Embed(new(perSites, perSites, (r, c) => matrix[Index(i / size, r), Index(i % size, c)]), sites, states.Constant))], size);
    }

    /// <summary>A matrix on neighbouring sites, which go on from site 1 after site L.</summary>
    public Automaton OnSites(Call call, ReadingScope scope)
    {
        var first = scope.Linear(call.Children[1]);
        var matrix = MatrixAt(call.Children[0], first, scope);
        var width = int.Log2(matrix.Side("embedding"));
        RequireInChain(first, scope);
        Unless(width > 0 && matrix.Rows == 1 << width && scope.Decide(L - width), "a matrix does not fit the chain");
        var total = Embed(matrix, [.. Enumerable.Range(0, width).Select(j => first + j)], 2);
        foreach (var left in Enumerable.Range(1, Math.Max(0, width - 1)).Where(left => !scope.Region.On(L - first + 1 - left).IsEmpty))
        {
            var sites = Enumerable.Range(0, width).Select(j => j < left ? first + j : j - left + 1);
            total += Embed(MatrixNearEnd(call.Children[0], first, L + 1 - left, scope), [.. sites], 2) * positions.Equal(L - first + 1 - left);
        }

        return total.Merged();
    }

    /// <summary>A matrix for the case that its site is a given one near the end. A site variable in it is then written through the length.</summary>
    private Matrix<Words> MatrixNearEnd(Formula formula, LinearForm site, LinearForm value, ReadingScope scope) =>
        site.Variables.FirstOrDefault(name => name != Positions.Length && Math.Abs(site[name]) == 1) is { } variable
            ? MatrixAt(formula, value, scope.Substitute(variable, (site - value).SolveFor(variable)))
            : MatrixAt(formula, site, scope);

    /// <summary>Tr[twist·Π lax], where lax has the site as its outer index.</summary>
    public Automaton AuxiliaryTrace(Call call, ReadingScope scope)
    {
        var (twist, lax) = (MatrixAt(call.Children[0], 0, scope), MatrixAt(call.Children[1], 0, scope));
        var size = twist.Side("trace");
        Unless(lax.Side("trace") == 2 * size, "a matrix does not fit its spaces");
        var blocks = Blocks(size, (a, b) => new(2, 2, (r, c) => lax[r * size + a, c * size + b]));
        return twist.Entries.Index().Where(entry => !entry.Item.IsZero).Select(entry => Automaton.Constant(entry.Item) * positions.Run(1, L, blocks, entry.Index % size, entry.Index / size))
            .Aggregate(Automaton.Constant(One.RingZero), (a, b) => a + b).Merged();
    }

    /// <summary>A tensor product over all sites. Its factor may differ on one site, through a <c>kdelta</c> of the index, or end in <see cref="SiteTwists"/>.</summary>
    public Automaton Tensor(Binder tensor, ReadingScope scope, bool inverted)
    {
        var (low, w) = (scope.Linear(tensor.Arguments[0]), LinearForm.Of(scope.NextIndex));
        Unless(scope.Linear(tensor.Arguments[1]) - low + 1 == L, "a tensor product is not over the whole chain");
        var inner = scope.Inside([w - 1, L - w]).Bind(tensor.Variable, w + low - 1);
        Matrix<Words> Factor(Formula body) => MatrixAt(inverted ? body.Pow(Formula.Of(-1)) : body, w, inner) is var matrix && (!inverted || matrix.Entries.All(entry => entry.AsNumber is not null))
            ? matrix
            : throw new NoProofException("the inverse of a row of operators reverses their order");
        if (!inverted && tensor.Body is Binary(Operation.Multiply, var m, Binder { Name: "band", Arguments: [Number { Value.IsZero: true }] } twist) && IsFreeOnSites(twist, tensor.Variable))
        {
            Unless(low.IsConstant && !twist.FreeNames().Any(name => name != tensor.Variable && scope.Integers.ContainsKey(name)), "a twist depends on another integer");
            return new SiteTwists(local).Row(Factor(m), twist, inner.Substitute(scope.NextIndex, P));
        }

        var deltas = Deltas(tensor.Body).Where(node => node.FreeNames().Contains(tensor.Variable) && MayBeOne(node, inner)).Distinct().ToList();
        if (deltas is not [Call(_, [var a, var b]) delta] || inner.Linear(a - b) is var form && Math.Abs(form[scope.NextIndex]) != 1)
        {
            return Automaton.Uniform(Factor(tensor.Body));
        }

        var site = inner.Linear(a - b).SolveFor(scope.NextIndex);
        RequireInChain(site, scope);
        Formula With(Formula node, int value) => node.Equals(delta) ? Formula.Of(value) : IsClosedTo(node, delta) ? node : node.With([.. node.Children.Select(child => With(child, value))]);

        // A chain of one site has no other factor.
        var special = Factor(With(tensor.Body, 1));
        return positions.At(site, special, local.Alphabet.InRange(() => scope.Decide(L - 2), () => Factor(With(tensor.Body, 0))));
    }

    /// <summary>A product whose factors each act on one site and perhaps the auxiliary space, or on two neighbours.</summary>
    public ChainValue Product(Binder product, ReadingScope scope, bool inverted)
    {
        var (k, terms) = (scope.NextIndex, Outside(product.Body).OfType<Call>().Where(IsLocalTerm).ToList());
        var (low, high) = (scope.Linear(product.Arguments[0]), scope.Linear(product.Arguments[1]));
        var inner = scope.Inside([LinearForm.Of(k) - low, high - LinearForm.Of(k)]).Bind(product.Variable, LinearForm.Of(k));
        var sites = terms.SelectMany(SitesOf).Select(inner.Linear).Distinct().OrderBy(site => site.Constant).ToList();
        var site = sites.FirstOrDefault(scope.Region.Implies(low - 1) ? LinearForm.Of(k) : LinearForm.Of(k) - low + 1);
        Unless(Math.Abs(site[k]) == 1 && sites.TrueForAll(other => other - site is { IsConstant: true, Constant: <= 1 }), "the factors of a product are not on one site each");
        var width = sites.Count == 2 || terms.Exists(term => term.Name == "onsites" && MatrixAt(term.Children[0], site, inner).Rows > 2) ? 2 : 1;
        Unless(sites.Count < 2 || terms.TrueForAll(term => term.Name == "on"), "the factors of a product are not on one site each");
        RequireInChain(site, inner);
        RequireInChain(site + (width - 1), inner);

        // The factor is the same formula on a chain of as many sites as it acts on.
        Formula Number(Formula space) => inner.Linear(space) is var form && form == 0 ? space : Formula.Of((form - site).Constant + 1);
        Formula Shorten(Formula node) => node switch
        {
            Call("on", [var m, var spaces, var length, var states]) when inner.Linear(length) == L => new Call("on", [m, new ListOf([.. spaces.Children.Select(Number)]), Formula.Of(width), states]),
            Call("onsites", [var m, var first, var length]) when inner.Linear(length) == L => new Call("onsites", [m, Number(first), Formula.Of(width)]),
            _ => node is Binder ? node : node.With([.. node.Children.Select(Shorten)]),
        };
        var shortened = Shorten(product.Body);
        Unless(terms.Count > 0 ? IsPolynomial(product.Body) : local.IsNumber(product.Body), "a factor is not a polynomial in local terms");
        var factor = MatrixAt(inverted ? shortened.Pow(Formula.Of(-1)) : shortened, site, inner);
        var (from, to) = (site.Substitute(k, site[k] > 0 ? low : high), site.Substitute(k, site[k] > 0 ? high : low));
        var ascends = site[k] > 0 != inverted;
        Unless((ascends && width == 1) || factor.Entries.All(entry => entry.AsNumber is not null), "operators are multiplied against the order of the sites");
        return width == 2 ? Staircase(factor, from, to, ascends, scope) : Run(factor, from, to, ascends);
    }

    /// <summary>The deltas of a factor, outside all binders but the bands whose level they do not hold.</summary>
    private static IEnumerable<Formula> Deltas(Formula node) =>
        node is Call("kdelta", _) ? [node] : node.Children.SelectMany(Deltas).Where(delta => !IsClosedTo(node, delta));

    private static bool IsClosedTo(Formula node, Formula delta) => node is Binder binder && (binder.Name != "band" || delta.FreeNames().Contains(binder.Variable));

    private static bool MayBeOne(Formula delta, ReadingScope scope) =>
        scope.TryPolynomial(delta.Children[0] - delta.Children[1]) is not { } difference || LinearForm.From(difference) is not { } form || !scope.Region.On(form).IsEmpty;

    private static bool IsFreeOnSites(Binder twist, string site) => twist.Nodes().Any(node => node is FreeCall && node.FreeNames().Contains(site));

    /// <summary>Only sums, products and inverses of local terms are the same on a short chain as on a long one.</summary>
    private static bool IsPolynomial(Formula node) => IsLocalTerm(node) ? !node.Children.Any(ChainReader.HasChain)
        : !ChainReader.HasChain(node) || (node is Negation or Binary or Call("comm", _) && node.Children.All(IsPolynomial));

    private static IEnumerable<Formula> Outside(Formula node) => node is Binder ? [] : node.Children.SelectMany(Outside).Prepend(node);

    private static Matrix<Words>[][] Blocks(int size, Func<int, int, Matrix<Words>> block) =>
        [.. Enumerable.Range(0, size).Select(a => Enumerable.Range(0, size).Select(b => block(a, b)).ToArray())];

    private static void RequireInChain(LinearForm site, ReadingScope scope) => Unless(scope.Region.Implies(site - 1) && scope.Region.Implies(L - site), "a site may be outside the chain");

    private Matrix<Words> Unit(int states, int i) => new(states, states, (r, c) => r * states + c == i ? One : One.RingZero);

    /// <summary>A product against the order of the sites is the transpose, on the auxiliary space, of that of the transposes.</summary>
    private ChainValue Run(Matrix<Words> factor, LinearForm from, LinearForm to, bool ascends)
    {
        var size = factor.Auxiliary ?? 1;
        var states = factor.Side("product") / size;
        var blocks = Blocks(size, (a, b) => new(states, states, (r, c) => factor[(ascends ? a : b) * states + r, (ascends ? b : a) * states + c]));
        return new([.. Enumerable.Range(0, size * size).Select(i => ascends ? positions.Run(from, to, blocks, i / size, i % size) : positions.Run(from, to, blocks, i % size, i / size))], factor.Auxiliary);
    }

    /// <summary>With the factor written as Σ Eₐ ⊗ Bₐ over the matrix units, each inner site gets the B of one factor and the E of the next.</summary>
    private Automaton Staircase(Matrix<Words> factor, LinearForm from, LinearForm to, bool ascends, ReadingScope scope)
    {
        Unless(factor.Auxiliary is null && scope.Decide(to - from) && !factor.Entries.Any(entry => entry.Terms.Values.Any(c => local.Scalars.Has(c, Positions.Site))), "a product of bonds is not uniform");
        var states = (int)Math.Round(Math.Sqrt(factor.Rows));
        var (units, identity) = (Enumerable.Range(0, states * states).ToList(), Matrix.Scalar(states, One));
        var second = units.ConvertAll(a => new Matrix<Words>(states, states, (r, c) => factor[a / states * states + r, a % states * states + c]));
        var blocks = Blocks(units.Count, (a, b) => ascends ? second[a] * Unit(states, b) : Unit(states, b) * second[a]);
        return units.SelectMany(_ => units, (a, b) => positions.At(from, Unit(states, a), identity) * positions.Run(from + 1, to, blocks, a, b) * positions.At(to + 1, second[b], identity))
            .Aggregate((sum, term) => (sum + term).Merged());
    }

    /// <summary>The sum over the matrix units of the last site, each times its block on the others. So the weights stand on the first site.</summary>
    private Automaton Embed(Matrix<Words> matrix, List<LinearForm> sites, int states)
    {
        var identity = Matrix.Scalar(states, One);
        Unless(matrix.Rows == (int)Math.Pow(states, sites.Count) && matrix.Columns == matrix.Rows, "a matrix does not fit its spaces");
        if (sites.Count <= 1)
        {
            return sites is [var only] ? positions.At(only, matrix, identity) : Automaton.Constant(matrix[0, 0]) * Automaton.Uniform(identity);
        }

        var side = matrix.Rows / states;
        return Enumerable.Range(0, states * states).Select(i => (Unit: i, Block: new Matrix<Words>(side, side, (r, c) => matrix[r * states + i / states, c * states + i % states])))
            .Where(part => !part.Block.Entries.All(entry => entry.IsZero))
            .Select(part => Embed(part.Block, sites[..^1], states) * positions.At(sites[^1], Unit(states, part.Unit), identity))
            .Aggregate(new Automaton(states, states, [], [], []), (a, b) => a + b).Merged();
    }
}
