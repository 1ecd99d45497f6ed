// Mono aborts on this constructor, so the expected output follows ECMA-335 II.14.2.
.assembly extern mscorlib {}
.assembly 'array-with-bounds' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .locals init (int32[-2...,5...] grid)
  ldc.i4.s -2 ldc.i4.3 ldc.i4.5 ldc.i4.2
  newobj instance void int32[,]::.ctor(int32, int32, int32, int32) stloc.0
  ldloc.0 ldc.i4.m1 ldc.i4.6 ldc.i4.s 42 call instance void int32[,]::Set(int32, int32, int32)
  ldloc.0 ldc.i4.m1 ldc.i4.6 call instance int32& int32[,]::Address(int32, int32) ldind.i4 call void [mscorlib]System.Console::WriteLine(int32)
  ldloc.0 ldc.i4.0 callvirt instance int32 [mscorlib]System.Array::GetUpperBound(int32) call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
