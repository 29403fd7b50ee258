namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>How the client wants a capital letter told from a small one.</summary>
internal enum CapitalStyle
{
    None,
    Spell,
    Icon,
}

/// <summary>Announces any message that is one capital letter, since Orca echoes a key as ordinary text.</summary>
internal static class Capitals
{
    private const double ToneHertz = 1760;
    private const double ToneSeconds = 0.04;
    private const double TonePeak = 8000;

    /// <summary>The capital letter that is all the fragments say, or null.</summary>
    public static string? Lone(IEnumerable<Fragment> fragments) =>
        string.Concat(fragments.Where(IsSpoken).Select(fragment => fragment.Text)).Trim() is [var letter] text && char.IsUpper(letter)
            ? text
            : null;

    /// <summary>Puts the word for a capital, in the letter's own language, before its name.</summary>
    public static List<Fragment> Spelled(string letter, IEnumerable<Fragment> fragments, VoiceLibrary library)
    {
        string word = library.Describe(library.LanguageOf(letter) ?? "en").Capital ?? "";
        var named = fragments.Select(fragment =>
            IsSpoken(fragment) ? new Fragment(FragmentKind.Spell, fragment.Text.Trim(), fragment.SourceOffset) : fragment);
        return [new Fragment(word), .. named];
    }

    /// <summary>A short beep of our own, since the server's sound icons are seldom installed.</summary>
    public static short[] Tone(int sampleRate, double volume)
    {
        short[] samples = new short[(int)(ToneSeconds * sampleRate)];
        for (int i = 0; i < samples.Length; i++)
        {
            double peak = TonePeak * volume * Math.Sin(Math.PI * i / samples.Length);
            samples[i] = (short)(peak * Math.Sin(Math.Tau * ToneHertz * i / sampleRate));
        }

        return samples;
    }

    private static bool IsSpoken(Fragment fragment) => fragment.Kind is not (FragmentKind.Bookmark or FragmentKind.Silence);
}
