using SapiVoices.Frontend.Languages;

namespace SapiVoices.Frontend.Tests.Segmentation;

internal sealed class WordList(params string[] words) : IUserWords
{
    public int LookUps { get; private set; }

    public int LongestPrefix(ReadOnlySpan<char> text)
    {
        LookUps++;
        int longest = 0;
        foreach (string word in words)
            longest = text.StartsWith(word) ? Math.Max(longest, word.Length) : longest;
        return longest;
    }
}
