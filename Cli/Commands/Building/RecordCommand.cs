using System.CommandLine;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Prompts;
using SapiVoices.Builder.Studio;
using SapiVoices.Cli.Audio;

namespace SapiVoices.Cli.Commands.Building;

internal static class RecordCommand
{
    public static Command Create()
    {
        var folder = VoiceCommand.FolderArgument();
        var again = new Option<int[]>("--again") { Description = "The numbers of prompts to record again", AllowMultipleArgumentsPerToken = true };
        var command = new Command("record", "Record the folder's prompts from the microphone, going on where you stopped") { folder, again };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            var prompts = PromptList.Find(path) ?? throw new FileNotFoundException($"{path} has no prompts. Make them with 'sapivoices voice prompts'.");
            var library = new VoiceLibrary(report: CommandRunner.Warn);
            IMicrophone microphone = OperatingSystem.IsWindows() ? new WindowsMicrophone() : new PipedMicrophone();
            var devices = new StudioDevices(microphone, Console.In, Console.Out, Play, text => Say(library.Load(prompts.Language), text));
            new RecordingSession(prompts, devices).Run(parsed.GetValue(again) ?? []);
        });
        return command;
    }

    private static void Play(Recording take)
    {
        using var device = AudioOutput.Open(null, take.SampleRate);
        device.Write(take.ToPcm());
        device.Finish();
    }

    private static void Say(Voice voice, string text)
    {
        using var device = AudioOutput.Open(null, voice.SampleRate);
        device.Write(voice.Speak(text));
        device.Finish();
    }
}
