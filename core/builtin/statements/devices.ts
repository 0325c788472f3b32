import { DEVICE } from '../../partitions/bits';
import { NO_SLOT } from '../../partitions/control-area';
import { COST } from '../code/costs';
import type { Compilers } from '../code/scope';
import { compileAddress } from '../expressions/devices';
import {
  closeAllDevices,
  findSlot,
  isHeldByAnother,
  isReady,
  release,
  take,
  usableSlot,
  waitForHolder,
} from '../io/devices';
import { compileJump } from './jumps';

export const deviceStatements: Compilers<'openDevices' | 'closeDevices' | 'ifReady'> = {
  openDevices({ devices, ifBusy }, scope) {
    const { partition } = scope;
    const addresses = devices.map((device) => compileAddress(device, scope));
    const giveUp = ifBusy && compileJump(ifBusy, scope);
    return () => {
      const slots = addresses.map((address, i) => usableSlot(partition, address(), devices[i].end));
      const busy = slots.find((slot) => isHeldByAnother(partition, slot));
      if (busy !== undefined) return giveUp ? giveUp() : waitForHolder(partition, busy);
      for (const slot of slots) take(partition, slot, DEVICE.opened);
      return undefined;
    };
  },
  closeDevices({ devices }, scope) {
    const { partition } = scope;
    if (devices.length === 0) return () => closeAllDevices(partition);
    const addresses = devices.map((device) => compileAddress(device, scope));
    return () => addresses.forEach((address) => release(partition, findSlot(partition, address()), DEVICE.opened));
  },
  ifReady({ on, device, target }, scope) {
    const { partition } = scope;
    const addressOf = device ? compileAddress(device, scope) : (): number => partition.selected.tape.address;
    const jump = compileJump(target, scope);
    scope.charge(COST.keyPoll);
    return () => {
      const address = addressOf();
      if (findSlot(partition, address) === NO_SLOT) usableSlot(partition, address);
      return isReady(partition, address) === on ? jump() : undefined;
    };
  },
};
