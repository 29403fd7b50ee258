using System.CommandLine;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Cli;

internal sealed class VoiceOption : Option<string>
{
    public const string Meaning = "A language code or a voice's name, as 'sapivoices voices' lists them";

    public VoiceOption()
        : base("--voice", "-v")
    {
        Description = Meaning;
        Required = true;
    }

    /// <summary>The language that was named, or that of the voice that was.</summary>
    public Language LanguageIn(ParseResult parsed, LanguageCatalog languages)
    {
        string name = parsed.GetRequiredValue(this);
        return languages.All.FirstOrDefault(language => language.Code == name) ?? new VoiceLibrary(report: CommandRunner.Warn).Load(name).Language;
    }
}
