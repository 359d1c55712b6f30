namespace VoRuntime;

/// <summary>Hears of a changed setting.</summary>
/// <param name="e">The setting and its values.</param>
public delegate void StateChanged(StateChangedEventArgs e);

/// <summary>Hears of a changed dialect.</summary>
/// <param name="oldDialect">The dialect before.</param>
/// <param name="newDialect">The dialect now.</param>
public delegate void DialectChanged(XSharpDialect oldDialect, XSharpDialect newDialect);

/// <summary>A setting that has been assigned.</summary>
public class StateChangedEventArgs
{
    /// <summary>The setting.</summary>
    public Set Setting { get; set; }

    /// <summary>Its value before.</summary>
    public object? OldValue { get; set; }

    /// <summary>Its value now.</summary>
    public object? NewValue { get; set; }
}

// Watching and listing the settings.
public sealed partial class RuntimeState
{
    /// <summary>Raised when a setting is assigned, on the thread that assigns it.</summary>
    public static event StateChanged? StateChanged;

    /// <summary>Raised when <see cref="Dialect"/> changes.</summary>
    public static event DialectChanged? DialectChanged;

    /// <summary>Raised when the ANSI or the OEM code page changes.</summary>
    public static event EventHandler? OnCodePageChanged;

    /// <summary>Raised when the collation or its table changes.</summary>
    public static event EventHandler? OnCollationChanged;

    /// <summary>Says which thread the settings belong to.</summary>
    public string Name { get; } =
        FormattableString.Invariant($"Settings of thread {Environment.CurrentManagedThreadId}");

    /// <summary>A copy of the settings that have a value.</summary>
    public Dictionary<Set, object> Settings =>
        Enumerable.Range(0, values.Length).Where(i => values[i] is not null).ToDictionary(i => (Set)i, i => values[i]!);

    private static bool HasListeners =>
        (StateChanged ?? (Delegate?)OnCodePageChanged ?? OnCollationChanged) is not null;

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static void Announce(Set setting, object? previous, object? value)
    {
        StateChanged?.Invoke(new StateChangedEventArgs { Setting = setting, OldValue = previous, NewValue = value });
        var handler =
            Equals(previous, value) ? null
            : setting is Set.WinCodepage or Set.DosCodepage ? OnCodePageChanged
            : setting is Set.CollationMode or Set.CollationTable ? OnCollationChanged
            : null;
        handler?.Invoke(GetInstance(), EventArgs.Empty);
    }
}
