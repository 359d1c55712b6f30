using System.Reflection;

namespace VoRuntime;

/// <summary>The arguments of a call as <c>Type.InvokeMember</c> takes them, in types that a VARIANT holds.</summary>
internal sealed class AutomationArguments
{
    private readonly Usual[] args;

    // The position in args of each value: the named ones must come first.
    private readonly int[] origins;

    public AutomationArguments(Usual[] args)
    {
        this.args = args;
        origins = [.. Enumerable.Range(0, args.Length).OrderBy(i => args[i].Reference is not NamedArg)];
        Values = [.. origins.Select(i => ToVariant(args[i]))];
        string[] names = [.. args.Select(arg => arg.Reference).OfType<NamedArg>().Select(named => named.ArgName)];
        Names = names.Length > 0 ? names : null;
        if (args.Any(arg => arg.IsByRef))
        {
            var byReference = new ParameterModifier(args.Length);
            for (var i = 0; i < args.Length; i++)
            {
                byReference[i] = args[origins[i]].IsByRef;
            }

            Modifiers = [byReference];
        }
    }

    public object?[] Values { get; }

    public string[]? Names { get; }

    public ParameterModifier[]? Modifiers { get; }

    public void CopyBack()
    {
        for (var i = 0; i < args.Length; i++)
        {
            if (args[origins[i]].IsByRef)
            {
                var value = OleAutoObject.OleWrapObject(Values[i], VoFunctions.OleDateTimeAsDate());
                args[origins[i]] = new Usual(value, true);
            }
        }
    }

    private static object? ToVariant(Usual value) =>
        Usual.ToObject(value) switch
        {
            NamedArg named => ToVariant(named.Value),
            OleAutoObject wrapper => wrapper.__ComObject,
            OleDateTime moment => moment.DateTime,
            VoDate date => date.IsEmpty ? null : date.Value,
            VoFloat number => number.Value,
            VoCurrency money => money.Value,
            VoSymbol symbol => symbol.ToString(),
            VoBinary bytes => bytes.Value,
            VoArray array => ToSafeArray(array),
            var other => other,
        };

    // Rows of equal length make a table, which is what a range of cells takes.
    private static Array ToSafeArray(VoArray array)
    {
        object?[] items = [.. array.Select(ToVariant)];
        if (
            items.FirstOrDefault() is not object?[] first
            || !items.All(item => item is object?[] row && row.Length == first.Length)
        )
        {
            return items;
        }

        var table = new object?[items.Length, first.Length];
        for (var row = 0; row < items.Length; row++)
        {
            for (var column = 0; column < first.Length; column++)
            {
                table[row, column] = ((object?[])items[row]!)[column];
            }
        }

        return table;
    }
}
