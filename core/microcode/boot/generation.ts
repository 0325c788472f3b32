import { bytesOf, hex, textOf } from '../../bytes';
import { Catalog } from '../../disk/catalog';
import type { Disk } from '../../disk/disk';
import type { DriveAddress, Drives } from '../../disk/drives';
import { EntryState, FileType, IndexKind } from '../../disk/index-format';
import { MemoryDisk } from '../../disk/memory-disk';
import { platterOf, writeSectors } from '../../disk/platter';
import { encodeProgram } from '../../disk/program-writer';
import { ATOM } from '../../language/atoms';
import type { ProgramLine } from '../../language/program';
import type { MachineConfig } from '../../partitions/configuration';
import { INIT_BYTES, initArgumentsFor } from '../../partitions/init-arguments';
import type { DiskSource } from '../../disk/controller';

/** The BASIC program that Multiuser BASIC-2 runs from its boot disk when it starts. */
const GENERATOR = '@GENPART';
/** Keeps a line within a sector. */
const BYTES_PER_LITERAL = 64;

const atoms = (...codes: number[]): string => textOf(codes);
const literal = (bytes: Uint8Array): string =>
  `${atoms(ATOM.HEX_LITERAL)}${Array.from(bytes, (byte) => hex(byte)).join('')})`;

function assignments(variable: string, bytes: Uint8Array): string[] {
  const statements: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LITERAL) {
    statements.push(`${atoms(ATOM.STR)}${variable},${at + 1})=${literal(bytes.subarray(at, at + BYTES_PER_LITERAL))}`);
  }
  return statements;
}

/** All that `@GENPART`'s dialogue leads up to. Every value is a `HEX(` literal, so none can be taken for BASIC. */
function generatorProgram(config: MachineConfig): ProgramLine[] {
  const given = initArgumentsFor(config);
  const names = Object.keys(INIT_BYTES) as (keyof typeof INIT_BYTES)[];
  const variable = (i: number, size: string = ''): string => `A${i}$(${size})`;
  const statements = [
    atoms(ATOM.DIM) + names.map((name, i) => variable(i, `${given[name].length}`) + '1').join(),
    ...names.flatMap((name, i) => assignments(variable(i), given[name])),
    ...(config.message === '' ? [] : [`${atoms(ATOM.DOLLAR)}MSG=${literal(bytesOf(config.message))}`]),
    `${atoms(ATOM.DOLLAR, ATOM.INIT)}(${names.map((_, i) => variable(i)).join()})`,
  ];
  return statements.map((statement, i) => ({ number: 10 * (i + 1), body: bytesOf(statement) }));
}

/** A disk with one index sector and one program, whose last text sector is its last but one. */
function diskWith(name: string, lines: readonly ProgramLine[]): MemoryDisk {
  const sectors = encodeProgram(name, lines);
  const file = { first: 1, last: sectors.length + 1 };
  const disk = MemoryDisk.blank(file.last + 1);
  const platter = platterOf(disk, 0);
  const catalog = Catalog.create(platter, { kind: IndexKind.oldHash, indexSectors: 1, limit: disk.sectors });
  catalog.allocate(file.last);
  catalog.writeEntry({ ...file, slot: 1, state: EntryState.active, type: FileType.program, name });
  catalog.writeControlSector(file, 'program', file.last);
  writeSectors(platter, file.first, sectors);
  return disk;
}

/**
 * The drives as the disk controllers see them. To generate partitions with no keys and no write to the system disk, a
 * disk in memory takes the boot disk's place until the system has read a made-up `@GENPART` from it.
 */
export class GeneratingDrives implements DiskSource {
  private standIn: { readonly drive: DriveAddress; readonly disk: Disk } | undefined;

  constructor(private readonly drives: Drives) {}

  diskIn(drive: DriveAddress): Disk | undefined {
    return drive === this.standIn?.drive ? this.standIn.disk : this.drives.diskIn(drive);
  }

  arm(drive: DriveAddress, config: MachineConfig): void {
    const made = diskWith(GENERATOR, generatorProgram(config));
    const read = (platter: number, sector: number): Uint8Array => {
      if (sector === made.sectors - 2) this.disarm();
      return made.read(platter, sector);
    };
    const { platters, sectors, driveType } = made;
    this.standIn = {
      drive,
      disk: { platters, sectors, driveType, writeProtected: true, read, write: () => undefined },
    };
  }

  disarm(): void {
    this.standIn = undefined;
  }
}
