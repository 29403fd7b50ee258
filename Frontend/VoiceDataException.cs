namespace SapiVoices;

/// <summary>A voice, model or language file is missing, damaged or from a newer release. The message names it.</summary>
public sealed class VoiceDataException(string message, Exception? cause = null) : Exception(message, cause);
