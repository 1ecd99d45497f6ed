// Allocates 4 GB in objects of many sizes and keeps few of them: peak memory is the figure to read.
using System;

static class Garbage
{
    static void Main()
    {
        // Each array outlives a few nursery collections, so the old generation has to reuse its space too.
        var recent = new byte[4096][];
        long allocated = 0;
        for (int i = 0; allocated < 4L << 30; i++)
        {
            var bytes = new byte[i % 5000 == 0 ? 1 << 18 : 16 + i % 1000];
            if (i % 8 == 0) recent[i / 8 % recent.Length] = bytes;
            allocated += bytes.Length;
        }
        Console.WriteLine(allocated + " " + recent[1].Length);
    }
}
