using System.Runtime.InteropServices;

namespace SapiVoices.Sapi.Tests.Host;

/// <summary>A COM object of the host's, with a vtable built by hand. It is never freed, so a late call shows instead of crashing.</summary>
internal abstract unsafe class FakeComObject
{
    protected const int Failure = unchecked((int)0x80004005);
    private const int NoInterface = unchecked((int)0x80004002);

    private readonly Guid interfaceId;
    private int references = 1;

    protected FakeComObject(Guid interfaceId, params ReadOnlySpan<nint> methods)
    {
        this.interfaceId = interfaceId;
        var instance = (nint*)NativeMemory.Alloc((nuint)(5 + methods.Length), (nuint)sizeof(nint));
        instance[0] = (nint)(instance + 2);
        instance[1] = GCHandle.ToIntPtr(GCHandle.Alloc(this, GCHandleType.Normal));
        instance[2] = (nint)(delegate* unmanaged<nint, Guid*, nint*, int>)&QueryInterface;
        instance[3] = (nint)(delegate* unmanaged<nint, int>)&AddRef;
        instance[4] = (nint)(delegate* unmanaged<nint, int>)&Release;
        methods.CopyTo(new Span<nint>(instance + 5, methods.Length));
        Pointer = (nint)instance;
    }

    public nint Pointer { get; }

    /// <summary>The host's own one included.</summary>
    public int References => references;

    protected static T From<T>(nint self) => (T)GCHandle.FromIntPtr(((nint*)self)[1]).Target;

    [UnmanagedCallersOnly]
    private static int QueryInterface(nint self, Guid* wanted, nint* result)
    {
        var instance = From<FakeComObject>(self);
        *result = *wanted == EngineDll.UnknownId || *wanted == instance.interfaceId ? self : 0;
        if (*result == 0)
            return NoInterface;
        Interlocked.Increment(ref instance.references);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int AddRef(nint self) => Interlocked.Increment(ref From<FakeComObject>(self).references);

    [UnmanagedCallersOnly]
    private static int Release(nint self) => Interlocked.Decrement(ref From<FakeComObject>(self).references);
}
