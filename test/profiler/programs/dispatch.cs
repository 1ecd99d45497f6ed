using System;

namespace Own
{
    interface IShape { int Area(); }
    abstract class Shape : IShape
    {
        public abstract int Area();
        public virtual int Double() => 2 * Area();
    }
    class Square : Shape { public override int Area() => 4; }
    class Tile : Square { public override int Double() => base.Double() + 1; }
    struct Dot : IShape
    {
        int IShape.Area() => 0;
        public override string ToString() => "dot";
    }

    static class Program
    {
        static void Main()
        {
            foreach (var shape in new IShape[] { new Square(), new Tile(), new Dot() })
            {
                shape.Area();
                (shape as Shape)?.Double();
                shape.ToString();
            }
        }
    }
}
