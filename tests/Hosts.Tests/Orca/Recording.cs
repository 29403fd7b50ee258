using System.Runtime.InteropServices;

namespace SapiVoices.Hosts.Tests.Orca;

/// <summary>All that a sound card has played, silence included, in a file that is still growing.</summary>
internal sealed class Recording(string path)
{
    private const int Audible = 300;
    private const int OpeningLength = 32;

    /// <summary>In samples.</summary>
    public int Length => (int)(new FileInfo(path).Length / sizeof(short));

    /// <summary>Follows some speech through the recording, sample for sample, from its first sound to its last.</summary>
    /// <returns>The share of it that was played, and where in the recording that ends.</returns>
    public (double Share, int End) Find(short[] speech, int from)
    {
        speech = speech[Array.FindIndex(speech, IsAudible)..(Array.FindLastIndex(speech, IsAudible) + 1)];
        short[] played = Read(from);
        var best = (Count: 0, End: 0);
        for (int start = 0; start < played.Length && best.Count < speech.Length; start++)
        {
            var run = played[start] == speech[0] ? Follow(speech, played, start) : default;
            if (run.Count > Math.Max(best.Count, OpeningLength))
                best = run;
        }

        return ((double)best.Count / speech.Length, from + best.End);
    }

    /// <summary>A busy machine lets the sound card run dry, so silence may come between any two samples.</summary>
    private static (int Count, int End) Follow(short[] speech, short[] played, int start)
    {
        var (count, end) = (0, start);
        for (int at = start; at < played.Length && count < speech.Length; at++)
        {
            if (played[at] == speech[count])
                (count, end) = (count + 1, played[at] == 0 ? end : at + 1);
            else if (played[at] != 0)
                break;
        }

        return (count, end);
    }

    private static bool IsAudible(short sample) => Math.Abs((int)sample) > Audible;

    private short[] Read(int from)
    {
        short[] samples = new short[Length - from];
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite) { Position = from * sizeof(short) };
        file.ReadExactly(MemoryMarshal.AsBytes(samples.AsSpan()));
        return samples;
    }
}
