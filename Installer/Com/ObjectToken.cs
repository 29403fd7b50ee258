using System.Runtime.InteropServices;
using SharpGen.Runtime;

namespace SapiVoices.Installer.Com;

/// <summary>The host's ISpObjectToken: one voice's registry key.</summary>
internal sealed unsafe class ObjectToken : ComObject
{
    public ObjectToken(nint token)
        : base(token) => AddRef();

    public string? GetStringValue(string name)
    {
        nint value = 0;
        Result result;
        fixed (char* namePointer = name)
            result = ((delegate* unmanaged<nint, char*, nint*, int>)this[6])(NativePointer, namePointer, &value);
        if (result.Failure)
            return null;
        string? text = Marshal.PtrToStringUni(value);
        Marshal.FreeCoTaskMem(value);
        return text;
    }
}
