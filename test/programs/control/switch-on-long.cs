using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        foreach (long value in new[] { 0, 1, 2, 3, 0x100000001, -1, 1000000, long.MinValue })
            switch (value)
            {
                case 0: WriteLine("zero"); break;
                case 1: WriteLine("one"); break;
                case 2: WriteLine("two"); break;
                case 1000000: WriteLine("million"); break;
                case long.MinValue: WriteLine("least"); break;
                default: WriteLine("other"); break;
            }
    }
}
