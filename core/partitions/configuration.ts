export const MAX_PARTITIONS = 16;
export const MAX_TERMINALS = 16;

/** A partition's number less 1, which is how the control area indexes its rows. */
export type PartitionIndex = number;

export type EngineKind = 'builtin' | 'microcode';

export interface PartitionConfig {
  /** In steps of 0.25 KB. */
  readonly sizeKb: number;
  /** 1 to 16, or 0 for none. */
  readonly terminal: number;
  readonly programmable: boolean;
  /** The program to run at start-up, or '' for none. */
  readonly bootstrap: string;
}

export interface DeviceConfig {
  /** Three hex digits, such as '215'. */
  readonly address: string;
  /** The number of the partition that has it exclusively, or 0 if it is shared. */
  readonly owner: number;
}

/** A machine and the partitions that are generated in it. */
export interface MachineConfig {
  readonly engine: EngineKind;
  /** 64, 128, 256 or 512. */
  readonly memoryKb: number;
  /** How many terminals are plugged in. There is a multiplexer for every four. */
  readonly terminals: number;
  readonly partitions: readonly PartitionConfig[];
  readonly devices: readonly DeviceConfig[];
  /** `$MSG`. */
  readonly message: string;
  readonly password: string;
}
