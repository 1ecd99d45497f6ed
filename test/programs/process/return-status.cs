// status: 42
using System;

static class Program
{
    static int Main()
    {
        return 42;
    }
}
