namespace SapiVoices.Frontend.Phonetics;

internal enum Stress : byte
{
    None,
    Secondary,
    Primary,
}

internal enum Tone : byte
{
    None,
    Mid,
    Low,
    Falling,
    High,
    Rising,
}

internal sealed record Syllable(Phone[] Phones, Stress Stress = Stress.None, Tone Tone = Tone.None);
