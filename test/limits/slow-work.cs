// One thread repeats work that takes few steps while the other sleeps. The status is 1 if it got far too many rounds.
using System;
using System.IO;
using System.Threading;

static class SlowWork
{
    static volatile bool isAwake;

    static int Main(string[] args)
    {
        var block = new byte[4 << 20];
        Stream output = Console.OpenStandardOutput();
        Action work = GC.Collect;
        if (args[0] == "write") work = () => output.Write(block, 0, 1);
        if (args[0] == "copy") work = () => Array.Copy(block, 0, block, 1, block.Length - 1);
        if (args[0] == "clear") work = () => Array.Clear(block, 0, block.Length);
        int rounds = 0;
        var worker = new Thread(() => { while (!isAwake && rounds < 500) { work(); rounds++; } });
        worker.Start();
        Thread.Sleep(int.Parse(args[1]));
        isAwake = true;
        worker.Join();
        return rounds < 500 ? 0 : 1;
    }
}
