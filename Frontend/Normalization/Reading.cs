using SapiVoices.Frontend.Input;
using SapiVoices.Frontend.Normalization.Numbers;
using SapiVoices.Frontend.Normalization.Tables;

namespace SapiVoices.Frontend.Normalization;

/// <summary>One token being read: what a recogniser looks at, and where it puts its words.</summary>
internal sealed partial class Reading(Passage text, Locale locale, Hint hint, ReadingOptions options, List<SpokenToken> output)
{
    public Passage Text => text;

    public Locale Locale => locale;

    public Patterns Patterns => locale.Patterns;

    public Hint Hint => hint;

    public RegionalFormats Region => options.Region;

    public bool WantsEnglishNumbers => options.Numbers == NumberLanguage.English;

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

    /// <summary>Says the words that a pattern puts between its two parts, such as the "to" of a range.</summary>
    public void SayLink(string pattern) => Say(Patterns.Fill(pattern, _ => "", _ => ""));

    public void Spell(string characters) => output.Add(new(SpokenKind.Letters, characters));

    /// <summary>Tells the pipeline if the last character read is a dot. Scripts without spaces do not end sentences with one.</summary>
    public void NoteFinalDot(int end)
    {
        if (text[end - 1] == '.' && !char.IsDigit(text[text.SkipSpace(end)]) && locale.Language.SpacesSeparateWords)
            output.Add(new(SpokenKind.PossibleSentenceEnd, ""));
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
