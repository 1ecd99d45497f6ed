using System;
using System.Runtime.InteropServices;
using static System.Console;

static class Program
{
    static void Main()
    {
        IntPtr block = Marshal.AllocHGlobal(16);
        Marshal.WriteInt64(block, 0, 0x0807060504030201);
        Marshal.WriteByte(block + 2, 255);
        var bytes = new byte[8];
        Marshal.Copy(block, bytes, 0, 8);
        WriteLine(BitConverter.ToString(bytes) + " " + Marshal.ReadInt16(block, 4));
        Marshal.FreeHGlobal(block);
    }
}
