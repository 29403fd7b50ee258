using System.Text;
using System.Text.RegularExpressions;
using SapiVoices.Documents.Formats.Books;
using SapiVoices.Documents.Formats.Office;
using SapiVoices.Documents.Formats.Web;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats;

/// <summary>Tells the formats that are stored as text apart, by how they start and else by their names.</summary>
/// <param name="encoding">The file's encoding; detected if null.</param>
/// <param name="builder">Receives the text.</param>
/// <param name="report">Hears of what is left out.</param>
internal sealed partial class TextFormats(string? encoding, DocumentBuilder builder, Action<string> report)
{
    private const int HeadLength = 4096;

    /// <summary>The format's name, and how to read it.</summary>
    public (string Name, Action Read) Choose(byte[] content, string extension)
    {
        string head = Head(content);
        string? root = extension == ".txt" ? null : RootOf(head, extension);
        if (head.StartsWith(@"{\rtf", StringComparison.Ordinal))
            return ("RTF", () => new RtfFormat(builder).Read(SingleBytes(content)));
        if (root == "dtbook")
            return ("DAISY", () => DtbookFormat.Read(Decoding.Markup(content, encoding), builder));
        if (root == "office:document")
            return ("ODT", () => new OdtFormat(builder).Read(XmlNodes.Of(Decoding.Markup(content, encoding))));
        if (extension != ".txt" && MimeHeaders().IsMatch(head))
            return ("MHT", () => MhtFormat.Read(SingleBytes(content), encoding, builder));
        if (extension is ".md" or ".markdown" or ".mdown" or ".mkd")
            return ("Markdown", () => MarkdownFormat.Read(Decode(content), builder, report));
        if (extension is ".html" or ".htm" or ".xhtml" || IsHtml(root))
            return ("HTML", () => new HtmlFormat(builder).Read(Decoding.Markup(content, encoding)));
        if (Subtitles().IsMatch(head) || (extension is ".srt" or ".vtt" && head.Contains("-->", StringComparison.Ordinal)))
            return ("subtitle", () => SubtitleFormat.Read(Decode(content), builder));
        if (extension is ".mht" or ".mhtml" or ".srt" or ".vtt")
            throw new DocumentException($"It is damaged: it does not start as a {extension} file does.");
        if (extension != ".txt")
            OtherFormats.RefuseMarkup(head, root, extension);
        return ("text", () => PlainTextFormat.Read(Decode(content), builder));
    }

    private string Decode(byte[] content) => Decoding.Plain(content, encoding);

    /// <summary>Every signature is ASCII, so dropping the other bytes shows it in any encoding.</summary>
    private static string Head(byte[] content) =>
        Encoding.ASCII.GetString([.. content.Take(HeadLength).SkipWhile(IsOfMark).Where(each => each != 0)]).TrimStart()
            .ReplaceLineEndings("\n");

    private static bool IsOfMark(byte each) => each is 0 or 0xEF or 0xBB or 0xBF or 0xFE or 0xFF;

    /// <summary>For formats that are read as bytes, in case an editor has saved one as Unicode.</summary>
    private byte[] SingleBytes(byte[] content)
    {
        byte[] bytes = IsOfMark(content[0]) || content[1] == 0 ? Encoding.UTF8.GetBytes(Decode(content)) : content;
        return bytes.AsSpan().TrimStart(" \t\r\n"u8).ToArray();
    }

    /// <summary>Prose may start with a word in angle brackets, so a lone tag counts only if it is closed or the name says XML.</summary>
    private static string? RootOf(string head, string extension)
    {
        var start = XmlStart().Match(head);
        string root = start.Groups["root"].Value;
        bool isMarkup = start.Index < start.Groups["root"].Index - 1 || extension == ".xml" || IsHtml(root)
            || head.Contains("xmlns", StringComparison.Ordinal) || head.Contains($"</{root}>", StringComparison.Ordinal);
        return start.Success && isMarkup ? root : null;
    }

    private static bool IsHtml(string? root) =>
        root?.ToLowerInvariant() is "html" or "head" or "body" or "meta" or "title" or "p" or "div" or "h1";

    [GeneratedRegex(
        @"^(?>\s*(?:<\?[^>]*>|<!--.*?-->|<!doctype\s+(?!html)[^>\[]*(?:\[[^\]]*\]\s*)?>))*"
        + @"\s*<(?:!doctype\s+)?(?<root>[a-z][\w:.-]{0,40})[\s/>]",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^(?>[\w-]+:.*\n(?:[ \t].*\n)*)*?(MIME-Version:|Content-Type:\s*(multipart|text)/)", RegexOptions.IgnoreCase)]
    private static partial Regex MimeHeaders();

    [GeneratedRegex(@"^(WEBVTT\b|\d+\s+\d+:\d\d:\d\d[,.]\d+\s*-->)")]
    private static partial Regex Subtitles();
}
