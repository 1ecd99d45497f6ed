// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Main()
    {
        long[] values = { 10, 20, 30, 40 };
        fixed (long* start = values)
        {
            long* end = start + values.Length;
            for (long* p = start; p < end; p++) *p += p - start;
            WriteLine($"{end - start} {(byte*)end - (byte*)start} {end[-1]} {*(int*)(start + 1)} {start == null}");
        }
    }
}
