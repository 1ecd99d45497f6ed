.assembly extern mscorlib {}
.assembly 'jmp' {}

.method static int64 Target(int32 a, int64 b) { ldarg.0 conv.i8 ldarg.1 sub ret }
.method static int64 Forward(int32 a, int64 b)
{
  ldc.i4.s 100 starg.s a
  jmp int64 Target(int32, int64)
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.1 ldc.i8 8 call int64 Forward(int32, int64) call void [mscorlib]System.Console::WriteLine(int64)
  ret
}
