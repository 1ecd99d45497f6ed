.assembly extern mscorlib {}
.assembly 'block-operations' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (native int block)
  ldc.i4.s 32 localloc stloc.0
  ldloc.0 ldc.i4 0x1AB ldc.i4.5 initblk
  ldloc.0 ldc.i4.s 17 add ldloc.0 ldc.i4.7 unaligned. 1 cpblk
  ldloc.0 ldc.i4.s 16 add volatile. ldind.i8 call void [mscorlib]System.Console::WriteLine(int64)
  ldloc.0 ldc.i4.s 19 add unaligned. 1 ldind.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
