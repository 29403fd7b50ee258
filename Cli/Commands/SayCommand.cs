using System.CommandLine;
using SapiVoices.Cli.Audio;

namespace SapiVoices.Cli.Commands;

internal static class SayCommand
{
    public static Command Create()
    {
        var voiceName = new VoiceOption { Required = false, Description = $"{VoiceOption.Meaning}; by default the text chooses" };
        var output = new Option<string>("--output", "-o") { Description = "Write a WAV file instead of playing; - is standard output" };
        var events = new Option<string>("--events") { Description = "Write sentence, word, bookmark and phoneme events as JSON lines; - is standard output" };
        var plot = new Option<string>("--plot") { Description = "Draw the spectrogram, pitch and phones as a PNG file instead of playing" };
        var command = new Command("say", "Speak a text") { voiceName, output, events, plot };
        var input = new TextInput(command);
        var sound = new SoundChoices(command);
        var reading = new ReadingChoices(command);
        command.SetAction(parsed =>
        {
            var (wavePath, eventsPath, plotPath) = (parsed.GetValue(output), parsed.GetValue(events), parsed.GetValue(plot));
            AudioOutput.RefuseOtherFormat(wavePath);
            RefuseSameFile(wavePath, eventsPath, plotPath, input.FileOf(parsed));
            if (plotPath?.EndsWith(".png", StringComparison.OrdinalIgnoreCase) == false)
                throw new ArgumentException("--plot needs the name of a file, ending in .png.");
            var library = new VoiceLibrary(report: CommandRunner.Warn);
            var named = parsed.GetValue(voiceName) is { } name ? library.Load(name) : null;
            string text = input.Read(parsed);
            var voice = named ?? library.Choose(new VoiceRequest { Text = text });
            var speech = voice.Speak(reading.Fragments(parsed, text), reading.Options(parsed));
            sound.Apply(parsed, speech);
            speech.ReportsPhonemes = (eventsPath ?? plotPath) is not null;

            // Files are opened last, so that a refused request leaves them as they were.
            using var log = eventsPath is null ? null : new EventLog(eventsPath == "-" ? Console.OpenStandardOutput() : File.Create(eventsPath), voice.SampleRate);
            using var audio = plotPath is null
                ? AudioOutput.Open(wavePath, voice.SampleRate)
                : new PlotOutput(plotPath, voice.SampleRate, wavePath is null ? null : AudioOutput.Open(wavePath, voice.SampleRate));
            audio.Write(speech, happened =>
            {
                log?.Write(happened);
                (audio as PlotOutput)?.Note(happened);
            });
            audio.Finish();
        });
        return command;
    }

    private static void RefuseSameFile(params string?[] paths)
    {
        var named = paths.OfType<string>().Select(path => path == "-" ? "standard output" : Path.GetFullPath(path)).ToList();
        if (named.Find(path => named.IndexOf(path) != named.LastIndexOf(path)) is { } repeated)
            throw new ArgumentException($"--file, --output, --events and --plot must differ, but two of them are {repeated}.");
    }
}
