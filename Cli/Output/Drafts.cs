using System.Runtime.InteropServices;

namespace AsepProofs.Cli.Output;

/// <summary>Hidden files that wait beside the files they will replace. Those not renamed are removed at the end, or at a signal.</summary>
internal sealed class Drafts : IDisposable
{
    private static readonly PosixSignal[] Endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly List<(string Draft, string Target)> staged = [];
    private readonly Lock gate = new();
    private readonly PosixSignalRegistration[] handlers;
    private bool isDiscarded;

    /// <summary>A signal ends the process when its handler returns, which is before or after all the renames.</summary>
    public Drafts() => handlers = Array.ConvertAll(Endings, signal => PosixSignalRegistration.Create(signal, _ => Discard()));

    public void Add(string target, byte[] bytes)
    {
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
        using var stream = Create(draft, target);
        stream.Write(bytes);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        Disk.Flush(stream);
    }

    /// <param name="before">Told of each file before it is replaced.</param>
    public void Rename(Action<string> before)
    {
        lock (gate)
        {
            RequireNoSignal();
            foreach (var (draft, target) in staged)
            {
                before(target);
                File.Move(draft, target, overwrite: true);
            }
        }
    }

    public void Dispose()
    {
        Discard();
        Array.ForEach(handlers, handler => handler.Dispose());
    }

    private FileStream Create(string draft, string target)
    {
        lock (gate)
        {
            RequireNoSignal();
            staged.Add((draft, target));
            return new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        }
    }

    /// <summary>The process lives on for a moment after the handler, and must start no new draft then.</summary>
    private void RequireNoSignal()
    {
        if (isDiscarded)
        {
            throw new IOException("interrupted");
        }
    }

    private void Discard()
    {
        lock (gate)
        {
            isDiscarded = true;
            staged.Select(file => file.Draft).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }
}
