import { textOf } from '../../bytes';
import { ERROR } from '../../language/errors';
import type { Device, NumericExpression } from '../../language/syntax';
import type { Scope } from '../code/scope';
import { fail } from '../faults';
import type { DeviceAddress } from '../io/addresses';
import { LAST_SLOT, type Slot } from '../io/selections';
import { compileAlpha } from './alphas';
import { compileInteger } from './numbers';

const ADDRESS_DIGITS = 3;

/** The number after `#`. */
export function compileSlot(number: NumericExpression, scope: Scope): () => Slot {
  const { selected } = scope.partition;
  const index = compileInteger(number, scope, 0, LAST_SLOT);
  return () => selected.slot(index());
}

/** `/taa`, `<a$>` or `#n`. */
export function compileAddress(node: Device, scope: Scope): () => DeviceAddress {
  if (node.kind === 'address') return () => node.address;
  if (node.kind === 'slot') {
    const slot = compileSlot(node.slot, scope);
    return () => slot().address;
  }
  const source = compileAlpha(node.of, scope);
  return () => {
    const digits = textOf(source().all().subarray(0, ADDRESS_DIGITS));
    return /^[0-9A-F]{3}$/.test(digits) ? parseInt(digits, 16) : fail(ERROR.missingHexDigit, node.end);
  };
}
