using System.CommandLine;
using System.Text;
using AsepProofs.Cli.Output;
using AsepProofs.Identities;
using AsepProofs.Identities.Catalogue;
using AsepProofs.Symbolic;

namespace AsepProofs.Cli.Commands;

/// <summary>Snapshots are always taken with the default settings, as <c>dotnet test</c> takes them.</summary>
internal static class SnapshotsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = CommonOptions.Command("snapshots", "Compare results with the approved ones, or approve them.", "snapshots diff");
        command.Add(Subcommand(terminal, "diff", "Show what differs from the approved snapshots, claim by claim.", "my-claims.toml --dir approved"));
        command.Add(Subcommand(terminal, "accept", "Approve the current results of the claims that pass.", "--only 'ring-*'"));
        return command;
    }

    private static Command Subcommand(Terminal terminal, string name, string summary, string example)
    {
        var (claims, format) = (new ClaimOptions(), CommonOptions.Format());
        var folder = new Option<string>("--dir") { Description = "The folder of snapshots.", DefaultValueFactory = _ => "snapshots" };
        var command = CommonOptions.Command(name, summary, $"snapshots {name} {example}").With(claims.Paths, claims.Only, folder, format);
        command.SetAction(parsed =>
        {
            var accepts = name == "accept";
            var snapshots = new SnapshotFolder(parsed.GetValue(folder)!);
            var reviews = Review(terminal, claims.Read(parsed), snapshots);
            if (accepts)
            {
                Accept(reviews, snapshots);
            }

            if (parsed.GetValue(format) == "json")
            {
                terminal.WriteJson(SnapshotChanges.ToJson(reviews, accepts));
            }
            else
            {
                SnapshotChanges.Write(terminal, reviews, accepts);
            }

            var isSettled = reviews.All(review => review.Changes.All(change => change.Failure is null) && (accepts || !review.HasSomethingToAccept));
            return isSettled ? ExitCode.Success : ExitCode.Failed;
        });
        return command;
    }

    private static List<SnapshotReview> Review(Terminal terminal, Selection selection, SnapshotFolder snapshots)
    {
        var results = terminal.Verify([.. selection.All.Where(selection.Includes)], new VerificationOptions()).ToDictionary(result => result.Claim.Id);
        var reviews = selection.Files.Select(file => new SnapshotReview(snapshots.PathFor(file, selection.IsPaper), file, results, selection)).ToList();
        return results.Count > 0 || reviews.Any(review => review.Changes.Count > 0) ? reviews : throw selection.NoMatch();
    }

    private static void Accept(List<SnapshotReview> reviews, SnapshotFolder snapshots)
    {
        var changed = reviews.FindAll(review => review.HasSomethingToAccept);
        if (changed.Find(review => Encoding.UTF8.GetByteCount(review.Accepted) > Limits.SnapshotBytes) is { } huge)
        {
            throw new LimitException($"{huge.Path} would be larger than {Limits.SnapshotBytes >> 20} MB, which is the limit; split its claim file");
        }

        var files = changed.ConvertAll(review => (review.Path, review.Accepted));
        if (snapshots.HasNewSources && (changed.Count > 0 || reviews.Exists(review => File.Exists(review.Path))))
        {
            files.Add((snapshots.SourcesPath, snapshots.Sources));
        }

        try
        {
            if (files.Count > 0)
            {
                Directory.CreateDirectory(snapshots.Folder);
            }

            files.ForEach(file => (file.Path == snapshots.SourcesPath ? OutputKind.SnapshotSources : OutputKind.Snapshot).Checked(file.Path));
            AtomicFile.WriteAll(files);
            changed.Select(review => review.ReceivedPath).ToList().ForEach(File.Delete);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{snapshots.Folder}: cannot be written: {failure.Message}");
        }
    }
}
