namespace VoRuntime.Data.Indexes;

/// <summary>The extra byte in the keys of a tag that can hold nulls.</summary>
internal enum NullMark
{
    None,

    /// <summary>A value comes after <see cref="KeyCollation.NotNull"/>.</summary>
    Leading,

    /// <summary>A value comes before a zero: how X# stores what is neither text nor a single field.</summary>
    Trailing,
}
