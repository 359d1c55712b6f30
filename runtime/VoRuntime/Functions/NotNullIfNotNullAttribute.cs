#if !NET
namespace System.Diagnostics.CodeAnalysis;

/// <summary>Marks a result that is null only if an argument is; .NET Standard 2.0 lacks this attribute.</summary>
[AttributeUsage(AttributeTargets.ReturnValue, AllowMultiple = true)]
internal sealed class NotNullIfNotNullAttribute(string parameterName) : Attribute
{
    public string ParameterName { get; } = parameterName;
}
#endif
