// stdin: 12
// stdin: naïve
// stdin:
// stdin: last
using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        WriteLine(int.Parse(ReadLine()) + 1);
        WriteLine((char)Read());
        for (string line; (line = ReadLine()) != null;) WriteLine("[" + line + "]");
        WriteLine(Read());
    }
}
