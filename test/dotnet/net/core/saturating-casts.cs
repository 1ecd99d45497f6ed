// Since .NET 9, a float that is out of range converts to the nearest integer, and NaN to zero.
double[] values = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1e30, -1e30, 3e9, -3e9, 1e19, -1.5, -0.5, 300.7, 70000.2, 4294967295.5, 9223372036854775808.0];
foreach (double d in values)
{
    float f = (float)d;
    Console.WriteLine($"{(sbyte)d} {(byte)d} {(short)d} {(ushort)d} {(int)d} {(uint)d} {(long)d} {(ulong)d}");
    Console.WriteLine($"{(byte)f} {(int)f} {(uint)f} {(long)f} {(ulong)f}");
}
Console.WriteLine(double.ConvertToIntegerNative<int>(12.9) + " " + float.ConvertToIntegerNative<long>(-3.5f));
