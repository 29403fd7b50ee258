using System.Runtime.InteropServices;

namespace SapiVoices.Installer.Registration;

/// <summary>Which of our two engines a Windows can run, and what that means for its user.</summary>
/// <param name="Processor">The machine's own, even when this program is emulated.</param>
/// <param name="Build">Windows' build number.</param>
internal sealed record WindowsKind(Architecture Processor, int Build)
{
    private const int Windows11 = 22000;

    public static WindowsKind Current { get; } = new(RuntimeInformation.OSArchitecture, Environment.OSVersion.Version.Build);

    /// <summary>Windows 10 on ARM emulates only x86.</summary>
    public bool RunsX64 => Processor == Architecture.X64 || (IsArm && Build >= Windows11);

    public bool IsArm => Processor == Architecture.Arm64;

    /// <summary>ARM64 programs share their list of voices with x64 ones, but cannot load an x64 DLL.</summary>
    public string Audience => (IsArm, RunsX64) switch
    {
        (true, true) => "On this ARM computer only x64 and x86 programs, such as NVDA, can use the voices. "
            + "ARM64 programs, such as Narrator, list them but get no speech.",
        (true, false) => "On this ARM computer only x86 programs, such as NVDA 2025, can use the voices. "
            + "ARM64 programs, such as Narrator, do not list them.",
        (false, true) => "Both 64-bit and 32-bit programs can use the voices.",
        (false, false) => "Every program of this 32-bit Windows can use the voices.",
    };
}
