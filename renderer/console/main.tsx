import { startView } from '../shared/frame';
import { viewParameters } from '../shared/views';
import { Console } from './console';
import { loadConsoleFont } from './font';
import './console.css';

void loadConsoleFont().then(() => startView(<Console asked={viewParameters.get().terminal ?? 1} />));
