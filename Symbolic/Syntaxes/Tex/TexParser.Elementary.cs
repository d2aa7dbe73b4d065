using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Symbolic.Syntaxes.Tex;

/// <summary>The elementary functions, whose argument may stand without brackets.</summary>
internal sealed partial class TexParser
{
    private enum Extent
    {
        Inside,
        Outside,
        Either,
    }

    private static bool IsTrigonometric(string name) => name[..Math.Min(3, name.Length)] is "sin" or "cos" or "tan" or "cot" or "sec" or "csc";

    private static bool EndsInAngle(Formula argument) => Tidy.Factors(argument).Exists(factor => factor.Value is Symbol { Name: var name }
        && name.TrimEnd("0123456789'".ToCharArray()) is "theta" or "phi" or "psi");

    private string? ElementaryName(TexNode node) =>
        node switch { TexAtom { Text: ['\\', .. var name] } => name, TexWord word => word.Text, _ => "" } is var written
        && Calls.Elementary.ContainsKey(written) && !(node is TexWord && (Vocabulary.IsDefined(written) || Vocabulary.IsValue(written))) ? written : null;

    /// <summary>sin x, sin²x, log(x) and log_q x.</summary>
    private Formula Elementary(string name, TexNode node)
    {
        var (subscript, power) = (TakeSubscript(), TakeScript(isRaised: true));
        if (name == "det" && IsMatrixRange(subscript))
        {
            var hasEntry = Next is TexFence { Open: "(" or "[" or @"\{" } entry && entry.Items.Bare() is not [TexStack] && Ahead(1) is not TexScript;
            return Calls.Of("det", IndexedMatrix(node, subscript!, power, () => hasEntry ? Inner(((TexFence)Next!).Items, Take()) : Fold(Factors())));
        }

        if (subscript is not null && name != "log")
        {
            throw Unexpected(subscript);
        }

        if (power?.Items is [TexAtom { Text: "-" }, ..])
        {
            throw power.Fault($"this may be the inverse of {name} or its reciprocal: write a fraction for the reciprocal");
        }

        // The brackets of a binomial, a matrix or a Pochhammer symbol are part of the argument.
        var hasBrackets = Next is TexFence { Open: "(" or "[" or @"\{" } fence && fence.Items.Bare() is not [TexStack]
            && !nodes.Skip(at + 1).TakeWhile(next => next is TexScript).Any(script => script is TexScript { IsRaised: false });
        var argument = context.Nested(node.Offset, () => hasBrackets ? Enclosed(name, node) : Unenclosed(name, Postfixed()));
        var apply = Calls.Elementary[name];
        var value = subscript is null ? apply(argument) : apply(argument) / apply(Inner(subscript));
        return power is null ? value : value.Pow(Inner(power));
    }

    /// <summary>The brackets hold the argument, but in cos(n + 1)θ only its multiple.</summary>
    private Formula Enclosed(string name, TexNode node)
    {
        var (fence, apply) = ((TexFence)Take(), Calls.Elementary[name]);
        var argument = Inner(fence.Items, fence);
        if (node is TexAtom && Next is TexScript or TexAtom { Text: "!" } && Tidy.Terms(argument).Count > 1)
        {
            context.Assume($"the {(Next is TexScript ? "power" : "factorial")} after {apply(argument).Abridged()} is of the function, and not of its argument");
        }

        var isBeforeAngle = Next is TexAtom { Letter: "theta" or "phi" };
        var isBeforeLetter = node is TexAtom && Tidy.Terms(argument).Count > 1 && Ahead(1) is not TexScript { IsRaised: true }
            && Next is TexAtom { Letter: not null, FollowsSpace: false } or TexFraction { FollowsSpace: false };
        if (!IsTrigonometric(name) || !(isBeforeAngle || isBeforeLetter))
        {
            return argument;
        }

        var (offset, factor) = (Offset, Postfixed());
        if (!isBeforeLetter || !IsMultiplier(argument))
        {
            throw TwoReadings(offset, apply(argument * factor), apply(argument) * factor);
        }

        var whole = Unenclosed(name, argument * factor);
        context.Assume($"the argument of {name} is {whole.Abridged()}");
        return whole;
    }

    /// <summary>Without brackets, the argument takes in the factors that follow for as long as they plainly belong to it.</summary>
    private Formula Unenclosed(string name, Formula argument)
    {
        var apply = Calls.Elementary[name];
        for (Extent extent; (extent = ExtentOfNext(name, argument)) != Extent.Outside;)
        {
            var (next, factor) = (Next!, Postfixed());
            argument = extent == Extent.Inside ? argument * factor : throw TwoReadings(next.Offset, apply(argument * factor), apply(argument) * factor);
            if (next is not TexAtom)
            {
                context.Assume($"the argument of {name} is {argument.Abridged()}");
            }
        }

        return Next is TexAtom { Text: "/" } slash && Skip("/") && Postfixed() is var divisor
            ? throw TwoReadings(slash.Offset, apply(argument / divisor), apply(argument) / divisor)
            : argument;
    }

    /// <summary>Such as 2, n + ½ or 2πi: more of an angle is to come.</summary>
    private bool IsMultiplier(Formula argument) => argument.Nodes().All(node => node is not Call) && argument.FreeNames().All(name =>
        IsIntegerName(name) || name == "pi" || name == $"{TexConstants.Imaginary}");

    private Extent ExtentOfNext(string name, Formula argument)
    {
        var isLetter = Next is TexAtom { Letter: not null } or TexAccent or TexWord { Text: "i" or "e" };
        var isCompound = Next is TexFence or TexFraction or TexRoot or TexAtom { IsDigit: true };
        if (!(isLetter || isCompound) || StartsDerivative() || (isCompound && HoldsFunction()))
        {
            return Extent.Outside;
        }

        var hasPower = nodes.Skip(at + 1).TakeWhile(node => node is TexScript).Any(script => script is TexScript { IsRaised: true });
        var isSpaced = Next!.FollowsSpace;
        if (IsMultiplier(argument))
        {
            // sin(π/3), cos nπ and log 2 are also numbers of their own.
            var mayBeWhole = argument.FreeNames().Contains("pi") || name is "log" or "ln";
            var isPlain = isLetter ? !(isSpaced || (hasPower && argument is not (Number or Symbol))) : !isSpaced && !hasPower && name is not ("log" or "ln");
            return !mayBeWhole || isPlain ? Extent.Inside : Extent.Either;
        }

        var isBareLetter = isLetter && !hasPower;
        return EndsInAngle(argument) ? (isBareLetter && !isSpaced ? Extent.Either : Extent.Outside)
            : isBareLetter ? (isSpaced ? Extent.Either : Extent.Inside)
            : isSpaced ? Extent.Outside : Extent.Either;
    }

    /// <summary>Whether the next factor is a symbol with an index, a binomial, or has a function in it. No author leaves that in an argument without brackets.</summary>
    private bool HoldsFunction() => Ahead(1) is TexScript { IsRaised: false }
        || ((TexNode[])[Next!]).Runs().SelectMany(run => run).Any(node => node is TexStack or TexAtom { Text: "!" or ";" } || ElementaryName(node) is not null);
}
