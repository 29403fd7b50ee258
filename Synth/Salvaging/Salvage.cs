using SapiVoices.Synth.Salvaging;

namespace SapiVoices;

/// <summary>
/// Lets a host go on speaking a request after an error, so that only the characters that cause it are lost.
/// Speak each part, note its events, and on an error call <see cref="Fail"/>: what is left comes back in smaller parts.
/// </summary>
/// <param name="fragments">The request. Their source offsets must not overlap.</param>
public sealed class Salvage(IEnumerable<Fragment> fragments)
{
    private readonly Stack<List<Fragment>> parts = new([[.. fragments]]);
    private Progress progress = new([]);

    /// <summary>Whether the latest word is emphasised.</summary>
    public bool InEmphasis => progress.InEmphasis;

    /// <summary>The whole request at first; null at the end. Raise a part of bookmarks alone yourself, since it is never dropped.</summary>
    public IReadOnlyList<Fragment>? NextPart()
    {
        if (!parts.TryPop(out var part))
            return null;
        progress = new Progress(part);
        return part;
    }

    /// <summary>Notes how far the part has got, so that nothing is said twice.</summary>
    public void Note(in SpeechEvent passed) => progress.Note(passed);

    /// <summary>Gives up the current part.</summary>
    public void Fail()
    {
        foreach (var smaller in Halving.PartsOf(progress.Unspoken()).Reverse())
            parts.Push(smaller);
    }
}
