using System.Xml;
using SapiVoices.Documents.Formats.Web;

namespace SapiVoices.Documents.Formats.Books;

/// <summary>DTBook, the text of a DAISY 3 book, without the printed book's page numbers.</summary>
internal sealed class DtbookFormat(DocumentBuilder builder)
{
    private readonly Stack<HtmlList?> lists = new();

    /// <summary>The depth in the XML of each open level.</summary>
    private readonly Stack<int> levels = new();
    private int headingLevel;

    public static void Read(string xml, DocumentBuilder builder)
    {
        var format = new DtbookFormat(builder);
        foreach (var node in XmlNodes.Of(xml).Without(node => node.LocalName is "pagenum" or "linenum" or "annotation-xml"))
        {
            if (node.IsText())
                builder.Append(node.Value);
            if (node.Started() is { } started)
                format.Start(started, node);
            if (node.Ended() is { } ended)
                format.End(ended);
        }
    }

    private void Start(string name, XmlReader node)
    {
        Separate(name);
        switch (name)
        {
            case "meta" when node["name"]?.ToLowerInvariant() == "dc:title":
                builder.Title ??= node["content"];
                break;
            case "level" or ['l', 'e', 'v', 'e', 'l', _]:
                levels.Push(node.Depth);
                break;
            case ['h', >= '1' and <= '6' and var digit]:
                headingLevel = digit - '0';
                break;
            case "hd" when levels.TryPeek(out int depth) && depth == node.Depth - 1:
                headingLevel = levels.Count;
                break;
            case "list":
                lists.Push(node["type"] == "ol" ? HtmlList.Of(null, node["enum"], node["start"], isReversed: false) : null);
                break;
            case "li" when lists.TryPeek(out var list):
                builder.Label(list?.NextLabel(null));
                break;
            case "img":
                builder.Append($" {node["alt"]} ");
                break;
        }
    }

    private void End(string name)
    {
        if (name is "hd" or ['h', >= '1' and <= '6'])
        {
            builder.EndParagraph(headingLevel);
            headingLevel = 0;
        }
        else if (name is "level" or ['l', 'e', 'v', 'e', 'l', _])
        {
            levels.Pop();
        }
        else if (name == "list")
        {
            lists.Pop();
            builder.Label(null);
        }

        Separate(name);
    }

    private void Separate(string name)
    {
        if (name is "a" or "abbr" or "acronym" or "bdo" or "cite" or "code" or "dfn" or "em" or "kbd" or "q" or "samp" or "span"
            or "strong" or "sub" or "sup" or "w")
        {
            return;
        }

        if (headingLevel > 0 || name is "sent" or "noteref" or "annoref" or "lic" or "img" or "math" or ['m', _])
            builder.Append(" ");
        else
            builder.EndParagraph();
    }
}
