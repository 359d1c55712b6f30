namespace VoRuntime;

/// <summary>A value that a USUAL takes for a DATE.</summary>
public interface IDate
{
    /// <summary>The year, or 0 for the empty date.</summary>
    int Year { get; }

    /// <summary>The month, or 0 for the empty date.</summary>
    int Month { get; }

    /// <summary>The day of the month, or 0 for the empty date.</summary>
    int Day { get; }

    /// <summary>Midnight on that day.</summary>
    DateTime Value { get; }

    /// <summary>Whether this is NULL_DATE.</summary>
    bool IsEmpty { get; }
}

/// <summary>A value that a USUAL takes for a FLOAT.</summary>
public interface IFloat
{
    /// <summary>The number.</summary>
    double Value { get; }

    /// <summary>The width to show it in; 0 or less for the default.</summary>
    int Digits { get; }

    /// <summary>The decimals to show; negative for the default.</summary>
    int Decimals { get; }
}

/// <summary>A value that a USUAL takes for a CURRENCY.</summary>
public interface ICurrency
{
    /// <summary>The amount.</summary>
    decimal Value { get; }
}

/// <summary>A value that a USUAL takes for a CODEBLOCK.</summary>
public interface ICodeblock
{
    /// <summary>Runs the block with boxed arguments.</summary>
    object? EvalBlock(params object?[] args);

    /// <summary>The number of parameters that the block declares.</summary>
    int PCount();
}

/// <summary>An object that can be indexed like an array, from 0.</summary>
public interface IIndexer
{
    /// <summary>The element at any number of indexes.</summary>
    Usual this[params int[] indexes] { get; set; }

    /// <summary>The element at one index.</summary>
    Usual this[int index] { get; set; }

    /// <summary>The element at two indexes.</summary>
    Usual this[int index1, int index2] { get; set; }
}

/// <summary>An object whose properties can be reached by 0-based position or by name.</summary>
public interface IIndexedProperties
{
    /// <summary>The property at a position.</summary>
    Usual this[int index] { get; set; }

    /// <summary>The property with a name.</summary>
    Usual this[string name] { get; set; }
}

/// <summary>A list whose elements' properties can be reached by name.</summary>
public interface INamedIndexer
{
    /// <summary>A property of the element at a 0-based index.</summary>
    Usual this[int index, string name] { get; set; }
}
