// Unsafe's methods, which the runtime supplies, also when they are reached through a delegate.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

int[] numbers = [1, 2, 3, 4];
ref int first = ref MemoryMarshal.GetArrayDataReference(numbers);
ref int third = ref Unsafe.Add(ref first, 2);
Console.WriteLine($"{third} {Unsafe.Subtract(ref third, 1)} {Unsafe.ByteOffset(ref first, ref third)} {Unsafe.IsAddressLessThan(ref first, ref third)} {Unsafe.AreSame(ref first, ref numbers[0])}");
long pair = 0x0000000200000001;
Unsafe.Add(ref Unsafe.As<long, int>(ref pair), 1) = 7;
Console.WriteLine($"{pair:x} {Unsafe.BitCast<float, int>(1f):x} {Unsafe.BitCast<(short, short), int>((1, 2)):x} {Unsafe.BitCast<sbyte, byte>(-1)}");
byte[] bytes = new byte[12];
Unsafe.WriteUnaligned(ref bytes[1], 1.5);
Unsafe.InitBlock(ref bytes[9], 9, 3);
Console.WriteLine($"{Convert.ToHexString(bytes)} {Unsafe.ReadUnaligned<double>(ref bytes[1])} {Unsafe.IsNullRef(ref Unsafe.NullRef<int>())}");
object box = 5;
Unsafe.Unbox<int>(box)++;
Func<int> size = Unsafe.SizeOf<decimal>;
int[,] grid = { { 8, 9 }, { 10, 11 } };
Console.WriteLine($"{box} {size()} {Unsafe.As<byte, int>(ref MemoryMarshal.GetArrayDataReference(grid))}");
