using System;
using static System.Console;

class Base { public byte A; public long B; public string C; }
class Derived : Base
{
    public sbyte D; public double E; public short F; public float G; public bool H; public char I; public uint J;
    public override string ToString() => $"{A} {B} {C} {D} {E} {F} {G} {H} {(int)I} {J}";
}

static class Program
{
    static void Main()
    {
        WriteLine(new Derived());
        WriteLine(new Derived { A = 255, B = -1, C = "c", D = -128, E = 0.5, F = -2, G = 1.25f, H = true, I = '\uFFFF', J = uint.MaxValue });
    }
}
