using System;
using static System.Console;

interface IShape { int Sides(); }
class Triangle : IShape { public virtual int Sides() => 3; }
class Square : Triangle { public override int Sides() => 4; }
struct Polygon : IShape { public int Count; public int Sides() => Count; }

static class Program
{
    static void Main()
    {
        IShape[] shapes = { new Triangle(), new Square(), new Polygon { Count = 9 } };
        long sum = 0;
        for (int i = 0; i < 90000; i++)
        {
            IShape shape = shapes[i < 60000 ? 0 : i % 3];
            sum += shape.Sides() + ((shape as Triangle)?.Sides() ?? 100);
        }
        WriteLine(sum);
    }
}
