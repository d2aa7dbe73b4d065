using AsepProofs.Identities.Manuscripts.Formulas;
using AsepProofs.Identities.Manuscripts.Prose;
using AsepProofs.Symbolic.Formulas;
using AsepProofs.Symbolic.Syntaxes.Tex;

namespace AsepProofs.Identities.Manuscripts.Definitions;

/// <summary>The definitions of a document, and which of them a formula means.</summary>
internal sealed class Glossary
{
    /// <summary>A function with so many places, defined once, is not met again by chance.</summary>
    private const int DistinctivePlaces = 3;

    private readonly ILookup<Shape, Learnt> byShape;
    private readonly Dictionary<Learnt, Meaning?> meanings = [];

    public Glossary(Outline outline, DocumentFormulas formulas, Supplement supplement, SourceFiles files)
    {
        (Shapes, Hypotheses, Supplement, Files) = (formulas.Shapes, new(outline, formulas), supplement, files);
        All = Learner.Learn(formulas);
        byShape = All.ToLookup(learnt => learnt.Head.Shape);
    }

    public IReadOnlyList<Learnt> All { get; }

    public Shapes Shapes { get; }

    public Hypotheses Hypotheses { get; }

    public Supplement Supplement { get; }

    public SourceFiles Files { get; }

    public string LineOf(Learnt learnt) => $"line {Files.LineAt(learnt.Source.Anchor is { } shown && !learnt.Source.IsInline ? shown.Source.Offset : learnt.Source.Offset).Line}";

    /// <summary>The definition that a call means: the one that explains its display, the last before it in its section, the next there, or one from elsewhere.</summary>
    public (Learnt Definition, Guess? Guess)? Find(Shape shape, IReadOnlyList<Formula> arguments, Equation user)
    {
        var fitting = byShape[shape].Where(learnt => learnt.Head.Fits(arguments)).OrderByDescending(learnt => learnt.Head.Fixed).ToList();
        var inSection = fitting.FindAll(learnt => learnt.Place.Section == user.Place.Section);
        inSection.RemoveAll(learnt => learnt.Head.Fixed < inSection.Max(other => other.Head.Fixed));
        if ((InForce(inSection, user) ?? inSection.FirstOrDefault() ?? fitting.Find(learnt => IsCited(learnt, user))) is { } own)
        {
            var hasExceptions = byShape[shape].Any(other => other.Place.Section == own.Place.Section && other.Head.Fixed > own.Head.Fixed);
            return (own, hasExceptions ? new($"the formula for {own.Name} at {LineOf(own)} covers the values that are defined apart") : null);
        }

        var general = fitting.FindAll(learnt => !learnt.Source.IsLocal);
        var borrowed = general.FindLast(learnt => learnt.Place.Order < user.Place.Order) ?? general.FirstOrDefault()
            ?? (fitting is [var only] && only.Place.Order < user.Place.Order ? only : null);
        if (borrowed is null)
        {
            return null;
        }

        var isPlain = general.Count == 1 && (shape.Count >= DistinctivePlaces || IsForAll(borrowed));
        return (borrowed, isPlain ? null : new($"{borrowed.Name} is that of {LineOf(borrowed)}, in another section", Key: $"{borrowed.Place.Order} in {user.Place.Section}"));
    }

    /// <summary>The definition that gives a letter its value there.</summary>
    /// <param name="name">The letter.</param>
    /// <param name="user">The statement.</param>
    /// <param name="borrows">Whether one from an earlier section will do.</param>
    public Learnt? FindLetter(string name, Equation user, bool borrows)
    {
        var others = byShape[new(name)].Where(learnt => learnt.Source != user).ToList();
        return InForce(others.FindAll(learnt => learnt.Place.Section == user.Place.Section), user)
            ?? others.FindLast(learnt => learnt.Place.Order < user.Place.Order && (borrows || IsForAll(learnt)));
    }

    /// <summary>Null while the definition is itself being looked up.</summary>
    public Meaning? MeaningOf(Learnt learnt)
    {
        if (meanings.TryAdd(learnt, null))
        {
            meanings[learnt] = new Definer(this, learnt).Meaning();
        }

        return meanings[learnt];
    }

    private static Learnt? InForce(List<Learnt> candidates, Equation user)
    {
        var group = user.Anchor?.Sequels.Prepend(user.Anchor).ToList() ?? [];
        bool Explains(Learnt learnt) => group.Contains(learnt.Source.Anchor!) && (learnt.Source.IsLocal || learnt.Source.Anchor == user.Anchor);
        return candidates.Find(Explains) ?? candidates.FindLast(learnt => learnt.Place.Order <= user.Place.Order);
    }

    /// <summary>Whether it is made before the first section, in an environment for definitions, or "throughout".</summary>
    private static bool IsForAll(Learnt learnt) => !learnt.Source.IsLocal && (learnt.Place.Section == learnt.Place.Chapter
        || learnt.Place.Environment.StartsWith("def", StringComparison.Ordinal) || Cues.Throughout().IsMatch(learnt.Source.Anchor?.Lead.Text ?? ""));

    private static bool IsCited(Learnt learnt, Equation user)
    {
        var cited = user.Anchor is null ? [] : Hypotheses.Leads(user.Anchor).Append(user.Anchor.Trail).SelectMany(passage => passage?.Pieces ?? []).OfType<TexPiece.Reference>();
        return learnt.Source.Anchor is { } shown && DisplayTokens.Labels(shown.Source.Tokens).Exists(label => cited.Any(reference => reference.Label == label.Label));
    }
}
