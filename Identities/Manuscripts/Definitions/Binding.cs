using System.Collections.Immutable;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>Looks up the functions and letters of one statement.</summary>
/// <param name="glossary">The document's definitions.</param>
/// <param name="user">The statement.</param>
/// <param name="valueOf">The value that the prose or a definition gives to a letter, and that definition.</param>
internal sealed class Binding(Glossary glossary, Equation user, Func<string, (Side Value, Learnt? Source)?> valueOf)
{
    private readonly HashSet<string> asked = [];

    public Basis Basis { get; } = new();

    /// <summary>The letters that stand for something, each after those that its value has.</summary>
    public OrderedDictionary<string, Formula> Letters { get; } = [];

    /// <summary>The functions that nothing defines, if they are to be taken as arbitrary.</summary>
    public HashSet<string>? Free { get; init; }

    /// <summary>The letters that the definitions take from here.</summary>
    public HashSet<string> Implied { get; } = [];

    /// <summary>The formula with the word of a definition for each function, and that definition's parameters as its arguments.</summary>
    public Formula Resolve(Formula formula) => Resolve(formula, []);

    /// <summary>The formula with its letters written out.</summary>
    public Formula WrittenOut(Formula formula) => Letters.Reverse().Aggregate(formula, (result, letter) => result.Put(letter.Key, letter.Value));

    private static string Skeleton(string name, IReadOnlyList<Formula> arguments)
    {
        var parameters = new List<string>();
        foreach (var argument in arguments)
        {
            var names = argument is Symbol symbol ? [symbol.Name] : Algebra.Names(argument).Where(letter => letter != "q" && !arguments.Contains(new Symbol(letter)));
            parameters.Add(names.Append($"x{parameters.Count + 1}").First(letter => !parameters.Contains(letter)));
        }

        return $"{name}({string.Join(", ", parameters)})";
    }

    private Formula Resolve(Formula formula, ImmutableHashSet<string> bound)
    {
        if (formula is Symbol symbol)
        {
            Ask(symbol.Name, bound);
            return symbol;
        }

        if (formula is Call call && glossary.Shapes.Of(call.Name) is { } shape && glossary.Shapes.WordOf(shape) == call.Name)
        {
            return DifferenceOperator.Of(shape) is { } sign ? Operate(sign, call.Children[0], call.Children[1], bound) : Apply(shape, call, bound);
        }

        return formula.With([.. formula.Children.Select((child, i) => Resolve(child, Algebra.BoundAt(formula, i) is { } name ? bound.Add(name) : bound))]);
    }

    /// <summary>Notes the value of a letter, unless that leads back to it.</summary>
    private void Ask(string name, ImmutableHashSet<string> bound)
    {
        if (bound.Contains(name) || !asked.Add(name) || glossary.Supplement.Declares(name) || valueOf(name) is not var (side, source))
        {
            return;
        }

        if (side.Value is null)
        {
            Basis.Guesses.Add(new($"{name} is any number, though {glossary.LineOf(source!)} gives it a value that is not read"));
            return;
        }

        var value = Resolve(side.Value);
        if (!WrittenOut(value).Has(name))
        {
            Letters[name] = value;
            Basis.Used.AddRange(source is null ? [] : [source]);
        }
    }

    private Formula Apply(Shape shape, Call call, ImmutableHashSet<string> bound)
    {
        if (glossary.Supplement.Call(shape, call.Children) is { } supplied)
        {
            return Resolve(supplied, bound);
        }

        if (glossary.Find(shape, call.Children, user) is not var (learnt, guess))
        {
            if (Free is not null)
            {
                Free.Add(shape.Name);
                return Resolve(new Call(shape.Name, call.Children), bound);
            }

            call.Children.ToList().ForEach(argument => Resolve(argument, bound));
            Basis.Missing.TryAdd((shape.Name, shape.Count), Skeleton(shape.Name, call.Children));
            return call;
        }

        var meaning = glossary.MeaningOf(learnt) ?? throw new InputException($"{shape.Name} is defined through itself, at {glossary.LineOf(learnt)}");
        Basis.Include(meaning.Basis);
        Basis.Used.AddRange(Basis.Used.Contains(learnt) ? [] : [learnt]);
        Basis.Guesses.AddRange(guess is null ? [] : [guess]);
        foreach (var name in meaning.Implied.Except(bound))
        {
            Implied.Add(name);
            Ask(name, bound);
        }

        var values = Values(meaning.Head, call.Children, bound);
        Basis.Requires.AddRange(meaning.Basis.Requires.SelectMany(condition => At(condition, values)).Where(condition => !condition.Names.Any(bound.Contains)));
        return meaning.Head.Parameters.Count == 0 ? new Symbol(meaning.Word) : new Call(meaning.Word, [.. meaning.Head.Parameters.Select(name => values[name])]);
    }

    private static IEnumerable<Condition> At(Condition condition, Dictionary<string, Formula> values) => condition switch
    {
        Condition.Bound bound => [new Condition.Bound(bound.Comparison.Map(side => side.Put(values)))],
        Condition.Whole whole => Algebra.Names(new Symbol(whole.Name).Put(values)).Select(name => new Condition.Whole(name)),
        _ => [],
    };

    private Dictionary<string, Formula> Values(Head head, IReadOnlyList<Formula> arguments, ImmutableHashSet<string> bound)
    {
        var values = head.PlainValues(arguments).ToDictionary(value => value.Key, value => Resolve(value.Value, bound));
        foreach (var (i, unknown) in head.Unknowns.Index().Where(place => place.Item is not null && !values.ContainsKey(place.Item)).ToList())
        {
            var aside = new Symbol($"{unknown}_unknown");
            var pattern = head.Patterns[i].Put(new Dictionary<string, Formula>(values) { [unknown!] = aside });
            values[unknown!] = pattern.Put(aside.Name, new Symbol(unknown!)).Equals(arguments[i]) ? Resolve(new Symbol(unknown!), bound)
                : ValueOf(aside.Name, unknown!, pattern, arguments[i], bound);
        }

        return values;
    }

    /// <summary>Where the head has cos θ and the call has a free x, the whole statement is taken at x = cos θ.</summary>
    private Formula ValueOf(string aside, string unknown, Formula pattern, Formula argument, ImmutableHashSet<string> bound)
    {
        if (Head.Match(pattern, aside, argument, glossary.Shapes) is { } direct)
        {
            return Resolve(direct, bound);
        }

        var value = Resolve(argument, bound);
        if (value is Symbol free && !bound.Contains(free.Name) && free.Name != "q" && !glossary.Supplement.Declares(free.Name))
        {
            var parameter = new Symbol(unknown == free.Name ? $"{unknown}_" : unknown);
            Letters.TryAdd(free.Name, pattern.Put(aside, parameter));
            value = Letters[free.Name];
            if (value.Equals(pattern.Put(aside, parameter)))
            {
                return parameter;
            }
        }

        if (Head.Match(pattern, aside, value, glossary.Shapes) is { } matched)
        {
            return matched;
        }

        var shown = Shapes.Plain($"{pattern.Put(aside, new Symbol(unknown))}");
        Basis.Guesses.Add(Guess.OfConvention($"any {unknown} with the given value of {shown} will do"));
        return Head.Invert(pattern, aside, value) ?? throw new InputException($"the argument {Shapes.Plain(argument.Abridged())} does not have the form {shown} of its definition");
    }

    private Formula Operate(DifferenceOperator sign, Formula order, Formula written, ImmutableHashSet<string> bound)
    {
        var operand = Resolve(written, bound);
        var x = VariableOf(written);
        var value = bound.Contains(x.Name) ? null : Letters.GetValueOrDefault(x.Name);
        if (value is Call("cos", [var angle]) && Algebra.Names(angle) is [var theta, ..] && (sign == DifferenceOperator.Jackson || sign == DifferenceOperator.Central))
        {
            Basis.Guesses.Add(Guess.OfConvention((sign == DifferenceOperator.Jackson ? DifferenceOperator.AskeyWilson : sign).Meaning));
            return sign.ApplyOnCircle(order, angle, step => operand.Put(x.Name, value).Put(theta, new Symbol(theta) + step));
        }

        Basis.Guesses.Add(Guess.OfConvention(sign.Meaning));
        return value is null && !Implied.Contains(x.Name) ? sign.Apply(Resolve(order, bound), x, operand, point => operand.Put(x.Name, point))
            : throw new InputException($"a difference in {x} is not read where {x} stands for something");
    }

    /// <summary>The variable that a difference acts on: that of the first argument of the first function, or the only one.</summary>
    private Symbol VariableOf(Formula operand)
    {
        var arguments =
            from call in operand.Nodes().OfType<Call>()
            let shape = glossary.Shapes.Of(call.Name)
            where shape is { Signs: ['(', ..] }
            select call.Children[shape.Above + shape.Below];
        var names = Algebra.Names(arguments.FirstOrDefault() ?? operand).FindAll(name => name != "q");
        return names is [var only] ? new(only) : names.Contains("x") ? new("x")
            : throw new InputException("it is not plain which variable a difference acts on");
    }
}
