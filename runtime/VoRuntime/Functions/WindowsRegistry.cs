using System.Reflection;

namespace VoRuntime;

/// <summary>
/// The registry, reached by reflection because .NET Standard lacks it. On other systems it is empty and read-only.
/// </summary>
internal static class WindowsRegistry
{
    private static readonly Type? Registry = RuntimeState.RunningOnWindows
        ? Type.GetType("Microsoft.Win32.Registry, mscorlib")
        : null;

    public static object? Read(string key, string name) => Call("GetValue", key, name, null);

    public static void Write(string key, string name, object value) => Call("SetValue", key, name, value);

    /// <summary>Removes a key below the root that a field of <c>Registry</c> names.</summary>
    public static bool Delete(string rootField, string key)
    {
        try
        {
            var root = Registry?.GetField(rootField)?.GetValue(null);
            root?.GetType().GetMethod("DeleteSubKeyTree", [typeof(string)])!.Invoke(root, [key]);
            return root is not null;
        }
        catch (TargetInvocationException)
        {
            // The key is missing, or is not ours to remove.
            return false;
        }
    }

    private static object? Call(string method, string key, string name, object? value)
    {
        try
        {
            return Registry
                ?.GetMethod(method, [typeof(string), typeof(string), typeof(object)])
                ?.Invoke(null, [key, name, value]);
        }
        catch (TargetInvocationException e)
            when (e.InnerException is UnauthorizedAccessException or System.Security.SecurityException or IOException)
        {
            return null;
        }
    }
}
