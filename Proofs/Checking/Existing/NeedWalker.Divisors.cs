using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>What is divided by: numbers, and finite matrices.</summary>
internal sealed partial class NeedWalker
{
    /// <summary>Requires that 1/x exists. That need not say that x does: 1/(q;q)₋₁ is 0.</summary>
    private void Invert(Formula x, Place place)
    {
        budget.Spend(5);
        if (!met.Add((x, place, true)))
        {
            return;
        }

        RequireNoEssentialSingularity(x, place);
        switch (x)
        {
            case Call call when !IsNumber(call, place) && place.Setting.Definition(call) is { } body:
                Walk(call, place);
                Invert(body, place with { IsHidden = true, IsInDefinition = true });
                break;
            case var _ when !IsNumber(x, place) && IsOnLadders(x, place):
                InvertOnLadders(x, place);
                break;
            case Negation negation:
                Invert(negation.Operand, place);
                break;
            case Binary(Operation.Multiply or Operation.Divide, var a, var b) product:
                Invert(a, place);
                Invert(b, place);
                WalkAll(product.Operation == Operation.Divide ? [b] : [], place);
                break;
            case Binary(Operation.Power, var radix, var n) when IsInteger(n, place):
                Walk(n, place);
                WalkPower(radix, -n, place);
                Meet([new Requirement.Invertible(radix) { When = Requirement.IsNegative(n) }], x, place);
                break;
            case Binary(Operation.Power, var radix, _):
                Walk(x, place);
                Invert(radix, place);
                break;
            case Binder { Name: "prod" or "tensor" or "sectors" } range when !range.Arguments.Any(Summands.MayBeInfinite):
                Meet(place.Setting.Library.Needs(range), range, place);
                ForEachTerm(range, place, Invert);
                break;
            case var _ when IsScalar(x, place):
                InvertNumber(x, place);
                break;
            default:
                Walk(x, place);
                InvertMatrix(x, place);
                break;
        }
    }

    private void InvertNumber(Formula x, Place place)
    {
        switch (x)
        {
            case Call("exp" or "I" or "pi", _):
                Walk(x, place);
                break;
            case Call("factorial", [var n]):
                Meet([new Requirement.Integer(n)], x, place);
                break;
            case Call("rising", [var a, var n]) when Rewriting.Unused("j", x) is var j:
                Meet([new Requirement.Integer(n)], x, place);
                Walk(a, place);
                ForEachTerm(new("prod", j.Name, [Zero, n - One], a + j), place, Divide);
                break;
            case Call("qp", [var a, var n, var p]) symbol when n is Call("inf", _) || IsInteger(n, place):
                Meet(place.Setting.Library.Needs(x).SelectMany(WithoutPoles), x, place);
                WalkAll([a, p], place);
                DivideByFactors(symbol, place);
                break;
            case Call("qp", [var a, _, var p]):
                Walk(x, place);
                DivideByFactors(new("qp", [a, new Call("inf", []), p]), place.Hidden);
                break;
            default:
                Walk(x, place);
                Divide(x, place);
                break;
        }
    }

    /// <summary>The plainest alternative, without what only keeps the call itself from a pole.</summary>
    private static IEnumerable<Requirement> WithoutPoles(Requirement requirement) =>
        requirement is Requirement.Either(var alternatives) ? alternatives[0].Where(one => !one.FailsAsPole) : [requirement];

    /// <summary>A hidden symbol that holds no index is a hypothesis as it stands.</summary>
    private void DivideByFactors(Call symbol, Place place)
    {
        var factors = Genericity.Factors(symbol);
        var isPlain = FewIndices(factors, place) is not { Count: < 2 } && !place.Varies(symbol) && !place.Ranges.Exists(range => symbol.FreeNames().Contains(range.Index));
        if (isPlain && lifting.AsHypothesis(symbol) is { } simplest)
        {
            var isStated = place.IsHidden && simplest.FreeNames().Any(name => !place.Setting.Integers.Contains(name));
            Hypotheses.AddRange(isStated ? [Assumption.NotZero(simplest) with { Role = place.RoleOfDivisor }] : []);
            return;
        }

        ForEachTerm(factors, place, Divide);
    }

    /// <summary>A number that exists must not be 0. If that cannot be shown for generic parameters, it is a hypothesis, unless it holds an integer.</summary>
    private void Divide(Formula x, Place place)
    {
        if (!generic.IsNotZero(x, place.Setting))
        {
            var isOfParameters = !place.Varies(x) && !x.FreeNames().Any(place.Setting.Integers.Contains);
            Unless(isOfParameters && Genericity.Read(x, place.Setting, budget)?.Value.IsZero != true, $"the divisor {x.Abridged()} may be 0");
            Hypotheses.Add(Assumption.NotZero(x));
        }
        else if (place.Varies(x))
        {
            DivideNearPoint(x, place);
        }
        else if (place.IsHidden)
        {
            Hypotheses.AddRange(lifting.NotZero(x, place, place.RoleOfDivisor));
        }
        else if (ReferenceEquals(place.Setting, whole))
        {
            plainDivisors.Add(x);
        }
    }

    private void InvertMatrix(Formula m, Place place)
    {
        switch (m)
        {
            case Symbol symbol:
                Unless(place.Setting.Operators?.Generators.Names.Contains(symbol.Name + Generators.InverseSuffix) == true, $"{m} is not declared with an inverse");
                break;
            case Call("identity", _):
                break;
            case Call("on" or "onsites" or "transpose", [var local, ..]):
                Invert(local, place);
                break;
            case Call("kron", var factors):
                factors.ToList().ForEach(factor => Invert(factor, place));
                break;
            case Call("diag", [Binder entries]):
                ForEachTerm(entries, place.Hidden, Invert);
                break;
            case Call("diag", [ListOf entries]):
                entries.Children.ToList().ForEach(entry => Invert(entry, place.Hidden));
                break;
            case Call("laddertrace" or "element", _) when ChainReader.HasChain(place.Setting.Open(m, [])):
                var diagonal = Settled(Regularity.DiagonalOf(place.Setting.Open(m, []), place.Setting, budget), place);
                Note(NeedKind.Triangular, m, diagonal);
                DivideBy(diagonal, place);
                break;
            case var _ when ChainReader.HasChain(place.Setting.Open(m, [])):
                InvertByWitness(m, place);
                break;
            default:
                var determinant = Determinant(m, place);
                Note(NeedKind.Determinant, m, determinant);
                DivideBy(determinant, place);
                break;
        }
    }

    /// <summary>An element between given states, in which each condition on the levels is true or false.</summary>
    private static Formula Settled(Formula element, Place place) => element.Rewrite(node =>
        node is Call(AddendReader.Where, var parts) && parts.SkipLast(1).All(form => !form.FreeNames().Any())
            ? parts.SkipLast(1).All(form => Regularity.IsNatural(form, place.Setting)) ? parts[^1] : Zero
            : node);

    /// <summary>A number that the walk has worked out. Its own divisors come from parts that have been met.</summary>
    private void DivideBy(Formula number, Place place)
    {
        var plain = Genericity.Read(place.Setting.Open(number, []), place.Setting, budget) is var (value, scalars) ? scalars.Write(value) : number;
        Invert(plain, place.Hidden);
    }

    /// <summary>One side of an inverse is enough, since the matrices on a chain are finite and square.</summary>
    private void InvertByWitness(Formula m, Place place)
    {
        var inverse = rule.Inverses.FirstOrDefault(one => one.Matrix.Equals(m))
            ?? throw new WitnessNeededException(m, place.Setting, $"{m.Abridged()} is not known to have an inverse for every length");
        var product = m * inverse.Other;
        Unless(IsNumber(inverse.Scale, place) && !HoldsOperators(product, place), "an inverse is not one of finite matrices");
        Unless(IsSquare(m, place), $"{m.Abridged()} is not known to be square");
        Walk(inverse.Other, place.Hidden);
        Invert(inverse.Scale, place.Hidden);
        Leave(new(new(product, Relation.Equal, inverse.Scale), place.Setting), place);
        Note(NeedKind.Inverse, m, inverse.Other / inverse.Scale);
    }

    private bool IsSquare(Formula chain, Place place) =>
        ChainProblem.Read(new(new(place.Setting.Open(chain, []), Relation.Equal, Zero), place.Setting), [], [], budget).Sides.Left.Entries[0] is var sites
        && sites.Rows == sites.Columns;

    private Formula Determinant(Formula m, Place place)
    {
        try
        {
            var reader = new AlgebraReader(place.Setting, [], budget);
            return reader.Scalars.Write(reader.Number(new Call("det", [place.Setting.Open(m, [])]), place.Setting.Scope));
        }
        catch (Exception failure) when (failure is NoProofException or InputException)
        {
            throw new NoProofException($"{m.Abridged()} is not known to have an inverse");
        }
    }
}
