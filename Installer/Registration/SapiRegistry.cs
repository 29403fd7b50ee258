using System.Runtime.Versioning;
using Microsoft.Win32;

namespace SapiVoices.Installer.Registration;

/// <summary>Our keys in one view of HKEY_LOCAL_MACHINE. Changing them needs an administrator.</summary>
[SupportedOSPlatform("windows")]
internal sealed class SapiRegistry
{
    /// <summary>Tokens hold it, so it never changes.</summary>
    public static readonly Guid EngineClassId = new("8B5E2C71-4F3A-4D69-B0C8-5A17E94D3F26");

    private const string TokensKey = @"SOFTWARE\Microsoft\Speech\Voices\Tokens";
    private const string TokenPrefix = VoiceToken.Vendor + "_";

    /// <summary>American, British and any English.</summary>
    private const string EnglishIds = ";409;809;9";

    private static readonly string ClassId = EngineClassId.ToString("B").ToUpperInvariant();
    private static readonly string ClassKey = $@"SOFTWARE\Classes\CLSID\{ClassId}";

    private readonly RegistryKey machine;

    private SapiRegistry(RegistryView view, string architecture)
    {
        machine = RegistryKey.OpenBaseKey(RegistryHive.LocalMachine, view);
        Architecture = architecture;
    }

    /// <summary>The views whose programs can load an engine of ours, the 32-bit one last.</summary>
    public static IReadOnlyList<SapiRegistry> Views { get; } = Environment.Is64BitProcess || WindowsKind.Current.RunsX64
        ? [new(RegistryView.Registry64, "x64"), new(RegistryView.Registry32, "x86")]
        : [new(RegistryView.Registry32, "x86")];

    public static SapiRegistry OfThisProcess => Environment.Is64BitProcess ? Views[0] : Views[^1];

    /// <summary>That of the programs which see this view: x64 or x86.</summary>
    public string Architecture { get; }

    /// <summary>The registered DLL, or null.</summary>
    public string? EnginePath => Read($@"{ClassKey}\InprocServer32", "");

    /// <summary>Our voices. A value that a token lacks is empty, and a token of another class is left out.</summary>
    public List<VoiceToken> Tokens => [.. TokenKeys().Where(key => ClassId.Equals(Read(key, "CLSID"), StringComparison.OrdinalIgnoreCase)).Select(ReadToken)];

    /// <summary>Whether our voices also claim English, so that SAPI has no reason to leave them on a page that is marked so.</summary>
    public bool ListsEnglish => TokenKeys().Exists(key => LanguagesOf(key).Contains(';'));

    /// <summary>Points SAPI at a DLL, and makes these the only shipped voices. Users' own voices stay.</summary>
    public void Register(string dllPath, IReadOnlyList<VoiceToken> shipped, bool alsoEnglish)
    {
        Write(ClassKey, ("", "SapiVoices speech engine"));
        Write($@"{ClassKey}\InprocServer32", ("", dllPath), ("ThreadingModel", "Both"));
        // Add first, so that a running screen reader never finds its voice gone.
        foreach (var token in Tokens.Where(token => !token.IsShipped).Concat(shipped))
            Add(token, alsoEnglish);
        foreach (var token in Tokens.Where(token => token.IsShipped && !shipped.Contains(token)))
            Remove(token.Name);
    }

    public void Unregister()
    {
        foreach (string key in TokenKeys())
            machine.DeleteSubKeyTree(key, throwOnMissingSubKey: false);
        machine.DeleteSubKeyTree(ClassKey, throwOnMissingSubKey: false);
    }

    public void Add(VoiceToken token, bool alsoEnglish)
    {
        string key = KeyOf(token.Name);
        Write(key, ("", token.DisplayName), (token.Lcid, token.LocalName), ("CLSID", ClassId), (VoiceToken.VoiceValue, token.Voice));
        Write($@"{key}\Attributes", ("Name", token.DisplayName), ("Gender", token.Gender), ("Age", "Adult"), ("Vendor", VoiceToken.Vendor));
        Write($@"{key}\Attributes", ("Language", token.Lcid + (alsoEnglish ? EnglishIds : "")));
        Write($@"{key}\UI\{VoiceToken.SettingsDialog}", ("CLSID", ClassId));
        Write($@"{key}\UI\{VoiceToken.WordsDialog}", ("CLSID", ClassId));
    }

    /// <summary>A line for each voice of any vendor.</summary>
    public List<string> DescribeEveryVoice() =>
        [.. TokenKeys(prefix: "").Select(key => $"{Architecture}: {Read(key, "")} ({LanguagesOf(key)})")];

    /// <returns>Whether there was such a voice.</returns>
    public bool Remove(string name)
    {
        string? key = TokenKeys().Find(key => key.Equals(KeyOf(name), StringComparison.OrdinalIgnoreCase));
        if (key is not null)
            machine.DeleteSubKeyTree(key);
        return key is not null;
    }

    private static string KeyOf(string name) => $@"{TokensKey}\{TokenPrefix}{name}";

    private List<string> TokenKeys(string prefix = TokenPrefix)
    {
        using var tokens = machine.OpenSubKey(TokensKey);
        string[] names = tokens?.GetSubKeyNames() ?? [];
        return [.. names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Select(name => $@"{TokensKey}\{name}")];
    }

    private string LanguagesOf(string key) => Read($@"{key}\Attributes", "Language") ?? "";

    private VoiceToken ReadToken(string key)
    {
        string lcid = LanguagesOf(key).Split(';')[0];
        return new(Read(key, VoiceToken.VoiceValue) ?? "", Read(key, "") ?? "", Read(key, lcid) ?? "", lcid, Read($@"{key}\Attributes", "Gender") ?? "");
    }

    private string? Read(string path, string name)
    {
        using var key = machine.OpenSubKey(path);
        return key?.GetValue(name) as string;
    }

    private void Write(string path, params ReadOnlySpan<(string Name, string Value)> values)
    {
        using var key = machine.CreateSubKey(path);
        foreach (var (name, value) in values)
            key.SetValue(name, value);
    }
}
