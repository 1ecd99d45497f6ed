using System;
using static System.Console;

struct Vector
{
    public double X, Y; public int Steps;
    public static Vector operator +(Vector a, Vector b) => new Vector { X = a.X + b.Y, Y = a.Y - b.X, Steps = a.Steps + 1 };
    public void Halve() { X /= 2; }
}

static class Program
{
    static void Main()
    {
        var cells = new Vector[8];
        var total = new Vector { X = 1 };
        for (int i = 0; i < 50000; i++)
        {
            cells[i & 7].Y = i;
            total += cells[(i + 3) & 7];
            total.Halve();
        }
        WriteLine($"{total.X:R} {total.Y:R} {total.Steps}");
    }
}
