using System.Globalization;
using System.Runtime.CompilerServices;

namespace VoRuntime;

/// <summary>
/// The settings of the running program. Each thread has its own, which start as a copy of those of the first thread.
/// </summary>
public sealed partial class RuntimeState
{
    private const int SettingCount = 256;

    private static RuntimeState? firstState;

    [ThreadStatic]
    private static RuntimeState? threadState;

    private object?[] values;

    private RuntimeState(object?[] values) => this.values = values;

    /// <summary>How many BEGIN SEQUENCE blocks this thread is inside.</summary>
    public int BreakLevel { get; set; }

    /// <summary>The state of the calling thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RuntimeState GetInstance() => threadState ?? CreateThreadState();

    /// <summary>Reads a setting; one that has no value gives the default of <typeparamref name="T"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T GetValue<T>(Set nSetting) => GetInstance().Read<T>(nSetting);

    /// <summary>Changes a setting and returns its previous value.</summary>
    public static T SetValue<T>(Set nSetting, T oValue)
    {
        var state = GetInstance();
        var previous = state.Read<T>(nSetting);
        state.Write(nSetting, oValue);
        if (HasListeners)
        {
            Announce(nSetting, previous, oValue);
        }

        return previous;
    }

    /// <summary>Gives the calling thread the settings with which a program starts.</summary>
    public static void Reset() => GetInstance().values = CreateInitialState().values;

    private static RuntimeState CreateThreadState()
    {
        if (firstState is null)
        {
            var initial = CreateInitialState();
            if (Interlocked.CompareExchange(ref firstState, initial, null) is null)
            {
                return threadState = initial;
            }
        }

        return threadState = new RuntimeState((object?[])firstState.values.Clone());
    }

    private static RuntimeState CreateInitialState()
    {
        var state = new RuntimeState(new object?[SettingCount]);
        SettingDefaults.WriteTo(state);
        state.UseSystemConventions();
        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T Read<T>(Set setting)
    {
        var all = values;
        var value = (uint)setting < (uint)all.Length ? all[(int)setting] : null;
        return value is T typed ? typed : ConvertStored<T>(value);
    }

    internal void Write(Set setting, object? value)
    {
        if ((int)setting >= values.Length)
        {
            Array.Resize(ref values, (int)setting + 1);
        }

        values[(int)setting] = value;
    }

    // Programs store numbers under whichever integer type is at hand.
    private static T ConvertStored<T>(object? value)
    {
        if (value is null)
        {
            return default!;
        }

        return (T)(typeof(T).IsEnum
            ? Enum.ToObject(typeof(T), value)
            : Convert.ChangeType(value, typeof(T), CultureInfo.InvariantCulture));
    }
}
