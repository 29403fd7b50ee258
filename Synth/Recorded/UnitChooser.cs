using SapiVoices.Frontend.Phonetics;
using SapiVoices.Synth.Prosody;

namespace SapiVoices.Synth.Recorded;

/// <summary>Chooses recorded units for one speech: the longest match within a syllable, then the nearest in pitch and duration.</summary>
internal sealed class UnitChooser(RecordedInventory inventory)
{
    private const int LongestRun = 8;

    // A unit that needs more change than this sounds worse than a generated one.
    private const float MostSemitones = 8, MostStretch = 3.2f;

    // On the scale of a unit's doubt.
    private const float CostPerSemitone = 0.03f, CostPerDoubling = 0.12f;

    /// <summary>Keeps the few milliseconds of a burst from counting as a great change.</summary>
    private const float SlackSeconds = 0.012f;

    private static readonly Segment Pause = new();

    private Segment? lastChosenFor;
    private int? latest;
    private int leftInRun;

    /// <summary>The units that enter and leave the current segment; null where a generated one must serve.</summary>
    public (int? Entering, int? Leaving) Choose(SegmentQueue segments)
    {
        if (lastChosenFor is null || segments.Previous != lastChosenFor)
        {
            (latest, leftInRun) = (null, 0);
            Advance(segments, -1);
        }

        int? entering = latest;
        Advance(segments, 0);
        lastChosenFor = segments.Current;
        return (entering, latest);
    }

    private static Segment At(SegmentQueue segments, int place) => (place < 0 ? segments.Previous : place == 0 ? segments.Current : segments.Ahead(place)) ?? Pause;

    /// <summary>Moves on to the diphone that leaves the segment so many places from the current one.</summary>
    private void Advance(SegmentQueue segments, int place)
    {
        if (leftInRun > 0)
        {
            (latest, leftInRun) = (latest + 1, leftInRun - 1);
            return;
        }

        (int? Unit, int Length, int JoinsSaved, float Cost) best = (null, 1, -1, 0);
        foreach (int unit in inventory.Candidates(At(segments, place).Phone, At(segments, place + 1).Phone))
        {
            var (length, cost) = Match(unit, segments, place);
            int joinsSaved = length - 1 + (latest == unit - 1 && inventory.RunsOn(unit - 1) ? 1 : 0);
            if (length > 0 && (joinsSaved > best.JoinsSaved || (joinsSaved == best.JoinsSaved && cost < best.Cost)))
                best = (unit, length, joinsSaved, cost);
        }

        (latest, leftInRun) = (best.Unit, best.Length - 1);
    }

    /// <summary>How many units from this one on say what is wanted, up to the end of the syllable, and their mean cost.</summary>
    private (int Length, float Cost) Match(int unit, SegmentQueue segments, int place)
    {
        int length = 0;
        float total = 0;
        while (length < LongestRun)
        {
            Segment first = At(segments, place + length), second = At(segments, place + length + 1);
            if (inventory.PhonesOf(unit + length) != (first.Phone, second.Phone) || Cost(inventory.Units[unit + length], first, second) is not { } cost)
                break;
            total += cost;
            length++;
            if (second.Phone == Phone.Silence || (length > 1 && second.StartsSyllable) || !inventory.RunsOn(unit + length - 1))
                break;
        }

        return (length, total / Math.Max(1, length));
    }

    private float? Cost(RecordedUnit unit, Segment first, Segment second)
    {
        float semitones = Math.Abs(unit.Semitones - (second.Phone == Phone.Silence ? first.SemitonesAt(2) : second.SemitonesAt(0)));
        float leaving = first.Phone == Phone.Silence ? 1 : Stretch(first.SecondHalf, unit.Boundary - unit.Start);
        float entering = second.Phone == Phone.Silence || second.Phone.IsPlosive ? 1 : Stretch(second.FirstHalf, unit.End - unit.Boundary);
        return semitones > MostSemitones || Math.Max(leaving, entering) > MostStretch
            ? null
            : unit.Doubt + CostPerSemitone * semitones + CostPerDoubling * (Math.Abs(MathF.Log2(leaving)) + Math.Abs(MathF.Log2(entering)));
    }

    private float Stretch(float wantedSeconds, int samples) => (wantedSeconds + SlackSeconds) / ((float)samples / inventory.Header.SampleRate + SlackSeconds);
}
