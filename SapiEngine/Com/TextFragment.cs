using System.Runtime.InteropServices;

namespace SapiVoices.SapiEngine.Com;

/// <summary>SPEAKFLAGS, as far as they reach an engine.</summary>
[Flags]
internal enum SpeakOptions : uint
{
    NamePunctuation = 0x40,
}

/// <summary>SPVACTIONS.</summary>
internal enum FragmentAction
{
    Speak,
    Silence,
    Pronounce,
    Bookmark,
    SpellOut,
}

/// <summary>SPVTEXTFRAG.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct TextFragment
{
    public TextFragment* Next;
    public VoiceState State;
    public char* Text;
    public uint TextLength;
    public uint SourceOffset;
}

/// <summary>SPVSTATE.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct VoiceState
{
    public FragmentAction Action;
    public ushort LanguageId;
    public ushort Reserved;
    public int Emphasis;
    public int Rate;
    public uint Volume;
    public int Pitch;
    public int PitchRange;
    public uint SilenceMilliseconds;
    public char* PhoneIds;
    public int PartOfSpeech;
    public char* Category;
    public char* Before;
    public char* After;
}
