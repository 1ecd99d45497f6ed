// status: 5
using System;

static class Program
{
    static void Main()
    {
        Environment.ExitCode = 5;
    }
}
