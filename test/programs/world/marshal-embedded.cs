// Strings and arrays that lie inside a structure, where the two sides do not hold the same.
// framework only: dotnet cannot load a structure with an array of no length
using System;
using System.Runtime.InteropServices;

struct Narrow { [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 3)] public string Text; }

[StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
struct Wide { [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 3)] public string Text; }

struct Grid { [MarshalAs(UnmanagedType.ByValArray, SizeConst = 4)] public short[,] Cells; }

struct Unsized { public long[] Items; }

static class Program {
    static void Main() {
        var memory = Marshal.AllocHGlobal(16);
        for (int i = 0; i < 16; i++) Marshal.WriteByte(memory, i, (byte)('a' + i));
        Console.WriteLine(Marshal.PtrToStructure<Narrow>(memory).Text);
        Console.WriteLine(Marshal.PtrToStructure<Wide>(memory).Text.Length);

        Marshal.StructureToPtr(new Grid { Cells = new short[,] { { 9, 8 }, { 7, 6 } } }, memory, false);
        Console.WriteLine("{0} {1:x}", Marshal.SizeOf<Grid>(), Marshal.ReadInt64(memory));

        Marshal.WriteInt64(memory, 0);
        try {
            Marshal.PtrToStructure<Unsized>(memory);
        } catch (MarshalDirectiveException e) {
            Console.WriteLine(e.Message);
        }
    }
}
