using System.Xml;

namespace SapiVoices.Cli.Lexicons;

/// <summary>Reads the W3C Pronunciation Lexicon Specification.</summary>
internal static class PlsLexicon
{
    public static List<LexiconEntry> Read(string text, string name)
    {
        // A document type is skipped unread, so no entity can be declared, let alone fetched.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        var entries = new List<LexiconEntry>();
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), settings);
            reader.MoveToContent();
            string alphabet = reader.GetAttribute("alphabet") ?? "ipa";
            while (reader.Read())
            {
                if (reader is { NodeType: XmlNodeType.Element, LocalName: "lexeme" })
                    entries.AddRange(ReadLexeme(reader, alphabet));
            }
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"{name} is not a well-formed PLS lexicon: {error.Message}", error);
        }

        return entries;
    }

    private static IEnumerable<LexiconEntry> ReadLexeme(XmlReader document, string lexiconAlphabet)
    {
        int line = ((IXmlLineInfo)document).LineNumber;
        var graphemes = new List<string>();
        var readings = new List<(bool IsPreferred, bool IsIpa, string Text)>();
        string fault = "the lexeme needs a grapheme, and a phoneme or an alias";
        using var reader = document.ReadSubtree();
        while (!reader.EOF)
        {
            if (reader is not { NodeType: XmlNodeType.Element, LocalName: "grapheme" or "phoneme" or "alias" })
            {
                reader.Read();
                continue;
            }

            var (element, isPreferred, alphabet) = (reader.LocalName, reader.GetAttribute("prefer") == "true", reader.GetAttribute("alphabet") ?? lexiconAlphabet);
            string content = string.Join(' ', reader.ReadElementContentAsString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            if (element == "grapheme")
                graphemes.Add(content);
            else if (element == "alias" || alphabet.Equals("ipa", StringComparison.OrdinalIgnoreCase))
                readings.Add((isPreferred, element == "phoneme", content));
            else
                fault = "its alphabet is not IPA";
        }

        if (graphemes.Count == 0 || readings.Count == 0)
            return [LexiconEntry.Bad(line, fault)];
        var (_, isIpa, reading) = readings[Math.Max(0, readings.FindIndex(reading => reading.IsPreferred))];
        return graphemes.Select(grapheme => isIpa ? LexiconEntry.FromIpa(grapheme, reading, line) : new LexiconEntry(grapheme, reading, line));
    }
}
