// What code converted from FoxPro needs beside the official X# runtime and XSharpSupport.cs.
#nullable disable
#pragma warning disable CA1416 // The official assemblies are marked Windows-only, though they run elsewhere.

using System;
using Official = XSharp.RT.Functions;
using OfficialFox = XSharp.VFP.Functions;

namespace XSharp.Support;

/// <summary>The operators and statements of FoxPro.</summary>
internal static class FoxLanguage
{
    /// <summary>What a routine gives that reaches its end. It is not FoxPro's NIL, which prints as .F.</summary>
    public static __Usual NoValue => default;

    /// <summary>Under /fox3, <c>left.name</c>: a field of an open alias, else a property of a variable.</summary>
    public static DottedNames Dotted { get; } = new();

    /// <summary>An array of one or two dimensions, filled with .F.</summary>
    public static __FoxArray NewFoxArray(uint rows, uint columns = 0) => Dimension(__Usual._NIL, rows, columns);

    /// <summary>DIMENSION: resizes the array that a variable holds, or makes a new one.</summary>
    public static __FoxArray Dimension(__Usual current, uint rows, uint columns = 0) =>
        OfficialFox.__FoxRedim(current, rows, columns);

    /// <summary>A memory variable, or NIL if there is none.</summary>
    public static __Usual MemVarOrNil(string name) => Official.__MemVarGetSafe(name);

    /// <summary>A field, global or memory variable, or NIL if there is none.</summary>
    public static __Usual UndeclaredOrNil(string name) => Official.__VarGetSafe(name);

    /// <summary>The array that a function such as ALines is to fill. It is created if it does not exist.</summary>
    public static __Usual ArrayVariable(string name) => OfficialFox.__VarGetOrCreateFoxArray(name);

    /// <summary>Under /fox2, what an assignment stores: a single value fills the array that the variable holds.</summary>
    public static __Usual FillOrReplace(__Usual current, __Usual value) => OfficialFox.__FoxAssign(current, value);

    /// <summary>Gives each element of an array this value.</summary>
    public static __FoxArray Fill(__FoxArray array, __Usual value) =>
        (__FoxArray)__Usual.ToObject(OfficialFox.__FoxFillArray(new __Usual((object)array), value));

    /// <summary>Under /fox2, <c>name(index)</c>: an element if the variable is an array, else a call.</summary>
    public static __Usual ElementOrCall(string name, __Usual variable, __Usual index) =>
        OfficialFox.__FoxArrayAccess(name, variable, index);

    /// <inheritdoc cref="ElementOrCall(string, __Usual, __Usual)"/>
    public static __Usual ElementOrCall(string name, __Usual variable, __Usual row, __Usual column) =>
        OfficialFox.__FoxArrayAccess(name, variable, row, column);

    /// <summary>Under /fox2, <c>target.name(index)</c>: an element of a property, or a call of a method.</summary>
    public static __Usual ElementOrMethod(__Usual target, string name, int index) =>
        OfficialFox.__IVarGetOrSend(target, name, index);

    /// <inheritdoc cref="ElementOrMethod(__Usual, string, int)"/>
    public static __Usual ElementOrMethod(__Usual target, string name, int row, int column) =>
        OfficialFox.__IVarGetOrSend(target, name, row, column);

    /// <summary>Until disposed, lets other routines and macros reach the object of a WITH block.</summary>
    public static IDisposable EnterWith(__Usual subject)
    {
        OfficialFox.__FoxPushWithBlock(__Usual.ToObject(subject));
        return new WithBlock();
    }

    /// <summary>Lets macros read and assign these locals, until <see cref="HideLocals"/>.</summary>
    public static ShownLocals ShowLocals(params (string Name, __Usual Value)[] locals)
    {
        foreach (var (name, value) in locals)
        {
            Official.__LocalPut(name, value);
        }
        return default;
    }

    /// <summary>The value of a shown local after a macro has run.</summary>
    public static __Usual ChangedLocal(string name, __Usual current) =>
        Official.__LocalsUpdated() ? Official.__LocalGet(name) : current;

    /// <summary>Ends <see cref="ShowLocals"/>.</summary>
    public static void HideLocals() => Official.__LocalsClear();

    internal sealed class DottedNames
    {
        public __Usual this[string left, string name]
        {
            get => Official.__FieldGetWa2(left, name, true);
            set => Official.__FieldSetWa2(left, name, value, true);
        }

        /// <summary>Where <paramref name="left"/> is also a local or a member, which holds <paramref name="variable"/>.</summary>
        public __Usual this[string left, string name, __Usual variable]
        {
            get
            {
                using var scope = VoLanguage.MemVarScope();
                return ShowLocals((left, variable)).To(this[left, name]);
            }
            set
            {
                using var scope = VoLanguage.MemVarScope();
                ShowLocals((left, variable)).To(this[left, name] = value);
            }
        }
    }

    private sealed class WithBlock : IDisposable
    {
        public void Dispose() => OfficialFox.__FoxPopWithBlock();
    }
}

/// <summary>Locals that macros can see for the time of one call.</summary>
internal readonly struct ShownLocals
{
    /// <summary>Hides the locals again, and gives the result of the call that needed them.</summary>
    public T To<T>(T result)
    {
        FoxLanguage.HideLocals();
        return result;
    }
}
