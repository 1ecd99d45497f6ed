using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long value in new[] { 1, -1, 0x12345678F0E1D2C3, long.MinValue })
            foreach (int count in new[] { 0, 1, 15, 31, 32, 33, 63, 64, -1 })
            {
                int low = (int)value;
                WriteLine($"{low << count} {low >> count} {(uint)low >> count} {value << count} {value >> count} {(ulong)value >> count}");
            }
    }
}
