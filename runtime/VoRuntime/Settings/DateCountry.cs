namespace VoRuntime;

/// <summary>The national date pictures.</summary>
public enum DateCountry
{
    /// <summary>MM/DD/YY.</summary>
    American = 1,

    /// <summary>YY.MM.DD.</summary>
    Ansi = 2,

    /// <summary>DD/MM/YY.</summary>
    British = 3,

    /// <summary>DD/MM/YY.</summary>
    French = 4,

    /// <summary>DD.MM.YY.</summary>
    German = 5,

    /// <summary>DD-MM-YY.</summary>
    Italian = 6,

    /// <summary>DD-MM-YY.</summary>
    Dutch = Italian,

    /// <summary>YY/MM/DD.</summary>
    Japanese = 7,

    /// <summary>MM-DD-YY.</summary>
    USA = 8,

    /// <summary>Accepted, and shown as MM/DD/YY.</summary>
    Taiwan = 9,

    /// <summary>MM/DD/YY.</summary>
    MDY = 10,

    /// <summary>Accepted, and shown as MM/DD/YY.</summary>
    DMY = 11,

    /// <summary>Accepted, and shown as MM/DD/YY.</summary>
    YMD = 12,

    /// <summary>The short date of the current culture.</summary>
    System = 99,

    /// <summary>The short date of the current culture.</summary>
    Windows = System,
}
