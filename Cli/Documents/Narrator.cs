using SapiVoices.Cli.Audio;
using SapiVoices.Documents;

namespace SapiVoices.Cli.Documents;

/// <summary>Speaks a document chapter by chapter. Progress is whole lines, which a screen reader can follow as it cannot a moving bar.</summary>
internal sealed class Narrator(Document document, Voice voice, ReadingOptions options, Action<Speech> adjust)
{
    /// <summary>How far what is heard may lag behind what the player has been given.</summary>
    private const int BufferedSeconds = 4;
    private const int LongestTitleInName = 50;
    private const int PercentStep = 10;

    /// <summary>Plays to the end, passing on the start of each sentence once it has surely been reached.</summary>
    public void Play(Position from, Action<Position> reached)
    {
        for (int chapter = from.Chapter; chapter < document.Chapters.Count; chapter++)
        {
            using var audio = AudioOutput.Open(null, voice.SampleRate);
            var start = chapter == from.Chapter ? from : new Position(chapter, 0);
            Announce(start);
            reached(start);
            var unheard = new Queue<SpeechEvent>();
            audio.Write(Speak(start), next =>
            {
                if (next.Kind == SpeechEventKind.Sentence)
                    unheard.Enqueue(next);
                while (unheard.TryPeek(out var sentence) && next.Sample - sentence.Sample >= BufferedSeconds * voice.SampleRate)
                    reached(start with { Offset = unheard.Dequeue().TextStart });
            });
            audio.Finish();
        }

        reached(new Position(document.Chapters.Count, 0));
    }

    /// <summary>Writes a WAV file for each chapter. A file gets its name only when it is whole.</summary>
    public void Save(string folder, int firstChapter)
    {
        Directory.CreateDirectory(folder);
        for (int chapter = firstChapter; chapter < document.Chapters.Count; chapter++)
        {
            var start = new Position(chapter, 0);
            string path = Path.Combine(folder, FileName(chapter));
            Announce(start);
            using (var audio = AudioOutput.Open($"{path}.part", voice.SampleRate))
            {
                audio.Write(Speak(start), ProgressWithin(chapter));
                audio.Finish();
            }

            File.Move($"{path}.part", path, overwrite: true);
        }

        Console.Error.WriteLine($"100%: saved in {folder}");
    }

    private Speech Speak(Position start)
    {
        var speech = voice.Speak([new Fragment(FragmentKind.Text, document.Chapters[start.Chapter].Text.AsMemory(start.Offset), start.Offset)], options);
        adjust(speech);
        return speech;
    }

    private void Announce(Position start) => Console.Error.WriteLine(
        $"{document.PercentBefore(start)}%: chapter {start.Chapter + 1} of {document.Chapters.Count}. {document.Chapters[start.Chapter].Title}".TrimEnd());

    private Action<SpeechEvent> ProgressWithin(int chapter)
    {
        int shown = document.PercentBefore(new Position(chapter, 0));
        return next =>
        {
            if (next.Kind == SpeechEventKind.Sentence && document.PercentBefore(new Position(chapter, next.TextStart)) is var percent && percent >= shown + PercentStep)
                Console.Error.WriteLine($"{shown = percent}%");
        };
    }

    /// <summary>The chapter's number, then as much of its title as every file system and memory card takes.</summary>
    private string FileName(int chapter)
    {
        string number = $"{chapter + 1}".PadLeft(Math.Max(2, $"{document.Chapters.Count}".Length), '0');
        string title = string.Concat(document.Chapters[chapter].Title.Take(LongestTitleInName).Select(character =>
            character < ' ' || char.IsSurrogate(character) || "<>:\"/\\|?*".Contains(character) ? ' ' : character));
        return $"{number} {title}".TrimEnd(' ', '.') + ".wav";
    }
}
