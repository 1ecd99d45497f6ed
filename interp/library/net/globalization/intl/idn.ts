// Internationalised domain names, by UTS 46. JavaScript has its mapping and its checks only inside the parser of URLs.
import { refusal } from "../../../common/refusals.ts";
import { isAscii } from "../facts/ascii-collation.ts";

const prefix = "xn--";
const longestLabel = 63;
const longestName = 253;

// The parameters of Punycode, RFC 3492 section 5.
const [base, lowestThreshold, highestThreshold, skew, damp, firstBias] = [36, 1, 26, 38, 700, 72];
const digits = "abcdefghijklmnopqrstuvwxyz0123456789";

function nextBias(delta: number, count: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? damp : 2));
  scaled += Math.floor(scaled / count);
  const span = base - lowestThreshold;
  let bias = 0;
  for (; scaled > (span * highestThreshold) / 2; bias += base) scaled = Math.floor(scaled / span);
  return bias + Math.floor(((span + 1) * scaled) / (scaled + skew));
}

/** Undefined if the label is not Punycode. */
function decoded(label: string): string | undefined {
  if (!label.startsWith(prefix)) return label;
  const encoded = label.slice(prefix.length);
  const hyphen = encoded.lastIndexOf("-");
  const letters = [...encoded.slice(0, Math.max(hyphen, 0))];
  for (let at = hyphen + 1, code = 0x80, place = 0, bias = firstBias; at < encoded.length; place++) {
    let delta = 0;
    for (let weight = 1, k = base; ; k += base) {
      const digit = digits.indexOf(encoded[at++] ?? "-");
      if (digit < 0) return undefined;
      delta += digit * weight;
      const threshold = Math.min(Math.max(k - bias, lowestThreshold), highestThreshold);
      if (digit < threshold) break;
      weight *= base - threshold;
    }
    bias = nextBias(delta, letters.length + 1, place === 0);
    code += Math.floor((place + delta) / (letters.length + 1));
    place = (place + delta) % (letters.length + 1);
    if (!(code <= 0x10ffff)) return undefined;
    letters.splice(place, 0, String.fromCodePoint(code));
  }
  const text = letters.join("");
  return isAscii(text) ? undefined : text;
}

function encoded(label: string): string | undefined {
  if (isAscii(label) && !label.toLowerCase().startsWith(prefix)) return label.toLowerCase();
  if (/[\0- #%/:<>?@[\\\]^|\x7f]/.test(label.normalize("NFKC")))
    refusal("an international domain label with a character that a URL's host cannot have")();
  // The last label keeps the parser from reading digits as an address.
  const url = `http://${label}.a`;
  return URL.canParse(url) ? new URL(url).hostname.slice(0, -".a".length) : undefined;
}

interface Label {
  readonly ascii: string;
  readonly unicode: string;
}

function labelsOf(name: string, useStd3Rules: boolean): Label[] | undefined {
  const given = name.split(/[.\u3002\uff0e\uff61]/);
  const labels: Label[] = [];
  for (const [i, label] of given.entries()) {
    if (useStd3Rules && /[^a-z\d\-\x80-\uffff]/i.test(label.normalize("NFKC"))) return undefined;
    const ascii = encoded(label);
    const unicode = ascii && decoded(ascii);
    if (ascii === undefined || unicode === undefined || /^-|-$/.test(unicode)) return undefined;
    if (ascii === "" && i < given.length - 1) return undefined;
    labels.push({ ascii, unicode });
  }
  return labels;
}

/** Undefined if the name is not valid. */
export function domainToAscii(name: string, useStd3Rules: boolean): string | undefined {
  const labels = labelsOf(name, useStd3Rules)?.map(({ ascii }) => ascii);
  if (!labels || labels.some((label) => label.length > longestLabel)) return undefined;
  const result = labels.join(".");
  return result.replace(/\.$/, "").length > longestName ? undefined : result;
}

export function domainToUnicode(name: string, useStd3Rules: boolean): string | undefined {
  const labels = labelsOf(name, useStd3Rules)?.map(({ unicode }) => unicode);
  return labels?.some((label) => /^..--/.test(label)) ? undefined : labels?.join(".");
}
