import { LIMITS } from '../common/limits.ts';
import { Moment } from '../steps/moment.ts';
import { Element, NO_STREAM } from '../streams/element.ts';
import type { Problem } from '../streams/streams.ts';
import type { Event } from '../structures/kinds.ts';
import { COUNTER_NAMES, type Counters } from '../trace/counters.ts';
import { bare, isList, type Value, type Values } from '../trace/value.ts';
import type { Dictionary } from './dictionary.ts';
import { LastIntegers } from './last-integers.ts';

// A step is: its line, its depth, its values, its events, and the counters that changed. Numbers are variable-length,
// a node is its distance from the last node of the same stream, an integer is its distance from the one in the same
// place last time, and narration is not stored at all.

/** A block ends with the step that takes it past this size. */
export const BLOCK_BYTES = 32 * 1024;

const NULL = 0;
const FALSE = 1;
const TRUE = 2;
const INTEGER = 3;
const CONSTANT = 4;
const LIST = 5;
const SAME_LIST = 6;
const STREAMLESS = 7;
/** An integer that has changed by less than this is a tag alone. */
const SMALL = 16;
const UNCHANGED = 7 + SMALL;
/** Adds the length. */
const SHORT_LIST = UNCHANGED + SMALL;
/** The first constants are a tag each. */
const FIRST_CONSTANT = SHORT_LIST + 12;
// These two add the id of a query node.
const ELEMENT = 2 * LIMITS.queryNodes;
const END_OF_STREAM = 3 * LIMITS.queryNodes;

/** Writes steps into a block that can be read without the blocks before it. */
export class BlockWriter {
  size = 0;
  private bytes = new Uint8Array(4096);
  private readonly lastNodes = new Int32Array(LIMITS.queryNodes);
  private readonly lastIntegers = new LastIntegers();
  private lastList: readonly Value[] | undefined;

  constructor(private readonly dictionary: Dictionary) {}

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }

  /** Returns the block, and starts the next. */
  finish(): Uint8Array {
    const block = this.bytes.slice(0, this.size);
    if (this.bytes.length > 2 * BLOCK_BYTES) this.bytes = new Uint8Array(BLOCK_BYTES);
    this.size = 0;
    this.lastNodes.fill(0);
    this.lastIntegers.clear();
    this.lastList = undefined;
    return block;
  }

  step({ line, args, depth, entered, events }: Moment, before: Counters, after: Counters): void {
    const { lines, events: types, structures } = this.dictionary;
    const number = lines.find(line) ?? lines.add(line, { line, keys: Object.keys(args) });
    this.unsigned(number);
    this.unsigned(depth * 2 + Number(entered));
    this.lastIntegers.open(~number);
    for (const key of lines.entries[number].keys) this.value(args[key]);

    let changed = 0;
    for (let bit = 0; bit < COUNTER_NAMES.length; bit++) {
      if (before[COUNTER_NAMES[bit]] !== after[COUNTER_NAMES[bit]]) changed |= 1 << bit;
    }
    this.unsigned(events.length * 2 + Number(changed !== 0));
    for (const event of events) {
      const { type, structure } = event;
      const shape =
        types.find(type) ??
        types.add(type, {
          type,
          keys: Object.keys(event).filter((key) => key !== 'type' && key !== 'structure'),
        });
      this.unsigned(shape * structures + structure);
      this.lastIntegers.open(structure);
      for (const key of types.entries[shape].keys) this.value((event as Values)[key]);
    }
    if (changed === 0) return;
    this.unsigned(changed);
    COUNTER_NAMES.forEach((name, bit) => changed & (1 << bit) && this.signed(after[name] - before[name]));
  }

  private value(value: Value): void {
    if (value instanceof Element) {
      if (value.isEnd) return this.byte(END_OF_STREAM + value.stream);
      if (value.stream === NO_STREAM) {
        this.byte(STREAMLESS);
        return this.unsigned(value.node);
      }
      this.byte(ELEMENT + value.stream);
      this.signed(value.node - this.lastNodes[value.stream]);
      this.lastNodes[value.stream] = value.node;
    } else if (value === null) this.byte(NULL);
    else if (typeof value === 'boolean') this.byte(value ? TRUE : FALSE);
    else if (typeof value === 'number' && (value << 1) >> 1 === value) this.integer(value);
    else if (typeof value !== 'object') this.constant(value);
    else if (!isList(value)) this.constant(bare(value));
    else if (value === this.lastList) this.byte(SAME_LIST);
    else {
      const isShort = SHORT_LIST + value.length < FIRST_CONSTANT;
      this.byte(isShort ? SHORT_LIST + value.length : LIST);
      if (!isShort) this.unsigned(value.length);
      for (const each of value) this.value(each);
      this.lastList = value;
    }
  }

  private integer(integer: number): void {
    const change = integer - this.lastIntegers.expected;
    this.lastIntegers.keep(integer);
    if (Math.abs(change) < SMALL) return this.byte(UNCHANGED + change);
    this.byte(INTEGER);
    this.signed(change);
  }

  /** A query node is kept as it is, since an algorithm may have reshaped it, but without the structures that it carries. */
  private constant(value: Value): void {
    const { constants } = this.dictionary;
    const number = constants.find(value) ?? constants.add(value, value);
    if (number < ELEMENT - FIRST_CONSTANT) return this.byte(FIRST_CONSTANT + number);
    this.byte(CONSTANT);
    this.unsigned(number);
  }

  private signed(integer: number): void {
    this.unsigned((integer << 1) ^ (integer >> 31));
  }

  private unsigned(integer: number): void {
    let rest = integer >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    this.byte(rest);
  }

  private byte(byte: number): void {
    if (this.size === this.bytes.length) {
      const grown = new Uint8Array(this.size * 2);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes[this.size++] = byte;
  }
}

/** Reads back what `BlockWriter` wrote. */
export class BlockReader {
  private at = 0;
  private readonly lastNodes = new Int32Array(LIMITS.queryNodes);
  private readonly lastIntegers = new LastIntegers();
  private lastList: readonly Value[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly dictionary: Dictionary,
    private readonly problem: Problem,
  ) {}

  /** Reads the next step, and brings `counters` up to it. */
  step(counters: Counters): Moment {
    const { lines, events: types, structures } = this.dictionary;
    const number = this.unsigned();
    const { line, keys } = lines.entries[number];
    this.lastIntegers.open(~number);
    const frame = this.unsigned();
    const moment = new Moment(line, this.record({}, keys));
    moment.depth = frame >>> 1;
    moment.entered = (frame & 1) === 1;

    const extras = this.unsigned();
    const events: Event[] = [];
    while (events.length < extras >>> 1) {
      const head = this.unsigned();
      const { type, keys: fields } = types.entries[Math.floor(head / structures)];
      const structure = head % structures;
      this.lastIntegers.open(structure);
      events.push(this.record({ type, structure }, fields) as Event);
    }
    moment.events = events;
    const changed = extras & 1 ? this.unsigned() : 0;
    for (let bit = 0; changed >> bit; bit++)
      if (changed & (1 << bit)) counters[COUNTER_NAMES[bit]] += this.signed();
    return moment;
  }

  private record(values: Record<string, Value>, keys: readonly string[]): Values {
    for (const key of keys) values[key] = this.value();
    return values;
  }

  private value(): Value {
    const tag = this.bytes[this.at++];
    if (tag >= END_OF_STREAM) return Element.end(tag - END_OF_STREAM);
    if (tag >= ELEMENT)
      return Element.of(this.problem.doc, tag - ELEMENT, (this.lastNodes[tag - ELEMENT] += this.signed()));
    if (tag >= FIRST_CONSTANT) return this.dictionary.constants.entries[tag - FIRST_CONSTANT];
    if (tag >= SHORT_LIST) return this.list(tag - SHORT_LIST);
    const { lastIntegers } = this;
    if (tag > UNCHANGED - SMALL) return lastIntegers.keep(lastIntegers.expected + tag - UNCHANGED);
    switch (tag) {
      case INTEGER:
        return lastIntegers.keep(lastIntegers.expected + this.signed());
      case CONSTANT:
        return this.dictionary.constants.entries[this.unsigned()];
      case LIST:
        return this.list(this.unsigned());
      case STREAMLESS:
        return Element.of(this.problem.doc, NO_STREAM, this.unsigned());
      case SAME_LIST:
        return this.lastList;
      default:
        return tag === NULL ? null : tag === TRUE;
    }
  }

  private list(length: number): readonly Value[] {
    const list: Value[] = [];
    while (list.length < length) list.push(this.value());
    return (this.lastList = list);
  }

  private signed(): number {
    const folded = this.unsigned();
    return (folded >>> 1) ^ -(folded & 1);
  }

  private unsigned(): number {
    let integer = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      integer |= (byte & 0x7f) << shift;
      if (byte < 0x80) return integer;
    }
  }
}
