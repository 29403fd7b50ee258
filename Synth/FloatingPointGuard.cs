using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SapiVoices;

/// <summary>
/// Gives this thread the floating-point modes that .NET assumes, until it is disposed. A native host may have unmasked
/// exceptions, as Delphi did, and then any infinity or NaN in our code or the collector's would end its process.
/// Every entry from native code that does work starts with <c>using var guard = FloatingPointGuard.Enter();</c>.
/// </summary>
public unsafe ref partial struct FloatingPointGuard
{
    // The C runtime's abstract control word: exception masks, rounding, denormals, and the x87 unit's precision.
    private const uint Exceptions = 0x0008001F, Rounding = 0x00000300, Denormals = 0x03000000, Precision = 0x00030000;
    private const uint SseBits = Exceptions | Rounding | Denormals, X87Bits = Exceptions | Rounding | Precision;
    private const uint DoublePrecision = 0x00010000;
    private const string WindowsRuntime = "ucrtbase.dll", LinuxRuntime = "libm.so.6";
    private const nint LinuxDefaults = -1;

    private (uint Sse, uint X87) windowsHost;
    private LinuxEnvironment linuxHost;

    private static (uint Sse, uint X87) Standard => (Exceptions, Environment.Is64BitProcess ? 0 : Exceptions | DoublePrecision);

    /// <summary>Notes the host's modes and sets ours.</summary>
    public static FloatingPointGuard Enter()
    {
        FloatingPointGuard guard = default;
        if (OperatingSystem.IsWindows())
            guard.windowsHost = ReadWindows();
        else if (OperatingSystem.IsLinux())
            _ = fegetenv((nint)(&guard.linuxHost));
        Renew();
        return guard;
    }

    /// <summary>For use inside a guard after a call to the host, which may have set its own modes again.</summary>
    public static void Renew()
    {
        if (OperatingSystem.IsWindows())
            WriteWindows(Standard);
        else if (OperatingSystem.IsLinux())
            _ = fesetenv(LinuxDefaults);
    }

    /// <summary>Gives the host its modes back.</summary>
    public readonly void Dispose()
    {
        var host = linuxHost;
        if (OperatingSystem.IsWindows())
            WriteWindows(windowsHost);
        else if (OperatingSystem.IsLinux())
            _ = fesetenv((nint)(&host));
    }

    private static (uint Sse, uint X87) ReadWindows()
    {
        if (Environment.Is64BitProcess)
            return (Control(0, 0) & SseBits, 0);
        uint x87, sse;
        _ = ControlEach(0, 0, &x87, &sse);
        return (sse & SseBits, x87 & X87Bits);
    }

    private static void WriteWindows((uint Sse, uint X87) modes)
    {
        if (ReadWindows() == modes)
            return;
        // A flag that we raised would become the host's exception as soon as the x87 unit unmasks it.
        _ = ClearFlags();
        if (Environment.Is64BitProcess)
        {
            _ = Control(modes.Sse, SseBits);
            return;
        }

        uint ignored;
        _ = ControlEach(modes.Sse, SseBits, null, &ignored);
        _ = ControlEach(modes.X87, X87Bits, &ignored, null);
    }

    [LibraryImport(WindowsRuntime, EntryPoint = "_control87")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial uint Control(uint value, uint mask);

    [LibraryImport(WindowsRuntime, EntryPoint = "__control87_2")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial int ControlEach(uint value, uint mask, uint* x87, uint* sse);

    [LibraryImport(WindowsRuntime, EntryPoint = "_clearfp")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial uint ClearFlags();

    [LibraryImport(LinuxRuntime)]
    private static partial int fegetenv(nint environment);

    [LibraryImport(LinuxRuntime)]
    private static partial int fesetenv(nint environment);

    /// <summary>Room for a fenv_t.</summary>
    [InlineArray(8)]
    private struct LinuxEnvironment
    {
        private ulong first;
    }
}
