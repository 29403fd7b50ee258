using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Runs;

/// <summary>Decides whether the text of two neighbouring fragments touches.</summary>
internal static class Seams
{
    /// <param name="left">The last character of one fragment.</param>
    /// <param name="right">The first of the next.</param>
    /// <param name="keepsSpaces">False if the run has no space at all, as when JAWS sends each word alone.</param>
    /// <param name="kits">Tell which scripts are unspaced.</param>
    public static bool NeedsSpace(char left, char right, bool keepsSpaces, LanguageKits kits)
    {
        if (char.IsWhiteSpace(left) || char.IsWhiteSpace(right))
            return false;
        if (!keepsSpaces)
            return true;

        // The caller's own spaces are there, so one is added only to keep two words from becoming one word or an address.
        bool isMark = left is '.' or ',' or ':' or ';' or '!' or '?';
        if (kits.OwnerOf(right) is { Language: { SpacesSeparateWords: false } unspaced } && (isMark || unspaced.IsLetter(left)))
            return false;
        return char.IsLetterOrDigit(right) && (isMark || char.IsLetterOrDigit(left) || kits.OwnerOf(left) is not null);
    }
}
