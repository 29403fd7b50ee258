using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SapiVoices.Cli.Audio;

/// <summary>Plays through the first of the usual Linux players that reaches a device.</summary>
internal sealed class PipedPlayer : IAudioOutput
{
    private static readonly TimeSpan TrialLimit = TimeSpan.FromSeconds(3);

    private readonly Process player;
    private readonly Task<string> complaints;

    private PipedPlayer(string program, string arguments)
    {
        player = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardError = true })!;
        complaints = player.StandardError.ReadToEndAsync();
    }

    public static PipedPlayer Start(int sampleRate)
    {
        // Older versions of pw-play take raw samples from a pipe without being told, and refuse --raw.
        (string Program, string Arguments)[] players =
        [
            ("pw-play", $"--raw --rate={sampleRate} --channels=1 --format=s16 -"),
            ("pw-play", $"--rate={sampleRate} --channels=1 --format=s16 -"),
            ("paplay", $"--raw --rate={sampleRate} --channels=1 --format=s16le"),
            ("aplay", $"--quiet --file-type=raw --rate={sampleRate} --channels=1 --format=S16_LE"),
        ];
        string reason = "none of pw-play, paplay and aplay is installed";
        foreach (var (program, arguments) in players)
        {
            try
            {
                // A player may be installed without its sound server, which only shows when it runs.
                using var trial = new PipedPlayer(program, arguments);
                trial.player.StandardInput.Close();
                if (trial.player.WaitForExit(TrialLimit) && trial.player.ExitCode == 0)
                    return new PipedPlayer(program, arguments);
                reason = $"{program} finds no sound device";
            }
            catch (Win32Exception)
            {
                // It is not installed.
            }
        }

        throw AudioOutput.NoDevice(reason);
    }

    public void Write(ReadOnlySpan<short> samples)
    {
        try
        {
            player.StandardInput.BaseStream.Write(MemoryMarshal.AsBytes(samples));
        }
        catch (IOException)
        {
            throw Stopped();
        }
    }

    public void Finish()
    {
        player.StandardInput.Close();
        player.WaitForExit();
        if (player.ExitCode != 0)
            throw Stopped();
    }

    public void Dispose()
    {
        player.Kill();
        player.Dispose();
    }

    private IOException Stopped() => AudioOutput.NoDevice($"{player.StartInfo.FileName} stopped ({complaints.Result.Trim()})");
}
