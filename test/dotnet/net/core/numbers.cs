// Fused multiplication, binary logarithms and the counting of bits.
using System.Numerics;

double[] values = [0, -0.0, 0.1, 1.0 / 3, -7.25, 1e308, 5e-324, 1e-160, double.PositiveInfinity, double.NaN];
foreach (double a in values)
    Console.WriteLine(string.Join(" ", values.Select(b => Math.FusedMultiplyAdd(a, b, -a * b)).Concat(values.Select(c => Math.FusedMultiplyAdd(a, 10, c)))));
Console.WriteLine(string.Join(" ", values.Select(a => MathF.FusedMultiplyAdd((float)a, 1.0000001f, -(float)a))));
Console.WriteLine($"{Math.Log2(1024)} {Math.Log2(0)} {MathF.Log2(0.125f)} {Math.Truncate(-2.5)} {Math.Round(2.5)}");
foreach (ulong bits in new ulong[] { 0, 1, 0x80, 0xffffffff, 0x100000000, ulong.MaxValue, 0x0123456789abcde0 })
{
    uint low = (uint)bits;
    Console.WriteLine($"{BitOperations.LeadingZeroCount(bits)} {BitOperations.TrailingZeroCount(bits)} {BitOperations.PopCount(bits)} {BitOperations.Log2(bits)}");
    Console.WriteLine($"{BitOperations.LeadingZeroCount(low)} {BitOperations.TrailingZeroCount(low)} {BitOperations.PopCount(low)} {BitOperations.Log2(low)} {BitOperations.TrailingZeroCount((long)bits)}");
}
