// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Main()
    {
        char[] letters = { 'a', 'b', 'c', '\0' };
        WriteLine($"{new string('x', 3)} {new string(letters, 1, 2)} {new string(letters).Length} {new string('x', 0) == ""}");
        fixed (char* p = letters) WriteLine(new string(p));
    }
}
