using System.Text;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Normalization.Recognizers;

/// <summary>Words set in circled or squared letters for show: Ⓢⓐⓛⓔ. One such letter is a sign, and keeps its name.</summary>
internal static class EnclosedWord
{
    private const int Letters = 26;

    /// <summary>Each alphabet's A: bracketed, circled, squared and the last two in negative.</summary>
    private static readonly int[] Alphabets = [0x249C, 0x24B6, 0x24D0, 0x1F110, 0x1F130, 0x1F150, 0x1F170];

    public static int Read(Reading reading)
    {
        ReadOnlySpan<char> text = reading.Text.From(0);
        if (!StartsWithLetter(text))
            return 0;

        var word = new StringBuilder();
        int end = 0;
        for (; end < text.Length && LetterOf(text.RuneAt(end)) is { } letter; end += text.RuneAt(end).Utf16SequenceLength)
            word.Append(letter);
        if (word.Length < 2)
            return 0;

        reading.Say(word.ToString());
        return end;
    }

    public static bool StartsWithLetter(ReadOnlySpan<char> text) => !text.IsEmpty && LetterOf(text.RuneAt(0)) is not null;

    private static char? LetterOf(Rune rune)
    {
        foreach (int first in Alphabets)
        {
            if ((uint)(rune.Value - first) < Letters)
                return (char)('a' + rune.Value - first);
        }

        return null;
    }
}
