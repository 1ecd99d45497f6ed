// stderr: to the error stream
using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        Error.WriteLine("to the error stream");
        Write("no final newline");
    }
}
