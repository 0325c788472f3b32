import { disksArea } from './disks';
import { consoleArea } from './console';
import { drivesArea } from './drives';
import { filesArea } from './files';
import { machineArea } from './machine';
import { printerArea } from './printer';

/** Every area that the worker serves. The key starts its requests' names. */
export const AREAS = {
  disks: disksArea,
  console: consoleArea,
  drives: drivesArea,
  files: filesArea,
  machine: machineArea,
  printer: printerArea,
};
