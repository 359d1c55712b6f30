namespace VoRuntime;

/// <summary>Visits a block of unmanaged memory, and returns whether to go on.</summary>
public delegate bool MemWalker(IntPtr pMem, uint nSize);
