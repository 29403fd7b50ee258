using System.CommandLine;

namespace SapiVoices.Cli.Commands;

internal static class VoicesCommand
{
    public static Command Create()
    {
        var credits = new Option<bool>("--credits") { Description = "Also say whose recordings each voice comes from" };
        var command = new Command("voices", "List the voices: name, language, gender and sample rate") { credits };
        command.SetAction(parsed =>
        {
            var voices = new VoiceLibrary(report: CommandRunner.Warn).Voices;
            if (voices.Count == 0)
                throw new VoiceDataException("No voice is installed. Install SapiVoices again.");
            int width = voices.Max(voice => voice.Name.Length);
            using var output = CommandRunner.OpenOutput();
            foreach (var voice in voices)
            {
                string gender = voice.Gender == VoiceGender.Male ? "male" : "female";
                output.WriteLine($"{voice.Name.PadRight(width)}  {voice.Language}  {gender,-6}  {voice.SampleRate} Hz{(voice.IsDefault ? "  default" : "")}");
                if (parsed.GetValue(credits))
                    output.WriteLine($"    {voice.Credits.ReplaceLineEndings("\n    ")}");
            }
        });
        return command;
    }
}
