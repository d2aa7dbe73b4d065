using AsepProofs.Proofs.Checking.Functions;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Rows;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Derivations;
using AsepProofs.Symbolic.Builtins;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Existing;

/// <summary>Operators on ladders, which are infinite matrices. Each element must be a finite sum, or in a row, a formal series.</summary>
internal sealed partial class NeedWalker
{
    /// <summary>The built-ins bring ladders of their own.</summary>
    private static Setting OnLadders(Place place) => place.Setting.Ladders.Count > 1 ? place.Setting
        : place.Setting with { Ladders = [place.Setting.Ladders.Count == 1 ? place.Setting.Ladders[0] : "S#1", "S#2"] };

    /// <summary>Whether its value is an operator on ladders, or a matrix of them. A trace or an element has closed its own.</summary>
    private static bool IsOnLadders(Formula node, Place place) => node switch
    {
        Symbol symbol => place.Setting.Ladders.Contains(symbol.Name),
        Binder { Name: "band" or "band2" } or Call("vacuum", _) => true,
        Call("laddertrace" or "element", _) => false,
        Call call when place.Setting.Definition(call) is { } body => IsOnLadders(body, place),
        _ => node.Children.Any(child => IsOnLadders(child, place)),
    };

    private static bool HoldsOperators(Formula node, Place place) =>
        IsOnLadders(node, place) || node.FreeNames().Any(name => place.Setting.Operators?.Generators.Names.Contains(name) == true);

    /// <summary>A number as it is, and a diagonal operator as its value on any state; null for anything else.</summary>
    private static (Formula Number, Place Place)? AsNumber(Formula op, Place place)
    {
        if (IsNumber(op, place))
        {
            return (op, place);
        }

        var (levels, inner, open) = (new List<Formula>(), place.Hidden, place.Setting.Open(op, []));
        foreach (var _ in OnLadders(place).Ladders)
        {
            var level = Rewriting.Unused("n", [open, .. levels]);
            (var index, inner) = inner.Inside(new("band", level.Name, [Zero], level));
            levels.Add(index);
        }

        return IsOnLadders(open, place) && new LadderPaths(OnLadders(place)).Diagonal(open, levels) is { } value ? (value, inner) : null;
    }

    /// <summary>No factor that lowers without bound may meet one that raises without bound, since the sum between them would be infinite.</summary>
    private static void RequireFiniteProducts(Formula node, Place place)
    {
        var isProduct = node is Binary { Operation: Operation.Multiply or Operation.Divide or Operation.Power }
            or Call("comm" or "kron" or "det" or "auxtrace", _) or Binder { Name: "prod" or "tensor" };
        if (isProduct && !place.IsInRow && IsOnLadders(node, place) && !IsPolynomialInShifts(node, place))
        {
            var setting = OnLadders(place);
            new Grouping(setting).RequireFinite(RowReader.Open(node, setting));
        }
    }

    /// <summary>Such an operator leads from each state to finitely many, on any number of ladders.</summary>
    private static bool IsPolynomialInShifts(Formula node, Place place) => !IsOnLadders(node, place) || node switch
    {
        Symbol or Binary(Operation.Power, Symbol, Number or Negation { Operand: Number }) => true,
        Binary(Operation.Power or Operation.Divide, var a, Number) => IsPolynomialInShifts(a, place),
        Negation or ListOf or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply } =>
            node.Children.All(part => IsPolynomialInShifts(part, place)),
        _ => false,
    };

    private void WalkRow(Formula row, Place place)
    {
        Unless(!place.Varies(new ListOf([.. row.Children.Skip(1)])), "a state holds the variable of a limit");

        // Twists w(i) on the sites are ratios g(i)/g(i + 1), and a series in one g is a series in that w.
        var functions = place.Setting.Open(row, []).Nodes().OfType<FreeCall>().Select(call => call.Name).Distinct().ToList();
        Formula? twist = null;
        MeetOne<string?>([null, .. functions], w => twist = Regularity.FormalVariableOf(w is null ? row : InRatios(row, w, place), place.Setting, budget));
        Unless(twist is null || !place.Varies(twist), "a limit is taken in the variable of a formal series");
        Note(NeedKind.FormalSum, row, twist);
        Meet(place.Setting.Library.Needs(row).Where(need => need is not Requirement.Converges), row, place);
        Walk(row.Children[0], place with { IsInRow = true });
    }

    private Formula InRatios(Formula row, string function, Place place) =>
        new SequenceAsRatios(function).Apply(new(new(row, Relation.Equal, Zero), place.Setting), budget).Premises[0].Equation.Left;

    /// <summary>
    /// A function of a diagonal operator acts state by state. An infinite product of an operator that only raises or only lowers has
    /// finite sums of convergent products as its elements. False for a finite product, which needs nothing.
    /// </summary>
    private bool WalkFunctionOfOperator(Call function, Place place)
    {
        if (function is ("qp", [_, var length, var nome]) && IsNumber(nome, place) && IsInteger(length, place) && Regularity.IsNatural(length, place.Setting))
        {
            RequireFiniteProducts(Genericity.Factors(function), place);
            return false;
        }

        if (AsNumber(function, place) is var (number, inner))
        {
            Walk(number, inner);
            return true;
        }

        Unless(function is ("qp", [var x, Call("inf", _), var p]) && IsNumber(p, place) && Shifts(x, place), $"{function.Abridged()} is not known to exist");
        WalkAll(function.Children, place);
        RequireBase(function.Children[2], function, place);
        return true;
    }

    private void WalkSumOfOperators(Binder series, Place place)
    {
        var (setting, open) = (place.Setting, place.Setting.Open(series, []));
        if (series.Name == "sum" && !HoldsOperators(open, place) && PowerSeriesVariable((Binder)open, place) is { } z)
        {
            Note(NeedKind.FormalSum, series, z);
        }
        else
        {
            Unless(series.Name == "sum" && IsOnLadders(open, place), $"{series.Abridged()} is not known to converge");
            var (element, levels) = LadderPaths.Element(open, setting);
            if (element.Nodes().Any(node => node is Binder range && range.Arguments.Any(Summands.MayBeInfinite)))
            {
                new RowSums(new(new(series, Relation.Equal, Zero), setting), budget).FiniteSums(element, levels);
            }

            Note(NeedKind.FormalSum, series);
        }

        ForEachTerm(series, place, Walk);
    }

    /// <summary>The z of a sum of zⁿ times matrices that do not hold z, from some first n on.</summary>
    private static Symbol? PowerSeriesVariable(Binder series, Place place)
    {
        var factors = Tidy.Factors(series.Body);
        return factors.Where(factor => !factor.Divides && !Summands.MayBeInfinite(series.Arguments[0]))
            .Select(factor => factor.Value is Binary(Operation.Power, Symbol z, Symbol n) && n.Name == series.Variable ? z : null).OfType<Symbol>()
            .FirstOrDefault(z => factors.Count(factor => factor.Value.FreeNames().Contains(z.Name)) == 1
                && z.Name != series.Variable && !place.Setting.Integers.Contains(z.Name) && !place.Varies(z));
    }

    /// <summary>The bare raising operator has the lowering one. Any other inverse is that of a triangular operator, by its diagonal.</summary>
    private void InvertOnLadders(Formula op, Place place)
    {
        if (op is Symbol)
        {
            return;
        }

        var paths = new LadderPaths(OnLadders(place));
        if (AsNumber(op, place) is var (number, inner))
        {
            Invert(number, inner);
        }
        else if (op is Negation or Binary { Operation: Operation.Multiply or Operation.Divide } && !paths.HasShift(op))
        {
            Walk(op, place);
            op.Children.ToList().ForEach(factor => Invert(factor, place));
        }
        else if (op is Binary(Operation.Power, var radix, var n) && !paths.HasShift(op) && IsInteger(n, place))
        {
            Walk(op, place);
            Invert(radix, place);
        }
        else if (op is Call("qp", [_, Call("inf", _), _]) || paths.Raising(op) is not null)
        {
            Walk(op, place);
        }
        else
        {
            Walk(op, place);
            var terms = Tidy.Terms(op).ToLookup(term => AsNumber(term.Value, place) is not null);
            Unless(terms.Contains(true) && Shifts(Tidy.Sum(terms[false]), place), $"{op.Abridged()} is not known to have an inverse");
            Invert(Tidy.Sum(terms[true]), place.Hidden);
        }
    }

    /// <summary>Whether all its terms raise the total level, all lower it, or all make one and the same move. Its powers then leave every state.</summary>
    private static bool Shifts(Formula op, Place place)
    {
        var (setting, paths) = (OnLadders(place), new LadderPaths(OnLadders(place)));
        int[]? Move(Formula term) => paths.Monomial(RowReader.Product(paths.Factors(term).Where(one => AsNumber(one.Factor, place) is null)))?.Shifts;
        var moves = Tidy.Terms(setting.Open(op, [])).ConvertAll(term => Move(term.Value));
        return moves.TrueForAll(move => move?.Any(step => step != 0) == true)
            && (moves.Select(move => Math.Sign(move!.Sum())).Distinct().ToList() is [not 0] || moves.TrueForAll(move => move!.SequenceEqual(moves[0]!)));
    }
}
