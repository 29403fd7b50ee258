using SapiVoices.Builder.Alignment;

namespace SapiVoices.Builder.Corpora;

/// <summary>What is known of one recording before it is heard: its text, or else its labels.</summary>
/// <param name="Id">Its file's name, without folder or extension.</param>
internal sealed record CorpusEntry(string Id)
{
    public string? Text { get; init; }

    public IReadOnlyList<LabelledStretch> Stretches { get; init; } = [];

    /// <summary>Where the corpus has several.</summary>
    public string? Speaker { get; init; }

    /// <summary>Why its labels cannot be used.</summary>
    public string? Problem { get; init; }
}

/// <summary>Phones that follow each other without a gap.</summary>
/// <param name="Labels">In seconds from the start of the file.</param>
/// <param name="IsDiphone">Whether it is two phones, labelled only from the middle of one to the middle of the other.</param>
internal sealed record LabelledStretch(PhoneLabel[] Labels, bool IsDiphone = false);
