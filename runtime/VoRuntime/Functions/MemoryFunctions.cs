using System.Runtime.CompilerServices;

namespace VoRuntime;

// Unmanaged memory. New blocks are filled with zeros.
public static unsafe partial class VoFunctions
{
    private const ushort MemoryFailure = ushort.MaxValue;

    /// <summary>Allocates a block.</summary>
    public static IntPtr MemAlloc(uint wBytes) => UnmanagedHeap.Allocate(UnmanagedHeap.DefaultGroup, wBytes);

    /// <summary>Allocates a block for a number of items.</summary>
    public static IntPtr MemCAlloc(uint wItems, uint wBytes) => MemAlloc(checked(wItems * wBytes));

    /// <summary>
    /// Changes the size of a block, which may move it. Gives a null pointer for anything but a block.
    /// </summary>
    public static IntPtr MemRealloc(IntPtr pBuffer, uint nSize) => UnmanagedHeap.Resize(pBuffer, nSize);

    /// <summary>Frees a block. Returns 0, or 65535 for anything but a block.</summary>
    public static ushort MemFree(IntPtr ptrBuffer) => UnmanagedHeap.Free(ptrBuffer) ? default : MemoryFailure;

    /// <summary>The size of a block; 0 for other memory.</summary>
    public static uint MemLen(IntPtr pMemory) => UnmanagedHeap.SizeOf((IntPtr)Bytes(pMemory, 1, nameof(pMemory))) ?? 0;

    /// <inheritdoc cref="MemLen"/>
    public static uint PtrLen(IntPtr lpv) => MemLen(lpv);

    /// <inheritdoc cref="MemLen"/>
    public static uint PtrLenWrite(IntPtr lpv) => MemLen(lpv);

    /// <summary>Whether a pointer is a block of at least a size.</summary>
    public static bool MemCheckPtr(void* pMemory, uint dwSize) => UnmanagedHeap.SizeOf((IntPtr)pMemory) >= dwSize;

    /// <summary>The bytes in all blocks.</summary>
    public static uint MemTotal() => (uint)UnmanagedHeap.All.Sum(block => block.Size);

    /// <summary>Opens a group of blocks and returns its number.</summary>
    public static uint MemGrpOpen() => UnmanagedHeap.OpenGroup();

    /// <summary>Closes a group without freeing its blocks. Returns 0, or 65535 if there is no such group.</summary>
    public static ushort MemGrpClose(uint wGroup) => UnmanagedHeap.CloseGroup(wGroup) ? default : MemoryFailure;

    /// <summary>Allocates a block in a group.</summary>
    public static IntPtr MemGrpAlloc(uint wGroup, uint wBytes) => UnmanagedHeap.Allocate(wGroup, wBytes);

    /// <summary>Allocates a block for a number of items in a group.</summary>
    public static IntPtr MemGrpCAlloc(uint wGroup, uint wItems, uint wBytes) =>
        MemGrpAlloc(wGroup, checked(wItems * wBytes));

    /// <summary>Whether <see cref="MemWalk"/> and <see cref="MemGrpEnum"/> see blocks.</summary>
    public static bool MemTrace() => UnmanagedHeap.Tracing;

    /// <summary>Turns tracing on or off, and returns the previous state.</summary>
    public static bool MemTrace(bool lSet) => Change(UnmanagedHeap.Tracing, () => UnmanagedHeap.Tracing = lSet);

    /// <summary>Visits all blocks, and tells whether the visitor let it finish.</summary>
    public static bool MemWalk(MemWalker pEnum) =>
        !MemTrace() || UnmanagedHeap.All.All(block => pEnum(block.Address, block.Size));

    /// <summary>Visits the blocks of a group, and tells whether the visitor let it finish.</summary>
    public static bool MemGrpEnum(uint dwGroup, MemWalker pEnum) =>
        !MemTrace() || UnmanagedHeap.All.All(block => block.Group != dwGroup || pEnum(block.Address, block.Size));

    /// <summary>Fills memory with a byte.</summary>
    public static IntPtr MemSet(IntPtr ptrBuffer, byte bValue, uint wCount)
    {
        UnmanagedHeap.Fill((IntPtr)Bytes(ptrBuffer, 1, nameof(ptrBuffer)), bValue, wCount);
        return ptrBuffer;
    }

    /// <summary>Fills memory with zeros.</summary>
    public static IntPtr MemClear(IntPtr ptrDest, uint dwCount) => MemSet(ptrDest, 0, dwCount);

    /// <summary>Copies memory; the two ranges may overlap.</summary>
    public static IntPtr MemCopy(IntPtr ptrDest, IntPtr ptrSource, uint dwCount)
    {
        var target = Bytes(ptrDest, 1, nameof(ptrDest));
        System.Buffer.MemoryCopy(Bytes(ptrSource, 2, nameof(ptrSource)), target, dwCount, dwCount);
        return ptrDest;
    }

    /// <inheritdoc cref="MemCopy"/>
    public static IntPtr MemMove(IntPtr ptrDest, IntPtr ptrSource, uint dwCount) =>
        MemCopy(ptrDest, ptrSource, dwCount);

    /// <summary>Copies the ANSI bytes of a string, cut or filled with zeros to a count.</summary>
    public static void MemCopyString(IntPtr ptrDest, string cSource, uint dwCount)
    {
        var target = Bytes(ptrDest, 1, nameof(ptrDest));
        var source = String2Bytes(cSource ?? throw Error.NullArgumentError(nameof(MemCopyString), nameof(cSource), 2));
        for (var i = 0u; i < dwCount; i++)
        {
            target[i] = i < source.Length ? source[i] : default;
        }
    }

    /// <summary>Orders two ranges of memory: -1, 0 or 1.</summary>
    public static int MemComp(IntPtr ptrFirst, IntPtr ptrSecond, uint dwCount)
    {
        var first = Bytes(ptrFirst, 1, nameof(ptrFirst));
        var second = Bytes(ptrSecond, 2, nameof(ptrSecond));
        for (var i = 0u; i < dwCount; i++)
        {
            if (first[i] != second[i])
            {
                return Math.Sign(first[i] - second[i]);
            }
        }

        return 0;
    }

    /// <summary>The address of the first item with a value among a number of items, or a null pointer.</summary>
    public static IntPtr MemChr(IntPtr ptrBuffer, byte dwChar, uint dwCount) => FindItem(ptrBuffer, dwChar, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemByte(IntPtr ptrBuffer, byte bChar, uint dwCount) => FindItem(ptrBuffer, bChar, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemShort(IntPtr ptrBuffer, short siValue, uint dwCount) =>
        FindItem(ptrBuffer, siValue, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemWord(IntPtr ptrBuffer, ushort dwValue, uint dwCount) =>
        FindItem(ptrBuffer, dwValue, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemInt(IntPtr ptrBuffer, int iValue, uint dwCount) => FindItem(ptrBuffer, iValue, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemLong(IntPtr ptrBuffer, int liValue, uint dwCount) => FindItem(ptrBuffer, liValue, dwCount);

    /// <inheritdoc cref="MemChr"/>
    public static IntPtr MemDWord(IntPtr ptrBuffer, uint dwValue, uint dwCount) =>
        FindItem(ptrBuffer, dwValue, dwCount);

    /// <summary>The position, from 1, of the first byte of 13 or less; 0 if there is none.</summary>
    public static uint MemAtSpecial(IntPtr ptrBuffer, uint dwCount)
    {
        var bytes = Bytes(ptrBuffer, 1, nameof(ptrBuffer));
        for (var i = 0u; i < dwCount; i++)
        {
            if (bytes[i] <= ASC_CR)
            {
                return i + 1;
            }
        }

        return 0;
    }

    /// <summary>Changes a to z into A to Z in place.</summary>
    public static IntPtr MemUpper(IntPtr pMemory, uint dwCount) => FlipCase(pMemory, dwCount, 'a');

    /// <summary>Changes A to Z into a to z in place.</summary>
    public static IntPtr MemLower(IntPtr pMemory, uint dwCount) => FlipCase(pMemory, dwCount, 'A');

    private static byte* Bytes(IntPtr address, uint position, string name, [CallerMemberName] string function = "") =>
        address != IntPtr.Zero ? (byte*)address : throw Error.NullArgumentError(function, name, position);

    private static IntPtr FindItem<T>(IntPtr ptrBuffer, T value, uint count, [CallerMemberName] string function = "")
        where T : unmanaged, IEquatable<T>
    {
        var items = (T*)Bytes(ptrBuffer, 1, nameof(ptrBuffer), function);
        for (var i = 0u; i < count; i++)
        {
            if (items[i].Equals(value))
            {
                return (IntPtr)(items + i);
            }
        }

        return IntPtr.Zero;
    }

    private static IntPtr FlipCase(
        IntPtr pMemory,
        uint count,
        char firstLetter,
        [CallerMemberName] string function = ""
    )
    {
        var bytes = Bytes(pMemory, 1, nameof(pMemory), function);
        for (var i = 0u; i < count; i++)
        {
            if ((uint)(bytes[i] - firstLetter) < 26)
            {
                bytes[i] ^= 'a' - 'A';
            }
        }

        return pMemory;
    }
}
