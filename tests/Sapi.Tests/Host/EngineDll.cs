using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>The published DLL, reached through its exports alone. The host takes nothing from the engine's source.</summary>
internal sealed unsafe class EngineDll(string path)
{
    public static readonly Guid ClassId = new("8B5E2C71-4F3A-4D69-B0C8-5A17E94D3F26");
    public static readonly Guid UnknownId = new("00000000-0000-0000-C000-000000000046");
    public static readonly Guid FactoryId = new("00000001-0000-0000-C000-000000000046");
    public static readonly Guid EngineId = new("A74D7C8E-4CC5-4F2F-A6EB-804DEE18500E");
    public static readonly Guid WithTokenId = new("5B559F40-E952-11D2-BB91-00C04F8EE6C0");

    private readonly nint module = NativeLibrary.Load(path);

    public static void* Slot(nint instance, int slot) => (*(void***)instance)[slot];

    public bool Exports(string name) => NativeLibrary.TryGetExport(module, name, out _);

    /// <summary>Calls an export that takes no arguments.</summary>
    public int Call(string name) => ((delegate* unmanaged<int>)NativeLibrary.GetExport(module, name))();

    public int GetClassObject(Guid* classId, Guid* interfaceId, nint* factory) =>
        ((delegate* unmanaged<Guid*, Guid*, nint*, int>)NativeLibrary.GetExport(module, "DllGetClassObject"))(classId, interfaceId, factory);

    public int CreateInstance(nint outer, Guid interfaceId, nint* instance)
    {
        var (classId, factoryId) = (ClassId, FactoryId);
        nint factory;
        Marshal.ThrowExceptionForHR(GetClassObject(&classId, &factoryId, &factory));
        int result = ((delegate* unmanaged<nint, nint, Guid*, nint*, int>)Slot(factory, 3))(factory, outer, &interfaceId, instance);
        Marshal.Release(factory);
        return result;
    }

    /// <summary>An engine that has no token yet.</summary>
    public RawEngine Create()
    {
        nint engine;
        Marshal.ThrowExceptionForHR(CreateInstance(0, EngineId, &engine));
        return new RawEngine(engine);
    }

    public RawEngine Create(string voice)
    {
        var engine = Create();
        Marshal.ThrowExceptionForHR(engine.SetObjectToken(new FakeToken(voice).Pointer));
        return engine;
    }
}
