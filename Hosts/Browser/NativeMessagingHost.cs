using System.Runtime.InteropServices;
using System.Text.Json;

namespace SapiVoices.Hosts.Browser;

/// <summary>
/// Serves the extension over standard input and output. Each request gets one reply, and audio is pulled
/// a chunk at a time, so to stop speech the extension just stops asking.
/// </summary>
internal sealed class NativeMessagingHost(HostEngine engine)
{
    public const int LongestRequest = 16 << 20;

    private const double ChunkSeconds = 0.5;

    /// <summary>Keeps a reply well under the browser's limit of a megabyte.</summary>
    private const int MostEventsInChunk = 2000;

    private (Voice Voice, Speech Speech)? speaking;

    /// <summary>Answers until the browser closes the input.</summary>
    /// <returns>The program's exit code.</returns>
    public int Serve(string origin, Stream input, Stream output)
    {
        if (origin != BrowserExtension.Origin)
        {
            engine.Report($"Only the SapiVoices extension, {BrowserExtension.Origin}, may use this host.");
            return 1;
        }

        Span<byte> header = stackalloc byte[sizeof(uint)];
        while (input.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) == header.Length)
        {
            uint length = BitConverter.ToUInt32(header);
            if (length > LongestRequest)
            {
                Send(output, new Reply { Error = $"The text is longer than {LongestRequest >> 20} MB." });
                return 1;
            }

            byte[] body = new byte[length];
            if (input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) < body.Length)
                break;
            Send(output, Answer(body));
        }

        return 0;
    }

    private static void Send(Stream output, Reply reply)
    {
        byte[] body = JsonSerializer.SerializeToUtf8Bytes(reply, MessageJson.Default.Reply);
        output.Write([.. BitConverter.GetBytes(body.Length), .. body]);
        output.Flush();
    }

    private Reply Answer(byte[] body)
    {
        try
        {
            var request = JsonSerializer.Deserialize(body, MessageJson.Default.Request);
            return request?.Type switch
            {
                "voices" => new Reply { Voices = [.. engine.Library.Voices.Select(Offer)] },
                "language" => new Reply { Language = engine.Library.LanguageOf(request.Text) },
                "speak" => Speak(request),
                "more" => NextChunk(),
                _ => new Reply { Error = "The request is unknown. Load the extension that came with this release of SapiVoices." },
            };
        }
        catch (Exception error)
        {
            // One bad request must not cost the user the next.
            speaking = null;
            return new Reply { Error = error is JsonException ? "The request is malformed." : error.Message };
        }
    }

    private static OfferedVoice Offer(VoiceInfo voice) => new(voice.Name, voice.Language, voice.IsDefault);

    private Reply Speak(Request request)
    {
        var voice = engine.Library.Choose(new VoiceRequest
        {
            Name = request.Voice,
            Text = request.Text,
            FallbackLanguage = request.Language,
            Prefers = candidate => request.Preferred?.Contains(candidate.Name) == true,
        });
        bool isSsml = request.Markup && request.Text.AsSpan().TrimStart() is var opening && (opening.StartsWith("<speak") || opening.StartsWith("<?xml"));
        var fragments = isSsml ? engine.ReadMarkup(request.Text) : [new Fragment(request.Text)];
        var settings = engine.Library.Settings.Current;
        var speech = voice.Speak(From(request.From, fragments), settings.Reading);
        (speech.Rate, speech.Pitch, speech.Volume) = (request.Rate * settings.Boost, request.Pitch, Math.Clamp(request.Volume, 0, 1));
        speaking = (voice, speech);
        return NextChunk();
    }

    /// <summary>What is left to say after a pause, with its offsets unchanged.</summary>
    private static List<Fragment> From(int offset, IEnumerable<Fragment> fragments) =>
    [
        .. fragments.Where(fragment => fragment.SourceOffset >= offset || fragment.SourceOffset + fragment.Text.Length > offset)
            .Select(fragment => fragment.Kind is FragmentKind.Text or FragmentKind.Spell && fragment.SourceOffset < offset
                ? fragment with { Text = fragment.Text[(offset - fragment.SourceOffset)..], SourceOffset = offset }
                : fragment),
    ];

    private Reply NextChunk()
    {
        var (voice, speech) = speaking ?? throw new InvalidOperationException("Nothing is being spoken.");
        short[] samples = new short[(int)(voice.SampleRate * ChunkSeconds)];
        var events = new List<SpokenEvent>();
        int filled = 0;
        int count;
        do
        {
            while (speech.TryTakeEvent(out var next))
            {
                if (events.Count < MostEventsInChunk)
                    events.Add(new SpokenEvent(NameOf(next.Kind), filled, next.TextStart, next.TextLength));
            }

            filled += count = speech.Read(samples.AsSpan(filled));
        }
        while (count > 0 && filled < samples.Length);

        return new Reply
        {
            Language = voice.Info.Language,
            SampleRate = voice.SampleRate,
            Audio = MemoryMarshal.AsBytes(samples.AsSpan(0, filled)).ToArray(),
            Events = events,
            Last = count == 0,
        };
    }

    private static string NameOf(SpeechEventKind kind) => kind switch
    {
        SpeechEventKind.Word => "word",
        SpeechEventKind.Sentence => "sentence",
        _ => "marker",
    };
}
