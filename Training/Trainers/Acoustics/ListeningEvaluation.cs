using System.Diagnostics;
using System.Globalization;

namespace SapiVoices.Trainers.Acoustics;

/// <summary>Scores voices with the <c>listen</c> script that comes with the data, rendering all its items in one process.</summary>
internal static class ListeningEvaluation
{
    [TrainingTask("evaluate-listening", "Intelligibility of every voice, or of one [VOICE LANGUAGE [RATE [ITEMS]]]")]
    public static void Evaluate(TrainingContext context)
    {
        var library = new VoiceLibrary(context.VoiceData, context.Cache);
        if (context.Arguments is [var name, var language, ..])
        {
            double rate = double.Parse(context.Arguments.ElementAtOrDefault(2) ?? "1", CultureInfo.InvariantCulture);
            Score(context, library.Load(name), language, rate, context.Arguments.ElementAtOrDefault(3));
            return;
        }

        foreach (var voice in library.Voices.Select(info => library.Load(info.Name)))
        {
            Score(context, voice, voice.Info.Language, 1, null);
            Score(context, voice, voice.Info.Language, 2, null);
            Score(context, voice, "en", 1, null);
        }
    }

    private static void Score(TrainingContext context, Voice voice, string language, double rate, string? items)
    {
        items ??= Path.Combine(context.Corpora, "..", "listening", language + ".tsv");
        string folder = Directory.CreateDirectory(Path.Combine(context.Cache, "listening", $"{voice.Info.Name}-{language}")).FullName;
        foreach (var (number, line) in File.ReadLines(items).Index())
            Utterance.Of(voice, line.Split('\t')[0], rate).Save(Path.Combine(folder, $"{number}.wav"));

        Console.Write($"{voice.Info.Name} at {rate}x, ");
        using var listen = Process.Start(Path.Combine(context.Corpora, "..", "tools", "listen"), [language, "--recordings", folder, "--items", items]);
        listen.WaitForExit();
        if (listen.ExitCode != 0)
            throw new IOException($"listen ended with code {listen.ExitCode}.");
    }
}
