using System;
using System.Text;
using static System.Console;

static class Program
{
    static void Main()
    {
        var builder = new StringBuilder();
        for (int i = 0; i < 10000; i++) builder.Append((char)('a' + i * i % 26));
        string text = builder.ToString();
        int hash = 0;
        for (int round = 0; round < 5; round++) foreach (char c in text) hash = hash * 31 + c;
        WriteLine(hash);
    }
}
