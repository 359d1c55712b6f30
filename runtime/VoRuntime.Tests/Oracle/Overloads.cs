#pragma warning disable CA1061, CA1822 // Late binding reaches these members, on an instance; one hides another.

namespace VoRuntime.Tests.Oracle;

/// <summary>Overloads among which a late call in X# does not choose as a compiler would.</summary>
public class Overloads : InheritedOverloads
{
    public string Crossed(object first, int second) => "object, int";

    public string Crossed(string first, object second) => "string, object";

    public string General(string value) => "string";

    public string General(object value) => "object";

    public string Specific(object value) => "object";

    public string Specific(string value) => "string";

    public string Counted(int first) => "one";

    public string Counted(int first, int second) => "two";

    public string Layered(object value) => "own";
}

public class InheritedOverloads
{
    public string Layered(string value) => "inherited";
}
