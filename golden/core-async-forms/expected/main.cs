// Asynchronous loops, resources and local functions.
using System;
using System.Collections.Generic;
using System.Threading.Tasks;

public class Connection : IAsyncDisposable
{
    public ValueTask DisposeAsync()
    {
        Console.WriteLine("closed");
        return default;
    }
}

public static partial class Functions
{
    public static async IAsyncEnumerable<int> Rows()
    {
        await Task.Yield();
        yield return 1;
        yield return 2;
        yield break;
    }

    public static async Task Run()
    {
        async Task<int> Doubled(int n)
        {
            return await Task.FromResult(n * 2);
        }

        Func<int, Task<int>> increased = async (int n) =>
        {
            await Task.Yield();
            return n + 1;
        };
        await using (var connection = new Connection())
        {
            await foreach (var row in Rows())
            {
                Console.WriteLine(await increased(await Doubled(row)));
            }
        }
    }

    public static void Start()
    {
        Run().Wait();
    }

    private static void Main() => Start();
}
