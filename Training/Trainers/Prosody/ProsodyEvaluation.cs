using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Acoustics;

namespace SapiVoices.Trainers.Prosody;

/// <summary>Compares planned prosody and sound with native speakers' recordings.</summary>
internal static class ProsodyEvaluation
{
    private const int ComparedCepstra = 25;

    [TrainingTask("evaluate-prosody", "Sinhala durations, pitch and spectra on held-out sentences, and Thai tone shapes")]
    public static void Evaluate(TrainingContext context)
    {
        var (sinhala, voiceData) = (Corpus.Of("si"), new DataFolder(context.VoiceData));
        var heldOut = SpokenSyllable.Load(context, sinhala).FindAll(syllable => sinhala.IsHeldOut(syllable.Clip.Id));
        Console.WriteLine($"si: {heldOut.DistinctBy(syllable => syllable.Clip.Id).Count()} held-out sentences, {heldOut.Count} syllables");
        foreach (bool learned in (bool[])[false, true])
        {
            var prosody = new LanguageProsody(ProsodyTable.Load(voiceData, "si", learned));
            var durations = heldOut.SelectMany(syllable => syllable.Labels.Select((label, i) => (1000.0 * prosody.Durations.Seconds(syllable.Place, i, label.Phone), 1000.0 * label.Seconds))).ToList();
            double speed = durations.Average(pair => pair.Item2) / durations.Average(pair => pair.Item1);
            var pitches = PitchPairs(heldOut, prosody.Pitch);
            double level = pitches.Average(pair => pair.Said - pair.Planned);
            Console.WriteLine($"si {(learned ? "learned" : "rules")}: durations {Compare(durations.ConvertAll(pair => (pair.Item1 * speed, pair.Item2)), "ms")}; "
                + $"pitch {Compare(pitches.ConvertAll(pair => (pair.Planned + level, pair.Said)), "semitones")}");
        }

        var voice = new VoiceLibrary(context.VoiceData, context.Cache).Load("si");
        Console.WriteLine($"si: mel-cepstral distortion {heldOut.GroupBy(syllable => syllable.Clip).SelectMany(clip => Distortions(voice, clip.Key, [.. clip.SelectMany(syllable => syllable.Labels)])).Average():0.00} dB");
        CompareTones(SpokenSyllable.Load(context, Corpus.Of("th")), ProsodyTable.Load(voiceData, "th", learned: false));
    }

    private static List<(double Planned, double Said)> PitchPairs(IEnumerable<SpokenSyllable> syllables, PitchModel model)
    {
        var (pairs, shapes) = (new List<(double, double)>(), new List<(int Shape, float Weight)>());
        foreach (var syllable in syllables.Where(syllable => syllable.Semitones is not null))
        {
            PitchModel.ShapesOf(syllable.Place, syllable.PhraseSyllables, shapes);
            var planned = model.Rhyme(shapes);
            for (int i = 0; i < PitchPoints.Count; i++)
                pairs.Add((planned[i], syllable.Semitones![i]));
        }

        return pairs;
    }

    /// <summary>The written shapes, which never saw these recordings, against the native speakers' mean for each tone.</summary>
    private static void CompareTones(List<SpokenSyllable> syllables, ProsodyTable rules)
    {
        var all = new List<(double, double)>();
        foreach (var tone in syllables.Where(syllable => syllable is { Semitones: not null, Place: { IsShortChecked: false, Syllable: { Stress: not Stress.None, Tone: not Tone.None } } })
            .GroupBy(syllable => syllable.Place.Syllable.Tone).OrderBy(group => group.Key))
        {
            double[] said = [.. Enumerable.Range(0, PitchPoints.Count).Select(i => tone.Average(syllable => (double)syllable.Semitones![i]))];
            all.AddRange(rules.Numbers("pitch", $"{tone.Key.ToString().ToLowerInvariant()} tone", PitchPoints.Count)!.Select(value => (double)value).Zip(said));
            Console.WriteLine($"th {tone.Key}, {tone.Count()} native syllables: {string.Join(' ', said.Select(value => $"{value:0.0}"))} semitones");
        }

        Console.WriteLine($"th: written shapes against the native means, {Compare(all, "semitones")}");
    }

    /// <summary>The distance between the voice's frames and the speaker's, with each phone stretched to match.</summary>
    private static IEnumerable<double> Distortions(Voice voice, Clip clip, PhoneLabel[] said)
    {
        var utterance = Utterance.Of(voice, clip.Text);
        var spoken = SpeechFrames.Analyze(utterance.ToRecording());
        float[] Cepstrum(SpeechFrames frames, float seconds)
        {
            float[] frame = new float[SpectralFrame.Size], cepstrum = new float[ComparedCepstra];
            frames.Decode((int)MathF.Round(seconds / SpeechFrames.StepSeconds), frame);
            Envelope.ToCepstrum(frame, cepstrum);
            return cepstrum;
        }

        foreach (var (ours, theirs) in utterance.Labels.Where(label => label.Phone != Phone.Silence).Zip(said))
        {
            for (float offset = 0; offset < theirs.Seconds; offset += SpeechFrames.StepSeconds)
            {
                var pairs = Cepstrum(spoken, ours.Start + offset / theirs.Seconds * ours.Seconds).Zip(Cepstrum(clip.Frames, theirs.Start + offset));
                yield return Math.Sqrt(pairs.Skip(1).Sum(pair => Math.Pow(pair.First - pair.Second, 2)) / SpectralFrame.Knots);
            }
        }
    }

    private static string Compare(List<(double Planned, double Said)> pairs, string unit)
    {
        double planned = pairs.Average(pair => pair.Planned), said = pairs.Average(pair => pair.Said);
        double correlation = pairs.Sum(pair => (pair.Planned - planned) * (pair.Said - said))
            / Math.Sqrt(pairs.Sum(pair => Math.Pow(pair.Planned - planned, 2)) * pairs.Sum(pair => Math.Pow(pair.Said - said, 2)));
        return $"RMS error {Math.Sqrt(pairs.Average(pair => Math.Pow(pair.Planned - pair.Said, 2))):0.00} {unit}, correlation {correlation:0.00}";
    }
}
