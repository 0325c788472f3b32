import type { Compilers, Scope } from '../../code/scope';
import type { Run } from '../../code/step';
import type { ListStatement } from '../../../language/syntax';
import { printedForm } from '../../decimal/format';
import { AlphaArray, NumberCell, shapeOf, type Storage } from '../../program/variables';
import { quotedAndHex } from '../../trace';
import { compileTextListing } from './output';
import { inOrder } from './references';

const DECLARATION_WIDTH = 14;
const RULE = '-'.repeat(15);
const WIDEST_ROW = 255;

function declarationOf(storage: Storage): string {
  const { dimensions, length } = shapeOf(storage);
  const { key, array, alpha } = storage.variable;
  return key + (array ? `${dimensions.join()})` : '') + (alpha ? length : '');
}

/** As much as fits: a string is cut anywhere, and an array between two numbers. */
function valuesOf(storage: Storage, room: number): string {
  if (storage instanceof NumberCell) return printedForm(storage.value);
  const count = storage.rows * storage.columns;
  if (storage instanceof AlphaArray) {
    return quotedAndHex(storage.bytes.subarray(0, Math.min(count * storage.length, room))).slice(0, room);
  }
  let text = '';
  for (const value of storage.values.subarray(0, count)) {
    if (text.length + printedForm(value).length >= room) break;
    text += printedForm(value);
  }
  return text;
}

function compileVariableListing(statement: ListStatement, scope: Scope): Run {
  const { variables } = scope.partition;
  const open = compileTextListing(statement, scope);
  return () => {
    const listing = open();
    const { list, commonCount } = variables;
    function show(chosen: Storage[]): void {
      // Wang keeps a chain of variables for each letter, with the newest first.
      for (const storage of inOrder(chosen.reverse(), ({ variable }) => variable.name[0])) {
        const room = Math.max(0, (listing.width || WIDEST_ROW) - DECLARATION_WIDTH);
        listing.row(declarationOf(storage).padEnd(DECLARATION_WIDTH) + valuesOf(storage, room));
      }
    }
    if (statement.kind !== 'listDim') show(list.slice(0, commonCount));
    if (statement.kind === 'listComAndDim') listing.row(RULE);
    if (statement.kind !== 'listCom') show(list.slice(commonCount));
  };
}

export const variableListings: Compilers<'listDim' | 'listCom' | 'listComAndDim'> = {
  listDim: compileVariableListing,
  listCom: compileVariableListing,
  listComAndDim: compileVariableListing,
};
