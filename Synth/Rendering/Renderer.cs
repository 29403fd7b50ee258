using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Inventories;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Synth.Rendering;

/// <summary>The start of a segment, in samples from where rendering began.</summary>
internal readonly record struct SegmentStart(long Time, Segment Segment, Phone Next, float Length);

/// <summary>Walks the segments one pitch period at a time, overlapping and adding their grains.</summary>
internal sealed class Renderer(SegmentQueue segments, int sampleRate)
{
    private const float LowestHertz = 40, HighestHertz = 800;

    /// <summary>Lets the last grain die away.</summary>
    private const double TailSeconds = 0.005;

    private readonly Dictionary<Inventory, UnitPlayer> players = [];
    private UnitPlayer? player;
    private double time, middle, end;
    private float firstHalf, secondHalf;

    public OverlapAdder Output { get; } = new();

    public Queue<SegmentStart> Starts { get; } = new();

    public bool IsFinished { get; private set; }

    /// <summary>The samples before this are complete, and every segment that starts before it is in <see cref="Starts"/>.</summary>
    public long Complete => IsFinished
        ? (long)(end + (players.Count > 0 ? TailSeconds * sampleRate : 0))
        : (long)time - OverlapAdder.ReachBack;

    /// <summary>Renders one more grain, or begins the next segment.</summary>
    public void Step(double rate, double pitch)
    {
        if (time >= end)
        {
            BeginSegment(rate);
        }
        else if (player is null)
        {
            time = Math.Min(end, time + OverlapAdder.ReachBack);
        }
        else
        {
            float position = (float)(time < middle ? 1 - (middle - time) / firstHalf : 1 + (time - middle) / secondHalf);
            position = Math.Clamp(position, 0, time < middle ? 0.9999f : 2);
            time += player.Add(new Grain(time, position, Period(position, pitch), (float)((time < middle ? middle : end) - time)), Output);
        }
    }

    private void BeginSegment(double rate)
    {
        if (!segments.MoveNext())
        {
            IsFinished = true;
            return;
        }

        var segment = segments.Current;
        var (first, second) = segment.SecondsAt(rate);
        (firstHalf, secondHalf) = ((float)(first * sampleRate), (float)(second * sampleRate));
        Starts.Enqueue(new SegmentStart((long)end, segment, segments.Ahead(1)?.Phone ?? Phone.Silence, firstHalf + secondHalf));
        middle = end + first * sampleRate;
        end = middle + second * sampleRate;

        player = null;
        if (segment.Voice is { } voice && !players.TryGetValue(voice, out player))
            player = players[voice] = voice.CreatePlayer(sampleRate);
        player?.Begin(segments, firstHalf, secondHalf);
    }

    private float Period(float position, double pitch)
    {
        var segment = segments.Current;
        double factor = Factors.Hold(pitch * segment.Style.Pitch, 0.25, 4);
        float hertz = (float)factor * segment.Voice!.Header.Pitch * float.Exp2(segment.SemitonesAt(position) / 12);
        return sampleRate / Math.Clamp(hertz, LowestHertz, HighestHertz);
    }
}
