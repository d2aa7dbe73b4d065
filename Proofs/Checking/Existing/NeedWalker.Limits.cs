using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>
/// Limits, derivatives and coefficients. If every part of a function is analytic at the point but for its divisors, and the first
/// coefficient of each divisor is not 0, then its Laurent coefficients exist and are continuous in the parameters.
/// </summary>
internal sealed partial class NeedWalker
{
    private const int HighestOrder = 8;

    private static bool IsInfinity(Formula point) => point is Call("inf", _) || (point is Negation negation && IsInfinity(negation.Operand));

    private void WalkLimit(Binder limit, Place place)
    {
        var taken = place.Setting.Integers.Concat(place.Limits.Select(outer => outer.Variable)).Concat(place.Setting.Ladders);
        var safe = limit.Avoiding([limit.Arguments[0], .. taken.Select(name => new Symbol(name)), .. place.Limits.Select(outer => outer.Point)]);
        var (x, point) = (new Symbol(safe.Variable), safe.Arguments[0]);
        Unless(!place.Setting.IsOperator(x.Name), "the variable of a limit has another role");
        if (limit.Name == "deriv" && limit.Body is Call("log", [var matrix]) && !IsNumber(matrix, place))
        {
            WalkLogarithmicDerivative(limit, matrix, place);
            return;
        }

        // With no variable there is nothing to be continuous in, so it exists if the evaluator gives it a value.
        if (limit.FreeNames().Count == 0 && limit.Nodes().Any(Summands.MayBeInfinite) && Evaluates(limit, place.Setting))
        {
            Note(NeedKind.Limit, limit);
            return;
        }

        // The expansion in 1/x is the same at inf and at −inf.
        var isAtInfinity = IsInfinity(point);
        Meet(safe.Arguments.Skip(1).Select(n => new Requirement.Integer(n)), limit, place);
        Walk(point, place);
        var approach = new Approach(x.Name, isAtInfinity ? Zero : point);
        Walk(isAtInfinity ? safe.Body.Replace(x.Name, One / x) : safe.Body, place with { Limits = place.Limits.Insert(0, approach) });
        if (limit.Name != "coeff")
        {
            Note(NeedKind.Limit, limit);
            if (approach.MayHavePole)
            {
                RequireNoPole(limit, place);
            }
        }
    }

    /// <summary>A function that is not rational has no Laurent series at a pole of its argument.</summary>
    private void RequireNoEssentialSingularity(Formula node, Place place)
    {
        var isRational = !place.Varies(node) || node switch
        {
            Call("exp" or "sin" or "cos", _) => false,
            Call("qp", [_, var n, _]) => IsInteger(n, place),
            Call("qbinom" or "binom" or "rising", [_, var k, ..]) => IsInteger(k, place),
            Binary(Operation.Power, _, var n) => !place.Varies(n),
            _ => true,
        };
        if (!isRational)
        {
            var inner = place with { Limits = place.Limits.ConvertAll(limit => new Approach(limit.Variable, limit.Point)) };
            WalkAll(node.Children, inner);
            Unless(!inner.Limits.Exists(limit => limit.MayHavePole), $"{node.Abridged()} may have no expansion at the point of a limit");
        }
    }

    /// <summary>m⁻¹·dm/dx is regular where m is regular and has an inverse. By <see cref="SecondOrder"/>, it is enough that a neighbour of m is.</summary>
    private void WalkLogarithmicDerivative(Binder derivative, Formula matrix, Place place)
    {
        Unless(!HoldsOperators(matrix, place), "the logarithm of an operator is not known to exist");
        if (rule.Neighbours.FirstOrDefault(one => one.Derivative.Equals(derivative)) is { } neighbour && place.Limits.IsEmpty)
        {
            var steps = neighbour.Apply(new(new(derivative, Relation.Equal, Zero), place.Setting), budget).Premises;
            var approach = new Approach(derivative.Variable, derivative.Arguments[0]);
            Walk(neighbour.Correction, place with { IsHidden = true, Limits = [approach] });
            Unless(!approach.MayHavePole, "the correction may have a pole");
            Leave(steps[1], place);
            Walk(steps[0].Equation.Left, place.Hidden);
            return;
        }

        Invert(new Binder("limit", derivative.Variable, derivative.Arguments, matrix), place);
    }

    /// <summary>On a chain, each coefficient below the order 0 must be proved to be 0. The readers of other limits refuse a pole.</summary>
    private void RequireNoPole(Binder limit, Place place)
    {
        var (setting, open) = (place.Setting, (Binder)place.Setting.Open(limit, []));
        if (!ChainReader.HasChain(open))
        {
            bool IsExpanded() => Genericity.Read(open, setting, budget) is var (value, scalars) && !scalars.Write(value).Nodes().Any(Assumption.IsLimit);
            Unless(Regularity.IsDefined(open, setting, budget) || Evaluates(open, setting) || IsExpanded(), $"{limit.Abridged()} is not known to exist");
            return;
        }

        var problem = ChainProblem.Read(new(new(open.Body, Relation.Equal, Zero), setting), [], [], budget);
        var (body, expansion) = problem.Limits.Expand(open, problem.Scope);
        var orders = body.Map(entry => entry).Entries.Where(entry => entry.States > 0).Select(expansion.LowestOrder).ToList();
        Unless(orders.TrueForAll(order => order[Positions.Length] >= 0), "a site has a pole at the point of a limit");
        for (var order = orders.Select(form => form.Constant).DefaultIfEmpty(0).Min(); order < 0; order++)
        {
            var coefficient = new Binder("coeff", limit.Variable, [limit.Arguments[0], Formula.Of(order)], limit.Body);
            Leave(new(new(coefficient, Relation.Equal, Zero), setting), place);
        }
    }

    private static bool Evaluates(Formula limit, Setting setting)
    {
        try
        {
            NormalForm.AreEqual(new(new(limit, Relation.Equal, Zero), setting));
            return true;
        }
        catch (Exception failure) when (failure is NotEvaluableException and not BudgetException or InputException)
        {
            return false;
        }
    }

    /// <summary>A divisor that holds the variable of a limit. Its first coefficient is a divisor for the limits further out.</summary>
    private void DivideNearPoint(Formula divisor, Place place)
    {
        var approach = place.Limits.Find(limit => divisor.FreeNames().Contains(limit.Variable))!;
        var outer = place with { Limits = place.Limits.Remove(approach), IsHidden = true, RoleOfDivisor = Role.Order };
        var value = Genericity.Read(divisor.Replace(approach.Variable, approach.Point), place.Setting, budget);
        if (value is var (number, scalars) && scalars.Write(number) is var atPoint && generic.IsNotZero(atPoint, place.Setting))
        {
            Invert(atPoint, outer);
            return;
        }

        // With no parameter, nothing can change its order.
        approach.MayHavePole = true;
        var parameters = divisor.FreeNames().Except([approach.Variable]).Concat(approach.Point.FreeNames()).Except(place.Setting.Integers);
        if (parameters.Any() || divisor.Nodes().Any(node => node is FreeCall))
        {
            Invert(FirstCoefficient(divisor, approach, place), outer);
        }
    }

    private Formula FirstCoefficient(Formula divisor, Approach approach, Place place)
    {
        var (reader, scope) = (new AlgebraReader(place.Setting with { Operators = null }, [], budget), place.Setting.Scope);
        var (x, function) = (approach.Variable, reader.Number(divisor, scope));
        var isRational = function.Value.Variables.All(name => name == x || !reader.Scalars.Has(name, x));
        if (isRational || !scope.IsFreeOfIntegers(divisor))
        {
            return reader.Scalars.Write(new Expansion(reader.Scalars, x, reader.Number(approach.Point, scope)).FirstCoefficient(function));
        }

        var coefficients = Enumerable.Range(-HighestOrder, 2 * HighestOrder).Select(n => reader.Number(new Binder("coeff", x, [approach.Point, Formula.Of(n)], divisor), scope));
        var first = coefficients.FirstOrDefault(c => !c.IsZero) ?? throw new NoProofException($"the divisor {divisor.Abridged()} vanishes to too high an order");
        reader.Scalars.RequireLeading(first);
        return reader.Scalars.Write(first);
    }

    /// <summary>A principal root or logarithm is analytic where its argument u is not real and at most 0, which is where |u| + u ≠ 0.</summary>
    private void OffCut(Formula argument, Place place)
    {
        if (!place.Varies(argument))
        {
            return;
        }

        var atPoint = place.Limits.Aggregate(argument, (rest, limit) => rest.Replace(limit.Variable, limit.Point));
        var (value, scalars) = Genericity.Read(atPoint, place.Setting, budget) ?? throw new NoProofException($"{argument.Abridged()} may have a pole at the point of a limit");
        var u = scalars.Write(value);
        Note(NeedKind.Branch, u);
        if (value.AsRational is { Sign: > 0 })
        {
            return;
        }

        Unless(value.AsRational is null && !u.FreeNames().Any(place.Setting.Integers.Contains), $"{argument.Abridged()} may be on a cut at the point of a limit");
        Hypotheses.Add(Assumption.Of(new Requirement.OffCut(u).Statement!));
    }
}
