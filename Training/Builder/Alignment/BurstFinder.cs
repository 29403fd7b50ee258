using SapiVoices.Builder.Analysis;
using SapiVoices.Frontend.Phonetics;
using static SapiVoices.Builder.Analysis.SpeechFrames;

namespace SapiVoices.Builder.Alignment;

/// <summary>Puts each plosive's middle on its burst and its end where voicing starts. Averaged without these landmarks, bursts blur away.</summary>
internal static class BurstFinder
{
    private const float BurstAboveHertz = 1200;
    private const float LeastRiseDecibels = 7;

    /// <summary>A plosive in which no burst is found gets its middle at its end.</summary>
    public static void Refine(PhoneLabel[] labels, SpeechFrames frames)
    {
        float[] level = frames.BandLevels(BurstAboveHertz);
        int Frame(float seconds) => Math.Clamp((int)MathF.Ceiling(seconds / StepSeconds), 0, frames.Count - 1);
        for (int i = 0; i < labels.Length; i++)
        {
            var label = labels[i];
            if (!label.Phone.IsPlosive || label.Phone.Place == Place.Glottal)
                continue;
            labels[i] = label with { Middle = label.End };
            if (label.Phone.Has(Traits.Unreleased))
                continue;

            // After a pause the closure is silent, so the aligner may have given it to the pause.
            bool afterPause = i > 0 && labels[i - 1].Phone == Phone.Silence;
            float earliest = afterPause ? Math.Max(labels[i - 1].Middle, label.Start - 0.04f) : label.Start;
            var next = i + 1 < labels.Length ? labels[i + 1] : new PhoneLabel(Phone.Silence, label.End, label.End);
            float latest = next.Phone.IsPlosive ? label.End : Math.Min(label.End + 0.02f, next.Middle);
            // A long release can end quieter than a weak closure, and the vowel after it is no burst.
            bool longRelease = label.Phone.Manner == Manner.Affricate || label.Phone.Has(Traits.Aspirated);
            float closed = longRelease ? float.Lerp(label.Start, label.End, 0.55f) : label.End;
            int? found =
                FindBurst(level, Frame(earliest), Frame(closed), Frame(longRelease ? float.Lerp(label.Start, label.End, 0.75f) : latest));
            if ((found ?? (longRelease ? Frame(float.Lerp(label.Start, label.End, 0.3f)) : null)) is not { } burst)
                continue;

            float middle = (burst - 0.5f) * StepSeconds, end = Math.Max(label.End, middle + StepSeconds);
            if (!label.Phone.Has(Traits.Voiced) && next.Phone.Manner >= Manner.Nasal)
            {
                int voiced = burst + 2;
                while (voiced < Frame(next.Middle) && (frames.Pitch[voiced] == 0 || frames.Loudness[voiced] < frames.SpeechLevel - 20))
                    voiced++;
                end = (voiced - 0.5f) * StepSeconds;
            }
            else if (next.Phone.Manner >= Manner.Nasal && label.Phone.Manner == Manner.Stop)
            {
                end = middle + 2 * StepSeconds;
            }

            end = Math.Max(middle, Math.Min(end, next.End - StepSeconds));
            labels[i] = new PhoneLabel(label.Phone, Math.Min(label.Start, Math.Max(earliest, middle - 0.03f)), middle, end);
            if (afterPause)
                labels[i - 1] = new PhoneLabel(Phone.Silence, labels[i - 1].Start, labels[i].Start);
            if (i + 1 < labels.Length)
                labels[i + 1] = new PhoneLabel(next.Phone, end, next.End);
        }
    }

    /// <summary>The first sharp rise after the quietest frame of the closure.</summary>
    private static int? FindBurst(float[] level, int start, int end, int latest)
    {
        int quietest = start;
        for (int i = start; i < end; i++)
            quietest = level[i] < level[quietest] ? i : quietest;
        float Rise(int i) => level[Math.Min(i + 1, level.Length - 1)] - level[i - 1];
        float steepest = 0;
        for (int i = quietest + 1; i <= latest; i++)
            steepest = Math.Max(steepest, Rise(i));
        for (int i = quietest + 1; i <= latest; i++)
        {
            if (Rise(i) >= Math.Max(LeastRiseDecibels, 0.55f * steepest) && (i == latest || Rise(i) >= Rise(i + 1)))
                return i;
        }

        return null;
    }
}
