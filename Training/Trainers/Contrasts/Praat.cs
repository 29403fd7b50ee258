using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using SapiVoices.Builder.Analysis;
using SapiVoices.Trainers.Judging;

namespace SapiVoices.Trainers.Contrasts;

/// <summary>Tracks pitch with Praat, which shares no code with our own analysis.</summary>
internal static class Praat
{
    private const string Script = """
        form Pitch
            natural count
        endform
        for number to count
            sound = Read from file: string$(number) + ".wav"
            seconds = Get total duration
            pitch = To Pitch (cc): 0.005, 60, 15, "no", 0.03, 0.45, 0.01, 0.35, 0.14, 500
            line$ = ""
            for frame from 0 to floor(seconds / 0.005) - 1
                hertz = Get value at time: frame * 0.005, "Hertz", "nearest"
                line$ = line$ + fixed$(hertz, 2) + " "
            endfor
            appendInfoLine: line$
            removeObject: sound, pitch
        endfor
        """;

    /// <summary>For each utterance, the pitch at each <see cref="SpeechFrames.StepSeconds"/>; 0 where unvoiced.</summary>
    public static List<float[]> Track(IReadOnlyList<Utterance> utterances)
    {
        var folder = Directory.CreateTempSubdirectory("sapivoices-praat");
        try
        {
            foreach (var (index, utterance) in utterances.Index())
                utterance.Save(Path.Combine(folder.FullName, $"{index + 1}.wav"));
            string script = Path.Combine(folder.FullName, "pitch.praat");
            File.WriteAllText(script, Script);
            using var praat = Process.Start(new ProcessStartInfo("praat", ["--run", "--no-pref-files", script, $"{utterances.Count}"]) { RedirectStandardOutput = true })!;
            string[] lines = praat.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return lines.Length == utterances.Count ? [.. lines.Select(ParseLine)] : throw new IOException("Praat did not track every utterance.");
        }
        catch (Win32Exception error)
        {
            throw new IOException("Praat is not installed. On Debian: apt install praat", error);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static float[] ParseLine(string line) =>
        Array.ConvertAll(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), text => float.TryParse(text, CultureInfo.InvariantCulture, out float hertz) ? hertz : 0);
}
