// EVP_PKEY and EC_KEY, which count their references.
import { CryptographyFailure, type HostRsaKey } from "../../../host-cryptography.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { NativeObjects } from "../state/native-objects.ts";
import type { NetParts } from "../state/parts.ts";
import type { NamedCurve } from "./oids.ts";

export interface EllipticKey {
  readonly curve: NamedCurve;
  point?: Uint8Array;
  secret?: Uint8Array;
}

interface Key {
  references: number;
  rsa?: HostRsaKey;
  elliptic?: EllipticKey;
}

/** Interop.Crypto.EvpAlgorithmId and EvpAlgorithmFamilyId. */
export const Algorithm = { Unknown: 0, Rsa: 6, Elliptic: 408 } as const;
const Family = { Unknown: 0, Rsa: 1, Elliptic: 3 } as const;
const keySize = 2048;

function wrongType(): never {
  throw new CryptographyFailure("error:03000096:digital envelope routines::operation not supported for this keytype");
}

export class Keys {
  private readonly keys: NativeObjects<Key>;

  constructor(rt: NetParts) {
    this.keys = new NativeObjects(rt);
  }

  add(content: Omit<Key, "references">): number {
    return this.keys.add({ ...content, references: 1 }, keySize);
  }

  rsa(handle: number): HostRsaKey {
    return this.keys.at(handle).rsa ?? wrongType();
  }

  elliptic(handle: number): EllipticKey {
    return this.keys.at(handle).elliptic ?? wrongType();
  }

  functions(): NativeTable {
    const { keys } = this;
    const retain = (handle: number): number => (keys.at(handle).references++, 1);
    const release = (handle: number): void => {
      if (handle !== 0 && --keys.at(handle).references === 0) keys.remove(handle);
    };
    const typeOf = (handle: number): keyof typeof Algorithm => {
      const { rsa, elliptic } = keys.at(handle);
      if (rsa) return "Rsa";
      return elliptic ? "Elliptic" : "Unknown";
    };
    return {
      EvpPkeyCreate: () => this.add({}),
      UpRefEvpPkey: retain,
      EcKeyUpRef: retain,
      EvpPkeyDestroy: release,
      EcKeyDestroy: release,
      EvpPKeyType: (handle: number) => Algorithm[typeOf(handle)],
      EvpPKeyFamily: (handle: number) => Family[typeOf(handle)],
      EvpPKeyBits: (handle: number) => keys.at(handle).rsa?.bits ?? keys.at(handle).elliptic?.curve.bits ?? 0,
      EvpPkeySetEcKey: (handle: number, key: number) => ((keys.at(handle).elliptic = this.elliptic(key)), 1),
      EvpPkeyGetEcKey: (handle: number) => {
        const { elliptic } = keys.at(handle);
        return elliptic ? this.add({ elliptic }) : 0;
      },
    };
  }
}
