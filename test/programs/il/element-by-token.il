// mcs never emits ldelem with a type token.
.assembly extern mscorlib {}
.assembly 'element-by-token' {}

.method static !!T RoundTrip<T>(!!T item)
{
  ldc.i4.3 newarr !!T
  dup ldc.i4.2 ldarg.0 stelem.any !!T
  ldc.i4.2 ldelem.any !!T ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.m1 call !!0 RoundTrip<int8>(!!0) call void [mscorlib]System.Console::WriteLine(int32)
  ldc.r4 1.5 call !!0 RoundTrip<float32>(!!0) call void [mscorlib]System.Console::WriteLine(float32)
  ldstr "text" call !!0 RoundTrip<string>(!!0) call void [mscorlib]System.Console::WriteLine(string)
  ldc.i8 0x10000000001 newobj instance void valuetype [mscorlib]System.Decimal::.ctor(int64)
  call !!0 RoundTrip<valuetype [mscorlib]System.Decimal>(!!0)
  call void [mscorlib]System.Console::WriteLine(valuetype [mscorlib]System.Decimal)
  ret
}
