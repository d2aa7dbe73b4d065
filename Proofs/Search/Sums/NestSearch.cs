using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Sums;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Polynomials;

namespace AsepProofs.Proofs.Search.Sums;

/// <summary>
/// Brings sums over polyhedra down to single sums: by comparing slices, by summing over one index, or by first expanding products so that
/// one of those can be done.
/// </summary>
internal sealed class NestSearch(ProofSearch search, ProofGoal goal)
{
    private const int MostIndices = 6;
    private const int MostSlicings = 3;

    private StepBudget Budget => search.Budget;

    /// <summary>A step that brings a set nearer to a range, where nothing is to be chosen.</summary>
    public ProofStep? Tidying() => goal.Addends.Select((addend, i) => addend.IsTerm ? OnDiagonal(addend) : addend.Set is null ? null : Tidying(addend, i)).FirstOrDefault(step => step is not null);

    public IEnumerable<Func<ProofTree?>> Attempts() => Slicings(byPowersOnly: true).Concat(InnerSums(easy: true)).Concat(Slicings(byPowersOnly: false))
        .Concat(InnerSums(easy: false)).Concat(Decouplings()).Concat(Expansions());

    /// <summary>Expands the products that hold a parameter, until it stands only in powers, whose exponents can then be compared.</summary>
    public IEnumerable<Func<ProofTree?>> Expansions() =>
        from z in goal.Variables.Where(LinearForm.IsParameter).Order(StringComparer.Ordinal)
        where goal.Addends.Any(addend => Exponent(addend, z) is { } power && addend.Indices.Any(index => power[index] != 0))
            && goal.Addends.All(addend => !addend.Term.Rational.Factors.Keys.Any(factor => factor.Has(z)) && Exponent(addend, z) is not null)
        let sizes = goal.Addends.Select(addend => addend.IndexCount + Pairs(addend, product => product.Argument.ExponentOf(z) != 0).Count).ToList()
        where sizes.Max() <= MostIndices && sizes.Sum() > goal.Addends.Sum(addend => addend.IndexCount) && !goal.Addends.Any(addend => IsInPair(addend, z))
        orderby sizes.Sum()
        select (Func<ProofTree?>)(() => ExpandAll(z));

    /// <summary>A single sum with a quotient of products expanded, and then summed over its first index.</summary>
    public IEnumerable<Func<ProofTree?>> Decouplings() =>
        from addend in goal.Addends.Index()
        where addend.Item.IndexCount is > 0 and < MostIndices && search.CanExpand
        let products = addend.Item.Term.Products.Where(product => addend.Item.Indices.Count(index => product.Key.Exponent[index] > 0) >= Math.Min(2, addend.Item.IndexCount)).ToList()
        from below in products.Where(product => product.Value < 0 && product.Key.HasParameters)
        from above in products.Where(product => product.Value > 0 && product.Key.Base == below.Key.Base && addend.Item.Indices.All(index => product.Key.Exponent[index] == below.Key.Exponent[index]))
        select (Func<ProofTree?>)(() => search.Expanding(() => Expand(addend.Index, (above.Key, below.Key), rest => search.Apply(rest, new ProofStep.Simplification(), (simple, _) =>
            ProofSearch.FirstOf(new NestSearch(search, simple).InnerSums(easy: true, (position, index) => position == addend.Index && index < addend.Item.IndexCount))))));

    /// <summary>The slices on which the exponent of a parameter that stands only in powers is fixed, or the argument of a free function.</summary>
    public IEnumerable<Func<ProofTree?>> Slicings(bool byPowersOnly)
    {
        if (byPowersOnly)
        {
            return goal.Variables.Where(LinearForm.IsParameter).Order(StringComparer.Ordinal).Where(IsOnlyInPowers).Select(z => goal.Addends.Select(addend => Exponent(addend, z)!.Value).ToList())
                .Concat(FreeArguments())
                .Where(forms => goal.Addends.Zip(forms).All(one => one.First.IndexCount == 0 || one.First.Indices.Any(index => one.Second[index] != 0))).Take(1)
                .Select(Func<ProofTree?> (forms) => () => Slice(forms));
        }

        List<List<LinearForm>>? found = null;
        return Enumerable.Range(0, MostSlicings).Select(Func<ProofTree?> (i) => () => (found ??= [.. MatchingSlices().Take(MostSlicings)]).ElementAtOrDefault(i) is { } forms ? Slice(forms) : null);
    }

    private static LinearForm Index(int i) => LinearForm.Of(LinearForm.IndexAt(i));

    private static LinearForm? Exponent(Addend addend, string z) => LinearForm.From(addend.Term.Powers.GetValueOrDefault(z, Polynomial.Of(0))) + addend.Term.Rational.Monomial.ExponentOf(z);

    /// <summary>Whether it stands in a product with an index that lowers the argument, whose expansion would not converge.</summary>
    private static bool IsInPair(Addend addend, string z) => addend.IsSeries && addend.Term.Products.Keys.Any(product => product.Argument.ExponentOf(z) != 0 && product.Exponent[LinearForm.Index] < 0);

    /// <summary>The chosen products, one above with one below where they have the same base and much the same argument.</summary>
    private static List<(QProduct? Above, QProduct? Below)> Pairs(Addend addend, Func<QProduct, bool> choose)
    {
        var sides = addend.Term.Products.Where(product => choose(product.Key)).SelectMany(product => Enumerable.Repeat(product, Math.Abs(product.Value))).ToLookup(product => product.Value > 0, product => product.Key);
        var (above, pairs) = (sides[true].ToList(), new List<(QProduct?, QProduct?)>());
        foreach (var below in sides[false])
        {
            var partner = above.Where(top => top.Base == below.Base && !choose(top with { Argument = top.Argument / below.Argument })).Select(top => (QProduct?)top)
                .MinBy(top => (top!.Value.Argument / below.Argument).Powers.Sum(power => Math.Abs(power.Exponent) * (LinearForm.IsParameter(power.Variable) ? 3 : 1)));
            above.Remove(partner ?? default);
            pairs.Add((partner, below));
        }

        return [.. pairs, .. above.Select(top => ((QProduct?)top, (QProduct?)null))];
    }

    /// <summary>For each argument of a free function that every addend holds once: the integer on which it depends there.</summary>
    private IEnumerable<List<LinearForm>> FreeArguments()
    {
        static LinearForm? Form(Addend addend, Application like, int place) =>
            addend.Term.Calls.Keys.Where(call => call.Name == like.Name).ToList() is not [var only] ? (LinearForm?)null
            : LinearForm.MultipleOf(only.Arguments[place]) ?? (only.Arguments[place].Terms.Count == 1 ? LinearForm.ExponentIn(only.Arguments[place].Highest) : (LinearForm?)null);
        return
            from call in goal.Addends.Take(1).SelectMany(addend => addend.Term.Calls.Keys).Where(call => !call.IsGamma).OrderBy(call => call.Name, StringComparer.Ordinal)
            from place in Enumerable.Range(0, call.Arguments.Count)
            let forms = goal.Addends.Select(addend => Form(addend, call, place)).OfType<LinearForm>().ToList()
            where forms.Count == goal.Addends.Count && goal.Nests.Any()
            select forms;
    }

    private bool IsOnlyInPowers(string z) => goal.Addends.All(addend => Exponent(addend, z) is not null
        && !addend.Term.MapProducts(_ => null).WithRational(addend.Term.Rational.Where((_, _) => true)).Rational.Variables.Contains(z)
        && !addend.Term.Products.Keys.Any(product => product.Argument.ExponentOf(z) != 0) && !addend.Term.Calls.Keys.Any(call => call.Variables.Contains(z)));

    /// <summary>A term that is 0 unless a form is, such as qbinom(0, n − m), parts the cases as a <c>kdelta</c> does.</summary>
    private ProofStep.Cases? OnDiagonal(Addend term) => term.Term.Support.Where(form => goal.Region.IsCutBy(form) && goal.Region.With(term.Term.Support).Implies(-form))
        .Select(form => new ProofStep.Cases(form)).FirstOrDefault();

    private ProofStep? Tidying(Addend addend, int position)
    {
        var (indices, points) = (addend.Indices.ToList(), addend.Over(goal.Region));
        ProofStep? Residues(LinearForm form, int modulus) => form.Variables.FirstOrDefault(n => form[n] % modulus != 0) is { } outer ? new ProofStep.Residues(outer, Math.Abs(modulus)) : null;
        foreach (var form in addend.Constraints)
        {
            var held = indices.FindAll(index => form[index] != 0).OrderBy(index => Math.Abs(form[index])).ToList();
            if (held.Count == 0)
            {
                return new ProofStep.Cases(form);
            }

            if (Math.Abs(form[held[0]]) > 1 && (indices.Count == 1 || points.Implies(-form)))
            {
                return held is [var least, var other, ..]
                    ? new ProofStep.ChangeOfIndices(position, [.. indices.Select(index => index == least ? LinearForm.Of(least) - form[other] / form[least] * LinearForm.Of(other) : LinearForm.Of(index))])
                    : Residues(form, form[held[0]]);
            }
        }

        var bounds = addend.Constraints.ToLookup(form => form[LinearForm.Index]);
        return indices.Count != 1 ? null
            : bounds.FirstOrDefault(side => side.Count() > 1)?.ToList() is [var first, var second, ..] ? new ProofStep.Cases(first - second)
            : addend.Constraints.Count == 0 ? new ProofStep.Splitting(position, LinearForm.K)
            : new ProofStep.ChangeOfIndices(position, [addend.Constraints[0].SolveFor(LinearForm.Index) + 1 - (LinearForm.K + 1)]);
    }

    /// <summary>Sums of some indices, one for each addend, on which the first slices agree in floating point.</summary>
    private IEnumerable<List<LinearForm>> MatchingSlices()
    {
        if (goal.Addends.Any(addend => addend.IndexCount == 0) || Sampler.For(goal, Budget) is not { } sampler)
        {
            yield break;
        }

        var terms = goal.Addends.Select(sampler.Terms).ToList();
        List<(LinearForm Form, ILookup<int, double> Parts)> Candidates(int i) => [.. Enumerable.Range(1, (1 << goal.Addends[i].IndexCount) - 1).OrderBy(int.PopCount)
            .Select(bits => Enumerable.Range(0, goal.Addends[i].IndexCount).Where(j => (bits >> j & 1) == 1).Aggregate((LinearForm)0, (sum, j) => sum + Index(j)))
            .Concat(goal.Addends[i].Constraints.Where(form => goal.Addends[i].Indices.Any(index => Math.Abs(form[index]) == 1))).Distinct()
            .Select(form => (form, terms[i].ToLookup(term => Sampler.Value(form, term.Point), term => term.Value)))];
        var candidates = goal.Addends.Select((_, i) => Candidates(i)).ToList();
        var choices = candidates.Aggregate((IEnumerable<(LinearForm Form, ILookup<int, double> Parts)[]>)[[]], (chosen, own) => chosen.SelectMany(
            first => first.Length < 2 ? own : own.Where(one => first.Any(other => other.Form == one.Form)), (first, next) => ((LinearForm, ILookup<int, double>)[])[.. first, next]));
        foreach (var choice in choices.Take(2_000))
        {
            var tests = Enumerable.Range(0, 4).Select(value => Sampler.Cancel([.. choice.SelectMany(one => one.Parts[value])])).TakeWhile(cancels => cancels != false).ToList();
            Budget.Spend(20);
            if (tests.Count == 4 && tests.Count(cancels => cancels == true) >= 2)
            {
                yield return [.. choice.Select(one => one.Form)];
            }
        }
    }

    /// <summary>Makes each form the first index of its sum, or with a common divisor, its quotient; and compares the slices.</summary>
    private ProofTree? Slice(List<LinearForm> forms)
    {
        int Content(int i) => goal.Addends[i].Indices.Aggregate(0, (gcd, index) => LinearForm.Gcd(gcd, forms[i][index]));
        var positions = Enumerable.Range(0, forms.Count).Where(i => Content(i) > 0).ToList();
        var origin = Enumerable.Range(0, forms.Count).Except(positions).Select(i => forms[i]).Distinct().ToList();
        var modulus = positions.Aggregate(1, (multiple, i) => multiple / LinearForm.Gcd(multiple, Content(i)) * Content(i));
        if (positions.Count == 0 || origin.Count > 1)
        {
            return null;
        }

        var steps = new List<ProofStep>();
        var zero = origin.FirstOrDefault(modulus == 1 ? 0 : new LinearForm(forms[positions[0]].Slope.Power.Where(name => !LinearForm.IsIndex(name))));
        foreach (var i in Enumerable.Reverse(positions))
        {
            var (shifted, count) = (forms[i] - zero, goal.Addends[i].IndexCount);
            var form = shifted.Slope.Over(Content(i)) + (int)new Rational(shifted.Constant, Content(i)).Floor() ?? throw new NoProofException("the exponents differ by a fraction");
            var pivot = Enumerable.Range(0, count).FirstOrDefault(j => Math.Abs(form[LinearForm.IndexAt(j)]) == 1, -1);
            NoProofException.Unless(pivot >= 0, "no index can give way to the exponent");
            var values = Enumerable.Range(0, count).Select(j => j == pivot ? 0 : Index(j < pivot ? j + 1 : j)).ToList();
            values[pivot] = form[LinearForm.IndexAt(pivot)] * (LinearForm.K - Addend.Put(form, values));
            steps.Add(new ProofStep.ChangeOfIndices(i, values));
            steps.AddRange(Content(i) == modulus ? [] : [new ProofStep.Dissection(i, 0, modulus / Content(i))]);
        }

        return search.Chain(goal, [.. steps, new ProofStep.Termwise()], search.Prove);
    }

    /// <summary>Sums over one index, or along a line on which the sum of two is fixed, by a closed form or a cited theorem.</summary>
    private IEnumerable<Func<ProofTree?>> InnerSums(bool easy, Func<int, int, bool>? allowed = null) =>
        from addend in goal.Addends.Index().OrderByDescending(addend => addend.Item.IndexCount)
        let count = addend.Item.IndexCount
        where count > 1
        from line in Enumerable.Range(0, count).Reverse().Select(i => (Index: i, Other: -1))
            .Concat(easy ? [] : Enumerable.Range(0, count).SelectMany(i => Enumerable.Range(0, i).Select(j => (Index: i, Other: j))))
        where allowed?.Invoke(addend.Index, line.Index) != false
        let values = Enumerable.Range(0, count).Select(j => j == line.Index ? Index(count - 1) : Index(j < line.Index ? j : j - 1) - (j == line.Other ? Index(count - 1) : 0)).ToList()
        select (Func<ProofTree?>)(() => search.Apply(goal, new ProofStep.ChangeOfIndices(addend.Index, values), (arranged, _) => new NestSearch(search, arranged).SumLast(addend.Index, easy, allowed)));

    private ProofTree? SumLast(int position, bool easy, Func<int, int, bool>? allowed)
    {
        // The outer indices become variables, as they will in the lemma.
        var (inner, outer) = (goal with { Addends = [goal.Addends[position]] }, new List<string>());
        while (inner.Addends[0].IndexCount > 1)
        {
            outer.Add(inner.NewInteger());
            inner = new(inner.Region, [inner.Addends[0].Fix(0, LinearForm.Of(outer[^1]))]);
        }

        var bounds = inner.Addends[0].Constraints.ToLookup(form => form[LinearForm.Index] != 0);
        var sum = Addend.Of(inner.Addends[0].Term, 1, bounds[true]);
        List<LinearForm> outside = [.. bounds[false], .. sum.Range?.Length is { } length ? (LinearForm[])[length - 1] : []];
        var region = goal.Region.With(outside);
        ProofTree? Replace(IEnumerable<Addend> values)
        {
            var replacement = values.Select(value => Enumerable.Reverse(outer).Aggregate(value.Where(outside), (whole, index) => whole.SumOver(index, []))).ToList();
            return !replacement.TrueForAll(value => value.Term.IsRegularOn(value.Over(goal.Region))) ? null
                : search.Apply(goal, new ProofStep.Replacement([position], replacement), (premise, i) => i == 0 ? search.BySlices(premise, outer.Count) : Continue(premise));
        }

        // After a decoupling, the other old indices are summed in turn.
        ProofTree? Continue(ProofGoal rest) => allowed is null || outer.Count == 1 ? search.Prove(rest) : search.Apply(rest, new ProofStep.Simplification(), (simple, _) =>
            ProofSearch.FirstOf(new NestSearch(search, simple).InnerSums(easy: true, (at, index) => at == position && index < outer.Count - 1).Take(1).Append(() => search.Prove(simple))));

        if (sum.Range is null)
        {
            return null;
        }

        var cited = easy ? [] : search.Lemmas.SelectMany(lemma => new TheoremMatcher(Budget).Matches(lemma, sum, new(region, [sum])).Where(match => match.IsExact).Take(2));
        return ProofSearch.FirstOf(ClosedForms.Guesses(sum, region, Budget, easy).Select(Func<ProofTree?> (guess) => () => guess() is { } terms ? Replace(terms.Select(term => new Addend(term))) : null)
            .Concat(cited.Select(Func<ProofTree?> (match) => () => search.Citing(() => Replace(match.Instance.Where((_, i) => i != match.Position).Select(other => new Addend(-match.Citation.Factor) * other))))));
    }

    private ProofTree? ExpandAll(string z)
    {
        var position = goal.Addends.ToList().FindIndex(addend => addend.Term.Products.Keys.Any(product => product.Argument.ExponentOf(z) != 0));
        return position < 0 ? Slice([.. goal.Addends.Select(addend => Exponent(addend, z)!.Value)])
            : Expand(position, Pairs(goal.Addends[position], product => product.Argument.ExponentOf(z) != 0)[0], rest => new NestSearch(search, rest).ExpandAll(z));
    }

    /// <summary>Replaces a quotient of products by its q-binomial series, as one more index.</summary>
    private ProofTree? Expand(int position, (QProduct? Above, QProduct? Below) pair, Func<ProofGoal, ProofTree?> next)
    {
        var (addend, m) = (goal.Addends[position], (pair.Above ?? pair.Below)!.Value.Base);
        Factored Argument(QProduct? product) => product is { } one ? Factored.Of(one.Coefficient, one.Argument) : Factored.Zero;
        var (top, z, k) = (Argument(pair.Above), Argument(pair.Below), Index(addend.IndexCount));
        var scope = ClosedForms.ScopeOf(goal) with { Region = addend.Over(goal.Region).With(k) };
        var term = QSymbols.HypergeometricTerm(z.IsZero ? [] : [top / z], [], z.IsZero ? top : z, m, k, scope);
        var rest = addend.Term * ClosedForms.Infinite(top, m, -1) * ClosedForms.Infinite(z, m);
        return search.Apply(goal, new ProofStep.Replacement([position], [Addend.Of(rest * term, addend.IndexCount + 1, [.. addend.Constraints, k])]),
            (premise, i) => i == 0 ? search.BySlices(premise, addend.IndexCount) : next(premise));
    }
}
