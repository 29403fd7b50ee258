using System.Text;

namespace SapiVoices.Cli.Lexicons;

/// <summary>A syllable's phone names, and the number after them: its stress or tone.</summary>
internal sealed record FestivalSyllable(List<string> Phones, string? Number);

/// <summary>
/// Reads entries such as <c>("hello" nil (((hh ax) 0) ((l ow) 1)))</c> and <c>("hello" nil (hh ax l ow1))</c>,
/// alone or inside <c>lex.add.entry</c>. An entry runs from its quoted word to the next, so a bad one spoils no other.
/// </summary>
internal static class FestivalLexicon
{
    private const string Malformed = "it is not an entry like (\"word\" nil (((phones) stress)))";

    public static IEnumerable<LexiconEntry> Read(string text, FestivalPhones phones)
    {
        var (entry, entryLine, number) = (new StringBuilder(), 0, 0);
        foreach (string line in LexiconEntry.Lines(text).Select(line => line.Trim()))
        {
            number++;
            if (line is "" or "MNCL" or [';', ..] || (line.StartsWith("(lex.", StringComparison.Ordinal) && !line.Contains("(\"", StringComparison.Ordinal)))
                continue;
            if (entry.Length > 0 && (line.Contains('"') || line[0] is not ('(' or ')')))
            {
                yield return Parse(entry.ToString(), entryLine, phones);
                entry.Clear();
            }

            entryLine = entry.Length == 0 ? number : entryLine;
            entry.Append(line).Append(' ');
        }

        if (entry.Length > 0)
            yield return Parse(entry.ToString(), entryLine, phones);
    }

    private static LexiconEntry Parse(string entry, int line, FestivalPhones phones)
    {
        var (open, close) = (entry.IndexOf('"'), entry.LastIndexOf('"'));
        if (close <= open)
            return LexiconEntry.Bad(line, Malformed);
        string headword = entry[(open + 1)..close].Replace("\\\"", "\"", StringComparison.Ordinal).Trim();
        var tokens = entry[(close + 1)..].Split(';')[0].Replace("(", " ( ", StringComparison.Ordinal).Replace(")", " ) ", StringComparison.Ordinal)
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).AsSpan();

        // The part of speech is a word or a list of them.
        tokens = tokens[Math.Min(tokens.Length, tokens is ["(", ..] ? tokens.IndexOf(")") + 1 : 1)..];
        if (ReadSyllables(tokens) is not { } syllables)
            return LexiconEntry.Bad(line, Malformed);
        return phones.ToIpa(syllables, out string unknown) is { } ipa
            ? LexiconEntry.FromIpa(headword, ipa, line)
            : LexiconEntry.Bad(line, $"'{unknown}' is not a phone that we know");
    }

    private static List<FestivalSyllable>? ReadSyllables(ReadOnlySpan<string> tokens)
    {
        if (tokens is ["(", not ("(" or ")"), ..] && tokens.IndexOf(")") is > 0 and var last)
            return [new([.. tokens[1..last]], null)];
        if (tokens is not ["(", "(", ..])
            return null;
        var syllables = new List<FestivalSyllable>();
        for (tokens = tokens[1..]; tokens is ["(", "(", ..] && tokens.IndexOf(")") is > 2 and var end && tokens[end..] is [_, var number, ")", ..]; tokens = tokens[(end + 3)..])
            syllables.Add(new([.. tokens[2..end]], number));
        return tokens is [")", ")", ..] ? syllables : null;
    }
}
