using System;
using static System.Console;

[Flags] enum Access { None = 0, Read = 1, Write = 2, Run = 4 }

static class Program
{
    static void Main()
    {
        Access access = Access.Read | Access.Run;
        WriteLine($"{access} | {access.HasFlag(Access.Run)} {access.HasFlag(Access.Write)} {access & ~Access.Read} {(Access)8} {access:D} {access:X}");
    }
}
