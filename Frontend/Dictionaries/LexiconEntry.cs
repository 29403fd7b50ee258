using SapiVoices.Frontend.Dictionaries;

namespace SapiVoices;

/// <summary>A word with how to say it, as the user's dictionary writes that.</summary>
/// <param name="headword">The word or phrase as it is written.</param>
/// <param name="reading">A respelling, or IPA between slashes.</param>
/// <param name="line">Its line in the file that it was read from, counted from 1.</param>
public sealed class LexiconEntry(string headword, string reading, int line = 0)
{
    /// <summary>The word or phrase as it is written.</summary>
    public string Headword => headword;

    /// <summary>A respelling, or IPA between slashes.</summary>
    public string Reading => reading;

    /// <summary>Its line in the file that it was read from, or 0.</summary>
    public int Line => line;

    /// <summary>Why it cannot go into a dictionary; null if it can.</summary>
    public string? Fault { get; private init; } = DictionaryFile.FindFault(headword, reading);

    internal static LexiconEntry FromIpa(string headword, string ipa, int line = 0) =>
        new(headword, ipa.Trim().Trim('/', '[', ']') is { Length: > 0 } bare ? $"/{bare}/" : "", line);

    internal static LexiconEntry Bad(int line, string fault) => new("", "", line) { Fault = fault };

    /// <summary>Reads the text of a dictionary file.</summary>
    internal static IEnumerable<LexiconEntry> ReadAll(string text) => EntryLines(text).Select(entry =>
        DictionaryFile.Split(entry.Text, out var headword, out var reading) is { } fault
            ? Bad(entry.Number, fault)
            : new LexiconEntry(headword.ToString(), reading.ToString(), entry.Number));

    /// <summary>The lines that are not comments.</summary>
    internal static IEnumerable<(string Text, int Number)> EntryLines(string text) =>
        Lines(text).Select((each, index) => (Text: each, Number: index + 1)).Where(each => !DictionaryFile.IsComment(each.Text));

    internal static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } next)
            yield return next;
    }

    internal string ToLine() => $"{Headword}\t{Reading}";
}
