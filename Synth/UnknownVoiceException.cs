namespace SapiVoices;

/// <summary>No installed voice has the name or language asked for. The message lists those that there are.</summary>
public sealed class UnknownVoiceException(string message) : Exception(message);
