using System.Globalization;

namespace VoRuntime;

/// <summary>Reads the number at the start of a text, for <c>Val</c>. One that is malformed gives 0.</summary>
/// <remarks>
/// <code>
/// number   = [ "+" | "-" { " " } ] ( integer | fraction | hex )
/// integer  = { digit }
/// fraction = { digit } separator { digit | "e" }      an exponent needs the separator, and has no sign
/// hex      = { digit } "0x" { hex digit }
/// </code>
/// The separator is a dot or that of <c>SetDecimalSep</c>.
/// </remarks>
internal ref struct NumberParser(string text)
{
    // With its sign. A longer integer is a FLOAT, whatever its value.
    private const int LongestInt = 9;

    private int _position;
    private int _start;
    private bool _isNegative;

    private readonly char Next => _position < text.Length ? text[_position] : '\0';

    private readonly bool IsAtSeparator => Next == '.' || (Next != '\0' && Next == RuntimeState.DecimalSep);

    private readonly bool IsAtHexMark => Next is 'x' or 'X' && _position > _start && text[_position - 1] == '0';

    public static Usual Parse(string text) => new NumberParser(text.Trim()).ReadNumber();

    private Usual ReadNumber()
    {
        var signLength = ReadSign();
        _start = _position;
        var whole = 0;
        for (; Next is >= '0' and <= '9'; _position++)
        {
            whole = unchecked((whole * 10) + Next - '0');
        }

        if (IsAtSeparator)
        {
            return ReadFraction();
        }

        if (IsAtHexMark)
        {
            return ReadHex();
        }

        return signLength + _position - _start > LongestInt
            ? ToFloat(TextFrom(_start), 0)
            : (Usual)(_isNegative ? -whole : whole);
    }

    private int ReadSign()
    {
        if (Next is not ('+' or '-'))
        {
            return 0;
        }

        _isNegative = Next == '-';
        _position++;
        while (_isNegative && Next == ' ')
        {
            _position++;
        }

        return 1;
    }

    private Usual ReadFraction()
    {
        var separator = Next;
        var fractionStart = ++_position;
        while (Next is (>= '0' and <= '9') or 'e' or 'E')
        {
            _position++;
        }

        return IsAtHexMark ? 0 : ToFloat(TextFrom(_start).Replace(separator, '.'), _position - fractionStart);
    }

    private Usual ReadHex()
    {
        var mark = _position++ - 1;
        while (Uri.IsHexDigit(Next))
        {
            _position++;
        }

        var digits = TextFrom(_start).Remove(mark - _start, 2);
        var isValid = long.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var value);
        if (!isValid || IsAtSeparator)
        {
            return 0;
        }

        value = _isNegative ? -value : value;
        return value is >= -int.MaxValue and <= int.MaxValue ? (Usual)(int)value : (Usual)new VoFloat(value, 0, 0);
    }

    private readonly string TextFrom(int start) => text.Substring(start, _position - start);

    private readonly Usual ToFloat(string digits, int decimals) =>
        double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? (Usual)new VoFloat(_isNegative ? -value : value, 0, decimals)
            : (Usual)0;
}
