/** Gathers bytes in one buffer. Its room grows in great leaps, since what stays unused takes no memory. */
export class ByteList {
  private bytes: Buffer;
  private length = 0;
  private readonly most: number;

  /** No leap goes past `most` bytes. It starts in the given room, which it overwrites. */
  constructor(most: number, room: ArrayBufferLike = new ArrayBuffer(0)) {
    this.bytes = Buffer.from(room);
    this.most = most;
  }

  append(more: Uint8Array): void {
    const needed = this.length + more.length;
    if (needed > this.bytes.length) {
      const held = this.view();
      this.bytes = Buffer.allocUnsafeSlow(Math.max(needed, Math.min(32 * this.bytes.length, this.most)));
      this.bytes.set(held);
    }
    this.bytes.set(more, this.length);
    this.length = needed;
  }

  view(): Buffer {
    return this.bytes.subarray(0, this.length);
  }
}
