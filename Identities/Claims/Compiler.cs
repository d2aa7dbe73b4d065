using AsepProofs.Identities.Problems;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Claims;

/// <summary>Resolves the statements of one claim under its declarations.</summary>
internal sealed class Compiler(Declarations declared)
{
    private const int DefaultOrder = 8;

    private readonly Resolver resolver = new(Problem.Library, declared.Let, declared.OwnVariables, declared.Free);

    /// <summary>The definitions that the statements compiled so far use, in the order they are written.</summary>
    public IReadOnlyList<Definition> Used => [.. declared.Let.Entries(resolver.Used).Select(let => let.Value)];

    /// <summary>The warnings about the statements compiled so far, each with its place.</summary>
    public IReadOnlyList<string> Warnings => Meaning.Warnings;

    /// <summary>The first part of them that has no meaning, with its place.</summary>
    public string? Refusal => Meaning.Refusal;

    private MeaningCheck Meaning => field ??= new(declared, resolver);

    /// <summary>Definitions with their bodies resolved, once they are asked for. One that has a meaning only where it is used is left out.</summary>
    public static Lazy<IReadOnlyList<Definition>> Resolved(Declarations declared, IReadOnlyList<Definition> used) => new(() =>
    {
        var resolver = new Compiler(declared).resolver;
        Definition? Resolve(Definition let)
        {
            try
            {
                return let with { Body = resolver.Resolve(Head(let)) };
            }
            catch (InputException)
            {
                return null;
            }
        }

        return [.. used.Select(Resolve).OfType<Definition>()];
    });

    public Assertion Compile(SourceText text)
    {
        var statement = text.Parsed ?? text.Read(FormulaParser.ParseStatement);
        var links = Resolve(new Written<Statement>(statement, text));
        var names = links.SelectMany(link => link.FreeNames()).Distinct().ToList();
        var structure = StructureFor(names) with { IsOrderOpen = declared.Order is null };
        var given = (structure as Operators)?.Presentation.Relations ?? [];

        // One series variable is t itself; several are multiples of t, and the multiples are variables.
        var formal = declared.OperatorNames.Concat(declared.Ladders).Concat(((structure as LadderSeries)?.Series ?? structure) is PowerSeries { Variables: [var only] } ? [only] : []);
        var region = RegionFor([.. names.Union(given.SelectMany(rule => rule.FreeNames())).Except(formal)]);
        return new(statement.ToString(), statement, [.. links.Select(link => ChainSizes.Complete(Solved(new(link, region, structure)), links))]);
    }

    public Hint Hint(SourceText text, IEnumerable<string> uses) => Claims.Hint.Read(text, uses, formula => Resolve(new Written<Formula>(formula, text)));

    /// <summary>Resolves a definition on its own, so that a fault in one that nothing uses is still reported.</summary>
    public void Validate(Written<Definition> let) => Resolve(new Written<Formula>(Head(let.Value), let.Text));

    private static Formula Head(Definition let) =>
        let.Parameters.Count == 0 ? new Symbol(let.Name) : new Call(let.Name, [.. let.Parameters.Select(name => new Symbol(name))]);

    private Structure StructureFor(List<string> names)
    {
        if (declared.Given.Count > 0 && declared.Operators.Count == 0)
        {
            throw declared.Given[0].Text.Start.Fault("'given' needs 'operators'; to fix the value of a variable, use 'let'");
        }

        var order = declared.Order ?? DefaultOrder;
        return declared.OperatorNames.Intersect(names).Any() ? new Operators(new(new(declared.Operators), [.. declared.Given.SelectMany(Rules)]))
            : declared.Series.Intersect(names).ToList() is [_, ..] variables
                ? declared.Ladders.Count > 0 ? new LadderSeries(new(declared.Ladders, order), new(variables, order)) : new PowerSeries(variables, order)
            : declared.Ladders.Count > 0 ? new Ladders(declared.Ladders, order)
            : new Commuting();
    }

    private List<Comparison> Rules(Written<Statement> given)
    {
        var rules = Resolve(given);
        return rules.All(rule => rule.Relation == Relation.Equal && rule.FreeNames().Intersect(declared.OperatorNames).Any())
            ? rules
            : throw given.Text.Start.Fault("a given rule must be an equation between operators");
    }

    private Region RegionFor(List<string> names)
    {
        var own = declared.Conditions.SelectMany(Conditions).ToList();
        var shared = declared.InheritedConditions.SelectMany(Conditions).Where(condition => !condition.FreeNames().Intersect(declared.Series).Except(names).Any()).ToList();
        var (integers, inherited) = (new List<IntegerRange>(), new List<Comparison>());

        // A file's condition on one variable brings in its others, and those bring their ranges and conditions.
        for (var known = -1; known < names.Count;)
        {
            known = names.Count;
            inherited = shared.FindAll(condition => condition.FreeNames() is [] || condition.FreeNames().Any(names.Contains));
            names = [.. names.Union(own.Concat(inherited).SelectMany(condition => condition.FreeNames()))];
            foreach (var range in declared.Ranges.Where(range => names.Contains(range.Name)))
            {
                AddRange(range, integers, []);
            }

            names = [.. names.Union(integers.Select(range => range.Name))];
        }

        return new(integers, [.. names.Except(integers.Select(range => range.Name))], [.. inherited, .. own])
        {
            Sizes = [.. declared.Sizes.Select(Size)],
            DeepSizes = [.. declared.Deep.Select(Size)],
        };
    }

    private List<Comparison> Conditions(Written<Statement> written)
    {
        var conditions = Resolve(written);
        return conditions.Any(condition => condition.FreeNames().Intersect(declared.OperatorNames.Concat(declared.Ladders)).Any())
            ? throw written.Text.Start.Fault("a condition cannot hold operators; relations between them go in 'given'")
            : conditions;
    }

    private Problem Solved(Problem problem)
    {
        try
        {
            return Equations.Solve(problem);
        }
        catch (InputException fault)
        {
            var conditions = declared.Conditions.Concat(declared.InheritedConditions);
            throw conditions.First(condition => condition.Value.Relations.Contains(Relation.Equal)).Text.Start.Fault(fault.Message);
        }
    }

    /// <summary>Adds a range after those that its bounds use.</summary>
    private void AddRange(WrittenRange written, List<IntegerRange> integers, List<string> waiting)
    {
        if (integers.Exists(known => known.Name == written.Name))
        {
            return;
        }

        var range = new IntegerRange(written.Name, Resolve(written.Low), Resolve(written.High));
        Meaning.Check(written, range);
        foreach (var name in range.Low.FreeNames().Union(range.High.FreeNames()))
        {
            var other = declared.Ranges.FirstOrDefault(candidate => candidate.Name == name && !waiting.Contains(name));
            AddRange(other ?? throw written.Low.Text.Start.Fault($"the range of {written.Name} uses '{name}', which has no range of its own"), integers, [.. waiting, written.Name]);
        }

        integers.Add(range);
    }

    private IntegerRange Size(WrittenRange written)
    {
        var range = new IntegerRange(written.Name, Resolve(written.Low), Resolve(written.High));
        return range.Low.Nodes().Concat(range.High.Nodes()).Any(node => node is Call("inf", _))
            ? throw written.Low.Text.Start.Fault("the sizes to try must be finite")
            : range;
    }

    private List<Comparison> Resolve(Written<Statement> written)
    {
        var links = written.Value.Links.Select(link => link.Map(side => Resolve(new Written<Formula>(side, written.Text)))).ToList();
        Meaning.Check(links, written.Text);
        return links;
    }

    private Formula Resolve(Written<Formula> written)
    {
        try
        {
            return written.Text.Read(_ => resolver.Resolve(written.Value));
        }
        catch (FormulaException fault)
        {
            throw declared.Let.Entry(fault.Within!.Name)!.Text.Fault(fault);
        }
    }
}
