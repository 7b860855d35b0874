import { builtin } from '../../host/builtin.ts';

/** Two magic bytes, an id of eight, the chunk's number and the count. */
const HEADER_BYTES = 12;
const MAX_CHUNKS = 128;

/** The longest message that datagrams of a given size can carry. */
export const chunkedLimit = (chunkSize: number): number => MAX_CHUNKS * (chunkSize - HEADER_BYTES);

/** A message as datagrams of at most `chunkSize` bytes. One that fits goes as it is. */
export function toChunks(message: Uint8Array, chunkSize: number): Uint8Array[] {
  if (message.length <= chunkSize) return [message];
  const room = chunkSize - HEADER_BYTES;
  const count = Math.ceil(message.length / room);
  const id = builtin('crypto').randomBytes(8);
  return Array.from({ length: count }, (_, index) => {
    const part = message.subarray(index * room, (index + 1) * room);
    const chunk = new Uint8Array(HEADER_BYTES + part.length);
    chunk.set([0x1e, 0x0f, ...id, index, count]);
    chunk.set(part, HEADER_BYTES);
    return chunk;
  });
}
