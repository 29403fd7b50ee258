using System.Text.RegularExpressions;

namespace SapiVoices.Documents.Formats.Web;

/// <summary>The little of CSS that changes what is read.</summary>
/// <param name="Display">Null if it is not set; likewise the others.</param>
/// <param name="Font">The first family named.</param>
/// <param name="ListType">How a list is numbered.</param>
internal readonly record struct Style(string? Display = null, string? Font = null, string? ListType = null)
{
    public static Style Parse(ReadOnlySpan<char> declarations)
    {
        Style style = default;
        foreach (var range in declarations.Split(';'))
        {
            if (declarations[range].ToString().Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var written])
                continue;
            string value = written.Split('!', ',')[0].Trim(' ', '"', '\'');
            style = (name.ToLowerInvariant(), value.ToLowerInvariant()) switch
            {
                ("display", var display) => style with { Display = display },
                ("visibility", "hidden" or "collapse") => style with { Display = "none" },
                ("font-family", _) => style with { Font = value },
                ("list-style" or "list-style-type", var type) => style with { ListType = type.Split(' ')[0] },
                _ => style,
            };
        }

        return style;
    }

    public Style Over(Style weaker) => new(Display ?? weaker.Display, Font ?? weaker.Font, ListType ?? weaker.ListType);
}

/// <summary>A page's rules for a single class or id. It errs towards reading: what any other rule may show is not hidden.</summary>
internal sealed partial class StyleSheet
{
    private readonly Dictionary<string, Style> rules = [];
    private readonly HashSet<string> shown = [];

    public void Add(string css)
    {
        css = Comment().Replace(css, "");
        for (int start = 0, depth = 0, end; (end = css.IndexOfAny(['{', '}'], start)) >= 0; start = end + 1)
        {
            if (css[end] == '}')
            {
                depth = Math.Max(0, depth - 1);
                continue;
            }

            if (css.IndexOfAny(['{', '}'], end + 1) is >= 0 and var close && css[close] == '}')
                AddRule(css[start..end].Split(';')[^1], Style.Parse(css.AsSpan((end + 1)..close)), isConditional: depth > 0);
            depth++;
        }
    }

    public Style Of(string tag, string? classes, string? id)
    {
        Style style = default;
        if (rules.Count == 0)
            return style;
        foreach (string name in (classes ?? "").Split().Select(name => $".{name}").Append($"#{id}"))
        {
            var own = rules.GetValueOrDefault(tag + name).Over(rules.GetValueOrDefault(name));
            style = (own.Display == "none" && shown.Contains(name) ? own with { Display = null } : own).Over(style);
        }

        return style;
    }

    private void AddRule(string selectors, Style style, bool isConditional)
    {
        foreach (string selector in selectors.Split(',', StringSplitOptions.TrimEntries))
        {
            if (style.Display is not (null or "none"))
                shown.UnionWith(ClassOrId().Matches(selector).Select(match => match.Value));
            if (!isConditional && SimpleSelector().IsMatch(selector))
                rules[selector] = style.Over(rules.GetValueOrDefault(selector));
        }
    }

    [GeneratedRegex(@"/\*.*?(\*/|\z)|<!--|-->", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"[.#][\w-]+")]
    private static partial Regex ClassOrId();

    [GeneratedRegex(@"^[a-z0-9]*[.#][\w-]+$")]
    private static partial Regex SimpleSelector();
}
