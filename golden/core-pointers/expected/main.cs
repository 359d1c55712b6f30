using System;

public static partial class Functions
{
    // BEGIN UNSAFE and BEGIN FIXED; a typed pointer is indexed from 1.
    public static int Checksum(byte[] aBytes)
    {
        var nSum = 0;
        unsafe
        {
            fixed (byte* pBytes = aBytes)
            {
                for (var i = 1; i <= aBytes.Length; i++)
                {
                    nSum += pBytes[i - 1] * i;
                }
                pBytes[0] = 0;
            }
        }
        return nSum;
    }

    public static unsafe void Start()
    {
        var aBytes = new byte[] { 10, 20, 30 };
        Console.WriteLine(Checksum(aBytes));
        Console.WriteLine(Checksum(aBytes));

        int nCount = 5;
        int* pCount = &nCount;
        pCount[0] += 1;
        Console.WriteLine(nCount);
        Console.WriteLine(sizeof(long));
    }

    private static void Main() => Start();
}
