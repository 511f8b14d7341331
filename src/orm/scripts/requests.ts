// The host's answers to a script. Nothing in a request is trusted: the ORM checks model, method and access each time.
import type { Member, Request } from '../../../sandbox/protocol.js';
import { Environment } from '../environment.js';
import { AttributeError, KeyError, suggestion } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Method, Model } from '../model.js';
import type { Registry } from '../registry.js';
import { asList, asRecords, asText, asValues, isRecords, optional, str, type Value } from '../values.js';
import { ENVIRONMENT_METHODS, ENVIRONMENT_PROPERTIES } from './environment-members.js';
import { HostFunction, HostObject } from './host-object.js';
import { mapped, RECORD_PROPERTIES, sortRecords } from './record-members.js';

/** Fields by the numbers that the isolate knows them by. A number follows its field through changes of the registry. */
export class Slots {
  readonly #numbers = new Map<string, number>();
  readonly #slots: { model: string; name: string; field: Field; generation: number }[] = [];

  numberOf(field: Field): number {
    const { model, name } = field;
    const number = this.#numbers.get(`${model} ${name}`) ?? this.#slots.length;
    this.#slots[number] = { model: model.name, name, field, generation: model.registry.generation };
    this.#numbers.set(`${model} ${name}`, number);
    return number;
  }

  at(registry: Registry, number: number): Field {
    const slot = this.#slots[number];
    if (!slot) throw new AttributeError('The script used a field that it was never given.');
    if (slot.generation !== registry.generation) {
      slot.field = registry.model(slot.model).field(slot.name);
      slot.generation = registry.generation;
    }
    return slot.field;
  }
}

function scriptMethod(model: Model, name: string): Method | undefined {
  const method = model.methods.get(name);
  return method?.only ? undefined : method;
}

function member(registry: Registry, slots: Slots, modelName: string, name: string): Member {
  const model = modelName ? registry.model(modelName) : undefined;
  const field = model?.fields.get(name);
  if (field) return ['field', slots.numberOf(field), field.form, field.spec.relation ?? '', field.store];
  const method = model ? scriptMethod(model, name) : ENVIRONMENT_METHODS.get(name);
  if (method) return ['method', method.signature.required];
  return (model ? RECORD_PROPERTIES : ENVIRONMENT_PROPERTIES).has(name) ? ['property'] : null;
}

function missing(target: Value, name: string): never {
  throw new AttributeError(`${str(target)} has no attribute '${name}'`);
}

function read(target: Value, name: string): Value {
  if (target instanceof Environment) return (ENVIRONMENT_PROPERTIES.get(name) ?? missing('env', name))(target);
  if (target instanceof HostFunction) return target.signature.required;
  if (target instanceof HostObject)
    return Object.hasOwn(target.attributes, name) ? (target.attributes[name] ?? null) : missing(target, name);
  const records = asRecords(target, 'The owner of a field');
  const property = RECORD_PROPERTIES.get(name);
  return property ? property(records) : records.value(name);
}

function call(target: Value, name: string, args: readonly Value[], given: Value): Value {
  const keywords = asValues(given, 'The keywords');
  if (target instanceof HostFunction) return target.call(args, keywords);
  if (target instanceof Environment) {
    const method = ENVIRONMENT_METHODS.get(name) ?? missing('env', name);
    return method.run(target, method.signature.bind(args, keywords)) ?? null;
  }
  const records = asRecords(target, 'The owner of a method');
  const method = scriptMethod(records.model, name) ?? missing(records, name);
  return method.run(records, method.signature.bind(args, keywords));
}

function write(target: Value, name: string, value: Value): void {
  const records = asRecords(target, 'The owner of a field');
  const { fields } = records.model;
  if (!fields.has(name))
    throw new KeyError(`${records.model} has no field ${name}.`, { hint: suggestion(name, fields.keys()) });
  records.set(name, value);
}

export function answer(registry: Registry, slots: Slots, request: Request, args: readonly Value[]): Value {
  const [target = null, key = null, value = null, keywords = null] = args;
  const name = (): string => asText(key, 'A name');
  switch (request) {
    case 'member':
      return member(registry, slots, str(target), name());
    case 'read':
      return read(target, name());
    case 'call':
      return call(target, name(), asList(value, 'The arguments'), keywords);
    case 'write':
      write(target, name(), value);
      return null;
    case 'item':
      return target instanceof Environment ? target.model(name()) : missing(target, str(key));
    case 'has':
      return target instanceof HostObject ? Object.hasOwn(target.attributes, str(key)) : registry.models.has(str(key));
    case 'expect':
      if (isRecords(target)) target.env.transaction.cache.prefetch.expect(target.model, target.ids);
      return null;
    case 'mapped':
      return mapped(asRecords(target, 'records'), name());
    case 'sorted':
      return sortRecords(asRecords(target, 'records'), optional(key, asText, 'An order'));
  }
}
