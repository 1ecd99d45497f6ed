using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        byte a = 250; sbyte b = 120; short c = 32760; ushort d = 65530; char e = '\uFFFA';
        for (int i = 0; i < 6; i++)
        {
            a += 3; b += 3; c += 3; d += 3; e += (char)3;
            WriteLine($"{a} {b} {c} {d} {(int)e} {a * b} {c >> 2} {~d}");
        }
    }
}
