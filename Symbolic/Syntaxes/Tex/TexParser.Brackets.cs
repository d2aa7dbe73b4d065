using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>What brackets may mean: a group, a Pochhammer symbol, a binomial, a q-number, a matrix or a list.</summary>
internal sealed partial class TexParser
{
    private Formula Bracketed(TexFence fence)
    {
        var items = fence.Items.Bare();
        var hasRange = nodes.Skip(at).TakeWhile(node => node is TexScript).Cast<TexScript>().Any(IsMatrixRange);
        var subscript = (fence.Open is "(" or "[" || hasRange) && !StartsSeries(0) ? TakeSubscript() : null;
        if (hasRange && subscript is not null)
        {
            var matrix = IndexedMatrix(fence, subscript, TakeScript(isRaised: true), () => items is [TexStack] ? Bracketed(fence) : Inner(items, fence));
            return fence.Open == "|" ? Calls.Of("det", matrix) : matrix;
        }

        return (fence.Open, items) switch
        {
            (TexDelimiters.Cases, [TexStack stack]) => ByCases(stack),
            (_, [TexStack stack]) => Stacked(fence, stack, subscript),
            ("|", _) => Calls.Of("abs", Inner(items, fence)),
            (@"\lfloor", _) => Calls.Of("floor", Inner(items, fence)),
            (@"\lceil", _) => Calls.Ceiling(Inner(items, fence)),
            _ when items.Exists(item => item is TexAtom { Text: ";" } or TexStack) => Pochhammer(fence, subscript),
            ("(", _) when subscript is not null => PochhammerWithoutBase(fence, subscript),
            ("[", _) => Squared(fence, items, subscript),
            _ => Inner(items, fence),
        };
    }

    /// <summary>(a, b; q)ₙ, and the quotient of two such symbols with one list above the other.</summary>
    private Formula Pochhammer(TexFence fence, TexScript? subscript)
    {
        var parts = Sections(fence);
        if (subscript is null)
        {
            throw fence.Fault(@"a q-Pochhammer symbol needs its index, as in (a;q)_n or (a;q)_\infty");
        }

        var (n, isQuotient) = (Inner(subscript), fence.Items.Bare().Exists(item => item is TexStack));
        if (parts.Count != (isQuotient ? 3 : 2) || Parameters(parts[^1], fence) is not [var q])
        {
            throw fence.Fault("a q-Pochhammer symbol has its parameters, a semicolon and one base, as in (a,b;q)_n");
        }

        if (fence.Open == "[" && !isQuotient)
        {
            context.Assume("[a;q] with an index is the q-Pochhammer symbol, not a theta function");
        }

        Formula Symbol(IReadOnlyList<TexNode> list) => Parameters(list, fence) is [_, ..] parameters ? Calls.Pochhammer(parameters, n, q) : Tidy.One;
        var above = Symbol(parts[0]);
        return isQuotient ? above / Symbol(parts[1]) : above is Call ? above : throw fence.Fault("the parameter is missing");
    }

    /// <summary>(a)ₙ is (a;q)ₙ in a formula about q, and a rising factorial in one with factorials.</summary>
    private Formula PochhammerWithoutBase(TexFence fence, TexScript subscript)
    {
        var (parameters, n) = (Parameters(fence.Items.Bare(), fence), Inner(subscript));
        if (parameters.Count == 0)
        {
            throw fence.Fault("the parameter is missing");
        }

        var (basic, rising) = (Calls.Pochhammer(parameters, n, Calls.Q), Calls.Rising(parameters, n));
        if (!context.OmitsBase && (context.IsAboutQ ? context.HasFactorials : !context.HasFactorials && !context.HasBinomials))
        {
            throw fence.Fault($@"this may be the q-Pochhammer symbol {basic.Abridged()} or the rising factorial {rising.Abridged()}: write (a;q)_n or a^{{\overline{{n}}}}");
        }

        context.Assume(context.IsAboutQ ? "(a)_n is the q-Pochhammer symbol (a;q)_n" : "(a)_n is the rising factorial");
        return context.IsAboutQ ? basic : rising;
    }

    private Formula Stacked(TexFence fence, TexStack stack, TexScript? subscript)
    {
        var rows = stack.Rows.Select(row => row.Unbraced().SplitAt("&")).ToList();
        if (stack.Rows.Any(row => row.Bare().Exists(node => node is TexAtom { Text: ";" })))
        {
            return Pochhammer(fence, subscript);
        }

        var cells = rows.ConvertAll(row => row.ConvertAll(cell => Inner(cell, stack)));
        if (cells is [[var n], [var k]] && fence.Open is "(" or "[" && (subscript is not null ? !subscript.Items.Any(item => item.Is(",")) : !context.HasMatrices))
        {
            return Binomial(fence, n, k, subscript);
        }

        Formula matrix = fence.Open is "(" or "[" or "|" ? new ListOf([.. cells.Select(row => new ListOf(row))]) : throw Unexpected(fence);
        return fence.Open == "|" ? Calls.Of("det", matrix) : subscript is null ? matrix : throw Unexpected(subscript);
    }

    private Call Binomial(TexFence fence, Formula n, Formula k, TexScript? subscript)
    {
        if (subscript is null && fence.Open == "(")
        {
            return Calls.Of("binom", n, k);
        }

        if (subscript is null)
        {
            context.Assume("n over k in square brackets is the Gaussian binomial in base q");
        }

        if (subscript is { IsArgument: true })
        {
            context.Assume($@"the braces after \qbinom{{n}}{{k}} hold its base {Inner(subscript)}, as in DLMF, and not a factor");
        }

        return Calls.InBase("qbinom", subscript is null ? Calls.Q : Inner(subscript), n, k);
    }

    private Formula Squared(TexFence fence, List<TexNode> items, TexScript? subscript)
    {
        var index = subscript?.Items.Bare();
        if (index?.SplitAt("=") is [var variable, var low])
        {
            var high = TakeScript(isRaised: true) ?? throw fence.Fault("the last index of the list is missing");
            var k = BoundName(variable, fence);
            return Calls.Of("list", k, Inner(low, fence), Inner(high), Binding([k.Name], () => Inner(items, fence)));
        }

        if (index?.SplitAt(",") is [var row, var column])
        {
            return Calls.Of("entry", Inner(items, fence), Inner(row, fence), Inner(column, fence));
        }

        var entries = items.Count == 0 ? [] : InnerList(items, fence);
        if (entries is not [var only])
        {
            return subscript is not null ? throw Unexpected(subscript) : entries.Count == 2 && !IsWholly(fence) ? Calls.Of("comm", [.. entries]) : new ListOf(entries);
        }

        if (subscript is not null || Next is TexAtom { Text: "!" })
        {
            context.Assume("[n] is the q-number (1 - q^n)/(1 - q)");
            var isFactorial = Skip("!");
            var q = (subscript ?? TakeScript(isRaised: false)) is { } written ? Inner(written) : Calls.Q;
            return isFactorial ? QFactorial(only, q) : context.Facts.ValueOf(q) == 1 ? only : Calls.QNumber(only, q);
        }

        return IsWholly(fence) && isEnclosed && Vocabulary.Integers.Contains("L") ? new ListOf(entries)
            : IsHalved(only) && only.FreeNames().All(name => IndexLetters.Contains(name) || name is "M" or "N" || Vocabulary.Integers.Contains(name)) ? IntegerPart(only)
            : only is Symbol or Number || IsIndexSum(only) ? throw fence.Fault($"[{only}] may be {only} or the q-number {Calls.QNumber(only, Calls.Q)}: write round brackets, or [{only}]_q")
            : only;
    }

    private Formula QFactorial(Formula n, Formula q) => context.Facts.ValueOf(q) == 1 ? Calls.Factorial(n) : Calls.QFactorial(n, q);

    /// <summary>Whether the brackets are all of an argument, as a list is.</summary>
    private bool IsWholly(TexFence fence) => isEnclosed && nodes is [var only] && ReferenceEquals(only, fence);

    /// <summary>Such as 2n + 1, which in square brackets is far more often a q-number than a group.</summary>
    private bool IsIndexSum(Formula formula) => context.IsAboutQ && context.Exponents == 0 && formula.Nodes().All(node =>
        node is Number or Negation or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } || (node is Symbol symbol && IndexLetters.Contains(symbol.Name)));
}
