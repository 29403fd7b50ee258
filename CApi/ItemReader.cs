using System.Globalization;

namespace SapiVoices.CApi;

/// <summary>Copies the host's items into the library's fragments.</summary>
internal sealed class ItemReader(VoiceLibrary library, string voiceLanguage)
{
    public static SpeechStyle StyleOf(float rate, float pitch, float volume) =>
        new() { Rate = Factor(rate, "rate"), Pitch = Factor(pitch, "pitch"), Volume = Factor(volume, "volume") };

    public List<Fragment> Read(ReadOnlySpan<NativeItem> items)
    {
        var fragments = new List<Fragment>(items.Length);
        int offset = 0;
        foreach (var item in items)
        {
            fragments.Add(Read(item, offset));
            offset += fragments[^1].Text.Length + 1;
        }

        return fragments;
    }

    private Fragment Read(in NativeItem item, int offset)
    {
        string text = item.Kind switch
        {
            ItemKind.Mark => item.Number.ToString(CultureInfo.InvariantCulture),
            ItemKind.Break => "",
            _ => Boundary.Optional(item.Text) ?? "",
        };
        var fragment = new Fragment(FragmentKind.Text, text.AsMemory(), offset);
        return item.Kind switch
        {
            ItemKind.Mark => fragment with { Kind = FragmentKind.Bookmark },
            ItemKind.Break => fragment with { Kind = FragmentKind.Silence, Silence = TimeSpan.FromMilliseconds(Math.Max(item.Number, 0)) },
            ItemKind.Text => Styled(fragment, item),
            ItemKind.Spell => Styled(fragment, item) with { Kind = FragmentKind.Spell },
            ItemKind.Phonemes => Styled(fragment, item) with { Kind = FragmentKind.Phonemes, Substitute = Boundary.Optional(item.Ipa) },
            _ => throw new ArgumentException($"There is no kind of item {(int)item.Kind}."),
        };
    }

    private static double Factor(float value, string name) =>
        float.IsFinite(value) && value >= 0 ? value : throw new ArgumentException($"The {name} must be a number from 0 up.");

    private Fragment Styled(Fragment fragment, in NativeItem item) => fragment with
    {
        Style = StyleOf(item.Rate, item.Pitch, item.Volume),
        Language = LanguageOf(fragment.Text, Boundary.Optional(item.Language)),
    };

    /// <summary>
    /// Pages in our languages are often marked as English, so the letters outrank the mark. Screen readers also mark
    /// all other text with the voice's own language, which says nothing about it.
    /// </summary>
    private string? LanguageOf(ReadOnlyMemory<char> text, string? mark)
    {
        if (mark is null || IsVoices(mark))
            return null;
        string language = library.LanguageOf(text.ToString()) ?? mark;
        return IsVoices(language) ? null : language;
    }

    private bool IsVoices(string language) => language.Split('-', '_')[0].Equals(voiceLanguage, StringComparison.OrdinalIgnoreCase);
}
