using System.Text.Json.Serialization;

namespace SapiVoices.Hosts.Browser;

// Hosts/Extension/types.d.ts describes the same messages from the other side.

internal sealed record Request(
    string Type,
    string Text = "",
    bool Markup = false,
    int From = 0,
    string? Voice = null,
    string? Language = null,
    string[]? Preferred = null,
    double Rate = 1,
    double Pitch = 1,
    double Volume = 1);

internal sealed record Reply
{
    public string? Error { get; init; }

    public IReadOnlyList<OfferedVoice>? Voices { get; init; }

    public string? Language { get; init; }

    public int? SampleRate { get; init; }

    public byte[]? Audio { get; init; }

    public IReadOnlyList<SpokenEvent>? Events { get; init; }

    public bool? Last { get; init; }
}

internal sealed record OfferedVoice(string Name, string Language, bool IsDefault);

internal sealed record SpokenEvent(string Kind, int Sample, int Start, int Length);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Reply))]
internal sealed partial class MessageJson : JsonSerializerContext;
