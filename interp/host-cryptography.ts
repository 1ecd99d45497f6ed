// The algorithms that a host lends to .NET's class library. Names are OpenSSL's. Bytes that are passed in are only lent.
// A method rejects bad keys or data by throwing a `CryptographyFailure`.

export type DigestName = "md5" | "sha1" | "sha256" | "sha384" | "sha512" | "sha3-256" | "sha3-384" | "sha3-512";
export type XofName = "shake128" | "shake256";
export type CurveName = "prime256v1" | "secp384r1" | "secp521r1" | "secp256k1";

export interface HostCryptography {
  digest(name: DigestName): HostDigest;
  hmac(name: DigestName, key: Uint8Array): HostDigest;
  xof(name: XofName): HostXof;
  pbkdf2(name: DigestName, password: Uint8Array, salt: Uint8Array, iterations: number, size: number): Uint8Array;
  curve(name: CurveName): HostCurve;
  readonly ciphers?: HostCiphers;
  readonly rsa?: HostRsa;
}

export interface HostDigest {
  update(bytes: Uint8Array): unknown;
  /** Ends its use. */
  digest(): Uint8Array;
  clone(): HostDigest;
}

export interface HostXof {
  update(bytes: Uint8Array): unknown;
  /** The next bytes of the output. */
  xof(size: number): Uint8Array;
  clone(): HostXof;
}

/** A secret has the size of the curve's order, a point is uncompressed (SEC 1), and a signature is in DER. */
export interface HostCurve {
  isSecret(bytes: Uint8Array): boolean;
  isPoint(bytes: Uint8Array): boolean;
  pointOf(secret: Uint8Array): Uint8Array;
  /** `entropy` makes each signature differ. */
  sign(secret: Uint8Array, hash: Uint8Array, entropy: Uint8Array): Uint8Array;
  verify(point: Uint8Array, hash: Uint8Array, signature: Uint8Array): boolean;
  /** The x coordinate of the product. */
  agree(secret: Uint8Array, point: Uint8Array): Uint8Array;
}

export interface CipherSettings {
  /** Such as "aes-128-cbc". */
  readonly name: string;
  readonly key: Uint8Array;
  /** Empty for a mode that has none. */
  readonly iv: Uint8Array;
}

export interface HostCiphers {
  has(name: string): boolean;
  /** A cipher that does no padding. */
  start(settings: CipherSettings, isEncrypting: boolean): HostCipher;
  /** Authenticated encryption. */
  seal(settings: CipherSettings, plain: Uint8Array, associated: Uint8Array, tagSize: number): Sealed;
  /** Undefined if the tag is wrong. */
  open(settings: CipherSettings, sealed: Sealed, associated: Uint8Array): Uint8Array | undefined;
}

export interface HostCipher {
  update(bytes: Uint8Array): Uint8Array;
}

export interface Sealed {
  readonly data: Uint8Array;
  readonly tag: Uint8Array;
}

export interface HostRsa {
  generate(bits: number): HostRsaKey;
  /** From a SubjectPublicKeyInfo or a PKCS #8 PrivateKeyInfo. */
  decode(der: Uint8Array, format: KeyFormat): HostRsaKey;
}

export type KeyFormat = "spki" | "pkcs8";

/** OAEP with that digest, PKCS #1 v1.5, or none. */
export type RsaPadding = DigestName | "pkcs1" | "none";

export interface HostRsaKey {
  readonly bits: number;
  readonly isPrivate: boolean;
  encode(format: KeyFormat): Uint8Array;
  applyPublic(bytes: Uint8Array, padding: RsaPadding): Uint8Array;
  applyPrivate(bytes: Uint8Array, padding: Exclude<RsaPadding, "pkcs1">): Uint8Array;
}

export class CryptographyFailure {
  /** `code` is OpenSSL's number for the error, which becomes the exception's HResult. */
  constructor(
    readonly message: string,
    readonly code = Number.parseInt(/^error:([\dA-F]{8}):/.exec(message)?.[1] ?? "80131501", 16),
  ) {}
}
