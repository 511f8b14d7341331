// The guest's side of the calls to the host.
import type { Host, Member, Reply, Request } from '../../protocol.js';
import type { Wire } from '../../wire.js';
import { defineType, type Keywords, PyObject, type PyType, type Value } from '../object.js';
import { Abort, exceptionTypes, PyDict, pyError } from '../python/index.js';

/** The conversions are handed in because they make the very objects that call this file. */
interface Link {
  host: Host;
  fromWire(wire: Wire): Value;
  toWire(value: Value): Wire;
}

let link: Link;
let generation = 0;
const members = new Map<string, Map<string, Member>>();

export function connect(host: Host, fromWire: Link['fromWire'], toWire: Link['toWire']): void {
  link = { host, fromWire, toWire };
}

export function setGeneration(current: number): void {
  if (current !== generation) members.clear();
  generation = current;
}

function unwrap(reply: Reply): Wire {
  if (typeof reply !== 'object' || reply === null || !('type' in reply) || reply.type !== 'error') return reply;
  if (reply.origin === undefined) throw new Abort();
  const exception = pyError(exceptionTypes.has(reply.name) ? reply.name : 'ValueError', reply.message);
  exception.origin = reply.origin;
  throw exception;
}

export function ask(request: Request, ...args: Value[]): Value {
  return link.fromWire(unwrap(link.host.request(request, args.map(link.toWire))));
}

export function getField(env: number, slot: number, id: number): Value {
  const reply = link.host.get(env, slot, id);
  return typeof reply === 'object' ? link.fromWire(unwrap(reply)) : reply;
}

export function setField(env: number, slot: number, id: number, value: Value): void {
  unwrap(link.host.set(env, slot, id, link.toWire(value)));
}

/** A name that is missing is asked for again each time, since a script may create the field. */
export function memberOf(model: string, name: string): Member {
  const known = members.get(model)?.get(name);
  if (known) return known;
  const member = ask('member', model, name) as Member;
  if (member) members.set(model, (members.get(model) ?? new Map<string, Member>()).set(name, member));
  return member;
}

const methodType: PyType = defineType('method');

/** A function whose last plain object, when JavaScript calls it, is an argument until `positional` are given. */
export class PyMethod extends PyObject {
  readonly positional: number;
  override readonly call: (args: Value[], keywords: Keywords) => Value;

  constructor(positional: number, run: (args: Value[], keywords: Keywords) => Value) {
    super();
    this.positional = positional;
    this.call = run;
  }

  get type(): PyType {
    return methodType;
  }
}

export function callHost(target: Value, name: string, args: Value[], keywords: Keywords): Value {
  return ask('call', target, name, args, keywords ? new PyDict(keywords) : null);
}

/** A method or property that the host carries out. */
export function hostMember(target: Value, name: string, member: Member): Value | undefined {
  if (!member) return undefined;
  if (member[0] !== 'method') return ask('read', target, name);
  return new PyMethod(member[1], (args, keywords) => callHost(target, name, args, keywords));
}
