// The functions that give a number about a string.
import { ERROR } from '../../language/errors';
import type { Len, Num, Pos, Val, Ver } from '../../language/syntax';
import { STRING_COST } from '../code/data-costs';
import type { Scope } from '../code/scope';
import { fail } from '../faults';
import { outcomeOf, OUTCOMES } from '../strings/relations';
import { numericLength, verifiedLength } from '../strings/verify';
import { type AlphaSource, compileAlpha, compileByte } from './alphas';
import type { NumberSource } from './numbers';

function compileVal({ of, count }: Val, source: AlphaSource): NumberSource {
  return () => {
    const { bytes, start, length } = source();
    if (length < count) fail(ERROR.tooShort, of.end);
    let value = 0;
    for (let i = 0; i < count; i++) value = value * 0x100 + bytes[start + i];
    return value;
  };
}

function compilePos(node: Pos, source: AlphaSource, scope: Scope): NumberSource {
  const { partition } = scope;
  const sought = compileByte(node.byte, scope);
  const accepted = OUTCOMES[node.relation];
  const step = node.fromEnd ? -1 : 1;
  return () => {
    const { bytes, start, length } = source();
    const byte = sought();
    const first = step < 0 ? start + length - 1 : start;
    let passed = 0;
    while (passed < length && !(outcomeOf(bytes[first + passed * step] - byte) & accepted)) passed++;
    partition.spend(passed * STRING_COST.scannedByte);
    return passed === length ? 0 : first + passed * step - start + 1;
  };
}

export function compileStringFunction(node: Len | Num | Val | Pos | Ver, scope: Scope): NumberSource {
  const source = compileAlpha(node.of, scope);
  scope.charge(STRING_COST.function);
  switch (node.kind) {
    case 'len':
      return () => source().valueLength();
    case 'num':
      return () => numericLength(source());
    case 'val':
      return compileVal(node, source);
    case 'pos':
      return compilePos(node, source, scope);
    case 'ver': {
      const mask = compileAlpha(node.mask, scope);
      return () => verifiedLength(source(), mask());
    }
  }
}
