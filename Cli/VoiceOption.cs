using System.CommandLine;
using SapiVoices.Frontend;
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

    /// <summary>The analyzer, with the language that was named or that of the voice that was.</summary>
    public (TextAnalyzer Analyzer, Language Language) OpenFrontEnd(ParseResult parsed)
    {
        var library = new VoiceLibrary(report: CommandRunner.Warn);
        return (library.Analyzer, library.LanguageOrThatOfVoice(parsed.GetRequiredValue(this)));
    }
}
