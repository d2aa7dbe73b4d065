using System.IO.Compression;
using System.Text;

namespace AsepProofs.Cli.Report;

internal static class Fold
{
    /// <summary>In characters of markup. The proofs of the whole paper would keep a browser busy for many seconds if it had to read them all.</summary>
    private const int LongestUnpacked = 4_000;

    /// <summary>A part of a card that starts folded. A long one is packed, and the page's script unpacks it when it is opened.</summary>
    public static Html Of(string style, string summary, Html body)
    {
        var content = body.Markup.Length <= LongestUnpacked ? Html.Of($"<div>{body}</div>") : Html.Of($"""<div data-packed="{Packed(body)}"></div>""");
        return Html.Of($"""<details class="{style}"><summary>{summary}</summary>{content}</details>""");
    }

    private static string Packed(Html html)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(html.Markup));
        }

        return Convert.ToBase64String(packed.ToArray());
    }
}
