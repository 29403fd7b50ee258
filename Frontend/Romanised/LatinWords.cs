using System.Buffers;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Romanised;

/// <summary>Finds the plain words among Latin letters, leaving out addresses, code, acronyms and units.</summary>
internal static class LatinWords
{
    private const int LongestAcronym = 4;

    /// <summary>The marks that may stand around or between plain words.</summary>
    private const string WordMarks = ".,!?:;-–—…\"'“”„‘«»()[]*";

    private static readonly SearchValues<char> CodeMarks = SearchValues.Create("@\\_=<>{}#$");

    /// <param name="sentence">The text.</param>
    /// <param name="withEndings">Whether to include what may be the ending of a number, as in "8ta" and "5ti".</param>
    public static List<Range> In(ReadOnlySpan<char> sentence, bool withEndings = false)
    {
        var words = new List<Range>();
        bool isShouted = !sentence.ContainsAnyInRange('a', 'z') && sentence.Trim().Contains(' ');
        foreach (var range in sentence.SplitAny(" \r\n\f"))
        {
            var (offset, length) = range.GetOffsetAndLength(sentence.Length);
            if (IsCode(sentence[range]))
                continue;
            for (int start = offset, end; start < offset + length; start = end + 1)
            {
                end = start;
                while (IsLetter(sentence.OrSpace(end)))
                    end++;
                if (end > start && (IsPlain(sentence, start, end, isShouted) || (withEndings && IsEnding(sentence, start, end))))
                    words.Add(start..end);
            }
        }

        return words;
    }

    public static bool IsEnding(ReadOnlySpan<char> sentence, int start, int end) =>
        char.IsDigit(sentence.OrSpace(start - 1)) && !char.IsLetterOrDigit(sentence.OrSpace(end))
        && end - start is > 1 and <= LatinSpelling.LongestWord
        && !sentence[start..end].ContainsAnyExceptInRange('a', 'z') && sentence[start..end].ContainsAny("aeiou");

    private static bool IsLetter(char character) =>
        Characters.IsLatin(character) || Characters.IsAccent(character) || character is >= '\u1E00' and <= '\u1EFF';

    /// <summary>An address, a path or a file's name. Chat leaves out the space after a dot too, but then the next word is long.</summary>
    private static bool IsCode(ReadOnlySpan<char> token)
    {
        token = token.TrimEnd(WordMarks);
        int dot = token.LastIndexOf('.');
        bool hasExtension = dot > 0 && token[dot - 1] != '.' && token.Length - dot - 1 <= LongestAcronym;
        return hasExtension || token.ContainsAny(CodeMarks) || token.Count('/') > 1;
    }

    private static bool IsPlain(ReadOnlySpan<char> sentence, int start, int end, bool isShouted)
    {
        var word = sentence[start..end];
        bool isJoined = char.IsLetterOrDigit(sentence.OrSpace(start - 1)) || char.IsLetterOrDigit(sentence.OrSpace(end));
        if (isJoined || word.Length > LatinSpelling.LongestWord)
            return false;
        bool isUnit = char.IsDigit(sentence.OrSpace(start - 2)) && word.Length <= LongestAcronym && !word.ContainsAny("aeiou");
        bool hasInnerCapital = word[1..].ContainsAnyInRange('A', 'Z');
        bool isLongCapitals = word.Length > LongestAcronym && !word.ContainsAnyInRange('a', 'z');
        return !(isUnit && word.Length > 1) && (!hasInnerCapital || isShouted || isLongCapitals);
    }
}
