using System;
using static System.Console;

class Link
{
    public Link Next;
    public virtual int Length() => Next == null ? 1 : 1 + Next.Length();
}

static class Program
{
    static void Main()
    {
        Link head = null;
        for (int i = 0; i < 20000; i++) head = new Link { Next = head };
        WriteLine(head.Length());
        Func<int, int> depth = null;
        depth = n => n == 0 ? 0 : depth(n - 1) + 1;
        WriteLine(depth(20000));
    }
}
