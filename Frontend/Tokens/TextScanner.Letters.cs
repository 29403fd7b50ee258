using SapiVoices.Frontend.Dictionaries;

namespace SapiVoices.Frontend.Tokens;

// Runs of letters, and the abbreviations that may hide in them where words are not spaced.
internal sealed partial class TextScanner
{
    private const int LongestAbbreviationStem = 12;
    private const int WordsInDoubtAtCut = 2;

    private readonly WordSplitter?[] splitters = new WordSplitter?[Scope.Deepest + 1];

    private int ReadLetters(ReadOnlySpan<char> text, int at, Scope scope)
    {
        var (kit, end, isCut, isForeign) = LetterRun.At(text, at, kits);
        if (isForeign)
        {
            SayTransliterated(text, at, end, scope.ForWords(), scope);
            return end - at;
        }

        bool mayHideAbbreviation = !kit.Language.SpacesSeparateWords && !scope.IsWords;
        if (mayHideAbbreviation && kit.Phrasing.IndexOfAbbreviation(text[(at + 1)..end]) is >= 0 and var listed)
            (end, isCut) = (at + 1 + listed, false);

        var splitter = splitters[scope.Depth] ??= new();
        var userWords = scope.IsRespelling ? UserDictionary.Empty : DictionaryOf(kit);
        splitter.Split(text, at, end, kit.Language, userWords);
        var words = splitter.Words;
        if (isCut && words.Count > 2 * WordsInDoubtAtCut && words[^WordsInDoubtAtCut].Start > at)
        {
            // The last words may reach beyond the cut, so they are read again with what follows.
            end = words[^WordsInDoubtAtCut].Start;
            words.RemoveRange(words.Count - WordsInDoubtAtCut, WordsInDoubtAtCut);
        }
        else if (mayHideAbbreviation && text.OrSpace(end) == '.' && FindDottedAbbreviation(text, at, end, splitter, scope) is > 0 and var dotted)
        {
            end = dotted;
            splitter.Split(text, at, end, kit.Language, userWords);
        }

        foreach (var word in words)
        {
            Locate(text, word.Start, word.End, scope);
            if (FindEntry(word.Text, kit, scope) is { } entry)
                Say(entry, scope);
            else
                output.AddWord(word.Text, kit, isExpansion: scope.Depth > 0);
        }

        if (words.Count == 0 && !scope.IsWords)
        {
            Locate(text, at, end, scope);
            SpellAll(text[at..end], scope.ForWords(), inAcronym: false);
        }

        return end - at;
    }

    /// <summary>Where an abbreviation starts near the end of a run that a dot follows; 0 if none does.</summary>
    private int FindDottedAbbreviation(ReadOnlySpan<char> text, int start, int end, WordSplitter splitter, Scope scope)
    {
        int insideWord = 0;
        for (int at = Math.Max(start + 1, end - LongestAbbreviationStem); at < end; at++)
        {
            int length = MatchEntry(text, at, scope)?.Length ?? Expand(text, at, scope, expansions[scope.Depth] ??= []);
            if (at + length <= end)
                continue;
            if (splitter.Words.Exists(word => word.Start == at))
                return at;

            // Any word's last letters can pass for initials, so it takes two dots, or text that runs on as none does after a full stop.
            if (insideWord == 0 && (text.Slice(at, length).Count('.') > 1 || kits.OwnerOf(text.OrSpace(end + 1)) == kits.OwnerOf(text[at])))
                insideWord = at;
        }

        return insideWord;
    }
}
