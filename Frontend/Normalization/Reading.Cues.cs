using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization;

// The evidence that the words around a token give of its sense. A list is named by its row in patterns.tsv.
internal sealed partial class Reading
{
    private const int LongestCue = 24;
    private const int MostLinkingWords = 4;

    /// <summary>Whether the clause has words of the language, whose conventions then count for more than the system's region.</summary>
    public bool IsAmongOwnWords
    {
        get
        {
            for (int at = text.ClauseStart; at < text.ClauseEnd; at++)
            {
                // Units and markers such as KB and PM are written alike in every language.
                bool isWord = !CharacterClass.IsLatin(text[at]) || (char.IsLower(text[at + 1]) && char.IsLower(text[at + 2]));
                if (isWord && locale.Language.IsLetter(text[at]))
                    return true;
            }

            return false;
        }
    }

    /// <summary>Whether one of a list of cue words stands just before the token.</summary>
    public bool Follows(string list) => StartOfCueBefore(locale.Cues(list), 0) is not null;

    /// <summary>Whether a cue stands before the token with at most words such as "is" and "number" between them.</summary>
    public bool IsIntroducedBy(string list)
    {
        int? at = 0;
        for (int links = 0; links <= MostLinkingWords && at is { } end; links++)
        {
            if (StartOfCueBefore(locale.Cues(list), end) is not null)
                return true;
            at = StartOfCueBefore(locale.Cues("linking-words"), end);
        }

        return false;
    }

    /// <summary>Where the cue starts that ends at <paramref name="end"/>, or before a space, colon or comma there.</summary>
    public int? StartOfCueBefore(PrefixTable<bool> cues, int end)
    {
        end -= text[end - 1] == ' ' ? 1 : 0;
        if (text[end - 1] is ':' or ',' or '៖')
            end -= text[end - 2] == ' ' ? 2 : 1;
        for (int start = end - 1; start >= end - LongestCue && text[start] != '\0' && !text.IsDigit(start); start--)
        {
            if (text[start] != ' ' && !IsInsideSpacedWord(start) && cues.Contains(text.From(start)[..(end - start)]))
                return start;
        }

        return null;
    }

    /// <summary>Whether a cue stands at <paramref name="end"/> or after a space there.</summary>
    public bool Precedes(string list, int end) => EndOfCueAt(list, end) is not null;

    public int? EndOfCueAt(string list, int index) => EndOfCueAt(locale.Cues(list), index);

    /// <summary>The end of the cue that stands at <paramref name="index"/> or after a space there.</summary>
    public int? EndOfCueAt(PrefixTable<bool> cues, int index)
    {
        index = text.SkipSpace(index);
        foreach (var (length, _) in cues.Matches(text.From(index)))
        {
            if (!IsInsideSpacedWord(index + length))
                return index + length;
        }

        return null;
    }

    /// <summary>Whether a cue stands anywhere in the clause, outside the token, which ends at <paramref name="end"/>.</summary>
    public bool IsNear(string list, int end) => IsNear(locale.Cues(list), end);

    public bool IsNear(PrefixTable<bool> cues, int end)
    {
        for (int at = text.ClauseStart; at < text.ClauseEnd; at++)
        {
            if ((at < 0 || at >= end) && char.IsLetter(text[at]) && !IsInsideSpacedWord(at) && EndOfCueAt(cues, at) is not null)
                return true;
        }

        return false;
    }
}
