.assembly extern mscorlib {}
.assembly 'wide-variable-forms' {}

.method static void Bump(int32& cell) { ldarg.0 dup ldind.i4 ldc.i4.1 add stind.i4 ret }

// The assembler may shorten ldarg and its kin, so their two-byte forms are spelled as bytes.
.method static int32 Run(int32 a)
{
  .locals init (int32 b)
  .emitbyte 0xFE .emitbyte 0x0A .emitbyte 0 .emitbyte 0 // ldarga 0
  call void Bump(int32&)
  .emitbyte 0xFE .emitbyte 0x09 .emitbyte 0 .emitbyte 0 // ldarg 0
  .emitbyte 0xFE .emitbyte 0x0E .emitbyte 0 .emitbyte 0 // stloc 0
  .emitbyte 0xFE .emitbyte 0x0D .emitbyte 0 .emitbyte 0 // ldloca 0
  call void Bump(int32&)
  .emitbyte 0xFE .emitbyte 0x0C .emitbyte 0 .emitbyte 0 // ldloc 0
  .emitbyte 0xFE .emitbyte 0x0B .emitbyte 0 .emitbyte 0 // starg 0
  ldarg.0
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i4.s 40 call int32 Run(int32) call void [mscorlib]System.Console::WriteLine(int32)
  ret
}
