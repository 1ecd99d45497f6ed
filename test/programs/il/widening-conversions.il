.assembly extern mscorlib {}
.assembly 'widening-conversions' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.m1 conv.u8 call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.m1 conv.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.m1 conv.ovf.u8.un call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.m1 conv.ovf.i8.un call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.m1 conv.ovf.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldc.i4.m1 conv.r.un conv.r8 call void [mscorlib]System.Console::WriteLine(float64)
  ret
}
