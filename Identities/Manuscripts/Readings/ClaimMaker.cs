using AsepProofs.Identities.Claims;
using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Identities.Pasting;
using AsepProofs.Symbolic;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes;

namespace AsepProofs.Identities.Manuscripts.Readings;

/// <summary>Makes the claim of one part of a document under one stance.</summary>
internal sealed class ClaimMaker
{
    private readonly Glossary glossary;
    private readonly Part part;
    private readonly Stance stance;
    private readonly List<Condition> conditions;
    private readonly Dictionary<string, Formula> values = [];

    public ClaimMaker(Glossary glossary, Part part, Stance stance)
    {
        (this.glossary, this.part, this.stance) = (glossary, part, stance);
        conditions = stance == Stance.Near ? glossary.Hypotheses.Near(part.Equation) : glossary.Hypotheses.Of(part.Equation);
        var letters = Sides.SelectMany(side => side.Value is null ? [] : Algebra.Names(side.Value)).ToHashSet();
        foreach (var constraint in conditions.OfType<Condition.Constraint>().Where(constraint => stance != Stance.Bare || part.Equation.Conditions.Contains(constraint)).ToList())
        {
            Impose(constraint, letters);
        }
    }

    /// <summary>The functions that nothing defines, once <see cref="Make"/> has been tried.</summary>
    public Dictionary<(string Name, int Count), string> Missing { get; } = [];

    private IEnumerable<Side> Sides => part.Equation.Sides.Skip(part.First).Take(part.Last - part.First + 1);

    /// <exception cref="InputException">It cannot be read.</exception>
    public Reading Make()
    {
        var faults = Sides.Select(FaultOf).ToList();
        var signs = part.Equation.Signs.Skip(part.First).Take(part.Last - part.First).Select(sign => sign.Relation).ToList();
        var leftOut = faults.Find(fault => fault is not null);
        if (faults.Count(fault => fault is null) < 2 || (leftOut is not null && signs.Exists(sign => sign != Relation.Equal)))
        {
            throw new InputException(leftOut ?? "it has no relation, and so asserts nothing");
        }

        var binding = NewBinding();
        var sides = Sides.Where((_, i) => faults[i] is null).Select(side => binding.Resolve(side.Value!)).ToList();
        var stated = conditions.SelectMany(condition => Resolved(condition, binding, sides)).ToList();
        var naming = new Naming(glossary, binding, [.. sides, .. stated.SelectMany(condition => condition.Names).Select(name => new Symbol(name))]);
        var statement = new Statement(sides.ConvertAll(naming.Of), signs[..(sides.Count - 1)]);
        var text = new ClaimText(part.Id, [$"{statement}"])
        {
            Let = naming.Lets,
            Free = [.. binding.Free ?? []],
            Title = $"{Path.GetFileName(part.Line.Path)}, line {part.Line.Line}",
        };
        var region = new RegionMaker(Compile, ExponentLimits.Rewritten(text, Compile(text)), stance, binding, naming);
        text = region.Complete(stated);
        binding.Basis.Guesses.AddRange(part.Equation.Conventions.Select(Guess.OfConvention));
        text = text with { Note = Note(binding.Basis, region.Added, leftOut, part.Equation.Lengths) };
        var claim = Compile(text);
        return claim.Refusal is null ? new(text, claim, binding.Basis) { LeftOut = leftOut } : throw new InputException(WithoutPlace(claim.Refusal));
    }

    private static string? Note(Basis basis, List<string> added, string? leftOut, string lengths)
    {
        string[] notes =
        [
            .. basis.Guesses.Select(guess => $"Read so that {guess.Text}.").Distinct(),
            .. added.Count > 0 ? [$"Not in the document, but taken from the form of the formula: {string.Join(", ", added)}."] : (string[])[],
            .. lengths == "" ? (string[])[] : [$"Its lists are taken at {lengths}."],
            .. leftOut is null ? (string[])[] : [$"A side is left out: {leftOut}."],
        ];
        return notes.Length == 0 ? null : string.Join(' ', notes);
    }

    /// <summary>A place in the text of the claim would tell the reader of the document nothing.</summary>
    private static string WithoutPlace(string message) => System.Text.RegularExpressions.Regex.Replace(message, @"( at )?claim:\d+:\d+(: )?", "");

    /// <summary>It is compiled from its text, as it will be from a claim file.</summary>
    private Claim Compile(ClaimText text)
    {
        try
        {
            var table = Table.Parse("claim", $"{text}").Tables[0];
            var claim = PastedFormula.Compile(text.Id, table.Location, new Declarations(table).Over(glossary.Supplement.Declared), table.Strings("holds"));
            return claim with { Title = text.Title, Note = text.Note, Location = new(part.Line.Path, new('\n', part.Line.Line - 1), part.Line.Line - 1) };
        }
        catch (InputException fault)
        {
            throw new InputException(WithoutPlace(fault.Message));
        }
    }

    /// <summary>An equation among the conditions gives one letter its value. One that cannot be solved for any is not read.</summary>
    private void Impose(Condition.Constraint constraint, HashSet<string> letters)
    {
        var (left, right) = (constraint.Left, constraint.Right);
        var candidates = left is Symbol letter ? [letter.Name]
            : constraint.Names.Where(name => letters.Contains(name) && name != "q").OrderBy(IntegerFacts.IsIndexLetter).ThenBy(right.Has).ToList();
        foreach (var name in candidates.Where(name => !values.ContainsKey(name) && left.Has(name) != right.Has(name)))
        {
            if (Algebra.Solve(left.Has(name) ? left : right, new Symbol(name), left.Has(name) ? right : left) is { } value)
            {
                values[name] = value;
                return;
            }
        }

        conditions.AddRange(left is Symbol known && values.ContainsKey(known.Name) ? [] : [new Condition.Unread(-1, constraint.Names) { Text = Shapes.Plain($"{constraint}") }]);
    }

    private Binding NewBinding() => new(glossary, part.Equation, name =>
        values.TryGetValue(name, out var value) && IsReadable(value) ? (new(value), null)
        : stance != Stance.Bare && glossary.FindLetter(name, part.Equation, borrows: stance == Stance.Near) is { } learnt
            ? (learnt.Body.Value is { } body && !IsReadable(body) ? new(null) : learnt.Body, learnt)
        : null)
    {
        Free = stance == Stance.Arbitrary ? [] : null,
    };

    private bool IsReadable(Formula formula)
    {
        var binding = new Binding(glossary, part.Equation, _ => null);
        return Try(binding, formula) is null && binding.Basis.IsComplete;
    }

    private static string? Try(Binding binding, Formula formula)
    {
        try
        {
            binding.Resolve(formula);
            return null;
        }
        catch (InputException fault)
        {
            return Shapes.Plain(fault.Message);
        }
    }

    private string? FaultOf(Side side)
    {
        var binding = NewBinding();
        var fault = side.Value is null ? side.Fault : Try(binding, side.Value);
        var missing = binding.Basis.Missing;
        missing.ToList().ForEach(entry => Missing.TryAdd(entry.Key, entry.Value));
        return binding.Basis.Fault ?? (missing.Count > 0 ? $"nothing defines {string.Join(" or ", missing.Values)}" : fault);
    }

    /// <summary>The condition with its functions looked up, if it is about the statement at all.</summary>
    private IEnumerable<Condition> Resolved(Condition condition, Binding binding, List<Formula> sides)
    {
        var letters = sides.Concat(binding.Letters.Values).SelectMany(Algebra.Names).Union(binding.Implied).ToList();
        var names = condition.Names is ["q"] ? condition.Names : condition.Names.Where(name => name != "q");
        if (condition is not Condition.Unread { Letters: [] } && !names.Intersect(letters).Any())
        {
            return condition is Condition.Range or Condition.Bound { Names: [_] } ? [condition] : [];
        }

        if (condition is Condition.Bound bound && IsReadable(bound.Comparison.Left - bound.Comparison.Right))
        {
            return [new Condition.Bound(bound.Comparison.Map(binding.Resolve))];
        }

        if (condition is Condition.Unread or Condition.Bound)
        {
            var unread = condition as Condition.Unread;
            var what = unread is { Text: null } ? $"at line {glossary.Files.LineAt(unread.Offset).Line}" : unread?.Text ?? Shapes.Plain($"{condition}");
            binding.Basis.Guesses.Add(new($"the condition {what}, which is not read, does not matter"));
        }

        return condition is Condition.Range or Condition.Whole ? [condition] : [];
    }
}
