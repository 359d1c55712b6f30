namespace VoRuntime.Tests;

public static class LoadedFunctions
{
    internal static List<int> Stages { get; } = [];

    public static void RunInit3Procedures() => Stages.Add(3);

    public static void RunInit1Procedures() => Stages.Add(1);

    public static void RunExitProcedures() => Stages.Add(0);
}

public class LoadLibraryTests
{
    [Fact]
    public void LoadingALibraryRunsItsInitProceduresInOrder()
    {
        VoFunctions.XSharpLoadLibrary(typeof(LoadedFunctions).Assembly.Location);
        Assert.Equal([1, 3], LoadedFunctions.Stages);
    }
}
