namespace VoRuntime.Data;

/// <summary>Finds a file for <c>File()</c> and the table drivers: gives its full name, or an empty string.</summary>
public delegate string FileSearcher(string cIn);
