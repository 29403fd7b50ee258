using System.CommandLine;
using SapiVoices.Cli.Audio;

namespace SapiVoices.Cli.Commands;

internal static class SayCommand
{
    public static Command Create()
    {
        var voiceName = new VoiceOption();
        var output = new Option<string>("--output", "-o") { Description = "Write a WAV file instead of playing; - is standard output" };
        var events = new Option<string>("--events") { Description = "Write sentence, word, bookmark and phoneme events as JSON lines; - is standard output" };
        var command = new Command("say", "Speak a text") { voiceName, output, events };
        var input = new TextInput(command);
        var sound = new SoundChoices(command);
        var reading = new ReadingChoices(command);
        command.SetAction(parsed =>
        {
            var (wavePath, eventsPath) = (parsed.GetValue(output), parsed.GetValue(events));
            RefuseSameFile(wavePath, eventsPath, input.FileOf(parsed));
            var voice = new VoiceLibrary(report: CommandRunner.Warn).Load(parsed.GetRequiredValue(voiceName));
            var speech = voice.Speak(reading.Fragments(parsed, input.Read(parsed)), reading.Options(parsed));
            sound.Apply(parsed, speech);
            speech.ReportsPhonemes = eventsPath is not null;

            // Files are opened last, so that a refused request leaves them as they were.
            using var log = eventsPath is null ? null : new EventLog(eventsPath == "-" ? Console.OpenStandardOutput() : File.Create(eventsPath), voice.SampleRate);
            using var audio = AudioOutput.Open(wavePath, voice.SampleRate);
            audio.Write(speech, log is null ? null : log.Write);
            audio.Finish();
        });
        return command;
    }

    private static void RefuseSameFile(params string?[] paths)
    {
        var named = paths.OfType<string>().Select(path => path == "-" ? "standard output" : Path.GetFullPath(path)).ToList();
        if (named.Find(path => named.IndexOf(path) != named.LastIndexOf(path)) is { } repeated)
            throw new ArgumentException($"--file, --output and --events must differ, but two of them are {repeated}.");
    }
}
