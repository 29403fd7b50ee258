using System.IO.Compression;
using System.Xml;

namespace SapiVoices.Documents.Formats;

/// <summary>Word documents: the body, then footnotes and endnotes. The Open XML SDK is not used, for its size in a native program.</summary>
internal static class DocxFormat
{
    public static void Read(ZipArchive archive, DocumentBuilder builder)
    {
        foreach (var element in Nodes(archive, "docProps/core.xml").Where(node => Starts(node, "title")))
            builder.Title = element.ReadString();

        var headingLevels = HeadingLevels(archive);
        foreach (string part in (string[])["document", "footnotes", "endnotes"])
            ReadPart(Nodes(archive, $"word/{part}.xml"), headingLevels, builder);
    }

    private static void ReadPart(IEnumerable<XmlReader> nodes, Dictionary<string, int> headingLevels, DocumentBuilder builder)
    {
        int level = 0;
        int? skippedDepth = null;
        foreach (var node in nodes)
        {
            if (node.Depth > skippedDepth)
                continue;
            skippedDepth = null;
            if (node is { NodeType: XmlNodeType.EndElement, LocalName: "p" })
            {
                builder.EndParagraph(level);
                level = 0;
            }

            switch (node.NodeType == XmlNodeType.Element ? node.LocalName : null)
            {
                // Second copies of text boxes, and what tracked changes have replaced.
                case "Fallback" or "moveFrom" or "pPrChange":
                    skippedDepth = node.Depth;
                    break;
                case "pStyle":
                    level = headingLevels.GetValueOrDefault(Attribute(node, "val"));
                    break;
                case "outlineLvl":
                    level = OutlineLevel(node);
                    break;
                case "t":
                    builder.Append(node.ReadString());
                    break;
                case "tab" or "br" or "cr":
                    builder.Append(" ");
                    break;
                case "noBreakHyphen":
                    builder.Append("-");
                    break;
                case "docPr":
                    builder.Append($" {node["descr"]} ");
                    break;
            }
        }
    }

    /// <summary>Style ids are in the author's language, but the names of built-in styles are always English.</summary>
    private static Dictionary<string, int> HeadingLevels(ZipArchive archive)
    {
        var levels = new Dictionary<string, int>();
        string style = "";
        foreach (var node in Nodes(archive, "word/styles.xml"))
        {
            if (Starts(node, "style"))
                style = Attribute(node, "styleId");
            else if (Starts(node, "name") && Attribute(node, "val").ToLowerInvariant().Split(' ') is ["heading", [>= '1' and <= '9' and var digit]])
                levels[style] = digit - '0';
            else if (Starts(node, "outlineLvl"))
                levels[style] = OutlineLevel(node);
        }

        return levels;
    }

    private static int OutlineLevel(XmlReader node) => Attribute(node, "val") is [>= '0' and <= '8' and var digit] ? digit - '0' + 1 : 0;

    private static bool Starts(XmlReader node, string name) => node.NodeType == XmlNodeType.Element && node.LocalName == name;

    private static string Attribute(XmlReader node, string name) => node[name, node.NamespaceURI] ?? "";

    private static IEnumerable<XmlReader> Nodes(ZipArchive archive, string part)
    {
        if (archive.GetEntry(part) is not { } entry)
            yield break;
        using var reader = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        while (reader.Read())
            yield return reader;
    }
}
