// What we use of the decoder. Its package's own declarations would bring all of Node's types into the engine.
export declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array, options?: { stream: boolean }): string };
