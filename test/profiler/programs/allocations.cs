using System;
using System.Runtime.Serialization;

namespace Own
{
    struct Point { public int X; }
    enum Color { Red }
    class Node
    {
        public Node Copy() => (Node)MemberwiseClone();
    }
    class Finalized { ~Finalized() { } }

    static class Program
    {
        static object kept;

        static void Main()
        {
            kept = new Point { X = 1 };
            kept = Color.Red;
            kept = (Point?)new Point();
            kept = new Node[3];
            kept = new Point[100000];
            kept = new Node[2, 2];
            kept = new Node().Copy();
            kept = new Node[1].Clone();
            kept = Array.CreateInstance(typeof(Node), 2);
            kept = new Point[1].GetValue(0);
            kept = Activator.CreateInstance(typeof(Node));
            kept = Activator.CreateInstance<Node>();
            kept = FormatterServices.GetUninitializedObject(typeof(Node));
            GC.SuppressFinalize(new Finalized());
        }
    }
}
