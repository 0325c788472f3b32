import { startView } from '../shared/frame';
import { viewParameters } from '../shared/views';
import { PrinterWindow } from './printer-window';
import './printer.css';

startView(<PrinterWindow terminal={viewParameters.get().terminal} />);
