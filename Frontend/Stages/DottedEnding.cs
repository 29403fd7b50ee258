using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

/// <summary>Where words are not spaced, an abbreviation can hide at the end of letters that a dot follows.</summary>
internal static class DottedEnding
{
    private const int LongestStem = 12;

    public static bool MayHideIn(in Piece letters) => letters.Kind == PieceKind.Letters
        && !letters.Kit.Language.SpacesSeparateWords && letters.Excerpt.Text.AsSpan().OrSpace(letters.End) == '.';

    /// <summary>Where one starts, after the first letter; 0 if none does.</summary>
    /// <param name="letters">The letters.</param>
    /// <param name="request">Holds the user's words.</param>
    /// <param name="lengthAt">The length of the abbreviation at an index, or 0.</param>
    public static int Find(in Piece letters, Request request, Func<int, int> lengthAt)
    {
        var (start, end, language) = (letters.Start, letters.End, letters.Kit.Language);
        var text = letters.Excerpt.Text.AsSpan();
        WordSplitter? splitter = null;
        int insideWord = 0;
        for (int at = Math.Max(start + 1, end - LongestStem); at < end; at++)
        {
            int length = lengthAt(at);
            if (at + length <= end)
                continue;
            if (splitter is null)
            {
                splitter = new WordSplitter();
                splitter.Split(text, start, end, language, request.Dictionaries.Of(letters.Kit));
            }

            if (splitter.Words.Exists(word => word.Start == at))
                return at;

            // Any word's last letters can pass for initials, so it takes two dots, or text that runs on as none does after a full stop.
            if (insideWord == 0 && (text.Slice(at, length).Count('.') > 1 || language.IsLetter(text.OrSpace(end + 1))))
                insideWord = at;
        }

        return insideWord;
    }
}
