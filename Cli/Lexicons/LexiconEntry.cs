using SapiVoices.Frontend.Dictionaries;

namespace SapiVoices.Cli.Lexicons;

/// <summary>A word with how to say it, as the user's dictionary writes that.</summary>
internal sealed record LexiconEntry(string Headword, string Reading, int Line = 0)
{
    /// <summary>Why it cannot go into a dictionary; null if it can.</summary>
    public string? Fault { get; private init; } = DictionaryFile.FindFault(Headword, Reading);

    public static LexiconEntry FromIpa(string headword, string ipa, int line = 0) =>
        new(headword, ipa.Trim().Trim('/', '[', ']') is { Length: > 0 } bare ? $"/{bare}/" : "", line);

    public static LexiconEntry Bad(int line, string fault) => new("", "", line) { Fault = fault };

    public string ToLine() => $"{Headword}\t{Reading}";
}
