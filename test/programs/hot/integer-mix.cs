using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        uint a = 1; long b = 2; short c = 3; byte d = 4;
        for (int i = 1; i <= 100000; i++)
        {
            a = a * 1664525 + 1013904223;
            b = (b << 7 ^ b >> 3) + a / (uint)i;
            c += (short)(b % 1000);
            d ^= (byte)((ulong)b >> (i & 63));
        }
        WriteLine($"{a} {b} {c} {d}");
    }
}
