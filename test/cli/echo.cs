// Does what its first argument says.
using System;
using System.IO;

static class Echo
{
    static int Depth(int n) => n == 0 ? 0 : Depth(n - 1) + 1;

    static int Main(string[] args)
    {
        switch (args[0])
        {
            case "arguments": foreach (string arg in args) Console.WriteLine("[" + arg + "]"); break;
            case "return": return int.Parse(args[1]);
            case "exit": Environment.Exit(int.Parse(args[1])); break;
            case "recurse": Console.WriteLine(Depth(int.Parse(args[1]))); break;
            case "lines": for (string line; (line = Console.ReadLine()) != null;) Console.WriteLine("[" + line + "]"); break;
            case "prompt": Console.Write("name? "); Console.WriteLine("hello " + Console.ReadLine()); break;
            case "bytes":
                var bytes = new MemoryStream();
                Console.OpenStandardInput().CopyTo(bytes);
                Console.WriteLine(Convert.ToBase64String(bytes.ToArray()));
                break;
            case "throw":
                Console.Write("unfinished line");
                throw new InvalidOperationException("outer", new FormatException("inner"));
        }
        return 0;
    }
}
