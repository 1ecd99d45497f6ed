using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long value in new[] { 0, -42, 1234567, long.MinValue })
            WriteLine($"{value} {value:D5} {value:X} {value:N0} {value:E2} {value:#,##0.0;(#);zero} [{value,9}] [{(short)value,-7}]");
    }
}
