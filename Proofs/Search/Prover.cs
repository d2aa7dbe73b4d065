using AsepProofs.Proofs.Checking;
using AsepProofs.Proofs.Checking.Chains;
using AsepProofs.Proofs.Checking.Existing;
using AsepProofs.Proofs.Checking.Ladders;
using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Rules;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Proofs.Search.Algebra;
using AsepProofs.Proofs.Search.Chains;
using AsepProofs.Proofs.Search.Functions;
using AsepProofs.Proofs.Search.Rows;
using AsepProofs.Proofs.Search.Sequences;
using AsepProofs.Proofs.Search.Sums;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Search;

/// <summary>Chooses rules for a goal, and hands each to <see cref="Theorem.By"/>, which alone makes a theorem.</summary>
internal sealed class Prover(Advice advice, long steps = Prover.DefaultSteps)
{
    public const long DefaultSteps = 20_000_000;

    private const int Deepest = 14;

    private int depth;

    public Advice Advice => advice;

    public StepBudget Budget { get; private set; } = new(steps);

    /// <summary>Whether the built-in classical theorems may be cited. They are themselves proved with fewer of them.</summary>
    public Func<IEnumerable<Citable>> Library { get; init; } = () => Classics.All;

    /// <summary>Whether the goal in hand is one that a step has left. The search has guessed the step, so that goal may be false.</summary>
    public bool IsInSubgoal => depth > 1;

    /// <summary>What stopped the last attempt that got anywhere.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>A whole theorem, with the existence of its sides, or null. Only such a theorem can be cited or reported.</summary>
    public Proof? Establish(Sequent goal, string name, bool isClassical = false)
    {
        var rule = Try(() => new WitnessSearch(this, goal).Complete(new(name) { IsClassical = isClassical }));
        Proof? main = null;

        // What shows that the sides exist has a budget of its own, and is no part of the method.
        Proof? Premise(Sequent premise, int i) => i == 0 ? main = Prove(premise)
            : new Prover(advice, steps) { Library = Library }.Apart(premise) ?? Stopped($"it was not shown that {premise.Equation.Left.Abridged()} exists");
        var proof = rule is null ? null : Try(() => By(goal, rule, null, Premise));
        Budget.Lift();
        return proof is null ? null : proof with { Methods = main!.Methods };
    }

    private Proof? Apart(Sequent goal)
    {
        var proof = Prove(goal);
        Budget.Lift();
        return proof;
    }

    /// <summary>A proof that the sides are equal wherever they exist, or null.</summary>
    public Proof? Prove(Sequent goal)
    {
        try
        {
            return ++depth > Deepest || goal.Equation.Relation != Relation.Equal ? null : FirstOf(goal, Attempts(goal));
        }
        finally
        {
            depth--;
        }
    }

    /// <summary>Applies a rule, and proves what it leaves.</summary>
    /// <param name="goal">The goal.</param>
    /// <param name="rule">The rule.</param>
    /// <param name="method">The method's name, if the rule deserves one.</param>
    /// <param name="prove">How to prove each premise; by default, by the whole search.</param>
    public Proof? By(Sequent goal, Rule rule, string? method, Func<Sequent, int, Proof?>? prove = null)
    {
        var premises = new List<Proof>();
        Theorem? Premise(Sequent premise, int i)
        {
            var proof = prove is null ? Prove(premise) : prove(premise, i);
            premises.AddRange(proof is null ? [] : [proof]);
            return proof?.Theorem;
        }

        return Theorem.By(goal, rule, Budget, Premise) is { } theorem
            ? new(theorem, [.. method is null ? premises.SelectMany(premise => premise.Methods).Distinct() : [method]])
            : null;
    }

    /// <summary>Runs an attempt on a part of the budget.</summary>
    public T Within<T>(long most, Func<T> attempt)
    {
        var whole = Budget;
        try
        {
            Budget = whole.Share(most);
            return attempt();
        }
        finally
        {
            Budget = whole;
        }
    }

    /// <summary>Runs an attempt on a part of the budget, and forgets what stopped it.</summary>
    public Proof? Quietly(long most, Func<Proof?> attempt)
    {
        var before = Obstacle;
        var proof = Try(() => Within(most, attempt));
        Obstacle = before;
        return proof;
    }

    /// <summary>The first attempt that succeeds. One that needs to know the sign of a form is made again in both cases.</summary>
    public Proof? FirstOf(Sequent goal, IEnumerable<Func<Proof?>> attempts)
    {
        foreach (var attempt in attempts.TakeWhile(_ => !Budget.IsSpent))
        {
            if (Try(() => InCases(goal, attempt)) is { } proof)
            {
                return proof;
            }
        }

        return null;
    }

    /// <summary>The result, or null if the attempt meets something that it cannot do.</summary>
    public T? Try<T>(Func<T?> attempt) where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception failure) when (failure is NotEvaluableException or InputException or OverflowException)
        {
            Obstacle = failure is BudgetException || (Obstacle is null && failure is not InputException) ? failure.Message : Obstacle;
            return null;
        }
    }

    public Proof? Stopped(string? obstacle)
    {
        Obstacle = obstacle;
        return null;
    }

    public Proof? Split(Sequent goal, LinearForm form) => By(goal, new Cases(Written(form)), null);

    /// <summary>Whether a hint is a linear form in the integers, whose sign tells two cases apart.</summary>
    public static bool IsCut(Formula hint, Setting setting) => hint.Nodes().All(node => node is Number or Symbol or Negation or Binary)
        && setting.Scope.TryPolynomial(hint) is { } polynomial && LinearForm.From(polynomial) is not null;

    private static Formula Written(LinearForm form) => TermFormulas.Of(form, new HashSet<string>());

    private Proof? InCases(Sequent goal, Func<Proof?> attempt)
    {
        try
        {
            return attempt();
        }
        catch (CaseNeededException need) when (need.Modulus is null && need.Form.Variables.All(n => goal.Setting.Integers.Contains(n[1..])) && goal.Setting.Scope.Region.IsCutBy(need.Form))
        {
            return Split(goal, need.Form);
        }
    }

    private IEnumerable<Func<Proof?>> Attempts(Sequent goal)
    {
        var (setting, region) = (goal.Setting, goal.Setting.Scope.Region);
        if (setting.Scopes.Count == 0)
        {
            return [() => By(goal, new NoIntegers(), null)];
        }

        if (!region.IsEmpty && region.FindEquation() is var (variable, value))
        {
            return [() => By(goal, new Fixing(variable[1..], Written(value)), null)];
        }

        if (advice.Hints.FirstOrDefault(hint => IsCut(hint, setting) && region.IsCutBy(setting.Scope.Linear(hint))) is { } cut)
        {
            return [() => Split(goal, setting.Scope.Linear(cut))];
        }

        var open = setting.Open(goal.Difference, []);
        var (algebra, sums) = (new AlgebraSearch(this, goal), new NumberSearch(this, goal));
        var (local, calculation) = (new LocalSearch(this), new Calculation(this, goal));
        IEnumerable<Func<Proof?>> special = ChainReader.HasChain(open) ? new ChainStrategies(this, goal).Attempts(algebra)
            : Kinds.IsNumber(goal.Difference, setting) ? OnNumbers(goal, calculation).Concat(sums.Attempts(algebra))
            : setting.Operators is not null && !goal.HasNoOperators ? algebra.OnOperators()
            : [calculation.PutIn, () => local.Exchanges(goal), () => local.WithFewerFactors(goal), algebra.OnLadders, () => OnEntries(goal)];
        return ChainReader.HasChain(open) ? special : new FunctionSearch(this, goal).Attempts().Concat(special).Prepend(() => ByNormalForm(goal));
    }

    /// <summary>The series in a matrix element run over paths, which seldom agree one by one.</summary>
    private IEnumerable<Func<Proof?>> OnNumbers(Sequent goal, Calculation calculation)
    {
        var others = (SequenceSearch.HasSequences(goal) ? new SequenceSearch(this, goal).Attempts().Take(advice.Lemmas.Count == 0 ? 2 : 3) : []).Prepend(calculation.PutIn);
        return goal.Equation.Nodes().Any(node => node is Call(AddendReader.Where, _)) ? others.Append(calculation.TermByTerm) : others.Prepend(calculation.TermByTerm);
    }

    private Proof? ByNormalForm(Sequent goal)
    {
        var before = Obstacle;
        var proof = Try(() => goal.HasNoOperators ? By(goal, new NormalForm(), "rational normal form") : new AlgebraSearch(this, goal).InNormalOrder());
        Obstacle = before;
        return proof;
    }

    /// <summary>A matrix entry by entry, and an operator on ladders element by element.</summary>
    public Proof? OnEntries(Sequent goal)
    {
        var closed = ChainProblem.ClosedNumbers(goal.Difference, goal.Setting);
        if (!goal.Setting.Open(goal.Difference, closed).Equals(goal.Difference))
        {
            return By(goal, new Opening(closed), null);
        }

        return MatrixEntries.Of(goal.Equation, goal.Setting).ToList() is [var same] && same == goal.Equation
            ? By(goal, new ByElements(), "matrix elements")
            : By(goal, new ByEntries(), null);
    }
}
