// Young objects stored here and there in old arrays survive, wherever they lie in a card or a slice of the array.
using System;

static class Program
{
    sealed class Box { public int Value; }
    struct Triple { public int Before; public Box First; public long Between; public Box Second; }

    static void Main()
    {
        const int count = 6007;
        var boxes = new Box[count];
        var triples = new Triple[count];
        var grid = new Box[3, count];
        GC.Collect();
        foreach (int stride in new[] { 1, 7, 8, 9, 10, 127, 128, 129, 256, count - 1 })
        {
            for (int i = 0; i < count; i += stride)
            {
                boxes[i] = new Box { Value = i + stride };
                grid[i % 3, i] = new Box { Value = i - stride };
                // The integers look like addresses of young objects.
                triples[i] = new Triple { Before = 0x800010 + 8 * i, First = boxes[i], Between = 0x800020, Second = new Box { Value = stride } };
            }
            GC.Collect(stride % 2);
            for (int i = 0; i < 2000; i++) new Box { Value = -1 }.GetHashCode();
            long sum = 0;
            for (int i = 0; i < count; i++)
            {
                sum = sum * 31 + boxes[i].Value + grid[i % 3, i].Value;
                sum = sum * 31 + triples[i].Before + triples[i].First.Value + triples[i].Between + triples[i].Second.Value;
            }
            Console.WriteLine(stride + ": " + sum);
        }
    }
}
