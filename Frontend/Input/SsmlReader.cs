using System.Xml;

namespace SapiVoices.Frontend.Input;

/// <summary>Walks an SSML document once, keeping what each open element means for the text inside it.</summary>
internal sealed class SsmlReader(string source)
{
    private const int DeepestNesting = 256;

    private readonly List<Fragment> fragments = [];
    private readonly Stack<Element> open = new();
    private readonly List<int> lineStarts = FindLineStarts(source);

    public List<Fragment> Read()
    {
        // A document type is skipped unread, so no entity can be declared, let alone fetched.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
            ConformanceLevel = ConformanceLevel.Auto,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        if (source.AsSpan().TrimStart('\uFEFF').TrimStart() is not ['<', '?' or '!', ..])
            settings.ConformanceLevel = ConformanceLevel.Fragment;
        using var text = new StringReader(source);
        while (text.Peek() == '\uFEFF')
            text.Read();
        using var reader = XmlReader.Create(text, settings);
        open.Push(new Element(new Fragment("")));
        while (reader.Read())
        {
            var place = (IXmlLineInfo)reader;
            int offset = lineStarts[place.LineNumber - 1] + place.LinePosition - 1;
            if (reader.NodeType == XmlNodeType.Element)
                Open(reader, offset);
            if (reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement)
                Close(offset);
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
                AddText(reader.Value, offset, reader.NodeType == XmlNodeType.CDATA);
        }

        return fragments;
    }

    private void Open(XmlReader reader, int offset)
    {
        if (open.Count > DeepestNesting)
            throw SsmlValues.Fault(reader, $"Elements are nested more than {DeepestNesting} deep.");
        var outer = open.Peek();
        var form = outer.Form with { Language = reader.GetAttribute("xml:lang") ?? outer.Form.Language, SourceOffset = offset };
        var element = new Element(form, outer.IsSilent) { FirstFragment = fragments.Count };
        switch (outer.IsSilent ? "" : reader.LocalName)
        {
            case "break" when SsmlValues.Break(reader) is var silence && silence > TimeSpan.Zero:
                fragments.Add(form with { Kind = FragmentKind.Silence, Silence = silence });
                break;
            case "mark":
                fragments.Add(form with { Kind = FragmentKind.Bookmark, Text = SsmlValues.Required(reader, "name").AsMemory() });
                break;
            case "prosody":
                element = element with { Form = form with { Style = SsmlValues.Prosody(reader, form.Style) } };
                break;
            case "emphasis":
                element = element with { Form = form with { Style = form.Style with { Emphasis = reader.GetAttribute("level") is not ("none" or "reduced") } } };
                break;
            case "voice":
                element = element with { Form = form with { Style = form.Style with { Voice = reader.GetAttribute("name") ?? SsmlValues.Language(reader) ?? form.Style.Voice } } };
                break;
            case "say-as":
                element = element with { Form = SsmlValues.SayAs(reader, form) };
                break;
            case "sub":
                element = element with { Replacement = form with { Kind = FragmentKind.Alias, Substitute = SsmlValues.Required(reader, "alias") } };
                break;
            case "phoneme" when reader.GetAttribute("alphabet") is null or "ipa":
                element = element with { Replacement = form with { Kind = FragmentKind.Phonemes, Substitute = SsmlValues.Required(reader, "ph") } };
                break;
            case "p" or "s" or "paragraph" or "sentence":
                EndSentence(offset);
                element = element with { EndsSentence = true };
                break;
            case "desc" or "meta" or "metadata" or "lexicon":
                element = element with { IsSilent = true };
                break;
        }

        open.Push(element);
    }

    private void Close(int offset)
    {
        var element = open.Pop();
        if (element.EndsSentence)
            EndSentence(offset);
        if (element.Replacement is not { } replacement)
            return;

        // One fragment covers all that the element held, so its substitute is said once.
        var inner = fragments[element.FirstFragment..];
        fragments.RemoveRange(element.FirstFragment, inner.Count);
        var texts = inner.FindAll(fragment => !IsEvent(fragment));
        fragments.Add(texts.Count == 0
            ? replacement
            : replacement with { Text = string.Concat(texts.Select(text => text.Text)).AsMemory(), SourceOffset = texts[0].SourceOffset });
        fragments.AddRange(inner.Where(IsEvent));
    }

    private static bool IsEvent(Fragment fragment) => fragment.Kind is FragmentKind.Bookmark or FragmentKind.Silence;

    /// <summary>A blank line ends a sentence. As the alias of nothing, it covers none of the source.</summary>
    private void EndSentence(int offset) => fragments.Add(new Fragment(FragmentKind.Alias, default, offset) { Substitute = "\n\n" });

    /// <summary>
    /// Adds text so that each word keeps its true offset, although an entity is longer than what it stands for.
    /// A word that holds entities stays whole, and the rest of the text starts a new fragment after it.
    /// </summary>
    private void AddText(string value, int offset, bool isLiteral)
    {
        if (open.Peek() is { IsSilent: true } || (open.Count == 1 && fragments.Count == 0 && string.IsNullOrWhiteSpace(value)))
            return;
        var text = new System.Text.StringBuilder();
        var (start, at) = (offset, offset);
        for (int i = 0; i < value.Length; i++)
        {
            if (at - start != text.Length && (char.IsWhiteSpace(value[i]) || char.IsWhiteSpace(value[i - 1])))
            {
                Add(text.ToString(), start);
                text.Clear();
                start = at;
            }

            // Line breaks only lay the markup out, so they become spaces.
            bool isEntity = !isLiteral && source[at] == '&';
            int width = !isEntity && source.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
            text.Append(value[i] == '\n' && !isEntity ? ' ' : value[i], width);
            if (isEntity && char.IsHighSurrogate(value[i]) && source[at + 1] == '#' && i + 1 < value.Length && IsAstralReference(at))
                text.Append(value[++i]);
            at = isEntity ? source.IndexOf(';', at) + 1 : at + width;
        }

        Add(text.ToString(), start);
    }

    private bool IsAstralReference(int at) => System.Net.WebUtility.HtmlDecode(source[at..(source.IndexOf(';', at) + 1)]).Length == 2;

    private void Add(string text, int offset) => fragments.Add(open.Peek().Form with { Text = text.AsMemory(), SourceOffset = offset });

    private static List<int> FindLineStarts(string text)
    {
        List<int> starts = [text.Length - text.AsSpan().TrimStart('\uFEFF').Length];
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && !text.AsSpan(i).StartsWith("\r\n")))
                starts.Add(i + 1);
        }

        return starts;
    }

    /// <summary>An open element.</summary>
    /// <param name="Form">The fragment that its text becomes, but for the text itself.</param>
    /// <param name="IsSilent">Whether its text is not for speaking.</param>
    private sealed record Element(Fragment Form, bool IsSilent = false)
    {
        public int FirstFragment { get; init; }

        public Fragment? Replacement { get; init; }

        public bool EndsSentence { get; init; }
    }
}
