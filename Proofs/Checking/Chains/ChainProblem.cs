using AsepProofs.Proofs.Checking.Algebra;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Formulas;
using static AsepProofs.Proofs.Checking.NoProofException;

namespace AsepProofs.Proofs.Checking.Chains;

/// <summary>An equation about a chain, read as one automaton that must give every word the value 0, with the relations that may be used.</summary>
internal sealed class ChainProblem
{
    private readonly Positions positions;
    private readonly ChainReader reader;

    private ChainProblem(Sequent goal, IEnumerable<Formula> others, StepBudget budget)
    {
        var lengths = goal.Equation.Nodes().Select(ChainReader.LengthOf).OfType<Formula>().ToList();
        var scope = goal.Setting.Scope;
        var length = scope.Linear(lengths.FirstOrDefault() ?? throw new NoProofException("it has no chain"));
        Unless(length.Variables.ToList() is [var n] && length[n] == 1 && (n == Positions.Length || !goal.Setting.Integers.Contains("L")), "the length is not a variable");
        Unless(scope.Region.Implies(length), "the length may be negative");
        scope = scope.Substitute(length.Variables.Single(), LinearForm.Of(Positions.Length) - length.Constant);
        (Goal, Local) = (goal, new(goal.Setting, others.Append(goal.Difference), budget));
        positions = new(Local.Alphabet.Word(""));
        Scope = SiteVariables(goal).Aggregate(scope, Mark);
        reader = new(Local, positions, goal.Setting);
        Shortest = Enumerable.Range(0, 64).LastOrDefault(sites => Scope.Region.Implies(LinearForm.Of(Positions.Length) - sites));
    }

    public Sequent Goal { get; }

    public AlgebraReader Local { get; }

    public ChainLimits Limits => reader.Limits;

    /// <summary>The integers, with the length and the site variables as <see cref="Positions"/> names them.</summary>
    public ReadingScope Scope { get; }

    /// <summary>No shorter chain meets the conditions.</summary>
    public int Shortest { get; }

    /// <summary>The site variables that are free in the equation. Each is one bit of a letter's marks.</summary>
    public IReadOnlyList<string> Marks => positions.Variables;

    public (ChainValue Left, ChainValue Right) Sides { get; private set; }

    /// <summary>An automaton for each entry on the auxiliary space. It is 0 on the words that the conditions exclude.</summary>
    public IReadOnlyList<Automaton> Differences { get; private set; } = [];

    public IReadOnlyList<TheoremInstance> Instances { get; private set; } = [];

    public IReadOnlyList<Words> Relations { get; private set; } = [];

    /// <summary>Operators that the search has asked to be read with the rest.</summary>
    public IReadOnlyList<Words> Hints { get; private set; } = [];

    public IReadOnlyList<Formula> WrittenHints { get; private init; } = [];

    public bool IsOfAnyLength { get; private init; }

    public IReadOnlyList<Fraction> Divisors { get; private set; } = [];

    /// <summary>The variable in which the sums over ladders are formal series, if it has any such sums.</summary>
    public string? Formal { get; private set; }

    /// <summary>Whether a trace over all its operators is understood, so that they may be moved round it.</summary>
    public bool IsTraced { get; private set; }

    /// <summary>How many ladders that trace is over.</summary>
    public int Closed { get; private set; }

    /// <summary>With <paramref name="anyLength"/>, the automata cover the lengths that the conditions exclude too. That asks more, and is often simpler.</summary>
    public static ChainProblem Read(Sequent goal, IReadOnlyList<TheoremInstance> instances, IReadOnlyList<Formula> hints, StepBudget budget, bool anyLength = false)
    {
        var equations = instances.Select(instance => instance.Check(goal, budget).Map(side => goal.Setting.Open(side, ClosedNumbers(side, goal.Setting)))).ToList();
        var problem = new ChainProblem(goal, equations.Select(equation => equation.Left - equation.Right).Concat(hints), budget)
        {
            Instances = instances,
            WrittenHints = hints,
            IsOfAnyLength = anyLength,
        };
        var (local, scope) = (problem.Local, problem.Scope);
        Unless(!equations.SelectMany(equation => equation.FreeNames()).Concat(hints.SelectMany(hint => hint.FreeNames())).Concat(goal.Setting.Operators?.Relations.SelectMany(relation => relation.FreeNames()) ?? [])
            .Any(name => scope.Integers.TryGetValue(name, out var form) && form.Variables.Any(problem.positions.Has)), "a relation depends on the length or a site");

        problem.Sides = (problem.reader.Read(goal.Equation.Left, scope), problem.reader.Read(goal.Equation.Right, scope));
        var difference = problem.reader.Add(problem.Sides.Left, -problem.Sides.Right);
        var hasOperators = difference.Entries.SelectMany(entry => entry.Weights).Any(weight => weight.AsNumber is null);
        problem.Differences = [.. difference.Entries.Select(entry => problem.Restricted(KnownSites.PutIn(entry, local.Scalars), alsoLength: !hasOperators && !anyLength))];
        var given = goal.HasNoOperators ? [] : local.Given.ToList();
        problem.Divisors = [.. local.Alphabet.Divisors];

        var cited = instances.Zip(equations).SelectMany(pair => Combination.Read(pair.First, pair.Second, local, goal)).ToList();
        (local.FirstLadder, local.LadderCount) = (difference.Closed > 0 ? goal.Setting.Ladders.Count : 0, Math.Max(difference.Closed, goal.Setting.Ladders.Count));
        foreach (var hint in hints)
        {
            new Regularity(goal, budget).Require(hint, goal.Setting);
        }

        problem.Hints = [.. hints.Select(hint => local.Element(goal.Setting.Open(hint, ClosedNumbers(hint, goal.Setting)), scope))];
        problem.Relations = [.. local.Alphabet.Relations, .. given, .. cited];
        problem.Formal = problem.FindFormalVariable();
        var traced = Enumerable.Range(goal.Setting.Ladders.Count, difference.Closed).Sum(LadderLetters.SpaceOf);
        problem.IsTraced = difference.Closed > 0 && local.Alphabet.Letters.Values.All(letter => letter.Reach is { IsBounded: true } && (letter.Spaces & ~traced) == 0);
        problem.Closed = difference.Closed;
        return problem;
    }

    /// <summary>The built-ins of a formula that are numbers. They stay closed, as names for their values.</summary>
    public static List<string> ClosedNumbers(Formula formula, Setting setting) =>
    [
        .. formula.Nodes().OfType<Call>().Distinct().SelectMany(call => setting.Definition(call) is not { } body ? []
            : Kinds.IsNumber(call, setting) && !call.Children.Any(index => index is Number) ? [call.Name] : ClosedNumbers(body, setting)).Distinct(),
    ];

    /// <summary>Requires that a trace over ladders is a formal series, and gives its <see cref="Formal"/> variable.</summary>
    public static Formula? RequireFormal(Formula trace, Setting setting, StepBudget budget)
    {
        var problem = Read(new(new(setting.Open(trace, ClosedNumbers(trace, setting)), Relation.Equal, Formula.Of(0)), setting), [], [], budget);
        return problem.Formal is { } z ? problem.Local.Scalars.Write(problem.Local.Scalars.Variable(z)) : null;
    }

    /// <summary>The automaton times 1 on the words in which each free site variable stands once, and that meet the conditions.</summary>
    public Automaton Restricted(Automaton automaton, bool alsoLength = true)
    {
        var conditions = Scope.Region.Constraints.Where(form => Positions.IsDifference(form) && form.Variables.All(positions.Has) && (alsoLength || form.Variables.Any(Marks.Contains)));
        return Marks.Select(positions.Marked).Concat(conditions.Select(positions.NotNegative)).Aggregate(automaton, (product, factor) => product * factor).Merged();
    }

    /// <summary>The free integers that name a site, or bound a sum or product of local terms.</summary>
    private static IEnumerable<string> SiteVariables(Sequent goal) => goal.Equation.Nodes()
        .SelectMany(node => node is Binder { Name: "sum" or "prod" } range && ChainReader.HasChain(range.Body) ? range.Arguments
            : node is Binder { Name: "tensor" } tensor ? tensor.Body.Nodes().Where(part => part is Call("kdelta", _))
            : LocalTerms.SitesOf(node))
        .SelectMany(site => site.FreeNames()).Intersect(goal.Equation.FreeNames()).Intersect(goal.Setting.Integers);

    /// <summary>Shifts a variable so that it is a site of the chain.</summary>
    private ReadingScope Mark(ReadingScope scope, string name)
    {
        var (variable, length) = (scope.Integers[name].Variables.Single(), LinearForm.Of(Positions.Length));
        if (variable == Positions.Length)
        {
            return scope;
        }

        var v = LinearForm.Of(variable);
        var shift = ((int[])[0, 1, -1, 2, -2]).Cast<int?>().FirstOrDefault(by => scope.Region.Implies(v + by!.Value - 1) && scope.Region.Implies(length - v - by.Value))
            ?? throw (new[] { v - 1, length - v }.Where(form => scope.Region.IsCutBy(form) && scope.Region.Implies(form + 2)).ToList() is [var cut, ..]
                ? new CaseNeededException(cut) : new NoProofException($"{name} may be outside the chain"));
        positions.Declare(variable);
        return scope.Substitute(variable, v - shift);
    }

    /// <summary>
    /// A parameter z such that, in every word of every trace, each ladder has the projector on its lowest state or (zᵃ…)ⁿ with a > 0,
    /// and every infinite product of operators has such a power inside it. Nothing else may depend on z through the level.
    /// </summary>
    private string? FindFormalVariable()
    {
        var (alphabet, scalars) = (Local.Alphabet, Local.Scalars);
        var reaches = alphabet.Letters.Values.Select(letter => letter.Reach).OfType<LadderReach>().ToList();
        var candidates = reaches.Select(reach => reach.Twist).OfType<Fraction>().SelectMany(c => c.Value.Monomial.Powers).Where(power => power.Exponent > 0 && power.Variable != LinearForm.Q).Select(power => power.Variable);
        bool Serves(string? z)
        {
            bool IsSmall(Fraction c) => z is not null && c.Value.Monomial.ExponentOf(z) > 0;
            bool IsTame(LadderReach reach) => z is null || (!reach.Numbers.Any(c => scalars.Has(c, z)) && (reach.Twist is not { } twist || IsSmall(twist) || !scalars.Has(twist, z)));
            bool Damps(IEnumerable<Words> end, int space) => end.SelectMany(weight => weight.Terms.Keys)
                .All(word => word.Select(code => alphabet[code]).Any(letter => letter.Spaces == space && (letter.Reach!.IsVacuum || (letter.Reach.Twist is { } c && IsSmall(c)))));
            bool Converges((Automaton Inside, int Spaces) trace) =>
                Enumerable.Range(0, 31).Select(bit => 1 << bit).Where(space => (space & trace.Spaces) != 0).All(space => Damps(trace.Inside.Start, space) || Damps(trace.Inside.End, space));
            bool IsMeaningful(Automaton whole) => whole.Edges.SelectMany(edge => edge.Weight.Terms.Keys).SelectMany(word => word).All(code => alphabet[code].Reach?.IsBounded != false)
                && whole.Start.SelectMany(_ => whole.End, (l, r) => l.Terms.Keys.SelectMany(_ => r.Terms.Keys, (a, b) => a + b)).SelectMany(words => words).Distinct()
                    .All(word => LadderReach.IsMeaningful(word, alphabet, IsSmall));
            return reaches.TrueForAll(IsTame) && reader.Traces.TrueForAll(Converges) && reader.Traces.Select(trace => trace.Inside).Concat(Differences).All(IsMeaningful);
        }

        return reaches.Count == 0 || Serves(null) ? null : candidates.Distinct().FirstOrDefault(z => IsIndependent(z, reaches) && Serves(z)) ?? throw new NoProofException("a sum over a ladder is not a formal series");
    }

    /// <summary>An atom can be the formal variable only if it is the same at all integer points, and at none of them another value of its function.</summary>
    private bool IsIndependent(string z, List<LadderReach> reaches)
    {
        var scalars = Local.Scalars;
        if (!scalars.Atoms.TryGetValue(z, out var atom))
        {
            return true;
        }

        var others = reaches.SelectMany(reach => reach.Numbers.Append(reach.Twist)).OfType<Fraction>().SelectMany(c => c.Value.Variables)
            .Where(name => name != z && scalars.Atoms.GetValueOrDefault(name)?.Freedom == FractionDomain.Freedom.Free);
        return atom.Freedom != FractionDomain.Freedom.Unknown && !scalars.HasInteger(scalars.Variable(z))
            && (atom.Freedom != FractionDomain.Freedom.Free || others.All(name => scalars.IsUnitOn(scalars.Variable(z) - scalars.Variable(name), Scope.Region)));
    }
}
