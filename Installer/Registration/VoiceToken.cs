namespace SapiVoices.Installer.Registration;

/// <summary>What SAPI's registry says of one voice.</summary>
/// <param name="Voice">What the engine loads: a shipped voice's name, or the full path of a user's own.</param>
/// <param name="DisplayName">What screen readers list.</param>
/// <param name="LocalName">What they list where Windows itself runs in the voice's language.</param>
/// <param name="Lcid">The language, in bare hexadecimal.</param>
/// <param name="Gender">Male or Female.</param>
internal sealed record VoiceToken(string Voice, string DisplayName, string LocalName, string Lcid, string Gender)
{
    /// <summary>The token's value that holds <see cref="Voice"/>.</summary>
    public const string VoiceValue = "Voice";

    public const string Vendor = "SapiVoices";

    /// <summary>The kinds of dialog that SAPI may ask the engine for.</summary>
    public const string SettingsDialog = "EngineProperties", WordsDialog = "AddRemoveWord";

    public bool IsShipped => !Path.IsPathRooted(Voice);

    /// <summary>The voice's name, as <c>sapivoices voices</c> lists it.</summary>
    public string Name => IsShipped ? Voice : Path.GetFileNameWithoutExtension(Voice);

    public static VoiceToken For(VoiceInfo voice, LanguageInfo locale)
    {
        string gender = voice.Gender.ToString();
        var (loaded, distinction) = voice.IsShipped ? (voice.Name, gender) : (voice.Path, voice.Name);
        return new(loaded, $"{Vendor} {locale.Name} {distinction}", $"{Vendor} {locale.NativeName} {distinction}", locale.Lcid, gender);
    }
}
