using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;

namespace SapiVoices.Synth.Prosody;

/// <summary>Gives the syllables of a phrase their segments, with durations and one connected pitch contour.</summary>
internal sealed class PhraseShaper(IVoiceCast cast)
{
    /// <summary>A closure beside a pause is silent or nearly so, and would only delay the listener.</summary>
    private const float EdgeClosureSeconds = 0.035f;

    /// <summary>A voiceless stop that starts a phrase is released more slowly, and has nothing but its release to be known by.</summary>
    private const float FirstReleaseSeconds = 0.012f;

    /// <summary>Where no consonant gives time to move, a rhyme starts this far towards where the last one ended.</summary>
    private const float CarryOver = 0.15f;

    private readonly List<(int Shape, float Weight)> shapes = [];
    private float? lastSemitones;

    /// <summary>The segments of each syllable, in order.</summary>
    public List<(Word Word, Segment[] Segments)> Shape(Phrase phrase, bool followsPause)
    {
        var places = SyllablePlace.Of(phrase);
        var syllables = new List<(Word Word, Segment[] Segments)>(places.Count);
        if (followsPause)
            lastSemitones = null;
        foreach (var place in places)
        {
            var prosody = cast.ProsodyOf(place.Word.Language);
            var segments = Time(place, prosody);
            PitchModel.ShapesOf(place, places.Count, shapes);
            Tune(segments, place.Nucleus, prosody.Pitch.Rhyme(shapes));
            float gain = prosody.Pitch.Gain(shapes);
            foreach (var segment in segments.AsSpan(place.Nucleus))
                segment.Decibels += gain;
            syllables.Add((place.Word, segments));
        }

        if (syllables.Count == 0)
            return syllables;
        if (followsPause && syllables[0].Segments[0] is { Phone.IsPlosive: true } first)
        {
            first.FirstHalf = first.Phone.Has(Traits.Voiced) ? Math.Min(first.FirstHalf, EdgeClosureSeconds) : 0;
            first.SecondHalf += first.FirstHalf == 0 && first.SecondHalf > 0 ? FirstReleaseSeconds : 0;
        }

        if (phrase.Break != PhraseBreak.None && syllables[^1].Segments[^1] is { Phone.IsPlosive: true, SecondHalf: 0 } last)
            last.FirstHalf = Math.Min(last.FirstHalf, EdgeClosureSeconds);

        var tempo = new Tempo(syllables.SelectMany(syllable => syllable.Segments));
        syllables.ForEach(syllable => Array.ForEach(syllable.Segments, segment => segment.Tempo = tempo));
        return syllables;
    }

    private Segment[] Time(SyllablePlace place, LanguageProsody prosody)
    {
        var voice = cast.VoiceOf(place.Word);
        var segments = new Segment[place.Phones.Length];
        for (int i = 0; i < segments.Length; i++)
        {
            Phone phone = prosody.Allophone(place, i), next = place.After(i);
            var (first, second) = prosody.Durations.Halves(phone, prosody.Durations.Seconds(place, i, phone), next);
            // Two plosives made in one place share one closure and one burst.
            if (phone.IsPlosive && next.IsPlosive && next.Place == phone.Place)
                (first, second) = (first + second, 0);
            segments[i] = new Segment
            {
                Phone = phone,
                Voice = voice,
                Language = place.Word.Language.Code,
                Style = place.Word.Style,
                IsStressed = place.Syllable.Stress == Stress.Primary,
                StartsSyllable = i == 0,
                FirstHalf = first,
                SecondHalf = second,
                Decibels = prosody.Decibels(place, i),
            };
        }

        return segments;
    }

    /// <summary>Lays the shape over the voiced part of the rhyme. The onset glides to its start from the syllable before.</summary>
    private void Tune(Segment[] segments, int nucleus, PitchPoints rhyme)
    {
        int end = nucleus + 1;
        while (end < segments.Length && segments[end].Phone.Manner >= Manner.Nasal)
            end++;
        float from = lastSemitones ?? rhyme[0];
        rhyme[0] += (nucleus == 0 ? 1 : CarryOver) * (from - rhyme[0]);

        var glide = default(PitchPoints);
        for (int i = 0; i < PitchPoints.Count; i++)
            glide[i] = from + (rhyme[0] - from) * i / (PitchPoints.Count - 1);
        Lay(glide, segments.AsSpan(0, nucleus));
        Lay(rhyme, segments.AsSpan(nucleus..end));
        lastSemitones = rhyme[^1];
        foreach (var coda in segments.AsSpan(end))
            ((Span<float>)coda.Pitch).Fill(rhyme[^1]);
    }

    private static void Lay(PitchPoints shape, Span<Segment> segments)
    {
        float total = 0, elapsed = 0;
        foreach (var segment in segments)
            total += segment.FirstHalf + segment.SecondHalf;
        foreach (var segment in segments)
        {
            float length = segment.FirstHalf + segment.SecondHalf;
            for (int i = 0; i < PitchPoints.Count; i++)
                segment.Pitch[i] = shape.At((elapsed + length * i / (PitchPoints.Count - 1)) / total);
            elapsed += length;
        }
    }
}
