import { disksArea } from './disks';
import { drivesArea } from './drives';
import { filesArea } from './files';
import { machineArea } from './machine';

/** Every area that the worker serves. The key starts its requests' names. */
export const AREAS = {
  disks: disksArea,
  drives: drivesArea,
  files: filesArea,
  machine: machineArea,
};
