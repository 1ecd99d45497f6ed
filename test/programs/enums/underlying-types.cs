using System;
using static System.Console;

enum Tiny : sbyte { Low = -128, High = 127 }
enum Word : ushort { Top = 65535 }
enum Wide : ulong { Top = ulong.MaxValue, Bit = 1UL << 40 }

static class Program
{
    static void Main()
    {
        Tiny tiny = Tiny.High;
        tiny++;
        Wide[] wide = { Wide.Top, Wide.Bit };
        WriteLine($"{tiny} {(int)tiny} {Word.Top} {wide[0]} {wide[0] > wide[1]} {wide[1] + 1} {Enum.GetUnderlyingType(typeof(Word))}");
    }
}
