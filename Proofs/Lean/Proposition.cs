using AsepProofs.Proofs.Derivations;
using AsepProofs.Proofs.Lean.Terms;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Proofs.Lean;

/// <summary>A hypothesis that a proof adds to a statement.</summary>
/// <param name="Name">What the script calls it.</param>
/// <param name="Text">The proposition.</param>
/// <param name="Witness">A tactic that proves it at the rational point of the guards, which gives the variables their values by <c>let</c>.</param>
internal sealed record Hypothesis(string Name, string Text, string Witness);

/// <summary>
/// One equation of a claim as a proposition of Lean. It is written from the equation as parsed. A proof can add hypotheses, which
/// the statement then shows, and can change nothing else.
/// </summary>
internal sealed class Proposition
{
    public const string GenericName = "generic";
    public const string AlgebraName = "algebra";

    private readonly List<Divisor> divisors;
    private readonly List<Hypothesis> added = [];

    /// <exception cref="UnsupportedException">The equation has no form in Lean.</exception>
    public Proposition(Judgement statement, Vocabulary vocabulary)
    {
        (Statement, Terms) = (statement, TermWriter.For(statement, vocabulary));
        Difference = Terms.Elaborate(statement.Equation.Left - statement.Equation.Right);
        Conclusion = Terms.Equation(statement.Equation);
        Rules = Terms.RingOf(Difference) == Carrier.Algebra ? [.. GivenRules.Of(statement.Operators!)] : [];
        var written = new ListOf([Difference, .. Rules.Select(rule => Terms.Elaborate(rule.Left - rule.Right))]);
        Parameters = [.. written.FreeNames().Except(statement.Integers).Except(Terms.Scope.Operators).Order(StringComparer.Ordinal)];
        Functions = [.. written.Nodes().OfType<FreeCall>().Select(call => (call.Name, call.Children.Count)).Distinct()];
        var exponentials = Parameters.Where(name => Elaboration.Behind(Elaboration.ExponentialPrefix, name) is not null);
        divisors = [.. exponentials.Select(name => new Divisor(new Symbol(name), [])), .. Lean.Terms.Divisors.Of(written, Terms)];
        foreach (var condition in statement.Conditions.Where(condition => condition.Relation == Relation.NotEqual && Terms.IntegerCondition(condition) is null))
        {
            TryAssumeNotZero(IntegerFormulas.Constant(condition.Right) == 0 ? condition.Left : condition.Left - condition.Right);
        }

        var names = Variables.Select(TermWriter.Name).ToList();
        if (names.Distinct().Count() < names.Count)
        {
            throw new UnsupportedException("two of its variables would have one name in Lean");
        }
    }

    public Judgement Statement { get; }

    public TermWriter Terms { get; }

    /// <summary>The left side minus the right one, written out.</summary>
    public Formula Difference { get; }

    public string Conclusion { get; }

    /// <summary>The variables that are numbers and no integers.</summary>
    public IReadOnlyList<string> Parameters { get; }

    public IReadOnlyList<(string Name, int Arity)> Functions { get; }

    /// <summary>The relations between operators, both given and implied. Rule i is the hypothesis <see cref="RuleName"/>(i).</summary>
    public IReadOnlyList<Comparison> Rules { get; }

    public bool IsInAlgebra => Terms.RingOf(Difference) == Carrier.Algebra;

    public IReadOnlyList<string> Letters => IsInAlgebra ? Terms.Generators!.Names : [];

    public IEnumerable<Divisor> Divisors => divisors.DistinctBy(divisor => divisor.Write(Terms));

    public IReadOnlyList<Hypothesis> Added => added;

    public IEnumerable<string> Ranges => Statement.Conditions.Select(Terms.IntegerCondition).OfType<string>().Distinct();

    /// <summary>The parameters that the proof needs to be generic, if it needs any.</summary>
    public IReadOnlyList<string>? Generic { get => field?.Except(Fractional).ToList(); set; }

    /// <summary>The parameters in a hypothesis that a sum is no integer. They are fractions at the point of the guards, and not generic.</summary>
    public HashSet<string> Fractional { get; } = [];

    public IEnumerable<string> Variables => [.. Parameters, .. Functions.Select(function => function.Name), .. Statement.Integers, .. Letters];

    public static string RuleName(int position) => $"rule{(Rational)(position + 1)}";

    public static string Binder(IEnumerable<string> names, string type) => names.Any() ? $" ({string.Join(' ', names.Select(TermWriter.Name))} : {type})" : "";

    public static string FunctionType(int arity) => string.Join(" → ", Enumerable.Repeat(TermWriter.Field, arity + 1));

    public static string IsGeneric(IEnumerable<string> names) => $"Generic {Term.List(names.Select(name => new Term(TermWriter.Name(name)))).As("List F")}";

    public void Assume(Hypothesis hypothesis) => added.AddRange(added.Exists(other => other.Text == hypothesis.Text) ? [] : [hypothesis]);

    /// <summary>Adds the factors of a formula in the parameters to the divisors.</summary>
    public void AssumeNotZero(Formula formula) => divisors.AddRange(Lean.Terms.Divisors.Factors(formula, Terms));

    /// <summary>The proposition, and the names that its variables and hypotheses get in a proof.</summary>
    public (string Text, IReadOnlyList<string> Names) Write()
    {
        List<(string Name, string Text)> hypotheses =
        [
            .. Ranges.Select(range => ("_", range)),
            .. Generic is null ? [] : ((string, string)[])[(GenericName, IsGeneric(Generic))],
            .. added.Select(hypothesis => (hypothesis.Name, hypothesis.Text)),
            .. Divisors.Select(divisor => ("_", divisor.Write(Terms))),
            .. Rules.Select((rule, i) => (RuleName(i), Terms.Equation(rule, Carrier.Algebra))),
        ];
        var products = Terms.InfiniteBases.Select((q, i) => (Name: TermWriter.InfiniteProductName(i), Base: Terms.WriteNumber(q))).ToList();
        hypotheses.InsertRange(0, products.Select(product => ($"{product.Name}_shift", $"{Term.Apply("IsInfiniteProduct", new(product.Name), product.Base)}")));
        hypotheses.InsertRange(0, IsInAlgebra ? [(AlgebraName, "IsAlgebra ι")] : []);
        string[] binders =
        [
            "∀ {F : Type} [Field F] [IsCharP F 0]",
            Binder(Parameters, TermWriter.Field),
            .. Functions.Select(function => Binder([function.Name], FunctionType(function.Arity))),
            Binder(Statement.Integers, "Int"),
            .. products.Select(product => $" ({product.Name} : F → F)"),
            IsInAlgebra ? $" {{{TermWriter.Algebra} : Type}} [Ring {TermWriter.Algebra}] (ι : F → {TermWriter.Algebra})" : "",
            Binder(Letters, TermWriter.Algebra),
        ];
        var lines = hypotheses.Select(hypothesis => hypothesis.Text)
            .Select(text => text.Contains('→', StringComparison.Ordinal) || text.StartsWith('∀') ? $"({text}) →" : $"{text} →");
        string[] names =
        [
            "F", "_", "_", .. Variables.Except(Letters).Select(TermWriter.Name), .. products.Select(product => product.Name),
            .. IsInAlgebra ? [TermWriter.Algebra, "_", "ι", .. Letters.Select(TermWriter.Name)] : (string[])[],
            .. hypotheses.Select(hypothesis => hypothesis.Name),
        ];
        return ($"{string.Concat(binders)},\n{LeanText.Indented(string.Join('\n', lines.Append(Conclusion)))}", names);
    }

    /// <summary>A condition that Lean cannot state is left out, which only makes the theorem stronger.</summary>
    private void TryAssumeNotZero(Formula formula)
    {
        try
        {
            var written = Terms.Elaborate(formula);
            if (!written.FreeNames().Except([.. Parameters, .. Statement.Integers]).Any() && !written.Nodes().Any(node => node is Call or FreeCall))
            {
                Terms.WriteNumber(written);
                AssumeNotZero(written);
            }
        }
        catch (UnsupportedException)
        {
        }
    }
}
