// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Main()
    {
        var bytes = new byte[4];
        string text = new string('a', 3) + "z";
        fixed (byte* p = bytes)
        fixed (char* c = text)
        {
            GC.Collect();
            p[2] = 9;
            WriteLine($"{bytes[2]} {c[3]} {(int)c[4]} {new string(c, 2, 2)}");
        }
    }
}
