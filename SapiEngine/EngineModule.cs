using System.ComponentModel;
using System.Runtime.InteropServices;
using SapiVoices.Installer.Registration;

namespace SapiVoices.SapiEngine;

/// <summary>What all engine instances in a process share.</summary>
internal static unsafe partial class EngineModule
{
    private const int FromAddressUncounted = 4 | 2;
    private const int LongestPath = 32768;

    /// <summary>The running program is the host, so the data is found from the DLL's own path.</summary>
    public static string DllPath { get; } = FindDllPath();

    public static Installation Installation { get; } = new(Path.GetDirectoryName(DllPath)!, EngineLog.Warning);

    public static SettingsFile Settings => Installation.Library.Settings;

    private static string FindDllPath()
    {
        nint module;
        char[] path = new char[LongestPath];
        fixed (char* start = path)
        {
            int length = GetModuleHandleExW(FromAddressUncounted, (delegate*<string>)&FindDllPath, &module) == 0 ? 0 : GetModuleFileNameW(module, start, path.Length);
            return length > 0 ? new string(start, 0, length) : throw new Win32Exception();
        }
    }

    [LibraryImport("kernel32.dll", SetLastError = true)]
    private static partial int GetModuleHandleExW(int flags, void* address, nint* module);

    [LibraryImport("kernel32.dll", SetLastError = true)]
    private static partial int GetModuleFileNameW(nint module, char* path, int capacity);
}
