import { startView } from '../shared/frame';
import { Inspector } from './inspector';
import './inspector.css';
import './memory.css';

startView(<Inspector />);
