namespace VoRuntime;

public readonly partial struct Usual
{
    /// <summary>
    /// In Xbase++, a string has its letters as elements, and "" beyond them. A 32-bit integer has its bits.
    /// </summary>
    internal Usual? XppElement(int index) =>
        !RuntimeState.IsXpp ? default(Usual?)
        : IsString && _reference is string text
            ? (Usual)((uint)index < (uint)text.Length ? text.Substring(index, 1) : "")
        : IsLong ? (Usual)(((int)_bits & (1 << index)) != 0)
        : default(Usual?);
}
