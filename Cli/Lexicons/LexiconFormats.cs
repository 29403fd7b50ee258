using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Lexicons;

/// <summary>Tells a lexicon's format from how it starts.</summary>
internal static class LexiconFormats
{
    public static IEnumerable<LexiconEntry> Read(string text, string name, Language language, DataFolder voiceData)
    {
        string first = LexiconEntry.Lines(text).FirstOrDefault(line => !string.IsNullOrWhiteSpace(line))?.Trim() ?? "";
        if (first.StartsWith("# SapiVoices", StringComparison.Ordinal))
            return LexiconEntry.ReadAll(text);
        if (first is ['<', ..] && text.Contains("lexicon", StringComparison.Ordinal))
            return PlsLexicon.Read(text, name);
        bool isFestival = first is "MNCL" or [';', ';' or ' ', ..] || (first is ['(', ..] && first.Contains('"')) || first.StartsWith("(lex.", StringComparison.Ordinal);
        return isFestival ? FestivalLexicon.Read(text,
            new FestivalPhones(language.Data, voiceData.Subfolder("en"))) : TableLexicon.Read(text);
    }
}
