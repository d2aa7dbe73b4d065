using AsepProofs.Cli.Output;
using AsepProofs.Cli.Report;
using AsepProofs.Identities;
using AsepProofs.Identities.Manuscripts.Refereeing;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands.Manuscripts;

/// <summary><c>verify</c> and <c>report</c> on a LaTeX document. Only a display that is refuted fails the run.</summary>
internal sealed class DocumentRun(Terminal terminal, DocumentRequest request, VerificationOptions options)
{
    private readonly HashSet<string> watched = [request.Path, .. request.With is null ? (string[])[] : [request.With]];
    private (string? Supplement, Referee Referee)? last;
    private string? stamp;

    public int Verify(string? format, bool withProofs)
    {
        var review = Review();
        ReviewOutput.Write(terminal, format, review, options.Seed, withProofs);
        return ExitCodeOf(review);
    }

    public int Report(string path)
    {
        var review = Review();
        OutputKind.Page.Write(path, new ReviewPage(request.Path, review, options.Seed).Render());
        terminal.WriteLine($"Wrote {path}: {ReviewOutput.Counts(review)}.");
        return ExitCodeOf(review);
    }

    /// <summary>If one of the document's files has changed, referees it again. Only what reads differently is tested again.</summary>
    public void Poll(string? format, bool withProofs)
    {
        if (Stamp() is var now && now == stamp)
        {
            return;
        }

        var (isFirst, count) = (stamp is null, watched.Count);
        stamp = now;
        try
        {
            var review = Review();
            stamp = watched.Count > count ? Stamp() : stamp;
            ReviewOutput.Write(terminal, format, review, options.Seed, withProofs, listsAll: isFirst);
            terminal.Error.WriteLine($"watching: {(review.Passed ? "none is refuted" : "some are refuted")}. Ctrl-C ends it.");
        }
        catch (InputException fault) when (!isFirst || (File.Exists(request.Path) && File.Exists(request.With ?? request.Path)))
        {
            terminal.Error.WriteLine($"error: {fault.Message}");
        }

        terminal.Out.Flush();
    }

    private static int ExitCodeOf(Review review) => review.Passed ? ExitCode.Success : ExitCode.Failed;

    private string Stamp() => string.Concat(watched.Select(Watcher.StampOf));

    private Review Review()
    {
        var manuscript = request.Read(terminal);
        watched.UnionWith(manuscript.Files.Asked);
        var (supplement, progress) = (manuscript.Glossary.Supplement.Top, terminal.Progress);
        var referee = last is var (known, earlier) && known == supplement ? earlier
            : new(options.Trial) { Counted = count => progress.Expect(count, "claims"), Started = progress.Begin, Finished = progress.Advance };
        last = (supplement, referee);
        return referee.Review(manuscript, request.Only);
    }
}
