using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace SapiVoices.Documents.Formats;

/// <summary>HTML and XHTML. It reads tokens and builds no tree, so deep nesting costs nothing and nothing is fetched or run.</summary>
internal sealed partial class HtmlFormat
{
    private readonly DocumentBuilder builder;
    private readonly IReadOnlyDictionary<string, string>? chapterAnchors;
    private readonly HtmlTokenizer tokenizer;
    private string? skipped;
    private int skippedDepth;
    private int headingLevel;

    private HtmlFormat(HtmlTokenizer tokenizer, DocumentBuilder builder, IReadOnlyDictionary<string, string>? chapterAnchors) =>
        (this.tokenizer, this.builder, this.chapterAnchors) = (tokenizer, builder, chapterAnchors);

    public static bool Matches(byte[] content, string extension) =>
        extension is ".html" or ".htm" or ".xhtml" || (extension != ".txt" && Opening().IsMatch(Head(content)));

    /// <summary>The encoding that a page declares, unless it has since been saved as Unicode.</summary>
    public static string? LegacyCharset(byte[] content) =>
        !Utf8.IsValid(content) && Charset().Match(Head(content)) is { Success: true } match ? match.Groups[1].Value : null;

    /// <param name="html">The page.</param>
    /// <param name="builder">Receives its text.</param>
    /// <param name="chapterAnchors">The titles of chapters that start at the elements with these ids.</param>
    public static void Read(string html, DocumentBuilder builder, IReadOnlyDictionary<string, string>? chapterAnchors = null)
    {
        using var tokenizer = new HtmlTokenizer(new TextSource(html), HtmlEntityProvider.ResolverExtended) { IsAcceptingCharacterData = true };
        new HtmlFormat(tokenizer, builder, chapterAnchors).ReadTokens();
    }

    private void ReadTokens()
    {
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            if (token.Type == HtmlTokenType.StartTag)
                Open(token.AsTag());
            else if (token.Type == HtmlTokenType.EndTag)
                Close(token.Name);
            else if (token.Type == HtmlTokenType.Character && skipped is null)
                builder.Append(token.Data);
            else if (token.Type == HtmlTokenType.Character && skipped == "title")
                builder.Title ??= token.Data;
        }

        builder.EndParagraph(headingLevel);
    }

    private void Open(HtmlTagToken tag)
    {
        if (!tag.IsSelfClosing)
            tokenizer.State = ContentMode(tag.Name);
        if (skipped is not null)
        {
            if (tag.Name == skipped && !tag.IsSelfClosing)
                skippedDepth++;
            return;
        }

        if (IsBlock(tag.Name))
            builder.EndParagraph(headingLevel);
        if (chapterAnchors?.GetValueOrDefault(AttributeOf(tag, "id") ?? AttributeOf(tag, "name") ?? "") is { } title)
            builder.StartChapter(title);

        if (IsUnspoken(tag) && !tag.IsSelfClosing)
            (skipped, skippedDepth) = (tag.Name, 1);
        else if (tag.Name is ['h', >= '1' and <= '6' and var digit] && !tag.IsSelfClosing)
            headingLevel = digit - '0';
        else if (tag.Name == "img")
            builder.Append($" {AttributeOf(tag, "alt")} ");
        else if (tag.Name == "br" && headingLevel > 0)
            builder.Append(" ");
        else if (tag.Name == "br")
            builder.EndParagraph();
    }

    private void Close(string name)
    {
        if (skipped is not null)
        {
            // A ruby annotation's end tag is optional.
            if ((name == skipped && --skippedDepth == 0) || (name == "ruby" && skipped is ("rt" or "rp")))
                skipped = null;
        }
        else if (IsBlock(name))
        {
            builder.EndParagraph(headingLevel);
            headingLevel = 0;
        }
    }

    private static HtmlParseMode ContentMode(string name) => name switch
    {
        "script" => HtmlParseMode.Script,
        "style" or "iframe" => HtmlParseMode.Rawtext,
        "title" or "textarea" => HtmlParseMode.RCData,
        _ => HtmlParseMode.PCData,
    };

    /// <summary>Only elements that must be closed can be hidden, since the end of any other is not seen without a tree.</summary>
    private static bool IsUnspoken(HtmlTagToken tag) =>
        tag.Name is "script" or "style" or "title" or "template" or "iframe" or "select" or "svg" or "rt" or "rp"
        || (tag.Name is "div" or "span" or "section" or "aside" or "nav" or "ul" or "ol" or "table" or "form" && IsHidden(tag));

    private static bool IsHidden(HtmlTagToken tag) =>
        AttributeOf(tag, "hidden") is not null
        || AttributeOf(tag, "aria-hidden") == "true"
        || AttributeOf(tag, "style")?.Replace(" ", "").Contains("display:none", StringComparison.OrdinalIgnoreCase) == true;

    private static bool IsBlock(string name) =>
        name is ['h', >= '1' and <= '6']
            or "address" or "article" or "aside" or "blockquote" or "body" or "caption" or "center" or "dd" or "details" or "div" or "dt"
            or "fieldset" or "figcaption" or "figure" or "footer" or "form" or "header" or "hr" or "legend" or "li" or "main" or "nav"
            or "ol" or "p" or "pre" or "section" or "summary" or "table" or "td" or "th" or "tr" or "ul";

    private static string? AttributeOf(HtmlTagToken tag, string name) =>
        tag.Attributes.Where(attribute => attribute.Name == name).Select(attribute => attribute.Value).FirstOrDefault();

    private static string Head(byte[] content) => Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 2048));

    [GeneratedRegex(@"^\uFEFF?\s*(<\?xml[^>]*>\s*)?<(!doctype html|html)", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex("""(?:charset|encoding)\s*=\s*["']?(?!utf)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
