using System;
using System.Runtime.InteropServices;

unsafe
{
    foreach (nuint alignment in new nuint[] { 1, 16, 64, 4096 })
    {
        byte* block = (byte*)NativeMemory.AlignedAlloc(10, alignment);
        block[9] = 42;
        Console.Write($"{(nuint)block % alignment} ");
        block = (byte*)NativeMemory.AlignedRealloc(block, 10_000, 2 * alignment);
        Console.WriteLine($"{(nuint)block % (2 * alignment)} {block[9]}");
        NativeMemory.AlignedFree(block);
    }
    try { NativeMemory.AlignedAlloc(nuint.MaxValue - 100, 16); }
    catch (OutOfMemoryException) { Console.WriteLine("no room"); }
}
