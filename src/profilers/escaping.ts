// Names come from the profiled program, and must stay text in what the profilers write.

/** Control characters would break a line of text, and XML 1.0 cannot hold them or lone surrogates at all. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's content, or an attribute in double quotes. */
export const escapeXml = (text: string): string => printable(text).replace(/[&<>"]/g, (char) => entities[char]);
