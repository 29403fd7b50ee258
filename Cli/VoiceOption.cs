using System.CommandLine;
using SapiVoices.Frontend.Languages;

namespace SapiVoices.Cli;

internal sealed class VoiceOption : Option<string>
{
    public VoiceOption()
        : base("--voice", "-v")
    {
        Description = "A language code (km, th, si, mk, en) or a voice's name";
        Required = true;
    }

    /// <summary>The language that was named, or that of the voice that was.</summary>
    public Language LanguageIn(ParseResult parsed, LanguageCatalog languages)
    {
        string name = parsed.GetRequiredValue(this);
        return languages.All.FirstOrDefault(language => language.Code == name) ?? new VoiceLibrary(report: CommandRunner.Warn).Load(name).Language;
    }
}
