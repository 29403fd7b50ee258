using SapiVoices.Builder.Audio;
using SapiVoices.Builder.Prompts;

namespace SapiVoices.Builder.Studio;

/// <summary>What a session talks through.</summary>
/// <param name="Microphone">Hears the speaker.</param>
/// <param name="Keyboard">Their answers, a line each.</param>
/// <param name="Screen">Whole lines only, for screen readers.</param>
/// <param name="Play">Plays a take.</param>
/// <param name="Say">Speaks a prompt in a shipped voice.</param>
internal sealed record StudioDevices(IMicrophone Microphone, TextReader Keyboard, TextWriter Screen, Action<Recording> Play, Action<string> Say);

/// <summary>Records prompts one by one. Each good take is saved at once, so a session can stop anywhere and be resumed.</summary>
internal sealed class RecordingSession(PromptList prompts, StudioDevices devices)
{
    private const string Help = "Press Enter to record, and Enter again to stop. Or type a letter and Enter: "
        + "l listens to the prompt, p plays your last take, b goes back, s skips, q quits.";

    /// <summary>Cut from each end of a take, where the key's click is.</summary>
    private const double ClickSeconds = 0.1;

    private Recording? lastTake;
    private bool isLastTakeRefused;

    /// <summary>Records the prompts with these numbers again or, given none, all that have no recording.</summary>
    /// <exception cref="ArgumentException">There is no prompt with such a number.</exception>
    public void Run(IReadOnlyCollection<int> again)
    {
        List<Prompt> queue = again.Count == 0
            ? [.. prompts.Items.Where(prompt => !prompts.IsRecorded(prompt))]
            : [.. again.Select(number => prompts.Items.FirstOrDefault(prompt => prompt.Number == number) ?? throw new ArgumentException($"There is no prompt {number}."))];
        if (queue.Count > 0)
            devices.Screen.WriteLine(Help);
        for (int place = 0; place < queue.Count && Ask(queue[place], queue.Count - place) is { } move;)
            place = Math.Max(0, place + move);

        int recorded = prompts.Items.Count(prompts.IsRecorded);
        devices.Screen.WriteLine($"{recorded} of {prompts.Items.Count} prompts are recorded.{(recorded < prompts.Items.Count ? " Run the same command to go on." : "")}");
    }

    /// <summary>Stays with one prompt until the speaker moves by so many, or quits with null.</summary>
    private int? Ask(Prompt prompt, int left)
    {
        isLastTakeRefused = false;
        devices.Screen.WriteLine($"Prompt {prompt.Number}, {left} to go: {prompt.Text}");
        while (true)
        {
            switch (devices.Keyboard.ReadLine()?.Trim().ToLowerInvariant())
            {
                case null or "q":
                    return null;
                case "":
                    if (Record(prompt))
                        return 1;
                    break;
                case "k" when isLastTakeRefused:
                    Save(prompt, lastTake!);
                    return 1;
                case "s":
                    return 1;
                case "b":
                    return -1;
                case "l":
                    devices.Screen.WriteLine(prompt.Sounds);
                    Sound(() => devices.Say(prompt.Text));
                    break;
                case "p" when lastTake is { } take:
                    Sound(() => devices.Play(take));
                    break;
                default:
                    devices.Screen.WriteLine(Help);
                    break;
            }
        }
    }

    private bool Record(Prompt prompt)
    {
        var heard = devices.Microphone.Record(() =>
        {
            devices.Screen.WriteLine("Speak.");
            devices.Keyboard.ReadLine();
        });
        lastTake = heard.Slice(ClickSeconds, heard.Seconds - ClickSeconds);
        string? fault = LevelCheck.Fault(lastTake);
        isLastTakeRefused = fault is not null;
        if (fault is null)
            Save(prompt, lastTake);
        else
            devices.Screen.WriteLine($"{fault} Press Enter to try again, or type k to keep it.");
        return fault is null;
    }

    private void Save(Prompt prompt, Recording take)
    {
        AtomicFile.Write(prompts.RecordingOf(prompt), stream => stream.Write(take.ToWave()));
        devices.Screen.WriteLine("Saved.");
    }

    /// <summary>Recording can go on without a loudspeaker.</summary>
    private void Sound(Action play)
    {
        try
        {
            play();
        }
        catch (IOException error)
        {
            devices.Screen.WriteLine(error.Message);
        }
    }
}
