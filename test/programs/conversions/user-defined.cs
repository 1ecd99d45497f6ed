using System;
using static System.Console;

struct Meters
{
    public double Value;
    public static implicit operator Meters(int value) => new Meters { Value = value };
    public static explicit operator long(Meters meters) => (long)meters.Value;
    public static Meters operator +(Meters a, Meters b) => new Meters { Value = a.Value + b.Value + 0.5 };
}

static class Program
{
    static void Main()
    {
        Meters total = 3;
        total += 4;
        WriteLine(total.Value + " " + (long)total);
    }
}
