import { ERROR } from '../../../language/errors';
import type { PackRecord, UnpackRecord } from '../../../language/syntax';
import { beforeBlanks } from '../../code/carets';
import { STRING_COST } from '../../code/data-costs';
import type { Compilers, Scope } from '../../code/scope';
import { type Alpha, compileAlpha } from '../../expressions/alphas';
import { fail } from '../../faults';
import { PackBuffer } from './buffer';
import { delimitedForm, fieldForm, type Form, internalForm } from './forms';
import { compilePackList, compileUnpackList } from './lists';

const FORMS = { D: delimitedForm, F: fieldForm } as const;

function formOf({ form }: PackRecord | UnpackRecord, buffer: PackBuffer): Form {
  return (form ? FORMS[form.form] : internalForm)(buffer);
}

/** Points the buffer at its variable, and gives the form's specification. */
function compileOpening(
  statement: PackRecord | UnpackRecord,
  buffer: PackBuffer,
  caret: number,
  scope: Scope,
): () => Alpha {
  const variable = compileAlpha(statement.buffer, scope);
  const specification = statement.form && compileAlpha(statement.form.specification, scope);
  return () => {
    const given = specification?.();
    const opened = variable();
    buffer.open(opened);
    buffer.caret = caret;
    return given ?? opened;
  };
}

export const recordStatements: Compilers<'packRecord' | 'unpackRecord' | 'formatFields'> = {
  packRecord(statement, scope) {
    const buffer = new PackBuffer();
    const { packer } = formOf(statement, buffer);
    const open = compileOpening(statement, buffer, beforeBlanks(statement.values[0], scope), scope);
    const packAll = compilePackList(statement.values, packer, buffer, scope);
    return () => {
      packer.begin(open());
      packAll();
      
    };
  },
  unpackRecord(statement, scope) {
    const buffer = new PackBuffer();
    const { unpacker } = formOf(statement, buffer);
    const open = compileOpening(statement, buffer, beforeBlanks(statement.targets[0], scope), scope);
    const unpackAll = compileUnpackList(statement.targets, unpacker, buffer, scope);
    return () => {
      unpacker.begin(open());
      unpackAll();
    };
  },
  formatFields({ target, fields }, scope) {
    const source = compileAlpha(target, scope);
    scope.charge(STRING_COST.assignment + fields.length * STRING_COST.formatByte);
    return () => {
      const receiver = source();
      receiver.assign(fields);
      if (receiver.length < fields.length) fail(ERROR.tooShort);
    };
  },
};
