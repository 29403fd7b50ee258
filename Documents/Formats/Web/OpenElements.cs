namespace SapiVoices.Documents.Formats.Web;

/// <summary>An open element, with what it inherits.</summary>
internal sealed record HtmlElement(string Name, bool IsHidden = false, bool IsBlock = false, string Font = "", int HeadingLevel = 0)
{
    /// <summary>The numbering of its items, if it is a numbered list.</summary>
    public HtmlList? List { get; init; }
}

/// <summary>The elements around a place in a page. Each step takes constant time on average, however deep they nest.</summary>
internal sealed class OpenElements(Action<HtmlElement> closed)
{
    private readonly List<HtmlElement> elements = [new("")];
    private readonly Dictionary<string, Stack<int>> depths = [];

    public HtmlElement Current => elements[^1];

    public HtmlElement Innermost(params ReadOnlySpan<string> names) => elements[DepthOf(names)];

    public void Open(HtmlElement element)
    {
        if (!depths.TryGetValue(element.Name, out var stack))
            depths[element.Name] = stack = new Stack<int>();
        stack.Push(elements.Count);
        elements.Add(element);
    }

    /// <summary>An end tag closes nothing outside its table cell, unless it is one of the table's own.</summary>
    public void Close(string name)
    {
        if (name is ['h', >= '1' and <= '6'])
            Close(["h1", "h2", "h3", "h4", "h5", "h6"], []);
        else
            Close([name], name is "table" or "tbody" or "thead" or "tfoot" or "tr" or "td" or "th" ? [] : ["td", "th"]);
    }

    /// <summary>Closes the elements whose end tags may be left out before this start tag.</summary>
    public void CloseBefore(string name, bool isBlock)
    {
        if (isBlock)
            Close(["p"], ["td", "th", "button", "svg", "template", "noscript"]);
        switch (name)
        {
            case "li":
                Close(["li"], ["ul", "ol", "menu"]);
                break;
            case "dd" or "dt":
                Close(["dd", "dt"], ["dl"]);
                break;
            case "td" or "th":
                Close(["td", "th"], ["table"]);
                break;
            case "tr":
                Close(["tr"], ["table"]);
                break;
            case "tbody" or "tfoot":
                Close(["thead", "tbody"], ["table"]);
                break;
            case "rt" or "rp" or "rb":
                Close(["rt", "rp"], ["ruby"]);
                break;
        }
    }

    private void Close(ReadOnlySpan<string> names, ReadOnlySpan<string> within)
    {
        int depth = DepthOf(names);
        if (depth <= DepthOf(within))
            return;
        while (elements.Count > depth)
        {
            var element = Current;
            depths[element.Name].Pop();
            elements.RemoveAt(elements.Count - 1);
            closed(element);
        }
    }

    private int DepthOf(ReadOnlySpan<string> names)
    {
        int deepest = 0;
        foreach (string name in names)
        {
            if (depths.TryGetValue(name, out var stack) && stack.TryPeek(out int depth))
                deepest = Math.Max(deepest, depth);
        }

        return deepest;
    }
}
