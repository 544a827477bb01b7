/** The inverse of `base85` in scripts/bundle.mjs. The first character counts the padding. */
export function unpack(text: string): Uint8Array<ArrayBuffer> {
  const digits = new TextEncoder().encode(text);
  const words = new DataView(new ArrayBuffer(((digits.length - 1) / 5) * 4));
  for (let from = 1, to = 0; from < digits.length; to += 4) {
    let word = 0;
    for (const end = from + 5; from < end; from++) {
      const code = digits[from] as number;
      word = (Math.imul(word, 85) + code - (code > 92 ? 42 : code > 60 ? 41 : 40)) | 0;
    }
    words.setInt32(to, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}
