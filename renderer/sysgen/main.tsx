import { startView } from '../shared/frame';
import { Sysgen } from './sysgen';
import './sysgen.css';
import './memory-map.css';

startView(<Sysgen />);
