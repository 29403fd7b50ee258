using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;
using SapiVoices.Installer.Registration;
using SapiVoices.SapiEngine.Com;
using SharpGen.Runtime;

namespace SapiVoices.SapiEngine;

/// <summary>What COM and regsvr32 call.</summary>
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
        registry.Register(EngineModule.DllPath, EngineModule.Installation.ShippedTokens()));

    [UnmanagedCallersOnly(EntryPoint = nameof(DllUnregisterServer))]
    private static int DllUnregisterServer() => ChangeRegistry(nameof(DllUnregisterServer), registry => registry.Unregister());

    private static int ChangeRegistry(string operation, Action<SapiRegistry> change)
    {
        try
        {
            change(SapiRegistry.OfThisProcess);
            return Result.Ok.Code;
        }
        catch (Exception error)
        {
            return EngineLog.Failure(operation, error);
        }
    }
}
