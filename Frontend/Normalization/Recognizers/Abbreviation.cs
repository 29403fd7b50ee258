using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>The abbreviations that a language lists.</summary>
internal static class Abbreviation
{
    public static int Read(Reading reading)
    {
        if (Find(reading, 0) is not var (expansion, length))
            return 0;

        reading.Say(expansion.Words);
        if (expansion.Kind == ExpansionKind.Anywhere)
            reading.NoteFinalDot(length);
        return length;
    }

    public static int LengthAt(Reading reading, int start) => Find(reading, start)?.Length ?? 0;

    private static (Expansion Expansion, int Length)? Find(Reading reading, int start)
    {
        Passage text = reading.Text;
        foreach (var (length, expansion) in reading.Locale.Abbreviations.Matches(text.From(start)))
        {
            int end = start + length;
            char next = text[text.SkipSpace(end)];
            bool fits = expansion.Kind switch
            {
                ExpansionKind.BeforeName => char.IsUpper(next),
                ExpansionKind.BeforeNumber => char.IsAsciiDigit(next),
                _ => true,
            };
            if (fits && StandsApart(reading, start, end) && !StartsLongerInitials(reading, start, end))
                return (expansion, length);
        }

        return null;
    }

    /// <summary>The ก.พ. of ก.พ.ร. is no month, but that of ก.พ.พ.ศ. is.</summary>
    private static bool StartsLongerInitials(Reading reading, int start, int end) =>
        Initials.EndAt(reading, start) > end && !reading.Locale.Abbreviations.HasPrefixOf(reading.Text.From(end));

    /// <summary>Without spaces an abbreviation may touch its neighbours.</summary>
    private static bool StandsApart(Reading reading, int start, int end)
    {
        Passage text = reading.Text;
        if (reading.Locale.Language.SpacesSeparateWords || CharacterClass.IsLatin(text[start]))
            return !text.IsInsideWord(start) && !text.IsInsideWord(end);

        if (text.Between(start, end - 1).Contains('.'))
            return !text.IsInsideWord(end);

        // Letters and one dot could also be the end of a word and a full stop, unless the text runs on.
        return text[end - 1] != '.' || !text.IsInsideWord(start) || char.IsLetterOrDigit(text[end]);
    }
}
