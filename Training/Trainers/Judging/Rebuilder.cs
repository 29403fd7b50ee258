using SapiVoices.Builder.Acoustics;
using SapiVoices.Builder.Alignment;
using SapiVoices.Builder.Analysis;
using SapiVoices.Builder.Audio;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Utterances;
using SapiVoices.Synth;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;
using SapiVoices.Synth.Rendering;
using SapiVoices.Trainers.Prosody;
using SapiVoices.Trainers.Recordings;

namespace SapiVoices.Trainers.Judging;

/// <summary>Which parts of a rebuilt recording come from our voice and not from the speaker.</summary>
[Flags]
internal enum Ours
{
    None = 0,
    Spectra = 1,
    Durations = 2,
    Pitch = 4,
    All = Spectra | Durations | Pitch,
}

/// <summary>Plays a native recording through our renderer, with any of its spectra, durations and pitch swapped for a voice's.</summary>
internal sealed class Rebuilder(VoiceLibrary library, Voice voice)
{
    public Recording Rebuild(AlignedClip clip, IEnumerable<Phrase> phrases, Ours ours)
    {
        var planned = new SegmentPlanner(new VoiceCast(library, voice)).Plan(phrases).ToList();
        var said = new Queue<PhoneLabel>(clip.Labels.Where(label => label.Phone != Phone.Silence));
        var (speaker, segments) = (new RealFrames(voice.Inventory.Header, clip.Clip.Frames), new List<Segment>());
        float lastEnd = said.Peek().Start;
        foreach (var segment in planned)
        {
            if (segment.Voice is null)
            {
                segments.AddRange(ours.HasFlag(Ours.Durations) ? [segment] : []);
                continue;
            }

            var label = SpokenSyllable.Take(said, segment.Phone);
            if (!ours.HasFlag(Ours.Durations) && label.Start - lastEnd > SpeechFrames.StepSeconds)
                segments.Add(new Segment { FirstHalf = label.Start - lastEnd });
            lastEnd = label.End;
            segments.Add(new Segment
            {
                Phone = segment.Phone,
                Voice = ours.HasFlag(Ours.Spectra) ? segment.Voice : speaker,
                Language = segment.Language,
                Decibels = segment.Decibels,
                FirstHalf = ours.HasFlag(Ours.Durations) ? segment.FirstHalf : label.Middle - label.Start,
                SecondHalf = ours.HasFlag(Ours.Durations) ? segment.SecondHalf : label.End - label.Middle,
                Pitch = ours.HasFlag(Ours.Pitch) ? segment.Pitch : RealPitch(clip, label),
            });
            speaker.Labels[segments[^1]] = label;
        }

        return Render(segments);
    }

    private static PitchPoints RealPitch(AlignedClip clip, PhoneLabel label)
    {
        float[] pitch = clip.Clip.Frames.Pitch;
        var points = default(PitchPoints);
        for (int i = 0; i < PitchPoints.Count; i++)
        {
            float position = 2f * i / (PitchPoints.Count - 1), frame = RealFrames.FrameAt(label, position);
            int nearest = Enumerable.Range(0, pitch.Length).Where(index => pitch[index] > 0).MinBy(index => Math.Abs(index - frame));
            points[i] = 12 * MathF.Log2(pitch[nearest] / clip.Person.Speaker.Pitch);
        }

        return points;
    }

    private Recording Render(List<Segment> segments)
    {
        var (stream, samples, buffer) = (new PcmStream(segments, voice.SampleRate), new List<short>(), new short[4096]);
        while (true)
        {
            if (stream.TryTakeStart(1, 1, out _))
                continue;
            int count = stream.Read(buffer, 1);
            if (count == 0)
                return AudioFile.FromPcm([.. samples], voice.SampleRate);
            samples.AddRange(buffer.AsSpan(0, count));
        }
    }

    /// <summary>A voice whose units are one recording's own frames.</summary>
    private sealed class RealFrames(VoiceHeader header, SpeechFrames frames) : Inventory(header)
    {
        public Dictionary<Segment, PhoneLabel> Labels { get; } = [];

        public static float FrameAt(PhoneLabel label, float position) =>
            (position < 1 ? float.Lerp(label.Start, label.Middle, position) : float.Lerp(label.Middle, label.End, position - 1))
                / SpeechFrames.StepSeconds;

        public override UnitPlayer CreatePlayer(int sampleRate) => new Player(frames, Labels, new GrainShaper(sampleRate));
    }

    private sealed class Player(SpeechFrames frames, Dictionary<Segment, PhoneLabel> labels, GrainShaper shaper) : UnitPlayer
    {
        private readonly float[] frame = new float[SpectralFrame.Size];
        private PhoneLabel label;

        public override void Begin(SegmentQueue segments, float firstHalf, float secondHalf) => label = labels[segments.Current];

        public override float Add(in Grain grain, OverlapAdder output)
        {
            frames.Decode((int)MathF.Round(RealFrames.FrameAt(label, grain.Position)), frame);
            for (int knot = 0; knot < SpectralFrame.Knots; knot++)
                frame[knot] += VoiceDesign.VowelDecibels - 3 - frames.SpeechLevel;
            float step = frame[SpectralFrame.Knots] > 0 ? grain.Period : shaper.NoiseStep;
            shaper.Add(frame, grain.Time, step, output);
            return step;
        }
    }
}
