using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization;

/// <summary>One token being read: what a recogniser looks at, and where it puts its words.</summary>
internal sealed class Reading(Passage text, Locale locale, Hint hint, ReadingOptions options, List<SpokenToken> output)
{
    public Passage Text => text;

    public Locale Locale => locale;

    public Patterns Patterns => locale.Patterns;

    public Hint Hint => hint;

    public NumberSpeller Numbers { get; } = new(locale, options.DigitsOneByOne);

    /// <summary>Says words, with a pause for each comma.</summary>
    public void Say(string words)
    {
        string[] phrases = words.Split(',');
        for (int i = 0; i < phrases.Length; i++)
        {
            if (i > 0)
                output.Add(new(SpokenKind.Pause, ""));
            if (phrases[i].Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } parts)
                output.Add(new(SpokenKind.Words, string.Join(' ', parts)));
        }
    }

    public void Say(Wording wording) => Say(wording(NumberGrammar.Cardinal));

    public void Spell(string characters) => output.Add(new(SpokenKind.Letters, characters));

    /// <summary>Tells the pipeline if the last character read is a dot. Scripts without spaces do not end sentences with one.</summary>
    public void NoteFinalDot(int end)
    {
        if (text[end - 1] == '.' && !char.IsDigit(text[text.SkipSpace(end)]) && locale.Language.SpacesSeparateWords)
            output.Add(new(SpokenKind.PossibleSentenceEnd, ""));
    }

    /// <summary>Whether one of a list of cue words stands just before the token.</summary>
    public bool Follows(string list) => StartOfCueBefore(list) < 0;

    /// <summary>Where the cue word just before the token starts, or 0 if there is none.</summary>
    public int StartOfCueBefore(string list)
    {
        int end = text[-1] == ' ' ? -1 : 0;
        end -= text[end - 1] is ':' or ',' ? 1 : 0;
        for (int start = end - 1; start >= -Passage.ReachBehind && text[start] != '\0' && !text.IsDigit(start); start--)
        {
            if (text[start] != ' ' && !IsInsideSpacedWord(start) && Patterns.Lists(list, text.From(start)[..(end - start)]))
                return start;
        }

        return 0;
    }

    /// <summary>The end of the word from a list of cues that stands at <paramref name="index"/> or after a space there, or 0.</summary>
    public int EndOfCueAt(string list, int index)
    {
        index = text.SkipSpace(index);
        foreach (var (length, _) in Patterns.Cues(list).Matches(text.From(index)))
        {
            if (!IsInsideSpacedWord(index + length))
                return index + length;
        }

        return 0;
    }

    /// <summary>Drops a pattern's first word if the text has just said it, as the Khmer "hour" before a time.</summary>
    public string WithoutRepeatedWord(string pattern)
    {
        int length = pattern.IndexOf(' ');
        int end = text[-1] == ' ' ? -1 : 0;
        return length > 0 && text.From(end - length).StartsWith(pattern.AsSpan(0, length)) ? pattern[length..] : pattern;
    }

    /// <summary>Where words are not spaced, any letter may start one.</summary>
    public bool IsInsideSpacedWord(int index) =>
        text.IsInsideWord(index) && (locale.Language.SpacesSeparateWords || CharacterClass.IsLatin(text[index]));
}
