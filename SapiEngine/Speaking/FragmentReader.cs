using SapiVoices.SapiEngine.Com;

namespace SapiVoices.SapiEngine.Speaking;

/// <summary>Copies the host's fragment list into the library's fragments.</summary>
internal static unsafe class FragmentReader
{
    public static List<Fragment> Read(TextFragment* first)
    {
        var fragments = new List<Fragment>();
        for (var next = first; next is not null; next = next->Next)
        {
            if (Translate(*next) is { } fragment)
                fragments.Add(fragment);
        }

        return fragments;
    }

    private static Fragment? Translate(in TextFragment source)
    {
        ref readonly var state = ref source.State;
        string text = source.Text is null ? "" : new string(source.Text, 0, (int)source.TextLength);
        var fragment = new Fragment(FragmentKind.Text, text.AsMemory(), (int)source.SourceOffset)
        {
            Style = StyleOf(state),
            Hint = state.Category is null || *state.Category == 0 ? null : new string(state.Category),
        };
        return state.Action switch
        {
            FragmentAction.Speak => fragment,
            FragmentAction.SpellOut => fragment with { Kind = FragmentKind.Spell },
            FragmentAction.Bookmark => fragment with { Kind = FragmentKind.Bookmark },
            FragmentAction.Silence => fragment with { Kind = FragmentKind.Silence, Text = default, Silence = TimeSpan.FromMilliseconds(state.SilenceMilliseconds) },
            FragmentAction.Pronounce when SapiPhones.ToIpa(new string(state.PhoneIds)) is { } ipa => fragment with { Kind = FragmentKind.Phonemes, Substitute = ipa },
            FragmentAction.Pronounce => fragment,
            // Sections and unknown tags hold markup, which is never said.
            _ => null,
        };
    }

    private static SpeechStyle StyleOf(in VoiceState state) => state is { Rate: 0, Pitch: 0, Volume: 100, Emphasis: 0 }
        ? SpeechStyle.Normal
        : new SpeechStyle
        {
            Rate = SapiScale.Rate(state.Rate),
            Pitch = SapiScale.Pitch(state.Pitch),
            Volume = SapiScale.Volume(state.Volume),
            Emphasis = state.Emphasis > 0,
        };
}
