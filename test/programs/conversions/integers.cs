using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long v in new[] { 0, -1, 128, 255, 32768, 65535, 0x80000000, 0x1FFFFFF80, long.MinValue, long.MaxValue })
        {
            int i = (int)v;
            WriteLine($"{(sbyte)v} {(byte)v} {(short)v} {(ushort)v} {i} {(uint)v} {(ulong)v}");
            WriteLine($"{(sbyte)i} {(byte)i} {(short)i} {(ushort)i} {(long)i} {(long)(uint)i} {(ulong)i} {(ulong)(sbyte)i}");
        }
    }
}
