using System.Runtime.InteropServices;
using System.Speech.Synthesis;

namespace SapiVoices.Sapi.Tests.Installed;

/// <summary>Reads whole documents through System.Speech. A word is dropped if a letter or digit lies outside every word event.</summary>
internal static class ReadingEvaluation
{
    /// <param name="files">Each is named for its language.</param>
    /// <returns>How many documents had a fault.</returns>
    public static int Run(string[] files)
    {
        Published.UseScratchProfile();
        Machine.RequireFreeRegistry();
        Marshal.ThrowExceptionForHR(Published.Engine.Call("DllRegisterServer"));
        try
        {
            return files.Count(file => !Read(Sample.All.Single(sample => sample.Language == Path.GetFileNameWithoutExtension(file)), File.ReadAllText(file)));
        }
        finally
        {
            Published.Engine.Call("DllUnregisterServer");
        }
    }

    private static bool Read(Sample sample, string text)
    {
        using var client = new SystemSpeechClient(sample.Lcid);
        client.Speak(new Prompt(text));
        var words = client.Words;

        bool[] covered = new bool[text.Length];
        words.ForEach(word => covered.AsSpan(word.CharacterPosition, word.CharacterCount).Fill(true));
        int[] dropped = [.. Enumerable.Range(0, text.Length).Where(index => char.IsLetterOrDigit(text[index]) && !covered[index])];
        var pairs = words.Zip(words.Skip(1)).ToList();
        var misplaced = pairs.FindAll(pair => pair.Second.CharacterPosition < pair.First.CharacterPosition + pair.First.CharacterCount || pair.Second.Text.Trim() != pair.Second.Text);
        var soundless = pairs.FindAll(pair => pair.Second.AudioPosition <= pair.First.AudioPosition);

        Console.WriteLine(
            $"{client.Synthesizer.Voice.Name}: {text.Length} characters, {words.Count} word events, {words[^1].AudioPosition.TotalMinutes:0.0} minutes; "
            + $"{dropped.Length} letters dropped, {misplaced.Count} words misplaced, {soundless.Count} without sound");
        foreach (int index in dropped.Concat(misplaced.Concat(soundless).Select(pair => pair.First.CharacterPosition)).Take(10))
            Console.WriteLine($"  at {index}: {text[index..Math.Min(index + 30, text.Length)].ReplaceLineEndings(" ")}");
        return dropped.Length + misplaced.Count + soundless.Count == 0;
    }
}
