/** ECMA-335 II.23.1.15 */
export const TypeAttributes = {
  VisibilityMask: 0x7,
  NotPublic: 0x0,
  Public: 0x1,
  NestedPublic: 0x2,
  NestedPrivate: 0x3,
  NestedFamily: 0x4,
  NestedAssembly: 0x5,
  NestedFamANDAssem: 0x6,
  NestedFamORAssem: 0x7,
  LayoutMask: 0x18,
  AutoLayout: 0x0,
  SequentialLayout: 0x8,
  ExplicitLayout: 0x10,
  ClassSemanticsMask: 0x20,
  Class: 0x0,
  Interface: 0x20,
  Abstract: 0x80,
  Sealed: 0x100,
  SpecialName: 0x400,
  RTSpecialName: 0x800,
  Import: 0x1000,
  Serializable: 0x2000,
  WindowsRuntime: 0x4000,
  StringFormatMask: 0x30000,
  AnsiClass: 0x0,
  UnicodeClass: 0x10000,
  AutoClass: 0x20000,
  CustomFormatClass: 0x30000,
  HasSecurity: 0x40000,
  BeforeFieldInit: 0x100000,
  Forwarder: 0x200000,
} as const;

/** ECMA-335 II.23.1.10 */
export const MethodAttributes = {
  MemberAccessMask: 0x7,
  CompilerControlled: 0x0,
  Private: 0x1,
  FamANDAssem: 0x2,
  Assembly: 0x3,
  Family: 0x4,
  FamORAssem: 0x5,
  Public: 0x6,
  UnmanagedExport: 0x8,
  Static: 0x10,
  Final: 0x20,
  Virtual: 0x40,
  HideBySig: 0x80,
  VtableLayoutMask: 0x100,
  ReuseSlot: 0x0,
  NewSlot: 0x100,
  Strict: 0x200,
  Abstract: 0x400,
  SpecialName: 0x800,
  RTSpecialName: 0x1000,
  PinvokeImpl: 0x2000,
  HasSecurity: 0x4000,
  RequireSecObject: 0x8000,
} as const;

/** ECMA-335 II.23.1.11 */
export const MethodImplAttributes = {
  CodeTypeMask: 0x3,
  IL: 0x0,
  Native: 0x1,
  OPTIL: 0x2,
  Runtime: 0x3,
  ManagedMask: 0x4,
  Managed: 0x0,
  Unmanaged: 0x4,
  NoInlining: 0x8,
  ForwardRef: 0x10,
  Synchronized: 0x20,
  NoOptimization: 0x40,
  PreserveSig: 0x80,
  AggressiveInlining: 0x100,
  AggressiveOptimization: 0x200,
  InternalCall: 0x1000,
} as const;

/** ECMA-335 II.23.1.5 */
export const FieldAttributes = {
  FieldAccessMask: 0x7,
  CompilerControlled: 0x0,
  Private: 0x1,
  FamANDAssem: 0x2,
  Assembly: 0x3,
  Family: 0x4,
  FamORAssem: 0x5,
  Public: 0x6,
  Static: 0x10,
  InitOnly: 0x20,
  Literal: 0x40,
  NotSerialized: 0x80,
  HasFieldRVA: 0x100,
  SpecialName: 0x200,
  RTSpecialName: 0x400,
  HasFieldMarshal: 0x1000,
  PinvokeImpl: 0x2000,
  HasDefault: 0x8000,
} as const;

/** ECMA-335 II.23.1.13 */
export const ParamAttributes = {
  In: 0x1,
  Out: 0x2,
  Lcid: 0x4,
  Retval: 0x8,
  Optional: 0x10,
  HasDefault: 0x1000,
  HasFieldMarshal: 0x2000,
} as const;

/** ECMA-335 II.23.1.14 */
export const PropertyAttributes = {
  SpecialName: 0x200,
  RTSpecialName: 0x400,
  HasDefault: 0x1000,
} as const;

/** ECMA-335 II.23.1.4 */
export const EventAttributes = {
  SpecialName: 0x200,
  RTSpecialName: 0x400,
} as const;

/** ECMA-335 II.23.1.7 */
export const GenericParamAttributes = {
  VarianceMask: 0x3,
  Covariant: 0x1,
  Contravariant: 0x2,
  ReferenceTypeConstraint: 0x4,
  NotNullableValueTypeConstraint: 0x8,
  DefaultConstructorConstraint: 0x10,
  AllowByRefLike: 0x20,
} as const;

/** ECMA-335 II.23.1.12 */
export const MethodSemanticsAttributes = {
  Setter: 0x1,
  Getter: 0x2,
  Other: 0x4,
  AddOn: 0x8,
  RemoveOn: 0x10,
  Fire: 0x20,
} as const;

/** ECMA-335 II.23.1.8 */
export const PInvokeAttributes = {
  NoMangle: 0x1,
  CharSetMask: 0x6,
  CharSetAnsi: 0x2,
  CharSetUnicode: 0x4,
  CharSetAuto: 0x6,
  BestFitMask: 0x30,
  BestFitEnabled: 0x10,
  BestFitDisabled: 0x20,
  SupportsLastError: 0x40,
  CallConvMask: 0x700,
  CallConvWinapi: 0x100,
  CallConvCdecl: 0x200,
  CallConvStdcall: 0x300,
  CallConvThiscall: 0x400,
  CallConvFastcall: 0x500,
  ThrowOnUnmappableCharMask: 0x3000,
  ThrowOnUnmappableCharEnabled: 0x1000,
  ThrowOnUnmappableCharDisabled: 0x2000,
} as const;

/** ECMA-335 II.23.1.2 */
export const AssemblyFlags = {
  PublicKey: 0x1,
  Retargetable: 0x100,
  WindowsRuntime: 0x200,
  DisableJITcompileOptimizer: 0x4000,
  EnableJITcompileTracking: 0x8000,
} as const;

/** ECMA-335 II.23.1.9 */
export const ManifestResourceAttributes = {
  VisibilityMask: 0x7,
  Public: 0x1,
  Private: 0x2,
} as const;

/** ECMA-335 II.23.1.6 */
export const FileAttributes = {
  ContainsNoMetaData: 0x1,
} as const;

/** The flags of the CLI header, ECMA-335 II.25.3.3.1 */
export const CliFlags = {
  ILOnly: 0x1,
  Requires32Bit: 0x2,
  ILLibrary: 0x4,
  StrongNameSigned: 0x8,
  NativeEntryPoint: 0x10,
  TrackDebugData: 0x10000,
  Prefers32Bit: 0x20000,
} as const;

/** The low four bits of a signature's first byte, ECMA-335 II.23.2 */
export const CallingConvention = {
  Default: 0x0,
  C: 0x1,
  StdCall: 0x2,
  ThisCall: 0x3,
  FastCall: 0x4,
  VarArg: 0x5,
  Field: 0x6,
  Locals: 0x7,
  Property: 0x8,
  Unmanaged: 0x9,
  MethodSpec: 0xa,
} as const;
