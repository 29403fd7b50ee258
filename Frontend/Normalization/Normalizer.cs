using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Normalization.Numbers;

namespace SapiVoices.Frontend.Normalization;

/// <summary>Turns numbers into one language's words. One instance serves all threads.</summary>
internal sealed class Normalizer(Language language)
{
    private readonly Lazy<NumberGrammar> grammar = new(() => new(language.Data.Subfolder("normalization")), LazyThreadSafetyMode.PublicationOnly);

    /// <summary>Adds the reading of what starts at <paramref name="start"/>, and returns its length: 0 for an ordinary token.</summary>
    public int Expand(ReadOnlySpan<char> text, int start, string? hint, ReadingOptions options, List<SpokenToken> output)
    {
        int end = start;
        long value = 0;
        while (end < text.Length && end - start < NumberGrammar.MostDigits && char.IsDigit(text[end]))
            value = (value * 10) + (int)char.GetNumericValue(text[end++]);
        if (end == start)
            return 0;

        if (options.DigitsOneByOne || hint == "number_digit" || char.GetNumericValue(text[start]) == 0)
        {
            foreach (char digit in text[start..end])
                output.Add(new(SpokenKind.Words, grammar.Value.Spell((int)char.GetNumericValue(digit))));
        }
        else
        {
            output.Add(new(SpokenKind.Words, grammar.Value.Spell(value)));
        }

        return end - start;
    }
}
