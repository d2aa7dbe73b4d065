using System.Text;
using System.Text.Unicode;
using AsepProofs.Symbolic;

namespace AsepProofs.Identities.Claims;

/// <summary>The one place where a user's file becomes text: UTF-8, UTF-16 or UTF-32, with any line endings.</summary>
internal static class TextFile
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    /// <summary>UTF-32 comes first, because its little-endian mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    public static string Read(string path, int mostBytes = Limits.FileBytes) => Normalise(Decode(path, Bytes(path, mostBytes)));

    /// <summary>A LaTeX source, which is taken as Latin-1 if it is not UTF-8. Its formulas are in ASCII either way.</summary>
    public static string ReadDocument(string path) => Bytes(path, Limits.FileBytes) is var bytes && !bytes.Contains((byte)0) && !Utf8.IsValid(bytes)
        ? Normalise(Encoding.Latin1.GetString(bytes))
        : Normalise(Decode(path, bytes));

    /// <summary>Without byte-order marks, the end-of-file mark of DOS, or any line ending but LF.</summary>
    public static string Normalise(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace("\n\uFEFF", "\n", StringComparison.Ordinal).TrimStart('\uFEFF').TrimEnd('\u001A');

    /// <summary>A pipe has no length to ask for, so the limit is kept while reading.</summary>
    private static byte[] Bytes(string path, int mostBytes)
    {
        try
        {
            using var file = path == StandardInput ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var bytes = new MemoryStream();
            var buffer = new byte[1 << 16];
            while (file.Read(buffer) is > 0 and var count)
            {
                bytes.Write(buffer, 0, count);
                if (bytes.Length > mostBytes)
                {
                    throw new LimitException($"{path}: the file is larger than {mostBytes >> 20} MB, which is the limit");
                }
            }

            return bytes.ToArray();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file"
                : File.Exists(path) || path == StandardInput ? $"{path}: the file cannot be read"
                : $"{path}: no such file");
        }
    }

    private static string Decode(string path, byte[] bytes)
    {
        // A claim file starts with an ASCII character, so without a mark its zero bytes tell the encoding.
        var wide = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) ?? bytes switch
        {
            [not 0, 0, 0, 0, ..] => Marked[0],
            [0, 0, 0, not 0, ..] => Marked[1],
            [not 0, 0, ..] => Marked[2],
            [0, not 0, ..] => Marked[3],
            _ => null,
        };
        try
        {
            return wide?.GetString(bytes) ?? DecodeUtf8(path, bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException($"{path}: the file starts as {wide!.WebName.ToUpperInvariant()} text but is not valid as such; save it as UTF-8");
        }
    }

    /// <summary>A legacy code page is not guessed: the byte E1 is á in Western Europe and α in Greece.</summary>
    private static string DecodeUtf8(string path, byte[] bytes)
    {
        if (bytes.Contains((byte)0))
        {
            throw new InputException($"{path}: this is not a text file");
        }

        var characters = new char[bytes.Length];
        Utf8.ToUtf16(bytes, characters, out var read, out var written, replaceInvalidSequences: false);
        var text = new string(characters, 0, written);
        return read == bytes.Length ? text : throw new Location(path, text, written).Fault(
            $"the byte 0x{bytes[read]:X2} is not UTF-8: the file seems to be in a legacy code page such as Windows-1252 or Latin-1; save it as UTF-8");
    }
}
