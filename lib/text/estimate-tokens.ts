function tokensPerCharacter(codePoint: number): number {
  if (codePoint < 0x80) return 0.3;
  if (codePoint < 0x900) return 0.6; // Accented Latin, Greek, Cyrillic, Hebrew, Arabic
  if (codePoint < 0x2e80) return 1; // Indic scripts, Thai, symbols
  if (codePoint < 0x10000) return 1.3; // Chinese, Japanese, Korean
  return 2;
}

/** A rule of thumb by script that leans high. Each provider has its own tokenizer, so none is exact. */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const character of text) tokens += tokensPerCharacter(character.codePointAt(0) ?? 0);
  return Math.ceil(tokens);
}
