using System.Diagnostics;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Reports;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Recorded;
using SapiVoices.Trainers.Judging;

namespace SapiVoices.Trainers.Building;

/// <summary>Builds voices from public recordings as a user would, and measures them. The voices stay in the cache.</summary>
internal static class BuilderEvaluation
{
    private const int SentencesCompared = 8;

    private static readonly (string Name, VoiceChoices Choices)[] Kinds =
    [
        ("psola", new() { Units = UnitSource.Recorded, Scaling = TimeScaling.Psola }),
        ("oscillator", new() { Units = UnitSource.Recorded, Scaling = TimeScaling.Oscillator }),
        ("generated", new() { Units = UnitSource.Generated }),
    ];

    [TrainingTask("evaluate-builder", "Builds and scores voices from the Czech diphones and from 15 minutes of Sinhala [mk|si [RATE...]]")]
    public static void Evaluate(TrainingContext context)
    {
        SurveyOptions[] corpora =
        [
            new(Path.Combine(context.Corpora, "speech", "cs")) { Language = "mk", PhoneMapFile = Path.Combine("Training", "Trainers", "Building", "czech-as-macedonian.txt") },
            new(Path.Combine(context.Corpora, "speech", "si")) { Language = "si", Minutes = 15 },
        ];
        string[] rates = context.Arguments.Count > 1 ? [.. context.Arguments.Skip(1)] : ["1"];
        foreach (var corpus in corpora.Where(corpus => context.Arguments.Count == 0 || context.Arguments[0] == corpus.Language))
        {
            var log = new BuildLog(Console.WriteLine);
            var survey = Survey.Of(corpus, new DataFolder(context.VoiceData), context.Cache, log);
            Console.WriteLine(new Findings(survey).Summary);
            foreach (var (name, choices) in Kinds)
            {
                string path = Path.Combine(context.Cache, $"{corpus.Language}-{name}.voice");
                VoiceAssembler.Assemble(survey, choices, log).Save(path);
                MeasureScaling(context, new VoiceLibrary(context.VoiceData, context.Cache).Load(path));
                foreach (string rate in rates)
                    ListeningEvaluation.Evaluate(context with { Arguments = [path, corpus.Language!, rate] });
            }
        }
    }

    /// <summary>How far each phone's sound moves when the rate changes, and how long rendering takes.</summary>
    private static void MeasureScaling(TrainingContext context, Voice voice)
    {
        string[] sentences = [.. File.ReadLines(context.TextFile(voice.Info.Language, "sentences-ntrex.txt")).Where(line => !line.Any(char.IsAsciiLetter)).Take(SentencesCompared)];
        var normal = Array.ConvertAll(sentences, sentence => Utterance.Of(voice, sentence));
        double Change(double rate) => sentences.Zip(normal).SelectMany(pair => Phones(Utterance.Of(voice, pair.First, rate)).Zip(Phones(pair.Second), SoundDistance.Between)).Average();

        var before = Process.GetCurrentProcess().TotalProcessorTime;
        double seconds = sentences.Sum(sentence => (double)Utterance.Of(voice, sentence).Samples.Length / voice.SampleRate);
        double speed = seconds / (Process.GetCurrentProcess().TotalProcessorTime - before).TotalSeconds;
        Console.WriteLine($"{voice.Info.Name}: {new FileInfo(voice.Info.Path).Length / 1e6:0.0} MB, {speed:0} times real time; "
            + $"voiced phones change by {Change(0.5):0.00} dB at half speed and {Change(2):0.00} dB at double");
    }

    private static IEnumerable<Recording> Phones(Utterance utterance)
    {
        var sound = utterance.ToRecording();
        return utterance.Labels.Where(label => label.Phone.Manner >= Manner.Nasal).Select(label => sound.Slice(label.Start, Math.Max(label.End, label.Start + 0.01)));
    }
}
