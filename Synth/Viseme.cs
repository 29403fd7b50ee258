namespace SapiVoices;

/// <summary>Mouth shapes, numbered as SAPI numbers them and named by the English sounds that it lists for them.</summary>
public enum Viseme
{
    /// <summary>A pause.</summary>
    Silence,

    /// <summary>As in cat, about, cut.</summary>
    AeAxAh,

    /// <summary>As in father.</summary>
    Aa,

    /// <summary>As in dog.</summary>
    Ao,

    /// <summary>As in ate, pet, book.</summary>
    EyEhUh,

    /// <summary>As in fur.</summary>
    Er,

    /// <summary>As in yes, feel, fill.</summary>
    YIyIh,

    /// <summary>As in with, too.</summary>
    WUw,

    /// <summary>As in go.</summary>
    Ow,

    /// <summary>As in foul.</summary>
    Aw,

    /// <summary>As in toy.</summary>
    Oy,

    /// <summary>As in bite.</summary>
    Ay,

    /// <summary>As in help.</summary>
    H,

    /// <summary>As in red.</summary>
    R,

    /// <summary>As in lid.</summary>
    L,

    /// <summary>As in sit, zap.</summary>
    SZ,

    /// <summary>As in she, chin, joy, pleasure.</summary>
    ShChJhZh,

    /// <summary>As in thin, then.</summary>
    ThDh,

    /// <summary>As in fork, vat.</summary>
    FV,

    /// <summary>As in dig, talk, no.</summary>
    DTN,

    /// <summary>As in cut, gut, sing.</summary>
    KGNg,

    /// <summary>As in put, big, mat.</summary>
    PBM,
}
