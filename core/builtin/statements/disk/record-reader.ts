import { type DataSector, type DataValue, decodeDataSector, isEndMark } from '../../../disk/data-file';
import type { Platter } from '../../../disk/platter';
import { ERROR } from '../../../language/errors';
import type { Access } from './access';

/** Goes forward through a data file, a value or a record at a time. */
export class RecordReader {
  /** Undefined at the end mark. */
  private part: DataSector | undefined = undefined;
  private taken = 0;

  constructor(
    private readonly access: Access,
    private readonly platter: Platter,
    /** The next sector to read. It never passes an end mark. */
    public sector: number,
    private readonly lastSector: number,
  ) {}

  /** Reads the next sector. Gives undefined for the end mark. */
  readSector(): DataSector | undefined {
    const { access } = this;
    if (this.sector > this.lastSector) access.fail(ERROR.beyondEndOfFile);
    const bytes = this.platter.read(this.sector);
    this.part = isEndMark(bytes) ? undefined : (decodeDataSector(bytes) ?? access.fail(ERROR.wrongRecordType));
    this.taken = 0;
    if (this.part) this.sector++;
    return this.part;
  }

  /** Reads the first sector of a record, passing over the rest of one that is entered in the middle. */
  startRecord(): void {
    while ((this.readSector()?.place ?? 1) !== 1);
  }

  /** It goes on into the following records, and gives undefined at the end mark. */
  nextValue(): DataValue | undefined {
    while (this.part && this.taken === this.part.values.length) this.readSector();
    return this.part?.values[this.taken++];
  }

  finishRecord(): void {
    while (this.part && !this.part.endsRecord) this.readSector();
  }

  get isAtEndMark(): boolean {
    return this.part === undefined;
  }
}
