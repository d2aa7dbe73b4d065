using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>Gives one definition of a function its <see cref="Meaning"/>.</summary>
internal sealed class Definer(Glossary glossary, Learnt learnt)
{
    private static readonly string[] IndexLetters = ["j", "k", "l", "m", "n"];

    private readonly List<Condition> conditions = glossary.Hypotheses.Of(learnt.Source);
    private readonly List<string> parameters = learnt.Head.Parameters;

    public Meaning Meaning()
    {
        var (word, binding) = (glossary.Shapes.NewWordOf(learnt.Head.Shape), new Binding(glossary, learnt.Source, ValueOf));
        try
        {
            var resolved = binding.Resolve(learnt.Body.Value ?? throw new InputException(learnt.Body.Fault!));
            var patterns = learnt.Head.Patterns.Select(binding.Resolve).ToList();
            var head = new Head(learnt.Head.Shape, patterns.ConvertAll(binding.WrittenOut));
            (head, var body) = InPowers(head, binding.WrittenOut(resolved), binding.Implied);
            var implied = Algebra.Names(body).Union(binding.Implied).Where(name => glossary.Shapes.Of(name) is null).Except(head.Parameters).ToList();
            binding.Basis.Requires.AddRange(Domain(head));
            binding.Basis.Requires.RemoveAll(condition => condition.Names.Except(head.Parameters).Except(implied).Any());
            binding.Basis.Guesses.AddRange(learnt.Source.Conventions.Select(Guess.OfConvention));
            binding.Basis.Guesses.AddRange(head.Shape.Signs == "" ? [] : Unexplained(head, implied));
            binding.Basis.Guesses.AddRange(Unimposed());
            return new(word, head, body, binding.Basis) { Implied = implied };
        }
        catch (InputException fault)
        {
            var basis = new Basis { Fault = $"the definition of {learnt.Name} at {glossary.LineOf(learnt)} is not read: {Shapes.Plain(fault.Message)}" };
            basis.Missing[(learnt.Name, learnt.Head.Shape.Count)] = $"{learnt.Name}({string.Join(", ", learnt.Head.Unknowns.Select((name, i) => name ?? $"x{i + 1}"))})";
            return new(word, learnt.Head, Tidy.Zero, basis);
        }
    }

    /// <summary>A head with q⁻ˣ gets a parameter for that power, if the formula has x in no other way.</summary>
    private static (Head, Formula) InPowers(Head head, Formula body, HashSet<string> implied)
    {
        var patterns = head.Patterns.ToList();
        foreach (var (i, x) in head.Unknowns.Index())
        {
            if (x is not null && !implied.Contains(x) && patterns.Count(pattern => pattern.Has(x)) == 1
                && patterns[i] is Binary(Operation.Power, var @base, var exponent) && !@base.Has(x)
                && Algebra.Linear(exponent, x) is ({ Sign: not 0 } slope, var rest) && rest.Equals(Tidy.Zero)
                && Rewriting.Unused("u", [body, .. patterns, .. implied.Select(name => new Symbol(name))]) is var u
                && Algebra.InPowersOf(body, @base, x, slope, u) is { } inPowers)
            {
                (patterns[i], body) = (u, inPowers);
            }
        }

        return (new(head.Shape, patterns), body);
    }

    /// <summary>A formula that lacks one of its parameters and has other letters may tie them in a way that is not said.</summary>
    private IEnumerable<Guess> Unexplained(Head head, List<string> implied) => head.Parameters
        .Where(name => name != "q" && parameters.Contains(name) && implied.Exists(other => other != "q") && !learnt.Body.Value!.Has(name))
        .Where(name => !learnt.Body.Value!.Nodes().OfType<Call>().Any(call => glossary.Shapes.Of(call.Name) is not null))
        .Select(name => new Guess($"{learnt.Name} at {glossary.LineOf(learnt)} does not depend on {name}"));

    /// <summary>An equation between its parameters is not imposed where it is used, and some statements may need it.</summary>
    private IEnumerable<Guess> Unimposed() => conditions
        .Where(condition => condition is Condition.Constraint { Left: not Symbol } or Condition.Unread && condition.Names.Intersect(parameters).Any(name => name != "q"))
        .Take(1).Select(_ => new Guess($"it does not need the condition that goes with {learnt.Name} at {glossary.LineOf(learnt)}", Yields: true));

    /// <summary>A parameter takes a value only to tie it to a letter of the formula that is none, as x = cos θ does.</summary>
    private (Side, Learnt?)? ValueOf(string name)
    {
        var isParameter = parameters.Contains(name);
        var stated = (isParameter ? glossary.Hypotheses.Near(learnt.Source) : conditions).OfType<Condition.Constraint>()
            .Where(constraint => constraint.Left is Symbol letter && letter.Name == name).Select(constraint => ((Side, Learnt?)?)(new(constraint.Right), null));
        var found = stated.FirstOrDefault() ?? (glossary.FindLetter(name, learnt.Source, borrows: false) is { } letter ? (letter.Body, letter) : null);
        var others = found?.Item1.Value is { } value ? Algebra.Names(value) : [];
        return isParameter
            ? others.Exists(other => other != "q" && !parameters.Contains(other) && learnt.Body.Value!.Has(other)) ? found : null
            : found?.Item1.Value is null || others.Count > 0 || found.Value.Item2 is not null ? found : null;
    }

    /// <summary>Where it is defined: the ranges that are stated, the inequalities of its own display, and otherwise an index from 0.</summary>
    private IEnumerable<Condition> Domain(Head head)
    {
        var ranges = conditions.OfType<Condition.Range>().Where(range => head.Parameters.Contains(range.Name)).ToList();
        var indices = head.Unknowns.Where((name, i) => head.Shape.IsSubscript(i) && IndexLetters.Contains(name) && !ranges.Exists(range => range.Name == name));
        foreach (var range in ranges.Concat(indices.Select(name => new Condition.Range(name!, Tidy.Zero, Calls.Infinity))))
        {
            var index = new Symbol(range.Name);
            var bounds = ((Comparison[])[new(range.Low, Relation.LessOrEqual, index), new(index, Relation.LessOrEqual, range.High)]).Where(bound => !bound.FreeNames().Contains("inf"));
            foreach (var condition in bounds.Select(bound => (Condition)new Condition.Bound(bound)).Concat(Algebra.Names(index + range.High).Select(name => new Condition.Whole(name))))
            {
                yield return condition;
            }
        }

        foreach (var bound in learnt.Source.Conditions.OfType<Condition.Bound>())
        {
            yield return bound;
        }
    }
}
