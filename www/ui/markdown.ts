// Markdown with formulas, glossary terms and computed numbers, as tokens.
import { Marked, type Token, type TokenizerExtension } from "marked";

export interface Formula {
  type: "formula";
  raw: string;
  tex: string;
  isBlock: boolean;
}

export interface TermToken {
  type: "term";
  raw: string;
  name: string;
  tokens: Token[];
}

export interface NumberToken {
  type: "number";
  raw: string;
  path: string;
  format: string | undefined;
}

type Reader = TokenizerExtension["tokenizer"];

const inline = (name: string, opening: string, tokenizer: Reader): TokenizerExtension => ({
  name,
  level: "inline",
  start: (text) => (text.includes(opening) ? text.indexOf(opening) : undefined),
  tokenizer,
});

const reader = new Marked({
  extensions: [
    // A lone dollar sign, as in "$5 or $6", opens no formula.
    inline("formula", "$", (text): Formula | undefined => {
      const [raw, block, tex] = /^(?:\$\$([^$]+)\$\$|\$([^$\s](?:[^$]*[^$\s])?)\$(?!\d))/.exec(text) ?? [];
      return raw ? { type: "formula", raw, tex: block ?? tex ?? "", isBlock: block !== undefined } : undefined;
    }),
    inline("term", "[[", function (text): TermToken | undefined {
      const [raw, name = "", words] = /^\[\[([^|\]\n]{1,80})(?:\|(.{1,200}?))?\]\](?!\])/.exec(text) ?? [];
      return raw ? { type: "term", raw, name, tokens: this.lexer.inlineTokens(words ?? name) } : undefined;
    }),
    inline("number", "{{", (text): NumberToken | undefined => {
      const [raw, path = "", format] = /^\{\{([^|}\n]{1,200})(?:\|([^}\n]{1,9}))?\}\}/.exec(text) ?? [];
      return raw ? { type: "number", raw, path: path.trim(), format } : undefined;
    }),
  ],
});

export const blocksOf = (text: string): Token[] => reader.lexer(text);

export const wordsOf = (text: string): Token[] => reader.Lexer.lexInline(text, reader.defaults);

/** Visits every token, at any depth. */
export function walk(tokens: Token[], visit: (token: Token) => void): void {
  reader.walkTokens(tokens, visit);
}
