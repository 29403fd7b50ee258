using SapiVoices.Frontend.Dictionaries;
using SapiVoices.Frontend.Languages;
using SapiVoices.Frontend.Phonetics;
using SapiVoices.Frontend.Runs;
using SapiVoices.Frontend.Tokens;

namespace SapiVoices.Frontend.Stages;

internal enum PieceKind : byte
{
    /// <summary>Letters of one language, not yet divided into words.</summary>
    Letters,

    /// <summary>Digits, marks and spaces, not yet read.</summary>
    Signs,

    /// <summary>A headword of the user's dictionary.</summary>
    Entry,
    Word,

    /// <summary>A space, mark or pause between words.</summary>
    Gap,
}

/// <summary>A stretch of text on its way to becoming tokens. Whatever is said in its place keeps its range.</summary>
/// <param name="Kind">How far it has come.</param>
/// <param name="Excerpt">The text around it.</param>
/// <param name="Start">Its first index there.</param>
/// <param name="End">The index after its last.</param>
/// <param name="Kit">The language that reads it.</param>
/// <param name="Sentence">The languages of its sentence.</param>
internal readonly record struct Piece(PieceKind Kind, Excerpt Excerpt, int Start, int End, LanguageKit Kit, SentenceLanguages Sentence)
{
    /// <summary>A word's clean spelling, or the letters that stand in for what is written.</summary>
    public string? Said { get; init; }

    /// <summary>A word's sounds, if they are given. No later stage changes them.</summary>
    public Syllable[]? Syllables { get; init; }

    /// <summary>The entry that starts here. Until the piece is of that kind, a longer token may still overrule it.</summary>
    public UserEntry? Entry { get; init; }

    /// <summary>What a gap means, or <see cref="TokenKind.MarkName"/> for the words that name a punctuation mark.</summary>
    public TokenKind Role { get; init; }

    /// <summary>Whether it stands for something written otherwise, such as a number.</summary>
    public bool IsExpansion { get; init; }

    public ReadOnlySpan<char> Written => Excerpt.Text.AsSpan(Start, End - Start);

    /// <summary>Where it starts in the repaired text of the whole request.</summary>
    public int Position => Excerpt.Offset + Start;

    /// <summary>The language that reads digits and symbols here.</summary>
    public LanguageKit Numbers => Sentence.NumbersAt(Position, Excerpt.Text.AsSpan(Start));

    public override string ToString() => Kind switch
    {
        PieceKind.Gap => Role is TokenKind.Space or TokenKind.Seam ? "" : $"<{Role}>",
        _ when Entry is not null => $"[{Entry.Written} = {Entry.Reading}]",
        _ => Said is null && Written.IsWhiteSpace() ? "" : $"{Kit.Language.Code}:{Said ?? Written.Trim().ToString()}",
    };
}
