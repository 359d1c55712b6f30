namespace VoRuntime.Xpp;

#pragma warning disable CS1591, CA1069 // Each name says what it is, and two are the same order.

/// <summary>The collations of <see cref="XppFunctions.SetCollation"/>.</summary>
public enum XppCollations
{
    Ascii = -1,
    System = 0,
    German = 1,
    British = 2,
    American = 2,
    Finnish = 3,
    French = 4,
    Danish = 5,
    Greek437 = 6,
    Greek851 = 7,
    Icelandic850 = 8,
    Icelandic861 = 9,
    Italian = 10,
    Norwegian = 11,
    Portuguese = 12,
    Spanish = 13,
    Swedish = 14,
    Dutch = 15,
    User = 16,
}
