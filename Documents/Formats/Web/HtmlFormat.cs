using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>HTML and XHTML. It reads tokens and builds no tree, so deep nesting costs little and nothing is fetched or run.</summary>
internal sealed class HtmlFormat
{
    private readonly DocumentBuilder builder;
    private readonly OpenElements open;
    private readonly StyleSheet styles = new();
    private int? mainStart;
    private bool isPastMenus;
    private bool isAfterLink;

    public HtmlFormat(DocumentBuilder builder)
    {
        this.builder = builder;
        open = new OpenElements(Closed);
    }

    /// <summary>The titles of chapters that start at the elements with these ids.</summary>
    public IReadOnlyDictionary<string, string>? ChapterAnchors { get; init; }

    /// <summary>A page of a book has no menus to pass over, and its drawings may hold its text.</summary>
    public bool IsBook { get; init; }

    public void AddStyles(string css) => styles.Add(css);

    public void Read(string html)
    {
        using var tokenizer = new HtmlTokenizer(new TextSource(html), HtmlEntityProvider.ResolverExtended);
        tokenizer.IsAcceptingCharacterData = true;
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            if (token.Type == HtmlTokenType.StartTag)
            {
                Open(token.AsTag());
                tokenizer.State = token.AsTag().IsSelfClosing ? HtmlParseMode.PCData : HtmlTags.ContentMode(token.Name);
            }
            else if (token.Type == HtmlTokenType.EndTag)
            {
                open.Close(token.Name);
            }
            else if (token.Type == HtmlTokenType.Character)
            {
                AddText(token.Data);
            }
        }

        builder.EndParagraph(open.Current.HeadingLevel);
        if (builder.Count > mainStart)
            builder.DropFirst(mainStart.Value);
    }

    private void AddText(string text)
    {
        if (open.Current.Name == "style")
            styles.Add(text);
        else if (open.Current.Name == "title" && open.Innermost("svg").Name == "")
            builder.Title ??= text;
        else if (!open.Current.IsHidden)
            builder.Append(text, open.Current.Font);
        isAfterLink = false;
    }

    private void Open(HtmlTagToken tag)
    {
        open.CloseBefore(tag.Name, HtmlTags.IsBlock(tag.Name));
        var outer = open.Current;
        var style = Style.Parse(tag.Attribute("style")).Over(styles.Of(tag.Name, tag.Attribute("class"), tag.Attribute("id")));
        var element = new HtmlElement(
            tag.Name,
            outer.IsHidden || IsUnspoken(tag, style),
            HtmlTags.IsBlock(tag.Name) || style.Display is "block" or "flex" or "grid" or "list-item" or "table" or "table-cell",
            style.Font ?? (tag.Name == "font" ? tag.Attribute("face")?.Split(',')[0] : null) ?? outer.Font,
            tag.Name is ['h', >= '1' and <= '6' and var digit] ? digit - '0' : outer.HeadingLevel)
        {
            List = tag.Name == "ol"
                ? HtmlList.Of(style.ListType, tag.Attribute("type"), tag.Attribute("start"), tag.Has("reversed"))
                : null,
        };
        if (element.IsBlock && !element.IsHidden)
            Break(outer);
        if (ChapterAnchors?.GetValueOrDefault(tag.Attribute("id") ?? tag.Attribute("name") ?? "") is { } title)
            builder.StartChapter(title);
        if (!element.IsHidden)
            Enter(tag, element, style);
        if (!tag.IsSelfClosing && !HtmlTags.IsVoid(tag.Name))
            open.Open(element);
    }

    private void Enter(HtmlTagToken tag, HtmlElement element, Style style)
    {
        if (!IsBook && mainStart is null && (tag.Name == "main" || tag.Attribute("role") == "main"))
        {
            builder.EndParagraph();
            mainStart = builder.Count;
        }

        isPastMenus |= mainStart is not null || tag.Name == "h1";
        bool isLinkApart = tag.Name == "a" && (isAfterLink || HtmlTags.IsNoteNumber(tag));
        if (HtmlTags.StandsApart(tag.Name) || isLinkApart || style.Display is "inline-block" or "inline-flex")
            builder.Append(" ");
        switch (tag.Name)
        {
            case "li" when open.Innermost("ol", "ul", "menu").List is { } list && style.ListType != "none":
                builder.Label(list.NextLabel(tag.Attribute("value")));
                break;
            case "img":
                builder.Append($" {tag.Attribute("alt")} ");
                break;
            case "input" when tag.Attribute("type")?.ToLowerInvariant() is "submit" or "button" or "reset":
                builder.Append($"{tag.Attribute("value")} ");
                break;
            case "br":
                Break(element);
                break;
        }
    }

    private void Closed(HtmlElement element)
    {
        if (element.IsHidden)
            return;
        if (element.Name is ['h', >= '1' and <= '6'])
            builder.EndParagraph(element.HeadingLevel);
        else if (element.IsBlock)
            Break(open.Current);
        else if (HtmlTags.StandsApart(element.Name))
            builder.Append(" ");
        if (element.Name == "li")
            builder.Label(null);
        isAfterLink |= element.Name == "a";
    }

    /// <summary>A heading stays one paragraph, since it becomes a title.</summary>
    private void Break(HtmlElement within)
    {
        if (within.HeadingLevel > 0)
            builder.Append(" ");
        else
            builder.EndParagraph();
    }

    /// <summary>A page that hides its whole body waits for a script to show it.</summary>
    private bool IsUnspoken(HtmlTagToken tag, Style style) =>
        tag.Name is not ("html" or "body")
        && (style.Display == "none" || HtmlTags.IsUnspoken(tag)
            || (IsBook ? HtmlTags.IsPageNumber(tag) : tag.Name == "svg" || (!isPastMenus && HtmlTags.IsMenu(tag))));
}
