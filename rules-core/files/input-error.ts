/** Lines and columns count from 1; columns count UTF-16 units. */
export interface FilePlace {
  line: number;
  column: number;
}

/** An input that cannot be read, or no further. The message is one German sentence. */
export class InputError extends Error {
  override name = 'InputError';
  /** Where reading stopped, with the number that the record there would have had. */
  readonly place: (FilePlace & { record: number }) | undefined;

  constructor(message: string, place?: FilePlace & { record: number }) {
    super(message);
    this.place = place;
  }
}

export class TooLargeError extends InputError {}
