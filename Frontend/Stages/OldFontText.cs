using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.OldFonts;

namespace SapiVoices.Frontend.Stages;

/// <summary>Converts what is clearly typed in an old font, which hides a language's script behind Latin codes.</summary>
internal static class OldFontText
{
    public static void Convert(Draft draft, Language language, Language english)
    {
        var text = draft.Text.AsSpan();
        foreach (var stretch in new OldFontFinder(language, english).Find(text))
        {
            // Word by word, so that each keeps its place.
            int offset = stretch.Range.Start.Value;
            foreach (var range in text[stretch.Range].SplitAny(ReadOnlySpan<char>.Empty))
            {
                if (text[stretch.Range][range] is { IsEmpty: false } word)
                    draft.Replace(offset + range.Start.Value, word.Length, stretch.Font.Convert(word));
            }
        }

        draft.Commit();
    }
}
