using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Meaning;

namespace AsepProofs.Symbolic.Syntaxes;

/// <summary>
/// The kinds of the parts of a formula that is not resolved yet. A variable counts as an integer unless it is an operator, so a part
/// that is no integer is none by its form. What has no meaning has no kind here, and is refused later.
/// </summary>
internal sealed class WrittenKinds(Vocabulary vocabulary)
{
    private readonly Dictionary<Formula, Kind?> kinds = new(ReferenceEqualityComparer.Instance);

    public Kind? Of(Formula formula) => kinds.TryGetValue(formula, out var kind) ? kind : kinds[formula] = Find(formula);

    private Kind? Find(Formula formula)
    {
        try
        {
            return formula switch
            {
                Negation negation => Of(negation.Operand),
                Binary binary => Of(binary.Left) is { } left && Of(binary.Right) is { } right ? OperationKinds.Of(binary, left, right) : null,
                ListOf list => OperationKinds.Collect(list, [.. list.Children.Select(item => Of(item) ?? Kind.Complex)]),
                _ => Checked(formula),
            };
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Kind Checked(Formula formula)
    {
        var variables = vocabulary.Integers.Concat(vocabulary.Operators);
        var resolver = new Resolver(vocabulary.Library, vocabulary.Definitions, variables, vocabulary.Functions.Keys.Where(vocabulary.IsFree));
        var resolved = resolver.Resolve(new SpecialCases(vocabulary, _ => { }).Of(formula, new()));
        return new KindChecker(vocabulary.Library, name => vocabulary.Operators.Contains(name) ? Kind.Operator : Kind.Integer).Check(resolved);
    }
}
