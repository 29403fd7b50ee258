using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>What HTML's elements mean to a listener.</summary>
internal static class HtmlTags
{
    public static string? Attribute(this HtmlTagToken tag, string name) =>
        tag.Attributes.Where(attribute => attribute.Name == name).Select(attribute => attribute.Value).FirstOrDefault();

    public static bool Has(this HtmlTagToken tag, string name) => tag.Attribute(name) is not null;

    public static HtmlParseMode ContentMode(string name) => name switch
    {
        "script" => HtmlParseMode.Script,
        "style" or "iframe" or "noscript" => HtmlParseMode.Rawtext,
        "title" or "textarea" => HtmlParseMode.RCData,
        _ => HtmlParseMode.PCData,
    };

    public static bool IsUnspoken(HtmlTagToken tag) =>
        tag.Name is "script" or "noscript" or "style" or "title" or "template" or "iframe" or "select" or "datalist" or "rt" or "rp"
            or "audio" or "video" or "metadata" or "defs" or "xml"
        || (tag.Name == "dialog" && !tag.Has("open"))
        || tag.Attribute("hidden") is not (null or "until-found")
        || tag.Attribute("role") == "doc-backlink"
        || tag.Attribute("aria-hidden") == "true";

    public static bool IsNoteNumber(HtmlTagToken tag) => tag.Attribute("role") == "doc-noteref" || tag.Attribute("epub:type") == "noteref";

    public static bool IsMenu(HtmlTagToken tag) => tag.Name == "nav" || tag.Attribute("role") == "navigation";

    /// <summary>As EPUB and DAISY mark the pages of the printed book.</summary>
    public static bool IsPageNumber(HtmlTagToken tag) =>
        tag.Name == "span"
        && (tag.Attribute("epub:type") == "pagebreak" || tag.Attribute("role") == "doc-pagebreak"
            || tag.Attribute("class") is "page-normal" or "page-front" or "page-special");

    public static bool IsBlock(string name) =>
        name is ['h', >= '1' and <= '6']
            or "address" or "article" or "aside" or "blockquote" or "body" or "caption" or "center" or "dd" or "details" or "dialog"
            or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure" or "footer" or "form" or "header" or "hr" or "legend"
            or "li" or "main" or "menu" or "nav" or "ol" or "p" or "pre" or "section" or "summary" or "table" or "td" or "th" or "tr"
            or "ul" or "svg" or "desc";

    /// <summary>Controls, and the lines of a drawing, which need no space around them to look apart.</summary>
    public static bool StandsApart(string name) => name is "button" or "label" or "input" or "textarea" or "text";

    public static bool IsVoid(string name) =>
        name is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta" or "param" or "source"
            or "track" or "wbr";
}
