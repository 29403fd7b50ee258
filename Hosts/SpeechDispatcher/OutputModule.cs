using System.Text;
using System.Text.RegularExpressions;

namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>Speaks speech-dispatcher's module protocol, as of its version 0.11. The server plays the audio.</summary>
internal sealed partial class OutputModule(HostEngine engine, Stream input, Stream output)
{
    private readonly ServerLink server = new(output);
    private MessageSettings settings = new();
    private Utterance? utterance;

    /// <summary>The language last spoken, whose voice reads on through English.</summary>
    private string? recentLanguage;

    private bool hasPaused;

    /// <summary>Obeys commands until the server quits or goes away.</summary>
    public void Serve()
    {
        using var commands = new StreamReader(input, Encoding.UTF8, detectEncodingFromByteOrderMarks: false);
        while (ReadLine(commands) is { } command)
        {
            if (command == "QUIT")
            {
                Finish();
                server.Send("210 OK QUIT");
                return;
            }

            Obey(command, commands);
        }
    }

    private void Obey(string command, TextReader commands)
    {
        switch (command.Split(' '))
        {
            case ["INIT"]:
                server.Send(engine.Library.Voices.Count > 0
                    ? "299-SapiVoices is ready.\n299 OK LOADED SUCCESSFULLY"
                    : "399-No voice is installed.\n399 ERR CANT INIT MODULE");
                break;
            case ["AUDIO"]:
                bool serverPlays = Receive("207 OK RECEIVING AUDIO SETTINGS", commands).Contains("audio_output_method=server");
                server.Send(serverPlays ? "203 OK AUDIO INITIALIZED" : "300-SapiVoices needs speech-dispatcher 0.11 or later.\n300 MODULE ERROR");
                break;
            case ["LOGLEVEL"]:
                Receive("207 OK RECEIVING LOGLEVEL SETTINGS", commands);
                server.Send("203 OK LOGLEVEL SET");
                break;
            case ["DEBUG", var state, ..]:
                server.Send($"200 OK DEBUGGING {state}");
                break;
            case ["LIST", "VOICES", .. var filter]:
                ListVoices(filter.FirstOrDefault());
                break;
            case ["SET"]:
                Set(Receive("203 OK RECEIVING SETTINGS", commands));
                break;
            case ["SPEAK" or "CHAR" or "KEY" or "SOUND_ICON"]:
                Finish();
                Speak(command, string.Join('\n', Receive("202 OK RECEIVING MESSAGE", commands)));
                break;
            case ["STOP"]:
                utterance?.Stop();
                break;
            case ["PAUSE"]:
                hasPaused = true;
                utterance?.Pause();
                break;
            default:
                server.Send("300 ERR UNKNOWN COMMAND");
                break;
        }
    }

    private void ListVoices(string? languageTag)
    {
        var lines = engine.Library.Voices
            .Where(voice => string.IsNullOrEmpty(languageTag) || languageTag.Split('-')[0].Equals(voice.Language, StringComparison.OrdinalIgnoreCase))
            .Select(voice => $"200-{voice.Name}\t{voice.Language}\tnone\n");
        server.Send($"{string.Concat(lines)}200 OK VOICE LIST SENT");
    }

    private void Set(List<string> lines)
    {
        foreach (string line in lines)
        {
            if (line.Split('=', 2) is [var name, var value])
                settings = settings.With(name, value);
        }

        server.Send("203 OK SETTINGS RECEIVED");
    }

    private void Speak(string kind, string text)
    {
        var asked = settings;
        if (hasPaused)
            text = StrayOpeningTags().Replace(text, "<speak>");
        server.Send("200 OK SPEAKING");
        utterance = new Utterance(server, () => Start(kind, text, asked), engine.Report);
    }

    private Reading Start(string kind, string text, MessageSettings asked)
    {
        var voice = engine.Library.Choose(new VoiceRequest
        {
            Name = asked.VoiceName,
            Language = asked.Language,
            Text = text,
            FallbackLanguage = recentLanguage,
            Prefers = candidate => candidate.Gender == asked.Gender,
        });
        recentLanguage = voice.Info.Language;
        IReadOnlyList<Fragment> fragments = kind switch
        {
            "CHAR" => [Keystrokes.Character(text)],
            "KEY" => Keystrokes.Key(text, marksCapitals: asked.Capitals != CapitalStyle.None),
            "SOUND_ICON" => [new Fragment(text.Replace('_', ' '))],
            _ when asked.Spells => [.. engine.ReadMarkup(text).Select(fragment => fragment.Kind == FragmentKind.Text ? fragment with { Kind = FragmentKind.Spell } : fragment)],
            _ => engine.ReadMarkup(text),
        };

        string? capital = asked.Capitals == CapitalStyle.None ? null : Capitals.Lone(fragments);
        if (capital is not null && asked.Capitals == CapitalStyle.Spell)
            fragments = Capitals.Spelled(capital, fragments, engine.Library);
        short[] prelude = capital is not null && asked.Capitals == CapitalStyle.Icon ? Capitals.Tone(voice.SampleRate, asked.Volume) : [];

        var own = engine.Library.Settings.Current;
        var speech = voice.Speak(fragments, own.Reading with { Punctuation = asked.Punctuation });
        (speech.Rate, speech.Pitch, speech.Volume) = (asked.Rate * own.Boost, asked.Pitch, asked.Volume);
        return new Reading(speech, voice.SampleRate, prelude, new OrcaMarks(text));
    }

    private void Finish()
    {
        utterance?.Stop();
        utterance?.Wait();
    }

    /// <summary>Reads lines up to a lone dot. The server doubles a dot that starts a line of its own text.</summary>
    private List<string> Receive(string invitation, TextReader commands)
    {
        server.Send(invitation);
        var lines = new List<string>();
        while (ReadLine(commands) is { } line and not ".")
            lines.Add(line.StartsWith('.') ? line[1..] : line);
        return lines;
    }

    /// <summary>Only a line feed ends a line. Were a carriage return to, spoken text could pass for commands.</summary>
    private static string? ReadLine(TextReader commands)
    {
        var line = new StringBuilder();
        for (int next = commands.Read(); next != '\n'; next = commands.Read())
        {
            if (next < 0)
                return null;
            line.Append((char)next);
        }

        return line.ToString();
    }

    /// <summary>Resuming a message from its start, the server wraps it again and takes its first wrapping for text.</summary>
    [GeneratedRegex("^<speak>(<speak>|&(amp;)*lt;speak&(amp;)*gt;)+")]
    private static partial Regex StrayOpeningTags();
}
