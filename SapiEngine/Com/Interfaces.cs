using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;
using SapiVoices.Installer.Com;

namespace SapiVoices.SapiEngine.Com;

[GeneratedComInterface(Options = ComInterfaceOptions.ManagedObjectWrapper)]
[Guid("00000001-0000-0000-C000-000000000046")]
internal unsafe partial interface IClassFactory
{
    [PreserveSig]
    int CreateInstance(nint outer, Guid* interfaceId, nint* instance);

    [PreserveSig]
    int LockServer(int keepLoaded);
}

[GeneratedComInterface(Options = ComInterfaceOptions.ManagedObjectWrapper)]
[Guid("A74D7C8E-4CC5-4F2F-A6EB-804DEE18500E")]
internal unsafe partial interface ISpTTSEngine
{
    [PreserveSig]
    int Speak(SpeakOptions options, Guid* formatId, WaveFormat* format, TextFragment* fragments, nint site);

    [PreserveSig]
    int GetOutputFormat(Guid* wantedId, WaveFormat* wanted, Guid* formatId, WaveFormat** format);
}

[GeneratedComInterface(Options = ComInterfaceOptions.ManagedObjectWrapper)]
[Guid("5B559F40-E952-11D2-BB91-00C04F8EE6C0")]
internal unsafe partial interface ISpObjectWithToken
{
    [PreserveSig]
    int SetObjectToken(nint token);

    [PreserveSig]
    int GetObjectToken(nint* token);
}

[GeneratedComInterface(Options = ComInterfaceOptions.ManagedObjectWrapper)]
[Guid("F8E690F0-39CB-4843-B8D7-C84696E1119D")]
internal unsafe partial interface ISpTokenUI
{
    [PreserveSig]
    int IsUISupported(char* kind, void* extra, uint extraBytes, nint instance, int* supported);

    [PreserveSig]
    int DisplayUI(nint parent, char* title, char* kind, void* extra, uint extraBytes, nint token, nint instance);
}
