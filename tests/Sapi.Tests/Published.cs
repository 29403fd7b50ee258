[assembly: Platform("Win", Reason = "Run `build.ps1 test-sapi`, which publishes the engine and sets up Wine.")]

namespace SapiVoices.Sapi.Tests;

/// <summary>What the build has published, and a scratch profile for it to run with.</summary>
[SetUpFixture]
internal sealed class Published
{
    public const string DllName = "SapiEngine-x64.dll";

    private static readonly Lazy<EngineDll> Loaded = new(() => new EngineDll(Path.Combine(Folder, DllName)));

    /// <summary>The files that the setup program installs.</summary>
    public static string Folder => Path.Combine(Windows, "release");

    public static string SetupProgram => Directory.GetFiles(Windows, "*-setup.exe").Single();

    public static string Profile => Path.Combine(Scratch, "profile");

    public static EngineDll Engine => Loaded.Value;

    /// <summary>artifacts/windows, where the build also puts these tests.</summary>
    private static string Windows => Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, ".."));

    private static string Scratch => Path.Combine(Windows, "scratch");

    /// <summary>The name has a space and non-Latin letters, as users' folders do.</summary>
    public static string NewFolder() => Directory.CreateDirectory(Path.Combine(Scratch, $"ឯកសារ {Path.GetRandomFileName()}")).FullName;

    [OneTimeSetUp]
    public static void UseScratchProfile() => UseProfile(Profile);

    /// <summary>A DLL settles on its profile when it is first used.</summary>
    public static void UseProfile(string folder) => Environment.SetEnvironmentVariable("SAPIVOICES_HOME", folder);
}
