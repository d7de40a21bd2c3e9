import { useUrlState } from './use-url-state';

/**
 * One of `options` in a query parameter, as the props of a `Select`. A value that is not on offer, as in a
 * mistyped link, counts as the default.
 */
export function useUrlChoice<Value extends string>(
  name: string,
  options: Record<Value, string>,
  fallback: NoInfer<Value>,
) {
  const [wanted, choose] = useUrlState(name, fallback);
  const value = Object.hasOwn(options, wanted) ? (wanted as Value) : fallback;
  return { value, options, onValueChange: (next: Value) => choose(next) };
}
