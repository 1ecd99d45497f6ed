// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Main()
    {
        byte* bytes = stackalloc byte[32];
        for (int offset = 1; offset < 8; offset += 2)
        {
            byte* p = bytes + offset;
            *(long*)p = 0x0102030405060708;
            *(double*)(p + 8) = 0.1;
            *(float*)(p + 16) = 2.5f;
            *(short*)(p + 20) = -2;
            WriteLine($"{*(long*)p:x} {*(int*)(p + 2):x} {*(ushort*)p:x} {*(double*)(p + 8)} {*(float*)(p + 16)} {*(short*)(p + 20)}");
        }
    }
}
