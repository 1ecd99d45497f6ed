// options: -r:System.Numerics
using System;
using static System.Console;

static class Program
{
    static void Main()
    {
        System.Numerics.BigInteger product = 1;
        for (int i = 2; i <= 40; i++) product *= i;
        WriteLine(product);
        WriteLine(product / 1000000007 % 998244353);
        WriteLine(System.Numerics.BigInteger.ModPow(3, 1000, product));
    }
}
