namespace SapiVoices.Documents;

/// <summary>A document cannot be read or kept, for a reason that the message gives in the user's terms.</summary>
internal class DocumentException(string message, Exception? cause = null) : Exception(message, cause);
