// status: 134
// stderr: Stack overflow.
// A stack overflow cannot be caught.
using System;
using System.Threading;

static int Descend(int depth) => Descend(depth + 1) + 1;
var thread = new Thread(() =>
{
    try { Descend(0); }
    catch (Exception) { Console.WriteLine("caught"); }
}, 256 << 10);
Console.WriteLine("descending");
thread.Start();
thread.Join();
