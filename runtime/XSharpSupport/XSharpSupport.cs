// What code converted from X# needs beside the official X# runtime, for the parts of X# that C# has no syntax for.
#nullable disable
#pragma warning disable CA1416 // The official assemblies are marked Windows-only, though they run elsewhere.

using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using XSharp.Internal;
using Official = XSharp.RT.Functions;

namespace XSharp.Support;

/// <summary>A codeblock literal: <c>{|a, b| a + b}</c> is <c>new Block((a, b) => a + b)</c>.</summary>
internal sealed class Block : Codeblock
{
    private readonly Func<__Usual[], __Usual> _body;
    private readonly string _source;

    public Block(Func<__Usual> body, string source = null)
        : this(0, a => body(), source) { }

    public Block(Func<__Usual, __Usual> body, string source = null)
        : this(1, a => body(a[0]), source) { }

    public Block(Func<__Usual, __Usual, __Usual> body, string source = null)
        : this(2, a => body(a[0], a[1]), source) { }

    public Block(Func<__Usual, __Usual, __Usual, __Usual> body, string source = null)
        : this(3, a => body(a[0], a[1], a[2]), source) { }

    public Block(Func<__Usual, __Usual, __Usual, __Usual, __Usual> body, string source = null)
        : this(4, a => body(a[0], a[1], a[2], a[3]), source) { }

    public Block(Func<__Usual, __Usual, __Usual, __Usual, __Usual, __Usual> body, string source = null)
        : this(5, a => body(a[0], a[1], a[2], a[3], a[4]), source) { }

    public Block(Func<__Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual> body, string source = null)
        : this(6, a => body(a[0], a[1], a[2], a[3], a[4], a[5]), source) { }

    public Block(
        Func<__Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual> body,
        string source = null
    )
        : this(7, a => body(a[0], a[1], a[2], a[3], a[4], a[5], a[6]), source) { }

    public Block(
        Func<__Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual, __Usual> body,
        string source = null
    )
        : this(8, a => body(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]), source) { }

    private Block(int parameterCount, Func<__Usual[], __Usual> body, string source)
        : base(parameterCount)
    {
        _body = body;
        _source = source;
    }

    /// <summary>A block whose body takes the arguments as an array, filled up with NIL to the declared count.</summary>
    public static Block Variadic(int parameterCount, Func<__Usual[], __Usual> body, string source = null) =>
        new(parameterCount, body, source);

    public override __Usual Eval(params __Usual[] args)
    {
        if (args.Length < PCount())
        {
            Array.Resize(ref args, PCount());
        }
        return _body(args);
    }

    public override string ToString() => _source ?? base.ToString();
}

/// <summary>The operators and statements of X#.</summary>
internal static class VoLanguage
{
    /// <summary>The PRIVATE and PUBLIC variables, by name.</summary>
    public static NamedValues MemVar { get; } = new(Official.__MemVarGet, Official.__MemVarPut);

    /// <summary>Names that the program never declared: a field, else a global, else a memvar.</summary>
    public static NamedValues Undeclared { get; } = new(Official.__VarGet, Official.__VarPut);

    /// <summary>X#'s single = on strings.</summary>
    public static bool StringEquals(string left, string right) => Official.__StringEquals(left, right);

    /// <summary>The opposite of <see cref="StringEquals"/>.</summary>
    public static bool StringNotEquals(string left, string right) => Official.__StringNotEquals(left, right);

    /// <summary>Orders strings by the current collation.</summary>
    public static int StringCompare(string left, string right) => Official.__StringCompare(left, right);

    /// <summary>X#'s - on strings.</summary>
    public static string StringSubtract(string left, string right) => CompilerServices.StringSubtract(left, right);

    /// <summary>X#'s _GetInst(): the handle of this assembly, which has its native resources.</summary>
    public static IntPtr GetInst() => System.Runtime.InteropServices.Marshal.GetHINSTANCE(typeof(VoLanguage).Module);

    /// <summary>The elements that FOREACH finds in a USUAL.</summary>
    public static __Array Enumerate(__Usual value) => Official.__UsualEnumerator(value);

    /// <summary>Calls a method that is found at run time.</summary>
    public static __Usual LateCall(__Usual target, string method, params __Usual[] args) =>
        Official.__InternalSend(target, method, args ?? [new __Usual((object)null)]);

    /// <inheritdoc cref="LateCall(__Usual, string, __Usual[])"/>
    /// <remarks>Generic, because C# finds <c>object</c> and <c>__Usual</c> equally good for a class.</remarks>
    public static __Usual LateCall<T>(T target, string method, params __Usual[] args)
        where T : class => LateCall(new __Usual((object)target), method, args);

    /// <summary>Reads a property or field that is found at run time.</summary>
    public static __Usual LateGet(__Usual target, string name) => Official.IVarGet(__Usual.ToObject(target), name);

    /// <summary>Assigns a property or field that is found at run time.</summary>
    public static __Usual LateSet(__Usual target, string name, __Usual value) =>
        Official.IVarPut(__Usual.ToObject(target), name, value);

    /// <summary>NULL_OBJECT as a USUAL: an object that is missing, which is not the same as NIL.</summary>
    public static __Usual NullObject => new __Usual((object)null);

    private static readonly ConcurrentDictionary<string, __Psz> PszLiterals = new();

    /// <summary>A string literal as a PSZ. Each text is copied once, and lasts as long as the process.</summary>
    public static __Psz PszLiteral(string text) => PszLiterals.GetOrAdd(text, each => new __Psz(each));

    /// <summary>Marks the body of a BEGIN SEQUENCE until disposed.</summary>
    public static IDisposable BeginSequence()
    {
        CompilerServices.EnterBeginSequence();
        return new Cleanup(CompilerServices.ExitBeginSequence);
    }

    /// <summary>
    /// What RECOVER USING receives: the BREAK value, an error as it is, or else the exception wrapped.
    /// </summary>
    public static __Usual RecoverValue(Exception exception) =>
        new(
            exception switch
            {
                WrappedException broken => broken.Value,
                Error => exception,
                _ => Error.WrapRawException(exception),
            }
        );

    /// <summary>What RECOVER USING receives under /vo17: any other exception goes to a handler.</summary>
    public static __Usual RecoverValue(Exception exception, Func<Exception, __Usual> onError) =>
        exception is WrappedException or Error ? RecoverValue(exception) : onError(exception);

    /// <summary>The number of arguments of an untyped routine.</summary>
    public static int PCount(__Usual[] args) => args?.Length ?? 0;

    /// <summary>The argument at a 0-based index; NIL if it is missing.</summary>
    public static __Usual Argument(__Usual[] args, int index) =>
        (uint)index < (uint)PCount(args) ? args[index] : __Usual._NIL;

    /// <summary>The place of the argument at a 0-based index; a fresh one if it is missing.</summary>
    public static ref __Usual ArgumentSlot(__Usual[] args, int index) =>
        ref (uint)index < (uint)PCount(args) ? ref args[index] : ref (new[] { __Usual._NIL })[0];

#pragma warning disable CS8500 // X# takes the address of a variable of any type.
    /// <summary>X#'s @. As there, the variable is not pinned: one on the heap can move.</summary>
    public static unsafe T* AddressOf<T>(ref T variable)
    {
        fixed (T* address = &variable)
        {
            return address;
        }
    }

    /// <inheritdoc cref="AddressOf{T}(ref T)"/>
    public static unsafe T** AddressOf<T>(ref T* variable)
    {
        fixed (T** address = &variable)
        {
            return address;
        }
    }
#pragma warning restore CS8500

    /// <inheritdoc cref="AddressOf{T}(ref T)"/>
    public static unsafe void** AddressOf(ref void* variable)
    {
        fixed (void** address = &variable)
        {
            return address;
        }
    }

    /// <summary>Under /vo2, fills a string array of any rank with empty strings. Returns the array.</summary>
    public static T FilledWithEmptyStrings<T>(T array)
    {
        CompilerServices.StringArrayInit((Array)(object)array);
        return array;
    }

    /// <summary>Starts a routine's level of PRIVATE variables, which are released when it is disposed.</summary>
    public static IDisposable MemVarScope()
    {
        int level = Official.__MemVarInit();
        return new Cleanup(() => Official.__MemVarRelease(level));
    }

    /// <summary>Creates a PRIVATE variable.</summary>
    public static void DeclarePrivate(string name) => Official.__MemVarDecl(name, true);

    /// <summary>Creates a PUBLIC variable.</summary>
    public static void DeclarePublic(string name) => Official.__MemVarDecl(name, false);

    internal sealed class NamedValues(Func<string, __Usual> read, Func<string, __Usual, __Usual> write)
    {
        public __Usual this[string name]
        {
            get => read(name);
            set => write(name, value);
        }
    }

    private sealed class Cleanup(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}

/// <summary>Fields and work areas.</summary>
internal static class DataLanguage
{
    /// <summary>The fields of the current or a named work area.</summary>
    public static Fields Field { get; } = new();

    /// <summary>X#'s <c>area->(expression)</c>.</summary>
    public static T InArea<T>(__Usual area, Func<T> expression) => Official.__AreaEval(area, expression);

    /// <summary>X#'s <c>area->(call)</c>, for a call without a result.</summary>
    public static void InArea(__Usual area, Action action) => Official.__AreaEval(area, action);

    internal sealed class Fields
    {
        public __Usual this[string name]
        {
            get => Official.__FieldGet(name);
            set => Official.__FieldSet(name, value);
        }

        public __Usual this[__Usual area, string name]
        {
            get => Official.__FieldGetWa(area, name);
            set => Official.__FieldSetWa(area, name, value);
        }
    }
}

/// <summary>Owns the PSZ copies that a routine makes, and frees them when the routine ends.</summary>
internal sealed class PszScope : IDisposable
{
    private readonly List<IntPtr> _copies = [];

    /// <summary>Copies a text to unmanaged memory.</summary>
    public __Psz String2Psz(string text) => new(CompilerServices.String2Psz(text, _copies));

    /// <summary>The same as <see cref="String2Psz"/>.</summary>
    public __Psz Cast2Psz(string text) => String2Psz(text);

    public void Dispose()
    {
        CompilerServices.String2PszRelease(_copies);
        _copies.Clear();
    }
}
