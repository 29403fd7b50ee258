using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Voices;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Storage;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth.Prosody;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Prosody;

/// <summary>A syllable as the front end plans it, beside how a speaker said it.</summary>
/// <param name="Clip">Its recording.</param>
/// <param name="Place">Its place in the planned phrase.</param>
/// <param name="PhraseSyllables">The length of that phrase.</param>
/// <param name="Labels">One for each phone.</param>
/// <param name="Semitones">The pitch of its rhyme from the speaker's median; null if too little is voiced.</param>
/// <param name="PauseSeconds">How long the speaker paused after it; infinite at the end.</param>
/// <param name="Break">The pause that we plan after its phrase.</param>
internal sealed record SpokenSyllable(
    AlignedClip Clip, SyllablePlace Place, int PhraseSyllables, PhoneLabel[] Labels, float[]? Semitones,
    float PauseSeconds, PhraseBreak Break)
{
    /// <summary>Anything further from the median is an error of the pitch tracker.</summary>
    private const float WidestSemitones = 10;

    public Phone Vowel => Place.Phones[Place.Nucleus];

    /// <summary>The loudest frame of its vowel, from the recording's speech level.</summary>
    public float Decibels => Clip.Clip.Frames.Between(Labels[Place.Nucleus].Start, Labels[Place.Nucleus].End)
        .Select(frame => Clip.Clip.Frames.Loudness[frame] - Clip.Clip.Frames.SpeechLevel).DefaultIfEmpty().Max();

    public static List<SpokenSyllable> Load(TrainingContext context, string language)
    {
        var transcriber = new Transcriber(new DataFolder(context.VoiceData), context.Cache);
        return [.. new AlignedCorpus(context).Load(language)
            .SelectMany(clip => Match(clip, transcriber.Phrases(clip.Clip.Text, language)))];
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

    /// <summary>Takes the label of the next phone. The aligner knows a diphthong as its two vowels.</summary>
    public static PhoneLabel Take(Queue<PhoneLabel> said, Phone phone)
    {
        var first = said.Dequeue();
        return phone.IsDiphthong ? new PhoneLabel(phone, first.Start, first.End, said.Dequeue().End) : first;
    }

    private static IEnumerable<SpokenSyllable> Match(AlignedClip clip, List<Phrase> phrases)
    {
        var sounding = new Queue<PhoneLabel>(clip.Labels.Where(label => label.Phone != Phone.Silence));
        if (clip.Clip.Corpus.IsCutFromSentences)
            phrases = phrases.ConvertAll(phrase => phrase with { Break = PhraseBreak.None });

        // The front end has changed since this clip was aligned.
        if (sounding.Count != phrases.SelectMany(SyllablePlace.Of).SelectMany(place => place.Phones).Sum(phone => phone.Parts.Count))
            yield break;
        foreach (var phrase in phrases)
        {
            var places = SyllablePlace.Of(phrase);
            foreach (var place in places)
            {
                var own = Array.ConvertAll(place.Phones, phone => Take(sounding, phone));
                float pause = sounding.TryPeek(out var next) ? MathF.Round(next.Start - own[^1].End, 2) : float.PositiveInfinity;
                float[]? semitones = RhymePitch(own.Skip(place.Nucleus), clip.Clip.Frames.Pitch, clip.Person.Speaker.Pitch);
                yield return new SpokenSyllable(clip, place, places.Count, own, semitones, pause, phrase.Break);
            }
        }
    }
}
