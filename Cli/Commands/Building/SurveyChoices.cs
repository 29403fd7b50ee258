using System.CommandLine;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Storage;

namespace SapiVoices.Cli.Commands.Building;

/// <summary>The options that say which recordings <c>build</c> and <c>check</c> read.</summary>
internal sealed class SurveyChoices
{
    private readonly Argument<string> folder = VoiceCommand.FolderArgument();
    private readonly Option<string> language = VoiceCommand.LanguageOption();
    private readonly Option<string> phoneMap = new("--phone-map") { Description = "A file that gives the IPA for the symbols in TextGrids or a diphone index" };
    private readonly Option<string> speaker = new("--speaker") { Description = "Whose recordings to use, where there are several people's; by default who has most" };
    private readonly Option<VoiceGender?> gender = new("--gender") { Description = "By default told from the pitch", HelpName = "male|female" };
    private readonly Option<double> minutes = new("--minutes") { Description = "The most sound to use", DefaultValueFactory = _ => SurveyOptions.DefaultMinutes };

    public SurveyChoices(Command command)
    {
        command.Add(folder);
        foreach (var option in new Option[] { language, phoneMap, speaker, gender, minutes })
            command.Add(option);
    }

    public Survey Run(ParseResult parsed, BuildLog log)
    {
        var options = new SurveyOptions(parsed.GetRequiredValue(folder))
        {
            Language = parsed.GetValue(language),
            PhoneMapFile = parsed.GetValue(phoneMap),
            Speaker = parsed.GetValue(speaker),
            Gender = parsed.GetValue(gender),
            Minutes = parsed.GetValue(minutes) is > 0 and <= SurveyOptions.MostMinutes and var most
                ? most
                : throw new ArgumentException($"--minutes must be above 0 and at most {SurveyOptions.MostMinutes}."),
        };
        return Survey.Of(options, DataFolder.BesideProgram, UserFolder.Default, log);
    }
}
