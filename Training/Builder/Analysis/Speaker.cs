using System.Numerics.Tensors;
using SapiVoices.Synth.Inventories;

namespace SapiVoices.Builder.Analysis;

/// <summary>What sets one speaker and microphone apart. Taking it out of their frames lets all speakers train one model.</summary>
/// <param name="FormantScale">How much higher their formants lie than a man's.</param>
/// <param name="HighestHertz">The top of what was recorded.</param>
/// <param name="Pitch">Their median pitch, in Hz.</param>
/// <param name="Timbre">Their mean vowel envelope, once warped to a man's and levelled.</param>
internal sealed record Speaker(float FormantScale, float HighestHertz, float Pitch, float[] Timbre)
{
    /// <summary>Where nobody says, a voice mostly above this is taken for a woman's.</summary>
    private const float WomenAboveHertz = 160;

    /// <summary>Anything this far below the speaker's vowels is only the room.</summary>
    private const float QuietestDecibels = -55;

    private readonly float[] warpSources = Envelope.WarpSources(FormantScale, HighestHertz);

    /// <summary>How many knots of a normalised frame were recorded.</summary>
    public int KnownKnots => (int)SpectralFrame.KnotAt(HighestHertz / FormantScale) + 1;

    public static VoiceGender GuessGender(IEnumerable<SpeechFrames> recordings) =>
        recordings.SelectMany(frames => frames.Pitch).Where(hertz => hertz > 0).Sum(hertz => hertz > WomenAboveHertz ? 1 : -1) > 0
            ? VoiceGender.Female
            : VoiceGender.Male;

    /// <param name="recordings">All of one speaker.</param>
    /// <param name="gender">Sets the length of the vocal tract.</param>
    /// <param name="sampleRate">That of the original recordings.</param>
    /// <exception cref="InvalidDataException">They hold no voiced speech.</exception>
    public static Speaker Measure(IEnumerable<SpeechFrames> recordings, VoiceGender gender, int sampleRate)
    {
        float highest = Math.Min(sampleRate, 22050) * 0.47f;
        var bare = new Speaker(gender == VoiceGender.Male ? 1 : 1.16f, highest, 0, new float[SpectralFrame.Knots]);
        float[] sum = new float[SpectralFrame.Knots], frame = new float[SpectralFrame.Size];
        var pitches = new List<float>();
        foreach (var frames in recordings)
        {
            for (int i = 0; i < frames.Count; i += 3)
            {
                if (frames.Pitch[i] == 0 || frames.Loudness[i] < frames.SpeechLevel - 3)
                    continue;
                bare.Level(frames, i, frame);
                TensorPrimitives.Add(sum, frame.AsSpan(0, sum.Length), sum);
                pitches.Add(frames.Pitch[i]);
            }
        }

        if (pitches.Count == 0)
            throw new InvalidDataException("The recordings hold no voiced speech.");
        pitches.Sort();
        TensorPrimitives.Divide(sum, pitches.Count, sum);
        return new Speaker(bare.FormantScale, bare.HighestHertz, pitches[pitches.Count / 2], sum);
    }

    /// <summary>A frame with the speaker taken out: 0 dB at every knot is their mean vowel.</summary>
    public void Normalize(SpeechFrames frames, int index, Span<float> frame)
    {
        Level(frames, index, frame);
        var knots = frame[..SpectralFrame.Knots];
        TensorPrimitives.Subtract(knots, Timbre, knots);
        TensorPrimitives.Max(knots, QuietestDecibels, knots);
    }

    private void Level(SpeechFrames frames, int index, Span<float> frame)
    {
        frames.Decode(index, frame);
        Envelope.Warp(frame, warpSources);
        TensorPrimitives.Subtract(frame[..SpectralFrame.Knots], frames.SpeechLevel, frame[..SpectralFrame.Knots]);
    }
}
