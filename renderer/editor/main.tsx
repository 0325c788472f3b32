import { startView } from '../shared/frame';
import { Editor } from './editor';
import { startSession } from './session';
import './editor.css';
import './panels.css';

void startSession().then(() => startView(<Editor />));
