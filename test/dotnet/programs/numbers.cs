nint native = 40;
nuint size = 7;
int negative = -8 - args.Length;
Console.WriteLine($"{native + 2} {size * 3} {(long)(native << 2)} {negative >>> 28} {0b1010_1010} {Math.Clamp(negative, -2, 2)}");
Console.WriteLine($"{TimeSpan.FromSeconds(90)} {TimeSpan.FromMinutes(2)} {TimeSpan.FromHours(3)} {TimeSpan.FromDays(1)} {TimeSpan.FromMilliseconds(5)}");
Console.WriteLine($"{System.Numerics.BigInteger.Pow(2, 80)} {MathF.Sqrt(6.25f)} {HashCode.Combine(1, 2) == HashCode.Combine(1, 2)}");
Console.WriteLine($"{Math.Max(native, -native)} {Math.Abs(-native)} {native.Equals(native)} {int.Parse("x12".AsSpan(1), null)}");
Console.WriteLine((new Small(200) + new Small(100)).Value);
try { _ = checked(new Small(200) + new Small(100)); }
catch (OverflowException) { Console.WriteLine("overflow"); }

record struct Small(byte Value)
{
    public static Small operator +(Small a, Small b) => new((byte)(a.Value + b.Value));
    public static Small operator checked +(Small a, Small b) => new(checked((byte)(a.Value + b.Value)));
}
