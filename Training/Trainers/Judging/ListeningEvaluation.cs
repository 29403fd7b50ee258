using System.Globalization;
using SapiVoices.Builder.Audio;

namespace SapiVoices.Trainers.Judging;

/// <summary>Scores the voices with the outside judges.</summary>
internal static class ListeningEvaluation
{
    [TrainingTask("evaluate-listening", "What an English recogniser understands of every voice, or of one [VOICE LANGUAGE [RATE [ITEMS]]]")]
    public static void Evaluate(TrainingContext context)
    {
        var library = new VoiceLibrary(context.VoiceData, context.Cache);
        if (context.Arguments is [var name, var language, ..])
        {
            double rate = double.Parse(context.Arguments.ElementAtOrDefault(2) ?? "1", CultureInfo.InvariantCulture);
            Listen(context, library.Load(name), language, rate, context.Arguments.ElementAtOrDefault(3));
            return;
        }

        foreach (var voice in library.Voices.Select(info => library.Load(info.Name)))
        {
            Listen(context, voice, voice.Info.Language, 1, null);
            Listen(context, voice, voice.Info.Language, 2, null);
            Listen(context, voice, "en", 1, null);
        }
    }

    [TrainingTask(
        "evaluate-native", "How native and how natural the voices sound; dev uses the lists for choosing settings [dev] [VOICE...]")]
    public static void EvaluateNative(TrainingContext context)
    {
        var (library, judges) = (new VoiceLibrary(context.VoiceData, context.Cache), new Judges(context));
        bool development = context.Arguments.Contains("dev");
        var named = context.Arguments.Where(argument => argument != "dev").ToList();
        foreach (var voice in (named.Count > 0 ? named : library.Voices.Select(info => info.Name)).Select(library.Load))
        {
            string language = voice.Info.Language;
            var items = judges.Items($"ear-{language}{(development ? "-dev" : "")}.tsv");
            Console.WriteLine($"{voice.Info.Name}, {judges.Ear(language, items, Say(voice, items.Select(item => item[0])))}");
            Console.WriteLine($"{voice.Info.Name}, {judges.Natural(Say(voice, judges.Sentences(language, development ? 1 : 0)))}");
        }
    }

    private static IEnumerable<Recording> Say(Voice voice, IEnumerable<string> texts, double rate = 1) =>
        texts.Select(text => Utterance.Of(voice, text, rate).ToRecording());

    private static void Listen(TrainingContext context, Voice voice, string language, double rate, string? items)
    {
        items ??= context.JudgesFile("listening", language + ".tsv");
        var sounds = Say(voice, File.ReadLines(items).Select(line => line.Split('\t')[0]), rate);
        Console.WriteLine($"{voice.Info.Name} at {rate}x, {new Judges(context).Listen(language, items, sounds)}");
    }
}
