using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>A token that offers only GetStringValue, which is less than even System.Speech's. Every other slot is null.</summary>
internal sealed unsafe class FakeToken(string voice) : FakeComObject(
    new("14056589-E16C-11D2-BB90-00C04F8EE6C0"),
    [0, 0, 0, (nint)(delegate* unmanaged<nint, char*, nint*, int>)&GetStringValue, .. new nint[18]])
{
    private string Voice => voice;

    [UnmanagedCallersOnly]
    private static int GetStringValue(nint self, char* name, nint* value)
    {
        string text = new string(name) == "Voice" ? From<FakeToken>(self).Voice : null;
        *value = Marshal.StringToCoTaskMemUni(text);
        return text is null ? Failure : 0;
    }
}
