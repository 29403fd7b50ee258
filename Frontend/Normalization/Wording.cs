namespace SapiVoices.Frontend.Normalization;

/// <summary>Words whose grammatical form, such as a gender or a case, is chosen later by what follows them.</summary>
internal delegate string Wording(string form);
