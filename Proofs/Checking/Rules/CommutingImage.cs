using AsepProofs.Symbolic;
using AsepProofs.Symbolic.FormalSeries;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Rules;

/// <summary>A matrix as a formula with values put for its variables. Those of one formula are a family.</summary>
internal sealed record Member(Formula Family, IReadOnlyDictionary<string, Formula> Values)
{
    public Formula ValueOf(string name) => Values.GetValueOrDefault(name) ?? new Symbol(name);
}

/// <summary>
/// An identity that is rational in the values of free functions holds in every commutative ring in which its divisors have inverses. So it
/// holds for matrices that commute. The first premise has a free function for each family of matrices, and the others say that any two
/// families commute for generic arguments, and so by continuity wherever they are defined.
/// </summary>
/// <param name="MemberOf">The family of a part of the goal; null to go on to its children.</param>
internal sealed record CommutingImage(Func<Formula, Member?> MemberOf) : Rule
{
    public override Reduction Apply(Sequent goal, StepBudget budget)
    {
        var setting = goal.Setting;
        var (members, bound) = (new Dictionary<Formula, Member>(), new HashSet<string>());
        void Collect(Formula node, HashSet<string> indices)
        {
            if (Kinds.IsNumber(node, setting))
            {
                return;
            }

            if (MemberOf(node) is { } member)
            {
                Unless(member.Family.Substitute(member.Values).Equals(node) && member.Values.Values.All(value => Kinds.IsNumber(value, setting)), "a matrix is not of its family");
                Unless(!Kinds.IsNumber(member.Family, setting), "a family is not one of matrices");
                members.TryAdd(node, member);
                return;
            }

            Unless(node is Negation or Binary or Binder { Name: "sum" or "prod" }, $"{node.Abridged()} is no polynomial in matrices");
            Unless(node is not Binary(Operation.Power, _, var n) || (n.FreeNames().All(name => indices.Contains(name) || setting.Integers.Contains(name)) && n.Nodes().All(IsWhole)), "a matrix has a power that is not whole");
            Unless(node is not Binder range || !range.Arguments.Any(Summands.MayBeInfinite), "a sum of matrices is infinite");
            bound.UnionWith(node is Binder outer ? [outer.Variable] : []);
            node.Children.ToList().ForEach(child => Collect(child, node is Binder binder ? [.. indices, binder.Variable] : indices));
        }

        Collect(goal.Difference, []);
        Unless(members.Count > 0 && goal.HasNoOperators, "it has no matrices");
        Unless(!members.Keys.Any(member => HoldsOperator(setting.Open(member, []))), "an operator on ladders may have an inverse on one side alone");
        var families = members.Values.GroupBy(member => member.Family).Select(family => new Family(family.First(), [.. family.Key.FreeNames().Order(StringComparer.Ordinal)
            .Where(name => family.Any(one => !one.ValueOf(name).Equals(family.First().ValueOf(name)) || one.ValueOf(name).FreeNames().Any(bound.Contains)))])).ToList();
        Unless(!families.Exists(family => Assumption.NamesInLimits(setting.Open(family.Model.Family, [])).Intersect(family.Varying).Any()), "a family may jump at a special value");
        Unless(!goal.Equation.Nodes().OfType<FreeCall>().Any(call => families.Index().Any(family => call.Name == Name(family.Item, family.Index))), "the name of a family has another role");
        Formula Image(Formula node) => members.TryGetValue(node, out var member) && families.FindIndex(family => family.Model.Family.Equals(member.Family)) is var i
            ? new FreeCall(Name(families[i], i), [.. families[i].Varying.Select(member.ValueOf)])
            : Kinds.IsNumber(node, setting) ? node : node.With([.. node.Children.Select(Image)]);

        var commutations = families.SelectMany((first, i) => families.Skip(i).Select(second => (A: first.Generic("u", goal), B: second.Generic("v", goal))))
            .Select(pair => new Sequent(new(pair.A * pair.B, Relation.Equal, pair.B * pair.A), setting with { Hypothesis = null }));
        return new([new(goal.Equation.Map(Image), setting with { Hypothesis = null }), .. commutations]);
    }

    public override Assumption Carry(Assumption assumption, Sequent goal) =>
        assumption.IsAboutContinuity ? assumption : throw new NoProofException("a step assumes something of a matrix");

    private static string Name(Family family, int number) => $"{(family.Model.Family as Call)?.Name ?? "matrix"}#{(Rational)number}";

    private static bool HoldsOperator(Formula node) =>
        node is Binder { Name: "band" or "band2" } or Call("vacuum", _) || (node is not Call("laddertrace" or "element", _) && node.Children.Any(HoldsOperator));

    private static bool IsWhole(Formula node) => node is Symbol or Negation or Number { Value.IsInteger: true } or Binary { Operation: Operation.Add or Operation.Subtract or Operation.Multiply };

    /// <summary>One member, and the variables in which the others differ from it.</summary>
    private sealed record Family(Member Model, List<string> Varying)
    {
        /// <summary>The member with a new parameter for each of those variables.</summary>
        public Formula Generic(string letter, Sequent goal)
        {
            Formula[] taken = [goal.Difference, .. goal.Setting.Integers.Concat(goal.Setting.Conditions.SelectMany(condition => condition.FreeNames())).Select(name => new Symbol(name))];
            return Model.Family.Substitute(Model.Family.FreeNames().ToDictionary(
                name => name, name => Varying.IndexOf(name) is >= 0 and var i ? Rewriting.Unused($"{letter}{(Rational)i}", taken) : Model.ValueOf(name)));
        }
    }
}
