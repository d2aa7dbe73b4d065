using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Methods;
using AsepProofs.Identities.Problems;
using AsepProofs.Identities.Verification;
using AsepProofs.Proofs.Search;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Pasting;

/// <summary>The recurrence of a pasted sum in one integer. The checker has proved it, and like any proof it must also pass the tests at points.</summary>
internal sealed class FoundRecurrence
{
    private readonly Lazy<IReadOnlyList<string>> steps;

    /// <exception cref="NotReachedException">It is no single hypergeometric sum, or has no recurrence of low order.</exception>
    public FoundRecurrence(PastedFormula formula, string index)
    {
        var n = new SourceText(index, new("--in", index, 0)).Read(FormulaParser.Parse) as Symbol ?? throw new InputException($"--in takes the name of an integer, not '{index}'");
        var claim = formula.ToExpression(n.Name);
        var problem = claim.Refusal is null ? claim.Holds[0].Problems[0] : throw new InputException(claim.Refusal);
        var sum = problem.Comparison.Left.FreeNames().Contains(n.Name) ? problem.Comparison.Left : throw new InputException($"the formula does not depend on {n}");
        var found = Recurrences.Find(sum, n.Name, ProvingMethod.SequentOf(problem).Setting);

        var equation = FormulaParser.ParseStatement(found.Equation);
        var name = Rewriting.Unused("f", sum, new ListOf([.. claim.Definitions.Select(definition => new Symbol(definition.Name))])).Name;
        Statement WithValues(Func<Formula, Formula> value) => equation with { Sides = [.. equation.Sides.Select(side => side.Rewrite(node => node is Call("f", [var at]) ? value(at) : node))] };
        Definition = $"{name}({n}) = {claim.Holds[0].Statement!.Sides[0]}";
        Equation = $"{WithValues(at => Calls.Of(name, at))}";
        WrittenOut = $"{WithValues(at => Unresolved.Of(sum.Replace(n.Name, at)))}";
        (From, ClosedForm, Certificate, steps, Warnings) = (found.From, found.ClosedForm, found.Certificate, found.Steps, claim.Warnings);

        Confirm(claim, WrittenOut, From is null ? [] : [$"{n} >= {(Rational)From.Value}"]);
        if (ClosedForm is not null)
        {
            Confirm(claim, $"{Unresolved.Of(sum)} = {ClosedForm}", []);
        }
    }

    /// <summary>f(n) = the sum.</summary>
    public string Definition { get; }

    /// <summary>The recurrence, in that function.</summary>
    public string Equation { get; }

    /// <summary>The recurrence with the sum in place of the function, which is a claim as it stands.</summary>
    public string WrittenOut { get; }

    /// <summary>The least value of the integer from which it holds, if the integer has one.</summary>
    public int? From { get; }

    public string? ClosedForm { get; }

    public string Certificate { get; }

    public IReadOnlyList<string> Steps => steps.Value;

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Tests the very text that is shown.</summary>
    private static void Confirm(Claim claim, string statement, string[] where)
    {
        SourceText Text(string text) => new(text, claim.Location);
        var stated = PastedFormula.Compile(claim.Id, claim.Location, claim.Declared!.With([.. where.Select(Text)]), [Text(statement)]);
        if (Decider.Test(stated.Holds[0].Problems[0], Trial.Default) is { Holds: false } outcome)
        {
            throw new NotReachedException($"what was found does not pass the tests at points, so it is not shown: {outcome.Reason ?? $"refuted {outcome.Counterexample}"}");
        }
    }
}
