using AsepProofs.Proofs.Checking.Reading;
using AsepProofs.Proofs.Checking.Terms;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Operators;

namespace AsepProofs.Proofs.Checking;

/// <summary>The statement that an equation holds at every integer point of a setting, wherever both sides are defined.</summary>
internal sealed record Sequent(Comparison Equation, Setting Setting)
{
    public Formula Difference => Equation.Left - Equation.Right;

    public bool HasNoOperators => !Equation.FreeNames().Any(Setting.IsOperator);

    public Sequent Map(Func<Formula, Formula> map) => this with { Equation = Equation.Map(map) };

    /// <summary>The part where a linear formula in the integers is not negative.</summary>
    public Sequent Where(Formula form) => this with { Setting = Setting.Where(form) };
}

/// <summary>What is known beside an equation.</summary>
/// <param name="Library">The built-ins.</param>
/// <param name="Integers">The integer variables. All other names are complex parameters or operators.</param>
/// <param name="Conditions">What the variables obey. Only linear conditions on the integers are used.</param>
internal sealed record Setting(Library Library, IReadOnlyList<string> Integers, IReadOnlyList<Comparison> Conditions)
{
    public Presentation? Operators { get; init; }

    /// <summary>The raising operator of each ladder.</summary>
    public IReadOnlyList<string> Ladders { get; init; } = [];

    /// <summary>The formulas of the built-ins that have one.</summary>
    public Func<Call, Formula?> Formulas { get; init; } = _ => null;

    /// <summary>In the step of an induction: the statement, which is known for the present value of one variable.</summary>
    public (Sequent Statement, string Variable)? Hypothesis { get; init; }

    /// <summary>Scopes that cover the integer points.</summary>
    public IReadOnlyList<ReadingScope> Scopes => [.. ReadingScope.Of(Integers, Conditions).Where(scope => !scope.Region.IsEmpty)];

    /// <summary>One scope that holds all the integer points: a condition with != is left out.</summary>
    public ReadingScope Scope => ReadingScope.Of(Integers, [.. Conditions.Where(condition => condition.Relation != Relation.NotEqual)]).Single();

    public bool IsOperator(string name) => Ladders.Contains(name) || Operators?.Generators.Names.Contains(name) == true;

    /// <summary>
    /// The formula that defines a call of a built-in, if it has one. It has none with an operator for a parameter other than S and A, since
    /// the evaluator may multiply those in another order.
    /// </summary>
    public Formula? Definition(Call call) => Formulas(call) is { } body && ((Operators is null && Ladders.Count == 0)
        || Library.Signatures[call.Name].Parameters.Zip(call.Children).All(argument => argument.First is "S" or "A" || !HoldsOperator(argument.Second))) ? body : null;

    /// <summary>Whether a formula means the same in another setting.</summary>
    public bool DefinesAlike(Formula formula, Setting other) => Formulas == other.Formulas || Open(formula, []).Equals(other.Open(formula, []));

    public Setting Where(Formula form) => this with { Conditions = [.. Conditions, new(form, Relation.GreaterOrEqual, Formula.Of(0))] };

    /// <summary>The formula with every built-in that has a definition written out, except those named.</summary>
    public Formula Open(Formula formula, IReadOnlyCollection<string> closed) =>
        formula.Rewrite(node => node is Call call && !closed.Contains(call.Name) && Definition(call) is { } body ? Open(body, closed) : node);

    /// <summary>The formula for the evaluator. A built-in that has a definition is never run as code, since a proof is about that definition.</summary>
    public Formula InGeneralBuiltins(Formula formula)
    {
        var open = Open(formula, []);
        var other = open.Nodes().OfType<Call>().FirstOrDefault(call => Library.Of(call) is not null && Library.Standard.Of(call) is null);
        return other is null ? open : throw new NoProofException($"{other.Abridged()} has no formula");
    }

    /// <summary>Requires that some values, read in another scope, are a point of this setting.</summary>
    public void RequireMet(IReadOnlyDictionary<string, Formula> values, ReadingScope scope) =>
        NoProofException.Unless(IsMet(values, scope), "the integers may be outside the range of a cited theorem");

    public bool IsMet(IReadOnlyDictionary<string, Formula> values, ReadingScope scope)
    {
        var point = Integers.ToDictionary(LinearForm.VariableFor, name => scope.Linear(values.GetValueOrDefault(name) ?? new Symbol(name)));
        LinearForm At(LinearForm form) => form.Variables.Aggregate((LinearForm)form.Constant, (sum, n) => sum + form[n] * point[n]);
        return Scopes.Any(own => own.Region.Constraints.All(form => scope.Region.Implies(At(form))));
    }

    private bool HoldsOperator(Formula formula) => formula switch
    {
        Symbol symbol => IsOperator(symbol.Name),
        Binder { Name: "band" or "band2" } or Call("vacuum", _) => true,
        _ => formula.Children.Any(HoldsOperator) || (formula is Call call && Formulas(call) is { } body && HoldsOperator(body)),
    };
}
