export { sqr } from './arithmetic';
export { exp, lgt, log, power } from './exponential';
export { fix, int, mod, round } from './parts';
export { arccos, arcsin, atn, cos, PI, sin, tan } from './trigonometry';
