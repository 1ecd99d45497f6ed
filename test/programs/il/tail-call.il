// A million frames would not fit the stack.
.assembly extern mscorlib {}
.assembly 'tail-call' {}

.method static int64 Even(int32 n, int64 sum)
{
  ldarg.0 brtrue.s More
  ldarg.1 ret
  More: ldarg.0 ldc.i4.1 sub ldarg.1 ldarg.0 conv.i8 add
  tail. call int64 Odd(int32, int64)
  ret
}

.method static int64 Odd(int32 n, int64 sum)
{
  ldarg.0 ldc.i4.1 sub ldarg.1
  tail. call int64 Even(int32, int64)
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4 1000000 ldc.i8 0 call int64 Even(int32, int64) call void [mscorlib]System.Console::WriteLine(int64)
  ret
}
