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

const LONGEST_QUEUE = 2000;

interface Queue {
  env: number;
  slot: number;
  ids: number[];
  values: Wire[];
}

let link: Link;
/** A compute's results that the host has yet to get. They go ahead of any other call, which could observe them. */
let queue: Queue | undefined;
let dropCopies: () => void;
let generation = 0;
const members = new Map<string, Map<string, Member>>();

export function connect(host: Host, fromWire: Link['fromWire'], toWire: Link['toWire']): void {
  link = { host, fromWire, toWire };
}

export function setGeneration(current: number): void {
  if (current !== generation) members.clear();
  generation = current;
}

export function onStale(drop: () => void): void {
  dropCopies = drop;
}

function unwrap(reply: Reply): Wire {
  if (typeof reply !== 'object' || reply === null || !('type' in reply)) return reply;
  if (reply.type === 'stale') {
    dropCopies();
    return unwrap(reply.reply);
  }
  if (reply.type !== 'error') return reply;
  if (reply.origin === undefined) throw new Abort();
  const exception = pyError(exceptionTypes.has(reply.name) ? reply.name : 'ValueError', reply.message);
  exception.origin = reply.origin;
  throw exception;
}

/** All that wait must be of one field and one environment. */
export function queueResult(env: number, slot: number, id: number, value: Wire): void {
  queue ??= { env, slot, ids: [], values: [] };
  queue.ids.push(id);
  if (queue.values.push(value) >= LONGEST_QUEUE) sendResults();
}

export function sendResults(): void {
  if (!queue) return;
  const { env, slot, ids, values } = queue;
  queue = undefined;
  unwrap(link.host.setEach(env, slot, ids, values));
}

function host(): Host {
  sendResults();
  return link.host;
}

export function decode(wire: Wire): Value {
  return link.fromWire(wire);
}

export function ask(request: Request, ...args: Value[]): Value {
  // Converting a generator runs the script's code, which may leave results to send first.
  const wires = args.map(link.toWire);
  return decode(unwrap(host().request(request, wires)));
}

export function getField(env: number, slot: number, id: number): Wire {
  return unwrap(host().get(env, slot, id));
}

export function setField(env: number, slot: number, id: number, value: Wire): void {
  unwrap(host().set(env, slot, id, value));
}

export function encode(value: Value): Wire {
  return link.toWire(value);
}

export function copyColumn(env: number, slot: number, ids: readonly number[]): (Wire | undefined)[] {
  return unwrap(host().copy(env, slot, ids)) as Wire[];
}

export function areResults(env: number, slot: number, ids: readonly number[]): boolean {
  return unwrap(host().computes(env, slot, ids)) === true;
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
