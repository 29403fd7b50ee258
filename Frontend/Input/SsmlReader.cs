using System.Net;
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
                element = element with { Form = form with { Style = SsmlValues.Voice(reader, form.Style) } };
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
        if (element.Replacement is not { } replacement || open.Any(outer => outer.Replacement is not null))
            return;

        // One fragment covers all that the element held, so its substitute is said once.
        var inner = fragments[element.FirstFragment..];
        fragments.RemoveRange(element.FirstFragment, inner.Count);
        var texts = inner.FindAll(fragment => !IsEvent(fragment));
        fragments.Add(texts.Count == 0 ? replacement : Cover(replacement, texts));
        fragments.AddRange(inner.Where(IsEvent));
    }

    private static Fragment Cover(Fragment replacement, List<Fragment> texts)
    {
        int start = texts[0].SourceOffset;
        var places = texts.SelectMany(text => Enumerable.Range(0, text.Text.Length).Select(text.SourceOf)).Append(texts[^1].SourceOf(texts[^1].Text.Length));
        return replacement with
        {
            Text = string.Concat(texts.Select(text => text.Text)).AsMemory(),
            SourceOffset = start,
            SourceSteps = [.. places.Select(place => place - start)],
        };
    }

    private static bool IsEvent(Fragment fragment) => fragment.Kind is FragmentKind.Bookmark or FragmentKind.Silence;

    /// <summary>A blank line ends a sentence. As the alias of nothing, it covers none of the source.</summary>
    private void EndSentence(int offset) => fragments.Add(new Fragment(FragmentKind.Alias, default, offset) { Substitute = "\n\n" });

    private void AddText(string value, int offset, bool isLiteral)
    {
        var element = open.Peek();
        if (element.IsSilent || (open.Count == 1 && fragments.Count == 0 && string.IsNullOrWhiteSpace(value)))
            return;

        // Line breaks only lay the markup out.
        fragments.Add(element.Form with
        {
            Text = value.Replace('\n', ' ').AsMemory(),
            SourceOffset = offset,
            SourceSteps = value.Contains('&') || !source.AsSpan(offset).StartsWith(value) ? FindSteps(value, source.AsSpan(offset), isLiteral) : null,
        });
    }

    /// <summary>Follows a text through its source, where an entity or a CR LF is longer than what it stands for.</summary>
    private static int[] FindSteps(string value, ReadOnlySpan<char> written, bool isLiteral)
    {
        int[] steps = new int[value.Length + 1];
        for (int i = 0; i < value.Length; i++)
        {
            var rest = written[steps[i]..];
            bool isEntity = !isLiteral && rest[0] == '&';
            int width = isEntity ? rest.IndexOf(';') + 1 : rest.StartsWith("\r\n") ? 2 : 1;
            if (isEntity && char.IsHighSurrogate(value[i]) && WebUtility.HtmlDecode(rest[..width].ToString()).Length == 2)
                steps[i + 1] = steps[i++];
            steps[i + 1] = steps[i] + width;
        }

        return steps;
    }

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
