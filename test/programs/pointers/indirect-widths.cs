// options: -unsafe
using System;
using static System.Console;

static unsafe class Program
{
    static void Main()
    {
        long cell = -2;
        void* p = &cell;
        WriteLine($"{*(sbyte*)p + 0} {*(byte*)p + 0} {*(short*)p + 0} {*(ushort*)p + 0} {*(int*)p + 0} {*(uint*)p + 0L} {*(long*)p + 0}");
        *(byte*)p = 1; WriteLine(cell);
        *(short*)p = 2; WriteLine(cell);
        *(int*)p = 3; WriteLine(cell);
        *(double*)p = 1.5; WriteLine(cell + " " + (*(double*)p + 1));
        *(float*)p = 2.5f; WriteLine(cell + " " + (*(float*)p + 1));
    }
}
