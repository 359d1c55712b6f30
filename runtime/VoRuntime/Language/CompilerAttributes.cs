// The C# compiler knows these attributes by name; the libraries that the shim targets do not offer them all.

namespace System.Security
{
    /// <summary>Keeps a method's callers from being inlined, so that it can find them on the stack.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    internal sealed class DynamicSecurityMethodAttribute : Attribute;
}

#if NETSTANDARD
namespace System.Runtime.CompilerServices
{
    /// <summary>Allows init accessors and records.</summary>
    internal static class IsExternalInit;

    /// <summary>Settles a call that several overloads would accept.</summary>
    [AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor)]
    internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
    {
        public int Priority { get; } = priority;
    }
}
#endif
