namespace SapiVoices.Cli.Audio;

internal static class AudioOutput
{
    /// <summary>Opens a WAV file, standard output for <c>-</c>, or the sound device for null.</summary>
    /// <exception cref="IOException">The file cannot be written, or there is no device.</exception>
    public static IAudioOutput Open(string? path, int sampleRate) => path switch
    {
        null when OperatingSystem.IsWindows() => new WindowsPlayer(sampleRate),
        null => PipedPlayer.Start(sampleRate),
        "-" => new WaveOutput(Console.OpenStandardOutput(), sampleRate),
        _ when Directory.Exists(path) => throw new IOException($"{path} is a folder. Give the name of a WAV file."),
        _ => new WaveOutput(new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, 1 << 16), sampleRate),
    };

    /// <exception cref="ArgumentException">The name promises another kind of sound file.</exception>
    public static void RefuseOtherFormat(string? path)
    {
        string extension = Path.GetExtension(path ?? "").ToLowerInvariant();
        if (extension is ".mp3" or ".mp4" or ".m4a" or ".m4b" or ".aac" or ".ogg" or ".oga" or ".opus" or ".flac" or ".wma" or ".webm"
            or ".aif" or ".aiff" or ".amr" or ".au" or ".caf")
        {
            throw new ArgumentException($"Speech is saved only as WAV, not as {extension}. Save it so, and convert that, as ffmpeg can.");
        }
    }

    /// <summary>Writes a speech to its end, passing on each event before the samples that follow it.</summary>
    public static void Write(this IAudioOutput output, Speech speech, Action<SpeechEvent>? onEvent = null)
    {
        Span<short> samples = stackalloc short[2048];
        int count;
        do
        {
            while (speech.TryTakeEvent(out var next))
                onEvent?.Invoke(next);
            count = speech.Read(samples);
            output.Write(samples[..count]);
        }
        while (count > 0);
    }

    public static IOException NoDevice(string reason) => new($"Nothing can be played: {reason}. Use --output FILE.wav to save the speech instead.");
}
