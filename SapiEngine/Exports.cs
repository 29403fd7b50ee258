using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;
using SapiVoices.Installer.Registration;
using SapiVoices.SapiEngine.Com;
using SapiVoices.SapiEngine.Dialog;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

/// <summary>What COM, regsvr32 and rundll32 call.</summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly(EntryPoint = nameof(DllGetClassObject))]
    private static int DllGetClassObject(Guid* classId, Guid* interfaceId, nint* factory)
    {
        if (classId is null || interfaceId is null || factory is null)
            return Result.InvalidPointer.Code;
        *factory = 0;
        if (*classId != SapiRegistry.EngineClassId)
            return SapiResult.ClassNotAvailable;
        using var guard = FloatingPointGuard.Enter();
        try
        {
            void* ownInterface = ComInterfaceMarshaller<IClassFactory>.ConvertToUnmanaged(ClassFactory.Instance);
            int result = Marshal.QueryInterface((nint)ownInterface, in *interfaceId, out *factory);
            ComInterfaceMarshaller<IClassFactory>.Free(ownInterface);
            return result;
        }
        catch (Exception error)
        {
            return EngineLog.Failure(nameof(DllGetClassObject), error);
        }
    }

    /// <summary>Never: a NativeAOT library cannot be unloaded.</summary>
    [UnmanagedCallersOnly(EntryPoint = nameof(DllCanUnloadNow))]
    private static int DllCanUnloadNow() => Result.False.Code;

    /// <summary>Registers this DLL and every shipped voice, in the registry view of this architecture.</summary>
    [UnmanagedCallersOnly(EntryPoint = nameof(DllRegisterServer))]
    private static int DllRegisterServer() => ChangeRegistry(nameof(DllRegisterServer), registry =>
        registry.Register(EngineModule.DllPath, EngineModule.Installation.ShippedTokens(), registry.ListsEnglish));

    [UnmanagedCallersOnly(EntryPoint = nameof(DllUnregisterServer))]
    private static int DllUnregisterServer() => ChangeRegistry(nameof(DllUnregisterServer), registry => registry.Unregister());

    /// <summary>The Start menu's shortcut. With rundll32 as the program no console opens; none of its arguments is needed.</summary>
    [UnmanagedCallersOnly(EntryPoint = nameof(ShowSettingsW))]
    private static void ShowSettingsW(nint _1, nint _2, nint _3, int _4) =>
        _ = Boundary.Run(nameof(ShowSettingsW), () => new SettingsDialog().Show(parent: 0));

    private static int ChangeRegistry(string operation, Action<SapiRegistry> change) =>
        Boundary.Run(operation, () => change(SapiRegistry.OfThisProcess));
}
