using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace VoRuntime;

/// <summary>
/// The blocks of <c>MemAlloc</c>. It knows each one, so freeing a foreign pointer fails instead of crashing.
/// </summary>
internal static unsafe class UnmanagedHeap
{
    public const uint DefaultGroup = 1;

    // Zeros after each block end a string that fills it completely.
    private const int Slack = 8;

    private static readonly ConcurrentDictionary<IntPtr, (uint Group, uint Size)> Blocks = new();
    private static readonly ConcurrentDictionary<uint, bool> Groups = new() { [DefaultGroup] = true };
    private static int lastGroup = (int)DefaultGroup;

    public static bool Tracing { get; set; }

    public static IEnumerable<(IntPtr Address, uint Group, uint Size)> All =>
        Blocks.Select(block => (block.Key, block.Value.Group, block.Value.Size));

    public static uint OpenGroup()
    {
        var group = (uint)Interlocked.Increment(ref lastGroup);
        Groups[group] = true;
        return group;
    }

    public static bool CloseGroup(uint group) => Groups.TryRemove(group, out _);

    public static IntPtr Allocate(uint group, uint size)
    {
        if (!Groups.ContainsKey(group))
        {
            return IntPtr.Zero;
        }

        var total = checked((int)size + Slack);
        var address = Marshal.AllocHGlobal(total);
        Fill(address, 0, (uint)total);
        Blocks[address] = (group, size);
        return address;
    }

    public static bool Free(IntPtr address)
    {
        var known = Blocks.TryRemove(address, out _);
        if (known)
        {
            Marshal.FreeHGlobal(address);
        }

        return known;
    }

    public static uint? SizeOf(IntPtr address) => Blocks.TryGetValue(address, out var block) ? block.Size : null;

    public static IntPtr Resize(IntPtr address, uint size)
    {
        if (!Blocks.TryGetValue(address, out var block))
        {
            return IntPtr.Zero;
        }

        if (size <= block.Size)
        {
            Fill(address + (int)size, 0, Slack);
            Blocks[address] = (block.Group, size);
            return address;
        }

        var larger = Allocate(block.Group, size);
        if (larger != IntPtr.Zero)
        {
            Buffer.MemoryCopy((void*)address, (void*)larger, size, block.Size);
            Free(address);
        }

        return larger;
    }

    public static void Fill(IntPtr address, byte value, uint count)
    {
#if NET
        NativeMemory.Fill((void*)address, count, value);
#else
        for (var i = 0u; i < count; i++)
        {
            ((byte*)address)[i] = value;
        }
#endif
    }
}
