using AsepProofs.Identities.Manuscripts.Definitions;
using AsepProofs.Identities.Manuscripts.Readings;
using AsepProofs.Identities.Pasting;
using AsepProofs.Symbolic.Evaluation;
using AsepProofs.Symbolic.Formulas;

namespace AsepProofs.Identities.Manuscripts;

/// <summary>All that is learnt from a document, as a claim file.</summary>
internal sealed class Extraction(Manuscript manuscript)
{
    public IReadOnlyList<(ClaimText Claim, SourceLine Line)> Read { get; } =
        [.. manuscript.Entries.SelectMany(entry => entry.Attempts).Where(attempt => attempt.Reading is not null).Select(attempt => (attempt.Reading!.Text, attempt.Part.Line))];

    /// <summary>What gives no claim, with the reason. That includes the definitions and conditions.</summary>
    public IReadOnlyList<(SourceLine Line, string Reason)> Skipped { get; } = [.. manuscript.Entries.SelectMany(NotRead)];

    /// <summary>The claim file. A definition stands at its top if its name means nothing else anywhere, and otherwise in each claim that uses it.</summary>
    public string Toml
    {
        get
        {
            var supplement = manuscript.Glossary.Supplement;
            var shared = supplement == Supplement.None ? Shared() : [];
            var top = supplement != Supplement.None ? supplement.Top
                : $"title = {ClaimText.Quoted($"The displays of {Path.GetFileName(manuscript.Path)}")}\n"
                    + (shared.Count == 0 ? "" : $"let = [\n{string.Concat(shared.Select(let => $"  {ClaimText.Quoted(let)},\n"))}]\n");
            return top + string.Concat(Read.Select(read => $"\n{read.Claim with { Let = [.. read.Claim.Let.Except(shared)] }}"));
        }
    }

    private static IEnumerable<(SourceLine, string)> NotRead(Entry entry) => entry.Attempts.Count > 0
        ? entry.Attempts.Where(attempt => attempt.Reading is null).Select(attempt => (attempt.Part.Line, attempt.Fault!))
        : [(entry.Line, entry.Fault ?? (entry.Defines.Count > 0 ? entry.Definition : "it is a condition"))];

    private List<string> Shared()
    {
        var lets = Read.SelectMany(read => read.Claim.Let).Concat(Unused()).Distinct().Select(text => (Text: text, Let: Definition.Parse(text))).ToList();
        var statements = Read.SelectMany(read => read.Claim.Holds).SelectMany(text => FormulaParser.ParseStatement(text).Sides);
        var inRegions = manuscript.Entries.SelectMany(entry => entry.Attempts).SelectMany(attempt => attempt.Reading?.Claim.Holds[0].Problems ?? []).SelectMany(problem => problem.Region.Continuous);
        var letters = statements.Concat(lets.Select(entry => entry.Let.Body)).SelectMany(formula => formula.FreeNames()).Concat(inRegions).ToHashSet();
        var shared = lets.GroupBy(entry => entry.Let.Name).Where(same => same.Count() == 1 && !letters.Contains(same.Key)).Select(same => same.First()).ToList();
        shared.RemoveAll(entry => entry.Let.Parameters.Count == 0);
        var names = lets.Select(entry => entry.Let.Name).ToHashSet();
        bool NeedsAnother(Definition let) => let.Body.Nodes().Any(node => node is Call call && names.Contains(call.Name) && !shared.Exists(other => other.Let.Name == call.Name));
        while (shared.FindIndex(entry => NeedsAnother(entry.Let)) is >= 0 and var needy)
        {
            shared.RemoveAt(needy);
        }

        return shared.ConvertAll(entry => entry.Text);
    }

    /// <summary>The definitions that no claim uses, for the claims that a person may add.</summary>
    private IEnumerable<string> Unused()
    {
        var glossary = manuscript.Glossary;
        var used = manuscript.Entries.SelectMany(entry => entry.Attempts).SelectMany(attempt => attempt.Reading?.Basis.Used ?? []).ToHashSet();
        var names = used.Select(learnt => learnt.Name).ToHashSet();
        foreach (var learnt in glossary.All.Where(learnt => learnt.Head.Shape.Count > 0 && !names.Contains(learnt.Name) && glossary.MeaningOf(learnt)!.Basis.IsComplete))
        {
            var binding = new Binding(glossary, learnt.Source, _ => null);
            binding.Basis.Used.AddRange([.. glossary.MeaningOf(learnt)!.Basis.Used, learnt]);
            yield return new Naming(glossary, binding, []).Lets[^1];
        }
    }
}
