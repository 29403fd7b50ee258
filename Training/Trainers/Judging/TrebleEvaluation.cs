using SapiVoices.Builder.Analysis;
using SapiVoices.Trainers.Acoustics;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Judging;

/// <summary>Measures the top of the band, which no judge hears, beside the speakers that it comes from.</summary>
internal static class TrebleEvaluation
{
    private static readonly float[] EdgesHertz = [6500, 9000];

    [TrainingTask("evaluate-treble", "The share of each voice's power above 6.5 and above 9 kHz, beside its speaker's")]
    public static void Evaluate(TrainingContext context)
    {
        var library = new VoiceLibrary(context.VoiceData, context.Cache);
        foreach (string[] row in VoiceRecipe.Folder.ReadTable("voices.txt", 3))
        {
            var (voice, slot) = (library.Load(row[0]), new VoiceRecipe(row[1]).Speaker);
            var ours = new Judges(context).Sentences(voice.Info.Language, 0)
                .Select(text => SpeechFrames.Analyze(Utterance.Of(voice, text).ToRecording()));
            var theirs = People.Of(context, slot.Split('-')[0]).Where(person => person.Slot == slot).SelectMany(person => person.Clips);
            Console.WriteLine($"{row[0]}: {Shares([.. ours])} dB; {slot}: {Shares([.. theirs.Select(clip => clip.Frames)])} dB");
        }
    }

    /// <summary>Each recording counts alike, however loud.</summary>
    private static string Shares(List<SpeechFrames> recordings)
    {
        static double Power(float[] levels) => levels.Sum(level => Math.Pow(10, level / 10));
        double Above(float hertz) =>
            10 * Math.Log10(recordings.Average(frames => Power(frames.BandLevels(hertz)) / Power(frames.Loudness)));
        return string.Join(" and ", EdgesHertz.Select(hertz => $"{Above(hertz):0.0}"));
    }
}
