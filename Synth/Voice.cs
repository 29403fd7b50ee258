using SapiVoices.Frontend.Languages;
using SapiVoices.Synth;
using SapiVoices.Synth.Inventories;

namespace SapiVoices;

/// <summary>A loaded voice. Any number of threads may speak with it at once.</summary>
public sealed class Voice
{
    private readonly VoiceLibrary library;

    internal Voice(VoiceLibrary library, VoiceInfo info, Inventory inventory, Language language)
    {
        this.library = library;
        Info = info;
        Inventory = inventory;
        Language = language;
    }

    /// <summary>What the voice is.</summary>
    public VoiceInfo Info { get; }

    /// <summary>Samples a second of everything that it speaks.</summary>
    public int SampleRate => Info.SampleRate;

    internal Inventory Inventory { get; }

    internal Language Language { get; }

    /// <inheritdoc cref="Speak(string, ReadingOptions)"/>
    public Speech Speak(string text) => Speak(text, null);

    /// <summary>Starts to speak plain text.</summary>
    /// <exception cref="ArgumentException">The text is past the stated limit.</exception>
    public Speech Speak(string text, ReadingOptions? options)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Speak([new Fragment(text)], options);
    }

    /// <inheritdoc cref="Speak(IReadOnlyList{Fragment}, ReadingOptions)"/>
    public Speech Speak(IReadOnlyList<Fragment> fragments) => Speak(fragments, null);

    /// <summary>Starts to speak fragments, which must not change until the speech ends.</summary>
    /// <exception cref="ArgumentException">The text is past the stated limit.</exception>
    public Speech Speak(IReadOnlyList<Fragment> fragments, ReadingOptions? options)
    {
        ArgumentNullException.ThrowIfNull(fragments);
        return new Speech(from => library.Analyzer.Analyze(fragments, Language, options ?? ReadingOptions.Default, from), new VoiceCast(library, this), SampleRate);
    }
}
