// Hosts the Go program in wasm/. It takes the place of Go's wasm_exec.js, most of
// which serves syscall/js.
import { classOf, lowerOf, normalForm } from "./unicode.js";

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} mem
 * @property {(argc: number, argv: number) => void} run
 * @property {(size: number) => number} reserve
 * @property {(size: number) => number} call
 * @property {(bundle: number, nameSize: number, dataSize: number) => number} supply
 */

/** WebAssembly memory never shrinks, so the collector runs sooner than Go's default of 100. On rust-doc, 40 takes 1 MB more. */
const GOGC = 25;
/** Go's linker leaves 8 KB here for the arguments and the environment. */
const ARGUMENTS = 4096;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * Starts the engine. Its methods return the replies of Go's package protocol.
 *
 * @param {WebAssembly.Module} module
 * @param {number} gogc
 */
export function startEngine(module, gogc = GOGC) {
  /** @type {Uint8Array<ArrayBuffer>} */
  let bytes;
  /** @type {DataView} */
  let view;
  const viewMemory = () => {
    bytes = new Uint8Array(go.mem.buffer);
    view = new DataView(go.mem.buffer);
  };
  const read = (/** @type {number} */ address, /** @type {number} */ size) => decoder.decode(bytes.subarray(address, address + size));
  const reply = (/** @type {number} */ span) => read(view.getUint32(span, true), view.getUint32(span + 4, true));
  const stop = () => {
    throw new Error("the Go runtime stopped");
  };

  // The runtime's imports take Go's stack pointer. Their arguments and then their results lie from 8 bytes above it.
  /** @type {Record<string, (sp: number) => void>} */
  const gojs = {
    "runtime.resetMemoryDataView": viewMemory,
    "runtime.nanotime1": (sp) => view.setBigInt64(sp + 8, BigInt(Math.ceil((performance.now() + 1) * 1e6)), true),
    "runtime.walltime": (sp) => {
      view.setBigInt64(sp + 8, BigInt(Math.floor(Date.now() / 1000)), true);
      view.setInt32(sp + 16, 0, true);
    },
    "runtime.getRandomData": (sp) => {
      const address = view.getUint32(sp + 8, true);
      crypto.getRandomValues(bytes.subarray(address, address + view.getUint32(sp + 16, true)));
    },
    // Nothing in the engine sets a timer.
    "runtime.scheduleTimeoutEvent": () => {},
    "runtime.clearTimeoutEvent": () => {},
    "runtime.wasmWrite": stop,
    "runtime.wasmExit": stop,
  };
  const unicode = {
    classOf,
    lowerOf,
    /** @type {(compose: number, address: number, size: number, out: number, room: number) => number} */
    normalize(compose, address, size, out, room) {
      const normal = encoder.encode(normalForm(read(address, size), compose !== 0));
      if (normal.length <= room) bytes.set(normal, out);
      return normal.length;
    },
  };

  const go = /** @type {Exports} */ (new WebAssembly.Instance(module, { gojs, unicode }).exports);
  viewMemory();
  /** @type {(text: string, address: number) => number} */
  const write = (text, address) => encoder.encodeInto(text, bytes.subarray(address)).written;
  /** @type {(address: number, value: number) => void} */
  const point = (address, value) => view.setUint32(address, value, true);

  // No arguments and one variable: the 8-byte pointers nil, variable, nil, and then its text.
  point(ARGUMENTS + 8, ARGUMENTS + 24);
  write(`GOGC=${gogc}`, ARGUMENTS + 24);
  go.run(0, ARGUMENTS);

  return {
    exports: go,

    /** @param {string} request */
    call(request) {
      // A UTF-16 unit takes three bytes at most.
      return reply(go.call(write(request, go.reserve(request.length * 3))));
    },

    /**
     * @param {number} bundle
     * @param {string} name
     * @param {Uint8Array} data
     */
    supply(bundle, name, data) {
      const address = go.reserve(name.length * 3 + data.length);
      const nameSize = write(name, address);
      bytes.set(data, address + nameSize);
      return reply(go.supply(bundle, nameSize, data.length));
    },
  };
}
