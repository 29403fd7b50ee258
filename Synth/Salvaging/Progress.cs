namespace SapiVoices.Synth.Salvaging;

/// <summary>Follows the events of a speech through its fragments.</summary>
internal sealed class Progress(List<Fragment> fragments)
{
    private int index;
    private int charactersSaid;

    /// <summary>Whether the latest word is emphasised.</summary>
    public bool InEmphasis => index < fragments.Count && fragments[index].Style.Emphasis;

    public void Note(in SpeechEvent passed)
    {
        if (passed.Kind is not (SpeechEventKind.Word or SpeechEventKind.Bookmark))
            return;

        // The search wraps round, since a skip may have gone back.
        for (int step = 0; step < fragments.Count; step++)
        {
            int candidate = (index + step) % fragments.Count;
            var fragment = fragments[candidate];
            int start = passed.TextStart - fragment.SourceOffset;
            if (fragment.Kind == FragmentKind.Bookmark)
            {
                if (passed.Kind != SpeechEventKind.Bookmark || !fragment.Text.Span.SequenceEqual(passed.Name))
                    continue;
                (index, charactersSaid) = (candidate + 1, 0);
                return;
            }

            if (passed.Kind == SpeechEventKind.Word && start >= 0 && start < Math.Max(fragment.Text.Length, 1) && fragment.Kind != FragmentKind.Silence)
            {
                int end = start + passed.TextLength;
                (index, charactersSaid) = (candidate, Math.Min(end, fragment.Text.Length));
                return;
            }
        }
    }

    /// <summary>What follows the latest word or bookmark.</summary>
    public List<Fragment> Unspoken()
    {
        var rest = fragments[index..];
        if (charactersSaid == 0)
            return rest;
        if (charactersSaid == rest[0].Text.Length)
            rest.RemoveAt(0);
        else
            rest[0] = Halving.Slice(rest[0], charactersSaid..);
        return rest;
    }
}
