import { startView } from '../shared/frame';
import { report } from '../shared/toasts';
import { Editor } from './editor';
import { startSession } from './session';
import './editor.css';
import './panels.css';

void startSession()
  .catch(report)
  .then(() => startView(<Editor />));
