using System.Runtime.InteropServices;

namespace SapiVoices.CApi;

// sapivoices.h describes these from the other side.

internal enum Outcome
{
    Error = -1,
    End,
    Ok,
    Audio,
    Mark,
}

internal enum ItemKind
{
    Text,
    Spell,
    Phonemes,
    Break,
    Mark,
}

[StructLayout(LayoutKind.Sequential)]
internal readonly record struct NativeVoice(nint Name, nint Label, nint Language, int SampleRate);

[StructLayout(LayoutKind.Sequential)]
internal readonly record struct NativeSetting(nint Name, nint Label, nint Choices, nint Value);

[StructLayout(LayoutKind.Sequential)]
internal readonly record struct NativeItem(
    nint Text, nint Ipa, nint Language, ItemKind Kind, int Number, float Rate, float Pitch, float Volume);
