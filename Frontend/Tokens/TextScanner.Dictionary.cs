using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tokens;

// The user's dictionaries: that of the fragment's language comes first, then that of the letters' own.
internal sealed partial class TextScanner
{
    private readonly UserDictionary?[] dictionaries = new UserDictionary?[kits.All.Length];

    /// <summary>A request keeps the entries that it first saw.</summary>
    private UserDictionary DictionaryOf(LanguageKit kit) => dictionaries[Array.IndexOf(kits.All, kit)] ??= kit.Dictionary.Current();

    /// <summary>The entry for exactly this word.</summary>
    private Entry? FindEntry(ReadOnlySpan<char> word, LanguageKit owner, Scope scope)
    {
        if (scope.IsRespelling)
            return null;
        if (DictionaryOf(scope.Kit).Find(word) is { } reading)
            return new Entry(word.ToString(), reading, scope.Kit);
        return owner != scope.Kit && DictionaryOf(owner).Find(word) is { } own ? new Entry(word.ToString(), own, owner) : null;
    }

    /// <summary>The longest entry that starts here and ends with a token. It may hold spaces, digits and marks.</summary>
    private Entry? MatchEntry(ReadOnlySpan<char> text, int at, Scope scope)
    {
        if (scope.IsRespelling)
            return null;
        var owner = kits.OwnerOf(text[at]) ?? scope.Kit;
        int length = Math.Max(DictionaryOf(scope.Kit).LongestTokens(text[at..]), DictionaryOf(owner).LongestTokens(text[at..]));
        return length > 0 ? FindEntry(text.Slice(at, length), owner, scope) : null;
    }

    /// <summary>Where an entry starts that covers the end of what the normalizer read, such as a number's unit; else 0.</summary>
    private int FindFinalEntry(ReadOnlySpan<char> text, int start, int end, Scope scope)
    {
        for (int at = start + 1; at < end; at++)
        {
            bool followsNumber = char.IsDigit(text[at - 1]) || text[at - 1] == ' ';
            if (followsNumber && !char.IsDigit(text[at]) && MatchEntry(text, at, scope) is { } entry && text[Math.Min(end, at + entry.Length)..end] is "" or ".")
                return at;
        }

        return 0;
    }

    private void Say(Entry entry, Scope scope)
    {
        if (!DictionaryFile.IsIpa(entry.Reading))
            ScanAll(entry.Reading, scope.ForRespelling() with { Kit = entry.Kit });
        else if (entry.Kit.IpaReader.Read(entry.Reading) is { } syllables)
            output.AddWord(entry.Written, entry.Kit, isExpansion: scope.Depth > 0, syllables);
    }

    private sealed record Entry(string Written, string Reading, LanguageKit Kit)
    {
        public int Length => Written.Length;
    }
}
