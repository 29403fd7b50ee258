using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Acoustics;

namespace SapiVoices.Trainers.Prosody;

/// <summary>A syllable as the front end plans it, beside how a speaker said it.</summary>
/// <param name="Clip">Its recording.</param>
/// <param name="Place">Its place in the planned phrase.</param>
/// <param name="PhraseSyllables">The length of that phrase.</param>
/// <param name="Labels">One for each phone.</param>
/// <param name="Semitones">The pitch of its rhyme from the speaker's median; null if too little is voiced.</param>
/// <param name="PrecedesPause">Whether the speaker paused after it.</param>
internal sealed record SpokenSyllable(Clip Clip, SyllablePlace Place, int PhraseSyllables, PhoneLabel[] Labels, float[]? Semitones, bool PrecedesPause)
{
    /// <summary>Anything further from the median is an error of the pitch tracker.</summary>
    private const float WidestSemitones = 10;

    public static List<SpokenSyllable> Load(TrainingContext context, Corpus corpus)
    {
        var (corpora, transcriber) = (new AlignedCorpus(context), new Transcriber(new DataFolder(context.VoiceData), context.Cache));
        var syllables = new List<SpokenSyllable>();
        foreach (var speaker in corpora.Speakers(corpus))
        {
            foreach (var (clip, labels) in corpora.Labelled(speaker))
            {
                var phrases = transcriber.Phrases(clip.Text, corpus.Language).ConvertAll(phrase => corpus.IsCutFromSentences ? phrase with { Break = PhraseBreak.None } : phrase);
                float median = corpus.Gender is null ? MedianPitch(clip.Frames.Pitch) : speaker.Speaker.Pitch;
                syllables.AddRange(Match(clip, phrases.ConvertAll(SyllablePlace.Of), labels, median));
            }
        }

        return syllables;
    }

    public static float MedianPitch(float[] pitch) => UnitJudge.Median(pitch.Where(hertz => hertz > 0).DefaultIfEmpty(1));

    /// <summary>The pitch at even points from the nucleus to the last sonorant, given the pitch of each frame.</summary>
    public static float[]? RhymePitch(IEnumerable<PhoneLabel> rhyme, float[] pitch, float medianHertz)
    {
        var sonorants = rhyme.TakeWhile((label, index) => index == 0 || label.Phone.Manner >= Manner.Nasal).ToList();
        int start = (int)MathF.Ceiling(sonorants[0].Start / SpeechFrames.StepSeconds), end = Math.Min(pitch.Length, (int)(sonorants[^1].End / SpeechFrames.StepSeconds));
        var voiced = Enumerable.Range(start, Math.Max(0, end - start)).Where(frame => pitch[frame] > 0)
            .Select(frame => (Frame: frame, Semitones: 12 * MathF.Log2(pitch[frame] / medianHertz))).Where(point => Math.Abs(point.Semitones) < WidestSemitones).ToList();
        if (voiced.Count < Math.Max(3, (end - start) / 2))
            return null;
        return [.. Enumerable.Range(0, PitchPoints.Count).Select(point => start + (end - 1f - start) * point / (PitchPoints.Count - 1))
            .Select(frame => voiced.MinBy(near => Math.Abs(near.Frame - frame)).Semitones)];
    }

    private static IEnumerable<SpokenSyllable> Match(Clip clip, List<List<SyllablePlace>> phrases, PhoneLabel[] labels, float medianHertz)
    {
        int[] sounding = [.. Enumerable.Range(0, labels.Length).Where(i => labels[i].Phone != Phone.Silence)];

        // The front end has changed since this clip was aligned.
        if (sounding.Length != phrases.Sum(places => places.Sum(place => place.Phones.Sum(phone => phone.Parts.Count))))
            yield break;
        int next = 0;
        foreach (var places in phrases)
        {
            foreach (var place in places)
            {
                var own = Array.ConvertAll(place.Phones, phone => new PhoneLabel(phone, labels[sounding[next]].Start, labels[sounding[(next += phone.Parts.Count) - 1]].End));
                bool pauses = next == sounding.Length || sounding[next] != sounding[next - 1] + 1;
                yield return new SpokenSyllable(clip, place, places.Count, own, RhymePitch(own.Skip(place.Nucleus), clip.Frames.Pitch, medianHertz), pauses);
            }
        }
    }
}
