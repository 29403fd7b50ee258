namespace SapiVoices.Hosts.SpeechDispatcher;

/// <summary>A message, ready to be sent.</summary>
/// <param name="Speech">Its words.</param>
/// <param name="SampleRate">That of the voice.</param>
/// <param name="Prelude">A sound to play first, or nothing.</param>
/// <param name="Marks">Names its words for Orca.</param>
internal sealed record Reading(Speech Speech, int SampleRate, short[] Prelude, OrcaMarks Marks);
