using System.Net;
using System.Text.RegularExpressions;
using SapiVoices.Documents.Formats.Web;

namespace SapiVoices.Documents.Formats.Books;

/// <summary>
/// The text of a DAISY book. In 2.02, ncc.html leads through SMIL files to HTML; in 3, a package file lists DTBook files.
/// </summary>
internal static partial class DaisyFormat
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static bool IsStart(string name) =>
        Path.GetFileName(name).ToLowerInvariant() is "ncc.html" or "ncc.htm" or [.., '.', 'o', 'p', 'f'];

    /// <param name="files">The book.</param>
    /// <param name="start">The name of its ncc.html or its package file.</param>
    /// <param name="builder">Receives its text.</param>
    public static void Read(BookFiles files, string start, DocumentBuilder builder)
    {
        if (start.EndsWith(".opf", AnyCase))
            ReadPackage(files, start, builder);
        else
            ReadControlCentre(files, start, builder);
        if (builder.IsEmpty)
            throw new DocumentException("It is a DAISY book with recorded speech but no text. Play it in a DAISY player.");
    }

    private static void ReadPackage(BookFiles files, string package, DocumentBuilder builder)
    {
        var items = XmlNodes.Of(files.ReadText(package)).Where(node => node.Started() == "item").ToLookup(
            node => node.Attribute("media-type"), node => BookFiles.Resolve(package, node.Attribute("href") ?? ""));
        var texts = items["application/x-dtbook+xml"].Concat(items["text/xml"].Where(name => name.EndsWith(".xml", AnyCase)))
            .Distinct().ToList();
        if (texts.Count == 0 && items.Contains("application/xhtml+xml"))
            throw new DocumentException("It is part of an unpacked EPUB. Read the .epub file itself.");
        foreach (string name in texts)
            DtbookFormat.Read(files.ReadText(name), builder);
    }

    /// <summary>These files are often not well formed, so their links are found by pattern.</summary>
    private static void ReadControlCentre(BookFiles files, string centre, DocumentBuilder builder)
    {
        string contents = files.ReadText(centre);
        builder.Title = Title().Match(contents) is { Success: true } title ? WebUtility.HtmlDecode(title.Groups[1].Value) : null;
        var pages = Links(centre, contents, SmilLink())
            .SelectMany(smil => Links(smil, files.ReadText(smil), TextLink()))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(page => !page.Equals(centre, AnyCase));
        foreach (string page in pages)
            new HtmlFormat(builder) { IsBook = true }.Read(files.ReadText(page));
    }

    private static IEnumerable<string> Links(string from, string markup, Regex link) => link.Matches(markup)
        .Select(match => BookFiles.Resolve(from, WebUtility.HtmlDecode(match.Groups[1].Value)))
        .Distinct(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex("<title>([^<]*)", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex("""href\s*=\s*["']([^"'<>#]+\.smil?)["'#]""", RegexOptions.IgnoreCase)]
    private static partial Regex SmilLink();

    [GeneratedRegex("""<text\s[^<>]*?src\s*=\s*["']([^"'<>#]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex TextLink();
}
