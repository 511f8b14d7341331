/**
 * The `RegExp` of scripts. V8 drops its fast paths when the real prototype is frozen, so that one stays out of their
 * reach, and their regular expressions inherit from a frozen copy.
 */
let prototype: object | undefined;

function copyPrototype(): object {
  const descriptors = Object.getOwnPropertyDescriptors(RegExp.prototype);
  Reflect.deleteProperty(descriptors, 'compile');
  const copy: object = Object.create(Object.prototype, { ...descriptors, constructor: { value: ScriptRegExp } });
  Object.defineProperties(ScriptRegExp, {
    name: { value: 'RegExp' },
    prototype: { value: copy },
    escape: { value: Reflect.get(RegExp, 'escape') },
  });
  Object.freeze(ScriptRegExp);
  return Object.freeze(copy);
}

function ScriptRegExp(pattern: string | RegExp, flags?: string): RegExp {
  const expression = adoptRegExp(new RegExp(pattern, flags));
  return new.target ? Object.setPrototypeOf(expression, new.target.prototype) : expression;
}

export function adoptRegExp(expression: RegExp): RegExp {
  prototype ??= copyPrototype();
  return Object.setPrototypeOf(expression, prototype);
}

export function regExpClass(): unknown {
  prototype ??= copyPrototype();
  return ScriptRegExp;
}
