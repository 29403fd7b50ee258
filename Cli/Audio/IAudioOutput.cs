namespace SapiVoices.Cli.Audio;

/// <summary>Takes 16-bit mono samples. Disposing it without finishing stops at once.</summary>
internal interface IAudioOutput : IDisposable
{
    /// <summary>May wait, as a device does, until there is room.</summary>
    void Write(ReadOnlySpan<short> samples);

    /// <summary>Completes the file, or waits until all has been played.</summary>
    void Finish();
}
