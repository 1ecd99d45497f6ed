// options: -unsafe
using System;
using static System.Console;

unsafe struct Packet { public byte Kind; public fixed short Words[5]; public int Tail; }

static unsafe class Program
{
    static void Main()
    {
        var packet = new Packet { Tail = -1 };
        Packet* p = &packet;
        for (int i = 0; i < 5; i++) p->Words[i] = (short)(i * -100);
        Packet copy = *p;
        p->Words[4] = 0;
        WriteLine($"{copy.Words[4]} {copy.Tail} {sizeof(Packet)}");
    }
}
