#pragma warning disable SYSLIB0050 // Json.NET and BinaryFormatter still go through ISerializable.

using System.Reflection;
using System.Runtime.Serialization;
using VoRuntime.Data;

namespace VoRuntime.Tests;

/// <summary>Where other code plugs into the runtime: serializers, listeners and macro compilers.</summary>
public sealed class HookTests
{
    [Fact]
    public void ValuesComeBackFromSerialization()
    {
        object[] values =
        [
            new VoDate(2024, 1, 31),
            default(VoDate),
            new VoFloat(1.5, 10, 3),
            new VoSymbol("Mixed", false),
            new VoCurrency(1.25m),
            new VoBinary([0, 255]),
            new WinBool(true),
            new WinDate(new VoDate(2024, 1, 31)),
            (Usual)"text",
            (Usual)new VoDate(2024, 1, 31),
            Usual.Nil,
        ];
        Assert.All(values, value => Assert.Equal(value.ToString(), Copy(value).ToString()));
        Assert.Equal([1, "a"], ((VoArray)Copy(new VoArray { 1, "a" })).Select(Usual.ToObject));
    }

    [Fact]
    public void ListenersHearOfChangedSettings()
    {
        var heard = new List<string>();
        void Setting(StateChangedEventArgs e) => heard.Add($"{e.Setting} {e.OldValue} {e.NewValue}");
        void CodePage(object sender, EventArgs e) => heard.Add("code page");
        RuntimeState.DosCodePage = 437;
        RuntimeState.StateChanged += Setting;
        RuntimeState.OnCodePageChanged += CodePage;
        RuntimeState.DosCodePage = 850;
        RuntimeState.StateChanged -= Setting;
        RuntimeState.OnCodePageChanged -= CodePage;
        RuntimeState.Reset();

        Assert.Equal([$"{VoRuntime.Set.DosCodepage} 437 850", "code page"], heard);
    }

    [Fact]
    public void TheProgramsOwnCompilerGetsTheMacros()
    {
        SetMacroCompiler(typeof(Echo));
        try
        {
            Assert.Equal("1 + 1?", (string)DataFunctions.Evaluate("1 + 1"));
        }
        finally
        {
            Assert.Equal(typeof(Echo), SetMacroCompiler((Type)null));
        }

        Assert.Equal(2, (int)DataFunctions.Evaluate("1 + 1"));
    }

    private static object Copy(object value)
    {
        var info = new SerializationInfo(value.GetType(), new FormatterConverter());
        ((ISerializable)value).GetObjectData(info, default);
        return Activator.CreateInstance(value.GetType(), info, default(StreamingContext));
    }

    public sealed class Echo : IMacroCompiler
    {
        public ICodeblock Compile(
            string macro,
            bool lAllowSingleQuotes,
            Module module,
            out bool isCodeblock,
            out bool addsMemVars
        )
        {
            isCodeblock = addsMemVars = false;
            return new Block(() => macro + "?");
        }
    }
}
