using System.Runtime.InteropServices;

namespace SapiVoices.Installer.Com;

/// <summary>SPEVENTENUM, as far as an engine raises it.</summary>
internal enum SiteEventId : ushort
{
    Bookmark = 4,
    Word = 5,
    Phoneme = 6,
    Sentence = 7,
    Viseme = 8,
}

/// <summary>SPEVENTLPARAMTYPE.</summary>
internal enum ParameterType : ushort
{
    Number = 0,
    String = 4,
}

/// <summary>SPEVENT.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct SiteEvent
{
    public SiteEventId Id;
    public ParameterType LParamType;
    public uint StreamNumber;
    public ulong AudioOffset;
    public nint WParam;
    public nint LParam;
}
