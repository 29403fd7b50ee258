using System.Collections;
using System.Runtime.InteropServices;
using System.Runtime.InteropServices.Marshalling;

namespace SapiVoices.SapiEngine.Com;

/// <summary>
/// Exposes a generated COM class, and disposes each instance at the host's last Release. The stock wrappers would
/// leave the host's token to the finalizer, which runs on a foreign thread, late or never.
/// </summary>
internal sealed unsafe class DisposingWrappers : ComWrappers
{
    private const int ReleaseSlot = 2;

    private readonly ComInterfaceEntry* entries;
    private readonly int entryCount;

    /// <param name="exposed">The generated COM class.</param>
    /// <param name="methodsPerInterface">How many methods each of the class's interfaces adds to IUnknown.</param>
    public DisposingWrappers(Type exposed, int methodsPerInterface)
    {
        var details = StrategyBasedComWrappers.DefaultIUnknownInterfaceDetailsStrategy.GetComExposedTypeDetails(exposed.TypeHandle)!;
        var generated = details.GetComInterfaceEntries(out int count);
        entryCount = count + 1;
        entries = (ComInterfaceEntry*)NativeMemory.Alloc((nuint)entryCount, (nuint)sizeof(ComInterfaceEntry));
        for (int i = 0; i < count; i++)
            entries[i] = generated[i] with { Vtable = WithOurRelease(generated[i].Vtable, methodsPerInterface) };
        entries[count] = new() { IID = new("00000000-0000-0000-C000-000000000046"), Vtable = WithOurRelease(generated[0].Vtable, 0) };
    }

    /// <summary>Hands out the wanted interface of a new instance.</summary>
    public int Expose(IDisposable instance, Guid interfaceId, out nint pointer)
    {
        nint unknown = GetOrCreateComInterfaceForObject(instance, CreateComInterfaceFlags.CallerDefinedIUnknown);
        int result = Marshal.QueryInterface(unknown, in interfaceId, out pointer);
        Marshal.Release(unknown);
        return result;
    }

    protected override ComInterfaceEntry* ComputeVtables(object obj, CreateComInterfaceFlags flags, out int count)
    {
        count = entryCount;
        return entries;
    }

    protected override object CreateObject(nint externalComObject, CreateObjectFlags flags) => throw new NotSupportedException();

    protected override void ReleaseObjects(IEnumerable objects) => throw new NotSupportedException();

    private static nint WithOurRelease(nint vtable, int methods)
    {
        int slots = ReleaseSlot + 1 + methods;
        var copy = (nint*)NativeMemory.Alloc((nuint)slots, (nuint)sizeof(nint));
        new Span<nint>((void*)vtable, slots).CopyTo(new Span<nint>(copy, slots));
        copy[ReleaseSlot] = (nint)(delegate* unmanaged<ComInterfaceDispatch*, uint>)&Release;
        return (nint)copy;
    }

    [UnmanagedCallersOnly]
    private static uint Release(ComInterfaceDispatch* self)
    {
        object instance = ComInterfaceDispatch.GetInstance<object>(self);
        GetIUnknownImpl(out _, out _, out nint stockRelease);
        uint remaining = ((delegate* unmanaged<ComInterfaceDispatch*, uint>)stockRelease)(self);
        if (remaining == 0)
            ((IDisposable)instance).Dispose();
        return remaining;
    }
}
