using System.Text.Json;

namespace SapiVoices.Cli;

/// <summary>Writes speech events to a stream, which it then owns, as one JSON object a line.</summary>
internal sealed class EventLog(Stream stream, int sampleRate) : IDisposable
{
    private readonly Utf8JsonWriter json = new(stream);

    public void Write(SpeechEvent next)
    {
        json.WriteStartObject();
        json.WriteString("type", next.Kind.ToString().ToLowerInvariant());
        json.WriteNumber("sample", next.Sample);
        json.WriteNumber("seconds", Math.Round((double)next.Sample / sampleRate, 4));
        if (next.Kind is SpeechEventKind.Sentence or SpeechEventKind.Word)
        {
            json.WriteNumber("start", next.TextStart);
            json.WriteNumber("length", next.TextLength);
        }
        else
        {
            json.WriteString("name", next.Name);
        }

        if (next.Kind == SpeechEventKind.Phoneme)
        {
            json.WriteNumber("duration", Math.Round(next.Duration.TotalSeconds, 4));
            json.WriteBoolean("stressed", next.IsStressed);
        }

        json.WriteEndObject();
        json.Flush();
        json.Reset();
        stream.WriteByte((byte)'\n');
    }

    public void Dispose()
    {
        json.Dispose();
        stream.Dispose();
    }
}
