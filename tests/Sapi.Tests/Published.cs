[assembly: Platform("Win", Reason = "Run `build.ps1 test-sapi`, which publishes the engine and sets up Wine.")]

namespace SapiVoices.Sapi.Tests;

/// <summary>What the build has published, and a scratch profile for it to run with.</summary>
[SetUpFixture]
internal sealed class Published
{
    private static readonly Lazy<EngineDll> Loaded = new(() => new EngineDll(DllPath));

    /// <summary>The files that the setup program installs.</summary>
    public static string Folder => Path.Combine(Windows, Environment.Is64BitProcess ? "release" : "release-x86");

    public static string DllPath => Path.Combine(Folder, Environment.Is64BitProcess ? "SapiEngine-x64.dll" : "SapiEngine-x86.dll");

    /// <summary>Null where NSIS could not make it.</summary>
    public static string SetupProgram =>
        Directory.GetFiles(Windows, Environment.Is64BitProcess ? "*-setup.exe" : "*-setup-32-bit.exe").SingleOrDefault();

    public static string Checkout => Path.GetFullPath(Path.Combine(Windows, "..", ".."));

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
