using System.Numerics.Tensors;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Judging;
using SapiVoices.Trainers.Prosody;

namespace SapiVoices.Trainers.Contrasts;

/// <summary>Measures, in a voice's audio, the contrasts that the intelligibility test cannot hear: tone, aspiration and length.</summary>
/// <param name="voice">The voice to measure.</param>
/// <param name="trackPitch">Gives each utterance's pitch every 5 ms.</param>
internal sealed class ContrastMeter(Voice voice, Func<IReadOnlyList<Utterance>, List<float[]>> trackPitch)
{
    private const float FrameMilliseconds = SpeechFrames.StepSeconds * 1000;

    /// <summary>Milliseconds from the burst to voicing, averaged over vowels, for a stop that starts the second syllable.</summary>
    public double VoiceOnsetTime(string stop, string tone = "")
    {
        var utterances = ((string[])["aː", "iː", "uː"]).Select(vowel => Say($"m aː {tone} . ˈ {stop} {vowel} {tone}")).ToList();
        return utterances.Zip(trackPitch(utterances), (utterance, pitch) =>
        {
            // Events only say where to look: the burst is the first sharp rise after the closure.
            var label = utterance.Labels[2];
            float[] level = SpeechFrames.Analyze(utterance.ToRecording()).BandLevels(1200);
            var frames = Enumerable.Range(Frame(label.Start), Frame(label.End) - Frame(label.Start) + 2).ToList();
            int quietest = frames.MinBy(frame => level[frame]);
            int burst = frames.First(frame => frame > quietest && level[frame] > (level[quietest] + level[frames[^1]]) / 2 - 6);
            return (Array.FindIndex(pitch, burst, hertz => hertz > 0) - burst) * FrameMilliseconds;
        }).Average();
    }

    /// <summary>Milliseconds of voicing between two voiceless consonants.</summary>
    public List<double> VowelLengths(IEnumerable<string> vowels, string tone = "")
    {
        var utterances = vowels.Select(vowel => Say($"ˈ s {vowel} t {tone}")).ToList();
        return [.. trackPitch(utterances).Select(pitch => (double)pitch.Count(hertz => hertz is > 0 and < 400) * FrameMilliseconds)];
    }

    /// <summary>
    /// The share of stressed syllables whose tone is told from five pitch points of the rhyme. Each is given the tone of
    /// its nearest neighbours in the other half of the sentences; one that is too little voiced counts as wrong.
    /// </summary>
    public (double Share, int Count) TonesToldApart(IReadOnlyList<string> sentences, Transcriber transcriber, double rate = 1)
    {
        var syllables = Tones(sentences, transcriber, rate);
        var halves = syllables.ToLookup(syllable => syllable.Sentence % 2, syllable => (syllable.Tone, syllable.Points));
        int right = syllables.Count(own => own.Points is not null && own.Tone == Vote(halves[1 - own.Sentence % 2], own.Points, 3));
        return ((double)right / syllables.Count, syllables.Count);
    }

    /// <summary>The tone meant and the pitch heard in each stressed syllable; no pitch where too little is voiced.</summary>
    public List<(int Sentence, Tone Tone, float[]? Points)> Tones(IReadOnlyList<string> sentences, Transcriber transcriber, double rate = 1)
    {
        var utterances = sentences.Select(sentence => Utterance.Of(voice, sentence, rate)).ToList();
        var tracks = trackPitch(utterances);
        float median = SpokenSyllable.MedianPitch([.. tracks.SelectMany(pitch => pitch)]);
        var syllables = new List<(int, Tone, float[]?)>();
        foreach (var (index, pitch) in tracks.Index())
        {
            var labels = new Queue<PhoneLabel>(utterances[index].Labels.Where(label => label.Phone != Phone.Silence));
            foreach (var place in transcriber.Phrases(sentences[index], voice.Info.Language).SelectMany(SyllablePlace.Of))
            {
                var own = Array.ConvertAll(place.Phones, _ => labels.Dequeue());
                if (CarriesTone(place.Syllable))
                    syllables.Add((index, place.Syllable.Tone, SpokenSyllable.RhymePitch(own.Skip(place.Nucleus), pitch, median)));
            }
        }

        return syllables;
    }

    public static bool CarriesTone(Syllable syllable) => syllable is { Stress: not Stress.None, Tone: not Tone.None };

    /// <summary>The commonest tone among the examples nearest to <paramref name="points"/>.</summary>
    public static Tone Vote(IEnumerable<(Tone Tone, float[]? Points)> examples, float[] points, int neighbours) => examples
        .Where(example => example.Points is not null).OrderBy(example => TensorPrimitives.Distance<float>(example.Points, points))
        .Take(neighbours)
        .CountBy(example => example.Tone).MaxBy(votes => votes.Value).Key;

    public static List<float[]> OwnTracker(IReadOnlyList<Utterance> utterances) =>
        [.. utterances.Select(utterance => PitchTracker.Track(utterance.ToRecording(), SpeechFrames.StepSeconds))];

    private static int Frame(float seconds) => (int)(seconds / SpeechFrames.StepSeconds);

    private Utterance Say(string ipa) => Utterance.Of(voice, new Fragment(FragmentKind.Phonemes, "?".AsMemory()) { Substitute = ipa });
}
