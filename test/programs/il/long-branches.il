// Prints 1 for each branch that is taken.
.assembly extern mscorlib {}
.assembly 'long-branches' {}

.method static void Compare(int64 a, int64 b)
{
  ldc.i4.1 ldarg.0 ldarg.1 beq L0 pop ldc.i4.0
  L0: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bne.un L1 pop ldc.i4.0
  L1: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt L2 pop ldc.i4.0
  L2: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble L3 pop ldc.i4.0
  L3: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt L4 pop ldc.i4.0
  L4: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge L5 pop ldc.i4.0
  L5: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 blt.un L6 pop ldc.i4.0
  L6: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 ble.un L7 pop ldc.i4.0
  L7: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bgt.un L8 pop ldc.i4.0
  L8: call void [mscorlib]System.Console::Write(int32)
  ldc.i4.1 ldarg.0 ldarg.1 bge.un L9 pop ldc.i4.0
  L9: call void [mscorlib]System.Console::Write(int32)
  call void [mscorlib]System.Console::WriteLine()
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i8 1 ldc.i8 0x100000000 call void Compare(int64, int64)
  ldc.i8 5 ldc.i8 5 call void Compare(int64, int64)
  ldc.i8 -1 ldc.i8 1 call void Compare(int64, int64)
  ldc.i8 0x80000000 ldc.i8 1 call void Compare(int64, int64)
  ret
}
