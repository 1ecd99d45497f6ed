using System;
using static System.Console;

class Sheep
{
    public long Age;
    public int[] Shared = { 1 };
    public Sheep Copy() => (Sheep)MemberwiseClone();
}

static class Program
{
    static void Main()
    {
        var first = new Sheep { Age = 1L << 35 };
        Sheep second = first.Copy();
        second.Age++;
        WriteLine($"{first.Age} {second.Age} {first.Shared == second.Shared} {first.Equals(second)} {second}");
    }
}
