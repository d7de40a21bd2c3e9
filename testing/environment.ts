/** Settings that a test must never inherit: they could reach a real provider or a real database. */
export const isProductSetting = (name) =>
  /^(ANTHROPIC_|OPENAI_|LANGFUSE_|PROMPTGATE_|DATABASE_URL$|PORT$)/.test(name);

export function cleanEnvironment(settings = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !isProductSetting(name));
  return { ...Object.fromEntries(inherited), ...settings };
}
