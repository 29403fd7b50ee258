using System.Xml;
using SapiVoices.Documents.Text;

namespace SapiVoices.Documents.Formats.Office;

/// <summary>What a paragraph, a run or a style sets; null where it inherits.</summary>
internal sealed record WordProperties
{
    public string? Style { get; init; }

    public int? HeadingLevel { get; init; }

    public string? List { get; init; }

    public int? ListLevel { get; init; }

    public string? Font { get; init; }

    public bool? IsHidden { get; init; }

    public static bool IsOn(XmlReader node) => node.Attribute("val") is not ("0" or "false" or "off");

    /// <summary>The font of Latin codes, which is the one that an old font takes. A theme's fonts are never old ones.</summary>
    public static string? FontOf(XmlReader node) =>
        node.Attribute("asciiTheme") is null ? node.Attribute("ascii") ?? node.Attribute("hAnsi") : "";

    public WordProperties With(XmlReader node) => node.Started() switch
    {
        "pStyle" or "rStyle" or "basedOn" => this with { Style = node.Attribute("val") },
        "outlineLvl" => this with { HeadingLevel = node.Attribute("val") is [>= '0' and <= '8' and var digit] ? digit - '0' + 1 : 0 },
        "numId" => this with { List = node.Attribute("val") },
        "ilvl" => this with { ListLevel = ListNumber.Parse(node.Attribute("val")) },
        "rFonts" => this with { Font = FontOf(node) ?? Font },
        "vanish" => this with { IsHidden = IsOn(node) },
        _ => this,
    };

    public WordProperties Over(WordProperties weaker) => new()
    {
        Style = weaker.Style,
        HeadingLevel = HeadingLevel ?? weaker.HeadingLevel,
        List = List ?? weaker.List,
        ListLevel = ListLevel ?? weaker.ListLevel,
        Font = Font ?? weaker.Font,
        IsHidden = IsHidden ?? weaker.IsHidden,
    };
}

/// <summary>A DOCX file's styles.</summary>
internal sealed class WordStyles
{
    private const string Defaults = "";

    /// <summary>Ends a circle of styles based on each other.</summary>
    private const int LongestChain = 20;

    private readonly Dictionary<string, WordProperties> styles = new() { [Defaults] = new WordProperties() };
    private readonly string? normal;

    public WordStyles(IEnumerable<XmlReader> nodes)
    {
        string id = Defaults;
        foreach (var node in nodes.Without(node => node.LocalName is "tblStylePr" or "rPrChange" or "pPrChange"))
        {
            if (node.Started() == "style")
            {
                id = node.Attribute("styleId") ?? "?";
                styles[id] = new WordProperties();
                if (node.Attribute("type") == "paragraph" && node.Attribute("default") is "1" or "true")
                    normal = id;
            }

            // Style ids are in the author's language, but the names of built-in styles are always English.
            int? level = node.Started() == "name" ? HeadingLevelOf(node.Attribute("val") ?? "") : null;
            styles[id] = level is null ? styles[id].With(node) : styles[id] with { HeadingLevel = level };
        }
    }

    public static int? HeadingLevelOf(string styleName) =>
        styleName.ToLowerInvariant().Split(' ') is ["heading", [>= '1' and <= '9' and var digit]] ? digit - '0' : null;

    public WordProperties OfParagraph(WordProperties own) => Inherit(own with { Style = own.Style ?? normal }).Over(styles[Defaults]);

    /// <summary>Fills in what the properties' style, and those that it is based on, set.</summary>
    public WordProperties Inherit(WordProperties own)
    {
        for (int step = 0; step < LongestChain && own.Style is { } id && styles.TryGetValue(id, out var style); step++)
            own = own.Over(style);
        return own;
    }
}
