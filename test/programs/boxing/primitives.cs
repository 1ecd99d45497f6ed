using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        object[] boxes = { true, 'c', (sbyte)-1, (byte)255, (short)-2, (ushort)65535, -3, 4u, -5L, 6UL, 7.5f, 8.5, 9m, (IntPtr)10 };
        foreach (object box in boxes) WriteLine(box.GetType().Name + " " + box);
        WriteLine($"{(sbyte)boxes[2] + 1} {(ushort)boxes[5] + 1} {(long)boxes[8] + 1} {(float)boxes[10] + 1} {(decimal)boxes[12] + 1}");
    }
}
