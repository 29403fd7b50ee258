using static SapiVoices.Frontend.Languages.Thai.ThaiScript;

namespace SapiVoices.Frontend.Languages.Thai;

/// <summary>Gives one spelling to all the ways in which a Thai word gets typed.</summary>
internal static class ThaiCleaner
{
    private const char FirstGlyphVariant = '\uF700';

    /// <summary>What the private-use glyphs of older Thai fonts stand for. Text copied from PDFs holds them.</summary>
    private const string GlyphVariants =
        "ฐ\u0E34\u0E35\u0E36\u0E37\u0E48\u0E49\u0E4A\u0E4B\u0E4C\u0E48\u0E49\u0E4A\u0E4B\u0E4C"
        + "ญ\u0E31\u0E4D\u0E47\u0E48\u0E49\u0E4A\u0E4B\u0E4C\u0E38\u0E39\u0E3A";

    public static bool IsGlyphVariant(char character) => (uint)(character - FirstGlyphVariant) < GlyphVariants.Length;

    public static char PlainForm(char character) => IsGlyphVariant(character) ? GlyphVariants[character - FirstGlyphVariant] : character;

    /// <summary>Where words meet, a letter can rightly come three or four times: ระบบบน, ถนนนนทบุรี.</summary>
    public static int MostInARow(char letter) => letter is 'น' or 'อ' ? 4 : 3;

    public static void Clean(ReadOnlySpan<char> run, CleanText clean)
    {
        var ordered = new CleanText();
        OrderMarks(run, ordered);
        ShortenStretches(ordered, clean);
    }

    private static void OrderMarks(ReadOnlySpan<char> run, CleanText ordered)
    {
        var cell = default(Cell);
        int wordBreak = -1;
        for (int i = 0; i < run.Length; i++)
        {
            char character = PlainForm(run[i]);
            if (character == ZeroWidthSpace && !cell.IsEmpty)
                wordBreak = i;
            if (!IsLetter(character))
                continue;
            if (cell.IsEmpty)
                cell.Source = i;
            if (!cell.TryAdd(character))
            {
                cell.WriteTo(ordered);
                if (wordBreak >= 0)
                    ordered.Append(ZeroWidthSpace, wordBreak);
                cell = new Cell { Source = i };
                cell.TryAdd(character);
            }

            wordBreak = -1;
        }

        cell.WriteTo(ordered);
    }

    /// <summary>Undoes the drawn-out letters of chat, as in มากกกก.</summary>
    private static void ShortenStretches(CleanText ordered, CleanText clean)
    {
        var text = ordered.Span;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + 1;
            while (text.At(end) == text[start] && !IsMark(text.At(end + 1)) && !IsFollowingVowel(text.At(end + 1)))
                end++;
            for (int i = start, kept = LettersMeant(text, start, end); i < start + kept; i++)
                clean.Append(text[i], ordered.SourceOf(i));
        }
    }

    private static int LettersMeant(ReadOnlySpan<char> text, int start, int end)
    {
        if (!IsConsonant(text[start]))
            return 1;

        int mostMeant = IsConsonant(text.At(end)) || text.At(end) == RepetitionSign ? MostInARow(text[start]) : 2;
        if (end - start <= mostMeant)
            return end - start;
        char before = text.At(start - 1);
        bool firstIsOnset = before is '\0' or ZeroWidthSpace or 'ะ' || IsLeadingVowel(before);
        return firstIsOnset ? 2 : 1;
    }

    /// <summary>A letter with the vowels and marks around it. Each has one place, so their order and repeats do not matter.</summary>
    private struct Cell
    {
        public int Source;
        private char leading, letter, dot, vowel, tone, sign, following, closing;

        public readonly bool IsEmpty => (leading | letter | dot | vowel | tone | sign | following | closing) == 0;

        /// <summary>False if the character starts the next cell.</summary>
        public bool TryAdd(char character)
        {
            if (IsLeadingVowel(character))
            {
                if (letter != 0 || (leading == 0 && !IsEmpty))
                    return false;
                leading = character == 'เ' && leading is 'เ' or 'แ' ? 'แ' : character;
            }
            else if (IsMark(character) || IsFollowingVowel(character))
            {
                if (letter is RepetitionSign or AbbreviationSign)
                    return true;
                AddVowelOrMark(character);
            }
            else
            {
                if (letter != 0 || (!IsEmpty && !(leading != 0 && IsConsonant(character))))
                    return false;
                letter = character;
            }

            return true;
        }

        public void WriteTo(CleanText text)
        {
            if (sign == Nikhahit && following is 'า' or 'ำ')
                (sign, following) = ('\0', 'ำ');
            else if (sign == Nikhahit && vowel is 'ิ' or 'ึ')
                (sign, vowel) = ('\0', 'ึ');
            if (following == 'า' && letter is 'ฤ' or 'ฦ')
                following = 'ๅ';
            foreach (char character in (ReadOnlySpan<char>)[leading, letter, dot, vowel, tone, sign, following, closing])
            {
                if (character != 0)
                    text.Append(character, Source);
            }
        }

        private void AddVowelOrMark(char character)
        {
            if (character == 'ะ')
                closing = character;
            else if (IsFollowingVowel(character))
                following = character == 'ำ' || following == 'ำ' ? 'ำ' : 'า';
            else if (IsVowelMark(character))
                vowel = character;
            else if (IsToneMark(character))
                tone = character;
            else if (character == Phinthu)
                dot = character;
            else
                sign = character;
        }
    }
}
