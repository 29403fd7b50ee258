using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Studio;
using static SapiVoices.Builder.Studio.IMicrophone;

namespace SapiVoices.Cli.Audio;

/// <summary>Records through the first of the usual Linux recorders that reaches a device.</summary>
internal sealed class PipedMicrophone : IMicrophone
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromSeconds(5);

    // Older versions of pw-record write raw samples to a pipe without being told, and refuse --raw.
    private (string Program, string Arguments)[] recorders =
    [
        ("pw-record", $"--raw --rate={SampleRate} --channels=1 --format=s16 --latency=20ms -"),
        ("pw-record", $"--rate={SampleRate} --channels=1 --format=s16 --latency=20ms -"),
        ("parecord", $"--raw --rate={SampleRate} --channels=1 --format=s16le --latency-msec=20"),
        ("arecord", $"--quiet --file-type=raw --rate={SampleRate} --channels=1 --format=S16_LE --period-time=20000"),
    ];

    public Recording Record(Action waitForSpeaker)
    {
        string reason = "none of pw-record, parecord and arecord is installed. On Debian or Ubuntu, run: sudo apt install alsa-utils";
        foreach (var (program, arguments) in recorders)
        {
            try
            {
                if (TryRecord(program, arguments, waitForSpeaker) is { } recording)
                {
                    recorders = [(program, arguments)];
                    return recording;
                }

                reason = $"{program} finds no microphone";
            }
            catch (Win32Exception)
            {
                // It is not installed.
            }
        }

        throw new IOException($"Nothing can be recorded: {reason}.");
    }

    private static Recording? TryRecord(string program, string arguments, Action waitForSpeaker)
    {
        using var recorder = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true })!;
        try
        {
            recorder.BeginErrorReadLine();
            var sound = recorder.StandardOutput.BaseStream;
            byte[] bytes = new byte[2 * SampleRate * LongestSeconds];

            // A recorder may be installed without its sound server, so only a first sample shows that it listens.
            var first = sound.ReadAtLeastAsync(bytes.AsMemory(0, 2), 2, throwOnEndOfStream: false).AsTask();
            if (!first.Wait(StartLimit) || first.Result < 2)
                return null;
            var rest = sound.ReadAtLeastAsync(bytes.AsMemory(2), bytes.Length - 2, throwOnEndOfStream: false).AsTask();
            waitForSpeaker();
            recorder.Kill();
            return AudioFile.FromPcm(MemoryMarshal.Cast<byte, short>(bytes.AsSpan(0, 2 + rest.Result)), SampleRate);
        }
        finally
        {
            recorder.Kill();
        }
    }
}
