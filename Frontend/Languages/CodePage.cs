namespace SapiVoices.Frontend.Languages;

/// <summary>An encoding from before Unicode.</summary>
/// <param name="Name">Such as <c>windows-874</c>.</param>
/// <param name="IsFault">Whether the middle one of three characters is impossible there, as when other bytes are read by it.</param>
internal sealed record CodePage(string Name, Func<char, char, char, bool> IsFault);
