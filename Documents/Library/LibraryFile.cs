using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace SapiVoices.Documents.Library;

/// <summary>The library's files: JSON with a version, replaced in one step.</summary>
internal static class LibraryFile
{
    private const int Version = 1;

    public static void Write<T>(string path, T content, JsonTypeInfo<T> shape) => AtomicFile.Write(path, stream =>
    {
        using var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        writer.WriteStartObject();
        writer.WriteNumber("version", Version);
        writer.WritePropertyName("content");
        JsonSerializer.Serialize(writer, content, shape);
        writer.WriteEndObject();
    });

    /// <exception cref="DocumentException">It is missing, damaged or from a later release.</exception>
    public static T Read<T>(string path, JsonTypeInfo<T> shape)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var json = JsonDocument.Parse(stream);
            if (json.RootElement.GetProperty("version").GetInt32() > Version)
                throw new LaterVersionException($"{path} is from a later release of SapiVoices. Install that release to open it.");
            return json.RootElement.GetProperty("content").Deserialize(shape) ?? throw new JsonException("It is empty.");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or FileNotFoundException)
        {
            throw new DocumentException($"{path} is damaged or missing. Read the original document again to mend it.", error);
        }
    }

    /// <summary>Such a file is sound, so it must never be replaced as a damaged one is.</summary>
    internal sealed class LaterVersionException(string message) : DocumentException(message);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Document))]
[JsonSerializable(typeof(LibraryEntry))]
internal sealed partial class LibraryJson : JsonSerializerContext;
