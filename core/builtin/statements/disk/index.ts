import type { DiskStatement } from '../../../language/syntax';
import type { Compilers } from '../../code/scope';
import { catalogStatements } from './catalog';
import { fileStatements } from './files';
import { catalogListing } from './listing';
import { loadStatements } from './load';
import { moveStatements } from './move';
import { positioningStatements } from './positioning';
import { recordStatements } from './records';
import { saveStatements } from './save';
import { sectorStatements } from './sectors';

export const diskStatements: Compilers<DiskStatement['kind'] | 'listCatalog'> = {
  ...loadStatements,
  ...saveStatements,
  ...fileStatements,
  ...recordStatements,
  ...positioningStatements,
  ...sectorStatements,
  ...catalogStatements,
  ...moveStatements,
  ...catalogListing,
};
