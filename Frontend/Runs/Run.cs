using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;

namespace SapiVoices.Frontend.Runs;

internal enum RunKind
{
    Text,

    /// <summary>Each character is named, with pauses between.</summary>
    Spelled,

    /// <summary>The whole request is one character, which is named.</summary>
    Keystroke,

    /// <summary>One word, whose sounds are given.</summary>
    Phonemes,
}

/// <summary>A fragment's text within a run.</summary>
/// <param name="Index">The fragment's place in the request.</param>
/// <param name="Fragment">It holds the style and the hint.</param>
/// <param name="Start">Where the text starts in the run.</param>
internal readonly record struct RunPart(int Index, Fragment Fragment, int Start)
{
    public bool IsAlias => Fragment is { Kind: FragmentKind.Alias, Substitute: not null };

    public ReadOnlySpan<char> Text => IsAlias ? Fragment.Substitute : Fragment.Text.Span;

    public int End => Start + Text.Length;
}

/// <summary>
/// Neighbouring fragments of one language, read as one text. Nothing is copied until it is asked for.
/// Where a part ends short of the next one's start, the seam between them reads as a space.
/// </summary>
internal sealed class Run(RunKind kind, LanguageKit kit, List<RunPart> parts)
{
    public RunKind Kind => kind;

    /// <summary>The language that the fragments name, or else the voice's.</summary>
    public LanguageKit Kit => kit;

    public bool NamesLanguage { get; init; }

    public Syllable[]? Phonemes { get; init; }

    public bool HasOneHint { get; } = parts.TrueForAll(part => part.Fragment.Hint == parts[0].Fragment.Hint);

    public IReadOnlyList<RunPart> Parts => parts;

    public int Length => parts[^1].End;

    /// <summary>A run that is no part of a request, such as a respelling.</summary>
    public static Run Of(string text, LanguageKit kit) => new(RunKind.Text, kit, [new RunPart(0, new Fragment(text), 0)]);

    public RunPart PartAt(int offset) => parts[IndexAt(offset)];

    public string Read(int start, int length) => string.Create(length, (Run: this, Start: start), static (text, state) =>
    {
        text.Fill(' ');
        var (parts, start) = (state.Run.Parts, state.Start);
        for (int i = state.Run.IndexAt(start); i < parts.Count && parts[i].Start < start + text.Length; i++)
        {
            var (from, to) = (Math.Max(start, parts[i].Start), Math.Min(start + text.Length, parts[i].End));
            if (from < to)
                parts[i].Text.Slice(from - parts[i].Start, to - from).CopyTo(text[(from - start)..]);
        }
    });

    private int IndexAt(int offset)
    {
        var (low, high) = (0, parts.Count - 1);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = parts[middle].Start <= offset ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
