/**
 * Makes `instanceof` hold across the copies of a class, such as those of a package's ESM and CommonJS builds.
 * Every exported class calls it. The name is spelled out because minifiers rename classes.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`@ivpf/${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    // Subclasses inherit this, and one without a brand of its own must not claim its parent's instances.
    value(this: unknown, value: unknown): boolean {
      return this === type ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
