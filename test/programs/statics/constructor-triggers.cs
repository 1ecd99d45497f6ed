using System;
using System.Runtime.CompilerServices;
using static System.Console;

class ByRead { public static int X = 1; static ByRead() { WriteLine("read"); } }
class ByWrite { public static int X = 1; static ByWrite() { WriteLine("write"); } }
class ByNew { static ByNew() { WriteLine("new"); } }
class ByRequest { static ByRequest() { WriteLine("request"); } }
class Never { static Never() { WriteLine("never"); } }

static class Program
{
    static void Main()
    {
        WriteLine(ByRead.X);
        ByWrite.X = 2;
        WriteLine(ByWrite.X);
        new ByNew();
        RuntimeHelpers.RunClassConstructor(typeof(ByRequest).TypeHandle);
        WriteLine(new Never[1].Length + typeof(Never).Name);
    }
}
