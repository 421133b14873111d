/** A typed array that grows with what is put into it. */
export class IntList {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(value: number): void {
    this.reserve(1);
    this.items[this.length++] = value;
  }

  append(values: Int32Array, start: number, end: number): void {
    this.reserve(end - start);
    this.items.set(values.subarray(start, end), this.length);
    this.length += end - start;
  }

  view(start = 0, end: number = this.length): Int32Array {
    return this.items.subarray(start, end);
  }

  reserve(extra: number): void {
    if (this.length + extra <= this.items.length) return;
    const grown = new Int32Array(Math.max(this.length + extra, this.items.length * 2));
    grown.set(this.view());
    this.items = grown;
  }
}
