using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Acoustics;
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
        var utterances = sentences.Select(sentence => Utterance.Of(voice, sentence, rate)).ToList();
        var syllables = new List<(int Half, Tone Tone, float[]? Points)>();
        foreach (var (index, pitch) in trackPitch(utterances).Index())
        {
            var labels = new Queue<PhoneLabel>(utterances[index].Labels.Where(label => label.Phone != Phone.Silence));
            foreach (var place in transcriber.Phrases(sentences[index], voice.Info.Language).SelectMany(SyllablePlace.Of))
            {
                var own = Array.ConvertAll(place.Phones, _ => labels.Dequeue());
                if (place.Syllable is { Stress: not Stress.None, Tone: not Tone.None })
                    syllables.Add((index % 2, place.Syllable.Tone, SpokenSyllable.RhymePitch(own.Skip(place.Nucleus), pitch, voice.Inventory.Header.Pitch)));
            }
        }

        int right = syllables.Count(syllable => syllable.Points is { } points && syllable.Tone == syllables
            .Where(other => other.Half != syllable.Half && other.Points is not null)
            .OrderBy(other => other.Points!.Zip(points, (a, b) => (a - b) * (a - b)).Sum()).Take(3)
            .CountBy(other => other.Tone).MaxBy(votes => votes.Value).Key);
        return ((double)right / syllables.Count, syllables.Count);
    }

    private static int Frame(float seconds) => (int)(seconds / SpeechFrames.StepSeconds);

    private Utterance Say(string ipa) => Utterance.Of(voice, new Fragment(FragmentKind.Phonemes, "?".AsMemory()) { Substitute = ipa });
}
