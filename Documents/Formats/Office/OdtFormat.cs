using System.IO.Compression;
using System.Xml;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>OpenDocument text, zipped or flat: the body, then its notes.</summary>
internal sealed class OdtFormat(DocumentBuilder body)
{
    private readonly OdtStyles styles = new();
    private readonly DocumentBuilder notes = body.StartAside();
    private readonly Stack<Place> places = new([new Place(body)]);
    private readonly Dictionary<string, ListCounter> counters = new() { [OdtStyles.Outline] = new ListCounter() };
    private bool isInBody;

    public void Read(ZipArchive archive)
    {
        if (XmlNodes.Of(archive, "META-INF/manifest.xml").Any(node => node.Started() == "encryption-data"))
            throw new DocumentException("It has a password. Save a copy without one.");
        Read(((string[])["meta.xml", "styles.xml", "content.xml"]).SelectMany(name => XmlNodes.Of(archive, name)));
    }

    public void Read(IEnumerable<XmlReader> nodes)
    {
        foreach (var node in nodes.Without(IsUnspoken))
        {
            if (!isInBody)
                ReadHead(node);
            else if (node.IsText() && places.Peek().IsInParagraph)
                places.Peek().Builder.Append(node.Value, places.Peek().Font);
            else if (node.NodeType == XmlNodeType.Element)
                places.Push(Enter(node, places.Peek()));

            if (isInBody && node.Ended() is { } name)
                Leave(name);
        }

        body.Append(notes);
    }

    /// <summary>Headers and footers, comments, deletions, pictures' bytes, and whatever is hidden.</summary>
    private bool IsUnspoken(XmlReader node) =>
        node.LocalName is "master-styles" or "annotation" or "tracked-changes" or "binary-data" or "note-citation" or "ruby-text"
            or "hidden-text" or "number" or "index-title-template" or "script"
        || (node.LocalName == "section" && node.Attribute("display") == "none")
        || (node.LocalName is "p" or "h" or "span" && styles.IsHidden(node.Attribute("style-name")));

    private void ReadHead(XmlReader node)
    {
        if (node.Started() == "title")
            body.Title = node.ReadString();
        else
            styles.Read(node);
        isInBody = node.Started() == "body" && !node.IsEmptyElement;
    }

    private Place Enter(XmlReader node, Place outer)
    {
        string? style = node.Attribute("style-name");
        switch (node.LocalName)
        {
            case "p" or "h":
                outer.Builder.EndParagraph(outer.HeadingLevel);
                int level = node.LocalName == "h" ? Math.Max(1, ListNumber.Parse(node.Attribute("outline-level")) ?? 1) : 0;
                if (level > 0 && outer.ListLevel < 0 && node.Attribute("is-list-header") != "true")
                    outer.Builder.Label(counters[OdtStyles.Outline].Next(level - 1, styles.LevelsOf(OdtStyles.Outline)));
                return outer with { IsInParagraph = true, HeadingLevel = level, Font = styles.FontOf(style) ?? "" };
            case "span":
                return outer with { Font = styles.FontOf(style) ?? outer.Font };
            case "s" or "tab" or "line-break":
                outer.Builder.Append(" ");
                return outer;
            case "title" or "desc":
                outer.Builder.Append(" ");
                return outer with { IsInParagraph = true, Font = "" };
            case "note" or "frame" or "image":
                return outer with { IsInParagraph = false };
            case "note-body":
                return new Place(notes);
            case "list" when outer.ListLevel < 0:
                style ??= "?";
                if (node.Attribute("continue-numbering") != "true" && node.Attribute("continue-list") is null)
                    counters.Remove(style);
                counters.TryAdd(style, new ListCounter());
                return outer with { ListStyle = style, ListLevel = 0 };
            case "list":
                return outer with { ListLevel = outer.ListLevel + 1 };
            case "list-item" when outer.ListLevel >= 0:
                int? restart = ListNumber.Parse(node.Attribute("start-value"));
                outer.Builder.Label(counters[outer.ListStyle].Next(outer.ListLevel, styles.LevelsOf(outer.ListStyle), restart));
                return outer;
            default:
                return outer;
        }
    }

    private void Leave(string name)
    {
        if (places.Count == 1)
        {
            isInBody = false;
            return;
        }

        var place = places.Pop();
        if (name is "p" or "h")
        {
            place.Builder.EndParagraph(place.HeadingLevel);
            place.Builder.Label(null);
        }
        else if (name is "title" or "desc")
        {
            place.Builder.Append(" ");
        }
    }

    /// <summary>What an open element means for the text inside it.</summary>
    private sealed record Place(DocumentBuilder Builder)
    {
        public bool IsInParagraph { get; init; }

        public int HeadingLevel { get; init; }

        public string Font { get; init; } = "";

        public string ListStyle { get; init; } = "";

        public int ListLevel { get; init; } = -1;
    }
}
